import { BLOCK } from "../kernels/kernels.ts";
import { STAGES } from "../memory/progress.ts";
import { ownedBy, type Workspace } from "../memory/workspace.ts";
import { findWholeUnit, packRows, unpackRows } from "./whole.ts";

const boundsOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  /** By component: its least and greatest distance to another. */
  least: new Float64Array(n),
  greatest: new Float64Array(n),
}));

/** Floyd–Warshall on the leaders' rows, a block at a time, so that most work stays in registers. */
export function blockedFloydWarshall(ws: Workspace, leaders: Int32Array): void {
  const unit = findWholeUnit(ws, leaders);
  if (unit === 0) return shortenRows(ws, leaders, ws.distances);
  packRows(ws, leaders, unit);
  shortenRows(ws, leaders, ws.wholeDistances);
  unpackRows(ws, leaders, unit);
}

type Rows = Float64Array | Int32Array;

function shortenRows(ws: Workspace, leaders: Int32Array, distances: Rows): void {
  const { found, kernels } = ws;
  const { count } = ws.components;
  const { least, greatest } = boundsOf(ws);
  const isWhole = distances !== ws.distances;
  const width = distances.length / ws.n | 0;
  for (let first = 0, block = 0, skipped = 0; first < count; first += BLOCK, block++) {
    const end = Math.min(first + BLOCK, count);
    for (let via = first; via < end; via++) {
      found[0] = leaders[via];
      for (let source = first; source < end; source++) {
        if (isWhole) kernels.minPlusWhole(leaders[source], 1);
        else kernels.minPlus(leaders[source], leaders[via]);
      }
    }
    // Distances only fall, and mostly at first, so old bounds stay true and nearly as good. New ones
    // are worth finding only where the old have saved work.
    const isDue = (block & (block + 1)) === 0 && (block < 2 || 4 * skipped > count * first);
    for (let source = isDue ? 0 : first; source < (isDue ? count : end); source++) {
      boundRow(ws, leaders, distances, source);
    }
    for (let source = 0; source < count; source++) {
      if (source >= first && source < end) continue;
      // Where distances are much alike, a detour is mostly longer than any of them.
      const row = leaders[source] * width;
      let useful = 0;
      for (let via = first; via < end; via++) {
        found[useful] = leaders[via];
        useful += +(distances[row + leaders[via]] + least[via] < greatest[source]);
      }
      skipped += end - first - useful;
      if (useful === 0) continue;
      if (isWhole) kernels.minPlusWhole(leaders[source], useful);
      else kernels.minPlusBlock(leaders[source], useful);
    }
    ws.progress.report(STAGES.rule, end, count);
  }
}

/** Finds a component's least and greatest distance to another. */
function boundRow(ws: Workspace, leaders: Int32Array, distances: Rows, source: number): void {
  const row = leaders[source] * (distances.length / ws.n | 0);
  const bounds = boundsOf(ws);
  const { count } = ws.components;
  let least = distances[row + leaders[source === 0 ? count - 1 : 0]];
  let greatest = least;
  for (let other = 0; other < count; other++) {
    const distance = distances[row + leaders[other]];
    if (distance < least && other !== source) least = distance;
    if (distance > greatest) greatest = distance;
  }
  bounds.least[source] = least;
  bounds.greatest[source] = greatest;
}
