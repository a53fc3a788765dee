/** Finds names as people type them. */
import { indices, inverseOf, listOf } from "../../core/mod.ts";
import type { Place } from "../../text/fault.ts";
import { printable } from "../../text/quote.ts";
import * as faults from "./faults.ts";

/** Names that differ only in case, spacing or Unicode form have the same key. */
export function nameKey(name: string): string {
  if (!/[^ -~]/.test(name)) return name.replace(/ /g, "").toLowerCase();
  // Going through `printable` lets a name that we printed be matched again.
  const visible = name.normalize("NFKC").replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, "");
  return printable(visible).replace(/\s/g, "").replace(/[‘’]/g, "'").toUpperCase().toLowerCase();
}

function alphabeticalOrder(names: readonly string[]): number[] {
  const padded = (digits: string) => digits.padStart(16, "0");
  const keys = names.map((name) => name.toLowerCase().replace(/\d+/g, padded));
  const isBefore = (a: number, b: number) =>
    keys[a] === keys[b] ? names[a] < names[b] : keys[a] < keys[b];
  return indices(names.length).sort((a, b) => isBefore(a, b) ? -1 : 1);
}

export class Names {
  #known: Register | undefined;
  #order: number[] | undefined;
  #ranks: number[] | undefined;
  #blanks: undefined[] | undefined;

  /** `isSorted` saves sorting a list that is in alphabetical order already. */
  constructor(
    readonly list: readonly string[],
    readonly kind: "person" | "room" | "item",
    isSorted = false,
  ) {
    if (isSorted) this.#order = indices(list.length);
  }

  /** The places of the names in alphabetical order, where "Room 2" comes before "Room 10". */
  get order(): number[] {
    this.#order ??= alphabeticalOrder(this.list);
    return this.#order;
  }

  /** An empty entry for each name. It is shared, so it is copied before it is changed. */
  get blanks(): undefined[] {
    this.#blanks ??= this.list.map(() => undefined);
    return this.#blanks;
  }

  /** By name: its place in that order. */
  get ranks(): number[] {
    this.#ranks ??= inverseOf(this.order);
    return this.#ranks;
  }

  /** Some places, in the alphabetical order of their names. */
  inOrder(places: number[]): number[] {
    const { ranks } = this;
    return [...places].sort((a, b) => ranks[a] - ranks[b]);
  }

  /** The places of each two names that cannot be told apart. */
  clashes(): [first: number, second: number][] {
    return this.#register().clashes;
  }

  indexOf(name: string): number {
    return this.#register().indexOf(name);
  }

  #register(): Register {
    if (this.#known) return this.#known;
    this.#known = new Register();
    for (const name of this.list) this.#known.add(name);
    return this.#known;
  }

  /** `where` says where the name was found. */
  find(name: unknown, where: Place): number {
    const index = typeof name === "string" ? this.indexOf(name) : -1;
    if (index >= 0) return index;
    throw faults.unknownName(name, this.kind, where, this.list);
  }
}

/** Scripts divide millions of small households, so their default names are made once. */
const LONGEST_KEPT = 32;
const kept = { person: [] as Names[], room: [] as Names[], item: [] as Names[] };

const LABELS = { person: "Person", room: "Room", item: "Item" };

export function defaultName(kind: Names["kind"], at: number): string {
  return `${LABELS[kind]} ${at + 1}`;
}

export function defaultNames(kind: Names["kind"], count: number): Names {
  const names = kept[kind][count] ??
    new Names(listOf(count, (at) => defaultName(kind, at)), kind, true);
  if (count <= LONGEST_KEPT) kept[kind][count] = names;
  return names;
}

/** Numbers names in the order in which they first appear. */
export class Register {
  readonly names: string[] = [];
  /** The places of each two names that cannot be told apart. */
  readonly clashes: [first: number, second: number][] = [];
  readonly #byKey = new Map<string, number>();
  /** Most names are written the same way each time, which saves working out their key. */
  readonly #bySpelling = new Map<string, number>();

  /** The place of the first name that cannot be told from this one, or −1. */
  indexOf(name: string): number {
    const spelt = this.#bySpelling.get(name);
    if (spelt !== undefined) return spelt;
    const place = this.#byKey.get(nameKey(name)) ?? -1;
    if (place >= 0) this.#bySpelling.set(name, place);
    return place;
  }

  /** Adds the name, even if it is known already. */
  add(name: string): void {
    const key = nameKey(name);
    const first = this.#byKey.get(key);
    if (first === undefined) this.#byKey.set(key, this.names.length);
    else this.clashes.push([first, this.names.length]);
    this.names.push(name);
  }

  /** Adds the name if it is new, and returns its place. */
  enter(name: string): number {
    const known = this.indexOf(name);
    if (known >= 0) return known;
    this.add(name);
    return this.names.length - 1;
  }

  /** Full rows mostly have their names in one order, and those need no looking up. */
  enterAll(names: string[]): void {
    names.forEach((name, at) => {
      if (this.names[at] !== name) this.enter(name);
    });
  }
}
