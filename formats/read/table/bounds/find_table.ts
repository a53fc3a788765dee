/** Finds the table in a sheet: what stands above and below it, and whether it has a header. */
import { show } from "../../../../text/quote.ts";
import type { Note } from "../../../../text/remedy.ts";
import type { Grid } from "../../cells/grid.ts";
import type { ReadOptions } from "../../options.ts";
import { noteRows, withoutEmptyRows } from "./blocks.ts";
import { keepTableColumns } from "./column_blocks.ts";
import {
  BEDS,
  BOOKKEEPING,
  BUDGET,
  PERSON,
  RENT,
  ROOM,
  says,
  SUMMARY,
  TIMESTAMP,
  WEIGHT,
} from "../headings.ts";
import { keepTableRows } from "./row_blocks.ts";
import { takeRent } from "./stated_rent.ts";
import { numberColumns, range, sample, Sheet } from "../view.ts";

export interface Table {
  /** Begins with the header, if there is one. */
  sheet: Sheet;
  rent?: string;
  /** The words above the table, and in its header. */
  captions: string[];
}

const MAX_TITLE_ROWS = 100;
/** Footnotes are looked for among so many last rows. */
const MAX_FOOTNOTES = 5;
/** A grid with this many places for each cell that it holds is no table. */
const MAX_SPARSENESS = 4;
const ALWAYS_SPANNED = 1e6;
/** A typical row has this share of the cells of the median row. */
const TYPICAL_FULLNESS = 0.7;

export function findTable(grid: Grid, options: ReadOptions): Table {
  const whole = new Sheet(grid);
  const note = withoutRepeats(options.note);
  options = { ...options, note };
  if (whole.height === 0) throw new RangeError("The file is empty: add a row for each person");
  if (whole.height * whole.width > MAX_SPARSENESS * grid.starts[whole.height] + ALWAYS_SPANNED) {
    throw new RangeError("The rows differ wildly in length: give every row the same columns");
  }
  const opening = `${whole.rowName(0)} starts ${show(whole.text(0, whole.firstFilled(0)))}`;
  const rent = takeRent(whole, options.rent !== undefined);
  // A table beside ours can fill its empty rows, and one below it its empty columns.
  const narrow = keepTableColumns(withoutEmptyRows(whole), {
    ...options,
    rent: options.rent ?? rent,
  });
  const bedsRows = findBedsRows(narrow);
  const short = keepTableRows(
    narrow.part(range(0, narrow.height).filter((row) => !bedsRows.includes(row))),
    options,
  );
  const all = short.width < whole.width || short.height === narrow.height
    ? short
    : keepTableColumns(short, options);
  const body = typicalRows(all);
  const valueColumns = numberColumns(all, body);
  if (valueColumns.length === 0) {
    throw new TypeError(
      `Found no table of numbers (${opening}): give a row for each person, with a value for each room`,
    );
  }

  const { start, upper, header } = findHeader(all, valueColumns, body[0]);
  const startsWithData = valueColumns.every((column) => all.isValue(start, column)) &&
    !all.isEmpty(start, all.firstFilled(body.at(-1)!));
  const rows = range(0, all.height).filter((row) => {
    if (row === upper) return false;
    // Above a table without a header, a row with numbers is a person whose row is too short.
    const isAside = row < start
      ? !(startsWithData && valueColumns.some((c) => all.isNumber(row, c)))
      : row > start && row >= all.height - MAX_FOOTNOTES &&
        isFootnote(all, row, row - start > valueColumns.length);
    if (isAside) noteRows(all, [row], note);
    return !isAside;
  });
  const above = range(0, Math.min(all.rows[start] + 1, MAX_TITLE_ROWS));
  const captions = above.flatMap((row) =>
    whole.filled(row).slice(0, 50).map((column) => whole.label(row, column))
  );
  const sheet = new Sheet(
    grid,
    [...all.part(rows).rows, ...narrow.part(bedsRows).rows],
    all.columns,
  );
  return { sheet: header ? sheet.withHeader(header) : sheet, rent, captions };
}

/** A row of beds belongs to the table wherever it stands. A lone number may count the bedrooms. */
function findBedsRows(sheet: Sheet): number[] {
  const rows = range(0, sheet.height).filter((row) =>
    row < MAX_TITLE_ROWS || row >= sheet.height - MAX_TITLE_ROWS
  );
  return rows.filter((row) =>
    says(BEDS, sheet.label(row, sheet.firstFilled(row))) &&
    sheet.filled(row).filter((column) => sheet.isNumber(row, column)).length > 1
  ).slice(0, 1);
}

/** `header` is there if the headings are not simply those in the row `start`. `upper` went into it. */
function findHeader(
  sheet: Sheet,
  valueColumns: number[],
  firstBodyRow: number,
): { start: number; upper?: number; header?: string[] } {
  const { start, isIndented } = findStart(sheet, valueColumns, firstBodyRow);
  const labels = (row: number) => range(0, sheet.width).map((column) => sheet.label(row, column));
  if (isIndented) return { start, header: ["", ...labels(start)] };

  const isKnown = (label: string) =>
    [PERSON, BUDGET, WEIGHT, SUMMARY, BOOKKEEPING].some((pattern) => says(pattern, label));
  const areDistinct = (row: string[], columns: number[]) =>
    new Set(columns.map((column) => row[column])).add("").size > columns.length;
  const name = sheet.firstFilled(Math.min(firstBodyRow + 1, sheet.height - 1));
  for (const upper of [start, start - 1]) {
    if (upper < 0 || upper + 2 >= sheet.height || sheet.filled(upper).length < 2) continue;
    const [top, low] = [labels(upper), labels(upper + 1)];
    const rooms = valueColumns.filter((column) => column !== name && !isKnown(top[column]));
    const isBelow = low[name] === "" || low[name] === top[name] ||
      (says(PERSON, low[name]) && !says(RENT, top[name]));
    // A complete first row is the header, and what stands beneath it is units or remarks.
    if (!isBelow || areDistinct(top, rooms) || rooms.some((column) => low[column] === "")) continue;
    if (
      top.some((_, column) => sheet.isNumber(upper, column)) ||
      (upper < start && says(PERSON, low[name]) && !top.some(isKnown) && areDistinct(low, rooms))
    ) continue;
    const group = (column: number) =>
      top.findLast((label, at) => label && at <= column && at >= rooms[0]) ?? "";
    const header = low.map((label, column) =>
      isKnown(top[column]) || !label
        ? top[column]
        : areDistinct(low, rooms) || !rooms.includes(column)
        ? label
        : `${group(column)} ${label}`.trim()
    );
    return { start: upper + 1, upper, header };
  }
  return { start };
}

