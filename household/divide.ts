import { fractionText, greater, groupsOf, type Rational, toFloat } from "../core/mod.ts";
import { unitsText } from "../text/amounts.ts";
import { type CheckedHousehold, checkHousehold, hasLimits } from "./input/household.ts";
import type { Request } from "./input/request.ts";
import { enviersOfEmptyBeds, type Outcome } from "./solve/outcome.ts";
import type { Money } from "./solve/setup.ts";
import { dividePlainly } from "./solve/shortcut.ts";
import { solve } from "./solve/solve.ts";
import type { DivideOptions, Division, DivisionStep, Household, Share } from "./types.ts";
import { clashError } from "./words/clash.ts";

/**
 * Gives each person a room and a bill, so that nobody would swap with anybody.
 *
 * Throws `TypeError` or `RangeError` for bad input, and {@link InfeasibleError} if no envy-free
 * split meets the limits.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { divideRent } from "envyfree";
 *
 * const { shares } = divideRent({
 *   rent: 1000,
 *   values: { Ana: { Attic: 700, Box: 300 }, Ben: { Attic: 500, Box: 500 } },
 *   budgets: { Ana: 550 },
 * });
 * assert.deepEqual(shares.map(({ room, bill }) => [room, bill]), [
 *   ["Attic", "525.00"],
 *   ["Box", "475.00"],
 * ]);
 * ```
 */
export function divideRent(given: Household, options: DivideOptions = {}): Division {
  return divideChecked(checkHousehold(given), options);
}

export function divideChecked(household: CheckedHousehold, request: Request): Division {
  return dividePlainly(household, request) ??
    divisionOf(household, solveWithinLimits(household, request), request.exact);
}

export function solveWithinLimits(household: CheckedHousehold, request: Request): Outcome {
  const outcome = solve(household, request);
  if (outcome.plan.overrun !== undefined) throw clashError(outcome);
  return outcome;
}

/** Puts names to an outcome, in the order of the household's own rows and columns. */
export function divisionOf(
  household: CheckedHousehold,
  outcome: Outcome,
  withFractions = false,
): Division {
  const { setup, plan, rule, money, gains, bills, ranges, transfers } = outcome;
  const { math, numberOf, parts, decimals, common, seated } = setup,
    { nodeOf, roomOf, spare } = plan.nodes;
  const people = household.people.list, rooms = setup.household.rooms.list;
  const rent = (amounts: Money[], i: number) => math.subtract(common(i), amounts[nodeOf[i]]);
  const fraction = (amount: Money) => fractionText(amount as unknown as Rational);
  const those = (test: (i: number) => boolean) => people.filter((_, row) => test(numberOf[row]));

  const shares = numberOf.map((i, row) => {
    const share: Share = {
      person: people[row],
      room: rooms[roomOf[i]],
      pays: math.toNumber(rent(money, i)),
      bill: unitsText(parts ? bills[i] + parts[i] : bills[i], decimals),
      utility: math.toNumber(math.add(seated.value(i, roomOf[i]), money[nodeOf[i]])),
      gain: math.toNumber(gains[i]),
      leastPays: math.toNumber(rent(ranges.best, i)),
      mostPays: math.toNumber(rent(ranges.worst, i)),
    };
    if (parts) share.common = Number(unitsText(parts[i], decimals));
    if (withFractions) share.exactPays = fraction(rent(money, i));
    return share;
  });
  const groupOf = numberOf.map(() => 0), maxGain = gains.reduce((a, b) => greater(math, a, b));
  outcome.groups.forEach((group, k) => group.forEach((i) => groupOf[i] = k));
  const groups = groupsOf(people.length, (row) => groupOf[numberOf[row]]);
  if (rule === "count") {
    groups.unshift(...groups.splice(groups.findIndex(([row]) => groupOf[numberOf[row]] === 0), 1));
  }
  const division: Division = {
    rule,
    rent: toFloat(household.rent),
    shares,
    maxGain: math.toNumber(maxGain),
    manipulators: those((i) => math.compare(gains[i], math.zero) > 0),
    components: groups.map((group) => group.map((row) => people[row])),
  };
  if (withFractions) division.exactMaxGain = fraction(maxGain);
  if (seated.hasNever || hasLimits(household)) division.gainsAreUpperBounds = true;
  if (spare.length > 0) {
    const columns = spare.map((room) => household.rooms.order[room]).sort((a, b) => a - b);
    division.emptyRooms = columns.map((column) => household.rooms.list[column]);
  }
  if (!plan.heedsEmptyBeds) {
    const enviers = new Set(
      enviersOfEmptyBeds(setup, plan.nodes, nodeOf.map((node) => money[node])),
    );
    division.enviesEmptyRoom = those((i) => enviers.has(i));
  }
  if (!transfers) return division;
  division.steps = transfers.map(({ isInside, lambda, after }): DivisionStep => {
    const rents = numberOf.map((i) => rent(after, i)), group = those((i) => isInside[nodeOf[i]]);
    const step = { group, lambda: math.toNumber(lambda), pays: rents.map(math.toNumber) };
    return withFractions
      ? { ...step, exactLambda: fraction(lambda), exactPays: rents.map(fraction) }
      : step;
  });
  return division;
}
