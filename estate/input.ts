/** Checks an Estate, and puts it in the one form that the rest of this folder reads. */
import {
  type Amount,
  checkObject,
  EXACT,
  overCommonDenominator,
  type Rational,
  wholeRow,
} from "../core/mod.ts";
import { checkAmount, checkNotNegative } from "../household/input/amounts.ts";
import * as faults from "../household/input/faults.ts";
import { checkEach, checkKeys, checkWeight, entryPlace } from "../household/input/household.ts";
import type { Names } from "../household/input/names.ts";
import { type OnFault, reporting, stopAtFirst } from "../household/input/report.ts";
import { inUnits } from "../household/input/units.ts";
import { readValues } from "../household/input/values.ts";
import type { Place } from "../text/fault.ts";
import type { Estate } from "./types.ts";

export interface CheckedEstate {
  people: Names;
  items: Names;
  /** By heir and item. */
  values: ArrayLike<Amount>[];
  cash: Amount;
  /** By heir. */
  weights: (Amount | undefined)[];
  budgets: (Amount | undefined)[];
  /** By item. */
  market: (Amount | undefined)[];
}

export const CASH: Place = { name: "the cash", path: ["cash"] };
const WHOLE: Place = { name: "the estate", path: [] };
export const ESTATE_KEYS = [
  "values",
  "people",
  "items",
  "cash",
  "weights",
  "market",
  "budgets",
  "id",
];
const SHAPE = `{ "cash": 5000, "values": { "Ana": { "House": 90000, "Car": 4000 }, … } }`;

/** If `report` is told of a fault and does not throw, the result is good only for more checks. */
export function checkEstate(given: Estate, report: OnFault = stopAtFirst): CheckedEstate {
  checkObject(given, "an estate", "{ values, cash }");
  checkKeys(given, WHOLE, ESTATE_KEYS, SHAPE, report);
  const table = { values: given.values, people: given.people, rooms: given.items };
  const { people, rooms: items, values } = readValues(table, report, "item");
  return {
    people,
    items,
    values: values.map(wholeRow),
    cash: reporting(report, () => checkAmount(given.cash ?? 0, CASH)) ?? 0,
    weights: checkEach(given.weights, "weights", people, checkWeight, report),
    budgets: checkEach(given.budgets, "budgets", people, checkHeirsBudget, report),
    market: checkEach(given.market, "market", items, checkAmount, report),
  };
}

export function checkHeirsBudget(budget: unknown, place: Place): Amount {
  return checkNotNegative(budget, place, "give the most that they can pay in, or 0 if they cannot");
}

/** The money that is shared out must be whole units. These are the cash, and by item what a sale adds. */
export function moneyInUnits(
  { cash, items, market }: CheckedEstate,
  decimals: number,
  report: OnFault = stopAtFirst,
): { cash: bigint; sales: (bigint | undefined)[] } {
  const unitsOf = (amount: Amount, place: Place) =>
    reporting(report, () => inUnits(amount, decimals, place));
  return {
    cash: unitsOf(cash, CASH) ?? 0n,
    sales: market.map((amount, item) =>
      amount === undefined ? undefined : unitsOf(amount, entryPlace("market", items.list[item]))
    ),
  };
}

/** By heir. They add up to 1. */
export function sharesOf({ weights }: Pick<CheckedEstate, "weights">): Rational[] {
  const fractions = weights.map((weight) => EXACT.from(weight ?? 1));
  const { numerators } = overCommonDenominator(fractions, 1n);
  const denominator = numerators.reduce((a, b) => a + b);
  if (denominator === 0n) throw faults.noShare();
  return numerators.map((numerator) => ({ numerator, denominator }));
}
