/** Tells what kind of file some bytes are, and loads the reader for that kind alone. */
import { show } from "../../text/quote.ts";
import { decode, startsWith } from "./bytes/decode.ts";
import { checkFileSize } from "./limits.ts";
import type { ReadOptions } from "./options.ts";
import { chooseSheet, type Loader } from "./workbook/choose_sheet.ts";

const ZIP = [0x50, 0x4b, 3, 4];
/** Below this size, looking for a short cut costs more than it saves. */
const SHORT_CUT_BYTES = 100_000;

export async function readFile<Result>(
  source: Uint8Array | string,
  options: ReadOptions,
  loader: Loader<Result> & { fromJson(json: unknown): Result },
): Promise<Result> {
  checkFileSize(source.length);
  const isBytes = typeof source !== "string";
  const { note, exact = false, encoding, sheet } = options;
  if (isBytes && startsWith(source, ZIP)) {
    const { openWorkbook } = await import("./workbook/workbook.ts");
    return chooseSheet(openWorkbook(source), loader, options);
  }
  if (sheet !== undefined) {
    throw new TypeError(`Cannot find the sheet ${show(sheet)}: only an .xlsx workbook has sheets`);
  }
  if (isBytes && source.length > SHORT_CUT_BYTES && !encoding) {
    const { readLongLines } = await import("./cells/many_columns.ts");
    const grid = readLongLines(source, exact);
    if (grid) return loader.load(grid, note);
  }
  const whole = isBytes ? decode(source, note, encoding) : source;
  // Text copied from a chat or a README comes between fences.
  const text = /^\s*```/.test(whole) ? whole.replace(/^```.*/gm, "") : whole;
  // A title such as "[Draft] our flat" is no JSON.
  if (/^\s*(?:\{|\[\s*(?:[[\]{"\d/-]|$)|\/[/*])/.test(text)) {
    const { parseJson } = await import("./json/parse.ts");
    return loader.fromJson(parseJson(text, exact).value);
  }
  const { readDelimited } = await import("./cells/delimited.ts");
  return loader.load(readDelimited(text, exact), note);
}
