import { listOf } from "../lists.ts";

/** The first node at or after `from` that `node` has an edge to, or −1. */
export type NextEdge<Graph> = (graph: Graph, node: number, from: number) => number;

const UNSEEN = -1;
const OPEN = -2;

/** A short plain array is made many times faster than a typed one. */
const zeros = (n: number) => listOf(n, () => 0);

/** Gabow's path-based strongly connected components, without recursion or allocation. */
export class StrongComponents {
  /** Each node's component. Edges never lead to a higher number. */
  readonly componentOf: number[];
  count = 0;
  /** Seen nodes whose component is not yet known, and each one's place among them. */
  readonly #open: number[];
  readonly #place: number[];
  /** The places in `#open` at which the candidate components begin. */
  readonly #starts: number[];
  readonly #path: number[];
  /** How far each node's row has been read: from the node itself, round to just before it. */
  readonly #cursor: number[];

  constructor(readonly n: number) {
    this.componentOf = zeros(n);
    this.#open = zeros(n);
    this.#place = zeros(n);
    this.#starts = zeros(n);
    this.#path = zeros(n);
    this.#cursor = zeros(n);
  }

  find<Graph>(graph: Graph, nextEdge: NextEdge<Graph>): void {
    const { n, componentOf } = this;
    const open = this.#open;
    const place = this.#place;
    const starts = this.#starts;
    const path = this.#path;
    let opened = 0;
    let candidates = 0;
    let depth = 0;
    let unseen = n;
    for (let node = 0; node < n; node++) componentOf[node] = UNSEEN;
    this.count = 0;
    for (let root = 0; root < n; root++) {
      if (componentOf[root] !== UNSEEN) continue;
      let next = root;
      do {
        if (next < 0) {
          if (place[path[--depth]] === starts[candidates - 1]) {
            candidates--;
            while (opened > starts[candidates]) componentOf[open[--opened]] = this.count;
            this.count++;
          }
        } else if (componentOf[next] === UNSEEN) {
          componentOf[next] = OPEN;
          starts[candidates++] = place[next] = opened;
          path[depth++] = open[opened++] = next;
          this.#cursor[next] = next + 1;
          unseen--;
        } else if (componentOf[next] === OPEN) {
          while (starts[candidates - 1] > place[next]) candidates--;
        }
        // Once all that is left is one component, no edge can change anything.
        const settled = unseen === 0 && candidates === 1;
        next = depth === 0 || settled ? -1 : this.#follow(graph, nextEdge, path[depth - 1]);
      } while (depth > 0);
    }
  }

  /** Makes each node a component of its own. */
  separate(): void {
    for (let node = 0; node < this.n; node++) this.componentOf[node] = node;
    this.count = this.n;
  }

  #follow<Graph>(graph: Graph, nextEdge: NextEdge<Graph>, node: number): number {
    const { n } = this;
    const cursor = this.#cursor;
    if (cursor[node] < n) {
      const next = nextEdge(graph, node, cursor[node]);
      cursor[node] = next < 0 ? n : next + 1;
      if (next >= 0) return next;
    }
    const next = nextEdge(graph, node, cursor[node] - n);
    cursor[node] = n + next + 1;
    return next < node ? next : -1;
  }
}

/** Each group is ascending. The largest comes first, and equal sizes go by their lowest member. */
export function groupsOf(members: number, componentOf: (member: number) => number): number[][] {
  const groups: number[][] = [];
  const byComponent: number[][] = [];
  for (let member = 0; member < members; member++) {
    const group = byComponent[componentOf(member)] ??= [];
    if (group.length === 0) groups.push(group);
    group.push(member);
  }
  return groups.length === members ? groups : groups.sort((a, b) => b.length - a.length);
}
