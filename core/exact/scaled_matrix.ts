/** Exact values, as whole numbers over one common denominator. */
import { isFlat, sizeOf } from "../input.ts";
import type { ExactEconomy } from "../types.ts";
import { bitLength, lcm, lowestTerms, type Rational } from "./rational.ts";
import { readAmount } from "./read.ts";

const MAX_EXACT_SIZE = 2000;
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
  return readShortDecimals(rows) ?? readFractions(rows);
}

/** Reads values such as whole cents without making a BigInt. Gives up on anything else. */
function readShortDecimals(rows: ArrayLike<unknown>[]): ScaledMatrix | undefined {
  const n = rows.length, cells = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const cell = rows[i][j];
      cells[i * n + j] = typeof cell === "number" ? cell : shortDecimal(cell);
    }
  }
  // A path has under n edges, and n paths are summed, but no distance exceeds a few values.
  const limit = 2 ** 53 / (32 * n);
  let unit = 1;
  for (let at = 0; at < cells.length; at++) {
    while (Math.round(cells[at] * unit) / unit !== cells[at]) {
      if ((unit *= 10) > 10 ** MAX_QUICK_DECIMALS) return undefined;
    }
  }
  // Decimals of at most 15 digits are told apart by floats, so this is the decimal as written.
  for (let at = 0; at < cells.length; at++) {
    if (!(Math.abs(cells[at] = Math.round(cells[at] * unit)) <= limit)) return undefined;
  }
  return new ScaledMatrix(n, BigInt(unit), cells);
}

function shortDecimal(cell: unknown): number {
  if (typeof cell === "bigint") return Number(cell);
  return typeof cell === "string" && cell.length <= 15 && /^-?\d+(?:\.\d+)?$/.test(cell)
    ? Number(cell)
    : NaN;
}

function readFractions(rows: ArrayLike<unknown>[]): ScaledMatrix {
  const n = rows.length;
  const maxDigits = Math.min(MAX_DENOMINATOR_DIGITS, Math.floor(MAX_TOTAL_DIGITS / (n * n)));
  let common = 1n;
  const fractions = rows.map((row, i) =>
    Array.from(row, (cell, j) => {
      let value = readAmount(cell, () => `values[${i}][${j}]`);
      if (common % value.denominator === 0n) return value;
      value = lowestTerms(value.numerator, value.denominator);
      common = lcm(common, value.denominator);
      if (bitLength(common) * Math.log10(2) <= maxDigits) return value;
      throw new RangeError(
        `Cannot work exactly: by values[${i}][${j}] the common denominator has more than ` +
          `${maxDigits} digits; round the values, or use fewer different denominators`,
      );
    })
  );
  const scaled = fractions.map((row) => row.map((a) => a.numerator * (common / a.denominator)));
  return new ScaledMatrix(n, common, scaled);
}
