/** Finds the row in which the table starts, and joins a header of two rows. */
import { PERSON, RENT, says } from "../../headings.ts";
import { isRowIndex, range, type Sheet } from "../../view.ts";

export const MAX_TITLE_ROWS = 100;

export interface Header {
  start: number;
  /** There if the headings are not simply those in the row `start`. */
  headings?: string[];
  /** The row above, if it went into them. */
  upper?: number;
}

export interface Body {
  firstRow: number;
  nameColumn: number;
  valueColumns: number[];
  /** Whether a heading is no room's name. */
  isKnown(label: string): boolean;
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

/** Two rows that may be one header. */
interface Stacked {
  isKnown: Body["isKnown"];
  upper: string[];
  lower: string[];
  nameColumn: number;
  roomColumns: number[];
}

/** With `mayBeTitle`, the upper row does not span the values, and counts only if it adds something. */
function twoRowHeader(
  sheet: Sheet,
  upperRow: number,
  body: Body,
  mayBeTitle = false,
): Header | undefined {
  const stacked = stackedRows(sheet, upperRow, body);
  if (!stacked || !lowerCompletesUpper(stacked)) return undefined;
  if (mayBeTitle && lowerIsEnough(stacked)) return undefined;
  return { start: upperRow + 1, upper: upperRow, headings: joinedHeadings(stacked) };
}

/** The upper row needs several words and no number, and somebody must stand beneath the two. */
function stackedRows(sheet: Sheet, upperRow: number, body: Body): Stacked | undefined {
  if (upperRow < 0 || upperRow + 2 >= sheet.height) return undefined;
  const cells = sheet.filled(upperRow);
  const hasNumber = cells.some((column) => sheet.isNumber(upperRow, column));
  if (cells.length < 2 || hasNumber) return undefined;

  const upper = labelsOf(sheet, upperRow);
  const lower = labelsOf(sheet, upperRow + 1);
  const somebodysRow = Math.min(body.firstRow + 1, sheet.height - 1);
  const nameColumn = sheet.firstFilled(somebodysRow);
  const roomColumns = body.valueColumns.filter((column) =>
    column !== nameColumn && !body.isKnown(upper[column])
  );
  return { isKnown: body.isKnown, upper, lower, nameColumn, roomColumns };
}

/** Whether every room has a label, and no two have the same. */
function tellsRoomsApart(labels: string[], roomColumns: number[]): boolean {
  const names = roomColumns.map((column) => labels[column]);
  return !names.includes("") && new Set(names).size === names.length;
}

function lowerCompletesUpper({ upper, lower, nameColumn, roomColumns }: Stacked): boolean {
  // A complete upper row is the header, and what stands beneath it is units or remarks.
  if (tellsRoomsApart(upper, roomColumns)) return false;
  const name = lower[nameColumn];
  const above = upper[nameColumn];
  const headsNames = says(PERSON, name) && !says(RENT, above);
  const isNobodysRow = name === "" || name === above || headsNames;
  return isNobodysRow && roomColumns.every((column) => lower[column] !== "");
}

function lowerIsEnough({ isKnown, upper, lower, nameColumn, roomColumns }: Stacked): boolean {
  const isWholeHeader = says(PERSON, lower[nameColumn]) && tellsRoomsApart(lower, roomColumns);
  return isWholeHeader && !upper.some(isKnown);
}

/** "Upstairs" over "Front" and "Back" gives "Upstairs Front", if "Front" alone would be unclear. */
function joinedHeadings({ isKnown, upper, lower, roomColumns }: Stacked): string[] {
  const needsGroups = !tellsRoomsApart(lower, roomColumns);
  // A group's label stands over its first room only.
  const groupOf = (column: number) =>
    upper.slice(roomColumns[0], column + 1).findLast((label) => label !== "") ?? "";
  return lower.map((label, column) => {
    if (label === "" || isKnown(upper[column])) return upper[column];
    if (!needsGroups || !roomColumns.includes(column)) return label;
    return `${groupOf(column)} ${label}`.trim();
  });
}
