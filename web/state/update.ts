/** The one function through which the model changes. It needs no DOM. */
import { type Action, ACTIONS } from "./commands.ts";
import { currentVisit, isQuestion, type Model, type Screen, turnOf } from "./model.ts";
import { isReadyToAsk } from "./turns.ts";

export function update(before: Model, [name, ...args]: Action): Model {
  const { state, visits } = before.store;
  const store = { ...before.store, state: structuredClone(state), visits: structuredClone(visits) };
  const model = { ...before, store, focus: undefined };
  (ACTIONS[name] as (model: Model, ...args: unknown[]) => void)(model, ...args);

  // What has been worked out from a draft is kept for as long as the draft is the same object.
  const after = model.store.state;
  if (JSON.stringify(after.draft) === JSON.stringify(state.draft)) {
    model.store.state = { ...after, draft: state.draft };
  }
  return { ...model, screen: possibleScreen(model) };
}

/** Undo, Back or another tab may have taken away what a screen needs. */
function possibleScreen(model: Model): Screen {
  const { screen, guest, imported, store: { state } } = model;
  if (guest?.kind === "bills") return "received";
  const { answer } = turnOf(model).keeper;
  if (guest && !currentVisit(model)) return "invited";
  if (isQuestion(screen) && answer && (guest || isReadyToAsk(state.draft))) {
    return answer.favourite === undefined ? "favourite" : screen;
  }
  if (guest) return screen !== "invited" && currentVisit(model)?.sent ? "sent" : "invited";

  if (isQuestion(screen) || (screen === "table" && state.isPrivate)) return "answers";
  const needsMore = ["invited", "sent", "received"].includes(screen) ||
    (screen === "reading" && !imported);
  return needsMore ? "home" : screen;
}
