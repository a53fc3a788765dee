import { entryOf } from "../../text/fault.ts";
import * as faults from "../faults.ts";
import { checkCallback, sizeOf, TOTAL } from "../input.ts";
import { fractionText, type Rational } from "../numbers/rational.ts";
import { readAmount, readMoney } from "../numbers/read.ts";
import { checkEconomyKeys, checkSpelling, refuseLimits } from "../options.ts";
import { checkRuleOptions, RULES } from "../rules/traits.ts";
import type { AllocationLike, Amount, ExactEconomy, RuleOptions, Step } from "../types.ts";
import { AssignedEconomy, readMatrix, rowsOf } from "./exact_economy.ts";
import { verify } from "./verify.ts";

/** An allocation without rounding. */
export interface ExactAllocation {
  /** The object of each agent. */
  assignment: Int32Array;
  /** What the holder of each object receives, in lowest terms: `"-3100/3"`, `"5"`. */
  money: string[];
  /** The most that each agent could gain by lying, in lowest terms. */
  gains: string[];
}

/** Options for {@link solveExact}. */
export interface ExactOptions extends RuleOptions {
  /** A balanced, envy-free allocation to start from. Its assignment is kept. */
  start?: AllocationLike<Amount>;
  /** Called for each transfer of Algorithm 2, which the rules `linked` and `count` run. */
  onStep?: (step: Step<string, string[]>) => void;
}

/**
 * Applies a rule in exact arithmetic, to the numbers as they are written. Ties are true ties.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { solveExact } from "envyfree";
 *
 * const { money } = solveExact({ values: [["1/3", 0], [0.1, 0]], total: 1 }, { rule: "gains" });
 * assert.deepEqual(money, ["47/120", "73/120"]);
 * ```
 */
export function solveExact(economy: ExactEconomy, options: ExactOptions = {}): ExactAllocation {
  checkEconomyKeys(economy);
  const choice = checkRuleOptions(options, sizeOf(economy.values));
  checkSpelling(options, ["start", "onStep"]);
  refuseLimits(options);
  checkCallback(options.onStep, "onStep");
  const total = readAmount(economy.total ?? 0, () => TOTAL);
  const values = readMatrix(rowsOf(economy.values));
  const start = options.start === undefined ? undefined : checkStart(economy, options.start);

  const assigned = new AssignedEconomy(values, total, start?.assignment);
  const money = assigned.moneyUnder(choice);
  const gains = assigned.gainsAt(money);
  const hasSteps = options.onStep !== undefined && RULES[choice.rule].isLinked;
  const steps = hasSteps ? assigned.stepsUnder(choice, start?.money) : [];
  assigned.release();
  for (const { group, lambda, money } of steps) {
    options.onStep!({ group, lambda: fractionText(lambda), money: money.map(fractionText) });
  }
  return {
    assignment: Int32Array.from(assigned.assignment),
    money: money.map(fractionText),
    gains: gains.map(fractionText),
  };
}

/** A start must be balanced and envy-free, exactly. */
function checkStart(
  economy: ExactEconomy,
  start: AllocationLike<Amount>,
): { assignment: number[]; money: Rational[] } {
  const [problem] = verify(economy, start, { tolerance: 0 }).problems;
  if (problem) throw faults.badStart(problem.message);
  const money = readMoney(start.money, (object) => entryOf("money", object));
  return { assignment: Array.from(start.assignment), money };
}
