/** Checks the options. */
import {
  type Amount,
  checkCallback,
  checkOptions,
  checkSwitch,
  chooseRule,
  outOfRange,
  type Rule,
  RULES,
} from "../../core/mod.ts";
import type { MoneyText } from "../../text/amounts.ts";
import { type Place, placeAt } from "../../text/fault.ts";
import type { DivideOptions, Household } from "../types.ts";
import * as faults from "./faults.ts";
import { type CheckedHousehold, checkHousehold, hasLimits } from "./household.ts";
import { withBedsForSingles } from "./parties/heads.ts";
import { checkScale, inMoney } from "./scales.ts";
import { inUnits } from "./units.ts";

export const MAX_DECIMALS = 12;
/** A trace and an explanation each hold an amount for each person and taken room. */
const MAX_DETAILS = 2000 * 2000;

export const AGENT: Place = { name: "the agent", path: ["agent"] };

/** The options, and what only the command and the page may ask for. */
export interface Request extends Omit<DivideOptions, "values"> {
  /** How the notes write an amount. */
  money?: MoneyText;
  start?: Start;
}

/** An envy-free split, up to rounding, for Algorithm 2 to start from. All is in order of name. */
export interface Start {
  /** By person. */
  roomOf: number[];
  /** By room: the most money that any of its occupants has, for the whole term. */
  money: Amount[];
}

export function checkDecimals(decimals: unknown = 2): number {
  const places = decimals as number;
  if (Number.isInteger(places) && places >= 0 && places <= MAX_DECIMALS) return places;
  const remedy = `give a whole number from 0 to ${MAX_DECIMALS}`;
  throw outOfRange(decimals, placeAt("the decimals", "decimals"), remedy);
}

export function checkDetails({ people, rooms }: CheckedHousehold, what: string): void {
  const n = people.list.length;
  if (n * Math.min(n, rooms.list.length) <= MAX_DETAILS) return;
  throw faults.tooManyDetails(what, MAX_DETAILS);
}

export function checkSwitches({ exact, trace }: Request): void {
  checkSwitch(exact, "exact");
  checkSwitch(trace, "trace");
}

/** Returns the rule. */
export function checkRequest(household: CheckedHousehold, request: Request): Rule {
  checkCallback(request.onProgress, "onProgress");
  checkSwitches(request);
  const rule = chooseRule(request, Math.min(household.values.length, household.beds.length));
  if (!RULES[rule].takesLimits && hasLimits(household)) {
    throw faults.ruleTakesNoLimits(rule);
  }
  if (RULES[rule].isLinked && request.trace) checkDetails(household, "A trace");
  inUnits(household.rent, checkDecimals(request.decimals));
  if (rule === "linked") household.people.find(request.agent, AGENT);
  return rule;
}

const OPTIONS = ["rule", "agent", "exact", "decimals", "trace", "values", "onProgress"];

/** What a public function is given, as a household in money and a request. */
export function checkTask(
  given: Household,
  options: DivideOptions,
  { inFractions = false } = {},
): { household: CheckedHousehold; request: Request } {
  const checked = checkHousehold(given);
  checkOptions(options, OPTIONS, `{ rule: "gains" }`);
  const { rule, agent, exact, decimals, trace, onProgress } = options;
  const priced = inMoney(checked, checkScale(options.values), inFractions || exact === true);
  return {
    household: withBedsForSingles(priced),
    request: { rule, agent, exact, decimals, trace, onProgress },
  };
}
