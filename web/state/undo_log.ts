/** Each edit is a step of Undo, which holds the facts that it changed. */
import { saidFrom, typedValues } from "../model/answer.ts";
import type { Draft } from "../model/draft.ts";
import { Edit } from "../saved/edits.ts";
import { areAlike, type Facts, newId } from "../saved/facts.ts";
import type { Step } from "../saved/tab.ts";
import { storedHome, write, writeHome } from "./actions/changes.ts";
import { homeOf, type Model } from "./model.ts";

const MAX_UNDO = 50;

export interface Doing extends Pick<Step, "label" | "field"> {
  /** There if it is to be reported, with an Undo that takes back this one step whatever follows it. */
  report?: string;
}

/** Lets `describe` say what is done, and writes those facts as a step of Undo. */
export function edit(
  model: Model,
  { report, ...doing }: Doing,
  describe: (edit: Edit, draft: Draft) => void,
): void {
  const change = new Edit(storedHome(model));
  if (change.home.isPrivate) adoptAnswers(change);
  describe(change, change.home.draft);
  write(model, change.records);
  const step = takeStep(model, doing, change);
  if (report) model.notice = { lines: [report], offers: step && [["Undo", ["undo", step.id]]] };
}

/** Formats 1 and 2 kept values alone. In private nobody could type them, so they were answers. */
function adoptAnswers(change: Edit): void {
  const { draft } = change.home;
  for (const person of draft.people.filter(({ said }) => !said)) {
    const said = saidFrom(typedValues(draft, person));
    if (said) change.answer(person.id, said, person.budget);
  }
}

function takeStep(model: Model, doing: Doing, { changes, added }: Edit): Step | undefined {
  if (changes.size === 0) return undefined;
  const { facts, tab, notice } = model;
  const { id: home } = homeOf(model);
  const step: Step = {
    ...doing,
    id: newId(),
    home,
    added,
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
  return step;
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
