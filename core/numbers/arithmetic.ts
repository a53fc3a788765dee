/** Sums and comparisons, without regard to the kind of number. Infinity stands for "no bound". */
import { toFloat } from "./read.ts";
import type { Amount } from "../types.ts";

export interface Arithmetic<T> {
  readonly zero: T;
  readonly infinity: T;
  /** Converts an amount that has been checked. */
  from(amount: Amount): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  /** a × times ÷ over, for whole numbers. */
  scale(a: T, times: number, over: number): T;
  /** Negative, zero or positive. */
  compare(a: T, b: T): number;
  /** Whether a is greater than b by more than rounding noise. */
  exceeds(a: T, b: T): boolean;
  isFinite(a: T): boolean;
  floor(a: T): bigint;
  toNumber(a: T): number;
}

const FLOAT_STEPS = {
  add: (a: number, b: number) => a + b,
  subtract: (a: number, b: number) => a - b,
  scale: (a: number, times: number, over: number) => a * times / over,
  compare: (a: number, b: number) => a < b ? -1 : a > b ? 1 : 0,
};

/**
 * Floats that count in steps of 1 ÷ `unit`, so that amounts such as cents add without rounding.
 * `noise` is forgiven in every comparison, and so is the share `relative` of the amounts.
 */
export function floatArithmetic(unit: number, noise = 0, relative = 0): Arithmetic<number> {
  const { add, subtract, scale, compare } = FLOAT_STEPS;
  return {
    zero: 0,
    infinity: Infinity,
    from(amount: Amount): number {
      const float = toFloat(amount), whole = Math.floor(float * unit + 0.5);
      return whole / unit === float ? whole : float * unit;
    },
    add,
    subtract,
    scale,
    compare,
    // The lesser size counts. `Math.min` would be a branch that no processor can predict.
    exceeds: (a, b) =>
      a - b > noise + relative * Math.abs(a) || a - b > noise + relative * Math.abs(b),
    isFinite: Number.isFinite,
    floor: (a) => BigInt(Math.floor(a / unit)),
    toNumber: (a) => a / unit + 0,
  };
}

export function sum<T>(math: Arithmetic<T>, amounts: T[]): T {
  return amounts.reduce((total, amount) => math.add(total, amount), math.zero);
}

export function negate<T>(math: Arithmetic<T>, amount: T): T {
  return math.subtract(math.zero, amount);
}

export function greater<T>(math: Arithmetic<T>, a: T, b: T): T {
  return math.compare(a, b) >= 0 ? a : b;
}

export function lesser<T>(math: Arithmetic<T>, a: T, b: T): T {
  return math.compare(a, b) <= 0 ? a : b;
}

/** A list of `make(0)`, `make(1)`, …, several times faster than `Array.from` makes a short one. */
export function listOf<Item>(length: number, make: (at: number) => Item): Item[] {
  const list: Item[] = [];
  for (let at = 0; at < length; at++) list.push(make(at));
  return list;
}
