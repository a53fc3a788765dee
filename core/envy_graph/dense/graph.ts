/** The envy graph as a matrix of floats, in the leased workspace. */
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
import type { FloatTable } from "../../values/floats.ts";
import type { DistanceSums, EnvyGraph, LevelTerms } from "../envy_graph.ts";
import { type GraphSource, loadGraph } from "./edges.ts";
import { denseDijkstra, findLevels, slackBetween, sumDistances } from "./scans.ts";

interface Loaded {
  ws: Workspace;
  /** The length from which an edge or a path counts as missing. */
  missing: number;
  hasComponents: boolean;
  hasDistances: boolean;
}

export class DenseEnvyGraph implements EnvyGraph<number> {
  readonly #source: GraphSource;
  readonly #lease: Lease;
  /** There for as long as the workspace holds this graph. */
  #loaded: Loaded | undefined;
  #sums: DistanceSums<number> | undefined;

  constructor(source: GraphSource, lease: Lease) {
    this.#source = source;
    this.#lease = lease;
  }

  strongComponents(): number[] {
    const { ws, missing } = this.#load();
    return componentsBy(ws.n, (from, to) => slackBetween(ws, from, to) < missing);
  }

  shortestPaths(labels: number[], direction: Direction): number[] {
    const { ws, missing } = this.#load();
    return denseDijkstra(ws, missing, labels, direction);
  }

  indifferenceComponents(): number[] {
    return [...this.#withComponents().ws.components.componentOf];
  }

  indifferences(nodes: number[], changes: number[]): EdgeLists {
    const { ws, missing } = this.#load();
    const { math } = this.#source;
    const change = typedIfLong(changes);
    return nodes.map((from, a) => {
      const successors: number[] = [];
      for (let b = 0; b < nodes.length; b++) {
        const slack = slackBetween(ws, from, nodes[b]);
        const isTight = !math.exceeds(slack + change[a], change[b]);
        if (isTight && slack < missing) successors.push(b);
      }
      return successors;
    });
  }

  distanceSums(sizes: number[]): DistanceSums<number> {
    if (this.#sums) return this.#sums;
    // Within one component every distance is 0.
    const isOneComponent = this.#withComponents().ws.components.count === 1;
    const zeros = sizes.map(() => 0);
    this.#sums = isOneComponent
      ? { to: zeros, from: zeros }
      : sumDistances(this.#withDistances().ws, sizes);
    return this.#sums;
  }

  levels(terms: LevelTerms<number>, direction: Direction): number[] {
    const { ws, missing } = this.#withDistances();
    return findLevels(ws, missing, terms, direction);
  }

  /** It is ∞ if no path leads there. */
  distance(from: number, to: number): number {
    const { ws, missing } = this.#withDistances();
    const distance = ws.distances[from * ws.width + to];
    return distance < missing ? distance : Infinity;
  }

  lexislackChanges(): number[] {
    const loaded = this.#load();
    const { ws } = loaded;
    maximiseSlacks(ws);
    // That rule does its work where the distances were.
    loaded.hasDistances = false;
    return listOf(ws.n, (node) => ws.chosenMoney[node] - ws.money[node]);
  }

  #load(): Loaded {
    if (this.#loaded) return this.#loaded;
    const ws = this.#lease.take(this.#source.places.rooms.length, () => this.#loaded = undefined);
    const missing = loadGraph(ws, this.#source);
    this.#loaded = { ws, missing, hasComponents: false, hasDistances: false };
    return this.#loaded;
  }

  #withComponents(): Loaded {
    const loaded = this.#load();
    if (!loaded.hasComponents) findComponents(loaded.ws);
    loaded.hasComponents = true;
    return loaded;
  }

  #withDistances(): Loaded {
    const loaded = this.#withComponents();
    if (!loaded.hasDistances) findDistances(loaded.ws, true);
    loaded.hasDistances = true;
    return loaded;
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
  const values: FloatTable = {
    kind: "table",
    people: n,
    rooms: n,
    cells,
    steps: undefined,
    hasNever: true,
  };
  const places = placesOf(indices(n), listOf(n, () => 1));
  const money = listOf(n, () => 0);
  const lease = new Lease();
  const result = work(new DenseEnvyGraph({ math, values, money, places, heeded: [] }, lease));
  lease.end();
  return result;
}
