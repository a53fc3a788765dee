/** Searches the assignments for the split within the limits that has the least largest envy. */
import { largestMagnitude, MAX_EXACT_SIZE, nodesOf, seatInFloats } from "../../core/mod.ts";
import { NEVER } from "../input/values.ts";
import { type Limited, PRECISION, ToleratedEnvy } from "./tolerated_envy.ts";

/** Up to here every assignment is searched. */
const MAX_SEARCHED = 8;
/** The steps allowed for the whole search, and for exchanges. Each takes well under a second. */
const SEARCH_WORK = 150_000_000;
const EXCHANGE_WORK = 50_000_000;
/** An assignment must beat the best so far by this share, so that ties are not searched twice. */
const PROGRESS = 2 ** -30;

export interface LeastEnvy {
  roomOf: number[];
  envy: number;
  isLeast: boolean;
  /** Seated at `roomOf`. */
  judge: ToleratedEnvy;
}

/** `first` is the assignment to try first. */
export function findLeastEnvy(problem: Limited, first: number[]): LeastEnvy | undefined {
  const found = new Search(problem, true).run(first);
  // Roommates pay alike unless nothing else meets their limits.
  const mayDiffer = first.length <= MAX_EXACT_SIZE && problem.beds.some((count) => count > 1);
  return found ?? (mayDiffer ? new Search(problem, false).run(first) : undefined);
}

class Search {
  readonly #judge: ToleratedEnvy;
  #best: number[] | undefined;
  #envy = Infinity;

  constructor(readonly problem: Limited, payAlike: boolean) {
    this.#judge = new ToleratedEnvy(problem, payAlike);
  }

  run(first: number[]): LeastEnvy | undefined {
    const judge = this.#judge, n = first.length;
    if (!this.#try(first)) this.#seeds().some((seed) => this.#try(seed));
    this.#exchange();
    const isSearched = n <= MAX_SEARCHED && this.#extend([...first], 0, [...this.problem.beds]);
    if (!this.#best) return undefined;
    judge.seat(this.#best, n);
    judge.fits(this.#envy);
    return { roomOf: this.#best, envy: this.#envy, isLeast: isSearched || this.#envy === 0, judge };
  }

  /** Whether the first `count` people, seated so, leave room for less envy than the best so far. */
  #isPromising(roomOf: number[], count: number): boolean {
    this.#judge.seat(roomOf, count);
    return this.#envy > 0 && this.#judge.fits(this.#envy * (1 - PROGRESS));
  }

  /** Keeps the assignment if it is the best so far. */
  #try(roomOf: number[]): boolean {
    const judge = this.#judge;
    if (!this.#isPromising(roomOf, roomOf.length)) return false;
    let low = 0, high = judge.fits(0) ? 0 : Math.min(this.#envy, 1);
    while (!judge.fits(high)) [low, high] = [high, 2 * high];
    while (high - low > PRECISION * (high + PRECISION)) {
      const middle = (low + high) / 2;
      if (judge.fits(middle)) high = middle;
      else low = middle;
    }
    [this.#best, this.#envy] = [[...roomOf], high];
    return true;
  }

  /** The assignments that allow the highest total rent, and the lowest. */
  #seeds(): number[][] {
    const { values, beds, least, most, total } = this.problem;
    const finite = [...most, ...values.flatMap((row, i) => row.map((_, j) => least(i, j)))].filter(
      Number.isFinite,
    );
    const plenty = Math.abs(total) + values.length * largestMagnitude(finite);
    return [
      (i: number, j: number) => Math.min(-least(i, j), plenty),
      (_: number, j: number) => Math.min(most[j], plenty),
    ]
      .map((worth) =>
        values.map((row, i) =>
          row.map((v, j) => v === NEVER || least(i, j) > most[j] ? NEVER : worth(i, j))
        )
      )
      .map((table) => seatInFloats(table, beds, 0))
      .flatMap((seating) => "roomOf" in seating ? [seating.roomOf] : []);
  }

  /** Swaps two people, or moves one to a free bed, for as long as that helps. */
  #exchange(): void {
    const { values, beds } = this.problem, judge = this.#judge, limit = judge.work + EXCHANGE_WORK;
    for (let hasImproved = this.#best !== undefined; hasImproved;) {
      hasImproved = false;
      for (let i = 0; i < values.length; i++) {
        const { spare } = nodesOf(this.#best!, beds), others = values.length - 1 - i;
        for (let k = 0; k < spare.length + others; k++) {
          if (judge.work > limit || this.#envy === 0) return;
          const roomOf = this.#best!, other = k < spare.length ? -1 : i + 1 + k - spare.length;
          const room = other < 0 ? spare[k] : roomOf[other];
          judge.work += 4;
          if (
            room === roomOf[i] || values[i][room] === NEVER || values[other]?.[roomOf[i]] === NEVER
          ) continue;
          const next = roomOf.with(i, room);
          if (other >= 0) next[other] = roomOf[i];
          if (!this.#try(next)) continue;
          hasImproved = true;
          break;
        }
      }
    }
  }

  /** Tries every way to seat the people from `person` on. Returns false if it ran out of work. */
  #extend(roomOf: number[], person: number, free: number[]): boolean {
    const row = this.problem.values[person];
    for (let room = 0; room < free.length && this.#envy > 0; room++) {
      if (free[room] === 0 || row[room] === NEVER) continue;
      if (this.#judge.work > SEARCH_WORK) return false;
      roomOf[person] = room;
      if (person === roomOf.length - 1) this.#try(roomOf);
      else if (this.#isPromising(roomOf, person + 1)) {
        free[room]--;
        if (!this.#extend(roomOf, person + 1, free)) return false;
        free[room]++;
      }
    }
    return true;
  }
}
