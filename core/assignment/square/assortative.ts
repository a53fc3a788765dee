/**
 * A warm start for Monge matrices such as v[i][j] = a[i]·b[j], where the optimal matching is
 * assortative: keener agents take better objects (Becker 1973). Sorting both sides then gives the
 * prices in O(n log n), on which an auction would spend long.
 *
 * The Monge property is only sampled. Augmenting paths finish exactly from any prices, so a wrong
 * guess costs only time.
 */
import { NodeQueue } from "../../graphs/node_queue.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";

const SAMPLES = 64;
/** With more ties than this among the samples, the order says too little. */
const MAX_TIES = 8;

const rankingOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  agents: new NodeQueue(n),
  objects: new NodeQueue(n),
}));

/** Whether the market looks assortative. If so, the guessed money is left in `offers`. */
export function guessAssortative(ws: Workspace): boolean {
  const { agents, objects } = rankingOf(ws);
  rankSides(ws, agents.key, objects.key);
  if (!samplesAgree(ws, agents.key, objects.key)) return false;
  priceInOrder(ws, agents, objects);
  return true;
}

/** Objects are ranked by how two agents differ, and agents by how they rate the extreme objects. */
function rankSides({ n, values }: Workspace, keenness: Float64Array, quality: Float64Array): void {
  let worst = 0;
  let best = 0;
  for (let other = 1; other < n && worst === best && other <= MAX_TIES; other++) {
    for (let j = 0; j < n; j++) {
      quality[j] = values[other * n + j] - values[j];
      if (quality[j] < quality[worst]) worst = j;
      if (quality[j] > quality[best]) best = j;
    }
  }
  for (let i = 0; i < n; i++) keenness[i] = values[i * n + best] - values[i * n + worst];
}

function samplesAgree(
  { n, values }: Workspace,
  keenness: Float64Array,
  quality: Float64Array,
): boolean {
  let ties = 0;
  for (let k = 1; k <= SAMPLES; k++) {
    // Neighbours in the table, which noise would put out of order, and pairs far apart.
    const a = k * 7919 % n;
    const b = (a + 1 + (k & 1) * k * 37) % n;
    const c = k * 4513 % n;
    const d = (c + 1 + (k & 1) * k * 61) % n;
    const synergy = values[a * n + c] - values[a * n + d] - (values[b * n + c] - values[b * n + d]);
    const agreement = synergy * (keenness[a] - keenness[b]) * (quality[c] - quality[d]);
    if (agreement < 0) return false;
    if (agreement === 0) ties++;
  }
  return ties <= MAX_TIES;
}

/** Each step up in quality costs the mean of what it is worth to the two agents beside it. */
function priceInOrder(
  { n, values, offers }: Workspace,
  agents: NodeQueue,
  objects: NodeQueue,
): void {
  for (let k = 0; k < n; k++) {
    agents.lower(k);
    objects.lower(k);
  }
  let below = agents.pop() * n;
  let cheaper = objects.pop();
  offers[cheaper] = 0;
  for (let k = 1; k < n; k++) {
    const above = agents.pop() * n;
    const dearer = objects.pop();
    const steps = values[below + dearer] - values[below + cheaper] +
      (values[above + dearer] - values[above + cheaper]);
    offers[dearer] = offers[cheaper] - steps / 2;
    below = above;
    cheaper = dearer;
  }
}
