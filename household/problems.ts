import { checkObject, checkOptions } from "../core/mod.ts";
import type { ErrorCode } from "../text/codes.ts";
import { type Coded, factsIn } from "../text/fault.ts";
import { checkAllButRent, checkPlaces, checkRent, checkStays } from "./input/household.ts";
import { withBedsForSingles } from "./input/parties/heads.ts";
import { type OnFault, reporting } from "./input/report.ts";
import { checkDecimals } from "./input/request.ts";
import { checkScale, inMoney } from "./input/scales.ts";
import { commonParts, inUnits } from "./input/units.ts";
import type { DivideOptions, Household, Note, Scale } from "./types.ts";

/** A form has no use for more. */
const MAX_PROBLEMS = 100;

/** One fault of a household, or of an estate. */
export interface InputProblem extends Pick<Note, "people" | "rooms" | "amount"> {
  /** What kind of fault it is. The manual lists every code. */
  code: ErrorCode;
  /** The keys and indices that lead to it, such as `["values", 1, 2]`. */
  path: (string | number)[];
  /** The same in plain words. */
  text: string;
}

/** Thrown to stop the checks. */
class Enough extends Error {}

/**
 * Lists every fault of a household, up to 100, so that a form can mark them all at once. It solves
 * nothing, so it cannot tell whether the limits clash, or whether everybody can be placed.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { problemsIn } from "envyfree";
 *
 * const problems = problemsIn({ values: [[700, "lots"], [500, 500]], budgets: { Cy: 600 } });
 * assert.deepEqual(problems.map(({ code, path }) => [code, ...path]), [
 *   ["missing-key", "rent"],
 *   ["not-a-number", "values", 0, 1],
 *   ["unknown-name", "budgets", "Cy"],
 * ]);
 * ```
 */
export function problemsIn(
  given: unknown,
  options: Pick<DivideOptions, "decimals" | "values"> = {},
): InputProblem[] {
  checkOptions(options, ["decimals", "values"], "{ decimals: 2 }");
  const decimals = checkDecimals(options.decimals);
  const scale = checkScale(options.values);
  return collectProblems((report) => checkAll(given as Household, decimals, scale, report));
}

export function collectProblems(check: (report: OnFault) => void): InputProblem[] {
  const problems: InputProblem[] = [];
  const report = (fault: Error) => {
    const { code, path, message } = fault as Error & Coded;
    problems.push({ code, path, text: message, ...factsIn(fault as Error & Coded) });
    if (problems.length === MAX_PROBLEMS) throw new Enough();
  };
  try {
    reporting(report, () => check(report));
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
  }
  return problems;
}

function checkAll(given: Household, decimals: number, scale: Scale, report: OnFault): void {
  checkObject(given, "a household", "{ rent, values }");
  const rent = reporting(report, () => {
    const amount = checkRent(given);
    inUnits(amount, decimals);
    return amount;
  });
  let isSound = true;
  const rest = checkAllButRent(given, (fault) => {
    isSound = false;
    report(fault);
  });
  reporting(report, () => checkPlaces(rest));
  if (isSound) checkStays(rest, report);
  if (isSound) reporting(report, () => withBedsForSingles(rest));
  if (rent === undefined) return;
  const household = { ...rest, rent };
  reporting(report, () => commonParts(household, decimals));
  if (isSound) inMoney(household, scale, false);
}
