/** Parametric shortest paths in floats, in a workspace. */

import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import { balance } from "../../paper/balance.ts";
import { fillSlacks } from "../dense/all_pairs.ts";
import { ParametricShortestPaths } from "./parametric.ts";

const pathsOf = /* @__PURE__ */ ownedBy((ws) => new FloatPaths(ws));

/** Puts in `chosenMoney` the balanced money with the greatest slacks, the least first. */
export function maximiseSlacks(ws: Workspace): void {
  pathsOf(ws).solve();
}

class FloatPaths extends ParametricShortestPaths {
  readonly ws: Workspace;
  readonly #length: Float64Array;
  #floor = NaN;

  constructor(ws: Workspace) {
    super(ws.n);
    this.ws = ws;
    this.#length = new Float64Array(ws.n);
  }

  solve(): void {
    const { ws } = this;
    const { n, money, chosenMoney } = ws;
    const length = this.#length;
    fillSlacks(ws);
    for (let j = 0; j < n; j++) {
      chosenMoney[j] = money[j];
      length[j] = 0;
    }
    this.mergeAll();
    balance(ws, 1);
  }

  protected sooner(a: number, b: number, c: number, d: number): boolean {
    const { width, distances: slack } = this.ws;
    const length = this.#length;
    return (length[a] - length[b] + slack[a * width + b]) * this.rate(c, d) <
      (length[c] - length[d] + slack[c * width + d]) * this.rate(a, b);
  }

  protected measure(node: number): void {
    const { width, distances: slack } = this.ws;
    const length = this.#length;
    const parent = this.parent[node];
    length[node] = length[parent] + slack[parent * width + node];
  }

  protected fixFloor(tail: number, top: number): void {
    const { width, distances: slack } = this.ws;
    const length = this.#length;
    this.#floor = (length[tail] - length[top] + slack[tail * width + top]) / this.rate(tail, top);
  }

  protected absorb(node: number, top: number): void {
    const { n, width, distances: slack, chosenMoney } = this.ws;
    const length = this.#length;
    const { depth, head } = this;
    const offset = length[node] - length[top] - this.#floor * (depth[node] - depth[top]);
    for (let other = 0; other < n; other++) {
      if (head[other] === node) chosenMoney[other] += offset;
      const out = top * width + other;
      const back = other * width + top;
      slack[out] = Math.min(slack[out], slack[node * width + other] + offset);
      slack[back] = Math.min(slack[back], slack[other * width + node] - offset);
    }
  }
}
