import type { Amount } from "../types.ts";
import type { Arithmetic } from "./arithmetic.ts";
import { toFloat } from "./read.ts";
import { inWholeSteps } from "./whole.ts";

/** Floats that count in steps such as cents, so that typed amounts add without rounding. */
export class FloatArithmetic implements Arithmetic<number> {
  readonly zero = 0;
  readonly infinity: number = Infinity;
  readonly minusInfinity: number = -Infinity;

  constructor(
    /** How many steps make 1. */
    readonly steps: number = 1,
    /** This much is forgiven in every comparison. */
    readonly noise: number = 0,
    /** So is this share of the smaller of the two amounts. */
    readonly relativeNoise: number = 0,
  ) {}

  from(amount: Amount): number {
    const float = toFloat(amount);
    const whole = inWholeSteps(float, this.steps);
    return Number.isNaN(whole) ? float * this.steps : whole;
  }

  add(a: number, b: number): number {
    return a + b;
  }

  subtract(a: number, b: number): number {
    return a - b;
  }

  negate(a: number): number {
    return 0 - a;
  }

  times(a: number, factor: number): number {
    return a * factor;
  }

  divide(a: number, divisor: number): number {
    return a / divisor;
  }

  min(a: number, b: number): number {
    return a <= b ? a : b;
  }

  max(a: number, b: number): number {
    return a >= b ? a : b;
  }

  compare(a: number, b: number): number {
    if (a < b) return -1;
    return a > b ? 1 : 0;
  }

  exceeds(a: number, b: number): boolean {
    const { noise, relativeNoise } = this;
    // Taking the smaller size first would be a branch that no processor can predict.
    return a - b > noise + relativeNoise * Math.abs(a) ||
      a - b > noise + relativeNoise * Math.abs(b);
  }

  isFinite(a: number): boolean {
    return Number.isFinite(a);
  }

  floor(a: number): bigint {
    return BigInt(Math.floor(a / this.steps));
  }

  toNumber(a: number): number {
    // Adding 0 turns −0 into 0.
    return a / this.steps + 0;
  }

  toText(a: number): string {
    return String(this.toNumber(a));
  }
}
