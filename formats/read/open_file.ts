/** Tells what kind of file some bytes are, and hands them to its reader. */
import { decode, startsWith, ZIP } from "./bytes/decode.ts";
import { withoutBrackets } from "./cells/brackets.ts";
import { readDelimited } from "./cells/delimited.ts";
import type { Grid } from "./cells/grid.ts";
import { readLongLines } from "./cells/many_columns.ts";
import * as faults from "./faults.ts";
import { parseJson } from "./json/parse.ts";
import { checkFileSize } from "./limits.ts";
import { isNpy } from "./npy/economies.ts";
import type { ReadOptions } from "./options.ts";
import { chooseSheet, type Loader } from "./workbook/choose_sheet.ts";
import { openWorkbook } from "./workbook/workbook.ts";

/** A title such as "[Draft] our flat" is no JSON, and nor is a chat's "[18:00] Ana: 700". */
const STARTS_LIKE_JSON = /^\s*(?:\{|\[\s*(?:[[\]{"\d/-]|$)|\/[/*])/;
const STARTS_WITH_TIME = /^\s*\[[\d/., -]{0,20}\d:\d\d/;
/** PrefLib's orders: strict or with ties, and complete or not. */
const PREFLIB = /^# DATA TYPE: (?:[st]o[ci]|cat)\b/m;
const HEAD_LENGTH = 2000;
/** Below this size, looking for a short cut costs more than it saves. */
const SHORT_CUT_BYTES = 100_000;

interface FileLoader<Result> extends Loader<Result> {
  fromJson(json: unknown): Result;
  /** For text that is no sheet. It gives nothing for text that is. */
  fromLines?(text: string): Grid | undefined;
}

export function readFile<Result>(
  source: Uint8Array | string,
  options: ReadOptions,
  loader: FileLoader<Result>,
): Result {
  checkFileSize(source.length);
  const isBytes = typeof source !== "string";
  const { note, exact = false, encoding, sheet } = options;
  if (isBytes && startsWith(source, ZIP)) {
    return chooseSheet(openWorkbook(source), loader, options);
  }
  if (isBytes && isNpy(source)) throw faults.isAnArray();
  if (sheet !== undefined) {
    throw faults.noSheets(sheet);
  }
  if (isBytes && source.length > SHORT_CUT_BYTES && !encoding) {
    const grid = readLongLines(source, exact);
    if (grid) return loader.load(grid, note);
  }
  const whole = isBytes ? decode(source, note, encoding) : source;
  // Text copied from a chat or a README comes between fences.
  const text = /^\s*```/.test(whole) ? whole.replace(/^```.*/gm, "") : whole;
  const preflib = PREFLIB.exec(text.slice(0, HEAD_LENGTH));
  if (preflib) throw faults.ranks(preflib[0]);
  const matrix = withoutBrackets(text);
  if (matrix) return loader.load(readDelimited(matrix, exact), note);
  if (STARTS_LIKE_JSON.test(text) && !STARTS_WITH_TIME.test(text)) {
    return loader.fromJson(parseJson(text, options).value);
  }
  const lines = text.trimEnd();
  return loader.load(loader.fromLines?.(lines) ?? readDelimited(lines, exact), note);
}
