/** The rules, as public functions. */
import { assign } from "../assignment/square/assign.ts";
import { checkEconomy } from "../options.ts";
import { APPLY } from "../rules/in_place/apply.ts";
import { count } from "../rules/in_place/count.ts";
import { gains } from "../rules/in_place/gains.ts";
import { chooseRule, RULES } from "../rules/traits.ts";
import type { Allocation, Economy, ProgressOptions, Rule } from "../types.ts";
import { copyAllocation, withEconomy } from "./with_economy.ts";

/**
 * The envy-free allocation at which the largest gain from lying is smallest. Every agent could
 * gain the same amount, which is returned as `gain`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { leastManipulableByGains } from "envyfree";
 *
 * const values = [[1400, 1000, 600], [1200, 1150, 650], [1150, 950, 900]];
 * const { money, gain } = leastManipulableByGains({ values, total: -3000 });
 * assert.deepEqual([...money], [-1250, -3100 / 3, -2150 / 3]);
 * assert.equal(gain, 150);
 * ```
 */
export function leastManipulableByGains(
  economy: Economy,
  options: ProgressOptions = {},
): Allocation & { gain: number } {
  return withEconomy(economy, options, true, (ws) => {
    // β is continuous in the values, so only float noise counts as a tie.
    ws.tolerance = 0;
    assign(ws, false);
    gains(ws);
    const { assignment, money } = copyAllocation(ws);
    return { assignment, money, gain: ws.gain };
  });
}

/**
 * An envy-free allocation at which the fewest agents could gain by lying. It is linked to `agent`,
 * the lowest member of the first indifference component. `manipulators` lists all outside it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { leastManipulableByCount } from "envyfree";
 *
 * const result = leastManipulableByCount({ values: [[9, 0, 0], [1, 2, 3], [1, 2, 3]] });
 * assert.equal(result.agent, 1);
 * assert.deepEqual([...result.manipulators], [0]);
 * ```
 */
export function leastManipulableByCount(
  economy: Economy,
  options: ProgressOptions = {},
): Allocation & { agent: number; manipulators: Int32Array } {
  return withEconomy(economy, options, false, (ws) => {
    assign(ws, true);
    const agent = count(ws);
    const { objectOf } = ws;
    const { componentOf } = ws.components;
    const manipulators = objectOf.map((_object, other) => other)
      .filter((other) => componentOf[objectOf[other]] !== componentOf[objectOf[agent]]);
    const { assignment, money } = copyAllocation(ws);
    return { assignment, money, agent, manipulators };
  });
}

/**
 * The envy-free allocation at which the lowest utility is highest. This is Spliddit's rule.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maximin } from "envyfree";
 *
 * const values = [[1400, 1000, 600], [1200, 1150, 650], [1150, 950, 900]];
 * assert.deepEqual([...maximin({ values, total: -3000 }).money], [-1250, -1000, -750]);
 * ```
 */
export function maximin(economy: Economy, options: ProgressOptions = {}): Allocation {
  return applyRule("maximin", economy, options);
}

/**
 * The envy-free allocation at which the least money is greatest: the highest rent is lowest.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { moneyRawlsian } from "envyfree";
 *
 * const values = [[1400, 1000, 600], [1200, 1150, 650], [1150, 950, 900]];
 * assert.deepEqual([...moneyRawlsian({ values, total: -3000 }).money], [-1100, -1050, -850]);
 * ```
 */
export function moneyRawlsian(economy: Economy, options: ProgressOptions = {}): Allocation {
  return applyRule("money-rawlsian", economy, options);
}

/**
 * The allocation whose least slack is greatest, then its next, and so on. It stays envy-free
 * longest if the values are a little off. Takes at most 500 agents.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { lexislack } from "envyfree";
 *
 * assert.deepEqual([...lexislack({ values: [[6, 0], [2, 0]] }).money], [-2, 2]);
 * ```
 */
export function lexislack(economy: Economy, options: ProgressOptions = {}): Allocation {
  chooseRule({ rule: "lexislack" }, checkEconomy(economy));
  return applyRule("lexislack", economy, options);
}

function applyRule(rule: Rule, economy: Economy, options: ProgressOptions): Allocation {
  return withEconomy(economy, options, RULES[rule].needsDistances ?? false, (ws) => {
    assign(ws, false);
    APPLY[rule](ws, 0);
    return copyAllocation(ws);
  });
}
