import { type Arcs, reversed } from "../../graphs/arcs.ts";
import { NodeQueue } from "../../graphs/node_queue.ts";
import { NONE } from "../../lists.ts";
import { cellOf, type FloatLists, topValue } from "../../values/floats.ts";
import { SuccessiveShortestPaths } from "./successive_shortest_paths.ts";

/** Successive shortest paths on lists. Dijkstra has a heap, and touches only the rooms that it reaches. */
export class SparsePaths extends SuccessiveShortestPaths {
  protected readonly distance: Float64Array;
  readonly #queue: NodeQueue;
  /** Each room's occupants form a chain. By room: the first. By person: the next, and the one before. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  /** By person: their value for their own room, or for their favourite until they have one. */
  readonly #ownValue: Float64Array;
  /** By room: who would move on the step of the path that ends there. */
  readonly #mover: Int32Array;
  /** The rooms that the search has reached, and those that it has settled. */
  readonly #reached: Int32Array;
  readonly #settled: Int32Array;
  #reachedCount = 0;
  #settledCount = 0;
  /** The nearest room with a free bed so far. */
  #free = NONE;

  constructor(readonly values: FloatLists, beds: number[], money?: number[]) {
    super(values, beds, money);
    const { people, rooms } = values;
    this.#queue = new NodeQueue(rooms);
    this.distance = this.#queue.key.fill(Infinity);
    this.#first = new Int32Array(rooms).fill(NONE);
    this.#next = new Int32Array(people);
    this.#previous = new Int32Array(people);
    this.#ownValue = new Float64Array(people);
    this.#mover = new Int32Array(rooms);
    this.#reached = new Int32Array(rooms);
    this.#settled = new Int32Array(rooms);
  }

  /** The mirror image of admitting people: each empty bed with a price draws somebody in. */
  makeEmptyBedsCheapest(): void {
    const { money, freeBeds, values: { rooms, starts, roomAt, cells } } = this;
    if (freeBeds.every((count) => count === 0)) return;
    const takers = reversed(
      { nodes: starts.length - 1, starts, heads: roomAt, lengths: cells },
      rooms,
    );
    for (let room = 0; room < rooms; room++) {
      while (freeBeds[room] > 0 && money[room] < 0) this.#fillBed(room, takers);
    }
  }

  protected search(person: number): number {
    const { distance, money } = this;
    const queue = this.#queue;
    this.#forgetSearch();
    this.#ownValue[person] = topValue(this.values, person);
    this.#offerRooms(person, 0, -Infinity);
    while (queue.size > 0) {
      const room = queue.pop();
      if (this.#free !== NONE && distance[room] >= distance[this.#free]) break;
      this.#settled[this.#settledCount++] = room;
      const level = distance[room] + money[room];
      for (let mover = this.#first[room]; mover !== NONE; mover = this.#next[mover]) {
        this.#offerRooms(mover, level, distance[room]);
      }
    }
    return this.#free;
  }

  protected settled(): Int32Array {
    return this.#settled.subarray(0, this.#settledCount);
  }

  protected moverBetween(_from: number, to: number): number {
    return this.#mover[to];
  }

  protected move(person: number, room: number): void {
    if (this.roomOf[person] !== NONE) this.#unchain(person);
    const first = this.#first[room];
    this.roomOf[person] = room;
    this.#ownValue[person] = this.values.cells[cellOf(this.values, person, room)];
    this.#previous[person] = NONE;
    this.#next[person] = first;
    if (first !== NONE) this.#previous[first] = person;
    this.#first[room] = person;
  }

  #unchain(person: number): void {
    const previous = this.#previous[person];
    const next = this.#next[person];
    if (next !== NONE) this.#previous[next] = previous;
    if (previous === NONE) this.#first[this.roomOf[person]] = next;
    else this.#next[previous] = next;
  }

  #forgetSearch(): void {
    for (let at = 0; at < this.#reachedCount; at++) this.distance[this.#reached[at]] = Infinity;
    this.#queue.clear();
    this.#reachedCount = 0;
    this.#settledCount = 0;
    this.#free = NONE;
  }

  /** Notes a shorter path to the room, on whose last step the mover goes between it and `from`. */
  #reach(room: number, distance: number, from: number, mover: number): void {
    if (this.distance[room] === Infinity) this.#reached[this.#reachedCount++] = room;
    this.distance[room] = distance;
    this.cameFrom[room] = from;
    this.#mover[room] = mover;
  }

  /**
   * Shortens the paths on which this person moves. No distance falls below `least`, that of their
   * own room, or rounding could open a room that has been settled.
   */
  #offerRooms(mover: number, level: number, least: number): void {
    const { distance, money, values: { cells, starts, roomAt } } = this;
    const own = this.#ownValue[mover];
    let bound = this.#free === NONE ? Infinity : distance[this.#free];
    for (let cell = starts[mover], end = starts[mover + 1]; cell < end; cell++) {
      const room = roomAt[cell];
      let through = level + (own - cells[cell]) - money[room];
      if (through < least) through = least;
      if (through >= bound || through >= distance[room]) continue;
      this.#reach(room, through, this.roomOf[mover], mover);
      if (this.freeBeds[room] === 0) this.#queue.lower(room);
      else {
        this.#free = room;
        bound = through;
      }
    }
  }

  /**
   * Dijkstra backward from a room with an empty bed. Prices fall along the way, until that of some
   * room is 0. The empty bed moves there, by a chain of people who each move toward the start.
   */
  #fillBed(start: number, takers: Arcs): void {
    const { distance, money, roomOf, cameFrom } = this;
    const queue = this.#queue;
    this.#forgetSearch();
    this.#reach(start, 0, NONE, NONE);
    queue.lower(start);
    let end = start;
    let fall = Infinity;
    while (queue.size > 0) {
      const room = queue.pop();
      if (distance[room] >= fall) break;
      this.#settled[this.#settledCount++] = room;
      if (distance[room] - money[room] < fall) {
        end = room;
        fall = distance[room] - money[room];
      }
      if (money[room] === 0) break;
      for (let arc = takers.starts[room]; arc < takers.starts[room + 1]; arc++) {
        const person = takers.heads[arc];
        const own = roomOf[person];
        const slack = (this.#ownValue[person] - takers.lengths[arc]) + (money[own] - money[room]);
        const through = distance[room] + Math.max(0, slack);
        if (through >= fall || through >= distance[own]) continue;
        this.#reach(own, through, room, person);
        queue.lower(own);
      }
    }

    for (const room of this.settled()) {
      money[room] = Math.min(0, money[room] + fall - distance[room]);
    }
    money[end] = 0;
    for (let room = end; room !== start; room = cameFrom[room]) {
      this.move(this.#mover[room], cameFrom[room]);
    }
    this.freeBeds[start]--;
    this.freeBeds[end]++;
  }
}
