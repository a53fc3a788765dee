/**
 * Puts near objects side by side in `distances`, and back again. The screen rules out a pivot for
 * many columns at once, which works best where those columns are alike.
 */
import { BLOCK } from "../../kernels/kernels.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";

const reorderingOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  /** By position: the leader that goes there. */
  order: new Int32Array(n),
  /** By position: the one that it is swapped with, once all before it have been. */
  swaps: new Int32Array(n),
}));

/** Moves the leaders' rows and columns to the front, in groups of neighbours. */
export function gatherLeaders(ws: Workspace, leaders: Int32Array): void {
  const { distances, width, components: { count } } = ws;
  const { order, swaps } = reorderingOf(ws);
  order.set(leaders);
  groupNeighbours(ws, order);
  for (let position = 0; position < count; position++) {
    let from = order[position];
    // Earlier swaps may have moved this leader on.
    while (from < position) from = swaps[from];
    swaps[position] = from;
    swapRows(ws, position, from);
  }
  // Only the leaders' rows are used. Each has all its columns swapped while it is in the cache.
  for (let row = 0; row < count * width; row += width) {
    for (let position = 0; position < count; position++) {
      swapCells(distances, row + position, row + swaps[position]);
    }
  }
}

/** Undoes `gatherLeaders`, by the same swaps from the last to the first. */
export function restoreOrder(ws: Workspace): void {
  const { distances, width, components: { count } } = ws;
  const { swaps } = reorderingOf(ws);
  for (let row = 0; row < count * width; row += width) {
    for (let position = count - 1; position >= 0; position--) {
      swapCells(distances, row + position, row + swaps[position]);
    }
  }
  for (let position = count - 1; position >= 0; position--) swapRows(ws, position, swaps[position]);
}

/** Fills each block with the objects that are nearest to its first. */
function groupNeighbours({ distances, width, components }: Workspace, order: Int32Array): void {
  const { count } = components;
  let centre = order[0];
  for (let next = 1; next < count; next++) {
    const row = centre * width;
    let nearest = next;
    let least = Infinity;
    for (let other = next; other < count; other++) {
      const distance = distances[row + order[other]];
      if (distance >= least) continue;
      least = distance;
      nearest = other;
    }
    const object = order[nearest];
    order[nearest] = order[next];
    order[next] = object;
    if (next % BLOCK === 0) centre = object;
  }
}

function swapRows({ n, width, distances }: Workspace, a: number, b: number): void {
  for (let column = 0; column < n; column++) {
    swapCells(distances, a * width + column, b * width + column);
  }
}

function swapCells(distances: Float64Array, a: number, b: number): void {
  const kept = distances[a];
  distances[a] = distances[b];
  distances[b] = kept;
}
