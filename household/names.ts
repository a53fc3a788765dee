/** Finds names as people type them, and lists them in messages. */
import { printable, show } from "../core/input.ts";

/** Names that differ only in case, spacing or Unicode form have the same key. */
export function nameKey(name: string): string {
  if (!/[^ -~]/.test(name)) return name.replaceAll(" ", "").toLowerCase();
  // Going through `printable` lets a name that we printed be matched again.
  const visible = name.normalize("NFKC").replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, "");
  return printable(visible).replace(/\s/g, "").replace(/[‘’]/g, "'").toUpperCase().toLowerCase();
}

export class Names {
  #indexOf: Map<string, number> | undefined;

  constructor(readonly list: readonly string[], readonly kind: "person" | "room") {}

  /** The places of the first two names that cannot be told apart. */
  firstClash(): [number, number] | undefined {
    const at = this.list.findIndex((name, index) => this.indexOf(name) !== index);
    return at < 0 ? undefined : [this.indexOf(this.list[at]), at];
  }

  indexOf(name: string): number {
    if (this.#indexOf === undefined) {
      this.#indexOf = new Map();
      for (let at = this.list.length - 1; at >= 0; at--) {
        this.#indexOf.set(nameKey(this.list[at]), at);
      }
    }
    return this.#indexOf.get(nameKey(name)) ?? -1;
  }

  /** `place` says where the name was found. */
  find(name: unknown, place: string): number {
    const index = typeof name === "string" ? this.indexOf(name) : -1;
    if (index >= 0) return index;
    const message = `Cannot find the ${this.kind} ${show(name)} (${place}): ` +
      `choose from ${listNames(this.list, "or")}`;
    throw typeof name === "string" ? new RangeError(message) : new TypeError(message);
  }
}

/** "Ana, Ben and Cy", cut short after a dozen. */
export function listNames(names: readonly string[], conjunction = "and"): string {
  const shown = names.slice(0, 12).map(printable);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  const last = shown.pop() ?? "";
  return shown.length === 0 ? last : `${shown.join(", ")} ${conjunction} ${last}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** The known word with the fewest edits from `word`. */
export function nearest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const edits = known.map((other) => editDistance(typed, other.toLowerCase()));
  return known[edits.indexOf(Math.min(...edits))];
}

function editDistance(a: string, b: string): number {
  let costs = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, costs[j + 1] + 1, costs[j] + (a[i] === b[j] ? 0 : 1)));
    }
    costs = next;
  }
  return costs[b.length];
}
