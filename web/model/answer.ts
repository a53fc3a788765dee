/** One person's answer to the guided questions, and the values that it stands for. */
import { difference, NEVER, toFloat } from "../../core/mod.ts";
import { saysNever } from "../../household/input/amounts.ts";
import { cellText, isNoLimit, numberIn, readCell } from "./cells.ts";
import type { Draft, Person, Said } from "./draft.ts";

/** An answer while it is being given. */
export interface Answer {
  /** Their id. */
  person: number;
  favourite?: number;
  /** By room, as typed, or "never". One with a minus is for a room that is better still. */
  discounts: string[];
  budget: string;
  /** There if an earlier budget is kept off the screen: whether it is to stay. */
  keepsBudget?: boolean;
}

export const MAX_UNITS = 1e13;

/** The answer that these values stand for. A value that is not known is undefined. */
export function saidFrom(values: (number | undefined)[]): Said | undefined {
  const top = Math.max(...values.map((value) => value ?? NEVER));
  if (top === NEVER) return undefined;
  const discounts = values.map((value) => {
    if (value === undefined) return null;
    return value === NEVER ? "never" : difference(top, value);
  });
  return { favourite: values.indexOf(top), discounts };
}

export function typedValues(draft: Draft, { values }: Person): (number | undefined)[] {
  return values.map((text) => {
    if (saysNever(text)) return NEVER;
    const { amount } = readCell(text, draft, 0);
    return amount === undefined ? undefined : toFloat(amount);
  });
}

export function negated(discounts: Said["discounts"]): (number | undefined)[] {
  return discounts.map((discount) => {
    if (discount === null) return undefined;
    return discount === "never" ? NEVER : -discount;
  });
}

/** The other rooms keep their distance to the new favourite, or else draw level with it. */
export function withFavourite(draft: Draft, answer: Answer, favourite: number): Answer {
  const base = numberIn(answer.discounts[favourite], draft);
  const discounts = answer.discounts.map((text, room) => {
    if (room === favourite) return "0";
    if (text === "never" || text === "") return text;
    return cellText(Math.max(0, difference(numberIn(text, draft), base)), draft.mark);
  });
  return { ...answer, favourite, discounts };
}

/** What an answer comes to, as far as it can be read. */
export interface Review {
  said: Said;
  budget: number | undefined;
  /** By the id of the field. */
  faults: Map<string, string>;
  warnings: string[];
}

export function hasNewBudget({ keepsBudget, budget }: Answer): boolean {
  return !keepsBudget && !isNoLimit(budget);
}
