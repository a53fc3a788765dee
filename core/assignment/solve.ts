/** Gives people the places of greatest total value, by the faster of two routes. */
import { MAX_SIZE } from "../input.ts";
import { indices, listOf } from "../lists.ts";
import type { Loan } from "../memory/lease.ts";
import { LARGE_TABLE } from "../tuning.ts";
import { areLists, type FloatValues } from "../values/floats.ts";
import { seatOnShortlist } from "./column_generation.ts";
import { seatAsSquare } from "./padding.ts";
import { Crowding, type PricedPlaces } from "./problem.ts";
import { type TableSeater, transport } from "./transportation/transport.ts";

/** The square solver is about this many times faster for each step. */
const SQUARE_LEAD = 16;
/** In a large table with so many beds to a room, only a sample is worth padding to a square. */
const MANY_BEDS = 8;

export function seat(
  values: FloatValues,
  beds: number[],
  loan: Loan,
): PricedPlaces<number> | Crowding {
  if (areLists(values)) {
    return crowdingIn(values, beds) ?? transport(values, beds, { onProgress: loan.onProgress });
  }
  const { people, rooms } = values;
  const isWide = people * rooms >= LARGE_TABLE && rooms >= 2 * people;
  const onShortlist = isWide &&
    seatOnShortlist(values, beds, (...few) => seatInTable(...few, loan));
  return onShortlist || seatInTable(values, beds, loan);
}

function seatInTable(
  values: FloatValues,
  beds: number[],
  loan: Loan,
): PricedPlaces<number> | Crowding {
  const { people, rooms, cells } = values;
  // One bed more than could be filled shows that a room has some to spare.
  const usefulBeds = beds.map((count) => Math.min(count, people + 1));
  const places = usefulBeds.reduce((all, count) => all + count);
  const transportSteps = people * rooms * Math.max(2, Math.min(people, rooms) / SQUARE_LEAD);
  const hasManyBeds = people * rooms >= LARGE_TABLE &&
    places >= MANY_BEDS * rooms;
  if (places > MAX_SIZE || places ** 2 > transportSteps || hasManyBeds) {
    const seatSample: TableSeater = (...sample) => seatInTable(...sample, loan);
    return transport(values, beds, { onProgress: loan.onProgress, seatSample });
  }

  const roomAt = places === rooms
    ? indices(rooms)
    : usefulBeds.flatMap((count, room) => listOf(count, () => room));
  const seating = seatAsSquare(values, roomAt, loan);
  const isPossible = (room: number, person: number) => cells[person * rooms + room] > -Infinity;
  if (!values.hasNever || seating.roomOf.every(isPossible)) return seating;
  return crowdingIn(values, beds)!;
}

/** It gives nothing if all can be placed. Values do not matter to that, and without them it is quick. */
function crowdingIn(values: FloatValues, beds: number[]): Crowding | undefined {
  const possibilities = values.cells.map((value) => value === -Infinity ? value : 0);
  const found = transport({ ...values, cells: possibilities }, beds);
  return found instanceof Crowding ? found : undefined;
}
