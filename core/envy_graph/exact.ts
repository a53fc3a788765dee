/** The envy graph in exact arithmetic. Its edges are numerators over the values' denominator. */
import type { Places } from "../assignment/places.ts";
import type { Direction } from "../graphs/arcs.ts";
import { componentsBy, componentsOf, type EdgeLists } from "../graphs/edge_lists.ts";
import { indices, listOf } from "../lists.ts";
import { overCommonDenominator, type Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import { findLevel } from "../numbers/water_filling.ts";
import { exactDijkstra, exactDistances } from "../shortest_paths/exact.ts";
import { maximiseSlacksExactly } from "../shortest_paths/minimum_mean_cycle/exact.ts";
import type { ExactValues, Row } from "../values/exact.ts";
import type { DenseEnvyGraph } from "./dense/graph.ts";
import type { DistanceSums, EnvyGraph, LevelTerms } from "./envy_graph.ts";

export interface ExactSource {
  values: ExactValues;
  /** By room, in numerators. */
  money: bigint[];
  places: Places;
  /** The rooms whose empty beds count as offered at the rent of every taken room. */
  heeded: number[];
}

export class ExactEnvyGraph implements EnvyGraph<Rational> {
  readonly #source: ExactSource;
  readonly #n: number;
  #knownEdges: Row[] | undefined;
  #knownDistances: Row[] | undefined;

  constructor(source: ExactSource) {
    this.#source = source;
    this.#n = source.places.rooms.length;
  }

  strongComponents(): number[] {
    const edges = this.#edges();
    return componentsBy(this.#n, (from, to) => edges[from][to] !== undefined);
  }

  shortestPaths(labels: Rational[], direction: Direction): Rational[] {
    const { numerators, denominator, factor } = this.#overOneDenominator(labels);
    const spread = exactDijkstra(this.#edges(), factor, numerators, direction);
    return spread.map((numerator) =>
      numerator === undefined ? EXACT.infinity : { numerator, denominator }
    );
  }

  indifferenceComponents(): number[] {
    const nodes = indices(this.#n);
    return componentsOf(this.#edges().map((row) => nodes.filter((to) => row[to] === 0n)));
  }

  indifferences(nodes: number[], changes: Rational[]): EdgeLists {
    const { numerators, factor } = this.#overOneDenominator(changes);
    const edges = this.#edges();
    const isTight = (a: number, b: number) => {
      const slack = edges[nodes[a]][nodes[b]];
      return slack !== undefined && slack * factor + numerators[a]! <= numerators[b]!;
    };
    const places = indices(nodes.length);
    return places.map((a) => places.filter((b) => isTight(a, b)));
  }

  distanceSums(sizes: number[]): DistanceSums<Rational> {
    const distances = this.#distances();
    const weights = sizes.map(BigInt);
    const weightedSum = (distanceOf: (j: number) => bigint | undefined) =>
      this.fraction(weights.reduce((all, weight, j) => all + weight * distanceOf(j)!, 0n));
    return {
      to: listOf(this.#n, (k) => weightedSum((j) => distances[j][k])),
      from: listOf(this.#n, (k) => weightedSum((j) => distances[k][j])),
    };
  }

  levels(terms: LevelTerms<Rational>, direction: Direction): Rational[] {
    return terms.money.map((own, k) => {
      const moving = terms.money.map((x, j) => {
        const distance = direction === "outward" ? this.distance(k, j) : this.distance(j, k);
        return EXACT.subtract(EXACT.subtract(x, own), distance);
      });
      const { rest, rising } = findLevel(EXACT, terms, moving);
      return EXACT.divide(rest, rising);
    });
  }

  lexislackChanges(): Rational[] {
    const { changes, scale } = maximiseSlacksExactly(withoutGaps(this.#edges()));
    const denominator = this.#source.values.denominator * scale;
    return changes.map((numerator) => ({ numerator, denominator }));
  }

  protected distance(from: number, to: number): Rational {
    return this.fraction(this.#distances()[from][to]);
  }

  protected fraction(numerator: bigint | undefined): Rational {
    const { denominator } = this.#source.values;
    return numerator === undefined ? EXACT.infinity : { numerator, denominator };
  }

  #edges(): Row[] {
    return this.#knownEdges ??= findEdges(this.#source);
  }

  #distances(): Row[] {
    return this.#knownDistances ??= exactDistances(this.#edges());
  }

  /** An edge times `factor` is over the same denominator. An infinite amount has no numerator. */
  #overOneDenominator(
    amounts: Rational[],
  ): { numerators: Row; denominator: bigint; factor: bigint } {
    const base = this.#source.values.denominator;
    const finite = amounts.map((amount) => EXACT.isFinite(amount) ? amount : EXACT.zero);
    const { numerators, denominator } = overCommonDenominator(finite, base);
    return {
      numerators: numerators.map((x, at) => EXACT.isFinite(amounts[at]) ? x : undefined),
      denominator,
      factor: denominator / base,
    };
  }
}

/** Small whole numbers add exactly in floats, so there the fast kernels serve exact work too. */
export class WholeEnvyGraph extends ExactEnvyGraph {
  readonly #floats: DenseEnvyGraph;

  constructor(source: ExactSource, floats: DenseEnvyGraph) {
    super(source);
    this.#floats = floats;
  }

  override indifferenceComponents(): number[] {
    return this.#floats.indifferenceComponents();
  }

  override distanceSums(sizes: number[]): DistanceSums<Rational> {
    const { to, from } = this.#floats.distanceSums(sizes);
    const isRounded = ![...to, ...from].every(Number.isSafeInteger);
    if (isRounded) return super.distanceSums(sizes);
    return { to: to.map((x) => this.#exactly(x)), from: from.map((x) => this.#exactly(x)) };
  }

  protected override distance(from: number, to: number): Rational {
    return this.#exactly(this.#floats.distance(from, to));
  }

  #exactly(whole: number): Rational {
    return this.fraction(whole === Infinity ? undefined : BigInt(whole));
  }
}

/** A node's edge to room l is the least `v[i][own] − max(v[i][l], e[i]) + x[own] − x[l]` in it. */
function findEdges({ values, money, places, heeded }: ExactSource): Row[] {
  const edges = places.rooms.map((): Row => places.rooms.map(() => undefined));
  places.roomOf.forEach((ownRoom, person) => {
    const row = values.row(person);
    const utility = row[ownRoom]! + money[ownRoom];
    const bestEmpty = heeded.map((room) => row[room]).reduce(greater, undefined);
    const own = edges[places.nodeOf[person]];
    places.rooms.forEach((room, node) => {
      const value = greater(row[room], bestEmpty);
      if (value === undefined) return;
      const slack = utility - value - money[room];
      if (own[node] === undefined || slack < own[node]) own[node] = slack;
    });
  });
  return edges;
}

function greater(a: bigint | undefined, b: bigint | undefined): bigint | undefined {
  return a === undefined || (b !== undefined && b > a) ? b : a;
}

/** Gives each missing edge a length that no path of real edges comes near. */
function withoutGaps(rows: Row[]): bigint[][] {
  const longest = rows.map((row) => row.reduce(greater, 1n)).reduce(greater)!;
  const missing = BigInt(4 * rows.length) * longest;
  return rows.map((row) => row.map((slack) => slack ?? missing));
}
