/**
 * Contracts each indifference component to one of its objects, the leader. They are all at distance
 * 0 from each other, so the leader's row serves them all.
 */
import { ownedBy, type Workspace } from "../../memory/workspace.ts";

const mergingOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  /** By component: the object whose row stands for it, and the shortest edge to it. */
  leaders: new Int32Array(n),
  shortest: new Float64Array(n),
}));

/** Lists the first object of each component by component. */
export function findLeaders(ws: Workspace): Int32Array {
  const { n, components: { componentOf } } = ws;
  const { leaders } = mergingOf(ws);
  for (let object = n - 1; object >= 0; object--) leaders[componentOf[object]] = object;
  return leaders;
}

/** Gives each leader's row the shortest edge from its component to each other one. */
export function mergeEdges(ws: Workspace): void {
  const { n, width, distances, kernels, components: { componentOf, count } } = ws;
  const { leaders, shortest } = mergingOf(ws);
  for (let object = 0; object < n; object++) {
    const leader = leaders[componentOf[object]];
    if (leader === object) continue;
    distances[leader * width + object] = 0;
    kernels.minPlus(leader, object);
  }
  for (let component = 0; component < count; component++) {
    const row = leaders[component] * width;
    for (let other = 0; other < count; other++) shortest[other] = distances[row + leaders[other]];
    for (let object = 0; object < n; object++) {
      const other = componentOf[object];
      if (distances[row + object] < shortest[other]) shortest[other] = distances[row + object];
    }
    for (let object = 0; object < n; object++) {
      distances[row + object] = shortest[componentOf[object]];
    }
  }
}

export function copyLeadersRows(ws: Workspace): void {
  const { n, width, distances, components } = ws;
  const { leaders } = mergingOf(ws);
  for (let object = 0; object < n; object++) {
    const from = leaders[components.componentOf[object]] * width;
    if (from !== object * width) distances.copyWithin(object * width, from, from + width);
  }
}
