/** Keeps the rows of the table: its own block, and the blocks below that go on with more people. */
import { nameKey } from "../../../../../household/input/names.ts";
import { PERSON, RESULT, says } from "../../headings.ts";
import { numberColumns, range, sample, type Sheet } from "../../view.ts";
import { cutUp, hasGap, MAX_BLOCKS, type Search } from "./blocks.ts";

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

export function keepTableRows(sheet: Sheet, search: Search): Sheet {
  const { lines, hidden, isGathered } = sheet.grid;
  if (isGathered) return sheet;
  const lineOf = (row: number) => lines[sheet.rows[row]];
  if (lineOf(sheet.height - 1) - lineOf(0) === sheet.height - 1) return sheet;
  const isApart = (a: number, b: number) =>
    hasGap(lineOf(a), lineOf(b), (line) => hidden?.lines.has(line));
  const blocks = cutUp(range(0, sheet.height), isApart);
  if (blocks.length < 2 || blocks.length > MAX_BLOCKS) return sheet;
  const main = blocks.map((rows) => describe(sheet, rows)).reduce((a, b) =>
    b.merit > a.merit ? b : a
  );
  if (main.firstOfNumbers === undefined) return sheet;

  // Without a header of its own, the table began further up.
  const at = blocks.indexOf(main.rows);
  const above = main.header === undefined ? [] : blocks.slice(0, at);
  const table = new GrowingTable(sheet, main, blocks.slice(above.length, at + 1).flat(), search);
  let end = at + 1;
  while (end < blocks.length && table.takeIn(blocks[end])) end++;

  const isKept = (row: number) => search.given.keepsRow(sheet, row);
  const below = blocks.slice(end).flat();
  // A line or two above the table are titles, each with a note of its own.
  const titles = above.flatMap((block) => block.length > 2 ? [block] : block.map((row) => [row]));
  for (const rows of [...titles, below]) search.setAside(sheet, rows.filter((row) => !isKept(row)));
  return sheet.part([...table.rows, ...[...above.flat(), ...below].filter(isKept)]);
}

/** The table's own block, with those below it that go on with more people. */
class GrowingTable {
  #people: number;
  readonly #names: Set<string>;

  constructor(
    readonly sheet: Sheet,
    readonly main: Block,
    public rows: number[],
    readonly search: Search,
  ) {
    this.#people = main.rows.length - main.rows.indexOf(main.firstOfNumbers!);
    this.#names = new Set(rows.map((row) => nameIn(sheet, row)));
  }

  /** Returns false if the block is something else, so that the table ends above it. */
  takeIn(block: number[]): boolean {
    const { sheet, main: { columns } } = this;
    const start = block.findIndex((row) => columns.some((column) => sheet.isValue(row, column)));
    const titles = block.slice(0, Math.max(0, start));
    const rest = block.slice(titles.length);
    // Lone names and footnotes are told apart later.
    const belongs = start < 0
      ? block.every((row) => this.#isLone(row))
      : this.#goesOn(titles, rest[0]);
    if (!belongs) return false;
    this.search.setAside(sheet, titles);
    for (const row of rest) this.#names.add(nameIn(sheet, row));
    this.rows = this.rows.concat(rest);
    if (start >= 0) this.#people += rest.length;
    return true;
  }

  #goesOn(titles: number[], first: number): boolean {
    const { sheet, main: { columns } } = this;
    if (!spans(sheet, first, columns)) return false;
    const name = nameIn(sheet, first);
    const isNew = name === "" || !this.#names.has(name);
    const isUntitled = titles.length === 0 && !this.#isLone(this.rows.at(-1)!);
    if (isUntitled) {
      // A second row of values for one name goes on too, to be refused as such.
      const hasNoWords = (column: number) =>
        sheet.isValue(first, column) || sheet.isEmpty(first, column);
      return isNew || columns.every(hasNoWords);
    }
    const hasOwnHeader = titles.some((row) => !this.#repeatsHeader(row) && !this.#isLone(row));
    const hasPlace = this.#people < columns.length || this.search.hasBeds || columns.length === 1;
    return isNew && !hasOwnHeader && (hasPlace || titles.some((row) => this.#repeatsHeader(row)));
  }

  #isLone(row: number): boolean {
    return this.sheet.filled(row).length === 1;
  }

  #repeatsHeader(row: number): boolean {
    const { sheet, main: { header } } = this;
    const words = (at: number) => `${sheet.filled(at).map((column) => sheet.label(at, column))}`;
    return header !== undefined && words(row) === words(header);
  }
}
