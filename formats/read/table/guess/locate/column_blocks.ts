/** Keeps the columns of the table: its own block, and those beside it with its names, rooms or budgets. */
import { commonSum } from "../../../../../household/input/sums.ts";
import { show } from "../../../../../text/quote.ts";
import { listNames } from "../../../../../text/words.ts";
import { readNumber } from "../../../amounts/number.ts";
import * as notes from "../../../notes.ts";
import {
  BEDS,
  LIKELY_RESULT,
  PERSON,
  RESULT,
  ROOM_FACT,
  saysAny,
  SIDE_FACT,
  SUMMARY,
} from "../../headings.ts";
import { range, sample, type Sheet } from "../../view.ts";
import { knownHeadings } from "../profile.ts";
import { cutUp, hasGap, MAX_BLOCKS, type Search, withoutEmptyRows } from "./blocks.ts";

/** So many first rows, and as many spread over the rest, show where the gaps are. */
const ROWS_SEEN = 60;

const NO_ROOMS = [RESULT, LIKELY_RESULT, ROOM_FACT, SIDE_FACT, SUMMARY];

interface Block {
  columns: number[];
  header: number;
  /** The rows that have a value. */
  body: number[];
  /** The columns that could be rooms. */
  rooms: number[];
  hasWords: boolean;
  hasNames: boolean;
  hasFacts: boolean;
}

/** `facts` are the headings that name a role. */
function describe(sheet: Sheet, columns: number[], rows: number[], facts: RegExp[]): Block {
  const own = rows.filter((row) => columns.some((column) => !sheet.isEmpty(row, column)));
  const body = own.filter((row) => columns.some((column) => sheet.isValue(row, column)));
  const header = own.findLast((row) => row < body[0]) ?? own[0];
  const isTitled = (column: number, ...patterns: RegExp[]) =>
    saysAny(patterns, sheet.label(header, column));
  const hasNumbers = (column: number) =>
    body.length > 0 && 2 * body.filter((row) => sheet.isValue(row, column)).length >= body.length;
  return {
    columns,
    header,
    body,
    rooms: columns.filter((column) =>
      hasNumbers(column) &&
      !isTitled(column, ...NO_ROOMS, ...facts)
    ),
    hasWords: columns.some((column) =>
      !hasNumbers(column) && !isTitled(column, ...facts) &&
      own.some((row) => row > header && !sheet.isEmpty(row, column))
    ),
    hasNames: columns.some((column) => isTitled(column, PERSON)),
    hasFacts: columns.some((column) => isTitled(column, ...facts)),
  };
}

function merit({ hasNames, rooms, body }: Block): number {
  return hasNames && rooms.length > 1 ? Infinity : rooms.length * body.length;
}

function namesOf(sheet: Sheet, { header }: Block, columns: number[]): string {
  return listNames(
    columns.map((column) =>
      sheet.columnName(column) +
      (sheet.isEmpty(header, column) ? "" : ` (${show(sheet.label(header, column))})`)
    ),
  );
}

export function keepTableColumns(sheet: Sheet, search: Search): Sheet {
  const blocks = blocksOf(sheet, knownHeadings(search.profile));
  if (blocks.length < 2) return sheet;
  const main = blocks.reduce((a, b) => merit(b) > merit(a) ? b : a);
  const table = new WideningTable(sheet, main, search);
  const at = blocks.indexOf(main);
  for (const block of blocks.slice(0, at)) table.offerFromLeft(block);
  for (const block of blocks.slice(at + 1)) table.offerFromRight(block);

  const roleOf = ({ header }: Block, column: number) =>
    search.given.of(sheet.label(header, column), sheet.columnName(column));
  const dropped = new Set<number>();
  for (const block of blocks.filter((block) => !table.blocks.includes(block))) {
    const guessed = block.columns.filter((column) => !roleOf(block, column));
    const ignored = block.columns.filter((column) => roleOf(block, column) === "ignore");
    for (const column of [...guessed, ...ignored]) dropped.add(column);
    if (guessed.length === 0) continue;
    const isSure = block.rooms.length === 0 || block.hasWords;
    search.assume(notes.beyondEmptyColumn(namesOf(sheet, block, guessed), isSure));
  }
  if (dropped.size === 0) return sheet;
  const rows = range(0, sheet.height);
  const isKept = (column: number) =>
    !dropped.has(column) && rows.some((row) => !sheet.isEmpty(row, column));
  return withoutEmptyRows(sheet.part(rows, range(0, sheet.width).filter(isKept)));
}

