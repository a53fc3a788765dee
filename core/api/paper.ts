/** The paper's notions and algorithms, as public functions. */
import { assign } from "../assignment/square/assign.ts";
import { groupsOf } from "../graphs/strong_components.ts";
import { checkAgent, checkCallback } from "../input.ts";
import type { Workspace } from "../memory/workspace.ts";
import { checkSpelling } from "../options.ts";
import { findIsolatedGroup } from "../paper/algorithm_1.ts";
import { linkTo } from "../paper/algorithm_2.ts";
import { balance } from "../paper/balance.ts";
import { findComponents, isIndifferent } from "../paper/indifference.ts";
import type {
  Allocation,
  AllocationLike,
  Amount,
  Economy,
  ProgressOptions,
  Step,
} from "../types.ts";
import { adoptAllocation } from "./adopt.ts";
import { copyAllocation, withEconomy } from "./with_economy.ts";

/**
 * Finds some envy-free allocation. Its assignment has the greatest total value.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { envyFree } from "envyfree";
 *
 * const { assignment, money } = envyFree({ values: [[1, 5], [4, 2]], total: 10 });
 * assert.deepEqual([...assignment], [1, 0]);
 * assert.equal(money[0] + money[1], 10);
 * ```
 */
export function envyFree(economy: Economy, options: ProgressOptions = {}): Allocation {
  return withEconomy(economy, options, false, (ws) => {
    assign(ws, false);
    for (let j = 0; j < ws.n; j++) ws.chosenMoney[j] = ws.money[j];
    balance(ws, 1);
    return copyAllocation(ws);
  });
}

/**
 * The pairs `[i, j]` of different agents in which i is indifferent to j's bundle, at an envy-free
 * allocation. They are in ascending order.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { indifferences } from "envyfree";
 *
 * const allocation = { assignment: [0, 1], money: [-1, 1] };
 * assert.deepEqual(indifferences({ values: [[6, 0], [2, 0]] }, allocation), [[1, 0]]);
 * ```
 */
export function indifferences(
  economy: Economy,
  allocation: AllocationLike<Amount>,
): [number, number][] {
  return withEconomy(economy, {}, false, (ws) => {
    adoptAllocation(ws, allocation);
    const pairs: [number, number][] = [];
    for (let agent = 0; agent < ws.n; agent++) {
      for (let other = 0; other < ws.n; other++) {
        if (other !== agent && isIndifferent(ws, agent, ws.objectOf[other])) {
          pairs.push([agent, other]);
        }
      }
    }
    return pairs;
  });
}

/**
 * Algorithm 1. Returns the agents who are linked to `agent` at an envy-free allocation, ascending:
 * everybody if the allocation is linked to that agent, and otherwise an isolated group.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { isolatedGroup } from "envyfree";
 *
 * const economy = { values: [[6, 0], [2, 0]] };
 * const allocation = { assignment: [0, 1], money: [-1, 1] }; // agent 1 is indifferent
 * assert.deepEqual([...isolatedGroup(economy, allocation, 0)], [0, 1]);
 * assert.deepEqual([...isolatedGroup(economy, allocation, 1)], [1]);
 * ```
 */
export function isolatedGroup(
  economy: Economy,
  allocation: AllocationLike<Amount>,
  agent: number,
): Int32Array {
  return withEconomy(economy, {}, false, (ws) => {
    checkAgent(agent, ws.n);
    adoptAllocation(ws, allocation);
    return findIsolatedGroup(ws, agent).members();
  });
}

/** Options for {@link agentLinked}. */
export interface LinkOptions extends ProgressOptions {
  /** A balanced, envy-free allocation to start from. Its assignment is kept. */
  start?: AllocationLike<Amount>;
  /** Called after each transfer. The arrays are the callee's to keep. */
  onStep?: (step: Step) => void;
}

/**
 * Algorithm 2. Finds the allocation that is linked to `agent`: their best envy-free one.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { agentLinked } from "envyfree";
 *
 * const lambdas: number[] = [];
 * const { money } = agentLinked({ values: [[6, 0], [2, 0]] }, 1, {
 *   start: { assignment: [0, 1], money: [-1, 1] },
 *   onStep: ({ lambda }) => lambdas.push(lambda),
 * });
 * assert.deepEqual([...money], [-3, 3]);
 * assert.deepEqual(lambdas, [4]);
 * ```
 */
export function agentLinked(
  economy: Economy,
  agent: number,
  options: LinkOptions = {},
): Allocation {
  return withEconomy(economy, options, false, (ws) => {
    checkAgent(agent, ws.n);
    checkSpelling(options, ["start", "onStep", "onProgress"]);
    checkCallback(options.onStep, "onStep");
    if (options.start === undefined) assign(ws, true);
    else adoptAllocation(ws, options.start);
    linkTo(ws, agent, options.onStep);
    if (options.start !== undefined) dropDust(ws);
    return copyAllocation(ws);
  });
}

/** Money that has cancelled out is all rounding, which the next function would take for envy. */
function dropDust({ chosenMoney, noise }: Workspace): void {
  if (chosenMoney.every((amount, object) => Math.abs(amount) <= noise[object])) chosenMoney.fill(0);
}

/**
 * Groups the agents who are linked to each other at every envy-free allocation. Each group is
 * ascending. The largest comes first, and equal sizes go by their lowest member.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { indifferenceComponents } from "envyfree";
 *
 * const groups = indifferenceComponents({ values: [[9, 0, 0], [1, 2, 3], [1, 2, 3]] });
 * assert.deepEqual(groups.map((group) => [...group]), [[1, 2], [0]]);
 * ```
 */
export function indifferenceComponents(
  economy: Economy,
  options: ProgressOptions = {},
): Int32Array[] {
  return withEconomy(economy, options, false, (ws) => {
    assign(ws, true);
    findComponents(ws);
    const { componentOf } = ws.components;
    return groupsOf(ws.n, (i) => componentOf[ws.objectOf[i]]).map((group) => new Int32Array(group));
  });
}
