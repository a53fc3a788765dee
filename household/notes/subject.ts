import { type Amount, amountsIn, NEVER, SparseRow, toFloat, type Totals } from "../../core/mod.ts";
import type { MoneyText } from "../../text/amounts.ts";
import type { CheckedHousehold } from "../input/household.ts";
import type { Division } from "../types.ts";

/** Whether a split would fit with a minimum rent of 0. A search that was cut short cannot tell. */
export type WithoutNegatives = "fits" | "clashes" | "unknown";

/** What the notes are about. Everything is in the order of the household's own rows and columns. */
export interface Subject {
  household: CheckedHousehold;
  division: Division;
  decimals: number;
  money: MoneyText;
  /** By row: the column of their room. */
  columnOf: number[];
  /** There if solving has found them already. */
  totals: Totals | undefined;
  isCornered(row: number): boolean;
  withoutNegatives(): WithoutNegatives;
}

/** What one pass over the values shows. */
export interface Survey extends Totals {
  /** The rent of the rooms alone. */
  roomRent: number;
}

export function survey({ household, division, totals }: Subject): Survey {
  const { sums, lowest, hasNever, hasText } = totals ?? totalsOf(household);
  const roomRent = division.rent - toFloat(household.common ?? 0);
  return { roomRent, sums, lowest, hasNever, hasText };
}

function totalsOf({ values, beds }: CheckedHousehold): Totals {
  const totals: Totals = { sums: [], lowest: Infinity, hasNever: false, hasText: false };
  for (const row of values) {
    const bedsIn = row instanceof SparseRow ? row.rooms.map((room) => beds[room]) : beds;
    addRow(totals, amountsIn(row), bedsIn);
    totals.hasNever ||= row instanceof SparseRow;
  }
  return totals;
}

function addRow(totals: Totals, amounts: ArrayLike<Amount>, beds: number[]): void {
  let sum = 0;
  let { lowest } = totals;
  for (let at = 0; at < amounts.length; at++) {
    const given = amounts[at];
    const value = typeof given === "number" ? given : toFloat(given);
    if (typeof given !== "number") totals.hasText = true;
    if (value < lowest) {
      totals.hasNever ||= value === NEVER;
      if (value === NEVER) continue;
      lowest = value;
    }
    sum += beds[at] * value;
  }
  totals.sums.push(sum);
  totals.lowest = lowest;
}
