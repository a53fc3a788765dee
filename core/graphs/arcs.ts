/** A graph with few edges for each node, and a length for each edge. */
import { listOf } from "../lists.ts";
import type { EdgeLists } from "./edge_lists.ts";

export interface Arcs {
  nodes: number;
  /** By node: where its edges begin. One more entry marks the end. */
  starts: Int32Array;
  /** By edge. */
  heads: Int32Array;
  lengths: Float64Array;
}

/** The graph with every edge turned round. Each node's edges then ascend by their heads. */
export function reversed({ nodes, starts, heads, lengths }: Arcs): Arcs {
  const turned = {
    nodes,
    starts: new Int32Array(nodes + 1),
    heads: new Int32Array(heads.length),
    lengths: new Float64Array(heads.length),
  };
  for (const head of heads) turned.starts[head + 1]++;
  for (let node = 0; node < nodes; node++) turned.starts[node + 1] += turned.starts[node];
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

/** The same edges, by node. */
export function edgesWhere(arcs: Arcs, test: EdgeTest): EdgeLists {
  const { nodes, starts, heads } = arcsWhere(arcs, test);
  return listOf(nodes, (node) => {
    const start = starts[node];
    return listOf(starts[node + 1] - start, (at) => heads[start + at]);
  });
}

/** Whether paths run from the labelled nodes along the edges, or toward them. */
export type Direction = "outward" | "inward";
