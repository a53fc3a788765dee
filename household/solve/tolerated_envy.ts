/** Whether a seating has a split within the limits, if so much envy is tolerated. In plain floats. */
import { listOf } from "../../core/mod.ts";

export interface Limited {
  values: number[][];
  beds: number[];
  total: number;
  /** The least money of a person in a room, and by room the most. */
  least(person: number, room: number): number;
  most: number[];
}

/** The share of the amounts at stake that is put down to rounding. */
export const PRECISION: number = 2 ** -44;

export class ToleratedEnvy {
  /** The steps taken so far, by which the search is bounded. */
  work = 0;
  size = 0;
  /** By person. */
  readonly nodeOf: number[];
  /** By node. `edges` has a row of `stride` for each. */
  readonly weights: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly #rooms: Int32Array;
  readonly #edges: Float64Array;
  readonly #stride: number;
  /** Envy-free money, up to the tolerated envy, once `fits` has said yes. */
  readonly money: Float64Array;
  readonly #closed: Float64Array;
  readonly #nodeAt: Int32Array;
  /** By room: its free beds. */
  readonly #free: number[];
  readonly #hasFloors: boolean;
  #seated = 0;

  /** With `payAlike`, roommates pay the same. */
  constructor(readonly problem: Limited, readonly payAlike: boolean) {
    const n = problem.values.length,
      size = this.#stride = payAlike ? Math.min(n, problem.beds.length) : n;
    [this.weights, this.least, this.most, this.money, this.#closed] = listOf(
      5,
      () => new Float64Array(size),
    );
    this.nodeOf = listOf(n, () => 0);
    this.#rooms = new Int32Array(size);
    this.#edges = new Float64Array(size * size);
    this.#free = [...problem.beds];
    this.#hasFloors = problem.most.some(Number.isFinite);
    this.#nodeAt = new Int32Array(problem.beds.length).fill(-1);
  }

  /** Seats the first `count` people. */
  seat(roomOf: number[], count: number): void {
    const { problem, nodeOf, weights, least, most } = this;
    const rooms = this.#rooms, edges = this.#edges, nodeAt = this.#nodeAt, stride = this.#stride;
    let size = 0;
    for (let i = 0; i < this.#seated; i++) this.#free[rooms[nodeOf[i]]]++;
    for (let i = 0; i < count; i++) {
      const room = roomOf[i];
      this.#free[room]--;
      if (nodeAt[room] < 0 || !this.payAlike) {
        rooms[nodeAt[room] = size++] = room;
        weights[size - 1] = 0;
        least[size - 1] = -Infinity;
        most[size - 1] = problem.most[room];
      }
      nodeOf[i] = nodeAt[room];
    }
    for (let i = 0; i < count; i++) {
      const node = nodeOf[i],
        row = problem.values[i],
        own = row[roomOf[i]],
        isFirst = weights[node]++ === 0;
      nodeAt[roomOf[i]] = -1;
      least[node] = Math.max(least[node], problem.least(i, roomOf[i]));
      for (let other = 0, at = node * stride; other < size; other++, at++) {
        const edge = own - row[rooms[other]];
        if (isFirst || edge < edges[at]) edges[at] = edge;
      }
    }
    this.size = size;
    this.#seated = count;
    this.work += count * (size + 4);
  }

  edge(from: number, to: number): number {
    return this.#edges[from * this.#stride + to];
  }

  /** With only some people seated, a no holds for every way to seat the rest. */
  fits(envy: number): boolean {
    const { size, weights, least, most, money, problem } = this, closed = this.#closed;
    const n = this.nodeOf.length, share = problem.total / n;
    const noise = PRECISION * (Math.abs(share) + (envy < Infinity ? envy : 0) + 1);
    let lowest = 0, highest = 0;
    for (let j = 0; j < size; j++) closed[j] = least[j];
    if (!this.#raise(closed, envy, noise, this.#stride, 1)) return false;
    for (let j = 0; j < size; j++) {
      if (closed[j] > most[j] + noise) return false;
      lowest += weights[j] * closed[j] / n;
    }
    for (let i = this.#seated; i < n; i++) lowest += this.#leastUnseated(i, envy) / n;
    if (lowest > share + noise) return false;
    for (let j = 0; j < size; j++) [money[j], closed[j]] = [0, -most[j]];
    if (!this.#raise(money, envy, noise, this.#stride, 1)) return false;
    if (!this.#hasFloors) return true;
    this.#raise(closed, envy, noise, 1, this.#stride);
    highest = this.#mostUnseated(envy) / n;
    for (let j = 0; j < size; j++) highest -= weights[j] * closed[j] / n;
    return highest >= share - noise;
  }

  /** The least money with which a person could take any room, beside the least of those seated. */
  #leastUnseated(person: number, envy: number): number {
    const { problem, size } = this, row = problem.values[person];
    let utility = -Infinity, least = Infinity;
    for (let j = 0; j < size; j++) {
      utility = Math.max(utility, row[this.#rooms[j]] + this.#closed[j] - envy);
    }
    for (let room = 0; room < row.length; room++) {
      if (row[room] === -Infinity || this.#free[room] === 0) continue;
      least = Math.min(least, Math.max(problem.least(person, room), utility - row[room]));
    }
    this.work += size + row.length;
    return least;
  }

  /** The most money that the others could have together, in rooms that nobody seated may envy. */
  #mostUnseated(envy: number): number {
    const { problem: { values, most }, nodeOf } = this,
      caps: number[] = [],
      left = nodeOf.length - this.#seated;
    for (let room = 0; left > 0 && room < most.length; room++) {
      let cap = most[room];
      for (let i = 0; this.#free[room] > 0 && i < this.#seated; i++) {
        cap = Math.min(
          cap,
          values[i][this.#rooms[nodeOf[i]]] - values[i][room] + envy - this.#closed[nodeOf[i]],
        );
      }
      for (let bed = Math.min(left, this.#free[room]); bed > 0; bed--) caps.push(cap);
      this.work += 4 * this.#seated;
    }
    return caps.sort((a, b) => b - a).slice(0, left).reduce((a, b) => a + b, 0);
  }

  /** Bellman–Ford along the edges or against them. Returns false for a cycle of too much envy. */
  #raise(
    money: Float64Array,
    envy: number,
    noise: number,
    rowStep: number,
    columnStep: number,
  ): boolean {
    const { size } = this, edges = this.#edges;
    for (let pass = 0; pass <= size; pass++) {
      let hasRisen = false;
      for (let step = 0; step < size; step++) {
        const from = pass & 1 ? size - 1 - step : step;
        let needed = -Infinity;
        for (let to = 0, at = from * rowStep; to < size; to++, at += columnStep) {
          const least = money[to] - edges[at];
          if (least > needed && to !== from) needed = least;
        }
        if (!(needed - envy > money[from] + noise)) continue;
        money[from] = needed - envy;
        hasRisen = true;
      }
      this.work += size * size;
      if (!hasRisen) return true;
    }
    return false;
  }
}
