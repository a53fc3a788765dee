import type { Workspace } from "../../memory/workspace.ts";

/** The most objects that a list holds. */
export const CAPACITY = 16;

/** Each agent's few best objects at the current offers, which spare most scans of whole rows. */
export class CandidateLists {
  /** n × CAPACITY. */
  readonly objects: Int32Array;
  /** The values of those objects, kept together to stay in the cache. */
  readonly values: Float64Array;
  readonly length: Int32Array;
  /** No object outside the list gives more utility. This stays true while offers only fall. */
  readonly bound: Float64Array;

  constructor(readonly ws: Workspace) {
    const { n } = ws;
    this.objects = new Int32Array(n * CAPACITY);
    this.values = new Float64Array(n * CAPACITY);
    this.length = new Int32Array(n);
    this.bound = new Float64Array(n);
  }

  /** Lists about `wanted` objects, the best among them. */
  refresh(agent: number, wanted: number): void {
    const { n, values, found } = this.ws;
    const count = this.#findBest(agent, wanted);
    const length = Math.min(count, CAPACITY);
    this.length[agent] = length;
    // Agents with many tied objects start at different ones.
    const start = count > CAPACITY ? agent % count : 0;
    for (let k = 0; k < count; k++) {
      const at = start + k;
      const object = found[at < count ? at : at - count];
      const slot = k < length ? agent * CAPACITY + k : this.#makeRoom(agent, object);
      if (slot < 0) continue;
      this.objects[slot] = object;
      this.values[slot] = values[agent * n + object];
    }
  }

  /** Sets the agent's bound, lists in `found` the objects that reach it, and returns how many. */
  #findBest(agent: number, wanted: number): number {
    // The two kernels pass the bound in the agent's level, which belongs to the caller.
    const { level, kernels } = this.ws;
    const callersLevel = level[agent];
    kernels.levelForBest(agent, wanted);
    this.bound[agent] = level[agent];
    const count = kernels.listBest(agent);
    level[agent] = callersLevel;
    return count;
  }

  /** Drops the worst of a full list and the newcomer. Returns the slot freed, or −1. */
  #makeRoom(agent: number, newcomer: number): number {
    const { objects, values, bound } = this;
    const { offers } = this.ws;
    let worst = -1;
    let least = this.ws.values[agent * this.ws.n + newcomer] + offers[newcomer];
    if (least <= bound[agent]) return -1;
    for (let slot = agent * CAPACITY, end = slot + CAPACITY; slot < end; slot++) {
      const utility = values[slot] + offers[objects[slot]];
      if (utility < least) {
        least = utility;
        worst = slot;
      }
    }
    bound[agent] = Math.max(bound[agent], least);
    return worst;
  }
}
