/**
 * All-pairs shortest paths over the slacks of a square matrix, and the choice of method for them.
 */
import type { Workspace } from "../../memory/workspace.ts";
import { SPARSE_SIZE } from "../../tuning.ts";
import { copyLeadersRows, findLeaders, mergeEdges } from "./contraction.ts";
import { blockedFloydWarshall } from "./floyd_warshall.ts";
import { repeatedDijkstra } from "./repeated_dijkstra.ts";

/** At its best, the sparse search takes as long as this many row steps for each node. */
const SPARSE_STEPS = 64;

/** Fills `distances[a][b]` with the amount by which a's holder prefers their bundle to b's. */
export function fillSlacks(ws: Workspace): void {
  for (let from = 0; from < ws.n; from++) fillRow(ws, from);
}

function fillRow({ n, width, values, money, holderOf, distances }: Workspace, from: number): void {
  const row = holderOf[from] * n;
  const out = from * width;
  const own = values[row + from] + money[from];
  for (let to = 0; to < n; to++) {
    // Rounding can leave a slack just below 0, and negative cycles would feed on themselves.
    distances[out + to] = Math.abs(own - (values[row + to] + money[to]));
  }
}

/**
 * Fills `distances` with the shortest paths over the slacks. The paper's distance between objects
 * a and b is then `distances[a][b] − money[a] + money[b]`.
 *
 * With `hasComponents`, `ws.components` is current, and slacks within a component count as 0.
 */
export function findDistances(ws: Workspace, hasComponents: boolean): void {
  const { n, components } = ws;
  if (n < SPARSE_SIZE) {
    fillSlacks(ws);
    return ws.kernels.floydWarshall();
  }
  if (!hasComponents) components.separate();
  const denseSteps = components.count * components.count;
  if (denseSteps > SPARSE_STEPS * n && repeatedDijkstra(ws, denseSteps)) return;
  fillSlacks(ws);
  const leaders = findLeaders(ws);
  if (components.count < n) mergeEdges(ws);
  blockedFloydWarshall(ws, leaders);
  copyLeadersRows(ws);
}
