/** Each agent's largest gain from lying: the paper's Equation (2). */
import type { Workspace } from "../../memory/workspace.ts";
import { SUM_ERROR } from "../../tolerance.ts";
import { sumDistances } from "./gains.ts";

/**
 * Writes by agent, from `at` on, how much more money they have in their own linked allocation than
 * in `chosenMoney`. With `hasDistances`, the rule `gains` has just run.
 */
export function findGainsFromLying(
  ws: Workspace,
  hasDistances: boolean,
  gainOf: Float64Array,
  at: number,
): void {
  const { n, values, money, chosenMoney, objectOf, distanceTo, rowShift, noise } = ws;
  if (!hasDistances) sumDistances(ws);
  let surplus = ws.total;
  let size = 0;
  let largestNoise = 0;
  for (let agent = 0; agent < n; agent++) {
    const j = objectOf[agent];
    const own = values[agent * n + j];
    const other = values[agent * n + (j + 1) % n];
    surplus -= money[j];
    size = Math.max(size, Math.abs(money[j]), Math.abs(chosenMoney[j]));
    if (own !== other) size = Math.max(size, Math.abs(own + rowShift[agent]) / 8);
    largestNoise = Math.max(largestNoise, noise[j]);
  }
  const forgiven = ws.tolerance + 2 * largestNoise + SUM_ERROR * (2 + Math.sqrt(n) / 4) * size;
  for (let agent = 0; agent < n; agent++) {
    const j = objectOf[agent];
    const gain = (n * money[j] + surplus + distanceTo[j]) / n - chosenMoney[j];
    gainOf[at + agent] = gain > forgiven ? gain : 0;
  }
}
