/** Algorithm 2 on a household, step by step, from a given split or from one of its own. */
import { greatest, traceTransfers, type Transfer } from "../../core/mod.ts";
import type { Tenancy } from "../input/split.ts";
import { leastByNode } from "./price.ts";
import type { Seated } from "./seat.ts";
import type { Solved } from "./solved.ts";

/** By person: their room in the split, which is by row. */
export function startingRooms<T>(seated: Seated<T>, start?: Tenancy[]): number[] | undefined {
  if (!start) return undefined;
  const { given, household } = seated;
  return given.people.order.map((row) => household.rooms.indexOf(start[row].room));
}

export function transfersOf<T>(solved: Solved<T>, start?: Tenancy[]): Transfer<T>[] {
  const { market, places } = solved.arrangement;
  const from = start ? raisedStart(solved, start) : defaultStart(solved);
  return traceTransfers(market, places.nodeOf[solved.favoured], from);
}

/** Raising a start removes the envy of its rounding, and of any empty bed. */
function raisedStart<T>({ seated, arrangement }: Solved<T>, start: Tenancy[]): T[] {
  const { given, math, common, stays } = seated;
  const rents = given.people.order.map((row, person) =>
    stays.forTerm(math, person, math.subtract(math.from(start[row].pays), common[person]))
  );
  const lowestRents = leastByNode(math, arrangement.places, rents);
  return arrangement.market.raise(lowestRents.map((rent) => math.negate(rent)));
}

/** The most envy-free money at which nobody prefers a room to their favourite without money. */
function defaultStart<T>({ seated: { math, seating }, arrangement }: Solved<T>): T[] {
  const { rooms, roomOf } = arrangement.places;
  let caps = rooms.map(() => math.infinity);
  for (const person of roomOf.keys()) {
    const values = rooms.map((room) => seating.value(person, room));
    const top = greatest(math, values);
    caps = caps.map((cap, node) => math.min(cap, math.subtract(top, values[node])));
  }
  return arrangement.market.lower(caps);
}
