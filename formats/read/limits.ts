import { listOf } from "../../core/mod.ts";
import { saysNever } from "../../household/input/amounts.ts";
import { MAX_PEOPLE, tooManyPeople } from "../../household/input/values.ts";
import * as faults from "./faults.ts";

/** What the readers refuse at once. docs/input.md lists these. */
export const MEGABYTE = 2 ** 20;
const MAX_FILE_BYTES = 400 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;
export const MAX_WORKBOOK_CELLS = 10_000_000;
/** Ten thousand rooms, and columns to set aside. */
export const MAX_COLUMNS = 16_384;
export const MAX_NESTING = 32;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw faults.fileTooLarge(MAX_FILE_BYTES / MEGABYTE);
}

/** Twice the rows of a spreadsheet, all of which some programs save. */
const MAX_EMPTY_LINES = 2 ** 21;
const FILLERS = ' \t,;|"';

/** For readers that spend time or memory on every line. A sheet may be double-spaced at any size. */
export function checkEmptyLines(text: string): void {
  if (text.length <= MAX_EMPTY_LINES) return;
  let empty = 0;
  let filled = 0;
  for (let at = 0; at < text.length; at++) {
    if (FILLERS.includes(text[at])) continue;
    if (text[at] === "\n") {
      empty++;
      if (empty - filled > MAX_EMPTY_LINES) throw faults.manyEmptyLines(MAX_EMPTY_LINES);
    } else {
      // This line has something in it, so the rest of it is skipped.
      filled++;
      at = text.indexOf("\n", at);
      if (at < 0) return;
    }
  }
}

/** For titles, totals and the like. */
export const SPARE_ROWS = 1000;
/** A table with a row for each pair has its names among so many columns. */
const MAX_PAIR_COLUMNS = 20;
/** Even in random order, one of these counts of rows has fewer different names than this share. */
const SAMPLES = [5000, 100_000];
const MOST_VARIETY = 0.9;

/**
 * For a file that has more rows than there may be people, before the rest is read. It may go on
 * only as a table of pairs: a column of names repeats, and no column has too many names.
 */
export function checkPeopleSoFar(
  { rows, width, texts = Infinity }: { rows: number; width: number; texts?: number },
  textAt: (row: number, column: number) => string,
): void {
  const variety = (column: number, count: number) =>
    new Set(listOf(count - SPARE_ROWS, (row) => textAt(SPARE_ROWS + row, column))).size;
  const isRepetitive = (column: number) =>
    SAMPLES.some((count) => variety(column, SPARE_ROWS + count) <= MOST_VARIETY * count);
  const columns = listOf(Math.min(width, MAX_PAIR_COLUMNS), (column) => column);
  const wordy = columns.filter((column) =>
    /^\p{L}/u.test(textAt(SPARE_ROWS, column)) && !saysNever(textAt(SPARE_ROWS, column))
  );
  const isTitled = (column: number) =>
    listOf(100, (row) => textAt(row, column)).some((text) =>
      /^(?:(?:bed)?room|object|item|flat|zimmer|chambre|person|student|agent|name|.*[ _]id$)\D*$/i
        .test(text)
    );
  const repeats = columns.some((column) =>
    (wordy.includes(column) || isTitled(column)) &&
    isRepetitive(column)
  );
  const hasTooMany = texts > MAX_PEOPLE &&
    wordy.some((column) => variety(column, rows) > MAX_PEOPLE);
  if (!repeats || hasTooMany) throw tooManyPeople();
}
