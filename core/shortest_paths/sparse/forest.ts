/** Shortest-path trees toward a hub. `sweep.ts` visits the sources in their order. */
import { type Arcs, arcsWhere } from "../../graphs/arcs.ts";
import { indices, listOf } from "../../lists.ts";
import { Dijkstra } from "./dijkstra.ts";

export const NO_PARENT = -1;

export interface Forest {
  /** One tree after another. Each node comes after its parent. */
  order: number[];
  /** By node. */
  parentOf: Int32Array;
  toRoot: Float64Array;
}

/**
 * `opposite` has the edges turned round. The first root is a hub, which most paths go through, so
 * that a node's way to it is also its way to most other nodes.
 */
export function forestOf(opposite: Arcs): Forest {
  const trial = forestToward(opposite.nodes - 1, opposite);
  const sizes = weightsBelow(trial, () => 1);
  // The branches that hold over half of all nodes lie within each other. The last is the smallest.
  const hub = trial.order.filter((node) => 2 * sizes[node] > opposite.nodes).pop();
  return hub === undefined || hub === trial.order[0] ? trial : forestToward(hub, opposite);
}

/** An edge that is longer than the way through the first root is on no shortest path. */
export function withoutDetours(arcs: Arcs, { order, parentOf, toRoot }: Forest): Arcs {
  const [hub] = order;
  const toHub = new Float64Array(arcs.nodes).fill(Infinity);
  for (const node of order) {
    if (node !== hub && parentOf[node] === NO_PARENT) break;
    toHub[node] = toRoot[node];
  }
  const fromHub = new Dijkstra(arcs);
  fromHub.offer(hub, 0);
  fromHub.run();
  return arcsWhere(arcs, (length, from, to) => length <= toHub[from] + fromHub.labels[to]);
}

function forestToward(firstRoot: number, opposite: Arcs): Forest {
  const { nodes } = opposite;
  const search = new Dijkstra(opposite);
  const forest: Forest = {
    order: [],
    parentOf: new Int32Array(nodes),
    toRoot: new Float64Array(nodes),
  };
  for (const root of [firstRoot, ...indices(nodes).reverse()]) {
    search.offer(root, 0);
    for (const node of search.run()) {
      forest.order.push(node);
      forest.parentOf[node] = node === root ? NO_PARENT : search.cameFrom[node];
      forest.toRoot[node] = search.labels[node];
      // No later tree can take it.
      search.labels[node] = -Infinity;
    }
  }
  return forest;
}

/** By node: the sum of the weights in the tree below it, its own included. */
export function weightsBelow(
  { order, parentOf }: Forest,
  weightOf: (node: number) => number,
): number[] {
  const sums = listOf(order.length, weightOf);
  for (let at = order.length - 1; at >= 0; at--) {
    const node = order[at];
    if (parentOf[node] !== NO_PARENT) sums[parentOf[node]] += sums[node];
  }
  return sums;
}
