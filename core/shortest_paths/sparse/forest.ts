/** Shortest-path trees toward a hub. `sweep.ts` visits the sources in their order. */
import { type Arcs, arcsWhere } from "../../graphs/arcs.ts";
import { listOf, NONE } from "../../lists.ts";
import { Dijkstra } from "./dijkstra.ts";

export interface Forest {
  /** One tree after another. Each node comes after its parent. */
  order: number[];
  /** By node. */
  parentOf: Int32Array;
  toRoot: Float64Array;
}

/** A graph that is ready for a sweep. */
export interface Plan {
  arcs: Arcs;
  forest: Forest;
}

/**
 * `opposite` has the edges turned round. The first root is a hub, which most paths go through, so
 * that a node's way to it is also its way to most other nodes.
 */
export function planSweep(arcs: Arcs, opposite: Arcs): Plan {
  const hub = hubOf(forestToward(hubOf(forestToward(arcs.nodes - 1, opposite)), arcs));
  const toHub = forestToward(hub, opposite);
  const fromHub = forestToward(hub, arcs);
  const lengthTo = distancesToFirstRoot(toHub);
  const lengthFrom = distancesToFirstRoot(fromHub);
  // An edge that is longer than the way through the hub is on no shortest path.
  const useful = arcsWhere(arcs, (length, from, to) => length <= lengthTo[from] + lengthFrom[to]);

  return { arcs: useful, forest: toHub };
}

/** The branches that hold over half of all nodes lie within each other. This is the top of the smallest. */
function hubOf(forest: Forest): number {
  const { order } = forest;
  const sizes = weightsBelow(forest, () => 1);
  return order.filter((node) => 2 * sizes[node] > order.length).pop() ?? order[0];
}

/** It is ∞ in the other trees. */
function distancesToFirstRoot({ order, parentOf, toRoot }: Forest): Float64Array {
  const distances = new Float64Array(order.length).fill(Infinity);
  for (const node of order) {
    if (node !== order[0] && parentOf[node] === NONE) break;
    distances[node] = toRoot[node];
  }
  return distances;
}

function forestToward(firstRoot: number, opposite: Arcs): Forest {
  const { nodes } = opposite;
  const search = new Dijkstra(opposite);
  const forest: Forest = {
    order: [],
    parentOf: new Int32Array(nodes),
    toRoot: new Float64Array(nodes),
  };
  for (let root = firstRoot, next = nodes - 1; forest.order.length < nodes; root = next--) {
    if (search.labels[root] === -Infinity) continue;
    search.offer(root, 0);
    for (const node of search.run()) {
      forest.order.push(node);
      forest.parentOf[node] = node === root ? NONE : search.cameFrom[node];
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
    if (parentOf[node] !== NONE) sums[parentOf[node]] += sums[node];
  }
  return sums;
}
