/** Padding. */

import { listOf } from "../lists.ts";
import type { Lease } from "../memory/lease.ts";
import { copyColumns, type FloatValues } from "../values/floats.ts";
import type { PricedPlaces } from "./problem.ts";
import { assign } from "./square/assign.ts";
import { prepareRows } from "./square/load.ts";

/** Each bed is an object. Stand-ins, to whom all are alike, take the ones that are left over. */
export function seatAsSquare(
  values: FloatValues,
  roomAt: number[],
  lease: Lease,
): PricedPlaces<number> {
  const { people, rooms } = values;
  const ws = lease.workspace(roomAt.length);
  if (values.cells !== ws.values) {
    for (let person = 0; person < people; person++) {
      copyColumns(values.cells, person * rooms, roomAt, ws.values, person * ws.n);
    }
    if (values.hasNever) penaliseNever(ws.values, people, ws.n);
    ws.values.fill(0, people * ws.n, ws.n * ws.n);
  }
  prepareRows(ws);
  assign(ws, true);

  const emptyBedMoney = ws.n > people ? ws.money[ws.objectOf[people]] : 0;
  const money = listOf(rooms, () => 0);
  roomAt.forEach((room, bed) => money[room] = ws.money[bed] - emptyBedMoney);
  return { roomOf: listOf(people, (person) => roomAt[ws.objectOf[person]]), money };
}

/** Measures rows from their top, with "never" as a loss that outweighs all other losses together. */
function penaliseNever(cells: Float64Array, people: number, n: number): void {
  let worstTogether = 0;
  for (let start = 0; start < people * n; start += n) {
    worstTogether += measureFromTop(cells, start, start + n);
  }
  const penalty = 2 * worstTogether - 1;
  for (let at = 0; at < people * n; at++) {
    if (cells[at] < penalty) cells[at] = penalty;
  }
}

/** Returns the row's worst loss that is not "never". */
function measureFromTop(cells: Float64Array, start: number, end: number): number {
  let top = -Infinity;
  let bottom = Infinity;
  for (let at = start; at < end; at++) {
    const value = cells[at];
    if (value > top) top = value;
    if (value < bottom && value > -Infinity) bottom = value;
  }
  if (top === -Infinity) return 0;
  for (let at = start; at < end; at++) cells[at] -= top;
  return bottom - top;
}
