/** Limits on money, and whether an envy-free split fits them. */
import { type Arithmetic, excess } from "../../numbers/arithmetic.ts";
import type { Market } from "./market.ts";

/** By node: the least and the most money, L and U. They are infinite where there is no limit. */
export interface Bounds<T> {
  floors: T[];
  caps: T[];
}

/** The tightest bounds that envy-freeness makes of these. */
export function narrow<T>(market: Market<T>, { floors, caps }: Bounds<T>): Bounds<T> {
  return { floors: market.raise(floors), caps: market.lower(caps) };
}

export function widen<T>(math: Arithmetic<T>, { floors, caps }: Bounds<T>, by: T): Bounds<T> {
  return {
    floors: floors.map((floor) => math.subtract(floor, by)),
    caps: caps.map((cap) => math.add(cap, by)),
  };
}

/**
 * The least amount by which every limit must give way for a split to fit narrowed bounds. A split
 * fits exactly if `L ≤ U` and `ΣL ≤ α ≤ ΣU`, and then the amount is zero.
 */
export function overrunOf<T>(market: Market<T>, { floors, caps }: Bounds<T>): T {
  const { math, people } = market;
  let overrun = math.zero;
  floors.forEach((floor, j) => {
    // Where a floor lies above its cap, each goes half of the way.
    overrun = math.max(overrun, math.divide(excess(math, floor, caps[j]), 2));
  });
  const share = math.divide(market.total, people);
  const meanFloor = math.divide(market.sum(floors), people);
  const meanCap = math.divide(market.sum(caps), people);
  overrun = math.max(overrun, excess(math, meanFloor, share));
  return math.max(overrun, excess(math, share, meanCap));
}
