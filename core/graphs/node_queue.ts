/** A binary min-heap of nodes. Callers write `key[node]`, then call `lower`. */
export class NodeQueue {
  readonly key: Float64Array;
  size = 0;
  readonly #heap: Int32Array;
  /** Each node's place in the heap, or −1. */
  readonly #place: Int32Array;

  constructor(n: number) {
    this.key = new Float64Array(n);
    this.#heap = new Int32Array(n);
    this.#place = new Int32Array(n).fill(-1);
  }

  /** Adds the node, or moves it forward after its key has fallen. */
  lower(node: number): void {
    const { key } = this;
    const heap = this.#heap;
    const place = this.#place;
    const own = key[node];
    let at = place[node] < 0 ? this.size++ : place[node];
    while (at > 0) {
      const parent = heap[(at - 1) >> 1];
      if (key[parent] <= own) break;
      heap[place[parent] = at] = parent;
      at = (at - 1) >> 1;
    }
    heap[place[node] = at] = node;
  }

  has(node: number): boolean {
    return this.#place[node] >= 0;
  }

  clear(): void {
    while (this.size > 0) this.#place[this.#heap[--this.size]] = -1;
  }

  first(): number {
    return this.#heap[0];
  }

  pop(): number {
    const heap = this.#heap;
    const first = heap[0];
    heap[0] = heap[--this.size];
    this.sinkFirst();
    this.#place[first] = -1;
    return first;
  }

  /** Moves the first node back after its key has risen. */
  sinkFirst(): void {
    const { key, size } = this;
    const heap = this.#heap;
    const place = this.#place;
    const node = heap[0];
    const own = key[node];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size) child += +(key[heap[child + 1]] < key[heap[child]]);
      if (key[heap[child]] >= own) break;
      heap[at] = heap[child];
      place[heap[at]] = at;
      at = child;
    }
    heap[at] = node;
    place[node] = at;
  }
}
