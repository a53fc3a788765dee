/** What is settled in whole units, such as cents, before any solving: the rent and its common part. */
import {
  type Amount,
  EXACT,
  handOutUnits,
  inWholeSteps,
  outOfRange,
  overCommonDenominator,
  toFloat,
} from "../../core/mod.ts";
import { unitsInOne } from "../../text/amounts.ts";
import type { Place } from "../../text/fault.ts";
import * as faults from "./faults.ts";
import { type CheckedHousehold, COMMON, RENT } from "./household.ts";
import { Stays } from "./parties/stays.ts";

/** Floats tell decimals of up to 15 digits apart. */
const MAX_FLOAT_UNITS = 1e15;

export function inUnits(
  amount: Amount,
  decimals: number,
  place: Place = RENT,
): bigint {
  const unit = unitsInOne(decimals);
  const units = typeof amount === "number" ? inWholeSteps(amount, unit) : NaN;
  if (Math.abs(units) < MAX_FLOAT_UNITS) return BigInt(units);
  const { numerator, denominator } = EXACT.times(EXACT.from(amount), unit);
  if (numerator % denominator === 0n) return numerator / denominator;
  throw faults.finerThanBills(amount, place, decimals);
}

/** The rent of the rooms alone. */
export function roomRentUnits({ rent, common }: CheckedHousehold, decimals: number): bigint {
  const all = inUnits(rent, decimals);
  return common === undefined ? all : all - inUnits(common, decimals, COMMON);
}

export function weightsOf(
  household: Pick<CheckedHousehold, "weights" | "heads" | "nights" | "term">,
): Amount[] {
  const { weights, heads } = household;
  const { lengths } = new Stays(household);
  return weights.map((weight, person) => weight ?? (heads[person] ?? 1) * lengths[person]);
}

/** By person: their part of the common rent, in units. The largest remainders are rounded up. */
export function commonParts(household: CheckedHousehold, decimals: number): bigint[] | undefined {
  const { rent, people } = household;
  if (household.common === undefined) return undefined;
  const common = inUnits(household.common, decimals, COMMON);
  const exceedsRent = common > 0n && EXACT.exceeds(EXACT.from(household.common), EXACT.from(rent));
  if (common < 0n || exceedsRent) {
    const remedy = `it is a part of the rent, so give from 0 to ${rent}`;
    throw outOfRange(household.common, COMMON, remedy, toFloat(household.common));
  }
  const fractions = weightsOf(household).map((weight) => EXACT.from(weight));
  const weights = overCommonDenominator(fractions, 1n).numerators;
  const allWeight = weights.reduce((a, b) => a + b);
  if (allWeight === 0n) {
    throw faults.noWeight();
  }

  const parts = weights.map((weight) => common * weight / allWeight);
  const roundedDown = {
    remainders: weights.map((weight) => EXACT.from(common * weight % allWeight)),
    sizes: weights.map(() => 1),
    missing: Number(parts.reduce((left, part) => left - part, common)),
  };
  const extras = handOutUnits(EXACT, roundedDown, (tied) => people.inOrder(tied));
  return parts.map((part, person) => part + BigInt(extras[person]));
}
