/**
 * The paper's Algorithm 2 on a market. A node joins the isolated group (Definition 5) when the
 * transfers add up to its distance to k.
 */
import type { Market } from "./market.ts";

export interface Transfer<T> {
  /** By node: whether it is in the isolated group. */
  isInside: boolean[];
  lambda: T;
  before: T[];
  after: T[];
}

/** The money that is linked to node k: its best envy-free split. */
export function linkedMoney<T>(market: Market<T>, k: number): T[] {
  const { math, money } = market;
  const distances = market.distances(k, "to");
  return market.balanced(money.map((x, j) => math.subtract(x, distances[j])));
}

/** The transfers that lead there from some envy-free money. */
export function traceTransfers<T>(market: Market<T>, k: number, start: T[]): Transfer<T>[] {
  const { math } = market;
  const joinsAt = distancesAt(market, k, start);
  const moneyAfter = (transferred: T) => {
    const taken = joinsAt.map((distance) => math.min(distance, transferred));
    return market.balanced(start.map((x, j) => math.subtract(x, taken[j])));
  };

  const transfers: Transfer<T>[] = [];
  let transferred = math.zero;
  let before = market.balanced(start);
  for (const next of [...joinsAt].sort((a, b) => math.compare(a, b))) {
    if (!math.exceeds(next, transferred)) continue;
    const isInside = joinsAt.map((distance) => !math.exceeds(distance, transferred));
    const after = moneyAfter(next);
    transfers.push({ isInside, lambda: math.subtract(next, transferred), before, after });
    transferred = next;
    before = after;
  }
  return transfers;
}

/** By node j: its distance to k at other money, `D[j][k] + change[j] − change[k]`. */
function distancesAt<T>(market: Market<T>, k: number, money: T[]): T[] {
  const { math } = market;
  const changes = money.map((x, j) => math.subtract(x, market.money[j]));
  return market.distances(k, "to").map((distance, j) => {
    const lead = math.subtract(changes[j], changes[k]);
    return math.max(math.zero, math.add(distance, lead));
  });
}
