/** What must be so before anybody is asked. */
import { assessmentOf } from "../kinds/kinds.ts";
import { type Draft, hasBegun, withoutAnswers } from "../model/draft.ts";
import { faultInTerms } from "../model/form.ts";
import { Edit } from "../saved/edits.ts";
import type { Home, Host } from "../saved/home.ts";
import {
  beginHome,
  forgetHalfDone,
  keepKeys,
  show,
  storedHome,
  writeHome,
} from "./actions/changes.ts";
import { tidyUp } from "./actions/tidying.ts";
import { homeOf, type Model, type Notice } from "./model.ts";

export const ONLY_IN_THE_TABLE =
  "Some of you may go without a room. The questions do not ask what " +
  "a room is worth beside none, so give the values in the table.";

export function isReadyToAsk(draft: Draft): boolean {
  return faultInTerms(assessmentOf(draft)) === undefined;
}

/** If the rent, the rooms or the names are not right yet, it goes to the first fault and says what. */
export function isReady(model: Model): boolean {
  tidyUp(model);
  if (homeOf(model).draft.unplaced) {
    show(model, "table");
    model.notice = { lines: [ONLY_IN_THE_TABLE] };
    return false;
  }
  const first = faultInTerms(assessmentOf(homeOf(model).draft));
  if (!first) return true;
  const [id, { code, text }] = first;
  show(model, "home");
  let line = `Correct the marked field first. ${text}.`;
  if (code === "empty") {
    line = id === "rent" ? "Give the total rent first." : "Give the names first.";
  }
  if (code === "general" || code === "renamed") line = `${text}.`;
  model.notice = { lines: [line], isBad: true };
  model.focus = id;
  return false;
}

/**
 * Begins a round in private, or with `host` from separate phones. What has been entered for people
 * already is not erased: it stays behind, and the round is a household of its own.
 */
export function beginRound(model: Model, host?: Host): Notice | undefined {
  const home = storedHome(model);
  const draft: Draft = { ...withoutAnswers(home.draft, host ? "drop" : "keep"), scale: "money" };
  const round = { draft, isPrivate: true, host };
  if (home.draft.people.some((person) => hasBegun(person) || (host && person.budget))) {
    beginHome(model, round);
    const line = "Each of you gives your own answer now. What was entered before is kept apart.";
    return { lines: [line], offers: [["Go back to that", ["switchHome", home.id]]] };
  }
  const change = new Edit(home);
  change.restate(round);
  writeHome(model, home.id, change.changes);
  if (host) keepKeys(model, home.id, host);
  forgetHalfDone(model, home.id);
  return undefined;
}

export function wayOutOfPrivate({ host }: Home): string {
  return host ? "Start again" : "Leave private mode";
}
