import { BLOCK } from "../kernels/kernels.ts";
import { STAGES } from "../progress.ts";
import type { Workspace } from "../workspace.ts";

/** Floyd–Warshall, a block of intermediate nodes at a time, so that most work stays in registers. */
export function blockedFloydWarshall({ n, kernels, progress }: Workspace): void {
  for (let first = 0; first < n; first += BLOCK) {
    const end = Math.min(first + BLOCK, n);
    for (let via = first; via < end; via++) {
      for (let source = first; source < end; source++) kernels.minPlus(source, via);
    }
    for (let source = 0; source < n; source += 2) {
      if (source < first || source >= end) kernels.minPlusBlock(source, first, end - first);
    }
    progress.report(STAGES.rule, end, n);
  }
}
