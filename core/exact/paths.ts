/** Shortest paths over exact, non-negative slacks. */

/** For each node, the sum of the distances to it and from it. */
export interface DistanceSums {
  to: bigint[];
  from: bigint[];
}

/** Dijkstra from every node that has a label. At least one has. */
export function spread(
  start: (bigint | undefined)[],
  edge: (settled: number, open: number) => bigint,
): bigint[] {
  const label = [...start], open = [...label.keys()];
  while (open.length > 0) {
    const node = takeNearest(open, label), distance = label[node]!;
    for (const other of open) {
      const through = distance + edge(node, other), known = label[other];
      if (known === undefined || through < known) label[other] = through;
    }
  }
  return label as bigint[];
}

function takeNearest(open: number[], label: (bigint | undefined)[]): number {
  let nearest = 0, least = label[open[0]];
  for (let place = 1; place < open.length; place++) {
    const known = label[open[place]];
    if (known !== undefined && (least === undefined || known < least)) {
      least = known;
      nearest = place;
    }
  }
  const node = open[nearest];
  open[nearest] = open[open.length - 1];
  open.pop();
  return node;
}

/**
 * Dijkstra from each source in turn. A node that is already solved lends its whole row, and the
 * nodes that this row reaches need no visit of their own.
 */
export function sumDistances(slacks: bigint[][]): DistanceSums {
  const n = slacks.length, solved = new Array<bigint[] | undefined>(n);
  const to = slacks.map(() => 0n), from = slacks.map(() => 0n);
  // A scattered order breaks up long chains early.
  const scatter = (node: number) => Math.imul(node + 1, 0x9e3779b1);
  for (const source of [...slacks.keys()].sort((a, b) => scatter(a) - scatter(b))) {
    const label = [...slacks[source]];
    const needsVisit = label.map((_, node) => node !== source);
    // A node is visited at its final distance, so at most once.
    for (let visits = 0; visits < n; visits++) {
      const open = [...label.keys()].filter((node) => needsVisit[node]);
      if (open.length === 0) break;
      const node = takeNearest(open, label), distance = label[node];
      const whole = solved[node], row = whole ?? slacks[node];
      needsVisit[node] = false;
      for (let other = 0; other < n; other++) {
        const through = distance + row[other];
        if (whole ? through > label[other] : through >= label[other]) continue;
        label[other] = through;
        needsVisit[other] = !whole;
      }
    }
    solved[source] = label;
    label.forEach((distance, node) => {
      from[source] += distance;
      to[node] += distance;
    });
  }
  return { to, from };
}
