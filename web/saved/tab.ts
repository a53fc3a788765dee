/** What is half done belongs to its tab, and outlasts a reload of that tab. */
import { isRecord } from "../../household/input/records.ts";
import type { List } from "../model/fields.ts";
import { demand } from "./draft.ts";
import { isSound } from "./validation.ts";

/** One edit, as Undo and Redo need it. */
export interface Step {
  id: number;
  /** The id of the household. */
  home: string;
  /** What was done, to follow "Undo". */
  label: string;
  /** There while typing goes on in a field: the next key joins this step. */
  field?: string;
  /** The lines that it made. */
  added?: [List, number][];
  /** A fact that is not there is null. */
  changes: [key: string, before: unknown, after: unknown][];
}

/** The changed parts of an answer that is being given. The rest is read from the stored household. */
export interface OpenAnswer {
  /** The confirmed answer that is being changed, or empty. If another replaces it, these changes are dropped. */
  basis: string;
  /** A room's id. */
  favourite?: number;
  /** By room's id, as typed. */
  discounts: Record<number, string>;
  /** It holds only while the person's budget is still `replaces`. */
  budget?: { text: string; replaces: string };
  keepsBudget?: boolean;
}

/** A split of the household's own making: by person, their room and their bill as typed. */
export interface Trial {
  /** The bills that it started from. */
  start: string;
  lines: { room: string; pays: string }[];
}

export interface Tab {
  /** The id of the household that it shows. */
  home?: string;
  /** The latest last. */
  undo: Step[];
  redo: Step[];
  /** By household or invitation: the id of whoever is answering. It is null for "not them". */
  turns: Record<string, number | null>;
  /** By household or invitation, and person. */
  answers: Record<string, OpenAnswer>;
  trial?: Trial;
}

export function freshTab(): Tab {
  return { undo: [], redo: [], turns: {}, answers: {} };
}

/** Text that is not a whole tab gives a fresh one. Nothing that was confirmed is kept here. */
export function readTab(text: string | null | undefined): Tab {
  try {
    const tab: Tab = JSON.parse(text!);
    const areSteps = [...tab.undo, ...tab.redo].every(({ changes }) =>
      changes.every(([key, ...values]) =>
        values.every((value) => value === null || isSound(key, value))
      )
    );
    const areAnswers = Object.values(tab.answers).every(({ basis, discounts, budget }) =>
      [basis, ...Object.values(discounts), budget?.text ?? ""]
        .every((typed) => typeof typed === "string")
    );
    demand(areSteps && areAnswers && isRecord(tab.turns));
    return tab;
  } catch {
    return freshTab();
  }
}
