/** All of `core/` that the folders above it may use. `mod.ts` has the public functions. */
export {
  type Arithmetic,
  floatArithmetic,
  greater,
  lesser,
  listOf,
  negate,
  sum,
} from "./numbers/arithmetic.ts";
export { MAX_ENVIES_PER_AGENT } from "./exact/audit.ts";
export { fractionText, overCommonDenominator, type Rational } from "./numbers/rational.ts";
export { EXACT, readAmount, readMoney, toFloat } from "./numbers/read.ts";
export { MAX_EXACT_SIZE, TooLargeForExact } from "./exact/scaled_matrix.ts";
export { groupsOf } from "./graphs/strong_components.ts";
export {
  checkCallback,
  checkNumber,
  checkObject,
  isList,
  MAX_MAGNITUDE,
  MAX_SIZE,
} from "./input.ts";
export {
  type Corridor,
  findRanges,
  narrow,
  overrunOf,
  type Ranges,
  widen,
} from "./market/corridor.ts";
export { link, type Transfer } from "./market/link.ts";
export { Market } from "./market/market.ts";
export { applyRule, liftLowest } from "./market/rules.ts";
export { floatSlacks } from "./market/slacks.ts";
export { chooseRule, RULE_NAMES, RULES } from "./rules/traits.ts";
export { type Nodes, nodesOf, type Seated, seatExactly, seatInFloats } from "./seating/seated.ts";
export { Ties } from "./seating/ties.ts";
export type { Crowding } from "./seating/transport.ts";
export { untiedRanges } from "./seating/untied.ts";
export { largestMagnitude } from "./tolerance.ts";
export type { Amount, ProgressOptions, Rule } from "./types.ts";
