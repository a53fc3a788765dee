/** Undo and Redo take back one step's facts, and leave all that others have changed since. */
import { type Changes, under, withChanges } from "../../saved/facts.ts";
import { prefixOf, readHome } from "../../saved/home.ts";
import type { Step } from "../../saved/tab.ts";
import { latestStep, type Model } from "../model.ts";
import { standsAs } from "../undo_log.ts";
import { writeHome } from "./changes.ts";

/** Without an id, it is the latest step in this household. */
function travel(model: Model, from: "undo" | "redo", id?: number): void {
  const { tab } = model;
  const step = id === undefined ? latestStep(model, from) : tab[from].find((one) => one.id === id);
  if (!step) {
    model.notice = { lines: ["That has been undone already."] };
    return;
  }
  tab[from] = tab[from].filter((other) => other !== step);
  const isUndo = from === "undo";
  if (!standsAs(model.facts, step, isUndo ? "after" : "before")) {
    const line =
      `This page cannot ${from} ${step.label}, because that has been changed again since.`;
    model.notice = { lines: [line], isBad: true };
    return;
  }
  const changes: Changes = new Map(
    step.changes.map(([key, before, after]) => [key, (isUndo ? before : after) ?? undefined]),
  );
  if (isUndo && isBuiltOn(model, step, changes)) {
    const line =
      `This page cannot undo ${step.label}, because more has been entered for it since. ` +
      "To remove it all the same, use its × on the first screen.";
    model.notice = { lines: [line], isBad: true };
    return;
  }
  writeHome(model, step.home, changes);
  const to = isUndo ? "redo" : "undo";
  // Typing that goes on afterwards is a step of its own.
  tab[to] = [...tab[to], { ...step, field: undefined }];
  // What changes may not be on this screen, so it says that it was done.
  model.notice = { lines: [`${isUndo ? "Undone" : "Done again"}: ${step.label}.`] };
}

/** Whether a line that the step added has since been answered for, answered about or filled in. */
function isBuiltOn(
  { facts, locale }: Model,
  { home, added = [] }: Step,
  undoing: Changes,
): boolean {
  if (added.length === 0) return false;
  const { standings, draft } = readHome(facts, home, locale);
  const answers = [...standings.values()].flatMap(({ live }) => live);
  // Whatever is left of a line once the step is undone has come from a later edit.
  const left = under(withChanges(facts, undoing), prefixOf(home));
  const typedRows = draft.people.map(({ id }) => left.get(`people/${id}/values`) ?? {});
  return added.some(([list, id]) => {
    const hasFields = under(left, `${list}/${id}/`).size > 0;
    const isAnswered = answers.some(({ person, roomIds }) => person === id || roomIds.includes(id));
    const hasTypedCells = typedRows.some((byRoom) => Object.hasOwn(byRoom, id));
    return hasFields || isAnswered || hasTypedCells;
  });
}

export function undo(model: Model, id?: number): void {
  travel(model, "undo", id);
}

export function redo(model: Model): void {
  travel(model, "redo");
}
