/** Text with separators to a grid. */
// @ts-types="npm:@types/papaparse@5.5.3"
import Papa from "npm:papaparse@5.7.2";
import { readNumber } from "../amounts/number.ts";
import { withPlainLineEnds } from "../bytes/line_ends.ts";
import * as faults from "../faults.ts";
import { checkEmptyLines } from "../limits.ts";
import type { DecimalMark } from "../options.ts";
import { Grid } from "./grid.ts";
import { withoutEmphasis } from "./markup.ts";

/** In order of preference. Spaces stand for runs of at least that many. */
const SEPARATORS = ["\t", ";", ",", "|", "  ", " "];
const LIKELY_MARKS: Record<string, DecimalMark> = { ",": "point", ";": "comma" };
export const SAMPLE_LINES = 30;
const SAMPLE_LINE_LENGTH = 2000;
const NO_BREAK_SPACE = "\u00a0";
const CHUNK_LENGTH = 2 ** 22;

type OnRow = (cells: string[], hasOpenQuote?: boolean) => void;

export function readDelimited(source: string, exact?: boolean): Grid {
  const text = withPlainLineEnds(source);
  const declared = /^"?sep=(.)"?[\t,; ]*(?:\n|$)/i.exec(text);
  const separator = declared?.[1] ?? guessSeparator(text);
  const grid = newGrid(separator, text.length, exact);
  grid.isPositional = separator[0] === " ";
  const body = text.slice(declared?.[0].length);
  const firstLine = declared ? 2 : 1;
  if (/[,;\t]/.test(separator) && !body.includes('"')) {
    addPlainLines(grid, body, separator, firstLine);
    return grid;
  }
  checkEmptyLines(body);
  let line = firstLine;
  split(body, separator, (cells, hasOpenQuote) => {
    if (hasOpenQuote) throw faults.openQuote(line);
    if (!isRule(cells, separator)) {
      grid.addRow(line, separator === "|" ? cells.map(asMarkdown) : cells);
    }
    line++;
  });
  return grid;
}

