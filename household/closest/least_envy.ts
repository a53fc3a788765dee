/** Branch and bound over the assignments, for the split within the limits with the least largest envy. */
import { HallViolator, NEVER, placesOf, replacedAt, seatInFloats } from "../../core/mod.ts";
import { PRECISION, type Problem, type Work } from "./problem.ts";
import { ToleranceGraph } from "./tolerance_graph.ts";
import { type Leeway, splitWithin, ToleratedEnvy } from "./tolerated_envy.ts";

/** Up to here every assignment is searched. */
const MAX_SEARCHED_PEOPLE = 8;
/** The part of the work that exchanges may take. They seldom help after that. */
const EXCHANGE_WORK = 50_000_000;
/** An assignment must beat the best so far by this share, so that ties are not searched twice. */
const LEAST_PROGRESS = 2 ** -30;

interface Candidate {
  roomOf: number[];
  envy: number;
  leeway: Leeway;
}

export interface LeastEnvy extends Candidate {
  isLeast: boolean;
  /** The graph of the assignment `roomOf`. */
  graph: ToleranceGraph;
}

/** `first` is the assignment to try first. */
export function findLeastEnvy(
  problem: Problem,
  first: number[],
  work: Work,
): LeastEnvy | undefined {
  let extremes: number[][] | undefined;
  const seeds = () => extremes ??= extremeAssignments(problem);
  const search = (payAlike: boolean) =>
    new Search(new ToleranceGraph(problem, payAlike, work)).run(first, seeds);
  // Roommates pay alike unless nothing else meets their limits.
  const hasSharedRooms = problem.beds.some((count) => count > 1);
  return search(true) ?? (hasSharedRooms ? search(false) : undefined);
}

/** The assignments that allow the highest total rent, and the lowest. */
function extremeAssignments({ values, floors, caps, beds, stays, total }: Problem): number[][] {
  const largestOf = (size: number, x: number) => isFinite(x) ? Math.max(size, Math.abs(x)) : size;
  const largest = floors.reduce(
    (size, row) => row.reduce(largestOf, size),
    caps.reduce(largestOf, 0),
  );
  const plenty = Math.abs(total) + stays.reduce((all, stay) => all + stay) * largest;
  const bestBy = (worth: (person: number, room: number) => number) => {
    const table = values.map((row, person) =>
      row.map((value, room) => {
        const isImpossible = value === NEVER || floors[person][room] > caps[room];
        return isImpossible ? NEVER : Math.min(stays[person] * worth(person, room), plenty);
      })
    );
    const seating = seatInFloats({ values: table, beds });
    if (seating instanceof HallViolator) return [];
    seating.release();
    return [seating.roomOf];
  };
  return [...bestBy((person, room) => -floors[person][room]), ...bestBy((_, room) => caps[room])];
}

class Search {
  readonly #judge: ToleratedEnvy;
  #best: Candidate | undefined;

  constructor(readonly graph: ToleranceGraph) {
    this.#judge = new ToleratedEnvy(graph);
  }

  get #envy(): number {
    return this.#best?.envy ?? Infinity;
  }

  run(first: number[], seeds: () => number[][]): LeastEnvy | undefined {
    const { graph } = this;
    if (!this.#try(first)) this.#tryUntilOneFits(seeds());
    const exchangeUntil = graph.work.done + EXCHANGE_WORK;
    let isImproving = this.#best !== undefined;
    while (isImproving) isImproving = this.#exchangeRound(exchangeUntil);
    const isSmall = first.length <= MAX_SEARCHED_PEOPLE;
    if (isSmall) this.#branchAndBound([...first], 0, [...graph.problem.beds]);

    if (!this.#best) return undefined;
    const isLeast = this.#envy === 0 || (isSmall && !graph.work.isSpent);
    graph.seat(this.#best.roomOf, first.length);
    return { ...this.#best, isLeast, graph };
  }

  #tryUntilOneFits(assignments: number[][]): void {
    for (const roomOf of assignments) {
      if (this.#try(roomOf)) return;
    }
  }

  /** Whether the first `count` people, seated so, leave room for less envy than the best so far. */
  #isPromising(roomOf: number[], count: number): boolean {
    if (this.#envy === 0) return false;
    this.graph.seat(roomOf, count);
    return this.#judge.fits(this.#envy * (1 - LEAST_PROGRESS));
  }

  /** Keeps the assignment if it is the best so far, and finds its least envy by bisection. */
  #try(roomOf: number[]): boolean {
    if (!this.#isPromising(roomOf, roomOf.length)) return false;
    const { graph } = this;
    const judge = this.#judge;
    let leeway = judge.leeway();
    let low = 0;
    let high = this.#envy * (1 - LEAST_PROGRESS);
    if (high === Infinity) {
      // Any split within the limits gives a first bound, however little work is left.
      const split = Float64Array.from(splitWithin(leeway, graph));
      high = graph.envyAt(split);
      leeway = { base: split, least: split, most: split };
    }
    const probe = (envy: number) => {
      if (!judge.fits(envy)) {
        low = envy;
        return;
      }
      high = envy;
      leeway = judge.leeway();
    };
    probe(0);
    while (high - low > PRECISION * (high + PRECISION) && !graph.work.isSpent) {
      probe((low + high) / 2);
    }
    this.#best = { roomOf: [...roomOf], envy: high, leeway };
    return true;
  }

  /** Lets each person in turn move or swap, if that helps. Returns whether anybody did. */
  #exchangeRound(until: number): boolean {
    const { work, nodeOf } = this.graph;
    let hasImproved = false;
    for (const person of nodeOf.keys()) {
      for (const roomOf of this.#exchangesOf(person)) {
        if (work.done > until || work.isSpent || this.#envy === 0) return false;
        if (!this.#try(roomOf)) continue;
        hasImproved = true;
        break;
      }
      if (work.done > until) return false;
    }
    return hasImproved;
  }

  /** The best assignment with the person in a free bed, or swapped with somebody after them. */
  *#exchangesOf(person: number): Generator<number[]> {
    const { problem: { values, beds }, work } = this.graph;
    const { roomOf } = this.#best!;
    const own = roomOf[person];
    const canMoveTo = (room: number) => room !== own && values[person][room] !== NEVER;
    work.add(8 * roomOf.length);
    for (const room of placesOf(roomOf, beds).spare) {
      if (canMoveTo(room)) yield replacedAt(roomOf, person, room);
    }
    for (let other = person + 1; other < roomOf.length; other++) {
      if (!canMoveTo(roomOf[other]) || values[other][own] === NEVER) continue;
      yield replacedAt(replacedAt(roomOf, person, roomOf[other]), other, own);
    }
  }

  /** Tries every promising way to seat the people from `person` on. */
  #branchAndBound(roomOf: number[], person: number, freeBeds: number[]): void {
    const { problem, work } = this.graph;
    for (let room = 0; room < freeBeds.length && !work.isSpent; room++) {
      if (freeBeds[room] === 0 || problem.values[person][room] === NEVER) continue;
      roomOf[person] = room;
      if (person === roomOf.length - 1) {
        this.#try(roomOf);
      } else if (this.#isPromising(roomOf, person + 1)) {
        freeBeds[room]--;
        this.#branchAndBound(roomOf, person + 1, freeBeds);
        freeBeds[room]++;
      }
    }
  }
}
