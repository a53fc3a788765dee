import type { Places } from "../assignment/places.ts";
import type { HallViolator, PricedPlaces } from "../assignment/problem.ts";
import type { EnvyGraph } from "../envy_graph/envy_graph.ts";
import type { Arithmetic } from "../numbers/arithmetic.ts";
import { Market } from "../rules/market/market.ts";
import type { Totals } from "../values/floats.ts";
import type { ValueRow } from "../values/rows.ts";
import type { Envy, EnvyQuestion } from "./envy.ts";

/** People to seat. A value of −∞ is a room that the person cannot take. */
export interface SeatingTask {
  /** By person and room. */
  values: ValueRow[];
  /** By room. */
  beds: number[];
  /** About how much money each person gets or pays, which tells how much rounding to expect. */
  share?: number;
  onProgress?: (done: number) => void;
}

/** An optimal assignment with its dual prices, and the values that it was solved from. */
export interface Seating<T> extends PricedPlaces<T> {
  readonly math: Arithmetic<T>;
  readonly beds: number[];
  readonly hasNever: boolean;
  /** There if they came cheaply while the values were read. */
  readonly totals?: Totals;
  value(person: number, room: number): T;
  /** The rooms in which the person would be as well off as in their own, at `money`. */
  tightRooms(person: number): number[];
  /** With `heedsEmptyBeds`, nobody may prefer an empty bed at the rent of any taken room either. */
  envyGraph(places: Places, heedsEmptyBeds: boolean): EnvyGraph<T>;
  envies(question: EnvyQuestion<T>): Envy<T>[];
  /** Gives the working memory back for the next solve. Nothing may be asked afterwards. */
  release(): void;
}

/** `seatInFloats` or `seatExactly`. It decides the kind of number, T, for all later steps. */
export type Seater<T> = (task: SeatingTask) => Seating<T> | HallViolator;

/** `places` are those of the seating, or others of the same total value. */
export function marketOf<T>(
  seating: Seating<T>,
  places: Places,
  total: T,
  heedsEmptyBeds: boolean,
  sizes: number[] = places.sizes,
): Market<T> {
  const graph = seating.envyGraph(places, heedsEmptyBeds);
  const money = places.rooms.map((room) => seating.money[room]);
  return new Market(seating.math, graph, money, sizes, total);
}
