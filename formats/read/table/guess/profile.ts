/** All that differs between reading a household and reading an estate. */
import type { Note } from "../../../../household/types.ts";
import type { Nouns } from "../../notes.ts";
import type { Axis, Reading, Role } from "../reading.ts";
import type { Sheet } from "../view.ts";
import type { Direction } from "./direction.ts";
import type { Rule } from "./rule.ts";
import type { Hints, Layout } from "./survey.ts";

export interface Profile {
  /** What the library calls the columns of values. */
  columns: "room" | "item";
  nouns: Nouns;
  /** The amount that stands outside the table. Only a cell with the `hint` is tried against the `label`. */
  total: { name: "rent" | "cash"; hint: RegExp; label: RegExp };
  /** The roles that a user may give, in each shape of table. */
  roles: Record<Reading["shape"], Record<Axis, Role[]>>;
  /** By role: the headings that name a fact about a person or a room. */
  headings: Partial<Record<Role, RegExp[]>>;
  /** The roles that get a note even if their heading leaves no doubt. */
  toldRoles: Role[];
  /** Rows that belong to the table wherever they stand. The first label that matches decides. */
  looseRows: { label: RegExp; fewestNumbers: number }[];
  /** Whether an empty cell among the values is 0. If not, it is refused, or the user says what it is. */
  isEmptyZero: boolean;
  /** In order. The first that proposes a role for a row or a column decides it. */
  rules: Rule[];
  /** `upright` is the reading with people down the side. */
  direction(sheet: Sheet, upright: Reading, hints: Hints): Direction;
  /** What is worth a note about a finished reading. */
  doubts(layout: Layout, reading: Reading, hints: Hints): Note[];
}

/** Every heading that names a role. */
export function knownHeadings({ headings }: Profile): RegExp[] {
  return Object.values(headings).flat();
}
