/** What solving an assignment problem gives. */

import type { FloatValues } from "../values/floats.ts";

/** An optimal assignment with its dual solution: the prices, negated as money. */
export interface PricedPlaces<T> {
  /** By person. */
  roomOf: number[];
  /** By room: envy-free money. If any bed is empty, it is 0 in such rooms and no more elsewhere. */
  money: T[];
}

/**
 * People who have fewer beds than heads in all the rooms that they can take. By Hall's theorem,
 * there is such a set exactly if not everybody can be placed.
 */
export class HallViolator {
  constructor(readonly people: number[], readonly rooms: number[]) {}
}

export type Outcome = PricedPlaces<number> | HallViolator;

/** Solves a smaller problem on the way to a larger one. */
export type PartSolver = (values: FloatValues, beds: number[]) => Outcome;
