import type { ErrorCode } from "../text/codes.ts";

/**
 * No envy-free split of the most valuable places meets the budgets and the bounds on rents.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { divideRent, InfeasibleError } from "envyfree";
 *
 * const household = { rent: 1000, values: [[600, 400], [500, 500]], maxRent: 450 };
 * assert.throws(
 *   () => divideRent(household),
 *   (error) => error instanceof InfeasibleError && error.shortfall === 100,
 * );
 * ```
 */
export class InfeasibleError extends Error {
  /** The name of this class. */
  override readonly name: string = "InfeasibleError";
  /** Always `"limits-clash"`. */
  readonly code: ErrorCode = "limits-clash";
  /** One of the limits that clash, such as `["budgets", "Cy"]`. */
  readonly path: (string | number)[];
  /** By how much the limits miss each other, or the rent. */
  readonly shortfall: number;
  /** The same, under the name that other errors have for it. */
  readonly amount: number;
  /** The people whose budgets are part of the clash. */
  readonly people: string[];
  /** The rooms whose bounds are part of the clash. */
  readonly rooms: string[];

  /** Holds the message and the facts behind it. */
  constructor(
    message: string,
    shortfall: number,
    people: string[],
    rooms: string[],
    path: (string | number)[] = [],
  ) {
    super(message);
    this.path = path;
    this.shortfall = shortfall;
    this.amount = shortfall;
    this.people = people;
    this.rooms = rooms;
  }
}
