import type { Arcs } from "../../graphs/arcs.ts";
import { NodeQueue } from "../../graphs/node_queue.ts";

/** Dijkstra that goes on from the labels that it has, and visits only the nodes whose labels fall. */
export class Dijkstra {
  /** By node. They start at ∞. */
  readonly labels: Float64Array;
  /** By node: the one from which its label came, and its label before the last run. */
  readonly cameFrom: Int32Array;
  readonly before: Float64Array;
  readonly #lowered: Int32Array;
  readonly #queue: NodeQueue;

  /** A label must fall by more than `noise`, or mere rounding would spread over the whole graph. */
  constructor(readonly arcs: Arcs, readonly noise = 0) {
    this.#queue = new NodeQueue(arcs.nodes);
    this.labels = this.#queue.key.fill(Infinity);
    this.cameFrom = new Int32Array(arcs.nodes);
    this.before = new Float64Array(arcs.nodes);
    this.#lowered = new Int32Array(arcs.nodes);
  }

  /** Makes the node a source of the next run, if this label is below its own. */
  offer(node: number, label: number): void {
    if (!(label + this.noise < this.labels[node])) return;
    this.before[node] = this.labels[node];
    this.labels[node] = label;
    this.#queue.lower(node);
  }

  /** Returns the nodes whose labels fell, the nearest first. The next run overwrites that list. */
  run(): Int32Array {
    const { labels, before, cameFrom, noise, arcs: { starts, heads, lengths } } = this;
    const queue = this.#queue;
    const lowered = this.#lowered;
    let count = 0;
    for (let done = 0; done < count || queue.size > 0; done++) {
      if (done === count) lowered[count++] = queue.pop();
      const node = lowered[done];
      const label = labels[node];
      for (let edge = starts[node], end = starts[node + 1]; edge < end; edge++) {
        const head = heads[edge];
        const through = label + lengths[edge];
        if (through + noise >= labels[head]) continue;
        const isNew = !queue.has(head);
        if (isNew) before[head] = labels[head];
        labels[head] = through;
        cameFrom[head] = node;
        // Nothing can come before a node that is as near as this one, so it skips the queue.
        if (isNew && through === label) lowered[count++] = head;
        else queue.lower(head);
      }
    }
    return lowered.subarray(0, count);
  }
}
