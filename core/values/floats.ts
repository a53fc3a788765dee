/** Everybody's values as one table of floats, in whole steps such as cents where that is exact. */
import { startsWithNumber } from "../input.ts";
import { toFloat } from "../numbers/read.ts";
import { inWholeSteps } from "../numbers/whole.ts";
import type { Amount } from "../types.ts";
import { amountsIn, NEVER, roomAt, type ValueRow, wholeRow } from "./rows.ts";

const MAX_STEPS = 1e9;

export type FloatValues = FloatTable | FloatLists;

interface Cells {
  people: number;
  rooms: number;
  /** By person and room. Only the differences within a row may be relied on. −∞ is "never". */
  cells: Float64Array;
  /** There if every cell is a whole number, and so small that the solver's sums are exact. */
  steps: number | undefined;
  hasNever: boolean;
  /** There if the beds were given. */
  totals?: Totals;
}

export interface FloatTable extends Cells {
  /** The cells of a borrowed table are those of a leased workspace, and last as long as the lease. */
  kind: "table" | "borrowed";
}

/** It has cells for just the rooms that each person can take. */
export interface FloatLists extends Cells {
  kind: "lists";
  /** By person: where their cells begin. One more entry marks the end. */
  starts: Int32Array;
  /** By cell. It ascends within each person's cells. */
  roomAt: Int32Array;
}

export function areLists(values: FloatValues): values is FloatLists {
  return values.kind === "lists";
}

export function countPairs(given: ValueRow[]): number {
  return given.reduce((all, row) => all + amountsIn(row).length, 0);
}

export function readFloatLists(given: ValueRow[]): FloatLists {
  const starts = new Int32Array(given.length + 1);
  const cells = new Float64Array(countPairs(given));
  const rooms = new Int32Array(cells.length);
  let count = 0;
  given.forEach((row, person) => {
    const amounts = amountsIn(row);
    for (let at = 0; at < amounts.length; at++) {
      if (amounts[at] === NEVER) continue;
      rooms[count] = roomAt(row, at);
      cells[count] = floatOf(amounts[at], toFloat);
      count++;
    }
    starts[person + 1] = count;
  });
  const survey = new Survey();
  survey.hasNever = true;
  survey.add(cells, 0, count);
  return {
    kind: "lists",
    ...inSteps(given, cells.subarray(0, count), survey),
    starts,
    roomAt: rooms.subarray(0, count),
  };
}

/** `read` converts the amounts that are no numbers. With NaN for any, the table is not whole. */
export function readFloatValues(
  given: ValueRow[],
  read: (amount: Amount) => number,
  { beds, cells = new Float64Array(given.length * given[0].length) }: {
    beds?: number[];
    cells?: Float64Array;
  } = {},
): FloatTable {
  const rooms = given[0].length;
  const survey = new Survey();
  const sharedBeds = beds?.some((count) => count > 1) ? beds : undefined;
  for (let person = 0; person < given.length; person++) {
    const start = person * rooms;
    const areNumbers = copyRow(wholeRow(given[person]), read, cells, start);
    survey.hasText ||= !areNumbers;
    survey.add(cells, start, start + rooms, sharedBeds);
  }
  const values: FloatTable = { kind: "table", ...inSteps(given, cells, survey) };
  if (beds) values.totals = survey;
  return values;
}

/** Scales the cells to whole steps, if the solver's sums are then exact. */
function inSteps(given: ValueRow[], cells: Float64Array, survey: Survey): Cells {
  const people = given.length;
  const rooms = given[0].length;
  const { hasNever, lowest, highest, steps } = survey;
  const largest = Math.max(-lowest, highest, Number.MIN_VALUE);
  // No distance exceeds a few values, unless edges are missing. One for each person is summed.
  const longestPath = hasNever ? Math.min(people, rooms) : 1;
  const terms = 32 * Math.max(people, 16) * longestPath;
  const isWhole = steps <= MAX_STEPS && largest * steps * terms <= 2 ** 53;
  if (isWhole && steps > 1) scaleToWhole(cells, Math.min(cells.length, people * rooms), steps);
  return { people, rooms, cells, steps: isWhole ? steps : undefined, hasNever, totals: undefined };
}

