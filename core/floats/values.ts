/** Everybody's values as one table of floats, in whole steps such as cents where that is exact. */
import { startsWithNumber } from "../input.ts";
import { inWholeSteps } from "../numbers/whole.ts";
import type { Amount } from "../types.ts";

const MAX_STEPS = 1e9;

export interface FloatValues {
  people: number;
  rooms: number;
  /** By person and room. Only the differences within a row may be relied on. −∞ is "never". */
  cells: Float64Array;
  /** There if every cell is a whole number, and so small that the solver's sums are exact. */
  steps: number | undefined;
  hasNever: boolean;
}

/** `read` converts the amounts that are no numbers. With NaN for any, the table is not whole. */
export function readFloatValues(
  given: ArrayLike<Amount>[],
  read: (amount: Amount) => number,
  cells: Float64Array = new Float64Array(given.length * given[0].length),
): FloatValues {
  const people = given.length;
  const rooms = given[0].length;
  const survey = new Survey();
  for (let person = 0; person < people; person++) {
    const start = person * rooms;
    copyRow(given[person], read, cells, start);
    survey.add(cells, start, start + rooms);
  }
  const { hasNever, largest, steps } = survey;

  // No distance exceeds a few values, unless edges are missing. One for each person is summed.
  const longestPath = hasNever ? Math.min(people, rooms) : 1;
  const terms = 32 * Math.max(people, 16) * longestPath;
  const isWhole = steps <= MAX_STEPS && largest * steps * terms <= 2 ** 53;
  if (isWhole && steps > 1) scaleToWhole(cells, people * rooms, steps);
  return { people, rooms, cells, steps: isWhole ? steps : undefined, hasNever };
}

function copyRow(
  row: ArrayLike<Amount>,
  read: (amount: Amount) => number,
  cells: Float64Array,
  start: number,
): void {
  if (row instanceof Float64Array) return cells.set(row, start);
  const copied = startsWithNumber(row) ? copyNumbers(row, cells, start) : 0;
  for (let room = copied; room < row.length; room++) cells[start + room] = floatOf(row[room], read);
}

/**
 * Stops at the first amount that is no number, and returns how many it copied. `cells.set` is far
 * slower than this loop if the engine has boxed the row's numbers.
 */
function copyNumbers(row: unknown[], cells: Float64Array, start: number): number {
  for (let room = 0; room < row.length; room++) {
    const value = row[room];
    if (typeof value !== "number") return room;
    cells[start + room] = value;
  }
  return row.length;
}

function floatOf(amount: Amount, read: (amount: Amount) => number): number {
  return typeof amount === "number" ? amount : read(amount);
}

/** What is found out about each row right after it is copied, while it is still in the cache. */
class Survey {
  /** The least power of ten that makes them all whole, or more than MAX_STEPS. */
  steps = 1;
  largest = Number.MIN_VALUE;
  hasNever = false;

  add(cells: Float64Array, start: number, end: number): void {
    this.#addSizes(cells, start, end);
    this.#addSteps(cells, start, end);
  }

  #addSteps(cells: Float64Array, start: number, end: number): void {
    let at = start;
    while (this.steps <= MAX_STEPS) {
      at = firstFraction(cells, at, end, this.steps);
      if (at === end) return;
      this.steps *= 10;
    }
  }

  #addSizes(cells: Float64Array, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const size = Math.abs(cells[at]);
      if (size > this.largest) {
        if (cells[at] === -Infinity) this.hasNever = true;
        else this.largest = size;
      }
    }
  }
}

/** The first cell that is no whole number of steps, or `end`. */
function firstFraction(cells: Float64Array, start: number, end: number, steps: number): number {
  for (let at = start; at < end; at++) {
    const value = cells[at];
    if (value !== Math.floor(value) && Number.isNaN(inWholeSteps(value, steps))) return at;
  }
  return end;
}

function scaleToWhole(cells: Float64Array, count: number, steps: number): void {
  for (let at = 0; at < count; at++) cells[at] = Math.floor(cells[at] * steps + 0.5);
}

/** The person's greatest value. */
export function topValue({ cells, rooms }: FloatValues, person: number): number {
  let top = -Infinity;
  for (let at = person * rooms; at < (person + 1) * rooms; at++) {
    if (cells[at] > top) top = cells[at];
  }
  return top;
}