/** It gives none for a sheet that is spaced out for the eye. */
function blocksOf(sheet: Sheet, facts: RegExp[]): Block[] {
  const all = range(0, sheet.height);
  const seen = new Set([...all.slice(0, ROWS_SEEN), ...sample(all, ROWS_SEEN)]);
  // A title or a footnote may stand above or below a gap.
  const rows = [...seen].filter((row) => sheet.filled(row).length > 1);
  const isUsed = (column: number) => rows.some((row) => !sheet.isEmpty(row, column));
  const isHidden = (column: number) => !!sheet.grid.hidden?.columns[column];
  const isApart = (a: number, b: number) => hasGap(sheet.columns[a], sheet.columns[b], isHidden);
  const pieces = cutUp(range(0, sheet.width).filter(isUsed), isApart);
  if (pieces.length < 2 || pieces.length > MAX_BLOCKS) return [];
  return pieces.map((columns) => describe(sheet, columns, rows, facts));
}

/** The table's own block, with those beside it that hold its names, rooms or budgets. */
class WideningTable {
  readonly blocks: Block[];
  /** The rows of people. */
  readonly #people: number[];
  #isSpacedOut: boolean;

  constructor(readonly sheet: Sheet, readonly main: Block, readonly search: Search) {
    this.blocks = [main];
    this.#people = main.body.filter((row) =>
      !saysAny([SUMMARY, BEDS, RESULT], sheet.firstLabel(row))
    );
    this.#isSpacedOut = main.columns.length === 1;
  }

  /** Names and more rooms may stand apart to the left, unless the table has names of its own. */
  offerFromLeft(block: Block): void {
    this.#isSpacedOut &&= block.columns.length === 1;
    if (this.main.hasWords) return;
    if (block.body.length === 0 || this.#linesUp(block)) this.blocks.push(block);
  }

  offerFromRight(block: Block): void {
    this.#isSpacedOut &&= block.columns.length === 1;
    const hasOurNames = block.hasNames && !this.blocks.some(({ hasWords }) => hasWords);
    const hasOurFacts = block.hasFacts && block.rooms.length === 0;
    if (hasOurNames || hasOurFacts || this.#hasMoreRooms(block)) this.blocks.push(block);
  }

  /** Numbers beside the table are no rooms if the values add up without them, or they are bills. */
  #hasMoreRooms(block: Block): boolean {
    if (block.rooms.length === 0 || block.hasWords || !this.#linesUp(block)) return false;
    const rooms = this.blocks.flatMap(({ rooms }) => rooms);
    if (this.#isSpacedOut || this.#addsUp([...rooms, ...block.rooms])) return true;
    const hasEnoughRooms = rooms.length >= this.#people.length;
    const areBills = hasEnoughRooms && block.rooms.some((column) => this.#addsUpToRent(column));
    return !this.#addsUp(rooms) && !areBills;
  }

  #linesUp({ body }: Block): boolean {
    return 2 * this.#people.filter((row) => body.includes(row)).length > this.#people.length;
  }

  /** Whether everybody's values in these columns add up alike. */
  #addsUp(columns: number[]): boolean {
    if (this.#people.length < 2 || columns.length < 2) return false;
    const sumOf = (row: number) =>
      columns.reduce((all, column) => all + this.#number(row, column), 0);
    return commonSum(this.#people.map(sumOf)) !== undefined;
  }

  #addsUpToRent(column: number): boolean {
    const total = this.#people.reduce((all, row) => all + this.#number(row, column), 0);
    return Math.abs(total - Number(readNumber(this.search.rent ?? "")?.point)) < 1;
  }

  #number(row: number, column: number): number {
    return this.sheet.number(row, column) || 0;
  }
}
