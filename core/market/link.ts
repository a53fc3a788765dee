/** Algorithm 2 on a market: each node joins the group when the transfers reach its distance. */
import { lesser, listOf } from "../numbers/arithmetic.ts";
import type { Market } from "./market.ts";

export interface Transfer<T> {
  /** By node: whether it is in the isolated group. */
  isInside: boolean[];
  lambda: T;
  before: T[];
  after: T[];
}

/** Returns the money that is linked to node k. `start` is envy-free. */
export function link<T>(market: Market<T>, k: number, start: T[], transfers?: Transfer<T>[]): T[] {
  const { math, n } = market, slack = market.slackAt(start);
  const distance = listOf(n, (j) => j === k ? math.zero : math.infinity);
  market.spread(distance, (settled, open) => slack(open, settled));
  const after = (transferred: T) =>
    market.balanced(start.map((x, j) => math.subtract(x, lesser(math, distance[j], transferred))));
  let reached = math.zero;
  for (const level of transfers ? distance.toSorted(math.compare) : []) {
    if (!math.exceeds(level, reached)) continue;
    transfers!.push({
      isInside: distance.map((d) => !math.exceeds(d, reached)),
      lambda: math.subtract(level, reached),
      before: transfers!.at(-1)?.after ?? market.balanced(start),
      after: after(level),
    });
    reached = level;
  }
  return after(math.infinity);
}
