import { show } from "../../text/quote.ts";
import { sum } from "../numbers/arithmetic.ts";
import { assign } from "../assignment/assign.ts";
import { findEnvy, isBeyond } from "../exact/audit.ts";
import { fractionText, type Rational } from "../numbers/rational.ts";
import { EXACT, readAmount, readMoney } from "../numbers/read.ts";
import { readMatrix, type ScaledMatrix } from "../exact/scaled_matrix.ts";
import { checkAllocationShape, checkObject, MAX_MAGNITUDE, permutationFault } from "../input.ts";
import { exactOutcome } from "../market/exact_outcome.ts";
import { APPLY } from "../rules/apply.ts";
import { checkRuleOptions, RULES } from "../rules/traits.ts";
import { allocationNoise, largestMagnitude, summedNoise } from "../tolerance.ts";
import type { AllocationLike, Amount, ExactEconomy, RuleOptions } from "../types.ts";
import { withEconomy } from "./with_economy.ts";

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
  checkObject(economy, "an economy", "{ values, total }");
  const matrix = readMatrix(economy.values), { n } = matrix;
  const total = readAmount(economy.total ?? 0, () => "the total");
  const { rule, agent } = checkRuleOptions(options, n);
  checkAllocationShape(allocation, n);
  const money = readMoney(allocation.money, (j) => `money[${j}]`);
  const given = options.tolerance === undefined ? undefined : readTolerance(options.tolerance);
  const allowed = readTolerance(economy.tolerance ?? 0);
  const hasFloats = Array.from(allocation.money).some((amount) => typeof amount === "number");

  const fault = permutationFault(allocation.assignment);
  if (fault) return { ok: false, problems: [{ kind: "permutation", ...fault, amount: "0" }] };
  const assignment = Array.from(allocation.assignment), floats = money.map(EXACT.toNumber);
  const problems: Problem[] = [];
  const report = (kind: Problem["kind"], agents: number[], amount: Rational, message: string) =>
    problems.push({ kind, agents, amount: fractionText(amount), message });
  const forgiven = (noise: () => number) =>
    given ?? EXACT.add(allowed, EXACT.from(hasFloats ? Math.min(noise(), 1e300) : 0));
  const value = (i: number, j: number) => floatValue(matrix, i, j);

  const paid = sum(EXACT, money), excess = EXACT.subtract(paid, total);
  if (isBeyond(excess, forgiven(() => summedNoise(n, n * largestMagnitude(floats))))) {
    const message = `the money sums to ${brief(paid)} and should sum to ${brief(total)}, ` +
      `a difference of ${brief(excess)}`;
    report("balance", [], excess, message);
  }

  const envyNoise = forgiven(() => allocationNoise(value, assignment, floats));
  for (const { agent, envied, amount } of findEnvy(matrix, assignment, money, envyNoise)) {
    const message = `agent ${agent} envies agent ${envied} by ${brief(amount)}`;
    report("envy", [agent, envied], amount, message);
  }

  if (options.rule !== undefined || options.agent !== undefined) {
    const expected = exactOutcome(matrix, total, { rule, agent }, false).money;
    const ruleNoise = forgiven(() => {
      const inFloats = floatOutcome(matrix, total, economy.tolerance, { rule, agent });
      // Sizes alone would forgive too much: what counts is how far floats really stray here.
      const own = rule === "maximin" ? assignment.map((j, i) => value(i, j)) : [];
      const strays = inFloats.map((x, j) =>
        EXACT.toNumber(EXACT.subtract(EXACT.from(x), expected[j]))
      );
      return allocationNoise(value, assignment, floats) +
        2 * summedNoise(n, largestMagnitude([...floats, ...own])) + 2 * largestMagnitude(strays);
    });
    assignment.forEach((j, holder) => {
      const error = EXACT.subtract(money[j], expected[j]);
      if (!isBeyond(error, ruleNoise)) return;
      const message = `object ${j} comes with ${brief(money[j])}, but the rule "${rule}" gives ` +
        `${brief(expected[j])}, a difference of ${brief(error)}`;
      report("rule", [holder], error, message);
    });
  }
  return { ok: problems.length === 0, problems };
}

/** What the float solver answers, or nothing if the numbers are beyond it. */
function floatOutcome(
  matrix: ScaledMatrix,
  total: Rational,
  tolerance: number | undefined,
  { rule, agent }: Required<RuleOptions>,
): number[] {
  const { n } = matrix, sum = EXACT.toNumber(total);
  const values = new Float64Array(n * n).map((_, at) =>
    floatValue(matrix, Math.floor(at / n), at % n)
  );
  if (Math.max(largestMagnitude(values), Math.abs(sum)) > MAX_MAGNITUDE) return [];
  return withEconomy({ values, total: sum, tolerance }, {}, true, (ws) => {
    const { isLinked = false } = RULES[rule];
    if (!isLinked) ws.tolerance = 0;
    assign(ws, isLinked);
    APPLY[rule](ws, agent);
    return [...ws.chosenMoney];
  });
}

function readTolerance(tolerance: unknown): Rational {
  const amount = readAmount(tolerance, () => "the tolerance");
  if (amount.numerator >= 0n) return amount;
  throw new RangeError(`Cannot use ${show(tolerance)} as the tolerance: give 0 or more`);
}

function floatValue(matrix: ScaledMatrix, agent: number, object: number): number {
  const { n, floats, denominator } = matrix;
  return floats
    ? floats[agent * n + object] / Number(denominator)
    : EXACT.toNumber(matrix.value(agent, object));
}

/** A short fraction as it is, and a long one as a float. */
function brief(amount: Rational): string {
  const text = fractionText(amount);
  return text.length <= 16 ? text : `about ${EXACT.toNumber(amount)}`;
}
