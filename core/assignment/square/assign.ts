/**
 * The linear assignment problem, on a square matrix. An optimal assignment with its dual prices is
 * an envy-free allocation, once the prices are negated as money.
 *
 * Sorting or an auction may first bring the prices close. Shortest augmenting paths then finish
 * exactly, in O(n³) at worst.
 */
import type { Workspace } from "../../memory/workspace.ts";
import { COMPARISON } from "../../tolerance.ts";
import { AUCTION_SIZE, KERNEL_SIZE } from "../../tuning.ts";
import { anchorMoney } from "./anchor.ts";
import { guessAssortative } from "./assortative.ts";
import { auction } from "./auction.ts";
import { augmentAll, matchGreedily } from "./jonker_volgenant.ts";

/** Each refinement recovers about 15 digits, so these cover every float. */
const MAX_REFINEMENTS = 40;
/** With at most one agent in so many left over, a warm start saves nothing. */
const FEW_UNMATCHED = 16;

/**
 * Fills `objectOf`, `holderOf` and `money`, which is envy-free but not yet balanced. `noise` is
 * filled too if the caller will test for indifference, and always from AUCTION_SIZE on.
 */
export function assign(ws: Workspace, withNoise: boolean): void {
  const { n } = ws;
  if (n < KERNEL_SIZE) ws.kernels.assignSmall();
  else {
    const unmatched = matchGreedily(ws);
    // The money is still at its ceiling, where anchoring would leave it.
    if (unmatched === 0) {
      ws.noise.fill(0);
      return;
    }
    if (n >= AUCTION_SIZE && FEW_UNMATCHED * unmatched > n) startWarm(ws, unmatched);
    augmentAll(ws);
  }
  // Augmenting paths alone move money no further than they must, but an auction overshoots.
  if (n < AUCTION_SIZE) {
    if (withNoise) anchorMoney(ws);
    return;
  }
  for (let round = 0; !anchorMoney(ws) && round < MAX_REFINEMENTS; round++) {
    if (releaseEnvious(ws) === 0) break;
    augmentAll(ws);
  }
}

function startWarm(ws: Workspace, leftByGreedy: number): void {
  const unmatched = guessAssortative(ws) ? releaseEnvious(ws) : leftByGreedy;
  if (FEW_UNMATCHED * unmatched <= ws.n) return;
  auction(ws, unmatched);
  tighten(ws);
  matchGreedily(ws);
}

/** From guessed offers, makes every object somebody's best, as it was after loading. */
function tighten({ n, money, kernels }: Workspace): void {
  money.fill(Infinity, 0, n);
  for (let agent = 0; agent < n; agent++) {
    kernels.levelForBest(agent, 1);
    kernels.capMoney(agent);
  }
}

/** Takes the object from each agent who prefers another, and returns how many did. */
function releaseEnvious(ws: Workspace): number {
  const { n, values, money, level, objectOf, holderOf, kernels } = ws;
  ws.offers.set(money);
  let released = 0;
  for (let agent = 0; agent < n; agent++) {
    const object = objectOf[agent];
    const own = values[agent * n + object];
    kernels.levelForBest(agent, 1);
    const rounding = COMPARISON * (Math.abs(own) + Math.abs(money[object]));
    if (level[agent] - own - money[object] <= rounding) continue;
    objectOf[agent] = holderOf[object] = -1;
    released++;
  }
  return released;
}
