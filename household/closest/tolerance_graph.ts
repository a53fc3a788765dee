/**
 * Who would envy whom in one assignment. A node is the people who pay alike, and a slot is a taken
 * room. With a tolerated envy e, the money of a node and of any other node in a slot must meet
 *
 *     x[other] − x[node] ≤ edge(node, slot) + e
 */
import { NONE } from "../../core/mod.ts";
import type { Problem, Work } from "./problem.ts";

export class ToleranceGraph {
  seated = 0;
  nodes = 0;
  slots = 0;
  /** By person. */
  readonly nodeOf: Int32Array;
  /** By node. */
  readonly slotOf: Int32Array;
  readonly sizes: Float64Array;
  readonly floors: Float64Array;
  readonly caps: Float64Array;
  /** By slot. */
  readonly roomAt: Int32Array;
  /** By room. */
  readonly freeBeds: number[];
  readonly #slotAt: Int32Array;
  /** By node and slot. */
  readonly #edges: Float64Array;
  readonly #stride: number;
  /** By slot: scratch for one pass. */
  readonly #extremes: Float64Array;

  /** With `payAlike`, roommates are one node. */
  constructor(readonly problem: Problem, readonly payAlike: boolean, readonly work: Work) {
    const people = problem.values.length;
    const maxSlots = Math.min(people, problem.beds.length);
    const maxNodes = payAlike ? maxSlots : people;
    this.nodeOf = new Int32Array(people);
    this.slotOf = new Int32Array(maxNodes);
    this.sizes = new Float64Array(maxNodes);
    this.floors = new Float64Array(maxNodes);
    this.caps = new Float64Array(maxNodes);
    this.roomAt = new Int32Array(maxSlots);
    this.freeBeds = [...problem.beds];
    this.#slotAt = new Int32Array(problem.beds.length).fill(NONE);
    this.#edges = new Float64Array(maxNodes * maxSlots);
    this.#stride = maxSlots;
    this.#extremes = new Float64Array(maxSlots);
  }

  edge(node: number, slot: number): number {
    return this.#edges[node * this.#stride + slot];
  }

  /** Seats the first `count` people, and nobody else. */
  seat(roomOf: number[], count: number): void {
    for (let slot = 0; slot < this.slots; slot++) {
      const room = this.roomAt[slot];
      this.#slotAt[room] = NONE;
      this.freeBeds[room] = this.problem.beds[room];
    }
    this.nodes = 0;
    this.slots = 0;
    for (let person = 0; person < count; person++) this.#place(person, roomOf[person]);
    for (let person = 0; person < count; person++) this.#addEdges(person, roomOf[person]);
    this.seated = count;
    this.work.add(count * (this.slots + 4));
  }

  #place(person: number, room: number): void {
    const isFirst = this.#slotAt[room] === NONE;
    if (isFirst) {
      this.#slotAt[room] = this.slots;
      this.roomAt[this.slots++] = room;
    }
    const slot = this.#slotAt[room];
    const node = this.payAlike ? slot : person;
    if (node === this.nodes) {
      this.nodes++;
      this.slotOf[node] = slot;
      this.sizes[node] = 0;
      this.floors[node] = -Infinity;
      this.caps[node] = this.problem.caps[room];
    }
    this.nodeOf[person] = node;
    this.freeBeds[room]--;
  }

  #addEdges(person: number, room: number): void {
    const { slots, roomAt } = this;
    const edges = this.#edges;
    const values = this.problem.values[person];
    const node = this.nodeOf[person];
    const row = node * this.#stride;
    const isFirst = this.sizes[node] === 0;
    this.sizes[node] += this.problem.stays[person];
    this.floors[node] = Math.max(this.floors[node], this.problem.floors[person][room]);
    for (let slot = 0; slot < slots; slot++) {
      const edge = values[room] - values[roomAt[slot]];
      if (isFirst || edge < edges[row + slot]) edges[row + slot] = edge;
    }
  }

  /**
   * Bellman–Ford: raises money, by node, until nobody's envy is more than is tolerated. It returns
   * false if that has no end, because envy runs in a cycle, or if the work is spent.
   */
  raise(money: Float64Array, envy: number, noise: number): boolean {
    const { nodes, slots, slotOf } = this;
    const edges = this.#edges;
    const mostIn = this.#mostBySlot(money);
    for (let pass = 0; pass <= slots + 1 && !this.work.isSpent; pass++) {
      let hasRisen = false;
      for (let step = 0; step < nodes; step++) {
        // Sweeps in turn from either end carry a change along a chain either way (Yen 1970).
        const node = pass % 2 === 0 ? step : nodes - 1 - step;
        const row = node * this.#stride;
        let needed = -Infinity;
        for (let slot = 0; slot < slots; slot++) {
          if (mostIn[slot] - edges[row + slot] > needed) needed = mostIn[slot] - edges[row + slot];
        }
        if (!(needed - envy > money[node] + noise)) continue;
        money[node] = needed - envy;
        mostIn[slotOf[node]] = Math.max(mostIn[slotOf[node]], money[node]);
        hasRisen = true;
      }
      this.work.add(nodes * slots);
      if (!hasRisen) return true;
    }
    return false;
  }

  /** The mirror image of `raise`. Envy must not run in a cycle. */
  lower(money: Float64Array, envy: number, noise: number): boolean {
    const { nodes, slots, slotOf } = this;
    const edges = this.#edges;
    const allowedIn = this.#extremes.fill(Infinity, 0, slots);
    for (let pass = 0; !this.work.isSpent; pass++) {
      let hasFallen = pass === 0;
      for (let step = 0; step < nodes; step++) {
        const node = pass % 2 === 0 ? step : nodes - 1 - step;
        const row = node * this.#stride;
        const allowed = allowedIn[slotOf[node]] + envy;
        if (allowed < money[node] - noise) {
          money[node] = allowed;
          hasFallen = true;
        }
        const own = money[node];
        for (let slot = 0; slot < slots; slot++) {
          if (own + edges[row + slot] < allowedIn[slot]) allowedIn[slot] = own + edges[row + slot];
        }
      }
      this.work.add(nodes * slots);
      if (!hasFallen) return true;
    }
    return false;
  }

  /** The most money that anybody in each slot has. The next pass overwrites it. */
  #mostBySlot(money: ArrayLike<number>): Float64Array {
    const { nodes, slots, slotOf } = this;
    const mostIn = this.#extremes.fill(-Infinity, 0, slots);
    for (let node = 0; node < nodes; node++) {
      mostIn[slotOf[node]] = Math.max(mostIn[slotOf[node]], money[node]);
    }
    return mostIn;
  }

  /** The largest envy at this money. */
  envyAt(money: ArrayLike<number>): number {
    const { nodes, slots } = this;
    const mostIn = this.#mostBySlot(money);
    let envy = 0;
    for (let node = 0; node < nodes; node++) {
      for (let slot = 0; slot < slots; slot++) {
        envy = Math.max(envy, mostIn[slot] - money[node] - this.edge(node, slot));
      }
    }
    this.work.add(nodes * slots);
    return envy;
  }
}
