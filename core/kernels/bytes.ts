/**
 * Bytes as text. Unlike base64, a byte is always written the same way, so the text compresses well.
 * Letters stand for themselves, so that names stay readable. The bytes from −3 to 20, which are the
 * commonest in WebAssembly, are shifted to the characters from "(" to "?". Most others take "~" and
 * two hexadecimal digits.
 */

const SHIFT = 43;
const SHIFTED = /[(-?]/;
/** These need no escape between single quotes. */
const UNCHANGED = /[ -&@-[\]-}]/;

export function bytesAsText(bytes: Uint8Array): string {
  return Array.from(bytes, writeByte).join("");
}

export function bytesIn(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(text.match(/~..|./g)!, readByte);
}

function writeByte(byte: number): string {
  const shifted = String.fromCharCode((byte + SHIFT) % 256);
  if (SHIFTED.test(shifted)) return shifted;
  const character = String.fromCharCode(byte);
  return UNCHANGED.test(character) ? character : `~${byte.toString(16).padStart(2, "0")}`;
}

function readByte(written: string): number {
  if (written[0] === "~") return parseInt(written.slice(1), 16);
  return written.charCodeAt(0) - (SHIFTED.test(written) ? SHIFT : 0);
}
