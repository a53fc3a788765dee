import { checkOptions } from "../core/mod.ts";
import { checkDecimals } from "../household/input/request.ts";
import { collectProblems, type InputProblem } from "../household/problems.ts";
import { checkEstate, moneyInUnits, sharesOf } from "./input.ts";
import type { Estate, EstateOptions } from "./types.ts";

/**
 * Lists every fault of an estate, up to 100, so that a form can mark them all at once.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { problemsInEstate } from "envyfree";
 *
 * const values = { Ana: { Boat: 9000 }, Ben: { Boat: 7000 } };
 * const problems = problemsInEstate({ values, market: { Car: 500 }, budgets: { Ana: -1 } });
 * assert.deepEqual(problems.map(({ code, path }) => [code, ...path]), [
 *   ["out-of-range", "budgets", "Ana"],
 *   ["unknown-name", "market", "Car"],
 * ]);
 * ```
 */
export function problemsInEstate(
  given: unknown,
  options: Pick<EstateOptions, "decimals"> = {},
): InputProblem[] {
  checkOptions(options, ["decimals"], "{ decimals: 2 }");
  const decimals = checkDecimals(options.decimals);
  return collectProblems((report) => {
    const estate = checkEstate(given as Estate, report);
    moneyInUnits(estate, decimals, report);
    sharesOf(estate);
  });
}