/** A sample of the rows that have numbers and are about as full as most of those. */
function typicalRows(sheet: Sheet): number[] {
  const columns = sample(range(0, sheet.width), 200);
  const rows = sample(range(0, sheet.height), 200)
    .filter((row) => columns.some((column) => sheet.isNumber(row, column)));
  const counts = rows.map((row) => columns.filter((column) => !sheet.isEmpty(row, column)).length);
  const median = counts.toSorted((a, b) => a - b)[counts.length >> 1];
  return rows.filter((_, k) => counts[k] > TYPICAL_FULLNESS * median);
}

/** The first row that spans the columns of numbers. Anything above it is a title. */
function findStart(
  sheet: Sheet,
  valueColumns: number[],
  firstBodyRow: number,
): { start: number; isIndented: boolean } {
  // An index in the first column has no heading.
  const columns = valueColumns.length > 1 ? valueColumns.filter((c) => c > 0) : valueColumns;
  const last = Math.min(firstBodyRow, MAX_TITLE_ROWS);
  for (let row = 0; row < last; row++) {
    const cells = sheet.filled(row);
    const corner = sheet.label(row, 0);
    const isIndented = cells.length === sheet.width - 1 && cells.at(-1) === cells.length - 1 &&
      cells.length > 1 && row + 1 === firstBodyRow && !cells.some((c) => sheet.isNumber(row, c)) &&
      (says(PERSON, corner)
        ? sheet.isNumber(row + 1, 0)
        : !sheet.isNumber(row + 1, 0) || isIndex(sheet, row + 1));
    const spanned = columns.filter((column) => !sheet.isEmpty(row, column)).length;
    if (isIndented || (3 * spanned >= 2 * columns.length && !says(RENT, corner))) {
      return { start: row, isIndented };
    }
  }
  return { start: last, isIndented: false };
}

function isIndex(sheet: Sheet, firstRow: number): boolean {
  return counts(range(firstRow, sheet.height).map((row) => sheet.text(row, 0)), 1);
}

/** Whether the texts count up by one, from a whole number of at most `start`. */
export function counts(texts: string[], start = Infinity): boolean {
  const first = Number(texts[0]);
  return /^\d+$/.test(texts[0] ?? "") && first <= start &&
    texts.every((text, k) => text === String(first + k));
}

/** A lone name is a person who has not answered, unless it stands apart from a full table. */
function isFootnote(sheet: Sheet, row: number, isTableFull: boolean): boolean {
  const cells = sheet.filled(row);
  const text = sheet.label(row, cells[0]);
  if (cells.length > 1 || sheet.width === 1 || sheet.isNumber(row, cells[0])) return false;
  const standsApart = sheet.grid.lines[sheet.rows[row]] > sheet.grid.lines[sheet.rows[row - 1]] + 1;
  return /^[#*(]|:|\d{4}/.test(text) || text.split(" ").length > 3 || (standsApart && isTableFull);
}

/** Whether the first row names the columns. Rooms may have numbers for names. */
export function hasHeader(sheet: Sheet, options: ReadOptions): boolean {
  if (sheet.height === 1) return !sheet.filled(0).some((column) => sheet.isNumber(0, column));
  const below = sample(range(1, sheet.height), 9);
  const valueColumns = numberColumns(sheet, below);
  const headings = valueColumns.filter((column) => !sheet.isEmpty(0, column));
  const numbered = headings.filter((column) => sheet.isNumber(0, column));
  if (numbered.length === 0) return headings.length > 0 || valueColumns.length === 0;

  const labels = range(0, sheet.width).map((column) => sheet.label(0, column));
  const isKnown = (label: string) =>
    [PERSON, ROOM, BOOKKEEPING, SUMMARY].some((pattern) => says(pattern, label)) ||
    (/^\p{L}+ ?[/\\] ?\p{L}+$/u.test(label) && label === labels[0] && label.length > 3);
  const first = sheet.firstFilled(1);
  const hasEmptyCorner = sheet.isEmpty(0, first) &&
    (!sheet.isNumber(1, first) || (first === 0 && isIndex(sheet, 1)));
  if (hasEmptyCorner || labels.some(isKnown)) return true;

  // Otherwise it is somebody's row, unless there would be one person too many and it looks odd.
  const isSurplus = !options.hasBeds && sheet.height === valueColumns.length + 1;
  const looksOdd = 2 * numbered.length <= headings.length ||
    (numbered.length > 1 && counts(numbered.map((column) => labels[column])));
  if (!isSurplus || !looksOdd || labels.some((label) => TIMESTAMP.test(label))) return false;
  options.note(`Read ${sheet.rowName(0)} as the names of the rooms.`);
  return true;
}

function withoutRepeats(note: Note): Note {
  const said = new Set<string>();
  return (text, setting) => said.size < said.add(text).size && note(text, setting);
}
