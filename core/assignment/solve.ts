/** Gives people the places of greatest total value, by the faster of two routes. */
import { MAX_SIZE } from "../input.ts";
import { indices, listOf } from "../lists.ts";
import type { Lease } from "../memory/lease.ts";
import { LARGE_TABLE } from "../tuning.ts";
import { areLists, type FloatValues } from "../values/floats.ts";
import { generateColumns } from "./column_generation.ts";
import { seatAsSquare } from "./padding.ts";
import { HallViolator, type PricedPlaces } from "./problem.ts";
import { type TableSeater, transport } from "./transportation/transport.ts";

/** The square solver is about this many times faster for each step. */
const SQUARE_LEAD = 16;
/** In a large table with so many beds to a room, only a sample is worth padding to a square. */
const MANY_BEDS = 8;

export function seat(
  values: FloatValues,
  beds: number[],
  lease: Lease,
): PricedPlaces<number> | HallViolator {
  if (areLists(values)) {
    return findViolator(values, beds) ?? transport(values, beds, { onProgress: lease.onProgress });
  }
  const { people, rooms } = values;
  const isWide = people * rooms >= LARGE_TABLE && rooms >= 2 * people;
  const onShortlist = isWide &&
    generateColumns(values, beds, (...few) => seatInTable(...few, lease));
  return onShortlist || seatInTable(values, beds, lease);
}

function seatInTable(
  values: FloatValues,
  beds: number[],
  lease: Lease,
): PricedPlaces<number> | HallViolator {
  const { people, rooms, cells } = values;
  // One bed more than could be filled shows that a room has some to spare.
  const usefulBeds = beds.map((count) => Math.min(count, people + 1));
  const places = usefulBeds.reduce((all, count) => all + count);
  const transportSteps = people * rooms * Math.max(2, Math.min(people, rooms) / SQUARE_LEAD);
  const hasManyBeds = people * rooms >= LARGE_TABLE &&
    places >= MANY_BEDS * rooms;
  if (places > MAX_SIZE || places ** 2 > transportSteps || hasManyBeds) {
    const seatSample: TableSeater = (...sample) => seatInTable(...sample, lease);
    return transport(values, beds, { onProgress: lease.onProgress, seatSample });
  }

  const roomAt = places === rooms
    ? indices(rooms)
    : usefulBeds.flatMap((count, room) => listOf(count, () => room));
  const seating = seatAsSquare(values, roomAt, lease);
  const isPossible = (room: number, person: number) => cells[person * rooms + room] > -Infinity;
  if (!values.hasNever || seating.roomOf.every(isPossible)) return seating;
  return findViolator(values, beds)!;
}

/** It gives nothing if all can be placed. Values do not matter to that, and without them it is quick. */
function findViolator(values: FloatValues, beds: number[]): HallViolator | undefined {
  const possibilities = values.cells.map((value) => value === -Infinity ? value : 0);
  const found = transport({ ...values, cells: possibilities }, beds);
  return found instanceof HallViolator ? found : undefined;
}
