import { entryOf } from "../../text/fault.ts";
import * as faults from "../faults.ts";
import { checkAllocationShape, permutationFault, TOLERANCE, TOTAL } from "../input.ts";
import { magnitude, sum } from "../numbers/arithmetic.ts";
import { fractionText, type Rational } from "../numbers/rational.ts";
import { EXACT, readAmount, readMoney } from "../numbers/read.ts";
import { checkEconomyKeys, checkSpelling } from "../options.ts";
import { checkRuleOptions } from "../rules/traits.ts";
import { MAX_ENVIES_EACH } from "../seating/envy.ts";
import { findExactEnvies } from "../seating/exact_envy.ts";
import type { AllocationLike, Amount, ExactEconomy, Rule, RuleOptions } from "../types.ts";
import { AssignedEconomy, readMatrix, rowsOf } from "./exact_economy.ts";
import { ExpectedNoise } from "./expected_noise.ts";

/** Something wrong with an allocation. */
export interface Problem {
  /** The test that failed. */
  kind: "permutation" | "balance" | "envy" | "rule";
  /** The agents concerned. For envy: who envies, then who is envied. */
  agents: number[];
  /** The envy, or by how much the money is too high, in lowest terms. `"0"` for a permutation. */
  amount: string;
  /** The same in words. */
  message: string;
}

/** What {@link verify} found. */
export interface Verdict {
  /** Whether there are no problems. */
  ok: boolean;
  /** All that is wrong, with at most ten envies for each agent. */
  problems: Problem[];
}

/** Options for {@link verify}. With a rule or an agent, the money must be that rule's outcome. */
export interface VerifyOptions extends RuleOptions {
  /** The largest error to forgive, in money. The default is the economy's, plus float noise for numbers. */
  tolerance?: Amount;
}

/**
 * Judges any allocation in exact arithmetic: is it a permutation, balanced and envy-free, and, if
 * a rule is named, that rule's outcome?
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { verify } from "envyfree";
 *
 * const economy = { values: [[6, 0], [2, 0]] };
 * assert.ok(verify(economy, { assignment: [0, 1], money: [-2, 2] }, { rule: "gains" }).ok);
 * const { problems } = verify(economy, { assignment: [0, 1], money: ["-1/3", "1/3"] });
 * assert.equal(problems[0].message, "agent 1 envies agent 0 by 4/3");
 * ```
 */
export function verify(
  economy: ExactEconomy,
  allocation: AllocationLike<Amount>,
  options: VerifyOptions = {},
): Verdict {
  checkEconomyKeys(economy);
  const rows = rowsOf(economy.values);
  const values = readMatrix(rows);
  const total = readAmount(economy.total ?? 0, () => TOTAL);
  const choice = checkRuleOptions(options, rows.length);
  checkSpelling(options, ["tolerance"]);
  checkAllocationShape(allocation, rows.length);
  const money = readMoney(allocation.money, (j) => entryOf("money", j));
  const given = options.tolerance === undefined ? undefined : readTolerance(options.tolerance);
  const allowed = readTolerance(economy.tolerance ?? 0);

  const fault = permutationFault(allocation.assignment);
  if (fault) return { ok: false, problems: [{ kind: "permutation", ...fault, amount: "0" }] };
  const assignment = Array.from(allocation.assignment);
  const hasFloats = Array.from(allocation.money).some((amount) => typeof amount === "number");
  const noise = new ExpectedNoise(rows, assignment, money.map(EXACT.toNumber));
  const forgiven = (findNoise: () => number) => {
    if (given) return given;
    return hasFloats ? EXACT.add(allowed, EXACT.from(Math.min(findNoise(), 1e300))) : allowed;
  };

  const problems = balanceProblems(money, total, forgiven(() => noise.inSum()));
  const bundles = { rooms: assignment, money: assignment.map((object) => money[object]) };
  const envies = findExactEnvies(values, {
    held: bundles,
    offers: bundles,
    forgiven: forgiven(() => noise.inEnvy()),
    most: MAX_ENVIES_EACH,
  });
  for (const { person, offer, by } of envies) {
    const message = `agent ${person} envies agent ${offer} by ${brief(by)}`;
    problems.push({ kind: "envy", agents: [person, offer], amount: fractionText(by), message });
  }

  if (options.rule !== undefined || options.agent !== undefined) {
    const assigned = new AssignedEconomy(values, total);
    const departuresFrom = (rule: Required<RuleOptions>) => {
      const expected = assigned.moneyUnder(rule);
      const tolerance = forgiven(() => noise.inRule(rule, expected, total, economy.tolerance));
      return ruleProblems(assignment, money, { rule: choice.rule, expected, tolerance });
    };
    const departures = departuresFrom(choice);
    // The counting rule may protect any of the largest components.
    const isOtherChoice = departures.length > 0 && choice.rule === "count" &&
      departuresFrom({ rule: "linked", agent: nearestToTheirBest(assigned, money) }).length === 0;
    if (!isOtherChoice) problems.push(...departures);
    assigned.release();
  }
  return { ok: problems.length === 0, problems };
}

/** Among the agents in the largest components. */
function nearestToTheirBest(assigned: AssignedEconomy, money: Rational[]): number {
  const gains = assigned.gainsAt(money);
  const agents = assigned.largestComponents().map(([first]) => first);
  return agents.reduce((a, b) => EXACT.compare(gains[b], gains[a]) < 0 ? b : a);
}

function ruleProblems(
  assignment: number[],
  money: Rational[],
  { rule, expected, tolerance }: { rule: Rule; expected: Rational[]; tolerance: Rational },
): Problem[] {
  return assignment.flatMap((object, holder): Problem[] => {
    const error = EXACT.subtract(money[object], expected[object]);
    if (!isBeyond(error, tolerance)) return [];
    const message = `object ${object} comes with ${brief(money[object])}, but the rule ` +
      `"${rule}" gives ${brief(expected[object])}, a difference of ${brief(error)}`;
    return [{ kind: "rule", agents: [holder], amount: fractionText(error), message }];
  });
}

function balanceProblems(money: Rational[], total: Rational, tolerance: Rational): Problem[] {
  const paid = sum(EXACT, money);
  const error = EXACT.subtract(paid, total);
  if (!isBeyond(error, tolerance)) return [];
  const message = `the money sums to ${brief(paid)} and should sum to ${brief(total)}, ` +
    `a difference of ${brief(error)}`;
  return [{ kind: "balance", agents: [], amount: fractionText(error), message }];
}

function isBeyond(error: Rational, tolerance: Rational): boolean {
  return EXACT.exceeds(magnitude(EXACT, error), tolerance);
}

function readTolerance(tolerance: unknown): Rational {
  const amount = readAmount(tolerance, () => TOLERANCE);
  if (amount.numerator >= 0n) return amount;
  throw faults.outOfRange(tolerance, TOLERANCE, "give 0 or more");
}

/** A short fraction as it is, and a long one as a float. */
function brief(amount: Rational): string {
  const text = fractionText(amount);
  return text.length <= 16 ? text : `about ${EXACT.toNumber(amount)}`;
}
