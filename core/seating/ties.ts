/**
 * Chooses among the seatings of greatest total value. They are the ways to seat everybody along
 * tight edges, leaving beds free only where money is 0. Free beds act as one more person, the pool.
 */
import { greater, listOf } from "../numbers/arithmetic.ts";
import { groupsOf, StrongComponents } from "../graphs/strong_components.ts";
import { Matching } from "./matching.ts";
import { type Nodes, nodesOf, type Seated } from "./seated.ts";

export class Ties<T> {
  /** By person, then the pool: the rooms that they take in some seating. */
  readonly #choices: number[][];
  readonly #componentOf: ArrayLike<number>;
  /** The rooms that have a free bed in some seating. They all have the lowest rent. */
  readonly optional: number[];

  /** Without `movesFreeBeds`, every room keeps its number of occupants. */
  constructor(readonly seated: Seated<T>, readonly nodes: Nodes, movesFreeBeds: boolean) {
    const { math, money } = seated, r = money.length, { roomOf } = nodes;
    const tight = roomOf.map((_, person) => {
      const rooms: number[] = [];
      for (let room = 0; room < r; room++) if (seated.isTight(person, room)) rooms.push(room);
      return rooms;
    });
    const lowest = [...money.keys()].filter((room) => !math.exceeds(math.zero, money[room]));
    const edges = listOf(r + 1, (): Uint8Array | undefined => undefined);
    const join = (from: number, to: number[]) => {
      const row = edges[from] ??= new Uint8Array(r + 1);
      for (const next of to) row[next] = 1;
    };
    tight.forEach((rooms, person) => join(roomOf[person], rooms));
    const isSpare = new Set(movesFreeBeds ? nodes.spare : []);
    if (isSpare.size > 0) join(r, lowest);
    const components = new StrongComponents(r + 1), { componentOf } = components;
    components.find(edges, (_, node, from) => {
      const next = edges[node]?.indexOf(1, from) ?? -1;
      return next < 0 && from <= r && isSpare.has(node) ? r : next;
    });
    const within = (rooms: number[], own: number) =>
      rooms.filter((room) => componentOf[room] === componentOf[own]);
    this.#componentOf = componentOf;
    this.optional = within(lowest, r);
    this.#choices = [...tight.map((rooms, person) => within(rooms, roomOf[person])), this.optional];
  }

  /**
   * The seating in which each component's greatest cost is least, if there is one without an
   * infinite cost. The rents of a component move together, so no other seating suits limits better.
   */
  cheapest(cost: (person: number, room: number) => T): number[] | undefined {
    const { math } = this.seated, n = this.nodes.roomOf.length, choices = this.#choices;
    const matching = new Matching(choices, this.nodes, this.seated.beds);
    for (const people of groupsOf(n, (i) => this.#componentOf[this.nodes.roomOf[i]])) {
      const worst = () =>
        people.map((i) => cost(i, matching.roomOf[i])).reduce((a, b) => greater(math, a, b));
      const below = (limit: T) =>
        matching.reseat(people, (i, room) => math.compare(cost(i, room), limit) < 0);
      if (people.some((i) => choices[i].length > 1)) {
        // Often one step settles it. Between steps, a random cost halves those left on average.
        for (let failed: T | undefined, seed = 1; below(worst());) {
          const limit = worst();
          let pivot: T | undefined, seen = 0;
          for (const i of people) {
            for (const room of choices[i]) {
              const own = cost(i, room);
              if (math.compare(own, limit) >= 0) continue;
              if (failed !== undefined && math.compare(own, failed) <= 0) continue;
              seed = Math.imul(seed, 1664525) + 1013904223 >>> 0;
              if (seed * ++seen < 2 ** 32) pivot = own;
            }
          }
          if (pivot !== undefined && !below(pivot)) failed = pivot;
        }
      }
      if (math.compare(worst(), math.infinity) === 0) return undefined;
    }
    return matching.roomOf;
  }

  /** A seating for every other way to leave beds free, the nearest first. */
  *otherPlaces(): Generator<number[]> {
    const { beds } = this.seated, isOptional = new Set(this.optional);
    const key = ({ rooms, weights }: Nodes) => `${rooms};${weights}`;
    const queue = [this.nodes], seen = new Set([key(this.nodes)]);
    for (const { roomOf, spare } of queue) {
      const takers = beds.map((): number[] => []);
      roomOf.forEach((_, person) =>
        this.#choices[person].forEach((room) => takers[room].push(person))
      );
      for (const free of spare.filter((room) => isOptional.has(room))) {
        // By room: who leaves it, and for where, in a chain of moves that ends in the free bed.
        const moves = new Map<number, [number, number] | undefined>([[free, undefined]]);
        for (const room of moves.keys()) {
          for (const person of takers[room]) {
            if (!moves.has(roomOf[person])) moves.set(roomOf[person], [person, room]);
          }
          if (room === free || !isOptional.has(room)) continue;
          const next = [...roomOf];
          for (let move = moves.get(room); move; move = moves.get(move[1])) next[move[0]] = move[1];
          const nodes = nodesOf(next, beds);
          if (seen.has(key(nodes))) continue;
          seen.add(key(nodes));
          queue.push(nodes);
          yield next;
        }
      }
    }
  }
}
