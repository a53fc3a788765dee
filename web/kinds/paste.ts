/** Pasted cells go where they are pasted, as in a spreadsheet. */
import { readNumber } from "../../formats/read/amounts/number.ts";
import { NO_LIMIT, PERSON, says } from "../../formats/read/table/headings.ts";
import { saysNever } from "../../household/input/amounts.ts";
import { isNoLimit } from "../model/cells.ts";
import { checkPageSize, type Draft, isNamed } from "../model/draft.ts";
import type { LineField, List } from "../model/fields.ts";
import { cellId } from "../model/form.ts";
import { kindOf } from "./kinds.ts";

const isValue = (cell: string) => cell === "" || saysNever(cell) || readNumber(cell) !== undefined;

/** The last may be a budget. */
function areValues(row: string[]): boolean {
  return row.every((cell, at) => isValue(cell) || (at === row.length - 1 && isNoLimit(cell)));
}

/** Rows of cells. A comma separates them only before a space, or in a line that starts with a name. */
export function cellsIn(text: string): string[][] {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  const startsWithName = lines.every((line) => /^[^,]*\p{L}[^,]*,/u.test(line) && !isValue(line));
  const separator = ["\t", ";", ", "].find((mark) => text.includes(mark)) ??
    (startsWithName ? "," : ", ");
  return lines.map((line) => line.split(separator).map((cell) => cell.trim()));
}

/** The table's next column may have the budgets. It is meant if the rooms are named, and are enough. */
function reachesBudgets(draft: Draft, columns: number, people: number): boolean {
  const { tableFields, sparePlaces } = kindOf(draft);
  const areEnough = sparePlaces(draft) >= Math.max(0, people - draft.people.length);
  const isNext = columns === draft.rooms.length + 1 && tableFields.people[0] === "budget";
  return isNext && areEnough && draft.rooms.every(isNamed);
}

/** Where pasted cells go. Lines are given by their places, since some may have to be added first. */
export interface Pasting {
  /** How many lines each list must have at least. */
  sizes: Record<List, number>;
  fields: { list: List; at: number; field: LineField; text: string }[];
  /** `first` is the room of the first of the values. With a `name`, it is that person's whole row. */
  rows: { at: number; first: number; values: string[]; name?: string; budget?: string }[];
}

/**
 * From the cell with this id on: values across and down, people's rows with their names, or a list
 * of names, budgets, beds and so on. It gives nothing if the cells do not fit there.
 */
export function pastingOf(draft: Draft, id: string, rows: string[][]): Pasting | undefined {
  const [target, first, field] = id.split("-");
  const start = Number(first);
  if (target === "value" && rows.every(areValues)) return asRows(draft, start, Number(field), rows);

  const isPersonsRow = ([name, ...values]: string[]) =>
    !isValue(name) && !says(PERSON, name) && areValues(values);
  const takesPeople = target === "value" || id === cellId.line("people", start, "name");
  if (takesPeople && widthOf(rows) > 1 && rows.every(isPersonsRow)) {
    const pasting = asRows(draft, start, 0, rows.map((row) => row.slice(1)));
    return { ...pasting, rows: pasting.rows.map((row, at) => ({ ...row, name: rows[at][0] })) };
  }

  const isOneLine = widthOf(rows) === 1 || rows.length === 1;
  if (target === "value" || !isOneLine) return undefined;
  const list = target === "person" ? "people" : "rooms";
  return asList(draft, { list, start, field: field as LineField }, rows.flat());
}

function widthOf(rows: string[][]): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

function asRows(draft: Draft, start: number, first: number, rows: string[][]): Pasting {
  const people = start + rows.length;
  const columns = first + widthOf(rows);
  const rooms = reachesBudgets(draft, columns, people) ? draft.rooms.length : columns;
  checkPageSize(Math.max(people, rooms));
  return {
    sizes: { people, rooms },
    fields: [],
    rows: rows.map((row, at) => ({
      at: start + at,
      first,
      values: row.slice(0, rooms - first),
      budget: row[rooms - first],
    })),
  };
}

function asList(
  draft: Draft,
  { list, start, field }: { list: List; start: number; field: LineField },
  given: string[],
): Pasting | undefined {
  const areNames = field === "name";
  const hasHeading = !areNames && given.length > 1 && !isValue(given[0]) &&
    !says(NO_LIMIT, given[0]);
  const cells = hasHeading ? given.slice(1) : given;
  const size = start + cells.length;
  // Rooms may be numbered. A number among people's names is a value gone astray.
  if (areNames && list === "people" && cells.some((cell) => readNumber(cell))) return undefined;
  if (!areNames && size > draft[list].length) return undefined;
  checkPageSize(size);
  return {
    sizes: { people: 0, rooms: 0, [list]: size },
    fields: cells.map((text, at) => ({ list, at: start + at, field, text })),
    rows: [],
  };
}
