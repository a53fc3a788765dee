/** The roles that the user gave, as the first proposals, and the record of all that stand. */
import { show } from "../../../../text/quote.ts";
import * as faults from "../../faults.ts";
import type { Nouns } from "../../notes.ts";
import type { GivenRoles } from "../given_roles.ts";
import { bracketed } from "../headings.ts";
import type { Axis, Part, Reading, Role } from "../reading.ts";
import { labelOf, type Proposal } from "./rule.ts";
import type { Column, Layout } from "./survey.ts";

function proposal(axis: Axis, index: number, role: Role): Proposal {
  return { axis, index, role, reason: "you said so", isSure: true, isGiven: true };
}

/** The roles that may be given, and what they are called. */
interface Allowed {
  roles: Record<Axis, Role[]>;
  nouns: Nouns;
}

function checkAllowed(role: Role, what: string, roles: Role[], nouns: Nouns): void {
  if (roles.includes(role)) return;
  const wordFor = (one: Role) => one === "person" || one === "room" ? nouns[one] : one;
  throw faults.roleNotAllowed(what, wordFor(role), roles.map(wordFor));
}

function named(heading: string, place: string): string {
  return heading ? `${place} (${show(heading)})` : place;
}

export function givenColumns(
  layout: Layout,
  given: GivenRoles,
  { roles, nouns }: Allowed,
): Proposal[] {
  const { sheet, columns } = layout;
  return columns.flatMap(({ index, heading, content }) => {
    const place = sheet.columnName(index);
    const role = given.of(heading, place);
    // The corner of a turned table has told which way round it is, and heads no room.
    const isTurnedCorner = sheet.isTransposed && role === "room" && content === "words";
    if (!role || isTurnedCorner) return [];
    checkAllowed(role, named(heading, place), roles.column, nouns);
    const name = role === "room" ? bracketed(heading) : undefined;
    return [{ ...proposal("column", index, role), ...name && { name } }];
  });
}

/** A row answers to its first cell, and to its name if a time or a number stands before that. */
export function givenRows(
  layout: Layout,
  given: GivenRoles,
  { roles, nouns }: Allowed,
): Proposal[] {
  const { sheet, rows, columns } = layout;
  if (given.isEmpty) return [];
  const names = columns.filter(({ content }) => content === "words");
  return rows.flatMap((row) => {
    const label = labelOf({ sheet, names }, row);
    const place = sheet.rowName(row);
    const role = given.of(label, place) ?? given.of(sheet.firstLabel(row));
    if (!role) return [];
    checkAllowed(role, named(label, place), roles.row, nouns);
    return [proposal("row", row, role)];
  });
}

export class Verdicts {
  readonly rows: Map<number, Proposal> = new Map();
  readonly columns: Map<number, Proposal> = new Map();

  constructor(readonly layout: Layout) {}

  add(proposals: Proposal[]): void {
    for (const proposal of proposals) {
      const decided = proposal.axis === "row" ? this.rows : this.columns;
      if (!decided.has(proposal.index)) decided.set(proposal.index, proposal);
    }
  }

  /** Every column must have been decided. */
  asReading(shape: Reading["shape"], names: Column[]): Reading {
    const { sheet, hasHeader, rows } = this.layout;
    const columns = this.layout.columns.map(({ index, heading }): Part => ({
      ...this.columns.get(index)!,
      heading,
      place: sheet.columnName(index),
    }));
    const specialRows = [...this.rows.values()].sort((a, b) => a.index - b.index).map((row) => {
      const label = labelOf({ sheet, names }, row.index);
      const isNameless = sheet.isNumber(row.index, sheet.firstFilled(row.index)) &&
        label === sheet.firstLabel(row.index);
      return { ...row, heading: isNameless ? "" : label, place: sheet.rowName(row.index) };
    });
    const isTurned = sheet.isTransposed;
    return { shape, isTurned, hasHeader, columns, rows, specialRows, assumptions: [] };
  }
}
