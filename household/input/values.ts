/** Checks a household's names and its table of values. */
import { isList, isPlainRow, listOf, MAX_SIZE, type ValueRow, wrongType } from "../../core/mod.ts";
import { type Place, placeAt } from "../../text/fault.ts";
import type { Household } from "../types.ts";
import * as faults from "./faults.ts";
import { defaultNames, Names, Register } from "./names.ts";
import { entriesAt, isByName, isRecord, keysByName } from "./records.ts";
import { type OnFault, reporting } from "./report.ts";
import { plainSparseRow, readRow } from "./row.ts";

export const MAX_PEOPLE = 200_000;
const MAX_VALUES = MAX_SIZE * MAX_SIZE;
const VALUES: Place = { name: "values", path: ["values"] };

export function tooManyPeople(): Error {
  return faults.tooManyPeople(MAX_PEOPLE);
}

/** Where values may be left out, the table is never laid out in full, and may be far larger. */
export function checkTableSize(
  people: number,
  rooms: number,
  allowsGaps = false,
  noun = "room",
): void {
  if (people > MAX_PEOPLE) throw tooManyPeople();
  if (allowsGaps && rooms > MAX_PEOPLE) throw faults.countOfNames(rooms, "rooms", MAX_PEOPLE);
  if (allowsGaps || fitsInTable(people, rooms)) return;
  throw faults.tableTooLarge(people, rooms, noun, [MAX_SIZE, MAX_VALUES]);
}

export function fitsInTable(people: number, rooms: number): boolean {
  return rooms <= MAX_SIZE && people * rooms <= MAX_VALUES;
}

export interface Table {
  people: Names;
  rooms: Names;
  values: ValueRow[];
}

/** Whether a value that is left out is "never". */
export function checkMissing(missing: unknown): boolean {
  if (missing === undefined || missing === null) return false;
  if (missing === "never") return true;
  throw faults.unknownChoice(missing, "missing", ["never"]);
}

/** A fault in the table's shape is thrown. One in a name, a row or a cell is reported. */
export function readValues(
  household: Pick<Household, "values" | "people" | "rooms" | "missing" | "unplaced">,
  report: OnFault,
  columns: "room" | "item" = "room",
): Table {
  const { values } = household;
  if (values === undefined) throw faults.noValues();
  if (!isList(values) && !isRecord(values)) {
    throw wrongType(values, placeAt('"values"', "values"), "give a row of values for each person");
  }
  const personKeys = isByName(values) ? Object.keys(values) : undefined;
  const count = personKeys?.length ?? (values as ArrayLike<unknown>).length;
  if (count === 0) throw faults.noPeople();
  const allowsGaps = checkMissing(household.missing);
  checkTableSize(count, isList(values) ? widthOf(values[0]) : 1, allowsGaps, columns);

  const people = readNames(household.people ?? personKeys, count, "person", report);
  const keys = personKeys && keysByName(values, people, VALUES, report);
  const keyOf = (person: number) => keys ? keys[person] ?? people.list[person] : person;
  const rows = keys
    ? entriesAt(values, keys)
    : listOf(count, (at) => (values as ArrayLike<unknown>)[at]);
  if (rows.length !== people.list.length) {
    throw faults.namesAndRows(people.list.length, rows.length);
  }

  const roomNames = household.rooms ?? roomKeys(rows);
  const mostRooms = allowsGaps ? MAX_PEOPLE : MAX_SIZE;
  const hasTooMany = !allowsGaps && columns === "room" && Array.isArray(roomNames) &&
    roomNames.length > MAX_SIZE;
  if (hasTooMany) throw faults.tooManyRooms(roomNames.length, MAX_SIZE);
  const rooms = readNames(roomNames, widthOf(rows[0]), columns, report, mostRooms);
  checkTableSize(rows.length, rooms.list.length, allowsGaps, columns);
  const rules = { rooms, allowsGaps, mayTakeNone: household.unplaced === true, report };
  const read = (row: unknown, person: number) => {
    if (isPlainRow(row) && row.length === rooms.list.length) return row;
    const listed = allowsGaps && plainSparseRow(row, rooms);
    if (listed) return listed;
    const owner = { name: people.list[person], path: ["values", keyOf(person)] };
    return reporting(report, () => readRow(row, owner, rules)) ?? [];
  };
  return { people, rooms, values: rows.map(read) };
}

function widthOf(row: unknown): number {
  return isList(row) ? row.length : 1;
}

function roomKeys(rows: unknown[]): string[] | undefined {
  if (!isByName(rows[0])) return undefined;
  const rooms = new Register();
  for (const row of rows.filter(isRecord)) rooms.enterAll(Object.keys(row));
  return rooms.names;
}

export function readNames(
  given: unknown,
  count: number,
  kind: Names["kind"],
  report: OnFault,
  most: number = kind === "person" ? MAX_PEOPLE : MAX_SIZE,
): Names {
  const key = kind === "person" ? "people" : `${kind}s`;
  if (given !== undefined && !Array.isArray(given)) {
    throw wrongType(given, placeAt(`"${key}"`, key), "give a list of names");
  }
  const length = given?.length ?? count;
  if (length === 0 || length > most) throw faults.countOfNames(length, key, most);
  if (!given) return defaultNames(kind, length);
  const list = Array.from(given, (name, at) => {
    if (typeof name === "number" || (typeof name === "string" && name.trim())) return `${name}`;
    report(faults.notAName(name, key, at));
    return `${key}[${at}]`;
  });
  const names = new Names(list, kind);
  for (const [first, second] of names.clashes()) {
    report(faults.sameName(list[second], key, first, second));
  }
  return names;
}
