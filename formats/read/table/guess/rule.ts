/** A guess is a small rule that proposes roles. The first proposal for a row or column stands. */
import type { Axis, Guess, Part } from "../reading.ts";
import type { Column, Layout } from "./survey.ts";

export interface Proposal
  extends Guess, Pick<Part, "axis" | "index" | "role" | "name" | "isGiven"> {}

/** What the rules before have left. */
export interface Known extends Layout {
  /** The columns that hold people's names. */
  names: Column[];
  /** The columns and rows that are rooms and people unless a later rule objects. */
  rooms: Column[];
  people: number[];
  /** Those that some row or column has been given. */
  roles: Set<Part["role"]>;
  hasBedsRow: boolean;
  /** Whether a room may hold several people, so that there may be more people than rooms. */
  hasBeds: boolean;
  rent: number | undefined;
}

export type Rule = (known: Known) => Proposal[];

export const sure = (reason: string): Guess => ({ reason, isSure: true });
export const unsure = (reason: string): Guess => ({ reason, isSure: false });

export function propose(
  axis: Axis,
  indices: number[],
  role: Part["role"],
  guess: Guess,
): Proposal[] {
  return indices.map((index) => ({ axis, index, role, ...guess }));
}

export function forColumns(columns: Column[], role: Part["role"], guess: Guess): Proposal[] {
  return propose("column", columns.map(({ index }) => index), role, guess);
}

/** A row's name, or else its first cell. */
export function labelOf({ sheet, names }: Pick<Known, "sheet" | "names">, row: number): string {
  return (names.length > 0 && sheet.label(row, names[0].index)) || sheet.firstLabel(row);
}

/** The first of these has the role, unless another has it already. */
export function onlyOne(first: Proposal[], isTaken: boolean): Proposal[] {
  const repeats = first.slice(isTaken ? 0 : 1).map((proposal): Proposal => ({
    ...proposal,
    role: "ignore",
    ...unsure("another is of the same kind"),
  }));
  return isTaken ? repeats : [...first.slice(0, 1), ...repeats];
}
