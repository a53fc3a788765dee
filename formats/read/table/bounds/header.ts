/** Finds the row in which the table starts, and joins a header of two rows. */
import {
  BOOKKEEPING,
  BUDGET,
  LIKELY_BUDGET,
  PERSON,
  RENT,
  says,
  saysAny,
  SUMMARY,
  WEIGHT,
} from "../headings.ts";
import { isRowIndex, range, type Sheet } from "../view.ts";

export const MAX_TITLE_ROWS = 100;

export interface Header {
  start: number;
  /** There if the headings are not simply those in the row `start`. */
  headings?: string[];
  /** The row above, if it went into them. */
  upper?: number;
}

interface Body {
  firstRow: number;
  valueColumns: number[];
}

export function findHeader(sheet: Sheet, body: Body): Header {
  const lastRow = Math.min(body.firstRow, MAX_TITLE_ROWS);
  const start =
    range(0, lastRow).find((row) =>
      lacksCorner(sheet, row, body) || spansValues(sheet, row, body)
    ) ?? lastRow;
  if (start < lastRow && lacksCorner(sheet, start, body)) {
    return { start, headings: ["", ...labelsOf(sheet, start)] };
  }
  return twoRowHeader(sheet, start, body) ?? twoRowHeader(sheet, start - 1, body, true) ??
    { start };
}

function labelsOf(sheet: Sheet, row: number): string[] {
  return range(0, sheet.width).map((column) => sheet.label(row, column));
}

function isKnown(label: string): boolean {
  return saysAny([PERSON, BUDGET, LIKELY_BUDGET, WEIGHT, SUMMARY, BOOKKEEPING], label);
}

/** Anything above the first such row is a title. */
function spansValues(sheet: Sheet, row: number, { valueColumns }: Body): boolean {
  // An index in the first column has no heading.
  const columns = valueColumns.length > 1 ? valueColumns.filter((at) => at > 0) : valueColumns;
  const spanned = columns.filter((column) => !sheet.isEmpty(row, column)).length;
  return 3 * spanned >= 2 * columns.length && !says(RENT, sheet.label(row, 0));
}

/** R leaves out the heading of the first column, so that all the others stand one to the left. */
function lacksCorner(sheet: Sheet, row: number, { firstRow }: Body): boolean {
  const cells = sheet.filled(row);
  const isOneShort = cells.length === sheet.width - 1 && cells.at(-1) === cells.length - 1;
  if (!isOneShort || cells.length < 2 || row + 1 !== firstRow) return false;
  if (cells.some((column) => sheet.isNumber(row, column))) return false;
  const startsWithNumber = sheet.isNumber(firstRow, 0);
  if (says(PERSON, sheet.label(row, 0))) return startsWithNumber;
  return !startsWithNumber || isRowIndex(sheet, firstRow);
}

/** With `mayBeTitle`, the upper row does not span the values, and counts only if it adds something. */
function twoRowHeader(
  sheet: Sheet,
  upper: number,
  body: Body,
  mayBeTitle = false,
): Header | undefined {
  if (upper < 0 || upper + 2 >= sheet.height || sheet.filled(upper).length < 2) return undefined;
  if (sheet.filled(upper).some((column) => sheet.isNumber(upper, column))) return undefined;
  const top = labelsOf(sheet, upper);
  const low = labelsOf(sheet, upper + 1);
  const name = sheet.firstFilled(Math.min(body.firstRow + 1, sheet.height - 1));
  const rooms = body.valueColumns.filter((column) => column !== name && !isKnown(top[column]));
  const namesEachRoom = (labels: string[]) =>
    new Set(rooms.map((column) => labels[column])).add("").size > rooms.length;

  const lowSaysName = says(PERSON, low[name]);
  const lowIsNobody = low[name] === "" || low[name] === top[name] ||
    (lowSaysName && !says(RENT, top[name]));
  const lowIsFull = rooms.every((column) => low[column] !== "");
  // A complete upper row is the header, and what stands beneath it is units or remarks.
  if (!lowIsNobody || !lowIsFull || namesEachRoom(top)) return undefined;
  const lowIsEnough = lowSaysName && namesEachRoom(low) && !top.some(isKnown);
  if (mayBeTitle && lowIsEnough) return undefined;

  const groupOf = (column: number) =>
    top.findLast((label, at) => label && at <= column && at >= rooms[0]) ?? "";
  const needsGroups = !namesEachRoom(low);
  const headings = low.map((label, column) => {
    if (isKnown(top[column]) || !label) return top[column];
    return needsGroups && rooms.includes(column) ? `${groupOf(column)} ${label}`.trim() : label;
  });
  return { start: upper + 1, upper, headings };
}
