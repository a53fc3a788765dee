/** Keeps the columns of the table: its own block, and those beside it with its names, rooms or budgets. */
import { show } from "../../../../text/quote.ts";
import { listNames } from "../../../../text/words.ts";
import { commonSum } from "../../amounts/convention.ts";
import { readNumber } from "../../amounts/number.ts";
import type { ReadOptions } from "../../options.ts";
import { cutUp, hasGap, MAX_BLOCKS, withoutEmptyRows } from "./blocks.ts";
import {
  BEDS,
  BUDGET,
  LIKELY_RESULT,
  PERSON,
  RESULT,
  ROOM_FACT,
  says,
  SUMMARY,
  WEIGHT,
} from "../headings.ts";
import { range, sample, type Sheet } from "../view.ts";

/** So many first rows, and as many spread over the rest, show where the gaps are. */
const ROWS_SEEN = 60;

interface Block {
  columns: number[];
  header: number;
  /** The rows that have a value. */
  body: number[];
  /** The columns that could be rooms. */
  rooms: number[];
  hasWords: boolean;
  hasNames: boolean;
  hasBudgetsOrWeights: boolean;
}

function describe(sheet: Sheet, columns: number[], rows: number[]): Block {
  const own = rows.filter((row) => columns.some((column) => !sheet.isEmpty(row, column)));
  const body = own.filter((row) => columns.some((column) => sheet.isValue(row, column)));
  const header = own.findLast((row) => row < body[0]) ?? own[0];
  const isTitled = (column: number, ...patterns: RegExp[]) =>
    patterns.some((pattern) => says(pattern, sheet.label(header, column)));
  const hasNumbers = (column: number) =>
    body.length > 0 && 2 * body.filter((row) => sheet.isValue(row, column)).length >= body.length;
  return {
    columns,
    header,
    body,
    rooms: columns.filter((column) =>
      hasNumbers(column) &&
      !isTitled(column, RESULT, LIKELY_RESULT, ROOM_FACT, BUDGET, SUMMARY, WEIGHT)
    ),
    hasWords: columns.some((column) =>
      !hasNumbers(column) && !isTitled(column, BUDGET, WEIGHT) &&
      own.some((row) => row > header && !sheet.isEmpty(row, column))
    ),
    hasNames: columns.some((column) => isTitled(column, PERSON)),
    hasBudgetsOrWeights: columns.some((column) => isTitled(column, BUDGET, WEIGHT)),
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

export function keepTableColumns(sheet: Sheet, { note, rent }: ReadOptions): Sheet {
  const all = range(0, sheet.height);
  const isHidden = (column: number) => !!sheet.grid.hidden?.columns[column];
  // A title or a footnote may stand above or below a gap.
  const rows = [...new Set([...all.slice(0, ROWS_SEEN), ...sample(all, ROWS_SEEN)])].filter((row) =>
    sheet.filled(row).length > 1
  );
  const used = range(0, sheet.width).filter((column) =>
    rows.some((row) => !sheet.isEmpty(row, column))
  );
  const pieces = cutUp(used, (a, b) => hasGap(sheet.columns[a], sheet.columns[b], isHidden));
  if (pieces.length < 2 || pieces.length > MAX_BLOCKS) return sheet;

  const blocks = pieces.map((columns) => describe(sheet, columns, rows));
  const main = blocks.reduce((a, b) => merit(b) > merit(a) ? b : a);
  const at = blocks.indexOf(main);
  const people = main.body.filter((row) =>
    ![SUMMARY, BEDS, RESULT].some((pattern) =>
      says(pattern, sheet.label(row, sheet.firstFilled(row)))
    )
  );
  const total = (rows: number[], columns: number[]) =>
    rows.reduce(
      (all, row) => columns.reduce((all, column) => all + (sheet.number(row, column) || 0), all),
      0,
    );
  const addsUp = (columns: number[]) =>
    people.length > 1 && columns.length > 1 &&
    commonSum(people.map((row) => total([row], columns))) !== undefined;
  const linesUp = ({ body }: Block) =>
    2 * people.filter((row) => body.includes(row)).length > people.length;
  const isBills = (column: number) =>
    Math.abs(total(people, [column]) - Number(readNumber(rent ?? "")?.point)) < 1;

  // To the left, names and more rooms may stand apart, unless the block has names of its own.
  const kept = [
    ...blocks.slice(0, at).filter((block) =>
      !main.hasWords && (block.body.length === 0 || linesUp(block))
    ),
    main,
  ];
  for (const block of blocks.slice(at + 1)) {
    const rooms = kept.flatMap(({ rooms }) => rooms);
    const isSpare = rooms.length >= people.length;
    const isWanted = addsUp([...rooms, ...block.rooms]) ||
      !(addsUp(rooms) || (isSpare && block.rooms.some(isBills)));
    const hasRooms = block.rooms.length > 0 && !block.hasWords && linesUp(block) &&
      (isWanted || pieces.every(({ length }) => length === 1));
    const hasOurNames = block.hasNames && !kept.some(({ hasWords }) => hasWords);
    if (hasRooms || hasOurNames || (block.hasBudgetsOrWeights && block.rooms.length === 0)) {
      kept.push(block);
    }
    if (hasRooms && isSpare) {
      note(
        `Read ${
          namesOf(sheet, block, block.rooms)
        } as more rooms, beyond an empty column. Remove what is no room.`,
      );
    }
  }

  const aside = blocks.filter((block) => !kept.includes(block));
  if (aside.length === 0) return sheet;
  for (const block of aside) {
    const advice = block.rooms.length > 0 && !block.hasWords
      ? " If it belongs to the table, remove the empty column."
      : "";
    note(
      `Set aside what stands beyond an empty column: ${
        namesOf(sheet, block, block.columns)
      }.${advice}`,
    );
  }
  const dropped = new Set(aside.flatMap(({ columns }) => columns));
  const isKept = (column: number) =>
    !dropped.has(column) && all.some((row) => !sheet.isEmpty(row, column));
  return withoutEmptyRows(sheet.part(all, range(0, sheet.width).filter(isKept)));
}
