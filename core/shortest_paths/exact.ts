/** Shortest paths in BigInts, over edges that are never negative. */
import type { Direction } from "../graphs/arcs.ts";
import { indices } from "../lists.ts";
import type { Row } from "../values/exact.ts";

/** Dijkstra from every node that has a label, over the edges multiplied by `factor`. */
export function exactDijkstra(edges: Row[], factor: bigint, given: Row, direction: Direction): Row {
  return dijkstra(given, (node) => {
    const slacks = direction === "outward" ? edges[node] : edges.map((row) => row[node]);
    return slacks.map((slack) => slack && slack * factor);
  });
}

/** Dijkstra from each source in turn, with the help of those that are solved already. */
export function exactDistances(edges: Row[]): Row[] {
  const solved = new Array<Row>(edges.length);
  // Fibonacci hashing scatters the order, which breaks up long chains early.
  const scatter = (node: number) => Math.imul(node + 1, 0x9e3779b1);
  const sources = indices(edges.length).sort((a, b) => scatter(a) - scatter(b));
  for (const source of sources) {
    solved[source] = dijkstra(edges[source], (node) => edges[node], solved);
  }
  return solved;
}

/** A solved node lends its whole row, and the nodes that this row reaches need no visit of their own. */
function dijkstra(given: Row, edgesFrom: (node: number) => Row, solved: Row[] = []): Row {
  const nodes = indices(given.length);
  const labels = [...given];
  const needsVisit = labels.map((label) => label !== undefined);
  while (true) {
    const open = nodes.filter((node) => needsVisit[node]);
    if (open.length === 0) return labels;
    const node = open.reduce((a, b) => labels[b]! < labels[a]! ? b : a);
    const isSolved = solved[node] !== undefined;
    const onward = isSolved ? solved[node] : edgesFrom(node);
    needsVisit[node] = false;
    for (const other of nodes) {
      const length = onward[other];
      if (length === undefined) continue;
      const through = labels[node]! + length;
      const known = labels[other];
      // A solved row that only equals a label still spares that node its visit.
      const isUseful = known === undefined || (isSolved ? through <= known : through < known);
      if (!isUseful) continue;
      labels[other] = through;
      needsVisit[other] = !isSolved;
    }
  }
}
