/**
 * The minimum mean cycle, again and again, by parametric shortest paths (Young, Tarjan and Orlin
 * 1991). That is the rule `lexislack` of Peters, Procaccia and Zhu (2022). It costs O(n⁴) at worst.
 *
 * A floor λ under all slacks rises. Edges at the floor form a forest, in which a node's money is
 * `length − λ · depth`. When another edge reaches the floor, it either gives a node a new parent or
 * closes a cycle. That cycle has the least mean weight. The original stops there: we contract the
 * cycle to one node, and go on.
 */

/** The forest alone. Subclasses hold the numbers, as floats or exactly. */
export abstract class ParametricShortestPaths {
  protected readonly parent: Int32Array;
  protected readonly depth: Int32Array;
  /** The node that each original node has been merged into. Live nodes are their own head. */
  protected readonly head: Int32Array;
  /** The start of each node's incoming edge that reaches the floor first, or −1. */
  readonly #entry: Int32Array;
  readonly #moved: Int32Array;
  readonly #hasMoved: Uint8Array;

  constructor(readonly n: number) {
    this.parent = new Int32Array(n);
    this.depth = new Int32Array(n);
    this.head = new Int32Array(n);
    this.#entry = new Int32Array(n);
    this.#moved = new Int32Array(n);
    this.#hasMoved = new Uint8Array(n);
  }

  /** Whether the edge a → b reaches the floor before c → d. */
  protected abstract sooner(a: number, b: number, c: number, d: number): boolean;
  /** Sets a node's length from its parent's. */
  protected abstract measure(node: number): void;
  /** Sets λ to where the edge tail → top reaches the floor. */
  protected abstract fixFloor(tail: number, top: number): void;
  /** Joins the node's edges and money to those of `top`, at the fixed λ. */
  protected abstract absorb(node: number, top: number): void;

  /** How fast the edge nears the floor as λ rises. */
  protected rate(from: number, to: number): number {
    return this.depth[from] + 1 - this.depth[to];
  }

  /** Runs until one node is left. Each new parent deepens a node, which bounds the events. */
  protected mergeAll(): void {
    const { n, parent, depth, head } = this;
    for (let node = 0; node < n; node++) {
      parent[node] = -1;
      depth[node] = 0;
      head[node] = this.#moved[node] = node;
      this.#hasMoved[node] = 1;
    }
    for (let live = n, moved = n; live > 1;) {
      const top = this.#nextEvent(moved);
      const tail = this.#entry[top];
      let ancestor = tail;
      while (ancestor >= 0 && ancestor !== top) ancestor = parent[ancestor];
      if (ancestor === top) live -= this.#mergeCycle(tail, top);
      else parent[top] = tail;
      moved = this.#remeasure(top);
    }
  }

  /** Brings the entries up to date, and returns the node whose entry comes first. */
  #nextEvent(movedCount: number): number {
    const { n, head } = this;
    const entry = this.#entry;
    const moved = this.#moved;
    const hasMoved = this.#hasMoved;
    let first = -1;
    for (let to = 0; to < n; to++) {
      if (head[to] !== to) continue;
      const stale = hasMoved[to] === 1 || (entry[to] >= 0 && hasMoved[head[entry[to]]] === 1);
      if (stale) entry[to] = -1;
      for (let k = 0; k < (stale ? n : movedCount); k++) {
        const from = stale ? k : moved[k];
        if (from === to || head[from] !== from || this.rate(from, to) <= 0) continue;
        if (entry[to] < 0 || this.sooner(from, to, entry[to], to)) entry[to] = from;
      }
      if (entry[to] < 0) continue;
      if (first < 0 || this.sooner(entry[to], to, entry[first], first)) first = to;
    }
    for (let k = 0; k < movedCount; k++) hasMoved[moved[k]] = 0;
    return first;
  }

  /** Returns how many nodes were merged away. */
  #mergeCycle(tail: number, top: number): number {
    const { n, parent, head } = this;
    this.fixFloor(tail, top);
    let merged = 0;
    for (let node = tail; node !== top; node = parent[node], merged++) {
      this.absorb(node, top);
      for (let other = 0; other < n; other++) {
        if (head[other] === node) head[other] = top;
        if (parent[other] === node) parent[other] = top;
      }
    }
    return merged;
  }

  /** Measures the subtree under `top` from above, lists it as moved, and returns its size. */
  #remeasure(top: number): number {
    const { n, parent, depth, head } = this;
    const moved = this.#moved;
    let size = 1;
    moved[0] = top;
    for (let k = 0; k < size; k++) {
      const node = moved[k];
      this.#hasMoved[node] = 1;
      if (parent[node] >= 0) {
        depth[node] = depth[parent[node]] + 1;
        this.measure(node);
      }
      for (let child = 0; child < n; child++) {
        if (parent[child] === node && head[child] === child) moved[size++] = child;
      }
    }
    return size;
  }
}
