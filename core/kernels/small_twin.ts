/** The twin of the kernel `assignSmall`. */
import type { Arrays } from "./kernels.ts";

export function assignSmall(n: number, arrays: Arrays): void {
  const { values, money, level, objectOf, holderOf } = arrays;
  // Sets of objects are bit masks, which spares branches that the processor cannot predict.
  let free = ~(-1 << n);
  for (let j = 0; j < n; j++) holderOf[j] = -1;
  for (let agent = 0; agent < n; agent++) {
    const from = level[agent];
    const row = agent * n;
    let tight = 0;
    for (let j = 0; j < n; j++) tight |= +(from - values[row + j] <= money[j]) << j;
    tight &= free;
    const object = objectOf[agent] = lowest(tight);
    if (object < 0) continue;
    holderOf[object] = agent;
    free ^= 1 << object;
  }
  for (let agent = 0; agent < n; agent++) if (objectOf[agent] < 0) augment(n, arrays, agent);
}

/** The lowest member of a set, or −1. */
function lowest(set: number): number {
  return 31 - Math.clz32(set & -set);
}

function augment(n: number, arrays: Arrays, source: number): void {
  const { values, money, labels, objectOf, holderOf, found: reachedFrom } = arrays;
  for (let j = 0; j < n; j++) labels[j] = Infinity;
  const all = ~(-1 << n);
  let open = all;
  let object = 0;
  let least = 0;
  let from = arrays.level[source];
  for (let agent = source; open !== 0; open ^= 1 << object) {
    least = Infinity;
    for (let left = open, row = agent * n; left !== 0; left &= left - 1) {
      const j = lowest(left);
      const slack = from - values[row + j] - money[j];
      let label = labels[j];
      if (slack < label) {
        labels[j] = label = slack;
        reachedFrom[j] = agent;
      }
      if (label < least) {
        least = label;
        object = j;
      }
    }
    agent = holderOf[object];
    if (agent < 0) break;
    from = least + (values[agent * n + object] + money[object]);
  }
  for (let settled = all ^ open; settled !== 0; settled &= settled - 1) {
    money[lowest(settled)] -= least - labels[lowest(settled)];
  }
  while (object >= 0) {
    const agent = reachedFrom[object];
    const released = objectOf[agent];
    objectOf[agent] = object;
    holderOf[object] = agent;
    object = released;
  }
}
