import type { Workspace } from "../memory/workspace.ts";
import { ROUNDING } from "../tolerance.ts";
import { findForgiven } from "./indifference.ts";

/** How near each outsider is to indifference as the transfers add up, and what rounding blurs. */
export class Margins {
  /** The latest transfer, and the sum of all so far. */
  lambda = NaN;
  transferred = NaN;
  /** By member: `transferred` when they joined. Only later transfers have favoured them. */
  readonly joinedAt: Float64Array;
  /** By outsider: the `transferred` at which they become indifferent to a member's bundle. */
  readonly indifferentAt: Float64Array;
  /** `transferred`, and as much more as rounding may have hidden. */
  #reached = NaN;
  /** By outsider: how much earlier than `indifferentAt` they count as indifferent. */
  readonly #leeway: Float64Array;
  /** By agent: a bound on the rounding error along the chain that links them. */
  readonly #chainNoise: Float64Array;
  readonly #utility: Float64Array;
  readonly #ws: Workspace;

  constructor(ws: Workspace) {
    this.#ws = ws;
    this.joinedAt = new Float64Array(ws.n);
    this.indifferentAt = new Float64Array(ws.n);
    this.#leeway = new Float64Array(ws.n);
    this.#chainNoise = new Float64Array(ws.n);
    this.#utility = new Float64Array(ws.n);
  }

  restart(k: number): void {
    const { n, values, money, objectOf } = this.#ws;
    for (let i = 0; i < n; i++) {
      this.#utility[i] = values[i * n + objectOf[i]] + money[objectOf[i]];
      this.indifferentAt[i] = Infinity;
    }
    this.transferred = this.#reached = this.#chainNoise[k] = 0;
  }

  /** Compares the outsiders, who are `agents` from `first` on, with a new member's bundle. */
  compareWith(member: number, agents: Int32Array, first: number): void {
    const { n, values, money, objectOf } = this.#ws;
    const { indifferentAt } = this;
    const utility = this.#utility;
    const object = objectOf[member];
    const offer = money[object];
    const joinedAt = this.joinedAt[member];
    for (let place = first; place < n; place++) {
      const outsider = agents[place];
      const at = utility[outsider] - (values[outsider * n + object] + offer) + joinedAt;
      if (!(at < indifferentAt[outsider])) continue;
      indifferentAt[outsider] = at;
      this.#findLeeway(outsider, member);
    }
  }

  /** Whether the outsider is now indifferent to a bundle that they have been compared with. */
  isIndifferent(outsider: number): boolean {
    return this.indifferentAt[outsider] - this.#leeway[outsider] <= this.#reached;
  }

  transferUntilIndifferent(outsider: number): void {
    this.lambda = this.indifferentAt[outsider] - this.transferred;
    this.transferred = this.indifferentAt[outsider];
    // The caller's tolerance is no rounding, and must count only once.
    this.#reached = this.transferred + (this.#ws.tolerance > 0 ? 0 : this.#leeway[outsider]);
  }

  #findLeeway(outsider: number, member: number): void {
    const ws = this.#ws;
    const chainNoise = this.#chainNoise;
    const size = Math.abs(this.#utility[outsider]) + Math.abs(this.indifferentAt[outsider]);
    chainNoise[outsider] = chainNoise[member] + ROUNDING * size;
    findForgiven(ws, outsider, ws.objectOf[member], this.#leeway);
    this.#leeway[outsider] += chainNoise[outsider];
  }
}
