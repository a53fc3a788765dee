/** The page's state, and the few ways in which it changes. Screens draw it, and call these. */
import { assess, type Assessment } from "./model/assess.ts";
import { type Draft, emptyDraft, eraseValues, hasAnswered } from "./model/draft.ts";
import { guessLocale } from "./model/money.ts";
import { type Result, resultOf, sentenceOf } from "./model/result.ts";
import { type Message, writeFragment } from "./saved/link.ts";
import { invitationId } from "./saved/sealed.ts";
import { SharedStorage } from "./saved/storage.ts";
import type { State, Store, Visit } from "./saved/store.ts";

export type Screen = "home" | "answers" | "ask" | "table" | "bills";
export type Offer = [label: string, act: () => unknown];

export interface Notice {
  lines: string[];
  offers?: Offer[];
  isBad?: boolean;
}

export function isQuestion(notice: Notice | undefined): boolean {
  return notice?.offers?.some(([label]) => label !== "Undo") ?? false;
}

const MAX_UNDO = 20;

function freshStore(): Store {
  return {
    state: { draft: emptyDraft(guessLocale()), isPrivate: false },
    undo: [],
    redo: [],
    visits: [],
  };
}

class App {
  store: Store = freshStore();
  screen: Screen = "home";
  /** Somebody else's invitation or bills, which is shown in place of our own household. */
  guest?: Message & { kind: "invitation" | "bills" };
  notice?: Notice;
  isSaved = true;
  /** Counts the changes of the household, for whatever is worked out from it. */
  revision = 0;
  draw: () => void = () => {};
  readonly #storage = new SharedStorage();
  #assessment?: Assessment;
  #result?: Result;

  get state(): State {
    return this.store.state;
  }

  get draft(): Draft {
    return this.state.draft;
  }

  get assessment(): Assessment {
    return this.#assessment ??= assess(this.draft);
  }

  get result(): Result {
    return this.#result ??= resultOf(this.draft, this.assessment);
  }

  start(): void {
    const stored = this.#storage.news();
    const all = [...this.#storage.leftovers(), ...stored ? [stored] : []];
    const latest = all.pop();
    if (latest) {
      this.store = {
        ...latest,
        undo: [...latest.undo, ...all.map(({ state }) => state)],
      };
    }
    if (all.length > 0) {
      this.notice = { lines: ["This browser also held another household. Undo brings it back."] };
    }
    if (latest && (!stored || all.length > 0) && (this.isSaved = this.#storage.save(this.store))) {
      this.#storage.dropLeftovers();
    }
  }

  /** Shows the screen of this entry in the browser's history, or else the one that comes next. */
  arrive(): void {
    const { people } = this.draft;
    const isBegun = this.state.isPrivate || this.state.answer || people.some(hasAnswered);
    const screen: Screen = history.state?.screen ??
      (people.every(hasAnswered) ? "bills" : isBegun ? "answers" : "home");
    // Whoever holds the device now may not be the one who was answering.
    this.screen = screen === "ask" && this.state.isPrivate ? "answers" : screen;
    this.#refresh();
  }

  go(screen: Screen): void {
    // A link that has been opened leaves the history, or it would overwrite later edits.
    const isPassing = screen === this.screen || this.screen === "ask" ||
      (location.hash !== "" && !this.guest);
    history[isPassing && !this.guest ? "replaceState" : "pushState"](
      { screen },
      "",
      this.isSaved ? location.href.split("#")[0] : location.href,
    );
    [this.screen, this.guest, this.notice] = [screen, undefined, undefined];
    this.draw();
  }

  notify(notice?: Notice): void {
    this.notice = notice;
    this.draw();
  }

  /** Takes in what another tab has saved. Returns whether there was anything. */
  catchUp(): boolean {
    const news = this.#storage.news();
    if (news === undefined) return false;
    this.store = news ?? freshStore();
    if (news === null) this.screen = "home";
    else if (this.screen === "ask" && this.state.isPrivate) this.screen = "answers";
    this.notice = news === null
      ? { lines: ["The household was forgotten in another tab."] }
      : undefined;
    this.#refresh();
    return true;
  }

  /** Returns false, and changes nothing, if another tab has got in first. */
  edit(change: (store: Store) => unknown): boolean {
    if (this.catchUp()) {
      this.notify({
        lines: ["Another tab has changed the household. This is how it stands: please try again."],
        isBad: true,
      });
      return false;
    }
    // A complaint or a question was about the household as it stood.
    if (this.notice?.isBad || isQuestion(this.notice)) this.notice = undefined;
    change(this.store);
    this.isSaved = this.#storage.save(this.store);
    this.#refresh();
    return true;
  }

  /** A change that Undo takes back. With `lines`, a notice says so. */
  step(change: (state: State) => unknown, lines?: string[], screen?: Screen): void {
    const isDone = this.edit((store) => {
      // An answer that was begun may not fit afterwards, and Undo must not show a private one.
      delete store.state.answer;
      const next = structuredClone(store.state);
      change(next);
      Object.assign(store, {
        undo: [...store.undo, store.state].slice(-MAX_UNDO),
        redo: [],
        state: next,
      });
    });
    if (!isDone) return;
    if (screen) this.go(screen);
    this.notify(lines && { lines, offers: [["Undo", () => this.travel("undo")]] });
  }

  travel(way: "undo" | "redo"): void {
    this.notice = undefined;
    this.edit((store) => {
      if (store[way].length === 0) return;
      store[way === "undo" ? "redo" : "undo"].push(store.state);
      store.state = store[way].pop()!;
    });
  }

  /** Leaves no private values behind, in the steps of Undo either. */
  erasePrivateValues(): void {
    const isDone = this.edit((store) => {
      eraseValues(store.state.draft);
      Object.assign(store, {
        state: { draft: store.state.draft, isPrivate: false },
        undo: store.undo.filter(({ isPrivate }) => !isPrivate),
        redo: [],
      });
    });
    if (isDone) this.go("home");
  }

  forget(): void {
    this.#storage.erase();
    this.store = freshStore();
    this.#refresh();
    this.go("home");
  }

  #refresh(): void {
    this.#assessment = this.#result = undefined;
    this.revision++;
    this.draw();
  }
}

export const app: App = new App();

export function refuse(error: unknown, offers?: Offer[]): void {
  app.notify({
    lines: [sentenceOf(error), "Nothing has changed."],
    offers,
    isBad: true,
  });
}

export function linkTo(message: Message): string {
  return location.href.split("#")[0] + writeFragment(message);
}

export function visitWith(id: string | undefined): Visit | undefined {
  return app.store.visits.find(({ invitation }) => invitationId(invitation.publicKey) === id);
}
