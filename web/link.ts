/** A share link's fragment: `#FORMAT.DATA.CHECKSUM`. */
import type { Draft } from "./draft.ts";
import { FORMAT, packDraft, unpackDraft } from "./saved_draft.ts";

/** FNV-1a. A link that lost or changed a character must not open as another household. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function writeFragment(draft: Draft): string {
  const bytes = new TextEncoder().encode(JSON.stringify(packDraft(draft)));
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${FORMAT}.${data}.${checksum(data)}`;
}

/** Takes a fragment or a whole link. */
export function readFragment(link: string): Draft {
  // Mail folds long links, and a sentence may put a full stop behind one.
  const fragment = link.slice(link.lastIndexOf("#")).replace(/\s|%20|%0[AD]/gi, "");
  const [, format, data, sum] = /^#(\d+)\.([\w-]*)\.?([\da-f]{8})?/.exec(fragment) ?? [];
  if (Number(format) > FORMAT) {
    throw new RangeError("This link comes from a newer version of the page: open it with that one");
  }
  try {
    if (Number(format) !== FORMAT || checksum(data) !== sum) throw new RangeError();
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return unpackDraft(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw new RangeError("This link is damaged, perhaps cut short: ask for it to be sent again");
  }
}

export function isLink(text: string): boolean {
  return /^\s*(?:(?:https?|file):\S*)?#\d+\.[\w-]{20}/.test(text);
}
