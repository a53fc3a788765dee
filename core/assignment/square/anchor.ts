/**
 * Replaces the dual prices with the least Walrasian ones above a floor, by one run of Dijkstra:
 * O(n²). This is iterative refinement: the search's own prices may be huge, and carry all of its
 * rounding.
 */
import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import { ROUNDING } from "../../tolerance.ts";
import { predecessor } from "./jonker_volgenant.ts";

/** Working money this many times larger than its comparisons may have hidden a real difference. */
const SWAMPED = 2 ** 16;

const anchorOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  /** By step. */
  scanned: new Int32Array(n),
  distance: new Float64Array(n),
  /** By object. */
  anchored: new Float64Array(n),
}));

/**
 * Replaces the working money with the greatest envy-free money under the ceiling. Each amount is
 * summed afresh from the values along a shortest path, so it is as small as the economy allows,
 * carries none of the search's rounding, and has a known error, which goes into `noise`.
 *
 * Returns false if the working money was too large for the assignment to be trusted.
 */
export function anchorMoney(ws: Workspace): boolean {
  const { n, values, money, ceiling, offers, labels, level, noise, rowShift, kernels } = ws;
  const { scanned, distance, anchored } = anchorOf(ws);
  let object = 0;
  let trusted = true;
  labels.fill(Infinity);
  offers.set(money);
  for (let j = 0; j < n; j++) {
    labels[j] = ceiling[j] - money[j];
    if (labels[j] < labels[object]) object = j;
  }
  for (let step = 0; step < n; step++) {
    const agent = ws.holderOf[object];
    const own = values[agent * n + object];
    distance[step] = labels[object];
    if (labels[object] === ceiling[object] - money[object]) {
      anchored[object] = ceiling[object];
      noise[object] = 0;
    } else {
      const before = scanned[predecessor(ws, scanned, object, step - 1, distance, step)];
      const held = ws.objectOf[before];
      const shift = rowShift[before];
      const kept = values[before * n + held];
      const other = values[before * n + object];
      anchored[object] = anchored[held] + (kept - other);
      noise[object] = noise[held] + (kept === other ? 0 : ROUNDING *
        (Math.abs(kept + shift) + Math.abs(other + shift) + Math.abs(anchored[object])));
    }
    const size = Math.abs(own) + Math.abs(anchored[object]);
    if (Math.abs(money[object]) + Math.abs(labels[object]) > SWAMPED * size) trusted = false;
    level[agent] = labels[object] + (own + money[object]);
    offers[object] = -Infinity;
    labels[object] = Infinity;
    scanned[step] = agent;
    object = kernels.scanRow(agent);
  }
  for (let j = 0; j < n; j++) money[j] = anchored[j];
  return trusted;
}
