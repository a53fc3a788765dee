/** The one function through which the model changes. It needs no DOM. */
import { prefixOf } from "../saved/home.ts";
import { markAsShown } from "./actions/changes.ts";
import { endTyping } from "./actions/editing.ts";
import { type Action, ACTIONS } from "./commands.ts";
import { draftOf, homeOf, isQuestion, type Model, type Screen, visitOf } from "./model.ts";
import { isReadyToAsk } from "./readiness.ts";
import { asksFavourite, placeOf, questionOf, sentThatHolds, turnOf, whoAnswers } from "./turns.ts";

export function update(before: Model, [name, ...args]: Action): Model {
  const { turns, answers } = before.tab;
  const tab = { ...before.tab, turns: { ...turns }, answers: { ...answers } };
  const model = { ...before, tab, focus: undefined };
  (ACTIONS[name] as (model: Model, ...args: unknown[]) => void)(model, ...args);
  model.screen = possibleScreen(model);
  if (model.screen !== before.screen) endTyping(model);
  if (name !== "catchUp" && !model.guest) markAsShown(model);
  dropAbandoned(model);
  return model;
}

/** Undo, Back or another tab may have taken away what a screen needs. */
function possibleScreen(model: Model): Screen {
  const { screen, guest, imported } = model;
  if (guest?.kind === "result") return "received";
  if (guest?.kind === "reply") return "stray";
  if (guest && !visitOf(model)) model.guest = undefined;
  if (model.guest) return guestsScreen(model);

  const { draft, isPrivate } = homeOf(model);
  if (isQuestion(screen)) {
    if (!whoAnswers(model) || !isReadyToAsk(draft) || draft.unplaced) return "answers";
    return screen === "favourite" && asksFavourite(draft) ? screen : questionOf(model);
  }
  if (screen === "table" && isPrivate) return "answers";
  const needsMore = ["invited", "sent", "received", "stray"].includes(screen) ||
    (screen === "reading" && !imported);
  return needsMore ? "home" : screen;
}

function guestsScreen(model: Model): Screen {
  const { screen } = model;
  if (screen === "invited" || !whoAnswers(model)) return "invited";
  if (screen === "favourite" && asksFavourite(draftOf(model))) return screen;
  return screen !== "sliders" && sentThatHolds(model) ? "sent" : questionOf(model);
}

/**
 * A change to a confirmed answer is dropped once its screen is left, so that it cannot come back
 * later. So is anything in private, where somebody else could read it.
 */
function dropAbandoned(model: Model): void {
  const { tab, facts } = model;
  const isPrivate = (place: string) => facts.get(`${prefixOf(place)}isPrivate`) === true;
  const isAsking = isQuestion(model.screen);
  const onScreen = isAsking ? turnOf(model)?.key : undefined;
  for (const [key, { basis }] of Object.entries(tab.answers)) {
    const isFleeting = basis !== "" || isPrivate(key.split("/")[0]);
    if (isFleeting && key !== onScreen) delete tab.answers[key];
  }
  for (const place of Object.keys(tab.turns).filter(isPrivate)) {
    if (!isAsking || place !== placeOf(model)) delete tab.turns[place];
  }
}
