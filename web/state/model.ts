/** The whole state of the page, as one value. It changes only through `update`. */
import { emptyDraft, type Locale } from "../model/draft.ts";
import type { Imported } from "../model/import_table.ts";
import type { Message } from "../saved/link.ts";
import { invitationId } from "../saved/sealed.ts";
import type { Store, Visit } from "../saved/store.ts";
import type { Command } from "./commands.ts";

export type Screen =
  | "home"
  | "answers"
  | "table"
  | "bills"
  /** The two questions of an answer. A guest has them too. */
  | "favourite"
  | "sliders"
  /** How a table was read. */
  | "reading"
  /** A guest's own. */
  | "invited"
  | "sent"
  | "received";

/** What one entry of the browser's history leads back to. */
export interface Route {
  screen: Screen;
  /** The id of whoever is answering. */
  person?: number;
}

export type Offer = [label: string, command: Command];

export interface Notice {
  lines: string[];
  offers?: Offer[];
  isBad?: boolean;
  /** It waits for one of its offers. */
  isQuestion?: boolean;
}

export interface Model {
  /** All that outlasts a reload. */
  store: Store;
  screen: Screen;
  /** Somebody else's invitation or bills, which is shown in place of our own household. */
  guest?: Message & { kind: "invitation" | "bills" };
  /** A table that waits to be accepted. */
  imported?: Imported;
  notice?: Notice;
  /** The id of a field that the last action sends the keyboard to. */
  focus?: string;
}

export function freshStore(locale: Locale): Store {
  const state = { draft: emptyDraft(locale), isPrivate: false };
  return { state, undo: [], redo: [], visits: [], lastId: 0 };
}

export function isQuestion(screen: Screen): boolean {
  return screen === "favourite" || screen === "sliders";
}

export function visitWith({ store }: Model, id: string | undefined): Visit | undefined {
  return store.visits.find(({ invitation }) => invitationId(invitation.publicKey) === id);
}

export function currentVisit(model: Model): Visit | undefined {
  if (model.guest?.kind !== "invitation") return undefined;
  return visitWith(model, invitationId(model.guest.invitation.publicKey));
}

/** Where the answer that is being given is kept, and the household that it is about. */
export function turnOf(
  model: Model,
): Pick<Store["state"], "draft"> & { keeper: Pick<Visit, "answer"> } {
  const visit = currentVisit(model);
  const { state } = model.store;
  return visit
    ? { keeper: visit, draft: visit.invitation.draft }
    : { keeper: state, draft: state.draft };
}

export function routeOf(model: Model): Route {
  const { screen } = model;
  return isQuestion(screen) ? { screen, person: turnOf(model).keeper.answer?.person } : { screen };
}
