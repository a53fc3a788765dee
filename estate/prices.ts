/**
 * An item's price lies between its two highest bids, v1 and v2. Let w be the winner's share of the
 * estate, and u the largest other share. The winner could push the price down to v2, and anybody
 * else up to v1. This price makes the largest gain from either as small as it can be:
 *
 *     price = v2 + (v1 − v2) · u ÷ (1 − w + u)
 *
 * A market value between them takes the place of v2. The price is linear in the bids, so all that
 * one heir wins is priced in one step.
 */
import { type Amount, EXACT, inWholeSteps, product, type Rational, sum } from "../core/mod.ts";
import { bidOf, MARKET, type Ranking } from "./bids.ts";
import type { CheckedEstate } from "./input.ts";

/** What one heir wins. */
export interface Lot {
  items: number[];
  /** The sums of the highest and the second bids, and of the prices. */
  top: Rational;
  second: Rational;
  price: Rational;
  /** How far each price lies on the way from the second bid to the highest. */
  reach: Rational;
}

/** `exact` reads each bid as it is written. A sum in floats is otherwise right to well within `unit`. */
export interface Precision {
  exact: boolean;
  unit: number;
}

/** By heir. */
export function lotsOf(
  estate: CheckedEstate,
  ranking: Ranking,
  shares: Rational[],
  precision: Precision,
): Lot[] {
  const { winner, runnerUp } = ranking;
  const won = shares.map((): number[] => []);
  for (let item = 0; item < winner.length; item++) {
    if (winner[item] !== MARKET) won[winner[item]].push(item);
  }
  const [largest, next = EXACT.zero] = [...shares].sort((a, b) => EXACT.compare(b, a));
  return won.map((items, heir) => {
    const sumOf = (bidders: Int32Array, floats: Float64Array) =>
      sumOfBids(items, floats, (item) => bidOf(estate, bidders[item], item), precision);
    const top = sumOf(winner, ranking.top);
    const second = sumOf(runnerUp, ranking.second);
    const isLargest = EXACT.compare(shares[heir], largest) === 0;
    const reach = reachOf(shares[heir], isLargest ? next : largest);
    return { items, top, second, price: priceBetween(second, top, reach), reach };
  });
}

export function priceBetween(second: Rational, top: Rational, reach: Rational): Rational {
  const lead = EXACT.subtract(top, second);
  // Each reach has a denominator of its own, which should not enter the pot for nothing.
  return lead.numerator === 0n ? second : EXACT.add(second, product(lead, reach));
}

/** All shares have one denominator. Somebody who inherits everything pays only themselves. */
function reachOf(own: Rational, largestOther: Rational): Rational {
  const denominator = own.denominator - own.numerator + largestOther.numerator;
  return denominator === 0n ? EXACT.from(1) : { numerator: largestOther.numerator, denominator };
}

/** Floats add so many cents exactly, for every item that there can be. */
const MAX_CENTS = 2 ** 39;

/** Floats are trusted with a sum if their rounding stays below this share of a unit. */
const NEGLIGIBLE = 1 / 1000;

/** `floats` is by item. Cents are added exactly, and others as floats only if that moves no bill. */
function sumOfBids(
  items: number[],
  floats: Float64Array,
  written: (item: number) => Amount,
  { exact, unit }: Precision,
): Rational {
  let cents = 0;
  const others: number[] = [];
  for (const item of items) {
    const isFloat = !exact || typeof written(item) === "number";
    const whole = isFloat ? inWholeSteps(floats[item], 100) : NaN;
    if (Math.abs(whole) < MAX_CENTS) cents += whole;
    else others.push(item);
  }
  const inCents = { numerator: BigInt(cents), denominator: 100n };
  if (others.length === 0) return inCents;

  // In order of size, so that the order of the items changes nothing.
  const sorted = Float64Array.from(others, (item) => floats[item]).sort();
  const size = sorted.reduce((all, bid) => all + Math.abs(bid), 0);
  const areFloatsEnough = !exact && others.length * size * Number.EPSILON < NEGLIGIBLE * unit;
  const rest = areFloatsEnough ? [sorted.reduce((a, b) => a + b)] : others.map(written);
  return sum(EXACT, [inCents, ...rest.map((amount) => EXACT.from(amount))]);
}

/** By item, in floats. */
export function pricesOf({ winner, top, second }: Ranking, lots: Lot[]): Float64Array {
  const reaches = lots.map(({ reach }) => EXACT.toNumber(reach));
  const prices = new Float64Array(top.length);
  for (let item = 0; item < top.length; item++) {
    const reach = winner[item] === MARKET ? 0 : reaches[winner[item]];
    prices[item] = Math.min(top[item], second[item] + (top[item] - second[item]) * reach);
  }
  return prices;
}