/** Without quotation marks, the grid can read the numbers where they stand. */
function addPlainLines(grid: Grid, text: string, separator: string, firstLine: number): void {
  const ruleMarks = `-=:+ \t${separator}`;
  for (let start = 0, end, line = firstLine; start < text.length; start = end + 1, line++) {
    end = text[start] === "\n" ? start : text.indexOf("\n", start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    const mayBeRule = separator !== "," && ruleMarks.includes(text[start]);
    if (mayBeRule && isRule(text.slice(start, end).split(separator), separator)) continue;
    grid.addRow(line, [], { text, start, end, separator });
  }
}

/** A line drawn under a header. */
function isRule(cells: string[], separator: string): boolean {
  return separator !== "," && cells.every((cell) => /^[-=:+\s]*$/.test(cell)) &&
    cells.some((cell) => cell.length > 2);
}

function asMarkdown(cell: string): string {
  return withoutEmphasis(cell.trim());
}

export function newGrid(separator: string, textLength: number, exact?: boolean): Grid {
  // Memory that is never written costs nothing, and growing would copy.
  return new Grid({ likelyMark: LIKELY_MARKS[separator], exact, capacity: textLength >> 2 });
}

/** The separator that yields the most numbers. */
export function guessSeparator(text: string): string {
  const lines = text.trimStart().split("\n", SAMPLE_LINES);
  const start = lines.map((line) => line.slice(0, SAMPLE_LINE_LENGTH)).join("\n");
  const trials = SEPARATORS.map((separator) => trySeparator(start, separator));
  const best = trials.reduce((a, b) => b.score > a.score ? b : a);
  // Tabs and semicolons between numbers are hardly ever anything but separators.
  const firm = trials.slice(0, 2).find(({ score }) => score >= Math.max(1, best.score / 3));
  if (firm || best.separator !== " ") return (firm ?? best).separator;
  // Where wider gaps make a whole table, a single space is a thousands mark.
  const { counts } = trials[SEPARATORS.indexOf("  ")];
  const isRegular = (list: number[]) => new Set(list).size === 1;
  const isWhole = isRegular(counts) && counts.length === best.counts.length;
  return isWhole && (counts[0] >= counts.length || !isRegular(best.counts)) ? "  " : " ";
}

/** `counts` has how many numbers there are in each row that has any. */
function trySeparator(
  text: string,
  separator: string,
): { separator: string; score: number; counts: number[] } {
  const counts: number[] = [];
  let score = 0;
  split(text, separator, (cells) => {
    if (cells.length < 2) return;
    const numbers = cells.filter((cell) => readNumber(cell)).length;
    // Cutting at spaces also finds numbers inside other cells, but leaves their separators behind.
    const strays = cells.filter((cell) => separator[0] === " " && /[;|]|,\D|\D,|,$/.test(cell));
    score += numbers - strays.length + 0.01;
    if (numbers > 0) counts.push(numbers);
  });
  return { separator, score, counts };
}

export function split(text: string, separator: string, onRow: OnRow): void {
  if (separator === " " || separator === "  ") {
    for (const line of text.split("\n")) onRow(splitAtSpaces(line, separator === " "));
    return;
  }
  // Papa Parse honours a quote only at the very start of a cell.
  const tight = text.includes(`${separator} "`) && /[,;|]/.test(separator)
    ? text.replace(new RegExp(`"[^"]*"|([${separator}]) +(?=")`, "g"), (all, mark) => mark ?? all)
    : text;
  // Nor does it allow a space after the last quotation mark of the file.
  const trimmed = tight.endsWith(" ") ? tight.replace(/" {1,99}$/, '"') : tight;
  Papa.parse<string[]>(trimmed.includes('"') ? withNicknames(trimmed, separator) : trimmed, {
    // In parts, so that a file beyond the limits is refused before all of it is cut up.
    chunkSize: CHUNK_LENGTH,
    delimiter: separator,
    newline: "\n",
    step: ({ data, errors }) => onRow(data, errors.length > 0),
  });
}

/** Quotes a cell such as `"Big" Al` as a whole, because it only starts with a quotation mark. */
function withNicknames(text: string, separator: string): string {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const plain = `[^"${mark}\\n]`;
  const cell = new RegExp(
    `(^|[${mark}\\n])(?:("${plain}+" *[^" ${mark}\\n][^${mark}\\n]*)|"[^"]*(?:""[^"]*){0,999}")`,
    "g",
  );
  return text.replace(
    cell,
    (all, before: string, nickname?: string) =>
      nickname ? `${before}"${nickname.replaceAll('"', '""')}"` : all,
  );
}

function splitAtSpaces(line: string, atEverySpace: boolean): string[] {
  // NumPy writes its header behind a "#".
  const text = withCurrencyWordsJoined(withCurrencyJoined(line.trim().replace(/^# /, "")));
  const cells: string[] =
    text.match(atEverySpace ? /"[^"]*"|[^ \t]+/g : /"[^"]*"|[^ \t]+(?: [^ \t]+)*/g) ?? [];
  const words = atEverySpace && !text.startsWith('"')
    ? cells.findIndex((cell) => readNumber(cell))
    : 0;
  const joined = words > 1 ? [cells.slice(0, words).join(" "), ...cells.slice(words)] : cells;
  return joined.map((cell) => cell[0] === '"' ? cell.replace(/^"(.*)"$/, "$1") : cell);
}

/** A sign that stands alone belongs to an amount: on whichever side more of the signs have one. */
function withCurrencyJoined(line: string): string {
  const before = /(\p{Sc}) {1,20}(\d)/gu;
  const after = /(\d) (\p{Sc})/gu;
  const count = (pattern: RegExp) => line.match(pattern)?.length ?? 0;
  return line.replace(count(before) > count(after) ? before : after, "$1$2");
}

/** The same for a word such as "kr", if every amount has it. Somebody's name may be such a word too. */
function withCurrencyWordsJoined(line: string): string {
  if (!/ \p{L}/u.test(line)) return line;
  const amounts = line.match(/(?:^|\s)-?\d/g) ?? [];
  const before = /(^|\s)(\p{L}{1,7}\.?) (-?\d\S*)/gu;
  const after = /(^|\s)(-?\d\S*) (\p{L}{1,7}\.?)(?!\S)/gu;
  const isEverywhere = (pattern: RegExp) => {
    const found = [...line.matchAll(pattern)];
    const isOnlyAName = pattern === before && found.length === 1 && found[0].index === 0;
    return found.length === amounts.length && !isOnlyAName &&
      found.every(([whole]) => readNumber(whole.trim())?.currency !== undefined);
  };
  const pattern = [before, after].find(isEverywhere);
  return pattern ? line.replace(pattern, `$1$2${NO_BREAK_SPACE}$3`) : line;
}
