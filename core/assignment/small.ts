/** Shortest augmenting paths as plain loops, for sizes at which a kernel call is the main cost. */
import type { Workspace } from "../workspace.ts";

export function assignSmall(ws: Workspace): void {
  const { n, values, money, level, objectOf, holderOf } = ws;
  // Sets of objects are bit masks, which spares branches that the processor cannot predict.
  let free = (1 << n) - 1;
  for (let j = 0; j < n; j++) holderOf[j] = -1;
  for (let agent = 0; agent < n; agent++) {
    const from = level[agent], row = agent * n;
    let tight = 0;
    for (let j = 0; j < n; j++) tight |= +(from - values[row + j] <= money[j]) << j;
    tight &= free;
    const object = objectOf[agent] = 31 - Math.clz32(tight & -tight);
    if (object < 0) continue;
    holderOf[object] = agent;
    free ^= 1 << object;
  }
  for (let agent = 0; agent < n; agent++) if (objectOf[agent] < 0) augment(ws, agent);
}

function augment(ws: Workspace, source: number): void {
  const { n, values, money, labels, objectOf, holderOf } = ws;
  const open = ws.ints[0], reachedFrom = ws.ints[1];
  for (let j = 0; j < n; j++) {
    open[j] = j;
    labels[j] = Infinity;
  }
  let remaining = n, object = 0, least = 0, from = ws.level[source];
  for (let agent = source; remaining > 0;) {
    let nearest = 0;
    least = Infinity;
    for (let k = 0, row = agent * n; k < remaining; k++) {
      const j = open[k], slack = from - values[row + j] - money[j];
      let label = labels[j];
      if (slack < label) {
        labels[j] = label = slack;
        reachedFrom[j] = agent;
      }
      if (label < least) {
        least = label;
        nearest = k;
      }
    }
    object = open[nearest];
    agent = holderOf[object];
    if (agent < 0) break;
    open[nearest] = open[--remaining];
    open[remaining] = object;
    from = least + (values[agent * n + object] + money[object]);
  }
  for (let k = remaining; k < n; k++) money[open[k]] -= least - labels[open[k]];
  while (object >= 0) {
    const agent = reachedFrom[object], released = objectOf[agent];
    objectOf[agent] = object;
    holderOf[object] = agent;
    object = released;
  }
}
