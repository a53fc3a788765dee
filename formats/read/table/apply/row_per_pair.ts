/** A table with a row for each pair of a person and a room. */
import { nameKey } from "../../../../household/input/names.ts";
import { checkTableSize, missingValue } from "../../../../household/input/values.ts";
import { printable } from "../../../../text/quote.ts";
import type { ReadOptions } from "../../options.ts";
import { type Column, type Layout, noteSetAside } from "../guess/survey.ts";
import {
  BEDS,
  BOOKKEEPING,
  BUDGET,
  PERSON,
  ROOM,
  says,
  SUMMARY,
  VALUE,
  WEIGHT,
} from "../headings.ts";
import { type Entries, givesBudget } from "./row_per_person.ts";
import { range } from "../view.ts";

export interface LongColumns {
  person: Column;
  room: Column;
  value: Column;
}

/** Recognises the long format by its headings, or by two columns of words that both repeat. */
export function findLongColumns({ sheet, rows, columns }: Layout): LongColumns | undefined {
  const titled = (pattern: RegExp) => columns.find(({ heading }) => says(pattern, heading));
  const [person, room, value] = [PERSON, ROOM, VALUE].map(titled);
  if (person && room && value) return { person, room, value };

  const rest = columns.filter(({ heading, content, index }) =>
    content !== "stamps" && !says(BOOKKEEPING, heading) && ![BUDGET, BEDS, WEIGHT].some((pattern) =>
      says(pattern, heading)
    ) &&
    !(columns.length > 3 && index === 0 && heading === "" && content === "numbers")
  );
  const repeats = ({ index }: Column) =>
    new Set(rows.map((row) => sheet.text(row, index))).size <= rows.length / 2;
  const keys = rest.filter((c) => c === person || c === room || c.content === "words");
  if (rest.length !== 3 || keys.length !== 2 || !keys.every(repeats)) return undefined;
  if (keys[0] === room || keys[1] === person) keys.reverse();
  return { person: keys[0], room: keys[1], value: rest.find((column) => !keys.includes(column))! };
}

export function readLong(layout: Layout, found: LongColumns, options: ReadOptions): Entries {
  const { sheet, columns } = layout;
  const { value } = found;
  const [person, room] = options.transpose
    ? [found.room, found.person]
    : [found.person, found.room];
  if (!says(PERSON, found.person.heading) && !says(ROOM, found.room.heading)) {
    options.note(
      `Read ${
        sheet.columnName(person.index)
      } as the people. If those are the rooms, transpose the table.`,
      "transpose",
    );
  }
  const [budget, beds, weight] = [BUDGET, BEDS, WEIGHT].map((pattern) =>
    columns.find(({ heading }) => says(pattern, heading))
  );
  const used = [person, room, value, budget, beds, weight];
  noteSetAside(layout, columns.filter((column) => !used.includes(column)), options.note);

  const people = new Register();
  const rooms = new Register();
  const rowsOf: Map<number, number>[] = [];
  // By person or room: the first row that gives it.
  const [budgetRows, bedRows, weightRows] = range(0, 3).map(() => new Map<number, number>());
  for (const row of layout.rows) {
    const [name, roomName] = [person, room].map(({ index }) => sheet.label(row, index));
    const isSubheading = [person, room].every(({ index, heading }) =>
      ["", heading].includes(sheet.label(row, index))
    ) &&
      !sheet.isNumber(row, value.index);
    if (isSubheading || says(SUMMARY, roomName || name)) {
      options.note(`Set aside ${sheet.rowName(row)}, a ${isSubheading ? "heading" : "total"}.`);
      continue;
    }
    if (!name || !roomName) {
      throw new RangeError(
        `There is no ${name ? "room" : "person"} in ${sheet.rowName(row)}: add one`,
      );
    }
    const i = people.enter(name);
    const j = rooms.enter(roomName);
    checkTableSize(i + 1, j + 1);
    const twice = (what: string, earlier: number) =>
      new RangeError(
        `${printable(what)} is given in both ${sheet.rowName(earlier)} and ` +
          `${sheet.rowName(row)}: keep one`,
      );
    if ((rowsOf[i] ??= new Map()).has(j)) {
      throw twice(`${name}'s value for ${roomName}`, rowsOf[i].get(j)!);
    }
    rowsOf[i].set(j, row);
    const keep = (
      column: Column | undefined,
      firstRows: Map<number, number>,
      key: number,
      what: string,
    ) => {
      if (!column || sheet.isEmpty(row, column.index)) {
        return;
      }
      const earlier = firstRows.get(key) ?? row;
      if (sheet.text(earlier, column.index) !== sheet.text(row, column.index)) {
        throw twice(
          what,
          earlier,
        );
      }
      firstRows.set(key, earlier);
    };
    if (givesBudget(sheet, row, budget)) {
      keep(budget, budgetRows, i, `${name}'s budget`);
    }
    keep(weight, weightRows, i, `${name}'s weight`);
    keep(beds, bedRows, j, `The number of beds in ${roomName}`);
  }

  const valueOf = (i: number, j: number) =>
    printable(`${people.names[i]}'s value for ${rooms.names[j]}`);
  const budgetOf = [...budgetRows.keys()];
  return {
    people: people.names,
    rooms: rooms.names,
    budgetOf,
    beds: Array.from(bedRows, ([j, row]) => [rooms.names[j], sheet.at(row, beds!.index)]),
    weights: Array.from(weightRows, ([i, row]) => [people.names[i], sheet.at(row, weight!.index)]),
    grid: sheet.grid,
    takesNever: true,
    rows: rowsOf.map((rowOf, i) =>
      Int32Array.from(rooms.names, (_, j) => {
        if (!rowOf.has(j)) throw missingValue(valueOf(i, j));
        return sheet.at(rowOf.get(j)!, value.index);
      })
    ),
    extras: Int32Array.from(budgetRows.values(), (row) => sheet.at(row, budget!.index)),
    place: (i, j) =>
      i < rowsOf.length
        ? `${valueOf(i, j)} (${sheet.rowName(rowsOf[i].get(j)!)})`
        : `${printable(people.names[budgetOf[j]])}'s budget`,
  };
}

/** Numbers names in the order in which they first appear. */
class Register {
  readonly names: string[] = [];
  readonly #indexOf = new Map<string, number>();

  enter(name: string): number {
    const key = nameKey(name);
    if (!this.#indexOf.has(key)) this.#indexOf.set(key, this.names.push(name) - 1);
    return this.#indexOf.get(key)!;
  }
}
