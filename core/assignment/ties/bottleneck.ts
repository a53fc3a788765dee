/**
 * The bottleneck assignment problem, among tied assignments: the greatest cost is made as small as
 * it can be. This is the threshold method (Garfinkel 1971), with random pivots in place of sorting.
 * It needs O(log n) matchings on average.
 */
import { groupsOf } from "../../graphs/strong_components.ts";
import { indices } from "../../lists.ts";
import { type Arithmetic, greatest } from "../../numbers/arithmetic.ts";
import { Matching } from "./pothen_fan.ts";
import type { Ties } from "./ties.ts";

/** From this many people on, a greedy start saves more searching than it costs. */
const MIN_GREEDY_PEOPLE = 64;

export type Cost<T> = (person: number, room: number) => T;

/**
 * By person: their room in the seating where each component's greatest cost is least. It gives
 * nothing if every seating has an infinite cost.
 */
export function bottleneckAssignment<T>(
  math: Arithmetic<T>,
  ties: Ties,
  cost: Cost<T>,
): number[] | undefined {
  const { roomOf } = ties.places;
  const matching = new Matching(ties);
  for (const people of groupsOf(roomOf.length, (person) => ties.componentOf[roomOf[person]])) {
    const component = new Component(math, matching, people, cost);
    if (people.some((person) => ties.choices[person].length > 1)) component.minimise();
    if (math.compare(component.greatestCost(), math.infinity) === 0) return undefined;
  }
  return matching.roomOf;
}

class Component<T> {
  /** The state of a linear congruential generator, so that the same input gives the same rooms. */
  #seed = 1;

  constructor(
    readonly math: Arithmetic<T>,
    readonly matching: Matching,
    readonly people: number[],
    readonly cost: Cost<T>,
  ) {}

  greatestCost(): T {
    const { roomOf } = this.matching;
    return greatest(this.math, this.people.map((person) => this.cost(person, roomOf[person])));
  }

  /** Often one step settles it. Between steps, a random cost halves those left, on average. */
  minimise(): void {
    if (this.math.compare(this.greatestCost(), this.math.minusInfinity) === 0) return;
    if (this.people.length >= MIN_GREEDY_PEOPLE) this.#startGreedily();
    let tooLow: T | undefined;
    while (this.#seatBelow(this.greatestCost())) {
      const pivot = this.#randomCostBetween(tooLow, this.greatestCost());
      if (pivot !== undefined && !this.#seatBelow(pivot)) tooLow = pivot;
    }
  }

  /**
   * Those with the greatest cost choose first, among the beds that are taken now. For people with
   * the same values that is the answer. Otherwise it is kept only if it seats all, and helps.
   */
  #startGreedily(): void {
    const { math, people, cost, matching: { roomOf, ties } } = this;
    const beds = ties.beds.map(() => 0);
    for (const person of people) beds[roomOf[person]]++;
    const urgency = people.map((person) => cost(person, ties.choices[person][0]));
    const order = indices(people.length).sort((a, b) => math.compare(urgency[b], urgency[a]));

    const before = this.greatestCost();
    const chosen: number[] = [];
    for (const at of order) {
      const room = this.#cheapestFree(people[at], beds, before);
      if (room === undefined) return;
      beds[room]--;
      chosen.push(room);
    }
    order.forEach((at, turn) => roomOf[people[at]] = chosen[turn]);
  }

  #cheapestFree(person: number, freeBeds: number[], below: T): number | undefined {
    const { math } = this;
    let cheapest: number | undefined;
    let least = below;
    for (const room of this.matching.ties.choices[person]) {
      if (freeBeds[room] === 0) continue;
      const cost = this.cost(person, room);
      if (math.compare(cost, least) >= 0) continue;
      cheapest = room;
      least = cost;
      if (!math.isFinite(cost)) break;
    }
    return cheapest;
  }

  #seatBelow(limit: T): boolean {
    const isAllowed = (person: number, room: number) =>
      this.math.compare(this.cost(person, room), limit) < 0;
    return this.matching.reseat(this.people, isAllowed);
  }

  /** Reservoir sampling: the k-th cost that qualifies replaces the pick with a chance of 1 ÷ k. */
  #randomCostBetween(low: T | undefined, high: T): T | undefined {
    const { math } = this;
    let pick: T | undefined;
    let qualified = 0;
    for (const person of this.people) {
      for (const room of this.matching.ties.choices[person]) {
        const cost = this.cost(person, room);
        if (math.compare(cost, high) >= 0) continue;
        if (low !== undefined && math.compare(cost, low) <= 0) continue;
        qualified++;
        if (this.#random() * qualified < 1) pick = cost;
      }
    }
    return pick;
  }

  #random(): number {
    this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
    return this.#seed / 2 ** 32;
  }
}
