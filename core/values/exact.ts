/** Everybody's values exactly as written: whole numbers over one common denominator. */
import { entryOf } from "../../text/fault.ts";
import * as faults from "../faults.ts";
import { listOf } from "../lists.ts";
import { abs, bitLength, lcm, lowestTerms, type Rational } from "../numbers/rational.ts";
import { EXACT, readAmount } from "../numbers/read.ts";
import type { Amount } from "../types.ts";
import { type FloatValues, readFloatValues } from "./floats.ts";

const MAX_DENOMINATOR_DIGITS = 3000;
/** The numerators may take about a gigabyte. */
const MAX_TOTAL_DIGITS = 2e9;
/** Numerators are cut to this many bits, so that they fit the float solver. */
const FLOAT_BITS = 900;

/** Numerators by room or by node. There is none for "never", or for a missing edge. */
export type Row = (bigint | undefined)[];

export interface ExactValues {
  denominator: bigint;
  row(person: number): Row;
  value(person: number, room: number): Rational;
  /** The numerators as floats, less their lowest `cutBits` bits. They are exact if it has `steps`. */
  floats: FloatValues;
  cutBits: bigint;
}

/** It checks the amounts as it reads them. −∞ is "never". */
export function readExactValues(given: ArrayLike<Amount>[]): ExactValues {
  const floats = readFloatValues(given, shortDecimal);
  return floats.steps === undefined ? readFractions(given) : wholeValues(floats, floats.steps);
}

/** The float that stands for this amount and for no other short decimal, or NaN. */
function shortDecimal(amount: Amount): number {
  if (typeof amount === "bigint") return Number(amount);
  const isShort = typeof amount === "string" && amount.length <= 15;
  return isShort && /^-?\d+(?:\.\d+)?$/.test(amount) ? Number(amount) : NaN;
}

/** Small whole numbers stay in floats, and become BigInts only when they are asked for. */
function wholeValues(floats: FloatValues, steps: number): ExactValues {
  const { cells, rooms } = floats;
  const denominator = BigInt(steps);
  const numerator = (person: number, room: number) => {
    const cell = cells[person * rooms + room];
    return cell === -Infinity ? undefined : BigInt(cell);
  };
  return {
    denominator,
    row: (person) => listOf(rooms, (room) => numerator(person, room)),
    value: (person, room) => fractionOf(numerator(person, room), denominator),
    floats,
    cutBits: 0n,
  };
}

function fractionOf(numerator: bigint | undefined, denominator: bigint): Rational {
  return numerator === undefined ? EXACT.minusInfinity : { numerator, denominator };
}

function readFractions(given: ArrayLike<Amount>[]): ExactValues {
  const cellCount = given.length * given[0].length;
  const maxDigits = Math.min(MAX_DENOMINATOR_DIGITS, Math.floor(MAX_TOTAL_DIGITS / cellCount));
  let denominator = 1n;
  const readCell = (amount: Amount, person: number, room: number) => {
    if (amount === -Infinity) return undefined;
    const place = () => entryOf("values", person, room);
    const written = readAmount(amount, place);
    if (denominator % written.denominator === 0n) return written;
    const reduced = lowestTerms(written.numerator, written.denominator);
    denominator = lcm(denominator, reduced.denominator);
    if (bitLength(denominator) * Math.log10(2) <= maxDigits) return reduced;
    const remedy = "round the values, or use fewer different denominators";
    throw faults.tooFineForExact(place(), maxDigits, remedy);
  };
  const fractions = given.map((row, person) =>
    listOf(row.length, (room) => readCell(row[room], person, room))
  );
  const rows = fractions.map((row) =>
    row.map((value) => value && value.numerator * (denominator / value.denominator))
  );
  return {
    denominator,
    row: (person) => rows[person],
    value: (person, room) => fractionOf(rows[person][room], denominator),
    ...approximate(rows),
  };
}

function approximate(rows: Row[]): Pick<ExactValues, "floats" | "cutBits"> {
  const people = rows.length;
  const rooms = rows[0].length;
  let largest = 0n;
  for (const row of rows) {
    for (const cell of row) {
      if (cell !== undefined && abs(cell) > largest) largest = abs(cell);
    }
  }
  const cutBits = BigInt(Math.max(0, bitLength(largest) - FLOAT_BITS));
  const cells = new Float64Array(people * rooms);
  rows.forEach((row, person) => {
    row.forEach((cell, room) => {
      cells[person * rooms + room] = cell === undefined ? -Infinity : Number(cell >> cutBits);
    });
  });
  const hasNever = cells.includes(-Infinity);
  return { floats: { kind: "table", people, rooms, cells, steps: undefined, hasNever }, cutBits };
}