/** Returns whether all the amounts were numbers. */
function copyRow(
  row: ArrayLike<Amount>,
  read: (amount: Amount) => number,
  cells: Float64Array,
  start: number,
): boolean {
  if (row instanceof Float64Array) {
    cells.set(row, start);
    return true;
  }
  const copied = startsWithNumber(row) ? copyNumbers(row, cells, start) : 0;
  for (let room = copied; room < row.length; room++) cells[start + room] = floatOf(row[room], read);
  return copied === row.length;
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
class Survey implements Totals {
  /** The least power of ten that makes them all whole, or more than MAX_STEPS. */
  steps = 1;
  /** Both leave "never" out. */
  lowest = Infinity;
  highest = -Infinity;
  hasNever = false;
  hasText = false;
  /** By row, with each value counted once for each bed. */
  readonly sums: number[] = [];

  add(cells: Float64Array, start: number, end: number, beds?: number[]): void {
    let { lowest, highest } = this;
    let sum = 0;
    let areWhole = true;
    for (let at = start; at < end; at++) {
      const value = cells[at];
      if (value < lowest) {
        if (value === -Infinity) {
          this.hasNever = true;
          continue;
        }
        lowest = value;
      }
      if (value > highest) highest = value;
      if (value !== Math.floor(value)) areWhole = false;
      sum += value;
    }
    this.lowest = lowest;
    this.highest = highest;
    this.sums.push(beds ? sumOverBeds(cells, start, beds) : sum);
    if (!areWhole) this.#addSteps(cells, start, end);
  }

  #addSteps(cells: Float64Array, start: number, end: number): void {
    let at = start;
    while (this.steps <= MAX_STEPS) {
      at = firstFraction(cells, at, end, this.steps);
      if (at === end) return;
      this.steps *= 10;
    }
  }
}

function sumOverBeds(cells: Float64Array, start: number, beds: number[]): number {
  let sum = 0;
  for (let room = 0; room < beds.length; room++) {
    const value = cells[start + room];
    if (value > -Infinity) sum += beds[room] * value;
  }
  return sum;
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

/** The place in `cells` where the person's values begin. */
export function startOf(values: FloatValues, person: number): number {
  return areLists(values) ? values.starts[person] : person * values.rooms;
}

/** The place in `cells` of the person's value for a room, or −1 if their list lacks it. */
export function cellOf(values: FloatValues, person: number, room: number): number {
  return areLists(values) ? cellInList(values, person, room) : person * values.rooms + room;
}

function cellInList({ starts, roomAt }: FloatLists, person: number, room: number): number {
  for (let cell = starts[person]; cell < starts[person + 1]; cell++) {
    if (roomAt[cell] === room) return cell;
  }
  return -1;
}

/** The room of a cell, in the row that begins at `start`. */
export function roomOfCell(values: FloatValues, start: number, cell: number): number {
  return areLists(values) ? values.roomAt[cell] : cell - start;
}

/** The person's greatest value. */
export function topValue(values: FloatValues, person: number): number {
  const { cells } = values;
  const end = startOf(values, person + 1);
  let top = -Infinity;
  for (let at = startOf(values, person); at < end; at++) {
    if (cells[at] > top) top = cells[at];
  }
  return top;
}

/** Copies some cells of the row that begins at `row` to the one that begins at `start`. */
export function copyColumns(
  cells: Float64Array,
  row: number,
  columns: number[],
  target: Float64Array,
  start: number,
): void {
  for (let at = 0; at < columns.length; at++) target[start + at] = cells[row + columns[at]];
}

/** What the values add up to, in money. */
export interface Totals {
  /** By person: over all the beds that they can take. */
  sums: number[];
  /** The least value that is not "never". */
  lowest: number;
  hasNever: boolean;
  /** Whether any value is written as a string or a BigInt. */
  hasText: boolean;
}
