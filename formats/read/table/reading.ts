/** How a sheet is read. It is plain data. Guesses and the user make it, and the rest follows it. */
import type { Note } from "../../../household/types.ts";
import { isDoubt } from "../notes.ts";
import { except } from "./view.ts";

/** What a user may say that a column or a row is. */
export const ROLES = [
  "person",
  "room",
  "budget",
  "weight",
  "heads",
  "nights",
  "beds",
  "market",
  "ignore",
] as const;
export type Role = typeof ROLES[number];

/** The roles of a column with a count for each person. */
export const COUNT_ROLES = ["weight", "heads", "nights"] as const;
export type CountRole = typeof COUNT_ROLES[number];

/** Of the table with its people down the side. In a turned table, a column is a row of the file. */
export type Axis = "row" | "column";

export interface Guess {
  /** In everyday words, to follow "because". */
  reason: string;
  isSure: boolean;
}

/** One row or column. */
export interface Part extends Guess {
  axis: Axis;
  index: number;
  /** A column's heading, or a row's first cell. It may be empty. */
  heading: string;
  /** Where it stands in the file, such as "column 5". */
  place: string;
  /** Only a table with a row for each pair has a column of values. */
  role: Role | "value";
  /** The room's name, if that is not the heading. */
  name?: string;
  /** There if the user said so. */
  isGiven?: true;
}

export interface Reading {
  /** A row for each person, or for each pair of a person and a room. */
  shape: "people" | "pairs";
  /** Whether the rooms stand down the side of the file. */
  isTurned: boolean;
  hasHeader: boolean;
  columns: Part[];
  /** The rows below the header. Each is a person, or a pair, unless `specialRows` says otherwise. */
  rows: number[];
  specialRows: Part[];
  /** What was assumed, and concerns no single row or column. */
  assumptions: Note[];
}

export function isSure({ columns, specialRows, assumptions }: Reading): boolean {
  return [...columns, ...specialRows].every((guess) => guess.isSure) && !assumptions.some(isDoubt);
}

export function withRole(parts: Part[], role: Part["role"]): Part[] {
  return parts.filter((part) => part.role === role);
}

/** The rows that are people, or pairs. */
export function bodyRows({ rows, specialRows }: Pick<Reading, "rows" | "specialRows">): number[] {
  const others = specialRows.filter(({ role }) => role !== "person");
  return except(rows, others.map(({ index }) => index));
}
