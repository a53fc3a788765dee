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
import { NONE } from "../../lists.ts";
import type { Dijkstra } from "./dijkstra.ts";
import { type Forest, weightsBelow } from "./forest.ts";

export interface Visitor {
  /** `lowered` has the nodes whose labels differ from the parent's. */
  visit(source: number, lowered: Int32Array): void;
  /** On the way back up a tree, the labels of these nodes are again what they were. */
  restored?(nodes: Int32Array): void;
}

/** Visits each source after its parent, with `search.labels[j] + toRoot[source]` as its distances. */
export function sweep(search: Dijkstra, forest: Forest, visitor: Visitor): void {
  const { firstChild, nextSibling, largestChild } = branchesOf(forest);
  const journals: Journal[] = [];
  // The largest branch comes last and needs no undoing, so the calls nest at most log₂ n deep.
  function descend(top: number, depth: number): void {
    const journal = journals[depth] ??= new Journal(search);
    for (let source = top; source !== NONE;) {
      search.offer(source, -forest.toRoot[source]);
      const lowered = search.run();
      journal.record(lowered);
      visitor.visit(source, lowered);
      const largest: number = largestChild[source];
      for (let child = firstChild[source]; child !== NONE; child = nextSibling[child]) {
        if (child !== largest) descend(child, depth + 1);
      }
      source = largest;
    }
    const restored = journal.undo();
    visitor.restored?.(restored);
  }
  for (const node of forest.order) {
    if (forest.parentOf[node] === NONE) descend(node, 0);
  }
}

/** By node. Each node's children form a chain. */
function branchesOf(
  forest: Forest,
): Record<"firstChild" | "nextSibling" | "largestChild", Int32Array> {
  const sizes = weightsBelow(forest, () => 1);
  const byNode = () => new Int32Array(sizes.length).fill(NONE);
  const [firstChild, nextSibling, largestChild] = [byNode(), byNode(), byNode()];
  for (const node of forest.order) {
    const parent = forest.parentOf[node];
    if (parent === NONE) continue;
    nextSibling[node] = firstChild[parent];
    firstChild[parent] = node;
    const largest = largestChild[parent];
    if (largest === NONE || sizes[node] > sizes[largest]) largestChild[parent] = node;
  }
  return { firstChild, nextSibling, largestChild };
}

/** The labels as they were before some runs of a search. */
class Journal {
  /** By node. It is NaN where the label has not changed. */
  readonly #labels: Float64Array;
  readonly #changed: Int32Array;
  #count = 0;

  constructor(readonly search: Dijkstra) {
    this.#labels = new Float64Array(search.arcs.nodes).fill(NaN);
    this.#changed = new Int32Array(search.arcs.nodes);
  }

  record(lowered: Int32Array): void {
    for (let at = 0; at < lowered.length; at++) {
      const node = lowered[at];
      if (!Number.isNaN(this.#labels[node])) continue;
      this.#labels[node] = this.search.before[node];
      this.#changed[this.#count++] = node;
    }
  }

  /** Returns the nodes whose labels it has put back. */
  undo(): Int32Array {
    const changed = this.#changed.subarray(0, this.#count);
    this.#count = 0;
    for (let at = 0; at < changed.length; at++) {
      const node = changed[at];
      this.search.labels[node] = this.#labels[node];
      this.#labels[node] = NaN;
    }
    return changed;
  }
}
