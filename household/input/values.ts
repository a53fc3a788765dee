/** Checks a household's names and its table of values. */
import {
  type Amount,
  checkNumber,
  isList,
  isPlainRow,
  listOf,
  MAX_MAGNITUDE,
  MAX_SIZE,
  readAmount,
  toFloat,
} from "../../core/mod.ts";
import { printable, show } from "../../text/quote.ts";
import { counted } from "../../text/words.ts";
import { defaultNames, nameKey, Names } from "./names.ts";
import type { Household } from "../types.ts";

export const MAX_PEOPLE = 200_000;
const MAX_VALUES = MAX_SIZE * MAX_SIZE;
/** The value of a room that a person cannot take. */
export const NEVER = -Infinity;
export const NEVER_ADVICE = `write a number, or "never" if they cannot take that room`;

export function saysNever(value: unknown): boolean {
  return value === NEVER ||
    (typeof value === "string" && /^\s*(?:never|x|no|cannot|[-−]inf(?:inity)?)\s*$/i.test(value));
}

export function tooManyPeople(): Error {
  return new RangeError(
    `There are more than ${MAX_PEOPLE} people, which is the limit: divide them in parts`,
  );
}

export function checkTableSize(people: number, rooms: number): void {
  if (people > MAX_PEOPLE) throw tooManyPeople();
  if (rooms <= MAX_SIZE && people * rooms <= MAX_VALUES) return;
  throw new RangeError(
    `There are ${counted(people, "person", "people")} and ${
      counted(rooms, "room")
    }. The limits are ` +
      `${MAX_SIZE} rooms and ${MAX_VALUES} values: divide them in parts`,
  );
}

export function checkAmount(amount: unknown, place: string): Amount {
  if (typeof amount !== "string" && typeof amount !== "bigint") return checkNumber(amount, place);
  readAmount(amount, () => place);
  if (Math.abs(toFloat(amount)) <= MAX_MAGNITUDE) return amount;
  throw new RangeError(`Cannot use ${show(amount)} as ${place}: stay within ±${MAX_MAGNITUDE}`);
}

/** Puts the entries of a record in the order of the names. */
export function byName(record: unknown, names: Names, place: string): unknown[] {
  const list: unknown[] = names.list.map(() => undefined);
  if (record === undefined || record === null) return list;
  if (!isRecord(record)) {
    throw new TypeError(
      `Cannot use ${show(record)} as ${place}: write { ${show(names.list[0])}: …, … }`,
    );
  }
  for (const [name, entry] of Object.entries(record)) {
    const index = names.find(name, `in ${place}`);
    if (list[index] !== undefined) {
      throw new RangeError(`${show(names.list[index])} is named twice in ${place}: keep one`);
    }
    list[index] = entry;
  }
  return list;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function readValues(
  household: Omit<Household, "rent">,
): { people: Names; rooms: Names; values: ArrayLike<Amount>[] } {
  const { values } = household;
  if (values === undefined) {
    throw new TypeError(`The household has no "values": add a row of them for each person`);
  }
  if (!isList(values) && !isRecord(values)) {
    throw new TypeError(
      `Cannot use ${show(values)} as "values": give a row of values for each person`,
    );
  }
  const personKeys = !Array.isArray(values) && isRecord(values) ? Object.keys(values) : undefined;
  const count = personKeys?.length ?? (values as ArrayLike<unknown>).length;
  if (count === 0) throw new RangeError(`"values" is empty: add a row for each person`);
  const firstRow = isList(values) ? values[0] : undefined;
  const width = isList(firstRow) ? firstRow.length : 1;
  checkTableSize(count, width);
  const people = readNames(household.people ?? personKeys, count, "person");
  const rows = personKeys
    ? byName(values, people, "values")
    : listOf(count, (i) => (values as ArrayLike<unknown>)[i]);
  if (rows.length !== people.list.length) {
    throw new RangeError(
      `There are ${counted(people.list.length, "name")} in "people" and ` +
        `${counted(rows.length, "row")} of values: give one row for each person`,
    );
  }
  const rooms = readNames(
    household.rooms ?? roomKeys(rows),
    isList(rows[0]) ? rows[0].length : 1,
    "room",
  );
  checkTableSize(rows.length, rooms.list.length);
  return { people, rooms, values: rows.map((row, i) => readRow(row, people.list[i], rooms)) };
}

function roomKeys(rows: unknown[]): string[] | undefined {
  if (Array.isArray(rows[0]) || !isRecord(rows[0])) return undefined;
  const spellings = new Map<string, string>();
  for (const room of rows.filter(isRecord).flatMap(Object.keys)) {
    if (!spellings.has(nameKey(room))) spellings.set(nameKey(room), room);
  }
  return [...spellings.values()];
}

function readNames(given: unknown, count: number, kind: "person" | "room"): Names {
  const key = kind === "person" ? "people" : "rooms";
  const most = kind === "person" ? MAX_PEOPLE : MAX_SIZE;
  if (given !== undefined && !Array.isArray(given)) {
    throw new TypeError(`Cannot use ${show(given)} as "${key}": give a list of names`);
  }
  const length = given?.length ?? count;
  if (length === 0 || length > most) {
    throw new RangeError(`There are ${length} ${key}: give from 1 to ${most}`);
  }
  if (!given) return defaultNames(kind, length);
  const list = Array.from(given, (name, at) => {
    if (typeof name === "number" || (typeof name === "string" && name.trim())) return `${name}`;
    throw new TypeError(`Cannot use ${show(name)} as ${key}[${at}]: give a name`);
  });
  const names = new Names(list, kind);
  const clash = names.firstClash();
  if (!clash) return names;
  throw new RangeError(
    `${show(list[clash[1]])} is the name of ${key} ${clash[0] + 1} and ${clash[1] + 1}: ` +
      `give each a different name`,
  );
}

function readRow(given: unknown, person: string, rooms: Names): ArrayLike<Amount> {
  const whose = () => `${printable(person)}'s`;
  const row = !Array.isArray(given) && isRecord(given)
    ? byName(given, rooms, `${whose()} values`)
    : given;
  if (!isList(row)) {
    throw new TypeError(`Cannot use ${show(row)} as ${whose()} values: give a value for each room`);
  }
  if (row.length !== rooms.list.length) {
    throw new RangeError(
      `${whose()} row has ${counted(row.length, "value")} and needs ${rooms.list.length}: ` +
        `give one for each room`,
    );
  }
  if (isPlainRow(row)) return row;
  let copy: unknown[] | undefined;
  for (let j = 0; j < row.length; j++) {
    const value = row[j];
    if (typeof value === "number" && Math.abs(value) <= MAX_MAGNITUDE) continue;
    if (saysNever(value)) {
      (copy ??= Array.from(row))[j] = NEVER;
      continue;
    }
    const place = `${whose()} value for ${printable(rooms.list[j])}`;
    if (value === undefined || value === null) throw missingValue(place);
    if (typeof value === "string" && !/\d/.test(value)) {
      throw new TypeError(`Cannot use ${show(value)} as ${place}: ${NEVER_ADVICE}`);
    }
    checkAmount(value, place);
  }
  return (copy ?? row) as ArrayLike<Amount>;
}

export function missingValue(place: string): Error {
  return new TypeError(`${place} is missing: ${NEVER_ADVICE}`);
}
