/** Refuses JSON that is too large before it is parsed, since a parser cannot stop short of a crash. */
import { MAX_PEOPLE, tooManyPeople } from "../../../household/input/values.ts";
import * as faults from "../faults.ts";
import { MAX_NESTING, MEGABYTE } from "../limits.ts";

/** A person may be an object with a list in it. */
const MAX_CONTAINERS = 3 * MAX_PEOPLE;
/** The people, the rooms, and a household's own keys. */
const MAX_NAMES = 2 * MAX_PEOPLE + 100;
/** About how much memory each takes. A list or an object is likely a person, who gets a result. */
const BYTES = { entry: 8, string: 24, container: 400 };
/** The rest is for solving, and for the engine's own use. */
const USABLE_SHARE = 1 / 2;

const COMMA = ",".charCodeAt(0);
const QUOTE = '"'.charCodeAt(0);
const SLASH = "/".charCodeAt(0);
const OPEN_LIST = "[".charCodeAt(0);
const CLOSE_LIST = "]".charCodeAt(0);
const OPEN_OBJECT = "{".charCodeAt(0);
const CLOSE_OBJECT = "}".charCodeAt(0);

/** `memory` is the most that the engine may use, in bytes. */
export function checkJsonSize(text: string, memory = Infinity): void {
  if (text.length <= MAX_PEOPLE) return;
  const needed = (text.length + bytesOnceParsed(text)) / USABLE_SHARE;
  if (needed <= memory) return;
  // Where many values tie, solving takes as much again.
  throw faults.tooLittleMemory(Math.ceil(2 * needed / MEGABYTE));
}

/** It throws as soon as a limit is passed. Other faults are left to the parser. */
function bytesOnceParsed(text: string): number {
  // By depth: the commas in the open list or object.
  const commas = new Int32Array(MAX_NESTING + 1);
  const keys = new Set<string>();
  let depth = 0;
  let containers = 0;
  let bytes = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA) {
      bytes += BYTES.entry;
      commas[depth]++;
      if (commas[depth] > MAX_PEOPLE) throw tooManyEntries(text, at);
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      containers++;
      depth++;
      if (containers > MAX_CONTAINERS) throw tooManyPeople();
      if (depth > MAX_NESTING) throw faults.nestedTooDeep(MAX_NESTING);
      commas[depth] = 0;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      depth = Math.max(0, depth - 1);
    } else if (code === QUOTE) {
      bytes += BYTES.string;
      const end = endOfString(text, at);
      if (isKey(text, end)) keys.add(text.slice(at, end));
      if (keys.size > MAX_NAMES) throw faults.tooManyNames(MAX_PEOPLE);
      at = end;
    } else if (code === SLASH) {
      at = endOfComment(text, at);
    }
  }
  return bytes + containers * BYTES.container;
}

/** Entries that are lists or objects themselves are people. */
function tooManyEntries(text: string, comma: number): Error {
  const endOfEntry = text.slice(comma - 20, comma);
  const isContainer = /[\]}]\s*$/.test(endOfEntry);
  return isContainer ? tooManyPeople() : faults.longList(MAX_PEOPLE);
}

function isKey(text: string, closingQuote: number): boolean {
  return text[closingQuote + 1] === ":" || text.startsWith(" :", closingQuote + 1);
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at;
}

function endOfComment(text: string, start: number): number {
  const closing = text[start + 1] === "*" ? "*/" : "\n";
  const end = text.indexOf(closing, start + 2);
  return end < 0 ? text.length : end + closing.length - 1;
}
