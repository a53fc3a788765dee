/** Shortest paths in BigInts, over edges that are never negative. */
import type { Direction } from "../graphs/arcs.ts";
import { indices } from "../lists.ts";
import type { Row } from "../values/exact.ts";

/** Dijkstra from every node that has a label, over the edges multiplied by `factor`. */
export function exactDijkstra(edges: Row[], factor: bigint, given: Row, direction: Direction): Row {
  const labels = [...given];
  let open = indices(labels.length);
  while (true) {
    const labelled = open.filter((node) => labels[node] !== undefined);
    if (labelled.length === 0) return labels;
    const settled = labelled.reduce((a, b) => labels[b]! < labels[a]! ? b : a);
    open = open.filter((node) => node !== settled);
    for (const other of open) {
      const slack = direction === "outward" ? edges[settled][other] : edges[other][settled];
      if (slack === undefined) continue;
      const through = labels[settled]! + slack * factor;
      if (labels[other] === undefined || through < labels[other]) labels[other] = through;
    }
  }
}

/**
 * Dijkstra from each source in turn. A node that is already solved lends its whole row, and the
 * nodes that this row reaches need no visit of their own.
 */
export function exactDistances(slacks: bigint[][]): bigint[][] {
  const solved = new Array<bigint[]>(slacks.length);
  // Fibonacci hashing scatters the order, which breaks up long chains early.
  const scatter = (node: number) => Math.imul(node + 1, 0x9e3779b1);
  const sources = indices(slacks.length).sort((a, b) => scatter(a) - scatter(b));
  for (const source of sources) solved[source] = distancesFrom(source, slacks, solved);
  return solved;
}

function distancesFrom(source: number, slacks: bigint[][], solved: bigint[][]): bigint[] {
  const nodes = indices(slacks.length);
  const labels = [...slacks[source]];
  const needsVisit = nodes.map((node) => node !== source);
  // A node is visited at its final distance, so at most once.
  for (let visits = 0; visits < nodes.length; visits++) {
    const open = nodes.filter((node) => needsVisit[node]);
    if (open.length === 0) break;
    const node = open.reduce((a, b) => labels[b] < labels[a] ? b : a);
    const isSolved = solved[node] !== undefined;
    const onward = isSolved ? solved[node] : slacks[node];
    needsVisit[node] = false;
    for (const other of nodes) {
      const through = labels[node] + onward[other];
      // A solved row that only equals a label still spares that node its visit.
      const isUseful = isSolved ? through <= labels[other] : through < labels[other];
      if (!isUseful) continue;
      labels[other] = through;
      needsVisit[other] = !isSolved;
    }
  }
  return labels;
}
