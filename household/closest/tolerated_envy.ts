/** Whether an assignment has a split within the limits, if so much envy is tolerated. */
import { PRECISION } from "./problem.ts";
import type { ToleranceGraph } from "./tolerance_graph.ts";

/** By node. All three keep to the tolerated envy, so `clamp(base + t, least, most)` does too. */
export interface Leeway {
  base: Float64Array;
  least: Float64Array;
  most: Float64Array;
}

export class ToleratedEnvy {
  /** What the latest call of `fits` found. */
  readonly #leeway: Leeway;
  readonly #hasCaps: boolean;
  readonly #allStays: number;

  constructor(readonly graph: ToleranceGraph) {
    const vector = () => new Float64Array(graph.sizes.length);
    this.#leeway = { base: vector(), least: vector(), most: vector() };
    this.#hasCaps = graph.problem.caps.some(Number.isFinite);
    this.#allStays = graph.problem.stays.reduce((all, stay) => all + stay);
  }

  /**
   * The test is `L ≤ U` and `ΣL ≤ α ≤ ΣU`. If it fails with only some people seated, it
   * fails for every way to seat the rest. Once the steps run out, it fails for any envy but ∞.
   */
  fits(envy: number): boolean {
    const { graph } = this;
    const { base, least, most } = this.#leeway;
    const allStays = this.#allStays;
    const share = graph.problem.total / allStays;
    const isUnlimited = envy === Infinity;
    const noise = PRECISION * (Math.abs(share) + (isUnlimited ? 0 : envy) + 1);
    for (let node = 0; node < graph.nodes; node++) {
      base[node] = 0;
      least[node] = graph.floors[node];
      most[node] = graph.caps[node];
    }

    if (!isUnlimited && !graph.raise(least, envy, noise)) return false;
    for (let node = 0; node < graph.nodes; node++) {
      if (least[node] > most[node] + noise) return false;
    }
    if (this.#sum(least) + this.#leastOfUnseated(envy) > (share + noise) * allStays) return false;

    // Without a floor to start from, a cycle of envy shows only here.
    if (!isUnlimited && !graph.raise(base, envy, noise)) return false;
    if (!this.#hasCaps) return true;
    if (!isUnlimited && !graph.lower(most, envy, noise)) return false;
    return this.#sum(most) + this.#mostOfUnseated(envy) >= (share - noise) * allStays;
  }

  /** Call it after `fits` has said yes. */
  leeway(): Leeway {
    const { base, least, most } = this.#leeway;
    const { nodes } = this.graph;
    return { base: base.slice(0, nodes), least: least.slice(0, nodes), most: most.slice(0, nodes) };
  }

  #sum(money: Float64Array): number {
    let sum = 0;
    for (let node = 0; node < this.graph.nodes; node++) sum += this.graph.sizes[node] * money[node];
    return sum;
  }

  /** The least money that the others need together, in any rooms, not to envy those seated. */
  #leastOfUnseated(envy: number): number {
    const { problem, nodes, seated, slotOf, roomAt, freeBeds, work } = this.graph;
    let together = 0;
    for (let person = seated; person < problem.values.length; person++) {
      const values = problem.values[person];
      let utility = -Infinity;
      for (let node = 0; node < nodes; node++) {
        utility = Math.max(utility, values[roomAt[slotOf[node]]] + this.#leeway.least[node] - envy);
      }
      let least = Infinity;
      for (let room = 0; room < values.length; room++) {
        if (values[room] === -Infinity || freeBeds[room] === 0) continue;
        least = Math.min(least, Math.max(problem.floors[person][room], utility - values[room]));
      }
      together += problem.stays[person] * least;
      work.add(nodes + values.length);
    }
    return together;
  }

  /** The most money that the others could have together, in rooms that nobody seated may envy. */
  #mostOfUnseated(envy: number): number {
    const { problem, seated, nodeOf, slotOf, roomAt, freeBeds, work } = this.graph;
    const unseated = nodeOf.length - seated;
    if (unseated === 0) return 0;
    const caps: number[] = [];
    freeBeds.forEach((free, room) => {
      let cap = problem.caps[room];
      for (let person = 0; free > 0 && person < seated; person++) {
        const values = problem.values[person];
        const node = nodeOf[person];
        const lead = values[roomAt[slotOf[node]]] - values[room];
        cap = Math.min(cap, lead + envy + this.#leeway.most[node]);
      }
      for (let bed = Math.min(unseated, free); bed > 0; bed--) caps.push(cap);
      work.add(4 * seated);
    });
    // The sum is greatest if the longest stays have the most money.
    const stays = problem.stays.slice(seated).sort((a, b) => b - a);
    return caps.sort((a, b) => b - a).slice(0, unseated).reduce(
      (all, cap, at) => all + stays[at] * cap,
      0,
    );
  }
}

/** `clamp(base + t, least, most)`, at the t that makes it sum to the total, found by bisection. */
export function splitWithin({ base, least, most }: Leeway, graph: ToleranceGraph): number[] {
  const clamped = (node: number, t: number) =>
    Math.max(least[node], Math.min(most[node], base[node] + t));
  const surplusAt = (t: number) =>
    base.reduce((all, _, node) => all + graph.sizes[node] * clamped(node, t), -graph.problem.total);

  let reach = Math.abs(graph.problem.total) + 1;
  const sizeOf = (x: number) => Number.isFinite(x) ? Math.abs(x) : 0;
  base.forEach((x, node) => reach += sizeOf(x) + sizeOf(least[node]) + sizeOf(most[node]));
  reach *= graph.seated;
  let low = -reach;
  let high = reach;
  for (let halvings = 0; halvings < 128; halvings++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (surplusAt(middle) < 0) low = middle;
    else high = middle;
  }
  return Array.from(base, (_, node) => clamped(node, high));
}
