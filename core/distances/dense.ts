import { BLOCK } from "../kernels/kernels.ts";
import { STAGES } from "../memory/progress.ts";
import type { Workspace } from "../memory/workspace.ts";
import { gatherLeaders, restoreOrder } from "./reorder.ts";

/** If more than one pair in so many fails the screen, the plain kernel is faster. */
const FAILING_RATE = 3;
/** After that, so many rows go without the screen before it gets another chance. */
const UNSCREENED_ROWS = 16;

/** Floyd–Warshall on the leaders' rows, a block of pivots at a time. */
export function blockedFloydWarshall(ws: Workspace, leaders: Int32Array): void {
  const { count } = ws.components;
  gatherLeaders(ws, leaders);
  for (let first = 0; first < count; first += BLOCK) {
    const end = Math.min(first + BLOCK, count);
    for (let via = first; via < end; via++) {
      for (let source = first; source < end; source++) ws.kernels.minPlus(source, via);
    }
    // A last block that is short repeats a pivot, which does no harm.
    for (let k = 0; k < BLOCK; k++) ws.found[k] = Math.min(first + k, end - 1);
    const isRescaled = ws.kernels.preparePivots(first === 0);
    // On a new scale, every row is rounded again. Otherwise only the pivots' rows have changed.
    if (isRescaled) roundRows(ws, 0, count);
    else roundRows(ws, first, end);
    shortenRows(ws, 0, first);
    shortenRows(ws, end, count);
    ws.progress.report(STAGES.rule, end, count);
  }
  restoreOrder(ws);
}

function roundRows({ kernels }: Workspace, from: number, to: number): void {
  for (let source = from; source < to; source++) kernels.roundRow(source);
}

function shortenRows({ n, kernels }: Workspace, from: number, to: number): void {
  let screenFrom = from;
  for (let source = from; source < to; source++) {
    if (source < screenFrom) {
      kernels.minPlusBlock(source);
      kernels.roundRow(source);
      continue;
    }
    const failed = kernels.minPlusScreened(source);
    if (failed * FAILING_RATE > n) screenFrom = source + UNSCREENED_ROWS;
  }
}
