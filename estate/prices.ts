/**
 * An item's price lies between its two highest bids, v1 and v2. Let w be the winner's share of the
 * estate, and u the largest other share. The winner could push the price down to v2, and anybody
 * else up to v1. This price makes the largest gain from either as small as it can be:
 *
 *     price = v2 + (v1 − v2) · u ÷ (1 − w + u)
 *
 * It is linear in the bids, so all that one heir wins is priced in one step.
 */
import {
  type Amount,
  EXACT,
  inWholeSteps,
  product,
  type Rational,
  sum,
  toFloat,
} from "../core/mod.ts";
import type { Ranking } from "./bids.ts";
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

/** By heir. */
export function lotsOf(
  estate: CheckedEstate,
  ranking: Ranking,
  shares: Rational[],
  exact: boolean,
): Lot[] {
  const { values } = estate;
  const won = values.map((): number[] => []);
  for (let item = 0; item < ranking.winner.length; item++) won[ranking.winner[item]].push(item);
  const [largest, next = EXACT.zero] = [...shares].sort((a, b) => EXACT.compare(b, a));
  return won.map((items, heir) => {
    const sumOf = (bidders: Int32Array, floats: Float64Array) =>
      sumOfBids(items.map((item) => exact ? values[bidders[item]][item] : floats[item]), exact);
    const top = sumOf(ranking.winner, ranking.top);
    const second = sumOf(ranking.runnerUp, ranking.second);
    const reach = reachOf(
      shares[heir],
      EXACT.compare(shares[heir], largest) === 0 ? next : largest,
    );
    const price = EXACT.add(second, product(EXACT.subtract(top, second), reach));
    return { items, top, second, price, reach };
  });
}

/** All shares have one denominator. Somebody who inherits everything pays only themselves. */
function reachOf(own: Rational, largestOther: Rational): Rational {
  const denominator = own.denominator - own.numerator + largestOther.numerator;
  return denominator === 0n ? EXACT.from(1) : { numerator: largestOther.numerator, denominator };
}

/** Floats add so many cents exactly, for every item that there can be. */
const MAX_CENTS = 2 ** 39;

/** Cents are added exactly. Without `exact`, other bids are added as floats, in order of size. */
function sumOfBids(bids: Amount[], exact: boolean): Rational {
  let cents = 0;
  const others: Amount[] = [];
  for (const bid of bids) {
    const whole = typeof bid === "number" ? inWholeSteps(bid, 100) : NaN;
    if (Math.abs(whole) < MAX_CENTS) cents += whole;
    else others.push(bid);
  }
  const inCents = { numerator: BigInt(cents), denominator: 100n };
  if (others.length === 0) return inCents;
  const inFloats = () => [Float64Array.from(others, toFloat).sort().reduce((a, b) => a + b, 0)];
  const rest = (exact ? others : inFloats()).map((amount) => EXACT.from(amount));
  return sum(EXACT, [inCents, ...rest]);
}

/** `{ item: price }`, in floats. */
export function pricesOf(
  names: readonly string[],
  { winner, top, second }: Ranking,
  lots: Lot[],
): Record<string, number> {
  const reaches = lots.map(({ reach }) => EXACT.toNumber(reach));
  // An item may be called `__proto__`, so the record has no prototype while it is filled.
  const prices = Object.create(null);
  for (let item = 0; item < names.length; item++) {
    const price = second[item] + (top[item] - second[item]) * reaches[winner[item]];
    prices[names[item]] = Math.min(top[item], price);
  }
  return Object.setPrototypeOf(prices, Object.prototype);
}
