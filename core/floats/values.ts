/** Everybody's values as one table of floats, in whole steps such as cents where that is exact. */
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
    survey.copyRow(given[person], read, cells, person * rooms);
  }
  const { hasNever, largest, steps } = survey;

  // No distance exceeds a few values, unless edges are missing. One for each person is summed.
  const longestPath = hasNever ? Math.min(people, rooms) : 1;
  const terms = 32 * Math.max(people, 16) * longestPath;
  const isWhole = steps <= MAX_STEPS && largest * steps * terms <= 2 ** 53;
  if (isWhole && steps > 1) scaleToWhole(cells, people * rooms, steps);
  return { people, rooms, cells, steps: isWhole ? steps : undefined, hasNever };
}

/** What is found out about the cells while they are copied, which saves a pass over them. */
class Survey {
  /** The least power of ten that makes them all whole, or more than MAX_STEPS. */
  steps = 1;
  largest = Number.MIN_VALUE;
  hasNever = false;

  copyRow(
    row: ArrayLike<Amount>,
    read: (amount: Amount) => number,
    cells: Float64Array,
    start: number,
  ): void {
    let { steps, largest } = this;
    for (let room = 0; room < row.length; room++) {
      const given = row[room];
      const value = typeof given === "number" ? given : read(given);
      cells[start + room] = value;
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
