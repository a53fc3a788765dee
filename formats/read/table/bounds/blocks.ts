/** Empty rows and columns cut a sheet into blocks. The table is one, and those that continue it. */
import { show } from "../../../../text/quote.ts";
import type { GivenRoles } from "../given_roles.ts";
import type { Assumption } from "../reading.ts";
import { range, sample, type Sheet } from "../view.ts";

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
  readonly assumptions: Assumption[] = [];

  constructor(
    readonly given: GivenRoles,
    readonly rent: string | undefined,
    readonly hasBeds: boolean,
  ) {}

  /** A guess that is not sure comes with the way to correct it. */
  assume(text: string, isSure: boolean): void {
    if (this.assumptions.some((earlier) => earlier.text === text)) return;
    this.assumptions.push(isSure ? { text, isSure } : { text, setting: "role", isSure });
  }

  setAside(sheet: Sheet, rows: number[], reason = ""): void {
    if (rows.length === 0) return;
    const first = `${sheet.rowName(rows[0])} (${show(sheet.firstLabel(rows[0]))})`;
    const last = rows.length > 1 ? ` to ${sheet.rowName(rows.at(-1)!)}` : "";
    const mayBePerson = (row: number) =>
      sheet.filled(row).filter((column) => sheet.isNumber(row, column)).length > 1;
    const isSure = reason !== "" || !sample(rows).some(mayBePerson);
    const advice = isSure ? "" : " If a row there belongs to the table, say what it is.";
    this.assume(`Set aside ${first}${last}${reason}.${advice}`, isSure);
  }
}

export function withoutEmptyRows(sheet: Sheet): Sheet {
  return sheet.part(range(0, sheet.height).filter((row) => sheet.firstFilled(row) >= 0));
}
