import { BLOCK } from "../kernels/kernels.ts";
import { STAGES } from "../progress.ts";
import { SPARSE_SIZE } from "../tuning.ts";
import type { Workspace } from "../workspace.ts";

/** A row step on its own costs about this many times its share of a block. */
const SINGLE_STEP_COST = 2;

/** Floyd–Warshall, a block of intermediate nodes at a time, so that most work stays in registers. */
export function blockedFloydWarshall(ws: Workspace): void {
  const { n, kernels } = ws, prunes = n >= SPARSE_SIZE;
  for (let first = 0, block = 0; first < n; first += BLOCK, block++) {
    const end = Math.min(first + BLOCK, n);
    for (let via = first; via < end; via++) {
      for (let source = first; source < end; source++) kernels.minPlus(source, via);
    }
    // Distances only fall, and mostly at first, so old bounds stay true and nearly as good.
    if (prunes && (block & (block + 1)) === 0) boundRows(ws, 0, n);
    else if (prunes) boundRows(ws, first, end);
    for (let source = 0; source < n; source += 2) {
      if (source >= first && source < end) continue;
      if (prunes && takeFewSteps(ws, source, first, end)) continue;
      kernels.minPlusBlock(source, first, end - first);
    }
    ws.progress.report(STAGES.rule, end, n);
  }
}

/** Finds each row's least and greatest distance to another node. */
function boundRows({ n, width, distances, floats }: Workspace, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    let least = Infinity, greatest = 0;
    for (let column = 0; column < n; column++) {
      const distance = distances[row * width + column];
      if (distance < least && column !== row) least = distance;
      if (distance > greatest) greatest = distance;
    }
    floats[0][row] = least;
    floats[1][row] = greatest;
  }
}

/**
 * Where distances are much alike, a detour is mostly longer than any of them. If few nodes of the
 * block can help the two rows from `source`, this takes just those steps and returns true.
 */
function takeFewSteps(ws: Workspace, source: number, first: number, end: number): boolean {
  const { n, width, distances, found: steps } = ws, least = ws.floats[0], greatest = ws.floats[1];
  let count = 0;
  for (let row = source; row < source + 2 && row < n; row++) {
    for (let via = first; via < end; via++) {
      steps[count] = row * n + via;
      count += +(distances[row * width + via] + least[via] < greatest[row]);
    }
  }
  if (SINGLE_STEP_COST * count > 2 * (end - first)) return false;
  for (let k = 0; k < count; k++) ws.kernels.minPlus(steps[k] / n | 0, steps[k] % n);
  return true;
}
