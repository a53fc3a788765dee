/** A graph with few edges for each node, and a length for each edge. */

import { lowerBound } from "../lists.ts";
import { StrongComponents } from "./strong_components.ts";

export interface Arcs {
  nodes: number;
  /** By node: where its edges begin. One more entry marks the end. */
  starts: Int32Array;
  /** By edge. */
  heads: Int32Array;
  lengths: Float64Array;
}

/**
 * The graph with every edge turned round. Each node's edges then ascend by their heads. In a
 * bipartite graph, `headCount` is the number of nodes on the other side.
 */
export function reversed({ nodes, starts, heads, lengths }: Arcs, headCount = nodes): Arcs {
  const edges = starts[nodes];
  const turned = {
    nodes: headCount,
    starts: new Int32Array(headCount + 1),
    heads: new Int32Array(edges),
    lengths: new Float64Array(edges),
  };
  for (let edge = 0; edge < edges; edge++) turned.starts[heads[edge] + 1]++;
  for (let node = 0; node < headCount; node++) turned.starts[node + 1] += turned.starts[node];
  const nextFree = turned.starts.slice();
  for (let node = 0; node < nodes; node++) {
    for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
      const place = nextFree[heads[edge]]++;
      turned.heads[place] = node;
      turned.lengths[place] = lengths[edge];
    }
  }
  return turned;
}

type EdgeTest = (length: number, from: number, to: number) => boolean;

/** The graph of the edges that pass the test. */
export function arcsWhere({ nodes, starts, heads, lengths }: Arcs, test: EdgeTest): Arcs {
  const kept = { nodes, starts: starts.slice(), heads: heads.slice(), lengths: lengths.slice() };
  let count = 0;
  for (let node = 0; node < nodes; node++) {
    for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
      if (!test(lengths[edge], node, heads[edge])) continue;
      kept.heads[count] = heads[edge];
      kept.lengths[count] = lengths[edge];
      count++;
    }
    kept.starts[node + 1] = count;
  }
  return { ...kept, heads: kept.heads.slice(0, count), lengths: kept.lengths.slice(0, count) };
}

/** By node: its strong component. Each node's edges must ascend by their heads. */
export function componentsIn(arcs: Arcs): number[] {
  const components = new StrongComponents(arcs.nodes);
  components.find(arcs, nextArc);
  return components.componentOf;
}

/** The first head that is at least `from`, or −1. */
function nextArc({ starts, heads }: Arcs, node: number, from: number): number {
  const end = starts[node + 1];
  const at = lowerBound(heads, from, starts[node], end);
  return at < end ? heads[at] : -1;
}

/** Whether paths run from the labelled nodes along the edges, or toward them. */
export type Direction = "outward" | "inward";
