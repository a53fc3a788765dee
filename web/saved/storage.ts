/** One store for all tabs. A tab takes in what others have saved before it changes anything. */
import { readStore, type Store, storedText } from "./store.ts";

/** Each format has a key of its own, so that an older copy of the page cannot overwrite it. */
const KEY = "envyfree.3";
/** Where earlier formats were kept, the latest household last. Format 1 kept one for each tab. */
const OLD_PLACES = [
  ["localStorage", "envyfree"],
  ["sessionStorage", "envyfree"],
  ["localStorage", "envyfree.2"],
] as const;

/** A browser may forbid storage, or have it full. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class SharedStorage {
  #seen: string | null | undefined = null;

  /** The store, if it has changed since this tab last read or wrote it. `null` if it was erased. */
  news(): Store | null | undefined {
    const text = attempt(() => localStorage.getItem(KEY));
    if (text === this.#seen || text === undefined) return undefined;
    this.#seen = text;
    return text === null ? null : readStore(text);
  }

  /** What earlier formats left. */
  leftovers(): Store[] {
    const texts = OLD_PLACES.map(([place, key]) => attempt(() => globalThis[place].getItem(key)));
    return [...new Set(texts)].flatMap((text) => readStore(text ?? null) ?? []);
  }

  dropLeftovers(): void {
    for (const [place, key] of OLD_PLACES) attempt(() => globalThis[place].removeItem(key));
  }

  /** Returns whether a reload is safe. */
  save(store: Store): boolean {
    return [store, { ...store, undo: [], redo: [] }].some((kept) =>
      attempt(() => {
        const text = storedText(kept);
        localStorage.setItem(KEY, text);
        this.#seen = text;
        return true;
      })
    );
  }

  erase(): void {
    this.dropLeftovers();
    attempt(() => localStorage.removeItem(KEY));
    this.#seen = null;
  }
}
