/** The page's state, and how it outlasts a reload. */
import { type Draft, exampleDraft } from "./draft.ts";
import { FORMAT, packDraft, unpackDraft } from "./saved_draft.ts";

const KEY = "envyfree";

export interface State {
  draft: Draft;
  /** In private mode, whose turn it is. After the last person's, it is the number of people. */
  turn?: number;
}

export interface Store extends State {
  /** What stood there before each step that added, removed or replaced something, latest last. */
  undo: State[];
  redo: State[];
}

function packState({ draft, turn }: State): object {
  return { draft: packDraft(draft), turn };
}

function unpackState(packed: State): State {
  const draft = unpackDraft(packed.draft), { turn } = packed;
  const isTurn = turn === undefined ||
    (Number.isInteger(turn) && turn >= 0 && turn <= draft.people.length);
  if (!isTurn) throw new TypeError("The saved turn is out of range");
  return { draft, turn };
}

/** Each tab reloads its own household. A new tab opens the one that was changed last. */
const STORAGES = ["sessionStorage", "localStorage"] as const;

/** Returns whether a reload is safe. A browser may forbid storage, or have it full. */
export function save(store: Store): boolean {
  const whole = storedText(store);
  return STORAGES.map((name) =>
    write(name, whole) || write(name, storedText({ ...store, undo: [], redo: [] }))
  )[0];
}

function storedText({ undo, redo, ...state }: Store): string {
  const history = { undo: undo.map(packState), redo: redo.map(packState) };
  return JSON.stringify({ format: FORMAT, ...packState(state), ...history });
}

function write(name: typeof STORAGES[number], text: string): boolean {
  try {
    globalThis[name].setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}

export function restore(): Store | undefined {
  for (const name of STORAGES) {
    try {
      const saved = JSON.parse(globalThis[name].getItem(KEY)!);
      if (saved.format !== FORMAT) continue;
      return {
        ...unpackState(saved),
        undo: saved.undo.map(unpackState),
        redo: saved.redo.map(unpackState),
      };
    } catch {
      continue;
    }
  }
  return undefined;
}

export function freshStore(): Store {
  const mark = (1.5).toLocaleString().includes(",") ? "comma" : "point";
  return { draft: exampleDraft(mark), undo: [], redo: [] };
}
