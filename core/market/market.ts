/**
 * The envy-free splits of one efficient assignment, in floats or exactly. A node is an object, or
 * a room whose occupants all pay alike. All money is by node, and is the negative of rent.
 */
import { type Arithmetic, greater, lesser, listOf } from "../numbers/arithmetic.ts";
import { StrongComponents } from "../graphs/strong_components.ts";
import type { Slacks } from "./slacks.ts";

interface Graph {
  n: number;
  hasEdge(from: number, to: number): boolean;
}

function nextEdge({ n, hasEdge }: Graph, node: number, from: number): number {
  for (let next = from; next < n; next++) if (hasEdge(node, next)) return next;
  return -1;
}

/** The strong components of a graph that is given by a test for its edges. */
export function componentsOf(n: number, hasEdge: Graph["hasEdge"]): StrongComponents {
  const components = new StrongComponents(n);
  components.find({ n, hasEdge }, nextEdge);
  return components;
}

/** The places of the slacks that are 0, in order. */
function noneAbove<T>(math: Arithmetic<T>, slacks: T[]): number[] {
  const places: number[] = [];
  for (let at = 0; at < slacks.length; at++) {
    if (!math.exceeds(slacks[at], math.zero)) places.push(at);
  }
  return places;
}

/** The first of some ascending numbers that is at least `from`, or −1. */
function firstFrom(list: number[], from: number): number {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >> 1;
    if (list[middle] < from) low = middle + 1;
    else high = middle;
  }
  return low < list.length ? list[low] : -1;
}

export class Market<T> {
  readonly n: number;
  readonly people: number;

  constructor(
    readonly math: Arithmetic<T>,
    /** Measured at `money`. */
    readonly slacks: Slacks<T>,
    /** Envy-free, though not balanced. */
    readonly money: T[],
    /** The number of people at each node. */
    readonly weights: number[],
    readonly total: T,
  ) {
    this.n = money.length;
    this.people = weights.reduce((all, weight) => all + weight);
  }

  /** What everybody receives together. */
  sum(money: T[]): T {
    const { math, weights } = this;
    return money.reduce((all, x, j) => math.add(all, math.scale(x, weights[j], 1)), math.zero);
  }

  /** Adds one amount to all, so that they sum to the total. It rounds only once. */
  balanced(money: T[]): T[] {
    const { math, people } = this, surplus = math.subtract(this.total, this.sum(money));
    return money.map((x) => math.scale(math.add(math.scale(x, people, 1), surplus), 1, people));
  }

  /** The least envy-free vector that is at or above the floor. */
  raise(floor: T[]): T[] {
    const { math, money, slacks } = this;
    const falls = floor.map((x, j) => math.subtract(money[j], x));
    this.spread(falls, (settled, open) => slacks.between(open, settled));
    return falls.map((fall, j) => greater(math, floor[j], math.subtract(money[j], fall)));
  }

  /** The greatest envy-free vector that is at or below the cap. */
  lower(cap: T[]): T[] {
    const { math, money, slacks } = this;
    const rises = cap.map((x, j) => math.subtract(x, money[j]));
    this.spread(rises, slacks.between);
    return rises.map((rise, j) => lesser(math, cap[j], math.add(money[j], rise)));
  }

  /** Dijkstra from every node that has a finite label, in place. */
  spread(labels: T[], edge: (settled: number, open: number) => T): void {
    const { math } = this, open = listOf(this.n, (j) => j);
    let nearest = open.reduce((a, b) => math.compare(labels[b], labels[a]) < 0 ? b : a);
    for (let left = this.n - 1; left > 0 && math.isFinite(labels[open[nearest]]); left--) {
      const node = open[nearest], label = labels[node];
      open[nearest] = open[left];
      nearest = 0;
      for (let place = 0; place < left; place++) {
        const other = open[place], through = math.add(label, edge(node, other));
        if (math.compare(through, labels[other]) < 0) labels[other] = through;
        if (math.compare(labels[other], labels[open[nearest]]) < 0) nearest = place;
      }
    }
  }

  /** The slack at other money. */
  slackAt(money: T[]): (from: number, to: number) => T {
    const { math, slacks } = this, change = money.map((x, j) => math.subtract(x, this.money[j]));
    return (from, to) =>
      math.subtract(math.add(slacks.between(from, to), change[from]), change[to]);
  }

  /** By node: its indifference component. */
  components(): ArrayLike<number> {
    const { math, slacks } = this;
    const tight = listOf(this.n, (node) => noneAbove(math, slacks.from(node)));
    const components = new StrongComponents(this.n);
    components.find(tight, (lists, node, from) => firstFrom(lists[node], from));
    return components.componentOf;
  }

  /** Ranks some nodes so that, at this envy-free money, every one-way link among them leads down. */
  linkRanks(money: T[], nodes: number[]): ArrayLike<number> {
    const { math, slacks } = this, n = nodes.length;
    const change = nodes.map((j) => math.subtract(money[j], this.money[j]));
    const hasEdge = (a: number, b: number) =>
      !math.exceeds(math.add(slacks.between(nodes[a], nodes[b]), change[a]), change[b]);
    return componentsOf(n, hasEdge).heights({ n, hasEdge }, nextEdge);
  }

  /** By node: whether no chain of edges leads from it to every other node. */
  cornered(): boolean[] {
    const { math, n, slacks } = this;
    const { componentOf, count } = componentsOf(n, (a, b) => math.isFinite(slacks.between(a, b)));
    // Edges never lead to a higher component, so only the highest can reach them all.
    const labels = listOf(n, (j) => componentOf[j] === count - 1 ? math.zero : math.infinity);
    if (count > 1) this.spread(labels, slacks.between);
    const reachesAll = labels.every((label) => math.isFinite(label));
    return listOf(n, (j) => !reachesAll || componentOf[j] !== count - 1);
  }
}
