/**
 * The envy-free splits of one seating, in floats or exactly. A node is a taken room, whose
 * occupants all pay alike. Money is by node, and is the negative of rent. Formulas are in the
 * notation of docs/method.md: x is money, m the sizes of the nodes, and α the total.
 */
import type { EnvyGraph } from "../../envy_graph/envy_graph.ts";
import { heightsOf } from "../../graphs/edge_lists.ts";
import { listOf } from "../../lists.ts";
import type { Arithmetic } from "../../numbers/arithmetic.ts";

export class Market<T> {
  readonly n: number;
  /** The sum of the sizes. */
  readonly people: number;

  constructor(
    readonly math: Arithmetic<T>,
    readonly graph: EnvyGraph<T>,
    /** The money that the slacks are measured at. It is envy-free, though not balanced. */
    readonly money: T[],
    /** By node: how many times its money counts, such as once for each occupant. */
    readonly sizes: number[],
    readonly total: T,
  ) {
    this.n = money.length;
    this.people = sizes.reduce((all, size) => all + size);
  }

  /** What everybody receives together: `Σⱼ m[j]·x[j]`. */
  sum(money: T[]): T {
    const { math, sizes } = this;
    return money.reduce((all, x, j) => math.add(all, math.times(x, sizes[j])), math.zero);
  }

  /** Adds one amount to all, so that they sum to α. With the division last, it rounds only once. */
  balanced(money: T[]): T[] {
    return this.balancedTimesPeople(money).map((x) => this.math.divide(x, this.people));
  }

  /** The same before the division: `people·x + α − Σx`. */
  balancedTimesPeople(money: T[]): T[] {
    const { math, people } = this;
    const surplus = math.subtract(this.total, this.sum(money));
    return money.map((x) => math.add(math.times(x, people), surplus));
  }

  /** The least envy-free money that is at or above the floors. */
  raise(floors: T[]): T[] {
    const { math, money } = this;
    const fallsToFloor = floors.map((floor, j) => math.subtract(money[j], floor));
    const falls = this.graph.shortestPaths(fallsToFloor, "inward");
    return falls.map((fall, j) => math.max(floors[j], math.subtract(money[j], fall)));
  }

  /** The greatest envy-free money that is at or below the caps. */
  lower(caps: T[]): T[] {
    const { math, money } = this;
    const risesToCap = caps.map((cap, j) => math.subtract(cap, money[j]));
    const rises = this.graph.shortestPaths(risesToCap, "outward");
    return rises.map((rise, j) => math.min(caps[j], math.add(money[j], rise)));
  }

  /** By node: its distance to node k, or from it. */
  distances(k: number, direction: "to" | "from"): T[] {
    const { math } = this;
    const labels = listOf(this.n, (j) => j === k ? math.zero : math.infinity);
    return this.graph.shortestPaths(labels, direction === "to" ? "inward" : "outward");
  }

  /** Ranks some nodes so that, at this envy-free money, every one-way link among them leads down. */
  linkRanks(money: T[], nodes: number[]): number[] {
    const changes = nodes.map((j) => this.math.subtract(money[j], this.money[j]));
    return heightsOf(this.graph.indifferences(nodes, changes), nodes.length);
  }

  /** By node: whether no chain of edges leads from it to every other node. */
  cornered(): boolean[] {
    const componentOf = this.graph.strongComponents();
    const highest = componentOf.reduce((a, b) => Math.max(a, b));
    if (componentOf.every((component) => component === highest)) return listOf(this.n, () => false);

    // Edges never lead to a higher component, so only the highest can reach them all.
    const fromHighest = this.distances(componentOf.indexOf(highest), "from");
    const reachesAll = fromHighest.every((distance) => this.math.isFinite(distance));
    return componentOf.map((component) => !reachesAll || component !== highest);
  }
}
