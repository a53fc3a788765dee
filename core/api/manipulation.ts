/** What lying can gain, and the lie that gains it. */
import { placeAt } from "../../text/fault.ts";
import { assign } from "../assignment/square/assign.ts";
import { load } from "../assignment/square/load.ts";
import * as faults from "../faults.ts";
import { checkNumber } from "../input.ts";
import { checkEconomy, checkOptions } from "../options.ts";
import { findGainsFromLying } from "../rules/in_place/lying.ts";
import { largestMagnitude } from "../tolerance.ts";
import type { AllocationLike, Amount, Economy, ProgressOptions } from "../types.ts";
import { adoptAllocation } from "./adopt.ts";
import { agentLinked } from "./paper.ts";
import { withEconomy } from "./with_economy.ts";

/**
 * The most that each agent could gain by misreporting, under any envy-free rule that gives this
 * allocation when all tell the truth.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { manipulationGains } from "envyfree";
 *
 * const allocation = { assignment: [0, 1], money: [-1, 1] };
 * assert.deepEqual([...manipulationGains({ values: [[6, 0], [2, 0]] }, allocation)], [0, 2]);
 * ```
 */
export function manipulationGains(
  economy: Economy,
  allocation: AllocationLike<Amount>,
  options: ProgressOptions = {},
): Float64Array {
  return withEconomy(economy, options, true, (ws) => {
    const money = adoptAllocation(ws, allocation);
    // The caller's money may be far larger than the values, and so too coarse to measure from.
    load(ws, economy.values);
    ws.tolerance = 0;
    assign(ws, true);
    ws.chosenMoney.set(money);
    const byAgent = new Float64Array(ws.n);
    const { tolerance = 0 } = economy;
    findGainsFromLying(ws, false, byAgent, 0);
    // The caller's assignment may be another of those that tie, with the same money (Lemma 1).
    return byAgent.map((_, agent) => {
      const gain = byAgent[ws.holderOf[allocation.assignment[agent]]];
      return gain > tolerance ? gain : 0;
    });
  });
}

/**
 * A row of values with which `agent` ends within `margin` of their best envy-free outcome, under
 * every envy-free rule. The default margin is a ten-millionth of the largest amount at stake.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maximin, misreport } from "envyfree";
 *
 * const values = [[6, 0], [2, 0]];
 * const lie = misreport({ values }, 0, { margin: 0.5 });
 * assert.equal(maximin({ values }).money[0], -3);
 * assert.equal(maximin({ values: [lie, values[1]] }).money[0], -1);
 * ```
 */
export function misreport(
  economy: Economy,
  agent: number,
  options: { margin?: number } = {},
): Float64Array {
  checkOptions(options, ["margin"], "{ margin: 0.01 }");
  checkEconomy(economy);
  // A tolerance would stop Algorithm 2 short of the best outcome.
  const { assignment, money } = agentLinked({ ...economy, tolerance: 0 }, agent);
  const size = largestMagnitude(money);
  const object = assignment[agent];
  const place = placeAt("the margin", "margin");
  const margin = checkNumber(options.margin ?? (size || 1) * 1e-7, place);
  const lie = money.map((amount) => 0 - amount);
  if (!(lie[object] + margin > lie[object])) {
    throw faults.outOfRange(margin, place, `give a positive one that shows beside ${lie[object]}`);
  }
  lie[object] += margin;
  return lie;
}
