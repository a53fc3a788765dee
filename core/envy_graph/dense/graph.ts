/** A market's graph in floats. All of its work is done in the workspace of the solve. */
import { placesOf } from "../../assignment/places.ts";
import type { Direction } from "../../graphs/arcs.ts";
import { componentsBy, type EdgeLists } from "../../graphs/edge_lists.ts";
import { indices, listOf, typedIfLong } from "../../lists.ts";
import { Lease } from "../../memory/lease.ts";
import type { Workspace } from "../../memory/workspace.ts";
import type { FloatArithmetic } from "../../numbers/float.ts";
import { findComponents } from "../../paper/indifference.ts";
import { findDistances } from "../../shortest_paths/dense/all_pairs.ts";
import { maximiseSlacks } from "../../shortest_paths/minimum_mean_cycle/floats.ts";
import type { DistanceSums, EnvyGraph, LevelTerms } from "../envy_graph.ts";
import { type GraphSource, loadGraph } from "./edges.ts";
import { denseDijkstra, findLevels, slackBetween, sumDistances } from "./scans.ts";

export class DenseEnvyGraph implements EnvyGraph<number> {
  readonly #source: GraphSource;
  readonly #lease: Lease;
  /** These three describe the workspace, for as long as it holds this graph. */
  #missing = Infinity;
  #hasComponents = false;
  #hasDistances = false;
  #sums: DistanceSums<number> | undefined;

  constructor(source: GraphSource, lease: Lease) {
    this.#source = source;
    this.#lease = lease;
  }

  strongComponents(): number[] {
    const ws = this.#graph();
    return componentsBy(ws.n, (from, to) => slackBetween(ws, from, to) < this.#missing);
  }

  shortestPaths(labels: number[], direction: Direction): number[] {
    return denseDijkstra(this.#graph(), this.#missing, labels, direction);
  }

  indifferenceComponents(): number[] {
    return [...this.#withComponents().components.componentOf];
  }

  indifferences(nodes: number[], changes: number[]): EdgeLists {
    const ws = this.#graph();
    const { math } = this.#source;
    const change = typedIfLong(changes);
    return nodes.map((from, a) => {
      const successors: number[] = [];
      for (let b = 0; b < nodes.length; b++) {
        const slack = slackBetween(ws, from, nodes[b]);
        const isTight = !math.exceeds(slack + change[a], change[b]);
        if (isTight && slack < this.#missing) successors.push(b);
      }
      return successors;
    });
  }

  distanceSums(sizes: number[]): DistanceSums<number> {
    if (this.#sums) return this.#sums;
    // Within one component every distance is 0.
    const isOneComponent = this.#withComponents().components.count === 1;
    const zeros = sizes.map(() => 0);
    this.#sums = isOneComponent
      ? { to: zeros, from: zeros }
      : sumDistances(this.#withDistances(), sizes);
    return this.#sums;
  }

  levels(terms: LevelTerms<number>, direction: Direction): number[] {
    return findLevels(this.#withDistances(), this.#missing, terms, direction);
  }

  /** It is ∞ if no path leads there. */
  distance(from: number, to: number): number {
    const { distances, width } = this.#withDistances();
    const distance = distances[from * width + to];
    return distance < this.#missing ? distance : Infinity;
  }

  lexislackChanges(): number[] {
    const ws = this.#graph();
    maximiseSlacks(ws);
    // That rule does its work where the distances were.
    this.#hasDistances = false;
    return listOf(ws.n, (node) => ws.chosenMoney[node] - ws.money[node]);
  }

  /** The workspace, loaded with this graph if another has used it meanwhile. */
  #graph(): Workspace {
    const ws = this.#lease.workspace(this.#source.places.rooms.length);
    if (this.#lease.user === this) return ws;
    this.#lease.user = this;
    this.#missing = loadGraph(ws, this.#source);
    this.#hasComponents = false;
    this.#hasDistances = false;
    return ws;
  }

  #withComponents(): Workspace {
    const ws = this.#graph();
    if (!this.#hasComponents) findComponents(ws);
    this.#hasComponents = true;
    return ws;
  }

  #withDistances(): Workspace {
    const ws = this.#withComponents();
    if (!this.#hasDistances) findDistances(ws, true);
    this.#hasDistances = true;
    return ws;
  }
}

/** Lends `work` the graph with these slacks, by node and node. ∞ is a missing edge. */
export function withEnvyGraph<Result>(
  math: FloatArithmetic,
  n: number,
  slacks: Float64Array,
  work: (graph: EnvyGraph<number>) => Result,
): Result {
  const cells = slacks.map((slack) => -slack);
  const values = { people: n, rooms: n, cells, steps: undefined, hasNever: true };
  const places = placesOf(indices(n), listOf(n, () => 1));
  const money = listOf(n, () => 0);
  const lease = new Lease();
  const result = work(new DenseEnvyGraph({ math, values, money, places, heeded: [] }, lease));
  lease.end();
  return result;
}
