/** Parametric shortest paths in BigInts. */
import { lowestTerms } from "../../numbers/rational.ts";
import { ParametricShortestPaths } from "./parametric.ts";

/** The changes to the money that balance the slacks. They come multiplied by `scale`. */
export function maximiseSlacksExactly(slacks: bigint[][]): { changes: bigint[]; scale: bigint } {
  return new ExactPaths(slacks).solve();
}

class ExactPaths extends ParametricShortestPaths {
  readonly #slack: bigint[][];
  readonly #length: bigint[];
  readonly #changes: bigint[];
  #scale = 1n;
  #floor = 0n;

  constructor(slacks: bigint[][]) {
    super(slacks.length);
    this.#slack = slacks.map((row) => [...row]);
    this.#length = slacks.map(() => 0n);
    this.#changes = slacks.map(() => 0n);
  }

  solve(): { changes: bigint[]; scale: bigint } {
    this.mergeAll();
    return { changes: this.#changes, scale: this.#scale };
  }

  #height(from: number, to: number): bigint {
    return this.#length[from] - this.#length[to] + this.#slack[from][to];
  }

  protected sooner(a: number, b: number, c: number, d: number): boolean {
    return this.#height(a, b) * BigInt(this.rate(c, d)) <
      this.#height(c, d) * BigInt(this.rate(a, b));
  }

  protected measure(node: number): void {
    const parent = this.parent[node];
    this.#length[node] = this.#length[parent] + this.#slack[parent][node];
  }

  /** Everything is multiplied by the floor's denominator, and so stays whole. */
  protected fixFloor(tail: number, top: number): void {
    const floor = lowestTerms(this.#height(tail, top), BigInt(this.rate(tail, top)));
    this.#floor = floor.numerator;
    if (floor.denominator === 1n) return;
    this.#scale *= floor.denominator;
    const liveRows = this.#slack.filter((_, node) => this.head[node] === node);
    for (const list of [this.#length, this.#changes, ...liveRows]) {
      for (let at = 0; at < this.n; at++) list[at] *= floor.denominator;
    }
  }

  protected absorb(node: number, top: number): void {
    const { n, depth, head } = this;
    const slack = this.#slack;
    const offset = this.#length[node] - this.#length[top] -
      this.#floor * BigInt(depth[node] - depth[top]);
    for (let other = 0; other < n; other++) {
      if (head[other] === node) this.#changes[other] += offset;
      const out = slack[node][other] + offset;
      const back = slack[other][node] - offset;
      if (out < slack[top][other]) slack[top][other] = out;
      if (back < slack[other][top]) slack[other][top] = back;
    }
  }
}
