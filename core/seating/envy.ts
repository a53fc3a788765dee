/** The one question about envy, which each kind of number answers with a scan of its own. */
import type { Arithmetic } from "../numbers/arithmetic.ts";

/** Keeps a report on n people from growing to n² lines. */
export const MAX_ENVIES_EACH = 10;

/** Rooms, each with the money that comes with it. */
export interface Bundles<T> {
  rooms: number[];
  money: T[];
}

export interface EnvyQuestion<T> {
  /** By person. */
  held: Bundles<T>;
  /** What everybody might prefer. */
  offers: Bundles<T>;
  /** Envy of this much or less is not listed. */
  forgiven: T;
  /** How many envies to list for each person, the strongest first. */
  most: number;
  /** Leaves out the offers of a person's own room. */
  otherRoomsOnly?: boolean;
}

export interface Envy<T> {
  person: number;
  /** Its place among the offers. */
  offer: number;
  by: T;
}

/** Adds an envy to one person's list, and returns the amount that the next must exceed. */
export function keepStrongest<T>(
  math: Arithmetic<T>,
  strongest: Envy<T>[],
  envy: Envy<T>,
  { forgiven, most }: EnvyQuestion<T>,
): T {
  const weaker = strongest.findIndex(({ by }) => math.compare(by, envy.by) < 0);
  strongest.splice(weaker < 0 ? strongest.length : weaker, 0, envy);
  if (strongest.length > most) strongest.pop();
  return strongest.length === most ? strongest[most - 1].by : forgiven;
}
