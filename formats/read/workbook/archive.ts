/** The XML parts of a zip archive, and a pass over one of them. */
import { Unzip, UnzipInflate } from "npm:fflate@0.8.4";
// @ts-types="./saxen.d.ts"
import { Parser } from "npm:saxen@11.2.0";
import { show } from "../../../text/quote.ts";
import { unicodeEncoding } from "../bytes/decode.ts";
import { MAX_UNPACKED_BYTES, MEGABYTE } from "../limits.ts";

/** Deflate packs at most about 1000 to 1, so a slice unpacks to at most 16 MB. */
const SLICE_BYTES = 16_384;

/** The message says what is wrong with the file, as in "it is cut short". */
export class Damaged extends Error {}

/** By path, in lower case. */
export type Parts = Map<string, Uint8Array[]>;

/** Counts the bytes that really come out, since an archive may lie about its sizes. */
export function unpack(bytes: Uint8Array): Parts {
  const parts: Parts = new Map();
  let unpacked = 0;
  let unfinished = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), chunks);
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      if ((unpacked += chunk.length) <= MAX_UNPACKED_BYTES) chunks.push(chunk);
      if (isLast) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    try {
      archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    } catch {
      throw new Damaged("it is damaged or cut short");
    }
    if (unpacked <= MAX_UNPACKED_BYTES) continue;
    throw new RangeError(
      `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB: save it as CSV`,
    );
  }
  if (unfinished > 0) throw new Damaged("it is cut short");
  return parts;
}

export type Attributes = Record<string, string | undefined>;

/** Elements and attributes are named without their prefix. `text` stood just before the end tag. */
export interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string, text: string): void;
}

export function visitXml(parts: Parts, path: string, visitor: Visitor): void {
  const chunks = parts.get(path.toLowerCase())?.filter((chunk) => chunk.length > 0);
  if (!chunks?.length) throw new Damaged(`it lacks the part ${show(path)}`);
  const decoder = new TextDecoder(unicodeEncoding(chunks[0]));
  const parser = new Parser();
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("openTag", (name, rawAttributes, decode) => {
    text = "";
    visitor.open?.(local(name), () => {
      const raw = rawAttributes();
      const attributes: Attributes = {};
      for (const key in raw) attributes[local(key)] = decode(raw[key]);
      return attributes;
    });
  });
  parser.on("text", (piece, decode) => text += decode(piece));
  parser.on("cdata", (piece) => text += piece);
  parser.on("closeTag", (name) => visitor.close?.(local(name), text));
  parser.on("error", () => {
    throw new Damaged(`the part ${show(path)} is damaged`);
  });
  parser.parse(chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join(""));
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}
