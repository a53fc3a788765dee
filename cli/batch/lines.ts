import { Buffer, isUtf8 } from "node:buffer";
import { encodingOf, isGarbled, withWindowsExtras } from "../../formats/read/bytes/decode.ts";
import { MEGABYTE } from "../../formats/read/limits.ts";
import * as faults from "../faults.ts";

const MAX_LINE_BYTES = 64 * MEGABYTE;
const NEW_LINE = 10;
const RETURN = 13;
const LINE_END = /\r\n?|\n/;

/** One or more lines with "\n" between them, or one line that could not be read. */
type Lines = string | Error;

/** Yields the lines that each chunk completes. One that is too long or is not text is an error. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: string,
  maxBytes: number = MAX_LINE_BYTES,
): AsyncGenerator<Lines[]> {
  let unfinished: Uint8Array[] = [];
  let length = 0;
  let isAfterReturn = false;
  const keep = (bytes: Uint8Array) => {
    length += bytes.length;
    if (length <= maxBytes) unfinished.push(bytes);
  };
  const finish = (): Lines[] => {
    const lines = length > maxBytes
      ? [faults.lineTooLong(MAX_LINE_BYTES / MEGABYTE)]
      : linesIn(Buffer.concat(unfinished), encoding);
    unfinished = [];
    length = 0;
    return lines;
  };

  for await (const whole of inUtf8(chunks, encoding)) {
    if (whole.length === 0) continue;
    const chunk = isAfterReturn && whole[0] === NEW_LINE ? whole.subarray(1) : whole;
    isAfterReturn = whole[whole.length - 1] === RETURN;
    const firstEnd = firstLineEnd(chunk);
    if (firstEnd < 0) {
      keep(chunk);
      continue;
    }
    // Chunks are far shorter than the limit, so only a line that began earlier can be too long.
    keep(chunk.subarray(0, firstEnd));
    const lastEnd = chunk.findLastIndex(isLineEnd);
    const from = isDoubleEnd(chunk, firstEnd) ? firstEnd + 2 : firstEnd + 1;
    const to = isDoubleEnd(chunk, lastEnd - 1) ? lastEnd - 1 : lastEnd;
    yield [...finish(), ...from <= to ? linesIn(chunk.subarray(from, to), encoding) : []];
    keep(chunk.subarray(lastEnd + 1));
  }
  if (length > 0) yield finish();
}

/** It is −1 if there is none. A `Buffer` is searched many times faster than a loop can do it. */
function firstLineEnd(bytes: Uint8Array): number {
  const buffer = asBuffer(bytes);
  const ends = [buffer.indexOf(NEW_LINE), buffer.indexOf(RETURN)].filter((at) => at >= 0);
  return ends.length > 0 ? Math.min(...ends) : -1;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function isLineEnd(byte: number): boolean {
  return byte === NEW_LINE || byte === RETURN;
}

function isDoubleEnd(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === RETURN && bytes[at + 1] === NEW_LINE;
}

/** Calls `visit` for each line that is not empty, and returns how many lines there are in all. */
export function forEachLine(lines: string, visit?: (line: string, index: number) => void): number {
  let count = 0;
  for (let start = 0, end; start <= lines.length; start = end + 1, count++) {
    end = lines.charCodeAt(start) === NEW_LINE ? start : lines.indexOf("\n", start);
    if (end < 0) end = lines.length;
    if (end > start) visit?.(lines.slice(start, end), count);
  }
  return count;
}

function linesIn(bytes: Uint8Array, encoding: string | undefined): Lines[] {
  const buffer = asBuffer(bytes);
  if (isUtf8(buffer)) return [withoutMarks(buffer.toString().replace(/\r\n?/g, "\n"))];
  // Latin-1 has a character for each byte, so the sound lines can still be told from the others.
  return buffer.toString("latin1").split(LINE_END).map((line) => {
    const own = Buffer.from(line, "latin1");
    return isUtf8(own) ? withoutMarks(own.toString()) : faults.lineIsNotText(encoding);
  });
}

/** Files that were joined end to end have byte-order marks in the middle. */
function withoutMarks(lines: string): string {
  return lines.includes("\ufeff") ? lines.replace(/(^|\n)\ufeff/g, "$1") : lines;
}

/** A byte that UTF-8 never has. It takes the place of what could not be decoded, and fails its line. */
const INVALID = Uint8Array.of(0xff);

async function* inUtf8(
  chunks: AsyncIterable<Uint8Array>,
  named?: string,
): AsyncGenerator<Uint8Array> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk, named));
    if (decoder.encoding === "utf-8") yield chunk;
    else yield recoded(decoder.decode(chunk, { stream: true }), decoder.encoding);
  }
  if (decoder && decoder.decode() !== "") yield INVALID;
}

function recoded(text: string, encoding: string): Uint8Array {
  const isSound = (some: string) => !some.includes("\ufffd") && !isGarbled(some, encoding);
  if (isSound(text)) {
    return Buffer.from(encoding === "windows-1252" ? withWindowsExtras(text) : text);
  }
  return Buffer.concat([...text].map((one) => isSound(one) ? Buffer.from(one) : INVALID));
}
