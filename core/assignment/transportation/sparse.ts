import { NodeQueue } from "../../graphs/node_queue.ts";
import { cellOf, type FloatLists, topValue } from "../../values/floats.ts";
import { NOWHERE, SuccessiveShortestPaths } from "./successive_shortest_paths.ts";

const NOBODY = -1;

/** Successive shortest paths on lists. Dijkstra has a heap, and touches only the rooms that it reaches. */
export class SparsePaths extends SuccessiveShortestPaths {
  protected readonly distance: Float64Array;
  readonly #queue: NodeQueue;
  /** Each room's occupants form a chain. By room: the first. By person: the next. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  /** By person: their value for their own room, or for their favourite until they have one. */
  readonly #ownValue: Float64Array;
  /** By room: who would move there on the path that the search has found. */
  readonly #mover: Int32Array;
  /** The rooms that the search has reached, and those that it has settled. */
  readonly #reached: Int32Array;
  readonly #settled: Int32Array;
  #reachedCount = 0;
  #settledCount = 0;
  /** The nearest room with a free bed so far. */
  #free = NOWHERE;

  constructor(readonly values: FloatLists, beds: number[]) {
    super(values, beds);
    const { people, rooms } = values;
    this.#queue = new NodeQueue(rooms);
    this.distance = this.#queue.key.fill(Infinity);
    this.#first = new Int32Array(rooms).fill(NOBODY);
    this.#next = new Int32Array(people);
    this.#ownValue = new Float64Array(people);
    this.#mover = new Int32Array(rooms);
    this.#reached = new Int32Array(rooms);
    this.#settled = new Int32Array(rooms);
  }

  protected search(person: number): number {
    const { distance, money } = this;
    const queue = this.#queue;
    this.#forgetSearch();
    this.#ownValue[person] = topValue(this.values, person);
    this.#offerRooms(person, 0, -Infinity);
    while (queue.size > 0) {
      const room = queue.pop();
      if (this.#free !== NOWHERE && distance[room] >= distance[this.#free]) break;
      this.#settled[this.#settledCount++] = room;
      const level = distance[room] + money[room];
      for (let mover = this.#first[room]; mover !== NOBODY; mover = this.#next[mover]) {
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
    if (this.roomOf[person] !== NOWHERE) this.#unchain(person);
    this.roomOf[person] = room;
    this.#ownValue[person] = this.values.cells[cellOf(this.values, person, room)];
    this.#next[person] = this.#first[room];
    this.#first[room] = person;
  }

  #unchain(person: number): void {
    const next = this.#next;
    const room = this.roomOf[person];
    let before = this.#first[room];
    if (before === person) {
      this.#first[room] = next[person];
      return;
    }
    while (next[before] !== person) before = next[before];
    next[before] = next[person];
  }

  #forgetSearch(): void {
    for (let at = 0; at < this.#reachedCount; at++) this.distance[this.#reached[at]] = Infinity;
    this.#queue.clear();
    this.#reachedCount = 0;
    this.#settledCount = 0;
    this.#free = NOWHERE;
  }

  /**
   * Shortens the paths on which this person moves. No distance falls below `least`, that of their
   * own room, or rounding could open a room that has been settled.
   */
  #offerRooms(mover: number, level: number, least: number): void {
    const { distance, money, values: { cells, starts, roomAt } } = this;
    const own = this.#ownValue[mover];
    for (let cell = starts[mover]; cell < starts[mover + 1]; cell++) {
      const room = roomAt[cell];
      const through = Math.max(least, level + (own - cells[cell]) - money[room]);
      if (through >= distance[room]) continue;
      if (this.#free !== NOWHERE && through >= distance[this.#free]) continue;
      if (distance[room] === Infinity) this.#reached[this.#reachedCount++] = room;
      distance[room] = through;
      this.cameFrom[room] = this.roomOf[mover];
      this.#mover[room] = mover;
      if (this.freeBeds[room] > 0) this.#free = room;
      else this.#queue.lower(room);
    }
  }
}
