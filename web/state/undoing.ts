/** Undo and Redo take back one step's facts, and leave all that others have changed since. */
import { latestStep, type Model } from "./model.ts";
import { standsAs, writeHome } from "./undo_log.ts";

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
  const changes = step.changes.map((
    [key, before, after],
  ): [string, unknown] => [key, (isUndo ? before : after) ?? undefined]);
  writeHome(model, step.home, new Map(changes));
  const to = isUndo ? "redo" : "undo";
  // Typing that goes on afterwards is a step of its own.
  tab[to] = [...tab[to], { ...step, field: undefined }];
  // What changes may not be on this screen, so it says that it was done.
  model.notice = { lines: [`${isUndo ? "Undone" : "Done again"}: ${step.label}.`] };
}

export function undo(model: Model, id?: number): void {
  travel(model, "undo", id);
}

export function redo(model: Model): void {
  travel(model, "redo");
}
