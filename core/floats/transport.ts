/**
 * Many people in few rooms, in time and memory that follow people × rooms. This is the method of
 * successive shortest paths, on a graph of the rooms alone:
 *
 *     newcomer ──▶ full room ──▶ full room ──▶ free bed      ──▶ the cheapest occupant moves on
 */
import { indices } from "../lists.ts";
import { Crowding, type PricedPlaces } from "../seating/seating.ts";
import { NOWHERE, Occupants } from "./occupants.ts";
import { type FloatValues, topValue } from "./values.ts";

export function transport(
  values: FloatValues,
  beds: number[],
  onProgress?: (done: number) => void,
): PricedPlaces<number> | Crowding {
  const hall = new Hall(values, beds);
  const peoplePerReport = Math.ceil(values.people / 50);
  for (let person = 0; person < values.people; person++) {
    if (!hall.admit(person)) return hall.crowdingAround(person);
    if (person % peoplePerReport === 0) onProgress?.(person / values.people / 2);
  }
  return { roomOf: Array.from(hall.roomOf), money: Array.from(hall.money) };
}

/** Rooms in which everybody who has a bed has the one that they like best, at `money`. */
class Hall {
  readonly roomOf: Int32Array;
  /** By room. */
  readonly money: Float64Array;
  readonly #freeBeds: Float64Array;
  readonly #occupants: (Occupants | undefined)[];
  /** By room: the search's distance, and the room from which it came. */
  readonly #distance: Float64Array;
  readonly #cameFrom: Int32Array;
  /** The rooms that the search has not settled, and after those, the ones that it has. */
  readonly #order: Int32Array;
  #unsettled = 0;

  constructor(readonly values: FloatValues, beds: number[]) {
    this.roomOf = new Int32Array(values.people).fill(NOWHERE);
    this.money = new Float64Array(values.rooms);
    this.#freeBeds = Float64Array.from(beds);
    this.#occupants = new Array(values.rooms);
    this.#distance = new Float64Array(values.rooms);
    this.#cameFrom = new Int32Array(values.rooms);
    this.#order = new Int32Array(values.rooms);
  }

  /** Returns false if no chain of moves frees a bed that the person can take. */
  admit(person: number): boolean {
    const { cells, rooms } = this.values;
    const top = topValue(this.values, person);
    this.#unsettled = rooms;
    if (top === -Infinity) return false;
    for (let room = 0; room < rooms; room++) {
      this.#distance[room] = top - cells[person * rooms + room] - this.money[room];
    }
    const free = this.#findFreeBed();
    if (free === NOWHERE) return false;
    this.#lowerSettledMoney(free);
    this.#freeBeds[free]--;
    this.#occupantsOf(this.#moveAlongPath(free)).enter(person);
    return true;
  }

  /** After `admit` has failed: the rooms that it searched are full, and nobody can leave them. */
  crowdingAround(newcomer: number): Crowding {
    const full = new Set(this.#order.subarray(this.#unsettled));
    const isInside = (person: number) => person === newcomer || full.has(this.roomOf[person]);
    const people = indices(this.values.people).filter(isInside);
    return new Crowding(people, [...full].sort((a, b) => a - b));
  }

  /** Dijkstra from the distances that have been set, to the nearest room with a free bed. */
  #findFreeBed(): number {
    const order = this.#order;
    let nearest = 0;
    for (let room = 0; room < order.length; room++) {
      this.#cameFrom[room] = NOWHERE;
      order[room] = room;
      if (this.#isNearer(room, nearest)) nearest = room;
    }
    while (this.#unsettled > 0) {
      const room = order[nearest];
      if (this.#distance[room] === Infinity) break;
      if (this.#freeBeds[room] > 0) return room;
      this.#unsettled--;
      order[nearest] = order[this.#unsettled];
      order[this.#unsettled] = room;
      nearest = this.#relaxFrom(room);
    }
    return NOWHERE;
  }

  /** Shortens the paths that lead on from a room. Returns the place in `#order` of the nearest. */
  #relaxFrom(room: number): number {
    const { money } = this;
    const order = this.#order;
    const distance = this.#distance;
    const { loss } = this.#occupantsOf(room);
    const level = distance[room] + money[room];
    let nearest = 0;
    for (let place = 0; place < this.#unsettled; place++) {
      const other = order[place];
      const through = level + loss[other] - money[other];
      if (through < distance[other]) {
        distance[other] = through;
        this.#cameFrom[other] = room;
      }
      if (this.#isNearer(other, order[nearest])) nearest = place;
    }
    return nearest;
  }

  /** Among equally near rooms, one with a free bed ends the search at once. */
  #isNearer(a: number, b: number): boolean {
    const distance = this.#distance;
    if (distance[a] !== distance[b]) return distance[a] < distance[b];
    return this.#freeBeds[a] > 0 && this.#freeBeds[b] === 0;
  }

  /** Makes every move on the path to that room cost nothing, and keeps all other moves a loss. */
  #lowerSettledMoney(end: number): void {
    for (let place = this.#unsettled; place < this.#order.length; place++) {
      const room = this.#order[place];
      this.money[room] -= this.#distance[end] - this.#distance[room];
    }
  }

  /** Returns the room at the start of the path, where a bed is now free. */
  #moveAlongPath(end: number): number {
    let room = end;
    while (this.#cameFrom[room] !== NOWHERE) {
      const source = this.#occupantsOf(this.#cameFrom[room]);
      const mover = source.mover[room];
      source.leave(mover);
      this.#occupantsOf(room).enter(mover);
      room = source.room;
    }
    return room;
  }

  /** Made on first use, because a few people may choose among thousands of rooms. */
  #occupantsOf(room: number): Occupants {
    return this.#occupants[room] ??= new Occupants(this.values, room, this.roomOf);
  }
}
