import {
  applyRule,
  findRanges,
  floatArithmetic,
  floatSlacks,
  groupsOf,
  Market,
  narrow,
  type Rule,
  toFloat,
} from "../core/mod.ts";
import { unitsText } from "../text/amounts.ts";
import { divisionOf } from "./divide.ts";
import { type CheckedHousehold, checkHousehold } from "./input/household.ts";
import { roomRentUnits } from "./input/request.ts";
import { makeBills } from "./solve/bills.ts";
import { findLeastEnvy, type LeastEnvy } from "./solve/least_envy.ts";
import { budgetFloor, roomBounds } from "./solve/limits.ts";
import type { Outcome } from "./solve/outcome.ts";
import { solve } from "./solve/solve.ts";
import { type Limited, PRECISION } from "./solve/tolerated_envy.ts";
import type { ClosestShare, ClosestSplits, DivideOptions, Household } from "./types.ts";
import { overrunsOf } from "./words/clash.ts";

/**
 * The two ways out when no envy-free split meets the limits: keep the limits with the least envy,
 * or keep envy away and pass the limits by the least. Neither says anything about lying. If a
 * split fits, both are that split.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closestSplits } from "envyfree";
 *
 * const household = { rent: 1000, values: [[700, 300], [600, 400]], maxRent: 550 };
 * const { withinLimits, withoutEnvy } = closestSplits(household);
 * assert.deepEqual(withinLimits?.shares.map(({ bill }) => bill), ["550.00", "450.00"]);
 * assert.equal(withinLimits?.envy, 100);
 * assert.deepEqual(withoutEnvy.shares.map(({ bill }) => bill), ["600.00", "400.00"]);
 * assert.equal(withoutEnvy.overrun, 50);
 * ```
 */
export function closestSplits(
  given: Household,
  options: Pick<DivideOptions, "rule" | "decimals"> = {},
): ClosestSplits {
  return closestOf(checkHousehold(given), options);
}

export function closestOf(household: CheckedHousehold, options: DivideOptions): ClosestSplits {
  const outcome = solve(household, options), { setup, plan } = outcome;
  const shares = divisionOf(household, outcome).shares.map(({ person, room, pays, bill, common }) =>
    common === undefined ? { person, room, pays, bill } : { person, room, pays, bill, common }
  );
  const overrun = setup.math.toNumber(plan.overrun ?? setup.math.zero);
  return {
    withinLimits: plan.overrun === undefined
      ? { shares, envy: 0, isLeast: true, envies: [] }
      : withinLimits(outcome),
    withoutEnvy: { shares, overrun, overruns: overrunsOf(outcome) },
  };
}

/** The search ends within rounding of its answer, so a round number that near is the answer. */
function tidy(amount: number, size: number): number {
  const round = Number(amount.toFixed(6));
  return Math.abs(round - amount) <= 64 * PRECISION * (size + 1) ? round + 0 : amount;
}

function withinLimits({ setup, plan, rule }: Outcome): ClosestSplits["withinLimits"] {
  const { household, math: { toNumber }, numberOf, parts, decimals } = setup;
  const floor = budgetFloor(setup, plan.cornered),
    bounds = roomBounds(setup),
    lows = bounds.least.map(toNumber);
  const values = household.values.map((row) => Array.from(row, toFloat)),
    total = toNumber(setup.total);
  const floors = values.map((row, i) =>
    row.map((_, j) => Math.max(toNumber(floor(i, j)), lows[j]))
  );
  const problem = {
    values,
    beds: household.beds,
    total,
    least: (i: number, j: number) => floors[i][j],
    most: bounds.most.map(toNumber),
  };
  const found = findLeastEnvy(problem, plan.nodes.roomOf);
  if (!found) return null;

  const { roomOf, isLeast, judge: { nodeOf } } = found,
    size = Math.abs(total) / values.length + found.envy;
  const { market, money } = splitOf(found, problem, rule, size);
  const bills = makeBills(market, nodeOf, money, roomRentUnits(household, decimals), decimals);
  const holders = groupsOf(nodeOf.length, (i) => nodeOf[i]).map(([first]) => first);
  const envies = numberOf.flatMap((i) => {
    const utility = (other: number) => values[i][roomOf[other]] + money[nodeOf[other]];
    const envied = holders.reduce((a, b) => utility(b) > utility(a) ? b : a);
    const by = tidy(utility(envied) - utility(i), size);
    return by > 0
      ? [{ person: household.people.list[i], envied: household.people.list[envied], by }]
      : [];
  });
  const shares = numberOf.map((i): ClosestShare => {
    const common = toNumber(setup.common(i)),
      bill = unitsText(bills[i] + (parts?.[i] ?? 0n), decimals);
    const share = {
      person: household.people.list[i],
      room: household.rooms.list[roomOf[i]],
      pays: tidy(common - money[nodeOf[i]], size),
      bill,
    };
    return parts ? { ...share, common } : share;
  });
  return { shares, envy: tidy(found.envy, size), isLeast, envies };
}

/** Where the least envy leaves a choice of rents, the rule makes it. */
function splitOf(
  { roomOf, envy, judge }: LeastEnvy,
  { values, total }: Limited,
  rule: Rule,
  size: number,
): { market: Market<number>; money: number[] } {
  const byNode = (amounts: Float64Array) => [...amounts.subarray(0, judge.size)],
    base = byNode(judge.money);
  const math = floatArithmetic(1, 16 * PRECISION * (size + 1), PRECISION);
  const slacks = floatSlacks(
    judge.size,
    (a, b) => a === b ? 0 : Math.max(0, judge.edge(a, b) + envy + base[a] - base[b]),
  );
  const market = new Market(math, slacks, base, byNode(judge.weights), total);
  const corridor = narrow(market, { least: byNode(judge.least), most: byNode(judge.most) });
  const leastValues = base.map(() => Infinity);
  judge.nodeOf.forEach((node, i) =>
    leastValues[node] = Math.min(leastValues[node], values[i][roomOf[i]])
  );
  // In these rooms somebody else may be cornered, and without a cap `gains` has nothing to measure.
  const isOpen = market.cornered().includes(true);
  const money = applyRule(market, isOpen && rule === "gains" ? "maximin" : rule, {
    corridor,
    ranges: () => findRanges(market, corridor),
    leastValues: () => leastValues,
    favoured: () => 0,
  });
  return { market, money };
}
