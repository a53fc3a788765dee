/** Checks one person's values. */
import {
  type Amount,
  isList,
  longestSparseRow,
  MAX_MAGNITUDE,
  NEVER,
  notANumber,
  rowListing,
  SparseRow,
  type ValueRow,
  wrongType,
} from "../../core/mod.ts";
import type { Place } from "../../text/fault.ts";
import { printable } from "../../text/quote.ts";
import { checkAmount, saysNever } from "./amounts.ts";
import * as faults from "./faults.ts";
import type { Names } from "./names.ts";
import { entriesAt, isByName, keysByName, keysPresent } from "./records.ts";
import { type OnFault, reporting } from "./report.ts";

/** What holds for all the rows of a table. */
export interface RowRules {
  rooms: Names;
  /** Whether a value that is left out is "never". */
  allowsGaps: boolean;
  /** Whether all of a row may be "never". */
  mayTakeNone: boolean;
  report: OnFault;
}

/** Some or all of a row's cells. Without `rooms`, there is one for each room. */
interface Cells {
  cells: ArrayLike<unknown>;
  rooms?: number[];
  /** By cell: the key that it stood under, in a row by name. */
  keys?: (string | undefined)[];
}

/** `owner` has the person's name, and the path of their row. */
export function readRow(given: unknown, owner: Place, rules: RowRules): ValueRow {
  const row = cellsOf(given, owner, rules);
  const { cells } = row;
  const { length } = rules.rooms.list;
  const { count, places } = checkCells(row, owner, rules);
  if (count === 0 && !rules.mayTakeNone) rules.report(faults.noRoomFor(owner.name, owner.path));
  if (!row.rooms && count === length) return cells as ArrayLike<Amount>;
  if (places.length < count) return withNevers(cells, rules);
  const rooms = places.map((at) => row.rooms?.[at] ?? at);
  return rowListing(length, rooms, places.map((at) => cells[at] as Amount));
}

/** The quick way for a row by name that has only numbers. Any other row is left to `readRow`. */
export function plainSparseRow(given: unknown, names: Names): ValueRow | undefined {
  if (!isByName(given) || given instanceof SparseRow) return undefined;
  const keys = Object.keys(given);
  const rooms = new Array<number>(keys.length);
  const amounts = new Array<number>(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const amount = given[keys[at]];
    const room = names.indexOf(keys[at]);
    const isPlain = typeof amount === "number" && Math.abs(amount) <= MAX_MAGNITUDE;
    // Keys that are spelt as in the list are all known, and no two of them mean the same.
    if (!isPlain || room < 0 || names.list[room] !== keys[at]) return undefined;
    rooms[at] = room;
    amounts[at] = amount;
  }
  return keys.length > 0 ? rowListing(names.list.length, rooms, amounts) : undefined;
}

function cellsOf(given: unknown, owner: Place, { rooms, allowsGaps, report }: RowRules): Cells {
  if (given instanceof SparseRow) return { cells: given.amounts, rooms: given.rooms };
  const whole = {
    name: `${printable(owner.name)}'s values`,
    path: owner.path,
    people: [owner.name],
  };
  if (isByName(given) && allowsGaps) {
    const { keys, places } = keysPresent(given, rooms, whole, report);
    return { cells: entriesAt(given, keys), rooms: places, keys };
  }
  if (isByName(given)) {
    const keys = keysByName(given, rooms, whole, report);
    return { cells: entriesAt(given, keys), keys };
  }
  if (!isList(given)) throw wrongType(given, whole, `give a value for each ${rooms.kind}`);
  if (given.length === rooms.list.length) return { cells: given };
  throw faults.rowLength(owner.name, owner.path, given.length, rooms);
}

/** The cells that are not "never". Of a full row, `places` lists only as many as a short list has. */
interface Accepted {
  count: number;
  places: number[];
}

function checkCells(row: Cells, owner: Place, rules: RowRules): Accepted {
  const { cells } = row;
  const mostListed = row.rooms ? cells.length : longestSparseRow(cells.length);
  const takesNever = rules.rooms.kind === "room";
  const places: number[] = [];
  let count = 0;
  for (let at = 0; at < cells.length; at++) {
    const value = cells[at];
    if (typeof value !== "number" || !(Math.abs(value) <= MAX_MAGNITUDE)) {
      // Nearly all of a large table may be this one word.
      if ((value === "never" && takesNever) || isRefusal(value, rules)) continue;
      checkCell(row, at, owner, rules);
    }
    if (count < mostListed) places.push(at);
    count++;
  }
  return { count, places };
}

function checkCell({ cells, rooms, keys }: Cells, at: number, owner: Place, rules: RowRules): void {
  const room = rooms?.[at] ?? at;
  const name = rules.rooms.list[room];
  const place = {
    name: `${printable(owner.name)}'s value for ${printable(name)}`,
    path: [...owner.path, keys ? keys[at] ?? name : room],
    people: [owner.name],
    rooms: [name],
  };
  reporting(rules.report, () => checkValue(cells[at], place, rules.rooms.kind));
}

function isRefusal(value: unknown, { rooms, allowsGaps }: RowRules): boolean {
  if (rooms.kind !== "room") return false;
  return saysNever(value) ||
    (allowsGaps && (value === undefined || value === null || value === ""));
}

function withNevers(cells: ArrayLike<unknown>, rules: RowRules): Amount[] {
  const row: Amount[] = new Array(cells.length);
  for (let room = 0; room < cells.length; room++) {
    const value = cells[room];
    row[room] = typeof value !== "number" && isRefusal(value, rules) ? NEVER : value as Amount;
  }
  return row;
}

function checkValue(value: unknown, place: Place, kind: string): void {
  if (value === undefined || value === null) {
    throw kind === "room" ? faults.gap(place) : faults.missingValue(place, kind);
  }
  const isWord = value === NEVER || (typeof value === "string" && !/\d/.test(value));
  if (isWord) throw notANumber(value, place, faults.adviceFor(kind));
  checkAmount(value, place);
}
