import type { Arcs } from "../../graphs/arcs.ts";
import { NodeQueue } from "../../graphs/node_queue.ts";

/** How far a node has come in one run. */
const UNCHANGED = 0;
const LOWERED = 1;
const VISITED = 2;

/**
 * Dijkstra that goes on from the labels that it has, and visits only the nodes whose labels fall.
 *
 * The old labels serve as potentials, so the node whose label falls furthest comes first. An edge of
 * the old shortest paths then has a reduced cost of 0, and its head needs no place in the queue.
 */
export class Dijkstra {
  /** By node. They start at ∞. */
  readonly labels: Float64Array;
  /** By node: the one from which its label came, and its label before the last run. */
  readonly cameFrom: Int32Array;
  readonly before: Float64Array;
  /** The nodes whose labels have fallen in this run, in the order of their first visits. */
  readonly #lowered: Int32Array;
  readonly #state: Uint8Array;
  /** Nodes that can be visited at once. */
  readonly #ready: number[] = [];
  readonly #queue: NodeQueue;

  /**
   * A label must fall by more than `noise`, or mere rounding would spread over the whole graph.
   * `far` is the potential of a node without a label. It must be above all labels of earlier runs.
   */
  constructor(readonly arcs: Arcs, readonly noise = 0, readonly far = 0) {
    this.#queue = new NodeQueue(arcs.nodes);
    this.labels = new Float64Array(arcs.nodes).fill(Infinity);
    this.cameFrom = new Int32Array(arcs.nodes);
    this.before = new Float64Array(arcs.nodes);
    this.#lowered = new Int32Array(arcs.nodes);
    this.#state = new Uint8Array(arcs.nodes);
  }

  /** Makes the node a source of the next run, if this label is below its own. */
  offer(node: number, label: number): void {
    if (!(label + this.noise < this.labels[node])) return;
    this.#setLabel(node, label);
    this.#queue.lower(node);
  }

  /** Returns the nodes whose labels fell. The next run overwrites that list. */
  run(): Int32Array {
    const { labels, cameFrom, noise, arcs: { starts, heads, lengths } } = this;
    const queue = this.#queue;
    const ready = this.#ready;
    let count = 0;
    while (ready.length > 0 || queue.size > 0) {
      const node = ready.length > 0 ? ready.pop()! : queue.pop();
      if (this.#state[node] === LOWERED) this.#lowered[count++] = node;
      this.#state[node] = VISITED;
      const label = labels[node];
      const asSoon = queue.key[node] + noise;
      for (let edge = starts[node], end = starts[node + 1]; edge < end; edge++) {
        const head = heads[edge];
        const through = label + lengths[edge];
        if (through + noise >= labels[head]) continue;
        cameFrom[head] = node;
        this.#setLabel(head, through);
        if (queue.key[head] <= asSoon && !queue.has(head)) ready.push(head);
        else queue.lower(head);
      }
    }
    for (let at = 0; at < count; at++) this.#state[this.#lowered[at]] = UNCHANGED;
    return this.#lowered.subarray(0, count);
  }

  #setLabel(node: number, label: number): void {
    if (this.#state[node] === UNCHANGED) {
      this.#state[node] = LOWERED;
      this.before[node] = this.labels[node];
    }
    this.labels[node] = label;
    const before = this.before[node];
    this.#queue.key[node] = label - (before === Infinity ? this.far : before);
  }
}
