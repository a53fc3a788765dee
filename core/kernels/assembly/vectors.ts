// A vector holds two floats, and offsets are in bytes.
import { level, n, values } from "./layout";

export function bytes(floats: i32): usize {
  return (floats as usize) << 3;
}

export function rowOf(agent: i32): usize {
  return values + bytes(agent * n);
}

export function levelOf(agent: i32): v128 {
  return v128.load64_splat(level + bytes(agent));
}

export function min4(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d));
}

export function leastLane(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmin(pair, v128.shuffle<f64>(pair, pair, 1, 0)), 0);
}

export function slack(from: v128, value: v128, offer: v128): v128 {
  return f64x2.sub(f64x2.sub(from, value), offer);
}

export function storeEight(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}

/** One bit for each of eight comparisons. */
export function bits(a: v128, b: v128, c: v128, d: v128): i32 {
  return i64x2.bitmask(a) | i64x2.bitmask(b) << 2 | i64x2.bitmask(c) << 4 | i64x2.bitmask(d) << 6;
}
