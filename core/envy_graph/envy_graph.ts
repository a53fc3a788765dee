import type { Direction } from "../graphs/arcs.ts";
import type { EdgeLists } from "../graphs/edge_lists.ts";

/** By node k: `Σⱼ m[j]·D[j][k]` and `Σⱼ m[j]·D[k][j]`. */
export interface DistanceSums<T> {
  to: T[];
  from: T[];
}

/** The terms of `Σⱼ m[j]·max(floors[j], t + money[j] − money[k] − distance) = total`. */
export interface LevelTerms<T> {
  money: T[];
  floors: T[];
  sizes: number[];
  total: T;
}

/**
 * The weighted envy graph, and all the work on it that grows with n². A node is a taken room. The
 * edge from one node to another is the slack, which is its reduced cost: by how much the first
 * one's holders prefer their own room, at the current money. It is 0 or more, and missing if they
 * would never take the other. D is the length of the shortest path.
 *
 * It is held as a matrix in `dense/`, as lists in `sparse/`, and in fractions in `exact.ts`.
 */
export interface EnvyGraph<T> {
  /** By node: its strong component over all the edges. Edges never lead to a higher number. */
  strongComponents(): number[];
  /** Dijkstra from all nodes at once. By node: the least of a label plus the path between them. */
  shortestPaths(labels: T[], direction: Direction): T[];
  /** By node: its indifference component. */
  indifferenceComponents(): number[];
  /**
   * The edges among some nodes that have no slack once their money has changed by so much. A list
   * beyond those of the nodes is a junction, which leads from all that enter it to all that it lists.
   */
  indifferences(nodes: number[], changes: T[]): EdgeLists;
  /** Every distance must be finite. */
  distanceSums(sizes: number[]): DistanceSums<T>;
  /** By node k: the t that solves the equation, with the distances toward k or from it. */
  levels(terms: LevelTerms<T>, direction: Direction): T[];
  /** The changes of money that the rule `lexislack` makes. */
  lexislackChanges(): T[];
}
