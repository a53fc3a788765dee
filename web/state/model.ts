/** All that one tab knows, as one value. An action changes a copy of it, which `update` makes. */
import type { Imported } from "../kinds/import_table.ts";
import type { Draft, Locale } from "../model/draft.ts";
import { areAlike, type Facts } from "../saved/facts.ts";
import { type Home, homeIds, readHome } from "../saved/home.ts";
import type { Message } from "../saved/links/link.ts";
import type { Step, Tab } from "../saved/tab.ts";
import { readVisit, type Visit } from "../saved/visit.ts";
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
  | "received"
  /** A reply that this browser has no key to. */
  | "stray";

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

/** Somebody else's link, which is shown in place of our own household. */
export type Guest =
  | { kind: "invitation"; id: string }
  | Message & { kind: "result" | "reply" };

export interface Model {
  /** What all tabs share. */
  facts: Facts;
  tab: Tab;
  /** For a household that has not chosen its own yet. */
  locale: Locale;
  screen: Screen;
  guest?: Guest;
  /** A table that waits to be accepted. */
  imported?: Imported;
  notice?: Notice;
  /** The id of a field that the last action sends the keyboard to. */
  focus?: string;
}

export function isQuestion(screen: Screen): boolean {
  return screen === "favourite" || screen === "sliders";
}

/** The id of a household that has no facts yet. */
export const UNSAVED = "new";

let lastRead: { facts: Facts; wanted: string | undefined; home: Home } | undefined;

/** The household that this tab shows: its own choice, or else the one that was shown last. */
export function homeOf({ facts, tab, locale }: Model): Home {
  if (lastRead?.facts === facts && lastRead.wanted === tab.home) return lastRead.home;
  const ids = homeIds(facts);
  const home = readHome(facts, ids.find((id) => id === tab.home) ?? ids[0] ?? UNSAVED, locale);
  // What has been worked out from a draft is kept for as long as the draft is the same object.
  if (areAlike(home.draft, lastRead?.home.draft)) home.draft = lastRead!.home.draft;
  lastRead = { facts, wanted: tab.home, home };
  return home;
}

export function allHomes({ facts, locale }: Model): Home[] {
  return homeIds(facts).map((id) => readHome(facts, id, locale));
}

export function visitOf({ facts, guest }: Model): Visit | undefined {
  return guest?.kind === "invitation" ? readVisit(facts, guest.id) : undefined;
}

/** The household that the screen is about. */
export function draftOf(model: Model): Draft {
  return visitOf(model)?.invitation.draft ?? homeOf(model).draft;
}

export function latestStep(model: Model, list: "undo" | "redo"): Step | undefined {
  return model.tab[list].findLast(({ home }) => home === homeOf(model).id);
}

export const DAMAGE = "Some of what this browser had saved is damaged, and could not be opened. " +
  "Its text is kept, under “Damaged data” at the foot of the page.";
