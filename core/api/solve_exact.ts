import { entryOf } from "../../text/fault.ts";
import * as faults from "../faults.ts";
import { checkAllocationShape, checkCallback, permutationFault, sizeOf, TOTAL } from "../input.ts";
import { indices } from "../lists.ts";
import { sum } from "../numbers/arithmetic.ts";
import { fractionText, type Rational } from "../numbers/rational.ts";
import { EXACT, readAmount, readMoney } from "../numbers/read.ts";
import { checkEconomyKeys, checkSpelling, refuseLimits } from "../options.ts";
import { checkRuleOptions, RULES } from "../rules/traits.ts";
import { findExactEnvies } from "../seating/exact_envy.ts";
import type { AllocationLike, Amount, ExactEconomy, RuleOptions, Step } from "../types.ts";
import type { ExactValues } from "../values/exact.ts";
import { AssignedEconomy, readMatrix, rowsOf } from "./exact_economy.ts";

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
  const start = options.start === undefined ? undefined : checkStart(options.start, values, total);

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
  start: AllocationLike<Amount>,
  values: ExactValues,
  total: Rational,
): { assignment: number[]; money: Rational[] } {
  const n = values.floats.people;
  checkAllocationShape(start, n);
  const fault = permutationFault(start.assignment);
  if (fault) throw faults.notAPermutation(fault.message);
  const assignment = Array.from(start.assignment);
  const money = readMoney(Array.from(start.money), (object) => entryOf("money", object));

  const paid = sum(EXACT, money);
  if (EXACT.compare(paid, total) !== 0) {
    throw faults.notBalanced(fractionText(paid), fractionText(total));
  }
  const [envy] = findExactEnvies(values, {
    held: { rooms: assignment, money: assignment.map((object) => money[object]) },
    offers: { rooms: indices(n), money },
    forgiven: EXACT.zero,
    most: 1,
  });
  if (!envy) return { assignment, money };
  throw faults.notEnvyFree(envy.person, assignment.indexOf(envy.offer), fractionText(envy.by));
}
