/**
 * Gives n people n rooms, or any indivisible objects, and splits the money so that nobody envies
 * anybody, in the way that rewards lying least (Andersson and Ehlers 2014).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { divideRent } from "envyfree";
 *
 * const values = [[1400, 1000, 600], [1200, 1150, 650], [1150, 950, 900]];
 * const { shares } = divideRent({ rent: 3000, values });
 * assert.deepEqual(shares.map((share) => share.bill), ["1250.00", "1033.33", "716.67"]);
 * ```
 *
 * @module
 */

// The order of these sets the order of a bundle, and so how well it compresses.
export { problemsInEstate } from "./estate/problems.ts";
export { explainEstate } from "./estate/explain.ts";
export { divideEstate } from "./estate/divide.ts";
export type {
  Estate,
  EstateDivision,
  EstateExplanation,
  EstateOptions,
  EstateShare,
  Payment,
} from "./estate/types.ts";
export { type Answer, type Home, valuesFromAnswer } from "./household/answer.ts";
export { explain } from "./household/explain.ts";
export { type Audit, checkSplit, type Finding } from "./household/check.ts";
export { closestSplits } from "./household/closest/closest.ts";
export { divideRent } from "./household/divide.ts";
export { InfeasibleError } from "./household/infeasible.ts";
export { type InputProblem, problemsIn } from "./household/problems.ts";
export type { Tenancy } from "./household/input/split.ts";
export type {
  ClosestShare,
  ClosestSplits,
  DivideOptions,
  Division,
  DivisionStep,
  Explanation,
  Household,
  Note,
  Overrun,
  Scale,
  Share,
} from "./household/types.ts";
export {
  agentLinked,
  envyFree,
  indifferenceComponents,
  indifferences,
  isolatedGroup,
  type LinkOptions,
} from "./core/api/paper.ts";
export { type ExactAllocation, type ExactOptions, solveExact } from "./core/api/solve_exact.ts";
export { manipulationGains, misreport } from "./core/api/manipulation.ts";
export {
  leastManipulableByCount,
  leastManipulableByGains,
  lexislack,
  maximin,
  moneyRawlsian,
} from "./core/api/rules.ts";
export { type Solution, solveBatch, Solver, type SolverOptions } from "./core/api/solver.ts";
export { type Problem, type Verdict, verify, type VerifyOptions } from "./core/api/verify.ts";
export type {
  Allocation,
  AllocationLike,
  Amount,
  Economy,
  ExactEconomy,
  Matrix,
  ProgressOptions,
  Rule,
  RuleOptions,
  Step,
} from "./core/types.ts";
export type { ErrorCode, NoteCode } from "./text/codes.ts";
