/** What heirs should know before they settle. */
import { toFloat } from "../core/mod.ts";
import type { Note } from "../household/types.ts";
import type { MoneyText } from "../text/amounts.ts";
import { MARKET, type Ranking } from "./bids.ts";
import type { CheckedEstate } from "./input.ts";
import type { EstateDivision, Settlement } from "./types.ts";
import * as words from "./words.ts";

/** A payment is large if it is more than this part of the heir's own share of the estate. */
const LARGE_PAYMENT = 1 / 2;
/** Three shares of 33% are meant to be the whole. */
const ROUNDED_SHARES = 0.011;

/** Weights may be on any scale. But if all are below 1, they were meant as parts of the whole. */
export function notesOnShares({ weights }: CheckedEstate): Note[] {
  const shares = weights.map((weight) => toFloat(weight ?? 1));
  if (shares.some((share) => share >= 1)) return [];
  const sum = shares.reduce((all, share) => all + share);
  return Math.abs(sum - 1) > ROUNDED_SHARES ? [words.sharesScaled(sum)] : [];
}

export function notesOnItems({ items, people }: CheckedEstate, ranking: Ranking): Note[] {
  const { winner, top, tied } = ranking;
  const unwanted: number[] = [];
  const burdens: number[] = [];
  for (let item = 0; item < top.length; item++) {
    if (winner[item] === MARKET) continue;
    if (top[item] === 0) unwanted.push(item);
    if (top[item] < 0) burdens.push(item);
  }
  const noteOn = (some: number[], sentence: (items: string[], takers: string[]) => Note) => {
    const takers = new Set(some.map((item) => people.list[winner[item]]));
    return some.length === 0 ? [] : [sentence(some.map((item) => items.list[item]), [...takers])];
  };
  return [
    ...noteOn(unwanted, words.unwanted),
    ...noteOn(burdens, words.burden),
    ...noteOn(tied.filter((item) => top[item] !== 0), words.tiedBids),
  ];
}

/** In a net debt, any payment is large. A budget has said already what somebody can raise. */
export function largePayments(
  { budgets }: CheckedEstate,
  { shares, pot }: Settlement,
  money: MoneyText,
): Note[] {
  return shares
    .filter(({ bill, share }, heir) =>
      budgets[heir] === undefined && Number(bill) > LARGE_PAYMENT * Math.max(0, share * pot)
    )
    .map((heir) => words.largePayment(heir, money));
}

/** By how much an heir's bill is over their budget. */
export interface Overrun {
  person: string;
  by: number;
}

export function notesOnBudgets(
  { items, market }: CheckedEstate,
  { withinBudgets }: EstateDivision,
  overruns: Overrun[],
  money: MoneyText,
): Note[] {
  const notes = overruns.map(({ person, by }) => words.overBudget(person, by, money));
  if (withinBudgets !== null) return notes;
  return [
    ...notes,
    words.noneWithinBudgets(items.list.filter((_, item) => market[item] === undefined)),
  ];
}
