import { BLOCK } from "../kernels/kernels.ts";
import { STAGES } from "../progress.ts";
import type { Workspace } from "../workspace.ts";

/** Floyd–Warshall, a block of intermediate nodes at a time, so that most work stays in registers. */
export function blockedFloydWarshall(ws: Workspace): void {
  const { n, width, distances, found, kernels } = ws;
  const least = ws.floats[0], greatest = ws.floats[1];
  for (let first = 0, block = 0; first < n; first += BLOCK, block++) {
    const end = Math.min(first + BLOCK, n);
    for (let via = first; via < end; via++) {
      for (let source = first; source < end; source++) kernels.minPlus(source, via);
    }
    // Distances only fall, and mostly at first, so old bounds stay true and nearly as good.
    if ((block & (block + 1)) === 0) boundRows(ws, 0, n);
    else boundRows(ws, first, end);
    for (let source = 0; source < n; source++) {
      if (source >= first && source < end) continue;
      // Where distances are much alike, a detour is mostly longer than any of them.
      let count = 0;
      for (let via = first; via < end; via++) {
        found[count] = via;
        count += +(distances[source * width + via] + least[via] < greatest[source]);
      }
      if (count > 0) kernels.minPlusBlock(source, count);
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
