import type { Arithmetic } from "./arithmetic.ts";
import type { Amount } from "../types.ts";

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : a / gcd(a, b) * b;
}

/** Within 4 of the number of binary digits. */
export function bitLength(a: bigint): number {
  return 4 * abs(a).toString(16).length;
}

/** A fraction whose denominator is positive. It need not be in lowest terms. ±1/0 is ±∞. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  const divisor = gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** Writes `"-3100/3"` or `"5"`. */
export function fractionText(a: Rational): string {
  const { numerator, denominator } = lowestTerms(a.numerator, a.denominator);
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

export function rationalToNumber({ numerator, denominator }: Rational): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  // Thirty leading digits are enough for the decimal parser to round.
  const shift = 30 + Math.ceil(Math.log10(2) * (bitLength(denominator) - bitLength(numerator)));
  const power = 10n ** BigInt(Math.abs(shift));
  const digits = shift >= 0 ? numerator * power / denominator : numerator / power / denominator;
  return Number(`${digits}e${-shift}`);
}

/** The numerators of finite amounts over their least common denominator with `base`. */
export function overCommonDenominator(
  amounts: Rational[],
  base: bigint,
): { numerators: bigint[]; denominator: bigint } {
  const denominator = amounts.reduce((all, a) => lcm(all, a.denominator), base);
  return {
    numerators: amounts.map((a) => a.numerator * (denominator / a.denominator)),
    denominator,
  };
}

function add(a: Rational, b: Rational): Rational {
  if (a.denominator === 0n) return a;
  if (a.denominator === b.denominator) {
    return { numerator: a.numerator + b.numerator, denominator: a.denominator };
  }
  if (b.denominator === 0n) return b;
  const denominator = lcm(a.denominator, b.denominator);
  const numerator = a.numerator * (denominator / a.denominator) +
    b.numerator * (denominator / b.denominator);
  return { numerator, denominator };
}

export function product(a: Rational, b: Rational): Rational {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

function compare(a: Rational, b: Rational): number {
  const isAlike = a.denominator === b.denominator;
  const left = isAlike ? a.numerator : a.numerator * b.denominator;
  const right = isAlike ? b.numerator : b.numerator * a.denominator;
  return left < right ? -1 : left > right ? 1 : 0;
}

function negate({ numerator, denominator }: Rational): Rational {
  return { numerator: -numerator, denominator };
}

function floor({ numerator, denominator }: Rational): bigint {
  // BigInt division rounds toward zero.
  const quotient = numerator / denominator;
  return numerator % denominator < 0n ? quotient - 1n : quotient;
}

export function exactArithmetic(from: (amount: Amount) => Rational): Arithmetic<Rational> {
  const isFinite = (a: Rational) => a.denominator !== 0n;
  return {
    zero: { numerator: 0n, denominator: 1n },
    infinity: { numerator: 1n, denominator: 0n },
    minusInfinity: { numerator: -1n, denominator: 0n },
    from,
    add,
    subtract: (a, b) => add(a, negate(b)),
    negate,
    times: (a, factor) =>
      isFinite(a) ? { numerator: a.numerator * BigInt(factor), denominator: a.denominator } : a,
    divide: (a, divisor) => ({
      numerator: a.numerator,
      denominator: a.denominator * BigInt(divisor),
    }),
    min: (a, b) => compare(a, b) <= 0 ? a : b,
    max: (a, b) => compare(a, b) >= 0 ? a : b,
    compare,
    exceeds: (a, b) => compare(a, b) > 0,
    isFinite,
    floor,
    toNumber: rationalToNumber,
    toText: fractionText,
  };
}
