/** What the actions share. Each of them changes a copy of the model, which `update` has made. */
import { saidFrom, typedValues } from "../model/answer.ts";
import { type Draft, tidy } from "../model/draft.ts";
import type { Model, Screen } from "./model.ts";

const MAX_UNDO = 20;

export function show(model: Model, screen: Screen): void {
  model.screen = screen;
  model.guest = undefined;
  model.imported = undefined;
  model.notice = undefined;
}

/** Call it before a change that Undo is to take back. */
export function beginStep({ store }: Model): void {
  // An answer that was begun may not fit afterwards, and Undo must not show a private one.
  delete store.state.answer;
  store.undo = [...store.undo, structuredClone(store.state)].slice(-MAX_UNDO);
  store.redo = [];
}

export function offerUndo(model: Model, ...lines: string[]): void {
  model.notice = { lines, offers: [["Undo", ["undo"]]] };
}

/** The draft, ready for a change of its terms. */
export function editable(model: Model): Draft {
  const { state } = model.store;
  // A complaint or a question was about the household as it stood.
  if (model.notice?.isBad || model.notice?.isQuestion) model.notice = undefined;
  if (state.isPrivate) adoptAnswers(state.draft);
  delete state.host?.takesValues;
  return state.draft;
}

/** Formats 1 and 2 kept values alone. In private nobody could type them, so they were answers. */
function adoptAnswers(draft: Draft): void {
  for (const person of draft.people) {
    person.said ??= saidFrom(typedValues(draft, person));
    if (person.said) person.values.fill("");
  }
}

export function newId({ store }: Model): number {
  const drafts = [store.state, ...store.undo, ...store.redo].map(({ draft }) => draft);
  const ids = drafts.flatMap(({ people, rooms }) => [...people, ...rooms]).map(({ id }) => id);
  store.lastId = Math.max(store.lastId, ...ids) + 1;
  return store.lastId;
}

/** Drops the lines that were left unused at the start. */
export function tidyUp({ store: { state } }: Model): void {
  const { draft } = state;
  const size = () => `${draft.people.length} ${draft.rooms.length}`;
  const before = size();
  tidy(draft, state.host?.person);
  if (size() !== before) delete state.answer;
}
