/** Things about a division that the people in it would want to be told. */
import { type Amount, toFloat } from "../../../core/mod.ts";
import type { MoneyText } from "../../../text/amounts.ts";
import type { CheckedHousehold } from "../../input/household.ts";
import { NEVER } from "../../input/values.ts";
import type { Solved } from "../../solve/solved.ts";
import type { Division } from "../../types.ts";
import { corneredCeilings, negativeRents, overpayment, unusedBudgets } from "./bills.ts";
import type { Remark } from "./remark.ts";
import { doubtfulScale, hugeNegatives } from "./values.ts";

export type { Remark };

const DOUBT: Remark = {
  text: "These values differ too much in size for floats, and are too many for exact arithmetic. " +
    `The bills fail their own check: write "never" in place of huge numbers.`,
};

export function remarks<T>(solved: Solved<T>, division: Division, money: MoneyText): Remark[] {
  const household = solved.seated.given;
  const roomRent = division.rent - toFloat(household.common ?? 0);
  const sums = household.values.map((row) => sumOverBeds(row, household.beds));
  const subject = { solved, division, money, roomRent, sums };
  const scale = doubtfulScale(subject);
  const all = [
    solved.isDoubtful ? DOUBT : undefined,
    idleWeights(household),
    corneredCeilings(subject),
    unusedBudgets(subject),
    hugeNegatives(subject),
    scale,
    negativeRents(subject),
    // On a doubtful scale, a value says nothing about what a room is worth.
    scale ? undefined : overpayment(subject),
  ];
  return all.filter((remark) => remark !== undefined);
}

function sumOverBeds(values: ArrayLike<Amount>, beds: number[]): number {
  let sum = 0;
  for (let room = 0; room < values.length; room++) {
    if (values[room] !== NEVER) sum += beds[room] * toFloat(values[room]);
  }
  return sum;
}

function idleWeights({ common, weights }: CheckedHousehold): Remark | undefined {
  if (common !== undefined || weights.every((weight) => weight === undefined)) return undefined;
  const text = "Heads count only toward the rent for shared space, and none is set, so here they " +
    "change no bill.";
  return { text, setting: "common" };
}
