/** Checks the options. */
import {
  checkCallback,
  checkObject,
  chooseRule,
  type Rule,
  RULE_NAMES,
  RULES,
} from "../../core/mod.ts";
import { show } from "../../text/quote.ts";
import { listNames } from "../../text/words.ts";
import { type CheckedHousehold, hasLimits } from "./household.ts";
import type { Tenancy } from "./split.ts";
import { inUnits } from "./units.ts";
import type { DivideOptions } from "../types.ts";

export const MAX_DECIMALS = 12;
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
