/**
 * All-pairs shortest paths by Floyd–Warshall, blocked for the cache (Venkataraman, Sahni and
 * Mukhopadhyaya 2003). It costs O(n³).
 *
 * We add a filter in 16-bit numbers, the screen of `kernels/assembly/screen.ts`, which proves that
 * most steps change nothing.
 */
import { BLOCK, CHUNK } from "../../kernels/kernels.ts";
import { STAGES } from "../../memory/progress.ts";
import type { Workspace } from "../../memory/workspace.ts";
import { gatherLeaders, restoreOrder } from "./reorder.ts";

/** If more than one pair in so many fails the screen, the plain kernel is faster. */
const FAILING_RATE = 3;
/** After that, so many rows go without the screen before it gets another chance. */
const UNSCREENED_ROWS = 16;

/**
 * Floyd–Warshall on the leaders' rows, a block of pivots at a time. If each way is as long as the
 * way back, as on a map, only the upper triangle is worked on, and is mirrored where it is needed.
 */
export function blockedFloydWarshall(ws: Workspace, leaders: Int32Array): void {
  const { count } = ws.components;
  gatherLeaders(ws, leaders);
  const isHalved = isSymmetric(ws);
  for (let first = 0; first < count; first += BLOCK) {
    const end = Math.min(first + BLOCK, count);
    if (isHalved) mirror(ws, 0, first, first, end);
    for (let via = first; via < end; via++) {
      for (let source = first; source < end; source++) ws.kernels.minPlus(source, via);
    }
    if (isHalved) mirror(ws, first, end, end, count);
    // A last block that is short repeats a pivot, which does no harm.
    for (let k = 0; k < BLOCK; k++) ws.found[k] = Math.min(first + k, end - 1);
    const isRescaled = ws.kernels.preparePivots(first === 0);
    // On a new scale, every row is rounded again. Otherwise only the pivots' rows have changed.
    if (isRescaled) roundRows(ws, 0, count);
    else roundRows(ws, first, end);
    shortenRows(ws, 0, first, isHalved);
    shortenRows(ws, end, count, isHalved);
    ws.progress.report(STAGES.rule, end, count);
  }
  for (let first = 0; isHalved && first < count; first += BLOCK) {
    mirror(ws, 0, first, first, Math.min(first + BLOCK, count));
  }
  restoreOrder(ws);
}

/** The columns beyond the leaders' have no rows, so merged components are not halved. */
function isSymmetric({ n, width, distances, components }: Workspace): boolean {
  if (components.count < n) return false;
  for (let a = 1; a < n; a++) {
    for (let b = 0; b < a; b++) {
      if (distances[a * width + b] !== distances[b * width + a]) return false;
    }
  }
  return true;
}

/** Copies the cells of some rows and columns to their mirror image. */
function mirror(
  { width, distances }: Workspace,
  top: number,
  bottom: number,
  left: number,
  right: number,
): void {
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      distances[column * width + row] = distances[row * width + column];
    }
  }
}

function roundRows({ kernels }: Workspace, from: number, to: number): void {
  for (let source = from; source < to; source++) kernels.roundRow(source);
}

function shortenRows({ n, kernels }: Workspace, from: number, to: number, isHalved: boolean): void {
  let screenFrom = from;
  for (let source = from; source < to; source++) {
    const firstColumn = isHalved ? source - source % CHUNK : 0;
    if (source < screenFrom) {
      kernels.minPlusBlock(source, firstColumn);
      kernels.roundRow(source);
      continue;
    }
    const failed = kernels.minPlusScreened(source, firstColumn);
    if (failed * FAILING_RATE > n - firstColumn) screenFrom = source + UNSCREENED_ROWS;
  }
}
