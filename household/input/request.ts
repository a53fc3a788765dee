/** Checks the options, and rounds what is settled before any solving: the rent and its common part. */
import {
  type Amount,
  checkCallback,
  checkObject,
  chooseRule,
  EXACT,
  overCommonDenominator,
  type Rule,
  RULE_NAMES,
  RULES,
} from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import { show } from "../../text/quote.ts";
import { mendedBy } from "../../text/remedy.ts";
import { listNames } from "../../text/words.ts";
import { type CheckedHousehold, hasLimits } from "./household.ts";
import type { Tenancy } from "./split.ts";
import type { DivideOptions } from "../types.ts";

const MAX_DECIMALS = 12;
/** A trace and an explanation each hold an amount for each person and taken room. */
const MAX_DETAILS = 2000 * 2000;

export interface Request extends DivideOptions {
  /** An envy-free split, up to rounding, for Algorithm 2 to start from. */
  start?: Tenancy[];
}

export function checkDecimals(decimals: unknown = 2): number {
  const places = decimals as number;
  if (Number.isInteger(places) && places >= 0 && places <= MAX_DECIMALS) return places;
  throw new RangeError(
    `Cannot use ${show(decimals)} as the decimals: give a whole number from 0 to ${MAX_DECIMALS}`,
  );
}

export function checkDetails({ people, rooms }: CheckedHousehold, what: string): void {
  const n = people.list.length;
  if (n * Math.min(n, rooms.list.length) <= MAX_DETAILS) return;
  throw new RangeError(
    `${what} takes at most 2000 people in rooms of their own, or ${MAX_DETAILS} values: leave it out`,
  );
}

/** Returns the rule. */
export function checkRequest(household: CheckedHousehold, request: Request): Rule {
  checkObject(request, "options", `{ rule: "gains" }`);
  checkCallback(request.onProgress, "onProgress");
  for (const flag of ["exact", "trace"] as const) {
    if (request[flag] === undefined || typeof request[flag] === "boolean") continue;
    throw new TypeError(`Cannot use ${show(request[flag])} as ${flag}: pass true or false`);
  }
  const rule = chooseRule(request, Math.min(household.values.length, household.beds.length));
  if (!RULES[rule].takesLimits && hasLimits(household)) {
    throw refuseRule(rule, "takes no budgets or bounds on rents");
  }
  if (RULES[rule].isLinked && request.trace) checkDetails(household, "A trace");
  inUnits(household.rent, checkDecimals(request.decimals));
  if (rule === "linked") household.people.find(request.agent, "the agent");
  return rule;
}

export function refuseRule(rule: Rule, reason: string): Error {
  const able = RULE_NAMES.filter((name) => RULES[name].takesLimits);
  return new RangeError(`The rule "${rule}" ${reason}: choose ${listNames(able, "or")}`);
}

/** `what` is "rent" or "common rent". */
export function inUnits(amount: Amount, decimals: number, what = "rent"): bigint {
  const unit = 10 ** decimals, units = typeof amount === "number" ? Math.round(amount * unit) : NaN;
  if (Math.abs(units) < 1e15 && units / unit === amount) return BigInt(units);
  const { numerator, denominator } = EXACT.scale(EXACT.from(amount), unit, 1);
  if (numerator % denominator === 0n) return numerator / denominator;
  throw mendedBy(
    "decimals",
    new RangeError(
      `Bills in steps of ${unitsText(1n, decimals)} cannot add up to a ${what} of ${amount}: ` +
        `round the ${what}, or allow more decimals`,
    ),
  );
}

/** By person: their part of the common rent, in units. The largest remainders are rounded up. */
export function commonParts(household: CheckedHousehold, decimals: number): bigint[] | undefined {
  if (household.common === undefined) return undefined;
  const common = inUnits(household.common, decimals, "common rent");
  if (
    common < 0n ||
    (common > 0n && EXACT.exceeds(EXACT.from(household.common), EXACT.from(household.rent)))
  ) {
    throw new RangeError(
      `Cannot use ${household.common} as the common rent: it is a part of the rent, so give from 0 to ${household.rent}`,
    );
  }
  const { numerators } = overCommonDenominator(
    household.weights.map((w) => EXACT.from(w ?? 1)),
    1n,
  );
  const all = numerators.reduce((a, b) => a + b);
  if (all === 0n) {
    throw new RangeError("The weights are all 0: give somebody a part of the common rent");
  }
  const parts = numerators.map((weight) => common * weight / all);
  const remainders = numerators.map((weight) => common * weight % all);
  const order = household.people.order.toSorted((a, b) =>
    Math.sign(Number(remainders[b] - remainders[a]))
  );
  for (const person of order.slice(0, Number(parts.reduce((a, b) => a - b, common)))) {
    parts[person]++;
  }
  return parts;
}

/** The rent of the rooms alone. */
export function roomRentUnits({ rent, common = 0 }: CheckedHousehold, decimals: number): bigint {
  return inUnits(rent, decimals) - inUnits(common, decimals, "common rent");
}
