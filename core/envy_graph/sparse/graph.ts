/** The envy graph in floats, held as lists. Its memory follows the number of edges. */
import { type Arcs, arcsWhere, componentsIn, type Direction, reversed } from "../../graphs/arcs.ts";
import type { EdgeLists } from "../../graphs/edge_lists.ts";
import { listOf, NONE } from "../../lists.ts";
import { greatest } from "../../numbers/arithmetic.ts";
import type { FloatArithmetic } from "../../numbers/float.ts";
import { Dijkstra } from "../../shortest_paths/sparse/dijkstra.ts";
import {
  type Forest,
  type Plan,
  planSweep,
  weightsBelow,
} from "../../shortest_paths/sparse/forest.ts";
import { sweep, type Visitor } from "../../shortest_paths/sparse/sweep.ts";
import { withEnvyGraph } from "../dense/graph.ts";
import type { DistanceSums, EnvyGraph, LevelTerms } from "../envy_graph.ts";
import { RunningLevel } from "../water_filling.ts";
import { arcsOf, type ListSource } from "./edges.ts";

export class SparseEnvyGraph implements EnvyGraph<number> {
  readonly #math: FloatArithmetic;
  /** The number of nodes, without the pool. */
  readonly #n: number;
  readonly #arcs: Record<Direction, Arcs>;
  #sums: DistanceSums<number> | undefined;

  constructor(source: ListSource, readonly onProgress?: (done: number) => void) {
    const inward = reversed(arcsOf(source));
    this.#math = source.math;
    this.#n = source.places.rooms.length;
    this.#arcs = { inward, outward: reversed(inward) };
  }

