/** All of `core/` that the folders above it may use. `../mod.ts` has the public functions. */

// The order of these sets the order of a bundle, and so how well it compresses.
export type { Amount, ProgressOptions, Rule } from "./types.ts";
export { checkOptions } from "./options.ts";
export type { Totals } from "./values/floats.ts";
export {
  amountsIn,
  entriesIn,
  longestSparseRow,
  mapRow,
  NEVER,
  reorderRow,
  roomAt,
  rowListing,
  SparseRow,
  valueIn,
  type ValueRow,
  wholeRow,
} from "./values/rows.ts";
export { solvePiece } from "./api/solver.ts";
export { withEnvyGraph } from "./envy_graph/dense/graph.ts";
export { notANumber, outOfRange, wrongType } from "./faults.ts";
export { groupsOf } from "./graphs/strong_components.ts";
export {
  checkCallback,
  checkNumber,
  checkObject,
  checkSwitch,
  isList,
  isPlainRow,
  MAX_MAGNITUDE,
  MAX_SIZE,
} from "./input.ts";
export { indices, inverseOf, listOf, NONE, replacedAt } from "./lists.ts";
export { type Envy, MAX_ENVIES_EACH } from "./seating/envy.ts";
export { MAX_EXACT_SIZE, seatExactly } from "./seating/exact.ts";
export { seatInFloats } from "./seating/floats.ts";
export { marketOf, type Seater, type Seating } from "./seating/seating.ts";
export { inSmallSteps, type UntiedRanges, untiedRanges } from "./seating/untied.ts";
export { type Bounds, narrow, overrunOf, widen } from "./rules/market/bounds.ts";
export { linkedMoney, traceTransfers, type Transfer } from "./rules/market/link.ts";
export { Market } from "./rules/market/market.ts";
export { bestMoney, divided, type Undivided, worstMoney } from "./rules/market/ranges.ts";
export { applyRule, raiseLowest } from "./rules/market/rules.ts";
export { chooseRule, RULE_NAMES, RULES } from "./rules/traits.ts";
export { type Places, placesOf, takenBedsKey } from "./assignment/places.ts";
export { HallViolator } from "./assignment/problem.ts";
export { bottleneckAssignment } from "./assignment/ties/bottleneck.ts";
export { everyChoiceOfEmptyBeds, findTies, type Ties } from "./assignment/ties/ties.ts";
export {
  areLevel,
  type Arithmetic,
  excess,
  greatest,
  least,
  magnitude,
  sum,
} from "./numbers/arithmetic.ts";
export { difference } from "./numbers/difference.ts";
export { FloatArithmetic } from "./numbers/float.ts";
export {
  fractionText,
  lowestTerms,
  overCommonDenominator,
  product,
  type Rational,
} from "./numbers/rational.ts";
export { EXACT, readAmount, readMoney, toFloat } from "./numbers/read.ts";
export { handOutUnits } from "./numbers/remainders.ts";
export { findLevel } from "./numbers/water_filling.ts";
export { inWholeSteps } from "./numbers/whole.ts";
