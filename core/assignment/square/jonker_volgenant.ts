/**
 * Shortest augmenting paths (Jonker and Volgenant 1987), the O(n³) form of the Hungarian method.
 * Each agent without an object runs Dijkstra over the reduced costs, to the nearest free object.
 *
 * Unlike the original, each row is scanned by one SIMD kernel, which records no predecessors.
 */
import { STAGES } from "../../memory/progress.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";

const searchOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  freeObjects: new Int32Array(n),
  /** By step: the agent whose row was scanned, the object that was then nearest, and how near. */
  scanned: new Int32Array(n),
  settled: new Int32Array(n),
  distance: new Float64Array(n),
}));

/**
 * Gives agents free objects that reach their level, and returns how many agents are left over.
 * Trying the agent's own index first makes a constant matrix give the identity.
 */
export function matchGreedily(ws: Workspace): number {
  const { n, objectOf, holderOf, offers, kernels } = ws;
  offers.set(ws.money);
  holderOf.fill(-1);
  let unmatched = 0;
  for (let agent = 0; agent < n; agent++) {
    let object = kernels.nextTight(agent, agent);
    if (object < 0) object = kernels.nextTight(agent, 0);
    objectOf[agent] = object;
    if (object < 0) unmatched++;
    else {
      holderOf[object] = agent;
      offers[object] = -Infinity;
    }
  }
  return unmatched;
}

/** Completes the assignment, lowering money so that every holder keeps a best object. */
export function augmentAll(ws: Workspace): void {
  const { n, objectOf, holderOf } = ws;
  const { freeObjects } = searchOf(ws);
  let free = 0;
  for (let j = 0; j < n; j++) if (holderOf[j] < 0) freeObjects[free++] = j;
  const all = free;
  ws.offers.set(ws.money);
  for (let agent = 0; agent < n; agent++) {
    if (objectOf[agent] >= 0) continue;
    const taken = augment(ws, agent, free);
    freeObjects[freeObjects.indexOf(taken)] = freeObjects[--free];
    ws.progress.report(STAGES.augment, all - free, all);
  }
}

/** Dijkstra from `source` to the nearest free object, which it returns. */
function augment(ws: Workspace, source: number, free: number): number {
  const { n, values, money, offers, labels, level, objectOf, holderOf, kernels } = ws;
  const { freeObjects, scanned, settled, distance } = searchOf(ws);
  labels.fill(Infinity);
  let last = 0;
  for (let agent = source; last < n; last++) {
    scanned[last] = agent;
    let object = kernels.scanRow(agent);
    if (last > 0 && labels[object] <= distance[last - 1]) {
      // On a plateau of ties, a free object ends the search at once.
      for (let k = 0; k < free && holderOf[object] >= 0; k++) {
        if (labels[freeObjects[k]] === labels[object]) object = freeObjects[k];
      }
    }
    settled[last] = object;
    distance[last] = labels[object];
    agent = holderOf[object];
    if (agent < 0) break;
    level[agent] = distance[last] + (values[agent * n + object] + money[object]);
    offers[object] = -Infinity;
    labels[object] = Infinity;
  }
  for (let step = last; step >= 0;) {
    const object = settled[step];
    step = predecessor(ws, scanned, object, step, distance, step);
    objectOf[scanned[step]] = object;
    holderOf[object] = scanned[step--];
  }
  for (let step = 0; step < last; step++) {
    const object = settled[step];
    offers[object] = money[object] -= distance[last] - distance[step];
  }
  return settled[last];
}

/**
 * Finds which of `scanned[0..latest]` gave the object the label `distance[at]`, or −1. Looking it
 * up afterwards is cheaper than having the kernel record it for every object.
 */
export function predecessor(
  { n, values, money, level }: Workspace,
  scanned: Int32Array,
  object: number,
  latest: number,
  distance: Float64Array,
  at: number,
): number {
  const label = distance[at];
  const offer = money[object];
  let step = latest;
  while (step >= 0 && level[scanned[step]] - values[scanned[step] * n + object] - offer !== label) {
    step--;
  }
  return step;
}
