/** Graphs that are given by the ascending list of each node's successors. */
import { indices, listOf, lowerBound } from "../lists.ts";
import { StrongComponents } from "./strong_components.ts";

export type EdgeLists = number[][];

/** The first successor that is at least `from`, or −1. */
function nextEdge(lists: EdgeLists, node: number, from: number): number {
  const successors = lists[node];
  const at = lowerBound(successors, from);
  return at < successors.length ? successors[at] : -1;
}

/** By node: its strong component. Edges never lead to a higher number. */
export function componentsOf(lists: EdgeLists): number[] {
  const components = new StrongComponents(lists.length);
  components.find(lists, nextEdge);
  return components.componentOf;
}

/** The same for a graph that is given by a test. */
export function componentsBy(n: number, hasEdge: (from: number, to: number) => boolean): number[] {
  const components = new StrongComponents(n);
  components.find(hasEdge, (test, node, from) => {
    for (let next = from; next < n; next++) {
      if (test(node, next)) return next;
    }
    return -1;
  });
  return components.componentOf;
}

/**
 * By node: the most strong components that a path from it can go on to. The nodes from `count` on
 * are mere junctions, and add nothing to a path.
 */
export function heightsOf(lists: EdgeLists, count: number): number[] {
  const componentOf = componentsOf(lists);
  const heights = listOf(lists.length, () => 0);
  const steps = listOf(lists.length, () => 0);
  for (let node = 0; node < count; node++) steps[componentOf[node]] = 1;
  const lowestFirst = indices(lists.length).sort((a, b) => componentOf[a] - componentOf[b]);
  for (const node of lowestFirst) {
    const own = componentOf[node];
    for (const next of lists[node]) {
      const other = componentOf[next];
      if (other !== own) heights[own] = Math.max(heights[own], heights[other] + steps[other]);
    }
  }
  return listOf(count, (node) => heights[componentOf[node]]);
}
