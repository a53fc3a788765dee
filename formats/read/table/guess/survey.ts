/** What each column of a table holds. */
import { show } from "../../../../text/quote.ts";
import { listNames } from "../../../../text/words.ts";
import type { ReadOptions } from "../../options.ts";
import { hasHeader } from "../bounds/find_table.ts";
import { ANONYMOUS, EMAIL, says, TIMESTAMP } from "../headings.ts";
import { range, sample, type Sheet } from "../view.ts";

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
}

export function surveyColumns(sheet: Sheet, options: ReadOptions): Layout {
  const header = hasHeader(sheet, options);
  const isFilled = (row: number) => sheet.firstFilled(row) >= 0;
  const rows = range(+header, sheet.height).filter(isFilled);
  if (rows.length === 0) {
    throw new RangeError("The file has only a header: add a row for each person");
  }
  const columns = range(0, sheet.width).map((index): Column => {
    const some = sample(sample(rows).filter((row) => !sheet.isEmpty(row, index)), 9);
    const cells = some.length > 0
      ? some
      : rows.filter((row) => !sheet.isEmpty(row, index)).slice(0, 9);
    const most = (test: (row: number) => boolean) => 2 * cells.filter(test).length >= cells.length;
    const isStamp = (row: number) =>
      [TIMESTAMP, EMAIL, ANONYMOUS].some((p) => says(p, sheet.text(row, index)));
    const content = cells.length === 0
      ? "nothing"
      : most((row) => sheet.isValue(row, index))
      ? "numbers"
      : most(isStamp)
      ? "stamps"
      : "words";
    return { index, heading: header ? sheet.label(0, index) : "", content };
  });
  const used = columns.filter(({ heading, content }) => heading !== "" || content !== "nothing");
  return { sheet, hasHeader: header, rows, columns: used };
}

export function noteSetAside(
  { sheet }: Layout,
  columns: Column[],
  note: ReadOptions["note"],
): void {
  const names = columns.map(({ index, heading }) =>
    heading ? `${sheet.columnName(index)} (${show(heading)})` : sheet.columnName(index)
  );
  if (names.length > 0) note(`Set aside ${listNames(names)}.`);
}
