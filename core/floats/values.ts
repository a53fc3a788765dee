/** Everybody's values as one table of floats, in whole steps such as cents where that is exact. */
import { isPlainRow } from "../input.ts";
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
    const row = given[person];
    const start = person * rooms;
    if (row instanceof Float64Array) cells.set(row, start);
    else if (isPlainRow(row)) copyNumbers(row, cells, start);
    else for (let room = 0; room < rooms; room++) cells[start + room] = floatOf(row[room], read);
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

/** `cells.set` is far slower than this loop if the engine has boxed the row's numbers. */
function copyNumbers(row: number[], cells: Float64Array, start: number): void {
  for (let room = 0; room < row.length; room++) cells[start + room] = row[room];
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
    let { steps, largest } = this;
    for (let at = start; at < end; at++) {
      const value = cells[at];
      if (Math.abs(value) > largest) {
        if (value === -Infinity) this.hasNever = true;
        else largest = Math.abs(value);
      }
      if (steps > MAX_STEPS || value === Math.floor(value)) continue;
      while (steps <= MAX_STEPS && Number.isNaN(inWholeSteps(value, steps))) steps *= 10;
    }
    this.steps = steps;
    this.largest = largest;
  }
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
