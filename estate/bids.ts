/**
 * Each item goes to its highest bid. The market is one more bidder, who loses ties. This is the only
 * pass over all the bids.
 */
import { type Amount, EXACT, toFloat } from "../core/mod.ts";
import type { Names } from "../household/input/names.ts";
import type { CheckedEstate } from "./input.ts";

/** By heir and item. */
type Bids = CheckedEstate["values"];

/** In place of an heir. What the market takes is sold. */
export const MARKET = -1;

/** By item. With a single heir, `runnerUp` is the winner. */
export interface Ranking {
  winner: Int32Array;
  runnerUp: Int32Array;
  /** Their bids, as floats. */
  top: Float64Array;
  second: Float64Array;
  /** The items for which two heirs bid most, in the order of their names. */
  tied: number[];
}

/** As it was written. */
export function bidOf({ values, market }: CheckedEstate, bidder: number, item: number): Amount {
  return bidder === MARKET ? market[item]! : values[bidder][item];
}

export function rankBids(estate: CheckedEstate): Ranking {
  const { values, items, people, market } = estate;
  const count = items.list.length;
  const ranking: Ranking = {
    winner: new Int32Array(count),
    runnerUp: new Int32Array(count),
    top: new Float64Array(count).fill(-Infinity),
    second: new Float64Array(count).fill(-Infinity),
    tied: [],
  };
  const contenders = new Int32Array(count);
  values.forEach((row, heir) => {
    const found = findContenders(row, ranking.second, contenders);
    for (let at = 0; at < found; at++) enterBid(ranking, values, heir, contenders[at]);
  });

  if (values.length === 1) ranking.second.set(ranking.top);
  for (let item = 0; item < count; item++) {
    if (market[item] !== undefined) enterMarket(ranking, estate, item);
  }
  if (values.length > 1) ranking.tied = inOrder(tiedItems(ranking, values), items);
  breakTies(ranking, values, people);
  return ranking;
}

/** Lists the items whose second bid this heir reaches, with no branch for the processor to guess. */
function findContenders(
  row: ArrayLike<Amount>,
  second: Float64Array,
  contenders: Int32Array,
): number {
  let found = 0;
  for (let item = 0; item < second.length; item++) {
    contenders[found] = item;
    found += Number(toFloat(row[item]) >= second[item]);
  }
  return found;
}

function enterBid(ranking: Ranking, values: Bids, heir: number, item: number): void {
  const { winner, runnerUp, top, second } = ranking;
  const bid = toFloat(values[heir][item]);
  // Bids that are the same float may still differ as they are written.
  if (bid > top[item] || (bid === top[item] && outbids(values, heir, winner[item], item))) {
    second[item] = top[item];
    runnerUp[item] = winner[item];
    top[item] = bid;
    winner[item] = heir;
  } else if (bid > second[item] || outbids(values, heir, runnerUp[item], item)) {
    second[item] = bid;
    runnerUp[item] = heir;
  }
}

function enterMarket(
  { winner, runnerUp, top, second }: Ranking,
  estate: CheckedEstate,
  item: number,
): void {
  const offer = estate.market[item]!;
  const beats = (heir: number) => compareBids(offer, estate.values[heir][item]) > 0;
  if (!beats(runnerUp[item])) return;
  if (beats(winner[item])) {
    winner[item] = MARKET;
    top[item] = toFloat(offer);
  }
  runnerUp[item] = MARKET;
  second[item] = toFloat(offer);
}

function tiedItems({ winner, runnerUp, top, second }: Ranking, values: Bids): number[] {
  const tied: number[] = [];
  for (let item = 0; item < top.length; item++) {
    if (top[item] !== second[item] || runnerUp[item] === MARKET) continue;
    if (!outbids(values, winner[item], runnerUp[item], item)) tied.push(item);
  }
  return tied;
}

/** Sorting all the names is spared where it is not needed. */
function inOrder(some: number[], items: Names): number[] {
  return some.length > 1 ? items.inOrder(some) : some;
}

function outbids(values: Bids, heir: number, other: number, item: number): boolean {
  return compareBids(values[heir][item], values[other][item]) > 0;
}

function compareBids(a: Amount, b: Amount): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return EXACT.compare(EXACT.from(a), EXACT.from(b));
}

/** A tied item goes to whichever of its top bidders has the fewest things so far, and then by name. */
function breakTies({ winner, tied }: Ranking, values: Bids, people: Names): void {
  if (tied.length === 0) return;
  const counts = values.map(() => 0);
  for (const heir of winner) {
    if (heir !== MARKET) counts[heir]++;
  }
  for (const item of tied) counts[winner[item]]--;
  for (const item of tied) {
    const top = values[winner[item]][item];
    const bidders = people.order.filter((heir) => compareBids(values[heir][item], top) === 0);
    winner[item] = bidders.reduce((first, heir) => counts[heir] < counts[first] ? heir : first);
    counts[winner[item]]++;
  }
}
