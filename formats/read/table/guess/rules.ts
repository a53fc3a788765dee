/** Decides what each row and column is for, in a table with a row for each person. */
import { show } from "../../../../text/quote.ts";
import type { Note } from "../../../../text/remedy.ts";
import { readNumber } from "../../amounts/number.ts";
import type { ReadOptions } from "../../options.ts";
import { noteRows } from "../bounds/blocks.ts";
import { counts } from "../bounds/find_table.ts";
import { type Column, type Layout, noteSetAside } from "./survey.ts";
import {
  ANONYMOUS,
  BEDS,
  BOOKKEEPING,
  bracketed,
  BUDGET,
  LIKELY_RESULT,
  PERSON,
  RESULT,
  ROOM,
  ROOM_FACT,
  says,
  SUMMARY,
  SURNAME,
  WEIGHT,
} from "../headings.ts";
import { findSummaries, type Summary } from "./summaries.ts";
import { sample, type Sheet } from "../view.ts";

export interface Roles {
  /** Joined by a space, these make up a name. */
  names: Column[];
  rooms: Column[];
  budget?: Column;
  weight?: Column;
  /** The rows of people. */
  rows: number[];
  bedsRow?: number;
}

export function assignRoles(layout: Layout, options: ReadOptions): Roles {
  const { sheet, columns } = layout;
  const names = findNames(layout);
  const [budget, weight] = [BUDGET, WEIGHT].map((pattern) =>
    columns.find(({ heading }) => says(pattern, heading))
  );
  let rooms = columns.filter((column) =>
    ![...names, budget, weight].includes(column) && column.content !== "stamps" &&
    !isIndex(layout, column, names[0]) &&
    ![BOOKKEEPING, SUMMARY, RESULT].some((pattern) => says(pattern, column.heading)) &&
    !(column.content !== "numbers" &&
      [PERSON, ROOM].some((pattern) => says(pattern, column.heading)))
  );
  const questions = rooms.filter(({ heading }) => bracketed(heading));
  if (
    new Set(questions.map(({ heading }) => bracketed(heading))).size === questions.length &&
    questions.length > 1
  ) {
    rooms = questions.map((column) => ({ ...column, heading: bracketed(column.heading)! }));
  }
  let { rows, bedsRow } = sortRows(layout, names[0], rooms, options.note);

  // Remarks are set aside, unless the column is needed as a room: its cells are then reported.
  const hasBeds = options.hasBeds || bedsRow !== undefined;
  const hasNumber = ({ index }: Column) => rows.some((row) => sheet.isValue(row, index));
  const numeric = rooms.filter((column) => column.content === "nothing" || hasNumber(column));
  if (numeric.length >= rows.length || (bedsRow !== undefined && numeric.length > 0)) {
    rooms = numeric;
  }
  const likely = rooms.filter(({ heading }) => !says(LIKELY_RESULT, heading));
  if (likely.length >= rows.length || (hasBeds && likely.length > 1)) rooms = likely;
  const kept = new Set([...names, ...rooms, budget, weight].map((column) => column?.index));
  noteSetAside(layout, columns.filter(({ index }) => !kept.has(index)), options.note);

  // A bare matrix comes from a program, and holds nothing but values.
  if (layout.hasHeader || names.length > 0) {
    const indices = rooms.map(({ index }) => index);
    const isSurplus = !hasBeds && rows.length > rooms.length;
    rows = withoutSummaries(
      rows,
      (row) => row,
      sheet,
      indices,
      options.note,
      ({ isWeak }) => isSurplus || !isWeak,
    );
    const rent = Number(readNumber(options.rent ?? "")?.point);
    rooms = withoutSummaries(
      rooms,
      ({ index }) => index,
      sheet.transposed(),
      rows,
      options.note,
      ({ at, kind, isWeak }) => {
        const isSpare = hasBeds || (at || rooms.length - 1) >= rows.length;
        const own = sheet.number(rows[0], rooms[at].index);
        // A room that everybody puts at half the rent is the sum of the others too.
        const isHalf = kind === "sum" && (rent ? Math.abs(2 * own - rent) < rent / 4 : at === 0);
        return isSpare && (!rooms[at].heading || (!isWeak && !isHalf));
      },
    );
  }
  return { names, rooms, budget, weight, rows, bedsRow };
}

