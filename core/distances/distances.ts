import { SPARSE_SIZE } from "../tuning.ts";
import type { Workspace } from "../workspace.ts";
import { blockedFloydWarshall } from "./dense.ts";
import { sparseDistances } from "./sparse.ts";

/** Fills `distances[a][b]` with the amount by which a's holder prefers their bundle to b's. */
export function fillSlacks({ n, width, values, money, holderOf, distances }: Workspace): void {
  for (let from = 0; from < n; from++) {
    const row = holderOf[from] * n, out = from * width, own = values[row + from] + money[from];
    for (let to = 0; to < n; to++) {
      // Rounding can leave a slack just below 0, and negative cycles would feed on themselves.
      distances[out + to] = Math.abs(own - (values[row + to] + money[to]));
    }
  }
}

/**
 * Fills `distances` with the shortest paths over the slacks. The paper's distance between objects
 * a and b is then `distances[a][b] − money[a] + money[b]`.
 */
export function findDistances(ws: Workspace): void {
  const isLarge = ws.n >= SPARSE_SIZE;
  if (isLarge && sparseDistances(ws)) return;
  fillSlacks(ws);
  if (isLarge) blockedFloydWarshall(ws);
  else ws.kernels.floydWarshall();
}
