/** Bytes to text. */
import * as faults from "../faults.ts";
import * as notes from "../notes.ts";
import type { OnNote } from "../notes.ts";

/** Windows-1252 from 0x80 to 0x9F. Node 20 decodes these as Latin-1 control characters. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const UTF8_MARK = [0xef, 0xbb, 0xbf];

const NOT_TEXT: [signature: number[], what: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "an old or password-protected Excel workbook"],
  [[0x1f, 0x8b], "a gzip archive"],
  [[0x25, 0x50, 0x44, 0x46], "a PDF"],
  [[0xff, 0xfe, 0, 0], "UTF-32 text"],
  [[0, 0, 0xfe, 0xff], "UTF-32 text"],
];

export function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/** Tells UTF-16 by its mark, or by the zero halves of digits and separators. */
export function unicodeEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => zeros[at % 2] += +(byte === 0));
  if (Math.max(...zeros) <= sample.length / 8) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeWindows(bytes: Uint8Array): string {
  const windows = new TextDecoder("windows-1252");
  const unicode = new TextDecoder();
  // Each byte is one character. A run that is valid UTF-8 was pasted in from such a file.
  return windows.decode(bytes).replace(/[\x80-\uffff]+/g, (run, at: number) => {
    const asUnicode = unicode.decode(bytes.subarray(at, at + run.length));
    if (!asUnicode.includes("\ufffd")) return asUnicode;
    return withWindowsExtras(run);
  });
}

export function withWindowsExtras(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/**
 * Node 20 lacks the rarer characters of these encodings. Without failing, it gives control
 * characters or private ones in their place, which no real text in them has.
 */
export function isGarbled(text: string, encoding: string): boolean {
  const hasGaps = ["euc-kr", "big5", "gbk", "euc-jp"].includes(encoding);
  return hasGaps && /[\x80-\x9f\ue000-\uf8ff]/.test(text);
}

/** The standard name of an encoding. Windows' own names, such as "cp932", are known too. */
export function checkEncoding(label: string): string {
  const aliases: Record<string, string> = {
    "932": "shift_jis",
    "936": "gbk",
    "949": "euc-kr",
    "950": "big5",
    "65001": "utf-8",
  };
  const number = /^(?:cp|windows)?-?(\d+)$/i.exec(label)?.[1];
  for (const name of [label, ...number ? [aliases[number] ?? `windows-${number}`] : []]) {
    try {
      return new TextDecoder(name).encoding;
    } catch {
      continue;
    }
  }
  throw faults.unknownEncoding(label);
}

/** A byte-order mark says more than any label. */
export function encodingOf(bytes: Uint8Array, named?: string): string {
  const isMarked = [[0xff, 0xfe], [0xfe, 0xff], UTF8_MARK].some((mark) => startsWith(bytes, mark));
  return named && !isMarked ? checkEncoding(named) : unicodeEncoding(bytes);
}

export function decode(bytes: Uint8Array, note: OnNote, named?: string): string {
  const other = NOT_TEXT.find(([signature]) => startsWith(bytes, signature));
  if (other) throw faults.notText(other[1]);
  const encoding = encodingOf(bytes, named);
  let text: string;
  try {
    text = encoding === "windows-1252"
      ? decodeWindows(bytes)
      : new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (named || encoding !== "utf-8" || startsWith(bytes, UTF8_MARK)) {
      throw faults.notValidText(encoding);
    }
    text = decodeWindows(bytes);
    note(notes.guessedEncoding());
  }
  if (isGarbled(text, encoding)) {
    throw faults.rareCharacters(encoding);
  }
  // Some programs end a file with padding or with DOS's end mark, and some write two byte-order marks.
  let start = 0;
  let end = text.length;
  while (text[start] === "\ufeff") start++;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  text = text.slice(start, end);
  if (text.includes("\0")) throw faults.notText("not text");
  return text;
}

export const ZIP: number[] = [0x50, 0x4b, 3, 4];
