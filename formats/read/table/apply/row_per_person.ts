/** A table with a row for each person and a column for each room. */
import { Names } from "../../../../household/input/names.ts";
import { checkTableSize, NEVER_ADVICE } from "../../../../household/input/values.ts";
import { printable, show } from "../../../../text/quote.ts";
import { counted, listNames } from "../../../../text/words.ts";
import type { Cells } from "../../amounts/cells.ts";
import type { ReadOptions } from "../../options.ts";
import { counts } from "../bounds/find_table.ts";
import type { Column, Layout } from "../guess/survey.ts";
import { NO_LIMIT, says } from "../headings.ts";
import { assignRoles } from "../guess/rules.ts";
import type { Sheet } from "../view.ts";

/** Who is who in a table, before its amounts are read. `extras` holds the budgets. */
export interface Entries extends Cells {
  people: string[];
  rooms: string[];
  /** The person whose budget each extra is. */
  budgetOf: number[];
  /** The cells that give beds and weights, by the name of the room or the person. */
  beds: [name: string, at: number][];
  weights: [name: string, at: number][];
}

export function givesBudget(sheet: Sheet, row: number, budget: Column | undefined): boolean {
  return budget !== undefined && !sheet.isEmpty(row, budget.index) &&
    !says(NO_LIMIT, sheet.text(row, budget.index));
}

export function readWide(layout: Layout, options: ReadOptions): Entries {
  const { sheet } = layout;
  const { names, rooms: columns, budget, weight, rows, bedsRow } = assignRoles(layout, options);
  checkTableSize(rows.length, columns.length);
  if (sheet.grid.flaws.size > 0) {
    for (const row of rows) {
      for (const { index } of names) {
        sheet.grid.checkFlaw(sheet.at(row, index), () => `The name in ${sheet.rowName(row)}`);
      }
    }
    for (const { index } of layout.hasHeader ? columns : []) {
      sheet.grid.checkFlaw(sheet.at(0, index), () => `The heading of ${sheet.columnName(index)}`);
    }
  }
  const people = nameAll(
    names.length > 0 &&
      rows.map((row) => names.map(({ index }) => sheet.label(row, index)).join(" ").trim()),
    rows.map((row) => sheet.rowName(row)),
    "person",
  );
  const whose = (i: number) => `${printable(people[i])}'s`;

  // The header, or else most rows, say how many values there should be.
  const lengths = rows.map((row) =>
    columns.findLastIndex(({ index }) => !sheet.isEmpty(row, index)) + 1
  );
  const needed = layout.hasHeader
    ? columns.findLastIndex(({ heading }) => heading !== "") + 1
    : lengths.toSorted((a, b) => a - b)[lengths.length >> 1];
  const odd = lengths.findIndex((length) => length !== needed);
  if (odd >= 0) {
    const empty = columns.slice(0, needed).filter(({ index }) => sheet.isEmpty(rows[odd], index));
    const given = columns.filter(({ index }) => !sheet.isEmpty(rows[odd], index)).length;
    const lacking = listNames(
      empty.map(({ heading, index }) => heading || sheet.columnName(index)),
    );
    const beyond = sheet.columnName(columns[Math.max(0, lengths[odd] - 1)].index);
    throw new RangeError(
      `${whose(odd)} row (${sheet.rowName(rows[odd])}) ` +
        (lengths[odd] < needed
          ? `has ${
            counted(given, "value")
          } and needs ${needed}. It has nothing for ${lacking}: ${NEVER_ADVICE}`
          : `has ${
            given > needed
              ? `${counted(given, "value")} and needs ${needed}`
              : `a value in ${beyond}, beyond the last room`
          }: ` +
            `name every room in the header, and put numbers such as "1,200" in quotation marks`),
    );
  }
  if (needed === 0) throw new RangeError("The file has no rooms: add a column of values for each");

  const rooms = nameAll(
    layout.hasHeader && columns.map(({ heading }) => heading),
    columns.map(({ index }) => sheet.columnName(index)),
    "room",
  );
  const budgetOf = [...rows.keys()].filter((i) => givesBudget(sheet, rows[i], budget));
  return {
    people,
    rooms,
    budgetOf,
    beds: bedsRow === undefined
      ? []
      : rooms.map((room, j) => [room, sheet.at(bedsRow, columns[j].index)]),
    weights: weight ? people.map((person, i) => [person, sheet.at(rows[i], weight.index)]) : [],
    grid: sheet.grid,
    takesNever: true,
    rows: rows.map((row) => {
      const cells = new Int32Array(columns.length);
      for (let j = 0; j < cells.length; j++) cells[j] = sheet.at(row, columns[j].index);
      return cells;
    }),
    extras: Int32Array.from(budgetOf, (i) => sheet.at(rows[i], budget!.index)),
    place: (i, j) =>
      i < rows.length
        ? `${whose(i)} value for ${printable(rooms[j])} (${sheet.rowName(rows[i])})`
        : `${whose(budgetOf[j])} budget (${sheet.rowName(rows[budgetOf[j]])})`,
  };
}

/** Checks the names that the file gives, or numbers the people or rooms. */
function nameAll(given: string[] | false, places: string[], kind: "person" | "room"): string[] {
  // A count from 0 is a program's index, and nobody's name.
  if (!given || counts(given, 0)) {
    return places.map((_, at) => `${kind === "person" ? "Person" : "Room"} ${at + 1}`);
  }
  const unnamed = given.indexOf("");
  if (unnamed >= 0) throw new RangeError(`The ${kind} in ${places[unnamed]} has no name: add one`);
  const clash = new Names(given, kind).firstClash();
  if (!clash) return given;
  throw new RangeError(
    `${show(given[clash[1]])} is named in both ${places[clash[0]]} and ${places[clash[1]]}: ` +
      `remove one, or give each ${kind} a different name`,
  );
}
