/** Limits on money, and the envy-free splits that they leave. */
import { type Arithmetic, greater, lesser, negate } from "../numbers/arithmetic.ts";
import type { Market } from "./market.ts";
import type { Distances } from "./slacks.ts";

/** Bounds on each node's money, which are infinite where there are none. */
export interface Corridor<T> {
  least: T[];
  most: T[];
}

/** The tightest bounds that envy-freeness makes of these. */
export function narrow<T>(market: Market<T>, { least, most }: Corridor<T>): Corridor<T> {
  return { least: market.raise(least), most: market.lower(most) };
}

export function widen<T>(math: Arithmetic<T>, { least, most }: Corridor<T>, by: T): Corridor<T> {
  return {
    least: least.map((x) => math.subtract(x, by)),
    most: most.map((x) => math.add(x, by)),
  };
}

/** The least amount by which every limit must give way for a split to fit a narrowed corridor. */
export function overrunOf<T>(market: Market<T>, { least, most }: Corridor<T>): T {
  const { math } = market, mean = (money: T[]) => math.scale(market.sum(money), 1, market.people);
  const share = math.scale(market.total, 1, market.people);
  let overrun = math.zero;
  const meet = (low: T, high: T, sides: number) => {
    if (!math.exceeds(low, high)) return;
    overrun = greater(math, overrun, math.scale(math.subtract(low, high), 1, sides));
  };
  least.forEach((low, j) => meet(low, most[j], 2));
  meet(mean(least), share, 1);
  meet(share, mean(most), 1);
  return overrun;
}

/**
 * The t at which max(fixed, moving + t) sums to the total, as `rest ÷ free`. Newton's method from
 * above: each round holds at their fixed amount all who would end below it.
 */
export function findLevel<T>(
  { math, n, weights }: Market<T>,
  fixed: T[],
  moving: T[],
  total: T,
): { rest: T; free: number } {
  let level = { rest: math.infinity, free: Infinity };
  for (let t = math.infinity;; t = math.scale(level.rest, 1, level.free)) {
    let rest = total, free = 0;
    for (let j = 0; j < n; j++) {
      const isFree = math.isFinite(moving[j]) &&
        math.compare(math.add(moving[j], t), fixed[j]) >= 0;
      rest = math.subtract(rest, math.scale(isFree ? moving[j] : fixed[j], weights[j], 1));
      if (isFree) free += weights[j];
    }
    if (free === 0 || free >= level.free) return level;
    level = { rest, free };
  }
}

/** By node: the most money that it has in any split within a narrowed corridor. */
function bestWithin<T>(
  market: Market<T>,
  { least, most }: Corridor<T>,
  { between }: Pick<Distances<T>, "between">,
  money: T[] = market.money,
  total: T = market.total,
): T[] {
  const { math } = market;
  return money.map((own, k) => {
    const moving = money.map((x, j) => math.subtract(math.subtract(x, own), between(j, k)));
    const { rest, free } = findLevel(market, least, moving, total);
    return lesser(math, most[k], greater(math, least[k], math.scale(rest, 1, free)));
  });
}

/** Its mirror image: the least money. */
function worstWithin<T>(
  market: Market<T>,
  corridor: Corridor<T>,
  distances: Distances<T>,
): T[] {
  const { math } = market, mirror = (money: T[]) => money.map((x) => negate(math, x));
  return mirror(bestWithin(
    market,
    { least: mirror(corridor.most), most: mirror(corridor.least) },
    { between: (from, to) => distances.between(to, from) },
    mirror(market.money),
    negate(math, market.total),
  ));
}

/** By node: the most and the least money. `reachable` is the most within the corridor. */
export interface Ranges<T> {
  best: T[];
  worst: T[];
  reachable: T[];
  /** `reachable` × `parts`, which in floats has not been rounded. */
  scaled: T[];
  parts: number;
}

/** `best` and `worst` leave the corridor aside, unless they would be infinite without it. */
export function findRanges<T>(
  market: Market<T>,
  corridor?: Corridor<T>,
  isOpen = false,
): Ranges<T> {
  const { math, money, people } = market;
  return market.slacks.withDistances((distances) => {
    const within = corridor && bestWithin(market, corridor, distances);
    if (within && isOpen) {
      const worst = worstWithin(market, corridor, distances);
      return { best: within, worst, reachable: within, scaled: within, parts: 1 };
    }
    const { to, from } = distances.sums(market.weights);
    const surplus = math.subtract(market.total, market.sum(money));
    const even = money.map((x) => math.add(math.scale(x, people, 1), surplus));
    const scaled = even.map((x, k) => math.add(x, to[k]));
    const best = scaled.map((x) => math.scale(x, 1, people));
    const worst = even.map((x, k) => math.scale(math.subtract(x, from[k]), 1, people));
    return within
      ? { best, worst, reachable: within, scaled: within, parts: 1 }
      : { best, worst, reachable: best, scaled, parts: people };
  });
}
