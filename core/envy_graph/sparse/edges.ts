/**
 * The envy graph, from short lists. Whoever would take an empty bed has an edge to every node.
 * All those edges go through one more node, the pool, which comes last:
 *
 *     node ──▶ pool ──▶ any node
 */
import type { Places } from "../../assignment/places.ts";
import type { Arcs } from "../../graphs/arcs.ts";
import { NONE } from "../../lists.ts";
import { cellOf, type FloatLists } from "../../values/floats.ts";
import type { GraphSource } from "../dense/edges.ts";

export type ListSource = GraphSource & { values: FloatLists };

/** The pool is left out if no edge leads to it. */
export function arcsOf(source: ListSource): Arcs {
  const { math, values: { cells, starts, roomAt }, places: { rooms, roomOf, nodeOf } } = source;
  const pool = rooms.length;
  const nodeAt = new Int32Array(source.values.rooms).fill(NONE);
  rooms.forEach((room, node) => nodeAt[room] = node);
  const isHeeded = new Uint8Array(source.values.rooms);
  for (const room of source.heeded) isHeeded[room] = 1;
  // The pool stands for the empty beds, whose money is 0.
  const money = new Float64Array(pool + 1);
  rooms.forEach((room, node) => money[node] = source.money[room]);

  const edges = new EdgeWriter(pool + 1, cells.length + 2 * pool);
  const addEdge = (from: number, to: number, loss: number) => {
    const extraMoney = money[to] - money[from];
    edges.add(from, to, math.exceeds(loss, extraMoney) ? loss - extraMoney : 0);
  };
  for (const person of sortedByNode(source.places)) {
    const own = cellOf(source.values, person, roomOf[person]);
    for (let cell = starts[person]; cell < starts[person + 1]; cell++) {
      const room = roomAt[cell];
      const loss = cells[own] - cells[cell];
      if (isHeeded[room]) addEdge(nodeOf[person], pool, loss);
      if (nodeAt[room] !== NONE && cell !== own) addEdge(nodeOf[person], nodeAt[room], loss);
    }
  }
  if (!edges.leadTo(pool)) return edges.finish(pool);
  for (let node = 0; node < pool; node++) addEdge(pool, node, 0);
  return edges.finish(pool + 1);
}

/** A counting sort of the people. */
function sortedByNode({ nodeOf, sizes }: Places): Int32Array {
  const next = new Int32Array(sizes.length + 1);
  sizes.forEach((size, node) => next[node + 1] = next[node] + size);
  const people = new Int32Array(nodeOf.length);
  nodeOf.forEach((node, person) => people[next[node]++] = person);
  return people;
}

/** Takes edges in the order of their tails. Of those with the same ends, it keeps the shortest. */
class EdgeWriter {
  readonly #starts: Int32Array;
  readonly #heads: Int32Array;
  readonly #lengths: Float64Array;
  /** By node: the latest edge that leads to it. */
  readonly #latestTo: Int32Array;
  #tail = 0;
  #count = 0;

  constructor(nodes: number, mostEdges: number) {
    this.#starts = new Int32Array(nodes + 1);
    this.#heads = new Int32Array(mostEdges);
    this.#lengths = new Float64Array(mostEdges);
    this.#latestTo = new Int32Array(nodes).fill(-1);
  }

  add(from: number, to: number, length: number): void {
    this.#moveOnTo(from);
    const known = this.#latestTo[to];
    if (known >= this.#starts[from]) {
      this.#lengths[known] = Math.min(this.#lengths[known], length);
      return;
    }
    this.#latestTo[to] = this.#count;
    this.#heads[this.#count] = to;
    this.#lengths[this.#count] = length;
    this.#count++;
  }

  leadTo(node: number): boolean {
    return this.#latestTo[node] >= 0;
  }

  finish(nodes: number): Arcs {
    this.#moveOnTo(nodes);
    return { nodes, starts: this.#starts, heads: this.#heads, lengths: this.#lengths };
  }

  #moveOnTo(tail: number): void {
    while (this.#tail < tail) this.#starts[++this.#tail] = this.#count;
  }
}
