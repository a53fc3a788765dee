/** Exact values, as whole numbers over one common denominator. */
import { isFlat, sizeOf } from "../input.ts";
import type { ExactEconomy } from "../types.ts";
import { bitLength, lcm, lowestTerms, type Rational } from "../numbers/rational.ts";
import { readAmount } from "../numbers/read.ts";

export const MAX_EXACT_SIZE = 2000;
const MAX_DENOMINATOR_DIGITS = 3000;
/** The scaled values may take about a gigabyte. */
const MAX_TOTAL_DIGITS = 2e9;
const MAX_QUICK_DECIMALS = 9;

export class ScaledMatrix {
  #rows: bigint[][] | undefined;
  /** The scaled values as floats, if every sum that the solver forms from them is exact. */
  readonly floats: Float64Array | undefined;

  constructor(readonly n: number, readonly denominator: bigint, cells: Float64Array | bigint[][]) {
    if (Array.isArray(cells)) this.#rows = cells;
    else this.floats = cells;
  }

  get rows(): bigint[][] {
    const { n, floats } = this;
    return this.#rows ??= Array.from({ length: n }, (_, i) => {
      const row: bigint[] = [];
      for (let j = 0; j < n; j++) row.push(BigInt(floats![i * n + j]));
      return row;
    });
  }

  value(agent: number, object: number): Rational {
    const { n, floats, denominator } = this;
    const numerator = floats ? BigInt(floats[agent * n + object]) : this.rows[agent][object];
    return { numerator, denominator };
  }
}

export function readMatrix(values: ExactEconomy["values"]): ScaledMatrix {
  const n = sizeOf(values);
  if (n > MAX_EXACT_SIZE) {
    throw new RangeError(
      `Exact arithmetic takes at most ${MAX_EXACT_SIZE} agents, not ${n}: solve in floats`,
    );
  }
  const rows = Array.from(
    { length: n },
    (_, i) => isFlat(values) ? values.subarray(i * n, i * n + n) : values[i],
  );
  const floats = new Float64Array(n * n);
  rows.forEach((row, i) => {
    for (let j = 0; j < n; j++) floats[i * n + j] = shortDecimal(row[j]);
  });
  // No distance exceeds a few values, and n distances are summed.
  const unit = floats.includes(-Infinity) ? undefined : wholeUnit([floats], 32 * n);
  if (unit !== undefined) return new ScaledMatrix(n, BigInt(unit), scaleToWhole(floats, unit));
  const { denominator, numerators } = readFractions(rows);
  return new ScaledMatrix(n, denominator, numerators);
}

/**
 * The power of ten that makes short decimals, such as cents, whole, if a sum of `terms` of them is
 * then exact. −∞ does not count.
 */
export function wholeUnit(rows: ArrayLike<number>[], terms: number): number | undefined {
  let unit = 1;
  for (const row of rows) {
    unit = unitOf(row, unit);
    if (unit > 10 ** MAX_QUICK_DECIMALS) return undefined;
  }
  return rows.every((row) => largestFinite(row) * unit * terms <= 2 ** 53) ? unit : undefined;
}

/** In place. Floats tell decimals of at most 15 digits apart, so this is the decimal as written. */
export function scaleToWhole<Row extends Float64Array | number[]>(row: Row, unit: number): Row {
  for (let j = 0; unit > 1 && j < row.length; j++) row[j] = Math.floor(row[j] * unit + 0.5);
  return row;
}

/** The float that stands for this amount and no other short decimal, or NaN. */
export function shortDecimal(cell: unknown): number {
  if (typeof cell === "number" || typeof cell === "bigint") return Number(cell);
  return typeof cell === "string" && cell.length <= 15 && /^-?\d+(?:\.\d+)?$/.test(cell)
    ? Number(cell)
    : NaN;
}

export function readFractions(
  rows: ArrayLike<unknown>[],
): { denominator: bigint; numerators: bigint[][] } {
  const cells = rows.length * rows[0].length;
  const maxDigits = Math.min(MAX_DENOMINATOR_DIGITS, Math.floor(MAX_TOTAL_DIGITS / cells));
  let common = 1n;
  const fractions = rows.map((row, i) =>
    Array.from(row, (cell, j) => {
      let value = readAmount(cell, () => `values[${i}][${j}]`);
      if (common % value.denominator === 0n) return value;
      value = lowestTerms(value.numerator, value.denominator);
      common = lcm(common, value.denominator);
      if (bitLength(common) * Math.log10(2) <= maxDigits) return value;
      throw new TooLargeForExact(
        `Cannot work exactly: by values[${i}][${j}] the common denominator has more than ` +
          `${maxDigits} digits; round the values, or use fewer different denominators`,
      );
    })
  );
  const numerators = fractions.map((row) => row.map((a) => a.numerator * (common / a.denominator)));
  return { denominator: common, numerators };
}

export class TooLargeForExact extends RangeError {}

function unitOf(row: ArrayLike<number>, unit: number): number {
  for (let j = 0; j < row.length; j++) {
    const cell = row[j];
    while (cell !== Math.floor(cell) && Math.floor(cell * unit + 0.5) / unit !== cell) {
      if ((unit *= 10) > 10 ** MAX_QUICK_DECIMALS) return unit;
    }
  }
  return unit;
}

function largestFinite(row: ArrayLike<number>): number {
  let largest = 0;
  for (let j = 0; j < row.length; j++) {
    if (Math.abs(row[j]) > largest && row[j] !== -Infinity) largest = Math.abs(row[j]);
  }
  return largest;
}
