/** The facts in the storage that all tabs share, and each tab's own state in its session. */
import { checksum } from "../model/checksum.ts";
import { areAlike, type Changes, type Facts, withChanges } from "./facts.ts";
import { readTab, type Tab } from "./tab.ts";
import { isSound } from "./validation.ts";

/** Each format has keys of its own, so that an older copy of the page cannot overwrite them. */
const PREFIX = "envyfree.5/";
const TAB_KEY = "envyfree.5.tab";
const FORMAT_4 = { prefix: "envyfree.4/", tabKey: "envyfree.4.tab" };
/** Where formats 1 to 3 were kept, the latest household last. Format 1 kept one for each tab. */
const OLD_PLACES = [
  ["localStorage", "envyfree"],
  ["sessionStorage", "envyfree"],
  ["localStorage", "envyfree.2"],
  ["localStorage", "envyfree.3"],
] as const;

export type Browser = Pick<typeof globalThis, "localStorage" | "sessionStorage">;

export type StorageTrouble = "full" | "forbidden";

/** A browser may forbid storage, or have it full. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The fact that keeps a text that could not be read, so that nothing overwrites it. */
export function asDamaged(key: string, text: string): [string, string] {
  return [`damaged/${checksum(key + text)}`, `${key} ${text}`];
}

export class BrowserStorage {
  /** By key: each fact as it was last read or written here. */
  #texts = new Map<string, string>();
  #facts: Facts = new Map();
  /** What the browser would not take. It lasts as long as the tab. */
  readonly #unsaved: Changes = new Map();
  #isFull = false;

  constructor(readonly browser: Browser) {}

  /** Why a reload is not safe, if it is not. */
  get trouble(): StorageTrouble | undefined {
    if (this.#unsaved.size === 0) return undefined;
    return this.#isFull ? "full" : "forbidden";
  }

  /** It gives the same object for as long as no tab changes anything. */
  read(): Facts {
    const texts = this.#readTexts();
    const news: Changes = new Map();
    const damaged: Changes = new Map();
    for (const key of new Set([...this.#texts.keys(), ...texts.keys()])) {
      const text = texts.get(key);
      if (text === this.#texts.get(key) || this.#unsaved.has(key)) continue;
      const value = attempt(() => JSON.parse(text!));
      const isDamaged = text !== undefined && !isSound(key, value);
      news.set(key, isDamaged ? undefined : value);
      if (isDamaged) damaged.set(...asDamaged(key, text));
    }
    this.#texts = texts;
    this.#facts = withChanges(this.#facts, news);
    this.write(withChanges(this.#facts, damaged));
    return this.#facts;
  }

  #readTexts(prefix = PREFIX): Map<string, string> {
    const keys = attempt(() => Object.keys(this.browser.localStorage)) ?? [];
    const ours = keys.filter((key) => key.startsWith(prefix));
    const texts = new Map<string, string>();
    for (const key of ours) {
      const text = this.browser.localStorage.getItem(key);
      if (text !== null) texts.set(key.slice(prefix.length), text);
    }
    return texts;
  }

  /** It writes only the facts that differ from those that it last gave. */
  write(facts: Facts): void {
    if (facts === this.#facts) return;
    const keys = new Set([...this.#facts.keys(), ...facts.keys()]);
    const changed = [...keys].filter((key) => !areAlike(facts.get(key), this.#facts.get(key)));
    for (const key of changed) this.#unsaved.set(key, facts.get(key));
    this.#facts = facts;
    const ownerOf = (key: string) => key.split("/", 2).join("/");
    const unsaved = [...this.#unsaved.keys()];
    // What is erased goes first, since that makes room.
    const erases = (key: string) => Number(this.#unsaved.get(key) === undefined);
    unsaved.sort((a, b) => erases(b) - erases(a));
    for (const owner of new Set(unsaved.map(ownerOf))) {
      this.#writeAllOrNone(unsaved.filter((key) => ownerOf(key) === owner));
    }
  }

  /** A household's changes are written all or not at all, since half of them would make no sense. */
  #writeAllOrNone(keys: string[]): void {
    const before: [string, string | undefined][] = [];
    try {
      for (const key of keys) {
        const earlier = this.#texts.get(key);
        this.#writeText(key, JSON.stringify(this.#unsaved.get(key)));
        before.push([key, earlier]);
      }
      for (const key of keys) this.#unsaved.delete(key);
    } catch (error) {
      this.#isFull = (error as Error).name === "QuotaExceededError";
      for (const [key, text] of before.reverse()) attempt(() => this.#writeText(key, text));
    }
  }

  #writeText(key: string, text: string | undefined): void {
    const { localStorage } = this.browser;
    if (text === undefined) {
      localStorage.removeItem(PREFIX + key);
      this.#texts.delete(key);
    } else {
      localStorage.setItem(PREFIX + key, text);
      this.#texts.set(key, text);
    }
  }

  readTab(): Tab {
    const textAt = (key: string) => attempt(() => this.browser.sessionStorage.getItem(key));
    return readTab(textAt(TAB_KEY) ?? textAt(FORMAT_4.tabKey));
  }

  /** If the storage is too full for the steps of Undo, the rest is kept without them. */
  writeTab(tab: Tab): void {
    for (const kept of [tab, { ...tab, undo: [], redo: [] }]) {
      const text = JSON.stringify(kept);
      const isWritten = attempt(() => {
        this.browser.sessionStorage.setItem(TAB_KEY, text);
        return true;
      });
      if (isWritten) return;
    }
  }

  /** The texts that earlier formats left. */
  leftovers(): string[] {
    const texts = OLD_PLACES.map(([place, key]) => attempt(() => this.browser[place].getItem(key)));
    return [...new Set(texts)].filter((text) => typeof text === "string");
  }

  /** By key: the facts that format 4 left, as texts. */
  factsOfFormat4(): Map<string, string> {
    return this.#readTexts(FORMAT_4.prefix);
  }

  dropLeftovers(): void {
    for (const key of this.factsOfFormat4().keys()) {
      attempt(() => this.browser.localStorage.removeItem(FORMAT_4.prefix + key));
    }
    attempt(() => this.browser.sessionStorage.removeItem(FORMAT_4.tabKey));
    for (const [place, key] of OLD_PLACES) attempt(() => this.browser[place].removeItem(key));
  }

  /** Damaged facts go too. */
  erase(): void {
    this.dropLeftovers();
    for (const key of this.#readTexts().keys()) attempt(() => this.#writeText(key, undefined));
  }
}
