/**
 * Least manipulable by gains, the paper's Definition 4. An agent's largest gain from lying
 * (Equation (2)) is what their own linked allocation gives them more (Section 3, Facts (1) and
 * (2)). The largest of those is least if everybody gets their linked money less one common amount,
 * β.
 *
 * The paper runs Algorithm 2 for each agent. We get all n results from the all-pairs shortest
 * paths.
 */
import type { Workspace } from "../../memory/workspace.ts";
import { balance } from "../../paper/balance.ts";
import { findComponents } from "../../paper/indifference.ts";
import { findDistances } from "../../shortest_paths/dense/all_pairs.ts";
import { AUCTION_SIZE } from "../../tuning.ts";

/** A β this many times larger than the money leaves rounding errors that could pass for envy. */
const CANCELLATION = 8;

/** Fills `distanceTo`. Returns false if all is one component, so that every distance is 0. */
export function sumDistances(ws: Workspace): boolean {
  const hasComponents = ws.n >= AUCTION_SIZE;
  if (hasComponents) findComponents(ws);
  if (hasComponents && ws.components.count === 1) {
    ws.distanceTo.fill(0);
    return false;
  }
  findDistances(ws, hasComponents);
  ws.kernels.sumColumns();
  return true;
}

/** Also sets `gain` to β. */
export function gains(ws: Workspace): void {
  const { n, money, chosenMoney, distanceTo } = ws;
  // With one component there is only one envy-free split.
  if (!sumDistances(ws)) {
    for (let k = 0; k < n; k++) chosenMoney[k] = money[k];
    ws.gain = 0;
    return balance(ws, 1);
  }

  // Up to a constant, k's linked money is their money now plus the mean distance to them.
  let sum = 0;
  for (let k = 0; k < n; k++) {
    chosenMoney[k] = n * money[k] + distanceTo[k];
    sum += distanceTo[k];
  }
  ws.gain = sum / (n * n);
  balance(ws, n);

  let size = 0;
  for (let k = 0; k < n; k++) size += Math.abs(chosenMoney[k]);
  if (n * ws.gain > CANCELLATION * size) removeEnvy(ws);
}

/** Raises the outcome to the least envy-free vector above it. */
function removeEnvy(ws: Workspace): void {
  const { n, width, money, chosenMoney, distances } = ws;
  for (let from = 0; from < n; from++) {
    let needed = chosenMoney[from];
    for (let to = 0; to < n; to++) {
      const least = chosenMoney[to] - (distances[from * width + to] + (money[to] - money[from]));
      if (least > needed) needed = least;
    }
    chosenMoney[from] = needed;
  }
  balance(ws, 1);
}
