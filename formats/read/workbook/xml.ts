/** One pass over an XML part of an archive, while it is being unpacked. */
// @ts-types="./saxen.d.ts"
import { Parser } from "npm:saxen@11.2.0";
import { show } from "../../../text/quote.ts";
import { unicodeEncoding } from "../bytes/decode.ts";
import { type Archive, Damaged } from "./archive.ts";

export type Attributes = Record<string, string | undefined>;

/** Elements and attributes are named without their prefix. `text` stood just before the end tag. */
export interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const REFERENCE = /&(?:#x([\da-fA-F]{1,8})|#(\d{1,8})|(amp|lt|gt|quot|apos));/g;
const LAST_CODE_POINT = 0x10ffff;

/** saxen's own decoder cuts a character above U+FFFF down to 16 bits. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (_, hex?: string, decimal?: string, name?: string) => {
    if (name) return ENTITIES[name];
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : "\ufffd";
  });
}

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function visitXml(archive: Archive, path: string, visitor: Visitor): void {
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, rawAttributes) => {
    text = "";
    visitor.open?.(local(name), () => {
      const raw = rawAttributes();
      const attributes: Attributes = {};
      for (const key in raw) attributes[local(key)] = decode(raw[key]);
      return attributes;
    });
  });
  parser.on("text", (piece) => text += decode(piece));
  parser.on("cdata", (piece) => text += piece);
  parser.on("closeTag", (name) => visitor.close?.(local(name), text));
  parser.on("error", () => {
    throw new Damaged(`the part ${show(path)} is damaged`);
  });

  let decoder: TextDecoder | undefined;
  for (const piece of archive.read(path)) {
    decoder ??= new TextDecoder(unicodeEncoding(piece));
    parser.write(decoder.decode(piece, { stream: true }));
  }
  parser.end();
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}