function sortRows(
  { sheet, rows: all }: Layout,
  names: Column | undefined,
  rooms: Column[],
  note: Note,
): Pick<Roles, "rows" | "bedsRow"> {
  const rows: number[] = [];
  const afterTotal: number[] = [];
  let bedsRow: number | undefined;
  let isPastTotal = false;
  for (const row of all) {
    const name = names && sheet.label(row, names.index);
    const label = name || sheet.label(row, sheet.firstFilled(row));
    // Units under the headings, or a remark beside the table.
    const isRemark = name === "" && !rooms.some(({ index }) => sheet.isNumber(row, index));
    if (says(BEDS, label)) {
      if (bedsRow !== undefined) {
        throw new RangeError(
          `The beds are given in both ${sheet.rowName(bedsRow)} and ${
            sheet.rowName(row)
          }: keep one`,
        );
      }
      note(`Read ${sheet.rowName(bedsRow = row)} (${show(label)}) as the beds in each room.`);
    } else if (
      [SUMMARY, RESULT, LIKELY_RESULT, ROOM_FACT].some((pattern) => says(pattern, label)) ||
      isRemark
    ) {
      note(`Set aside ${sheet.rowName(row)} (${show(label)}).`);
      isPastTotal ||= rows.length > 0 && says(SUMMARY, label) &&
        /^(?:grand )?(?:total|sum)(?:me|s)?\W*$|^gesamt/i.test(label);
    } else (isPastTotal ? afterTotal : rows).push(row);
  }
  noteRows(sheet, afterTotal, note, ", after the total");
  if (rows.length === 0) {
    throw new RangeError("The file has only totals: add a row for each person");
  }
  return { rows, bedsRow };
}

/** Sets aside the summaries that `isSure` accepts, with all that follows a sum, and warns of others. */
function withoutSummaries<Item>(
  items: Item[],
  rowOf: (item: Item) => number,
  sheet: Sheet,
  columns: number[],
  note: Note,
  isSure: (summary: Summary) => boolean,
): Item[] {
  const rows = items.map(rowOf);
  const found = findSummaries(sheet, rows, columns);
  const [first] = found;
  if (!first) return items;
  const isAside = isSure(first);
  for (const { at, kind } of found) {
    const row = rows[at];
    const label = sheet.label(row, sheet.firstFilled(row));
    const place = `${sheet.rowName(row)}${
      sheet.isNumber(row, sheet.firstFilled(row)) ? "" : ` (${show(label)})`
    }`;
    note(
      isAside
        ? `Set aside ${place}, which is the ${kind} of the others. If that is chance, move it to the second place.`
        : `Kept ${place}, though it is the ${kind} of the others. If it was worked out from them, remove it.`,
    );
  }
  if (!isAside) return items;
  if (first.at === 0) return items.slice(1);
  noteRows(
    sheet,
    rows.slice(first.at).filter((_, k) => !found.some(({ at }) => at === first.at + k)),
    note,
    ", after the total",
  );
  return items.slice(0, first.at);
}

function findNames({ sheet, columns, rows }: Layout): Column[] {
  const filled = columns.filter(({ content }) => content !== "nothing");
  const titled = (pattern: RegExp) =>
    [...filled, ...columns].find(({ heading }) => says(pattern, heading));
  // Microsoft Forms adds a column "Name" of its own, which is empty or says "anonymous".
  const variety = ({ index }: Column) =>
    new Set(
      sample(rows).map((row) => sheet.text(row, index)).filter((name) =>
        name && !says(ANONYMOUS, name)
      ),
    ).size;
  const [best] = columns.filter(({ heading }) => says(PERSON, heading)).sort((a, b) =>
    variety(b) - variety(a)
  );
  const hasOtherWords = filled.some((column) => column !== best && column.content === "words");
  // After a transposition, the corner may still speak of what is now the header.
  const named = (best && (variety(best) > 0 || !hasOtherWords) ? best : undefined) ??
    (sheet.isTransposed ? titled(ROOM) : undefined);
  if (named) return [named, titled(SURNAME)].filter((column) => column !== undefined);
  const firstNumbers = filled.findIndex(({ content }) => content === "numbers");
  const isFree = ({ heading }: Column, at: number) =>
    at < firstNumbers || !says(BOOKKEEPING, heading);
  const guess = filled.find((column, at) => column.content === "words" && isFree(column, at)) ??
    filled.find(({ heading }) => /mail|^id$/i.test(heading));
  if (guess) return [guess];
  // Numbers under an empty corner are names, as pandas and R write them.
  const [first, ...rest] = filled;
  return first?.heading === "" && rest.length > 0 && rest.every(({ heading }) => heading)
    ? [first]
    : [];
}

/** A count of the rows, to the left of the names. */
function isIndex({ sheet, rows }: Layout, column: Column, name: Column | undefined): boolean {
  if (name === undefined || column.index > name.index) return false;
  const cells = rows.map((row) => sheet.text(row, column.index)).filter((text) => text !== "");
  return column.index === 0 && column.heading === "" && cells.every((text) => /^\d+$/.test(text)) &&
      rows[0] > 0 || counts(cells, 1);
}
