/**
 * Makes a square problem of a rectangular one. Each bed is a column, dummy rows take the beds that
 * are left over, and "never" is a big-M penalty. For p beds it needs p² cells.
 */

import { listOf } from "../lists.ts";
import type { Lease } from "../memory/lease.ts";
import type { Workspace } from "../memory/workspace.ts";
import { copyColumns, type FloatValues } from "../values/floats.ts";
import { usefulBeds } from "./choose_method.ts";
import type { PricedPlaces } from "./problem.ts";
import { assign } from "./square/assign.ts";
import { prepareRows } from "./square/load.ts";

/** It gives nothing if somebody would have to take a room that they cannot. */
export function solveAsSquare(
  values: FloatValues,
  beds: number[],
  lease: Lease,
): PricedPlaces<number> | undefined {
  const { people, rooms, cells } = values;
  const roomAt: number[] = [];
  usefulBeds(people, beds).forEach((count, room) => {
    for (let bed = 0; bed < count; bed++) roomAt.push(room);
  });
  const ws = lease.take(roomAt.length);
  if (values.kind !== "borrowed") pad(values, roomAt, ws);
  prepareRows(ws);
  assign(ws, true);

  const roomOf = listOf(people, (person) => roomAt[ws.objectOf[person]]);
  const isRefused = (room: number, person: number) => cells[person * rooms + room] === -Infinity;
  if (values.hasNever && roomOf.some(isRefused)) return undefined;

  const emptyBedMoney = ws.n > people ? ws.money[ws.objectOf[people]] : 0;
  const money = listOf(rooms, () => 0);
  roomAt.forEach((room, bed) => money[room] = ws.money[bed] - emptyBedMoney);
  return { roomOf, money };
}

function pad(
  { people, rooms, cells, hasNever }: FloatValues,
  roomAt: number[],
  ws: Workspace,
): void {
  for (let person = 0; person < people; person++) {
    copyColumns(cells, person * rooms, roomAt, ws.values, person * ws.n);
  }
  if (hasNever) penaliseNever(ws.values, people, ws.n);
  ws.values.fill(0, people * ws.n, ws.n * ws.n);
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
