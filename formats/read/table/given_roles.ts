/** What the user says that columns and rows are. It outranks every guess. */
import { nameKey } from "../../../household/input/names.ts";
import { plainText } from "../cells/markup.ts";
import * as faults from "../faults.ts";
import { bracketed } from "./headings.ts";
import { type Role, ROLES } from "./reading.ts";
import { range, type Sheet } from "./view.ts";

export type RoleEntry = [heading: string, role: Role];

/** So many first rows may hold headings. */
const HEADING_ROWS = 100;

const IN_AN_ESTATE = new Map([["heir", "person"], ["item", "room"], ["thing", "room"], [
  "share",
  "weight",
]]);

/** From `HEADING=ROLE`. `where` says where that was written. */
export function readRole(entry: string, where: string): RoleEntry {
  const equals = entry.lastIndexOf("=");
  const word = entry.slice(equals + 1).trim().toLowerCase();
  const role = ROLES.find((known) => known === (IN_AN_ESTATE.get(word) ?? word));
  if (equals > 0 && role) return [entry.slice(0, equals), role];
  throw faults.badRole(entry, where, ROLES);
}

export class GivenRoles {
  readonly #roleOf = new Map<string, Role>();

  constructor(readonly entries: RoleEntry[] = []) {
    for (const [heading, role] of entries) {
      const earlier = this.#roleOf.get(nameKey(heading));
      if (earlier && earlier !== role) {
        throw faults.twoRoles(heading, earlier, role);
      }
      this.#roleOf.set(nameKey(heading), role);
    }
  }

  get isEmpty(): boolean {
    return this.#roleOf.size === 0;
  }

  /** A row or column answers to its heading and to its place, such as "column 5". */
  of(heading: string, place = ""): Role | undefined {
    if (this.isEmpty) return undefined;
    return keysOf(heading, place).map((key) => this.#roleOf.get(key)).find(Boolean);
  }

  /** Whether the user says that it belongs to the table. */
  keeps(heading: string, place = ""): boolean {
    return (this.of(heading, place) ?? "ignore") !== "ignore";
  }

  keepsRow(sheet: Sheet, row: number): boolean {
    return !this.isEmpty && this.keeps(sheet.firstLabel(row), sheet.rowName(row));
  }

  /** Throws for a heading that is nowhere in the sheet. `headings` are those of its table. */
  checkFound(whole: Sheet, headings: string[]): void {
    if (this.isEmpty) return;
    const columns = range(0, whole.width);
    const known = new Set([
      ...headings.flatMap((heading) => keysOf(heading)),
      ...range(0, whole.height).flatMap((row) => keysOf(whole.firstLabel(row), whole.rowName(row))),
      ...columns.flatMap((column) => keysOf(topLabel(whole, column), whole.columnName(column))),
    ]);
    const missing = this.entries.find(([heading]) => !known.has(nameKey(heading)));
    if (!missing) return;
    throw faults.unknownHeading(missing[0], [...new Set(headings.filter(Boolean))]);
  }
}

function keysOf(heading: string, place = ""): string[] {
  return [heading, plainText(heading), bracketed(heading) ?? "", place].filter(Boolean).map(
    nameKey,
  );
}

function topLabel(sheet: Sheet, column: number): string {
  const rows = range(0, Math.min(sheet.height, HEADING_ROWS));
  const top = rows.find((row) => !sheet.isEmpty(row, column));
  return top === undefined ? "" : sheet.label(top, column);
}
