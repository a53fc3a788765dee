/** Whether a table has a header, and what each of its columns holds. */
import type { Note } from "../../../../household/types.ts";
import * as faults from "../../faults.ts";
import * as notes from "../../notes.ts";
import type { Beds } from "../../options.ts";
import {
  ANONYMOUS,
  BOOKKEEPING,
  EMAIL,
  PERSON,
  ROOM,
  saysAny,
  SUMMARY,
  TIMESTAMP,
} from "../headings.ts";
import { countsUp, except, isRowIndex, numberColumns, range, sample, type Sheet } from "../view.ts";
import type { Profile } from "./profile.ts";

/** What is known from outside the table. */
export interface Hints {
  profile: Profile;
  beds: Beds;
  rent: number | undefined;
}

export interface Column {
  index: number;
  /** Empty where there is none. */
  heading: string;
  /** What most of its cells are. */
  content: "numbers" | "words" | "stamps" | "nothing";
}

export interface Layout {
  sheet: Sheet;
  hasHeader: boolean;
  /** The rows below the header. */
  rows: number[];
  columns: Column[];
  assumptions: Note[];
}

/** So many cells show what a column holds. */
const CELLS_SEEN = 9;

export function survey(sheet: Sheet, hints: Hints): Layout {
  const header = judgeFirstRow(sheet, hints);
  const hasHeader = header !== "no";
  const rows = except(range(hasHeader ? 1 : 0, sheet.height), sheet.emptyRows());
  if (rows.length === 0) {
    throw faults.onlyHeader();
  }
  const columns = range(0, sheet.width)
    .map((index) => {
      const heading = hasHeader ? sheet.label(0, index) : "";
      return { index, heading, content: contentOf(sheet, rows, index) };
    })
    .filter(({ heading, content }) => heading !== "" || content !== "nothing");
  const assumptions = header === "likely"
    ? [notes.guessedHeader(sheet.rowName(0), hints.profile.nouns)]
    : [];
  return { sheet, hasHeader, rows, columns, assumptions };
}

function contentOf(sheet: Sheet, rows: number[], column: number): Column["content"] {
  const isFilled = (row: number) => !sheet.isEmpty(row, column);
  let cells = sample(sample(rows).filter(isFilled), CELLS_SEEN);
  if (cells.length === 0) cells = rows.filter(isFilled).slice(0, CELLS_SEEN);
  if (cells.length === 0) return "nothing";
  const most = (test: (row: number) => boolean) => 2 * cells.filter(test).length >= cells.length;
  if (most((row) => sheet.isValue(row, column))) return "numbers";
  const isStamp = (row: number) => saysAny([TIMESTAMP, EMAIL, ANONYMOUS], sheet.text(row, column));
  return most(isStamp) ? "stamps" : "words";
}

/** Whether the first row names the columns. Rooms may have numbers for names. */
function judgeFirstRow(sheet: Sheet, { beds }: Hints): "yes" | "likely" | "no" {
  const isNumber = (column: number) => sheet.isNumber(0, column);
  if (sheet.height === 1) return sheet.filled(0).some(isNumber) ? "no" : "yes";
  const valueColumns = numberColumns(sheet, sample(range(1, sheet.height), CELLS_SEEN));
  const headed = valueColumns.filter((column) => !sheet.isEmpty(0, column));
  const numbered = headed.filter(isNumber);
  if (numbered.length === 0) return headed.length > 0 || valueColumns.length === 0 ? "yes" : "no";

  const labels = range(0, sheet.width).map((column) => sheet.label(0, column));
  if (hasEmptyCorner(sheet) || hasKnownHeading(labels)) return "yes";

  // Otherwise it is somebody's row, unless there would be one person too many and it looks odd.
  const isOneTooMany = beds === "single" && sheet.height === valueColumns.length + 1;
  const isMostlyWords = 2 * numbered.length <= headed.length;
  const isNumbering = numbered.length > 1 && countsUp(numbered.map((column) => labels[column]));
  const isAnAnswer = labels.some((label) => TIMESTAMP.test(label));
  return isOneTooMany && (isMostlyWords || isNumbering) && !isAnAnswer ? "likely" : "no";
}

function hasEmptyCorner(sheet: Sheet): boolean {
  const first = sheet.firstFilled(1);
  const headsNames = !sheet.isNumber(1, first) || (first === 0 && isRowIndex(sheet, 1));
  return sheet.isEmpty(0, first) && headsNames;
}

function hasKnownHeading(labels: string[]): boolean {
  const isTwoWayCorner = /^\p{L}+ ?[/\\] ?\p{L}+$/u.test(labels[0]) && labels[0].length > 3;
  return isTwoWayCorner ||
    labels.some((label) => saysAny([PERSON, ROOM, BOOKKEEPING, SUMMARY], label));
}
