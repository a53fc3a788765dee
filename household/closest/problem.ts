/** A household with limits, in plain floats. Money is the negative of rent, for the whole term. */
export interface Problem {
  /** By person and room. */
  values: Float64Array[];
  /** By person and room: the least money with which they can have it. */
  floors: Float64Array[];
  /** By room: the most money. */
  caps: number[];
  beds: number[];
  /** By person: how many times their money counts toward the total. */
  stays: number[];
  total: number;
}

/** The share of the amounts at stake that is put down to rounding. */
export const PRECISION: number = 2 ** -44;

/** Counts the steps of a search, so that it ends alike on every machine. */
export class Work {
  /** The steps that a search may take: about a second. */
  static readonly LIMIT = 400_000_000;
  done = 0;
  #reported = 0;

  constructor(readonly onProgress?: (done: number) => void) {}

  add(steps: number): void {
    this.done += steps;
    if (this.isSpent || this.done < this.#reported + Work.LIMIT / 50) return;
    this.#reported = this.done;
    this.onProgress?.(this.done / Work.LIMIT);
  }

  get isSpent(): boolean {
    return this.done > Work.LIMIT;
  }
}
