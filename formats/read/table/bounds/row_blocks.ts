/** Keeps the rows of the table: its own block, and the blocks below that go on with more people. */
import { nameKey } from "../../../../household/input/names.ts";
import type { ReadOptions } from "../../options.ts";
import { cutUp, hasGap, MAX_BLOCKS, noteRows } from "./blocks.ts";
import { PERSON, RESULT, says } from "../headings.ts";
import { numberColumns, range, sample, type Sheet } from "../view.ts";

function hasNumber(sheet: Sheet, row: number): boolean {
  return sample(range(0, sheet.width), 200).some((column) => sheet.isNumber(row, column));
}

interface Block {
  rows: number[];
  firstOfNumbers?: number;
  /** The columns of numbers. */
  columns: number[];
  header?: number;
  /** The block with the most is the table. */
  merit: number;
}

function describe(sheet: Sheet, rows: number[]): Block {
  const body = sample(rows).filter((row) => hasNumber(sheet, row));
  const columns = numberColumns(sheet, body);
  const titles = rows.slice(0, body.length > 0 ? rows.indexOf(body[0]) : 0);
  const header = titles.findLast((row) => spans(sheet, row, columns));
  const isTitled = (pattern: RegExp, column: number) =>
    header !== undefined && says(pattern, sheet.label(header, column));
  const hasRooms = columns.filter((column) => !isTitled(RESULT, column)).length > 1;
  const hasNames = range(0, sheet.width).some((column) => isTitled(PERSON, column));
  return {
    rows,
    firstOfNumbers: body[0],
    columns,
    header,
    merit: hasRooms && hasNames ? Infinity : body.length * columns.length,
  };
}

function spans(sheet: Sheet, row: number, columns: number[]): boolean {
  return 2 * columns.filter((column) => !sheet.isEmpty(row, column)).length > columns.length;
}

function nameIn(sheet: Sheet, row: number): string {
  const column = sheet.filled(row).find((column) => !sheet.isValue(row, column));
  return column === undefined ? "" : nameKey(sheet.label(row, column));
}

export function keepTableRows(sheet: Sheet, { note, hasBeds }: ReadOptions): Sheet {
  const { lines, hidden } = sheet.grid;
  const lineOf = (row: number) => lines[sheet.rows[row]];
  const blocks = cutUp(
    range(0, sheet.height),
    (a, b) => hasGap(lineOf(a), lineOf(b), (line) => hidden?.lines.has(line)),
  );
  if (blocks.length < 2 || blocks.length > MAX_BLOCKS) return sheet;
  const main = blocks.map((rows) => describe(sheet, rows)).reduce((a, b) =>
    b.merit > a.merit ? b : a
  );
  const { columns, header, firstOfNumbers } = main;
  const at = blocks.indexOf(main.rows);
  if (firstOfNumbers === undefined) return sheet;

  // Without a header of its own, the table began further up.
  const above = header === undefined ? [] : blocks.slice(0, at);
  let kept = blocks.slice(above.length, at + 1).flat();
  let end = at + 1;
  let people = main.rows.length - main.rows.indexOf(firstOfNumbers);
  const names = new Set(kept.map((row) => nameIn(sheet, row)));
  const words = (row: number) => `${sheet.filled(row).map((column) => sheet.label(row, column))}`;
  const isRepeat = (row: number) => header !== undefined && words(row) === words(header);
  const isLone = (row: number) => sheet.filled(row).length === 1;
  const goesOn = (titles: number[], first: number) => {
    const name = nameIn(sheet, first);
    const isNew = name === "" || !names.has(name);
    if (!spans(sheet, first, columns)) return false;
    // A second row of values for one name goes on too, to be refused as such.
    if (titles.length === 0 && !isLone(kept.at(-1)!)) {
      return isNew ||
        columns.every((column) => sheet.isValue(first, column) || sheet.isEmpty(first, column));
    }
    const hasPlace = people < columns.length || hasBeds || columns.length === 1;
    return isNew && titles.every((row) => isRepeat(row) || isLone(row)) &&
      (hasPlace || titles.some(isRepeat));
  };
  for (; end < blocks.length; end++) {
    const block = blocks[end];
    const start = block.findIndex((row) => columns.some((column) => sheet.isValue(row, column)));
    const titles = block.slice(0, Math.max(0, start));
    const rest = block.slice(titles.length);
    // Lone names and footnotes are told apart later.
    if (start < 0 ? !block.every(isLone) : !goesOn(titles, rest[0])) break;
    noteRows(sheet, titles, note);
    for (const row of rest) names.add(nameIn(sheet, row));
    kept = kept.concat(rest);
    if (start >= 0) people += rest.length;
  }
  for (const block of above) {
    for (const rows of block.length > 2 ? [block] : block.map((row) => [row])) {
      noteRows(sheet, rows, note);
    }
  }
  noteRows(sheet, blocks.slice(end).flat(), note);
  return sheet.part(kept);
}
