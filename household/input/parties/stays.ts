/**
 * Values, rents and bounds on rents are for the whole term. Somebody who stays a part of the term
 * pays that part of their room's rent, and compares rooms for their own nights.
 */
import type { Arithmetic } from "../../../core/mod.ts";
import { areAnyGiven } from "../records.ts";

export interface Nights {
  /** By person. */
  nights: (number | undefined)[];
  term: number | undefined;
}

export function hasNights({ nights }: Pick<Nights, "nights">): boolean {
  return areAnyGiven(nights);
}

/** It is 1 for a household without nights. */
export function termOf({ nights, term }: Nights): number {
  return term ?? nights.reduce((longest: number, stay = 1) => Math.max(longest, stay), 1);
}

/** By person. It gives nothing for a household without nights. */
export function nightsOfEach(given: Nights): number[] | undefined {
  if (!hasNights(given)) return undefined;
  const term = termOf(given);
  return given.nights.map((stay = term) => stay);
}

export class Stays {
  /** By person. If all stay the whole term, these and the term are 1, so that nights change no sum. */
  readonly lengths: number[];
  readonly term: number;
  readonly areWhole: boolean;

  constructor(given: Nights) {
    const term = termOf(given);
    this.areWhole = given.nights.every((stay = term) => stay === term);
    this.term = this.areWhole ? 1 : term;
    this.lengths = given.nights.map((stay = term) => this.areWhole ? 1 : stay);
  }

  /** What an amount for the whole term comes to for this person's stay. */
  forStay<T>(math: Arithmetic<T>, person: number, amount: T): T {
    const length = this.lengths[person];
    return length === this.term ? amount : math.divide(math.times(amount, length), this.term);
  }

  /** What an amount for this person's stay would come to for the whole term. */
  forTerm<T>(math: Arithmetic<T>, person: number, amount: T): T {
    const length = this.lengths[person];
    return length === this.term ? amount : math.divide(math.times(amount, this.term), length);
  }

  /** The part of the term that they stay. */
  partOf(person: number): number {
    return this.lengths[person] / this.term;
  }

  /**
   * In units, such as cents: the most envy of the other that rounding can leave the person with. The
   * other's bill is off by less than a unit, and counts for more if the person stays longer.
   */
  roundingEnvy(person: number, other: number): number {
    return Math.max(1, this.lengths[person] / this.lengths[other]);
  }

  /** The same between any two. */
  mostRoundingEnvy(): number {
    const longest = this.lengths.reduce((a, b) => Math.max(a, b));
    return longest / this.lengths.reduce((a, b) => Math.min(a, b));
  }
}
