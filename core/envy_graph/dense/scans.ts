/** The n² loops over a workspace that holds the envy graph. `EnvyGraph` says what each is for. */
import type { Direction } from "../../graphs/arcs.ts";
import { listOf } from "../../lists.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import type { DistanceSums, LevelTerms } from "../envy_graph.ts";
import { findLevel } from "../water_filling.ts";

/** By node. Callers' plain arrays are copied in, because they may hold their floats boxed. */
const vectorsOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  labels: new Float64Array(n),
  open: new Int32Array(n),
  money: new Float64Array(n),
  moving: new Float64Array(n),
  floors: new Float64Array(n),
  sizes: new Float64Array(n),
  columnSums: new Float64Array(n),
}));

function copy(amounts: number[], target: Float64Array): void {
  for (let at = 0; at < amounts.length; at++) target[at] = amounts[at];
}

export function slackBetween(ws: Workspace, from: number, to: number): number {
  const { values, money } = ws;
  const row = ws.holderOf[from] * ws.n;
  const slack = (values[row + from] - values[row + to]) - (money[to] - money[from]);
  // Rounding can leave a slack just below 0.
  return slack > 0 ? slack : 0;
}

export function denseDijkstra(
  ws: Workspace,
  missing: number,
  given: number[],
  direction: Direction,
): number[] {
  const { n } = ws;
  const { labels, open } = vectorsOf(ws);
  const isOutward = direction === "outward";
  copy(given, labels);
  let nearest = 0;
  for (let node = 0; node < n; node++) {
    open[node] = node;
    if (labels[node] < labels[nearest]) nearest = node;
  }
  for (let left = n - 1; left > 0; left--) {
    const settled = open[nearest];
    const label = labels[settled];
    if (!Number.isFinite(label)) break;
    open[nearest] = open[left];
    nearest = 0;
    for (let place = 0; place < left; place++) {
      const other = open[place];
      const slack = isOutward ? slackBetween(ws, settled, other) : slackBetween(ws, other, settled);
      if (label + slack < labels[other] && slack < missing) labels[other] = label + slack;
      if (labels[other] < labels[open[nearest]]) nearest = place;
    }
  }
  return listOf(n, (node) => labels[node]);
}

export function sumDistances(ws: Workspace, given: number[]): DistanceSums<number> {
  const { n, width, distances, distanceTo } = ws;
  if (given.every((size) => size === 1)) {
    ws.kernels.sumColumns();
    const from = listOf(n, (node) => sumOf(distances, node * width, n));
    return { to: listOf(n, (node) => distanceTo[node]), from };
  }
  const { sizes, columnSums } = vectorsOf(ws);
  copy(given, sizes);
  columnSums.fill(0);
  const from = listOf(n, (node) => addRow(ws, node, sizes, columnSums));
  return { to: listOf(n, (node) => columnSums[node]), from };
}

/** Four sums side by side need not wait for each other. */
function sumOf(cells: Float64Array, start: number, count: number): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let at = start;
  for (; at + 4 <= start + count; at += 4) {
    a += cells[at];
    b += cells[at + 1];
    c += cells[at + 2];
    d += cells[at + 3];
  }
  for (; at < start + count; at++) a += cells[at];
  return (a + b) + (c + d);
}

/** Adds a node's distances to the column sums, once for each person, and returns its row's sum. */
function addRow(ws: Workspace, node: number, sizes: Float64Array, sums: Float64Array): number {
  const { n, distances } = ws;
  const row = node * ws.width;
  const size = sizes[node];
  let sum = 0;
  for (let other = 0; other < n; other++) {
    const distance = distances[row + other];
    sum += sizes[other] * distance;
    sums[other] += size * distance;
  }
  return sum;
}

export function findLevels(
  ws: Workspace,
  missing: number,
  terms: LevelTerms<number>,
  direction: Direction,
): number[] {
  const { n, width, distances } = ws;
  const { money, moving, floors, sizes } = vectorsOf(ws);
  copy(terms.money, money);
  copy(terms.floors, floors);
  copy(terms.sizes, sizes);
  return listOf(n, (k) => {
    const start = direction === "outward" ? k * width : k;
    const stride = direction === "outward" ? 1 : width;
    for (let j = 0; j < n; j++) {
      const distance = distances[start + j * stride];
      moving[j] = distance < missing ? money[j] - money[k] - distance : -Infinity;
    }
    return findLevel(moving, floors, sizes, terms.total);
  });
}
