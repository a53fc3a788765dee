/** Empty rows and columns cut a sheet into blocks. The table is one, and those that continue it. */
import type { Note } from "../../../../../household/types.ts";
import { show } from "../../../../../text/quote.ts";
import * as notes from "../../../notes.ts";
import type { GivenRoles } from "../../given_roles.ts";
import { sample, type Sheet } from "../../view.ts";
import type { Profile } from "../profile.ts";

/** Sheets with more blocks than this are spaced out for the eye, and are not several tables. */
export const MAX_BLOCKS = 200;

/** Cuts a list of rows or columns wherever `isApart` holds of two neighbours. */
export function cutUp(
  items: number[],
  isApart: (before: number, after: number) => boolean,
): number[][] {
  const blocks: number[][] = [];
  items.forEach((item, at) => {
    if (at === 0 || isApart(items[at - 1], item)) blocks.push([]);
    blocks.at(-1)!.push(item);
  });
  return blocks;
}

/** Whether anything visible lies between two lines or columns of the file. */
export function hasGap(
  before: number,
  after: number,
  isHidden: (at: number) => boolean | undefined,
): boolean {
  let at = before + 1;
  while (at < after && isHidden(at)) at++;
  return at < after;
}

/** What the search for the table goes by, and what it has assumed so far. */
export class Search {
  readonly assumptions: Note[] = [];

  constructor(
    readonly given: GivenRoles,
    readonly rent: string | undefined,
    readonly hasBeds: boolean,
    readonly profile: Profile,
  ) {}

  assume(note: Note): void {
    if (!this.assumptions.some(({ text }) => text === note.text)) this.assumptions.push(note);
  }

  setAside(sheet: Sheet, rows: number[]): void {
    if (rows.length === 0) return;
    const mayBePerson = (row: number) =>
      sheet.filled(row).filter((column) => sheet.isNumber(row, column)).length > 1;
    const what = nameOfRows(sheet, rows);
    this.assume(
      sample(rows).some(mayBePerson) ? notes.rowsThatMayBelong(what) : notes.setAside(what),
    );
  }
}

export function nameOfRows(sheet: Sheet, rows: number[]): string {
  const first = `${sheet.rowName(rows[0])} (${show(sheet.firstLabel(rows[0]))})`;
  return rows.length > 1 ? `${first} to ${sheet.rowName(rows.at(-1)!)}` : first;
}

export function withoutEmptyRows(sheet: Sheet): Sheet {
  return sheet.without(sheet.emptyRows());
}
