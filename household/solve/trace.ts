/** Algorithm 2 on a household, step by step, from a given split or from one of its own. */
import { greatest, traceTransfers, type Transfer } from "../../core/mod.ts";
import type { Start } from "../input/request.ts";
import type { Solved } from "./solved.ts";

export function transfersOf<T>(solved: Solved<T>, start?: Start): Transfer<T>[] {
  const { market, places } = solved.arrangement;
  // Raising a start removes the envy of its rounding, and of any empty bed.
  const from = start
    ? market.raise(places.rooms.map((room) => market.math.from(start.money[room])))
    : defaultStart(solved);
  return traceTransfers(market, places.nodeOf[solved.favoured], from);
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
