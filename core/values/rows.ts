/** One person's values. Somebody who can take few of many rooms has a list of just those. */
import { indices, listOf, lowerBound } from "../lists.ts";
import type { Amount } from "../types.ts";

/** The value of a room that a person cannot take. */
export const NEVER = -Infinity;

/** A row is held as a list if there are so many rooms in all, and so many for each that is listed. */
const MIN_ROOMS = 64;
const ROOMS_PER_LISTED = 8;

/** The rooms that a person can take, with their values. All other rooms are "never". */
export class SparseRow {
  constructor(
    /** How many rooms there are in all. */
    readonly length: number,
    /** Ascending. */
    readonly rooms: number[],
    readonly amounts: Amount[],
  ) {}
}

export type ValueRow = ArrayLike<Amount> | SparseRow;

/** Of so many rooms, the most that a short list holds. It is −1 if they are too few to have one. */
export function longestSparseRow(length: number): number {
  return length >= MIN_ROOMS ? Math.floor(length / ROOMS_PER_LISTED) : -1;
}

/** Up to this length, an insertion sort is the fastest. */
const FEW = 32;

/** The row in which just these rooms can be taken, in any order. It takes the two lists over. */
export function rowListing(length: number, rooms: number[], amounts: Amount[]): ValueRow {
  if (rooms.length > longestSparseRow(length)) return scatter(length, rooms, amounts);
  if (rooms.length > FEW) {
    const order = indices(rooms.length).sort((a, b) => rooms[a] - rooms[b]);
    return new SparseRow(length, order.map((at) => rooms[at]), order.map((at) => amounts[at]));
  }
  for (let next = 1; next < rooms.length; next++) {
    const room = rooms[next];
    const amount = amounts[next];
    let at = next;
    for (; at > 0 && rooms[at - 1] > room; at--) {
      rooms[at] = rooms[at - 1];
      amounts[at] = amounts[at - 1];
    }
    rooms[at] = room;
    amounts[at] = amount;
  }
  return new SparseRow(length, rooms, amounts);
}

function scatter(length: number, rooms: number[], amounts: Amount[]): Amount[] {
  const row = listOf<Amount>(length, () => NEVER);
  rooms.forEach((room, at) => row[room] = amounts[at]);
  return row;
}

/** A value for every room. */
export function wholeRow(row: ValueRow): ArrayLike<Amount> {
  return row instanceof SparseRow ? scatter(row.length, row.rooms, row.amounts) : row;
}

/** The amounts that the row holds. Some may be `NEVER`. `roomAt` tells the room of each. */
export function amountsIn(row: ValueRow): ArrayLike<Amount> {
  return row instanceof SparseRow ? row.amounts : row;
}

export function roomAt(row: ValueRow, place: number): number {
  return row instanceof SparseRow ? row.rooms[place] : place;
}

export function valueIn(row: ValueRow, room: number): Amount {
  if (!(row instanceof SparseRow)) return row[room];
  const at = lowerBound(row.rooms, room);
  return row.rooms[at] === room ? row.amounts[at] : NEVER;
}

/** The rooms that the person can take, each with its value. */
export function entriesIn(row: ValueRow): [room: number, value: Amount][] {
  const amounts = amountsIn(row);
  const entries: [number, Amount][] = [];
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] !== NEVER) entries.push([roomAt(row, at), amounts[at]]);
  }
  return entries;
}

/** Changes the value of each room that the person can take. */
export function mapRow(row: ValueRow, change: (value: Amount) => Amount): ValueRow {
  const amounts = amountsIn(row);
  const changed = listOf(
    amounts.length,
    (at) => amounts[at] === NEVER ? NEVER : change(amounts[at]),
  );
  return row instanceof SparseRow ? new SparseRow(row.length, row.rooms, changed) : changed;
}

/** The same values with the rooms in another order. `ranks` is the inverse of `order`. */
export function reorderRow(row: ValueRow, order: number[], ranks: number[]): ValueRow {
  if (!(row instanceof SparseRow)) return order.map((room) => row[room]);
  return rowListing(row.length, row.rooms.map((room) => ranks[room]), [...row.amounts]);
}
