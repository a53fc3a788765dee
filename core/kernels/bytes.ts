/**
 * Bytes as text. Unlike base64, a byte is always written the same way, so the text compresses well.
 * The low bytes, which are the commonest in WebAssembly, take one character. The rest take "~" and
 * two hexadecimal digits.
 */

/** It moves the bytes from −5 to 85 into printable ASCII. */
const SHIFT = 40;

export function bytesAsText(bytes: Uint8Array): string {
  const written = Array.from(bytes, (byte) => {
    const code = (byte + SHIFT) % 256;
    const character = String.fromCharCode(code);
    return /[#-[\]-}]/.test(character) ? character : `~${code.toString(16).padStart(2, "0")}`;
  });
  return written.join("");
}

export function bytesIn(text: string): Uint8Array<ArrayBuffer> {
  const codeOf = (written: string) =>
    written[0] === "~" ? parseInt(written.slice(1), 16) : written.charCodeAt(0);
  return Uint8Array.from(text.match(/~..|./g)!, (written) => codeOf(written) - SHIFT);
}
