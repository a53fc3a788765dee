/**
 * All-pairs shortest paths of a sparse graph, one source at a time, in O(edges) memory. At worst it
 * costs a run of Dijkstra for each source. We save most of that by reoptimising (Gallo 1980).
 *
 * A source's paths mostly go on through one neighbour, its parent. So its search starts from the
 * parent's labels, and visits only the nodes to which it has a better way:
 *
 *     source ──▶ parent ═══▶ most nodes: their labels stay
 *          └───▶ ○ ──▶ ○     the rest are searched
 *
 * The parents form trees of shortest paths toward a root. A label is a distance less the source's
 * own distance to its root, so that it only ever falls on the way down a tree.
 */
import type { Dijkstra } from "./dijkstra.ts";
import { type Forest, NO_PARENT, weightsBelow } from "./forest.ts";

export interface Visitor {
  /** `lowered` has the nodes whose labels differ from the parent's. */
  visit(source: number, lowered: Int32Array): void;
  /** On the way back up a tree, the labels of these nodes are again what they were. */
  restored?(nodes: number[]): void;
}

/** Visits each source after its parent, with `search.labels[j] + toRoot[source]` as its distances. */
export function sweep(search: Dijkstra, forest: Forest, visitor: Visitor): void {
  const { roots, children } = branchesOf(forest);
  const journals: Journal[] = [];
  // The largest branch comes last and needs no undoing, so the calls nest at most log₂ n deep.
  function descend(top: number, depth: number): void {
    const journal = journals[depth] ??= new Journal(search);
    for (let source: number | undefined = top; source !== undefined;) {
      search.offer(source, -forest.toRoot[source]);
      const lowered = search.run();
      journal.record(lowered);
      visitor.visit(source, lowered);
      const [largest, ...others]: number[] = children[source];
      for (const child of others) descend(child, depth + 1);
      source = largest;
    }
    const restored = journal.undo();
    visitor.restored?.(restored);
  }
  for (const root of roots) descend(root, 0);
}

/** Each node's children are listed with the largest branch first. */
function branchesOf(forest: Forest): { roots: number[]; children: number[][] } {
  const sizes = weightsBelow(forest, () => 1);
  const roots: number[] = [];
  const children = forest.order.map((): number[] => []);
  for (const node of [...forest.order].sort((a, b) => sizes[b] - sizes[a])) {
    const parent = forest.parentOf[node];
    (parent === NO_PARENT ? roots : children[parent]).push(node);
  }
  return { roots, children };
}

/** The labels as they were before some runs of a search. */
class Journal {
  /** By node. It is NaN where the label has not changed. */
  readonly #labels: Float64Array;
  readonly #changed: number[] = [];

  constructor(readonly search: Dijkstra) {
    this.#labels = new Float64Array(search.arcs.nodes).fill(NaN);
  }

  record(lowered: Int32Array): void {
    for (let at = 0; at < lowered.length; at++) {
      const node = lowered[at];
      if (!Number.isNaN(this.#labels[node])) continue;
      this.#labels[node] = this.search.before[node];
      this.#changed.push(node);
    }
  }

  /** Returns the nodes whose labels it has put back. */
  undo(): number[] {
    for (const node of this.#changed) {
      this.search.labels[node] = this.#labels[node];
      this.#labels[node] = NaN;
    }
    return this.#changed.splice(0);
  }
}
