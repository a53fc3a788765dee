/** Empty rows and columns cut a sheet into blocks. The table is one, and those that continue it. */
import { show } from "../../../../text/quote.ts";
import type { Note } from "../../../../text/remedy.ts";
import { range, type Sheet } from "../view.ts";

/** Sheets with more blocks than this are spaced out for the eye, and are not several tables. */
export const MAX_BLOCKS = 200;

/** Cuts a list of rows or columns wherever `isApart` holds of two neighbours. */
export function cutUp(
  items: number[],
  isApart: (before: number, after: number) => boolean,
): number[][] {
  const blocks: number[][] = [];
  items.forEach((item, k) =>
    k === 0 || isApart(items[k - 1], item) ? blocks.push([item]) : blocks.at(-1)!.push(item)
  );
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

export function noteRows(sheet: Sheet, rows: number[], note: Note, reason = ""): void {
  if (rows.length === 0) return;
  const [first] = rows;
  const label = show(sheet.label(first, sheet.firstFilled(first)));
  note(
    `Set aside ${sheet.rowName(first)} (${label})${
      rows.length > 1 ? ` to ${sheet.rowName(rows.at(-1)!)}` : ""
    }${reason}.`,
  );
}

export function withoutEmptyRows(sheet: Sheet): Sheet {
  return sheet.part(range(0, sheet.height).filter((row) => sheet.firstFilled(row) >= 0));
}
