/**
 * A warm start for Monge matrices, such as a[i]·b[j], min(a[i], b[j]) or −|a[i] − b[j]|, where the optimal matching is
 * assortative: keener agents take better objects (Becker 1973). Sorting both sides then gives the
 * prices in O(n log n), on which an auction would spend long.
 *
 * The Monge property is only sampled. Augmenting paths finish exactly from any prices, so a wrong
 * guess costs only time.
 */
import { NodeQueue } from "../../graphs/node_queue.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";

const SAMPLES = 64;
/** With fewer strict agreements than this among the samples, the order says too little. */
const MIN_AGREEMENTS = 8;
const MAX_WIDENINGS = 32;
/** A synergy below this share of its values is put down to rounding. */
const ROUNDED = 2 ** -40;

const rankingOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  agents: new NodeQueue(n),
  objects: new NodeQueue(n),
}));

/** Whether the matrix looks like a Monge one. If so, the guess becomes the working allocation. */
export function guessAssortative(ws: Workspace): boolean {
  const { agents, objects } = rankingOf(ws);
  rankSides(ws, agents.key, objects.key);
  if (!samplesAgree(ws, agents.key, objects.key)) return false;
  matchInOrder(ws, agents, objects);
  return true;
}

/**
 * Two agents' difference ranks the objects, and two objects' difference ranks the agents. Only what
 * lies between the two may be told apart, so each pair is replaced by the ends that the other finds.
 */
function rankSides({ n, values }: Workspace, keenness: Float64Array, quality: Float64Array): void {
  let keenest = n >> 1;
  let coolest = 0;
  for (let round = 0; round < MAX_WIDENINGS; round++) {
    for (let j = 0; j < n; j++) quality[j] = values[keenest * n + j] - values[coolest * n + j];
    const best = placeOfExtreme(quality, 1);
    const worst = placeOfExtreme(quality, -1);
    // Twins rank nothing.
    if (best === worst) {
      coolest = (coolest + 1) % n;
      continue;
    }
    for (let i = 0; i < n; i++) keenness[i] = values[i * n + best] - values[i * n + worst];
    const highest = placeOfExtreme(keenness, 1);
    const lowest = placeOfExtreme(keenness, -1);
    if (highest === keenest && lowest === coolest) return;
    keenest = highest;
    coolest = lowest;
  }
}

/** The greatest for the sign 1, and the least for −1. */
function placeOfExtreme(numbers: Float64Array, sign: number): number {
  let place = 0;
  for (let at = 1; at < numbers.length; at++) {
    if (sign * numbers[at] > sign * numbers[place]) place = at;
  }
  return place;
}

function samplesAgree(
  { n, values }: Workspace,
  keenness: Float64Array,
  quality: Float64Array,
): boolean {
  let agreements = 0;
  for (let k = 1; k <= SAMPLES; k++) {
    // Neighbours in the table, which noise would put out of order, and pairs far apart.
    const a = k * 7919 % n;
    const b = (a + 1 + (k & 1) * k * 37) % n;
    const c = k * 4513 % n;
    const d = (c + 1 + (k & 1) * k * 61) % n;
    const synergy = values[a * n + c] - values[a * n + d] - (values[b * n + c] - values[b * n + d]);
    const size = Math.abs(values[a * n + c]) + Math.abs(values[b * n + d]);
    if (Math.abs(synergy) <= ROUNDED * size) continue;
    const agreement = synergy * (keenness[a] - keenness[b]) * (quality[c] - quality[d]);
    if (agreement < 0) return false;
    if (agreement > 0) agreements++;
  }
  return agreements >= MIN_AGREEMENTS;
}

/** Each step up in quality costs the mean of what it is worth to the two agents beside it. */
function matchInOrder(ws: Workspace, agents: NodeQueue, objects: NodeQueue): void {
  const { n, values, money, objectOf, holderOf } = ws;
  for (let k = 0; k < n; k++) {
    agents.lower(k);
    objects.lower(k);
  }
  let cheaper = -1;
  for (let k = 0; k < n; k++) {
    const agent = agents.pop();
    const object = objects.pop();
    objectOf[agent] = object;
    holderOf[object] = agent;
    money[object] = 0;
    if (k > 0) {
      const below = holderOf[cheaper] * n;
      const above = agent * n;
      const steps = values[below + object] - values[below + cheaper] +
        (values[above + object] - values[above + cheaper]);
      money[object] = money[cheaper] - steps / 2;
    }
    cheaper = object;
  }
}
