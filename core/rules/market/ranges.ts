/** The most and the least money that each node has in any envy-free split. */
import type { Bounds } from "./bounds.ts";
import type { Market } from "./market.ts";

/** The money `numerators[j] ÷ divisor`. Whole numbers stay exact in floats until they are divided. */
export interface Undivided<T> {
  numerators: T[];
  divisor: number;
}

export function divided<T>({ math }: Market<T>, { numerators, divisor }: Undivided<T>): T[] {
  return divisor === 1 ? numerators : numerators.map((x) => math.divide(x, divisor));
}

/** By node k: its most money. Without bounds, `best[k] = (α + Σⱼ m[j]·D[j][k]) ÷ people`. */
export function bestMoney<T>(market: Market<T>, bounds?: Bounds<T>): Undivided<T> {
  if (bounds) return { numerators: bestWithin(market, bounds), divisor: 1 };
  const { math, sizes, people } = market;
  const { to } = market.graph.distanceSums(sizes);
  const numerators = market.balancedTimesPeople(market.money).map((x, k) => math.add(x, to[k]));
  return { numerators, divisor: people };
}

/** By node: its least money within narrowed bounds, or among all envy-free splits. */
export function worstMoney<T>(market: Market<T>, bounds?: Bounds<T>): Undivided<T> {
  if (bounds) return { numerators: worstWithin(market, bounds), divisor: 1 };
  const { math, sizes, people } = market;
  const { from } = market.graph.distanceSums(sizes);
  const numerators = market.balancedTimesPeople(market.money).map((x, k) =>
    math.subtract(x, from[k])
  );
  return { numerators, divisor: people };
}

/** `best[k] = min(U[k], t)`, for the t with `Σⱼ m[j]·max(L[j], t − D[j][k]) = α`. */
function bestWithin<T>(market: Market<T>, { floors, caps }: Bounds<T>): T[] {
  const { math, money, sizes, total } = market;
  if (leaveNothingOver(market, floors)) return floors;
  const levels = market.graph.levels({ money, floors, sizes, total }, "inward");
  return levels.map((t, k) => math.min(caps[k], math.max(floors[k], t)));
}

/** The mirror image: with all money negated and all edges turned round, the worst is the best. */
function worstWithin<T>(market: Market<T>, { floors, caps }: Bounds<T>): T[] {
  const { math, sizes } = market;
  if (leaveNothingOver(market, floors)) return floors;
  const negated = (amounts: T[]) => amounts.map((x) => math.negate(x));
  const mirrored = {
    money: negated(market.money),
    floors: negated(caps),
    sizes,
    total: math.negate(market.total),
  };
  const levels = negated(market.graph.levels(mirrored, "outward"));
  return levels.map((t, k) => math.max(floors[k], math.min(caps[k], t)));
}

/** Floors that take up the whole total are the only split, so no distance need be found. */
function leaveNothingOver<T>(market: Market<T>, floors: T[]): boolean {
  const { math, people } = market;
  const overEach = math.divide(math.subtract(market.total, market.sum(floors)), people);
  // Like amounts all round the same way, so a long sum is further off than a comparison forgives.
  const drift = Math.ceil(Math.sqrt(people) / 16);
  return !math.exceeds(math.divide(overEach, drift), math.zero);
}
