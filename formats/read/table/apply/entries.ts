import type { Place } from "../../../../text/fault.ts";
import { printable, show } from "../../../../text/quote.ts";
import type { Cells } from "../../amounts/evidence.ts";
import * as faults from "../../faults.ts";
import { NO_LIMIT, says } from "../headings.ts";
import { type CountRole, type Part, type Role, withRole } from "../reading.ts";
import type { Sheet } from "../view.ts";

/** Who is who in a table, before its amounts are read. `extras` holds the budgets, and then the market values. */
export interface Entries extends Cells {
  people: string[];
  rooms: string[];
  /** Where gaps are allowed, a row has only the cells that are given. These are their rooms. */
  listed?: number[][];
  /** The person whose budget each of the first extras is, and the item of each of the others. */
  budgetOf: number[];
  marketOf: number[];
  beds: NamedCells;
  /** The cells that give a count for each person. */
  countsOf(role: CountRole): NamedCells;
}

/** Cells, by the name of their room or person. */
export type NamedCells = [name: string, at: number][];

/** An empty cell, or a word such as "none", gives no budget and no market value. */
export function givesAmount(sheet: Sheet, row: number, part: Part | undefined): boolean {
  if (part === undefined || sheet.isEmpty(row, part.index)) return false;
  return !says(NO_LIMIT, sheet.text(row, part.index));
}

/** The one part that has the role, if any has. */
export function onlyPart(parts: Part[], role: Role): Part | undefined {
  const [first, second] = withRole(parts, role);
  if (!second) return first;
  const what = role.endsWith("s") ? role : `${role}s`;
  const headings = `${show(first.heading)} and ${show(second.heading)}`;
  throw faults.twoColumns(what, first.place, second.place, headings);
}

/** What the table is a table of. */
export interface Wanted {
  kind: "room" | "item";
  allowsGaps: boolean;
}

/** `cell` says where it stands in the sheet, such as " (row 3)". */
export function placeOfBudget(person: string, cell = ""): Place {
  return {
    name: `${printable(person)}'s budget${cell}`,
    path: ["budgets", person],
    people: [person],
  };
}

export function placeOfMarketValue(item: string, cell = ""): Place {
  return {
    name: `The market value of ${printable(item)}${cell}`,
    path: ["market", item],
    rooms: [item],
  };
}
