import type { Amount } from "../types.ts";

/**
 * Sums and comparisons, in floats or in fractions. It is for work that grows with n. Work that
 * grows with n² is written once for each kind of number, behind `Seating` and `EnvyGraph`.
 */
export interface Arithmetic<T> {
  readonly zero: T;
  /** These two stand for "no bound". */
  readonly infinity: T;
  readonly minusInfinity: T;
  /** Converts an amount that has been checked. */
  from(amount: Amount): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  negate(a: T): T;
  /** By a positive whole number. */
  times(a: T, factor: number): T;
  /** By a positive whole number. */
  divide(a: T, divisor: number): T;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  /** Negative, zero or positive. */
  compare(a: T, b: T): number;
  /** Whether a is greater than b by more than rounding noise. */
  exceeds(a: T, b: T): boolean;
  isFinite(a: T): boolean;
  floor(a: T): bigint;
  toNumber(a: T): number;
  /** With nothing lost: a fraction is written in lowest terms. */
  toText(a: T): string;
}

export function sum<T>(math: Arithmetic<T>, amounts: T[]): T {
  return amounts.reduce((total, amount) => math.add(total, amount), math.zero);
}

export function least<T>(math: Arithmetic<T>, amounts: T[]): T {
  return amounts.reduce((a, b) => math.min(a, b), math.infinity);
}

export function greatest<T>(math: Arithmetic<T>, amounts: T[]): T {
  return amounts.reduce((a, b) => math.max(a, b), math.minusInfinity);
}

export function magnitude<T>(math: Arithmetic<T>, amount: T): T {
  return math.max(amount, math.negate(amount));
}

/** a − b, or zero if a is not greater by more than rounding noise. */
export function excess<T>(math: Arithmetic<T>, a: T, b: T): T {
  return math.exceeds(a, b) ? math.subtract(a, b) : math.zero;
}

/** Whether the two differ by rounding noise at most. */
export function areLevel<T>(math: Arithmetic<T>, a: T, b: T): boolean {
  return !math.exceeds(a, b) && !math.exceeds(b, a);
}
