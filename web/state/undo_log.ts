/** What the actions share. Each of them changes a copy of the model, which `update` has made. */
import { saidFrom, typedValues } from "../model/answer.ts";
import { type Draft, isBlank, tidy } from "../model/draft.ts";
import { editOf } from "../saved/edits.ts";
import {
  areAlike,
  type Changes,
  type Facts,
  newId,
  timeAfter,
  withChanges,
} from "../saved/facts.ts";
import { type Editable, type Home, homeIds, prefixOf, readHome } from "../saved/home.ts";
import type { Keys } from "../saved/sealed.ts";
import type { Step } from "../saved/tab.ts";
import { homeOf, type Model, type Offer, type Screen, UNSAVED } from "./model.ts";

const MAX_UNDO = 50;

export function show(model: Model, screen: Screen): void {
  model.screen = screen;
  model.guest = undefined;
  model.imported = undefined;
  model.notice = undefined;
}

export function write(model: Model, changes: Changes): void {
  model.facts = withChanges(model.facts, changes);
}

/** Writes facts of a household, and the time that its invitations bear. */
export function writeHome(model: Model, id: string, changes: Changes): void {
  const key = `${prefixOf(id)}changed`;
  write(model, new Map([...changes, [key, timeAfter(model.facts.get(key) as number ?? 0)]]));
}

/** Stores a household beside the others, and shows it in this tab. */
export function beginHome(model: Model, first: Editable, id: string = `${newId()}`): void {
  const times = homeIds(model.facts).map((other) =>
    model.facts.get(`${prefixOf(other)}begun`) as number
  );
  const { changes, records } = editOf(model.facts, readHome(model.facts, id, model.locale), first);
  writeHome(model, id, new Map([...records, ...changes]));
  write(model, new Map([[`${prefixOf(id)}begun`, timeAfter(Math.max(0, ...times))]]));
  if (first.host) keepKeys(model, id, first.host);
  model.tab.home = id;
}

/** No step of Undo holds them, so a reply can be opened whatever is undone. */
export function keepKeys(model: Model, id: string, { publicKey, privateKey }: Keys): void {
  write(model, new Map([[`${prefixOf(id)}keys`, { publicKey, privateKey }]]));
}

export function eraseHome(model: Model, id: string): void {
  const keys = [...model.facts.keys()].filter((key) => key.startsWith(prefixOf(id)));
  write(model, new Map(keys.map((key) => [key, undefined])));
  forgetHalfDone(model, id);
}

export function forgetHalfDone({ tab }: Model, id: string): void {
  tab.undo = tab.undo.filter(({ home }) => home !== id);
  tab.redo = tab.redo.filter(({ home }) => home !== id);
  delete tab.turns[id];
  for (const key of Object.keys(tab.answers)) {
    if (key.startsWith(`${id}/`)) delete tab.answers[key];
  }
}

/** The household, stored first if it is still the blank one that a new browser shows. */
export function storedHome(model: Model): Home {
  if (homeOf(model).id === UNSAVED) beginHome(model, homeOf(model));
  model.tab.home = homeOf(model).id;
  return homeOf(model);
}

export type Doing = Pick<Step, "label" | "field">;

/** Lets `change` edit a copy of the household, and writes the facts that differ as a step of Undo. */
export function edit(
  model: Model,
  doing: Doing,
  change: (draft: Draft, home: Editable) => void,
): void {
  const home = storedHome(model);
  const copy = structuredClone({ draft: home.draft, isPrivate: home.isPrivate, host: home.host });
  if (copy.isPrivate && copy.draft.kind === "rent") adoptAnswers(copy.draft);
  change(copy.draft, copy);
  const { changes, records } = editOf(model.facts, home, copy);
  write(model, records);
  takeStep(model, doing, changes);
}

/** Formats 1 and 2 kept values alone. In private nobody could type them, so they were answers. */
function adoptAnswers(draft: Draft): void {
  for (const person of draft.people) person.said ??= saidFrom(typedValues(draft, person));
}

export function takeStep(model: Model, doing: Doing, changes: Changes): void {
  if (changes.size === 0) return;
  const { facts, tab, notice } = model;
  const { id: home } = homeOf(model);
  const step: Step = {
    ...doing,
    id: newId(),
    home,
    changes: [...changes].map(([key, after]) => [key, facts.get(key) ?? null, after ?? null]),
  };
  const last = tab.undo.at(-1);
  const goesOn = step.field !== undefined && last?.field === step.field && last.home === home &&
    standsAs(facts, last, "after");
  const steps = goesOn ? [...tab.undo.slice(0, -1), joined(last, step)] : [...tab.undo, step];
  tab.undo = steps.slice(-MAX_UNDO);
  tab.redo = [];
  writeHome(model, home, changes);
  // A complaint or a question was about the household as it stood.
  if (notice?.isBad || notice?.isQuestion) model.notice = undefined;
}

function joined(first: Step, next: Step): Step {
  const changes = new Map(first.changes.map((change) => [change[0], change]));
  for (const [key, before, after] of next.changes) {
    changes.set(key, [key, changes.has(key) ? changes.get(key)![1] : before, after]);
  }
  return { ...first, changes: [...changes.values()] };
}

/** Whether every fact of the step is as it was before or after it. */
export function standsAs(facts: Facts, { changes }: Step, side: "before" | "after"): boolean {
  return changes.every(([key, before, after]) =>
    areAlike(facts.get(key) ?? null, side === "before" ? before : after)
  );
}

/** An edit that is reported, with an Undo that takes back this one step, whatever follows it. */
export function editAndTell(
  model: Model,
  label: string,
  report: string,
  change: Parameters<typeof edit>[2],
): void {
  const earlier = model.tab.undo.at(-1);
  edit(model, { label }, change);
  const step = model.tab.undo.at(-1);
  const offers: Offer[] = step && step !== earlier ? [["Undo", ["undo", step.id]]] : [];
  model.notice = { lines: [report], offers };
}

/** Drops the lines that were left unused at the start. */
export function tidyUp(model: Model): void {
  if (!isBlank(homeOf(model).draft)) edit(model, { label: "tidying the unnamed lines" }, tidy);
}