  strongComponents(): number[] {
    return componentsIn(this.#arcs.outward).slice(0, this.#n);
  }

  indifferenceComponents(): number[] {
    return componentsIn(arcsWhere(this.#arcs.outward, (slack) => slack === 0)).slice(0, this.#n);
  }

  shortestPaths(labels: number[], direction: Direction): number[] {
    const search = new Dijkstra(this.#arcs[direction]);
    labels.forEach((label, node) => search.offer(node, label));
    search.run();
    return listOf(this.#n, (node) => search.labels[node]);
  }

  indifferences(nodes: number[], changes: number[]): EdgeLists {
    const { outward } = this.#arcs;
    const hasPool = outward.nodes > this.#n;
    const members = hasPool ? [...nodes, this.#n] : nodes;
    const placeOf = new Int32Array(outward.nodes).fill(-1);
    members.forEach((node, place) => placeOf[node] = place);
    const changeAt = hasPool ? [...changes, this.#poolsChange(nodes, changes)] : changes;
    const { starts, heads, lengths } = outward;
    return members.map((node, from) => {
      const successors: number[] = [];
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const to = placeOf[heads[edge]];
        const isTight = to >= 0 &&
          !this.#math.exceeds(lengths[edge] + changeAt[from], changeAt[to]);
        if (isTight) successors.push(to);
      }
      return successors.sort((a, b) => a - b);
    });
  }

  /** An empty bed is offered at the lowest rent among the nodes. */
  #poolsChange(nodes: number[], changes: number[]): number {
    const { starts, lengths } = this.#arcs.outward;
    const viaPool = nodes.map((node, place) => changes[place] - lengths[starts[this.#n] + node]);
    return greatest(this.#math, viaPool);
  }

  /** A label's fall holds for all sources in the tree below, so one sweep gives both sums. */
  distanceSums(sizes: number[]): DistanceSums<number> {
    if (this.#sums) return this.#sums;
    const { search, forest } = this.#startSweep("outward");
    const { labels, before } = search;
    const sizeOf = this.#withPool(sizes);
    const sourcesBelow = weightsBelow(forest, (node) => sizeOf[node]);
    const to = new Float64Array(sizeOf.length);
    const from = new Float64Array(sizeOf.length);
    const visit = (source: number, lowered: Int32Array) => {
      const parent = forest.parentOf[source];
      let rowSum = parent === NONE ? 0 : from[parent];
      for (let at = 0; at < lowered.length; at++) {
        const node = lowered[at];
        const change = parent === NONE ? labels[node] : labels[node] - before[node];
        rowSum += sizeOf[node] * change;
        to[node] += sourcesBelow[source] * change;
      }
      from[source] = rowSum;
    };
    this.#sweep(search, forest, { visit });

    const { toRoot } = forest;
    const people = sizes.reduce((all, size) => all + size);
    const allToRoot = sizeOf.reduce((all, size, node) => all + size * toRoot[node], 0);
    this.#sums = {
      to: listOf(this.#n, (node) => to[node] + allToRoot),
      from: listOf(this.#n, (node) => from[node] + people * toRoot[node]),
    };
    return this.#sums;
  }

  levels(terms: LevelTerms<number>, direction: Direction): number[] {
    const { search, forest } = this.#startSweep(direction);
    const { labels } = search;
    const money = this.#withPool(terms.money);
    const running = new RunningLevel(
      this.#withPool(terms.floors),
      this.#withPool(terms.sizes),
      terms.total,
    );
    const update = (nodes: ArrayLike<number>) => {
      for (let at = 0; at < nodes.length; at++) {
        const node = nodes[at];
        running.set(node, money[node] - labels[node]);
      }
    };
    // By source: the level, measured from its own money and its distance to the root.
    const levels = new Float64Array(labels.length);
    const visit = (source: number, lowered: Int32Array) => {
      update(lowered);
      levels[source] = lowered.length > 0 ? running.level() : levels[forest.parentOf[source]];
    };
    this.#sweep(search, forest, { visit, restored: update });
    return listOf(this.#n, (k) => levels[k] + (money[k] + forest.toRoot[k]));
  }

  /** The pool has nobody in it, so it counts for nothing. */
  #withPool(amounts: number[]): Float64Array {
    const all = new Float64Array(this.#arcs.outward.nodes);
    all.set(amounts);
    return all;
  }

  /** That rule is for small markets only, and needs a slack for each pair of nodes. */
  lexislackChanges(): number[] {
    const n = this.#n;
    const slacks = new Float64Array(n * n);
    const { nodes, starts, heads, lengths } = this.#arcs.outward;
    for (let from = 0; from < n; from++) {
      const row = new Float64Array(nodes).fill(Infinity);
      row[from] = 0;
      for (let edge = starts[from]; edge < starts[from + 1]; edge++) {
        row[heads[edge]] = lengths[edge];
      }
      const viaPool = (to: number) => nodes > n ? row[n] + lengths[starts[n] + to] : Infinity;
      for (let to = 0; to < n; to++) slacks[from * n + to] = Math.min(row[to], viaPool(to));
    }
    return withEnvyGraph(this.#math, n, slacks, (table) => table.lexislackChanges());
  }

  #startSweep(direction: Direction): Plan & { search: Dijkstra } {
    const opposite = this.#arcs[direction === "outward" ? "inward" : "outward"];
    const plan = planSweep(this.#arcs[direction], opposite);
    const longestPath = plan.arcs.lengths.reduce((all, length) => all + length, 0);
    return { ...plan, search: new Dijkstra(plan.arcs, this.#math.noise, 2 * longestPath) };
  }

  /** Seating was the first half of the progress. */
  #sweep(search: Dijkstra, forest: Forest, visitor: Visitor): void {
    const { nodes } = search.arcs;
    const sourcesPerReport = Math.ceil(nodes / 50);
    let done = 0;
    const visit = (source: number, lowered: Int32Array) => {
      visitor.visit(source, lowered);
      if (++done % sourcesPerReport === 0) this.onProgress?.((1 + done / nodes) / 2);
    };
    sweep(search, forest, { ...visitor, visit });
  }
}
