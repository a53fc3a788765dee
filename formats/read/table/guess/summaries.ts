/** Rows and columns that were worked out from the others, whatever their heading says. */
import { MARKS } from "../../amounts/convention.ts";
import { CERTAIN } from "../../cells/grid.ts";
import { range, sample, type Sheet } from "../view.ts";

export interface Summary {
  /** Its place in the list that was searched. */
  at: number;
  kind: "sum" | "mean" | "maximum";
  /** Whether small or empty values make it likely to be chance. */
  isWeak: boolean;
}

const KINDS = ["sum", "mean", "maximum"] as const;
/** Sheets show rounded results: to a cent, or to a whole number where that is a small share. */
const CENT = 0.011;
const ROUNDED_SHARE = 0.005;
const FIRST_LOOK = 9;
/** A mean or a maximum of fewer others is often chance, and so is anything among values this small. */
const SURE_COUNT = 3;
const SMALL = 10;

/** Among some rows of a view: the first if it sums up the rest, and any that sum up those above. */
export function findSummaries(sheet: Sheet, rows: number[], all: number[]): Summary[] {
  if (rows.length < 3) return [];
  // A row of totals may have none under a column of totals.
  const columns = sheet.isEmpty(rows.at(-1)!, all.at(-1) ?? -1) ? all.slice(0, -1) : all;
  if (columns.length < 2) return [];
  for (const mark of MARKS) {
    const search = (some: number[]) =>
      summariesIn(rows.map((row) => some.map((column) => sheet.number(row, column, mark))));
    const found = search(sample(columns, FIRST_LOOK)).length > 0 ? search(columns) : [];
    if (found.length > 0) return found;
    if (sample(rows).every((row) => sheet.grid.kinds[sheet.at(row, columns[0])] === CERTAIN)) break;
  }
  return [];
}

function summariesIn(lines: number[][]): Summary[] {
  const sums = lines[0].map(() => 0);
  const tops = lines[0].map(() => -Infinity);
  let count = 0;
  const add = (line: number[]) => {
    count++;
    // "never" and the like count for nothing, as in a spreadsheet.
    line.forEach((x, k) => [sums[k], tops[k]] = [sums[k] + (x || 0), x > tops[k] ? x : tops[k]]);
  };
  const summaryAt = (at: number, others: number[][]): Summary | undefined => {
    const line = lines[at];
    const kind = KINDS.find((kind) =>
      line.every((x, k) => {
        const wanted = kind === "sum" ? sums[k] : kind === "mean" ? sums[k] / count : tops[k];
        const rounding = kind === "mean" && Number.isInteger(x)
          ? Math.min(0.5, ROUNDED_SHARE * Math.abs(x))
          : 0;
        return Math.abs(x - wanted) <= Math.min(CENT, ROUNDED_SHARE * Math.abs(x)) + rounding;
      })
    );
    // A twin of another row is a person with the same tastes, or a room of the same kind.
    if (!kind || others.some((other) => other.every((x, k) => x === line[k]))) return undefined;
    const isSparse = line.some((_, k) => others.filter((other) => other[k]).length < 2);
    return {
      at,
      kind,
      isWeak: isSparse || line.every((x) => Math.abs(x) < SMALL) ||
        (kind !== "sum" && count < SURE_COUNT),
    };
  };
  for (let at = 1; at < lines.length; at++) {
    add(lines[at - 1]);
    // A sum may have anything after it. A mean or a maximum stands among the last few.
    if (
      at < 2 ||
      (at < lines.length - KINDS.length &&
        !lines[at].every((x, k) => Math.abs(x - sums[k]) <= CENT))
    ) continue;
    const tail = range(at, Math.min(lines.length, at + KINDS.length)).map((later) =>
      summaryAt(later, lines.slice(0, at))
    );
    if (tail[0]?.kind === "sum" || tail.every(Boolean)) {
      return tail.filter((summary) => summary !== undefined);
    }
    if (at < lines.length - KINDS.length) break;
  }
  count = 0;
  sums.fill(0);
  lines.slice(1).forEach(add);
  const first = summaryAt(0, lines.slice(1));
  return first?.kind === "sum" ? [first] : [];
}
