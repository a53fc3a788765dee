/** Moving between screens, and back and forth in time. */
import { hasAnswered, hasBegun, type Locale, personWith } from "../model/draft.ts";
import type { Store } from "../saved/store.ts";
import {
  freshStore,
  isQuestion,
  type Model,
  type Notice,
  type Route,
  type Screen,
} from "./model.ts";
import { show, tidyUp } from "./steps.ts";
import { beginAnswer } from "./turns.ts";

export function go(model: Model, screen: Screen): void {
  if (screen !== "home") tidyUp(model);
  show(model, screen);
}

/** Shows what an entry of the browser's history leads back to, or else the screen that comes next. */
export function arrive(model: Model, route?: Route): void {
  const { state } = model.store;
  const { notice } = model;
  const wasAnswering = !model.guest && isQuestion(model.screen);
  show(model, route?.screen ?? nextScreen(model));
  if (!notice?.isQuestion && !notice?.isBad) model.notice = notice;
  if (!isQuestion(model.screen)) return;

  const person = personWith(state.draft, route?.person);
  const isSameTurn = state.answer?.person === route?.person;
  // In private, whoever holds the device now may not be the one who was answering.
  const mayGoOn = state.isPrivate ? wasAnswering && isSameTurn : person !== undefined;
  if (!mayGoOn) model.screen = "answers";
  else if (!isSameTurn) beginAnswer(state, person!);
}

function nextScreen({ store: { state } }: Model): Screen {
  const { people } = state.draft;
  if (people.every(hasAnswered)) return "bills";
  return state.isPrivate || state.answer || people.some(hasBegun) ? "answers" : "home";
}

export function notify(model: Model, notice?: Notice): void {
  model.notice = notice;
}

export function refuse(model: Model, reason: string, offers?: Notice["offers"]): void {
  model.notice = { lines: [reason, "Nothing has changed."], offers, isBad: true };
}

export function focus(model: Model, id: string): void {
  model.focus = id;
}

function travel({ store }: Model, from: "undo" | "redo", to: "undo" | "redo"): void {
  const next = store[from].at(-1);
  if (!next) return;
  delete store.state.answer;
  store[to] = [...store[to], store.state];
  store[from] = store[from].slice(0, -1);
  store.state = next;
}

/** What changes may not be on this screen, so it says that it was done. */
export function undo(model: Model): void {
  model.notice = { lines: ["The last step is taken back."] };
  travel(model, "undo", "redo");
}

export function redo(model: Model): void {
  model.notice = { lines: ["That step is done again."] };
  travel(model, "redo", "undo");
}

export function askToForget(model: Model): void {
  model.notice = {
    lines: ["Forget everything that this browser holds? Undo will not bring it back."],
    offers: [["Forget it", ["forget"]]],
    isBad: true,
    isQuestion: true,
  };
}

export function forget(model: Model): void {
  const { mark, currency, decimals }: Locale = model.store.state.draft;
  model.store = freshStore({ mark, currency, decimals });
  show(model, "home");
}

/** Takes in what another tab has saved. It is null if that tab forgot everything. */
export function catchUp(model: Model, store: Store | null): void {
  if (store === null) {
    forget(model);
    model.notice = { lines: ["The household was forgotten in another tab."] };
    return;
  }
  model.store = store;
  model.notice = undefined;
  if (!model.guest && store.state.isPrivate && isQuestion(model.screen)) model.screen = "answers";
}
