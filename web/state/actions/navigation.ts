/** Moving between screens, and between the households that the browser holds. */
import { titleOf } from "../../kinds/kinds.ts";
import { type Draft, emptyDraft, hasAnswered, hasBegun, isBlank } from "../../model/draft.ts";
import { type Facts, under } from "../../saved/facts.ts";
import { homeIds, readHome } from "../../saved/home.ts";
import { freshTab } from "../../saved/tab.ts";
import {
  DAMAGE,
  homeOf,
  isQuestion,
  type Model,
  type Notice,
  type Route,
  type Screen,
  UNSAVED,
} from "../model.ts";
import { placeOf, whoAnswers } from "../turns.ts";
import { beginHome, eraseHome, show } from "./changes.ts";
import { tidyUp } from "./tidying.ts";

export function go(model: Model, screen: Screen): void {
  if (screen !== "home") tidyUp(model);
  show(model, screen);
}

/** Shows what an entry of the browser's history leads back to, or else the screen that comes next. */
export function arrive(model: Model, route?: Route): void {
  const { notice } = model;
  show(model, route?.screen ?? nextScreen(model));
  if (!notice?.isQuestion && !notice?.isBad) model.notice = notice;
  if (!isQuestion(model.screen)) return;
  // In private a turn ends when its screen is left, since the device may then change hands.
  if (!homeOf(model).isPrivate) model.tab.turns[placeOf(model)] = route?.person ?? null;
  if (whoAnswers(model)?.id !== route?.person) model.screen = "answers";
}

function nextScreen(model: Model): Screen {
  const { draft: { people }, isPrivate } = homeOf(model);
  if (people.every(hasAnswered)) return "bills";
  return isPrivate || whoAnswers(model) || people.some(hasBegun) ? "answers" : "home";
}

export function switchHome(model: Model, id: string): void {
  model.tab.home = id;
  show(model, "home");
  model.screen = nextScreen(model);
}

/** A blank form beside the households that there are. */
export function startAnother(model: Model, kind: Draft["kind"]): void {
  const { id, draft } = homeOf(model);
  if (isBlank(draft)) eraseHome(model, id);
  beginHome(model, { draft: { ...emptyDraft(draft), kind }, isPrivate: false });
  show(model, "home");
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

/** With an id, it is about that household alone. */
export function askToForget(model: Model, id?: string): void {
  const what = id === undefined
    ? "everything that this browser holds"
    : titleOf(readHome(model.facts, id, model.locale).draft);
  model.notice = {
    lines: [`Forget ${what}? Undo will not bring it back.`],
    offers: [["Forget it", id === undefined ? ["forget"] : ["forgetHome", id]]],
    isBad: true,
    isQuestion: true,
  };
}

export function forgetHome(model: Model, id: string): void {
  eraseHome(model, id);
  model.notice = { lines: ["It is forgotten."] };
}

export function forget(model: Model): void {
  model.facts = new Map();
  model.tab = freshTab();
  show(model, "home");
}

/** Takes in what other tabs have saved. */
export function catchUp(model: Model, facts: Facts): void {
  const { id } = homeOf(model);
  const hasNewDamage = under(facts, "damaged/").size > under(model.facts, "damaged/").size;
  model.facts = facts;
  if (id !== UNSAVED && !homeIds(facts).includes(id)) {
    eraseHome(model, id);
    if (facts.size === 0) model.tab = freshTab();
    model.notice = { lines: ["What was here has been forgotten in another tab."] };
  }
  // A household that another tab begins later must not take this one's place.
  if (homeOf(model).id !== UNSAVED) model.tab.home = homeOf(model).id;
  if (hasNewDamage) model.notice = { lines: [DAMAGE] };
}
