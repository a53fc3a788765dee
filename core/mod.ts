/** All of `core/` that the folders above it may use. `../mod.ts` has the public functions. */
export { solveBatch } from "./api/solver.ts";
export { MAX_EXACT_SIZE, seatExactly } from "./exact/seating.ts";
export { seatInFloats } from "./floats/seating.ts";
export { withGivenSlacks } from "./floats/slacks.ts";
export { notABoolean } from "./faults.ts";
export { inSmallSteps, type UntiedRanges, untiedRanges } from "./floats/untied.ts";
export { groupsOf } from "./graphs/strong_components.ts";
export {
  checkCallback,
  checkNumber,
  checkObject,
  isList,
  isPlainRow,
  MAX_MAGNITUDE,
  MAX_SIZE,
} from "./input.ts";
export { indices, inverseOf, listOf, replacedAt } from "./lists.ts";
export { type Bounds, narrow, overrunOf, widen } from "./market/bounds.ts";
export { findLevel } from "./market/level.ts";
export { linkedMoney, traceTransfers, type Transfer } from "./market/link.ts";
export { Market } from "./market/market.ts";
export { bestMoney, divided, type Undivided, worstMoney } from "./market/ranges.ts";
export { applyRule, raiseLowest } from "./market/rules.ts";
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
export { inWholeSteps } from "./numbers/whole.ts";
export { checkOptions } from "./options.ts";
export { chooseRule, RULE_NAMES, RULES } from "./rules/traits.ts";
export { cheapestSeating } from "./seating/bottleneck.ts";
export { type Envy, MAX_ENVIES_EACH } from "./seating/envy.ts";
export { type Places, placesOf, takenBedsKey } from "./seating/places.ts";
export {
  Crowding,
  marketOf,
  type Seater,
  type Seating,
  type SeatingTask,
  type Totals,
} from "./seating/seating.ts";
export { everyChoiceOfEmptyBeds, findTies, type Ties } from "./seating/ties.ts";
export type { Amount, ProgressOptions, Rule } from "./types.ts";
export {
  amountsIn,
  entriesIn,
  longestShortList,
  mapRow,
  NEVER,
  reorderRow,
  roomAt,
  rowListing,
  ShortList,
  valueIn,
  type ValueRow,
  wholeRow,
} from "./rows.ts";
