/** Cells by their index, stored so that millions of plain numbers need no strings. */
import type { Place } from "../../../text/fault.ts";
import * as faults from "../faults.ts";
import type { DecimalMark } from "../options.ts";
import { Texts, UNKNOWN } from "./texts.ts";

const EMPTY = 0;
/** Anything that is not plainly a number. The payload indexes the texts. */
const TEXT = 1;
/** A number that is what it is under either decimal mark: a whole one, or a workbook's own. */
const CERTAIN = 2;
/** Digits with a point. The payload holds only if that is the decimal mark. */
const POINTED = 3;
/** The index of an empty cell that stands for "never". */
export const GAP = -2;
/** Floats tell decimals of up to this many digits apart. */
const SAFE_DIGITS = 15;
/** With so many digits, or an exponent, the point can only be a decimal point. */
const PRINTED_FLOAT = /^-?\d{1,30}\.(?:\d{4,30}|\d{1,3}(?=e))(?:e[+-]?\d\d?)?$/i;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const POWERS_OF_TEN = Array.from({ length: SAFE_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Cells without quotation marks, between two places in a text. */
export interface Unsplit {
  text: string;
  start: number;
  end: number;
  separator: string;
}

/** A cell that stands where an amount may be, and must not be read as one or as empty. */
export interface Flaw {
  text: string;
  /** Follows the cell's place in a message. */
  fault: string;
  isMerged?: boolean;
}

export type Cell = string | number | Flaw;

export class CellStore {
  /** These three are by a cell's index. */
  #kinds: Uint8Array;
  #payloads: Float64Array;
  /** How many digits stood after the point. It is 0 for a float that a program printed. */
  #places: Uint8Array;
  readonly #texts = new Texts();
  /** By a cell's index. */
  readonly flaws: Map<number, Flaw> = new Map();
  readonly #exact: boolean;

  constructor(options: { exact?: boolean; capacity?: number }) {
    this.#exact = options.exact ?? false;
    this.#kinds = new Uint8Array(options.capacity ?? 0);
    this.#payloads = new Float64Array(options.capacity ?? 0);
    this.#places = new Uint8Array(options.capacity ?? 0);
  }

  /** Stores `cells`, and then those in `rest`. Returns the index after the last that is not empty. */
  protected store(start: number, cells: readonly Cell[], rest?: Unsplit): number {
    const most = start + cells.length + (rest ? rest.end - rest.start + 2 : 0);
    if (most > this.#kinds.length) this.#grow(start, 2 * most);
    let end = start;
    for (const cell of cells) {
      if (typeof cell === "number") {
        this.#kinds[end] = CERTAIN;
        this.#payloads[end] = cell;
      } else if (typeof cell === "object") {
        this.#kinds[end] = TEXT;
        this.#payloads[end] = this.#texts.enter(cell.text);
        this.flaws.set(end, cell);
      } else if (this.#storePlain(cell, end) < 0) this.#storeText(cell, end);
      end++;
    }
    if (rest) end = this.#storeUnsplit(rest, end);
    while (end > start && this.#kinds[end - 1] === EMPTY) end--;
    return end;
  }

  protected copy(from: number, to: number): void {
    this.#kinds[to] = this.#kinds[from];
    this.#payloads[to] = this.#payloads[from];
    this.#places[to] = this.#places[from];
  }

  /** The different texts that the cells hold. */
  protected get texts(): readonly string[] {
    return this.#texts.list;
  }

  /** Throws if the cell is flawed. */
  checkFlaw(at: number, place: () => Place): void {
    const flaw = this.flaws.get(at);
    if (flaw) throw faults.flawedCell(place(), flaw.fault);
  }

  #grow(used: number, capacity: number): void {
    this.#kinds = grown(this.#kinds, new Uint8Array(capacity), used);
    this.#payloads = grown(this.#payloads, new Float64Array(capacity), used);
    this.#places = grown(this.#places, new Uint8Array(capacity), used);
  }

  #storeUnsplit({ text, start, end: last, separator }: Unsplit, first: number): number {
    const stop = separator.charCodeAt(0);
    let at = first;
    for (let from = start; from <= last; at++) {
      if (from === last || text.charCodeAt(from) === stop) {
        this.#kinds[at] = EMPTY;
        from++;
        continue;
      }
      let end = this.#storePlain(text, at, from, last, stop);
      if (end < 0) end = this.#storeExpected(text, at, from, last, stop, at - first);
      if (end < 0) end = this.#storeOther(text, at, from, last, stop);
      if (this.#kinds[at] === TEXT) this.#texts.seenIn(at - first, this.#payloads[at]);
      from = end + 1;
    }
    return at;
  }

  /** Like `#storePlain`, for the text that the column is expected to have. It cuts out no string. */
  #storeExpected(
    text: string,
    at: number,
    from: number,
    last: number,
    stop: number,
    column: number,
  ): number {
    const place = this.#texts.expectedIn(column);
    if (place === UNKNOWN) return -1;
    const expected = this.#texts.list[place];
    const end = from + expected.length;
    const endsCell = end === last || (end < last && text.charCodeAt(end) === stop);
    if (!endsCell || !text.startsWith(expected, from)) return -1;
    this.#kinds[at] = TEXT;
    this.#payloads[at] = place;
    return end;
  }

  /** The same for any cell that has characters. */
  #storeOther(text: string, at: number, from: number, last: number, stop: number): number {
    let end = from;
    while (end < last && text.charCodeAt(end) !== stop) end++;
    this.#storeText(text.slice(from, end), at);
    return end;
  }

  /**
   * Takes numbers such as -1200.50, and the plainest of printed floats. Returns
   * where the cell ends, at the character `stop` or at `last`, or −1 if it is no such number.
   */
  #storePlain(text: string, at: number, from = 0, last = text.length, stop = -1): number {
    if (from === last) return -1;
    const first = text.charCodeAt(from) === MINUS ? from + 1 : from;
    let digits = 0;
    let point = -1;
    let end = first;
    for (; end < last; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (digit === stop - ZERO) break;
      else if (digit === POINT - ZERO && point < 0 && end > first) point = end;
      else return -1;
    }
    if (end === first || point === end - 1) return -1;
    if (text.charCodeAt(first) === ZERO && end > first + 1 && point !== first + 1) return -1;
    const places = point < 0 ? 0 : end - point - 1;
    if (end - first > SAFE_DIGITS) {
      if (this.#exact || places < 4 || end - first > 30) return -1;
      this.#storeFloat(text.slice(from, end), at);
      return end;
    }
    this.#kinds[at] = places === 0 ? CERTAIN : POINTED;
    if (places > 0) this.#places[at] = places;
    this.#payloads[at] = (first > from ? -digits : digits) / POWERS_OF_TEN[places];
    return end;
  }

  #storeFloat(printed: string, at: number): void {
    this.#kinds[at] = POINTED;
    this.#places[at] = 0;
    this.#payloads[at] = Number(printed);
  }

  #storeText(cell: string, at: number): void {
    if (!this.#exact && cell[0] <= "9" && PRINTED_FLOAT.test(cell)) {
      return this.#storeFloat(cell, at);
    }
    const text = cell.trim();
    if (text !== cell && this.#storePlain(text, at) >= 0) return;
    const isBlank = text === "" || (text.length < 4 && /^[\u200b\ufeff]+$/.test(text));
    this.#kinds[at] = isBlank ? EMPTY : TEXT;
    if (!isBlank) this.#payloads[at] = this.#texts.enter(text);
  }

  isEmpty(at: number): boolean {
    return at < 0 ? at !== GAP : this.#kinds[at] === EMPTY;
  }

  isText(at: number): boolean {
    return at === GAP || this.#kinds[at] === TEXT;
  }

  /** Whether it is the same number under either decimal mark. */
  isCertain(at: number): boolean {
    return this.#kinds[at] === CERTAIN;
  }

  /** Whether it is a number such as 1.200, whose point may mark thousands. */
  mayBeThousands(at: number): boolean {
    const size = Math.abs(this.#payloads[at]);
    return this.#kinds[at] === POINTED && this.#places[at] === 3 && size >= 1 && size < 1000;
  }

  /** Whether `numberAt` holds under this mark. If not, the cell's text must be read. */
  hasNumber(at: number, mark: DecimalMark): boolean {
    return this.#kinds[at] === CERTAIN || (this.#kinds[at] === POINTED && mark === "point");
  }

  numberAt(at: number): number {
    return this.#payloads[at];
  }

  /** Cells that follow each other, without a copy. */
  numbersFrom(at: number, count: number): Float64Array {
    return this.#payloads.subarray(at, at + count);
  }

  textAt(at: number): string {
    if (this.isEmpty(at)) return "";
    if (at === GAP) return "never";
    const payload = this.#payloads[at];
    if (this.isText(at)) return this.#texts.list[payload];
    const places = this.isCertain(at) ? 0 : this.#places[at];
    return places === 0 ? String(payload) : payload.toFixed(places);
  }

  /** A function of a cell that goes by its text alone, and is worked out once for each text. */
  byText<Result>(work: (at: number) => Result): (at: number) => Result {
    const ofTexts: Result[] = new Array(this.#texts.list.length);
    // People and rooms may go by numbers, too.
    const ofNumbers = new Map<number, Result>();
    return (at) => {
      const payload = this.#payloads[at];
      if (this.#kinds[at] === TEXT) return ofTexts[payload] ??= work(at);
      if (this.#kinds[at] !== CERTAIN) return work(at);
      if (!ofNumbers.has(payload)) ofNumbers.set(payload, work(at));
      return ofNumbers.get(payload)!;
    };
  }

  rewrite(at: number, text: string): void {
    this.#storeText(text, at);
  }
}

export function grown<List extends Uint8Array | Int32Array | Float64Array>(
  old: List,
  fresh: List,
  used: number,
): List {
  fresh.set(old.subarray(0, used));
  return fresh;
}
