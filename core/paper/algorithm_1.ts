/**
 * Algorithm 1 of Andersson and Ehlers (2014). By their Lemma 2, it ends with all the agents, or
 * with an isolated group (Definition 5) that holds k. It costs O(n²).
 */
import type { Workspace } from "../memory/workspace.ts";
import { type Group, groupOf } from "./group.ts";

export function findIsolatedGroup(ws: Workspace, k: number): Group {
  const group = groupOf(ws);
  group.startWith(k);
  growGroup(group);
  return group;
}

/**
 * Adds everybody who is indifferent to the bundle of a member, until nobody is added.
 *
 * The paper starts afresh after each transfer. A transfer keeps every indifference within the
 * group, so we go on from where we were, and compare each outsider with each member only once.
 */
export function growGroup(group: Group): void {
  const { agents, margins } = group;
  const n = agents.length;
  while (group.compared < group.size) {
    margins.compareWith(agents[group.compared++], agents, group.size);
    for (let place = group.size; place < n; place++) {
      if (margins.isIndifferent(agents[place])) group.admit(place);
    }
  }
}
