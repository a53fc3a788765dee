import { Buffer } from "node:buffer";
import { encodingOf, isGarbled, withWindowsExtras } from "../formats/read/bytes/decode.ts";
import { MEGABYTE } from "../formats/read/limits.ts";
import { mendedBy } from "../text/remedy.ts";

const MAX_LINE_BYTES = 64 * MEGABYTE;
const [NEW_LINE, RETURN] = [10, 13];
const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Yields the lines that each chunk completes. One that is too long or is not text is an error. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: string,
  maxBytes: number = MAX_LINE_BYTES,
): AsyncGenerator<(string | Error)[]> {
  let unfinished: Uint8Array[] = [];
  let length = 0;
  let afterReturn = false;
  const finish = (last: Uint8Array) => {
    const [earlier, total] = [unfinished, length + last.length];
    [unfinished, length] = [[], 0];
    if (total > maxBytes) {
      return new RangeError(
        `The line is longer than ${MAX_LINE_BYTES / MEGABYTE} MB: give that household as a file`,
      );
    }
    try {
      // Files that were joined end to end have byte-order marks in the middle.
      return strict.decode(earlier.length > 0 ? Buffer.concat([...earlier, last]) : last).replace(
        /^\ufeff/,
        "",
      );
    } catch {
      const name = (encoding ?? "utf-8").toUpperCase();
      const message = `The line is not valid ${name}: save it as UTF-8, or name its encoding`;
      return mendedBy("encoding", new TypeError(message));
    }
  };
  for await (const chunk of inUtf8(chunks, encoding)) {
    const lines: (string | Error)[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte > RETURN || (byte !== NEW_LINE && byte !== RETURN)) continue;
      const endsPair = byte === NEW_LINE && (at > 0 ? chunk[at - 1] === RETURN : afterReturn);
      if (!endsPair) lines.push(finish(chunk.subarray(start, at)));
      start = at + 1;
    }
    if (chunk.length > 0) afterReturn = chunk[chunk.length - 1] === RETURN;
    if ((length += chunk.length - start) <= maxBytes) unfinished.push(chunk.subarray(start));
    if (lines.length > 0) yield lines;
  }
  if (length > 0) yield [finish(new Uint8Array())];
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
