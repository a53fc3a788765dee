import { NONE } from "../../lists.ts";
import { type FloatTable, topValue } from "../../values/floats.ts";
import { Occupants } from "./occupants.ts";
import { SuccessiveShortestPaths } from "./successive_shortest_paths.ts";

/** Successive shortest paths with a table of the cheapest move between each two rooms: O(rooms²) a person. */
export class DensePaths extends SuccessiveShortestPaths {
  protected readonly distance: Float64Array;
  readonly #occupants: (Occupants | undefined)[];
  /** The rooms that the search has not settled, and after those, the ones that it has. */
  readonly #order: Int32Array;
  #unsettled = 0;

  constructor(readonly values: FloatTable, beds: number[], money?: number[]) {
    super(values, beds, money);
    this.distance = new Float64Array(values.rooms);
    this.#occupants = new Array(values.rooms);
    this.#order = new Int32Array(values.rooms);
  }

  /**
   * From guessed prices, a bed may be left empty that is not among the cheapest. So each free bed is
   * claimed by a dummy, to whom all rooms are alike, and who may make somebody move into it.
   */
  makeEmptyBedsCheapest(): void {
    const { money } = this;
    const freeBeds = this.freeBeds;
    const hasDummy = new Uint8Array(money.length);
    // A dummy wants only money, so all of them end with the most that any room has.
    let mostMoney = money.reduce((a, b) => Math.max(a, b));
    while (freeBeds.some((count) => count > 0)) {
      // The search is that of a newcomer whose values are all 0.
      this.#unsettled = money.length;
      money.forEach((x, room) => this.distance[room] = hasDummy[room] ? 0 : mostMoney - x);
      const free = this.#findFreeBed();
      this.lowerSettledMoney(free);
      mostMoney -= this.distance[free];

      const claimed = this.moveAlongPath(free);
      hasDummy[claimed] = 1;
      // If nobody had to move, the room's other free beds would be claimed in the same way.
      if (claimed === free) freeBeds[free] = 0;
      else freeBeds[free]--;
    }
    // Money is then measured from that of the empty beds.
    money.forEach((x, room) => money[room] = hasDummy[room] ? 0 : Math.min(0, x - mostMoney));
  }

  protected search(person: number): number {
    const { distance, money, values: { cells, rooms } } = this;
    const top = topValue(this.values, person);
    this.#unsettled = rooms;
    if (top === -Infinity) return NONE;
    for (let room = 0; room < rooms; room++) {
      distance[room] = top - cells[person * rooms + room] - money[room];
    }
    return this.#findFreeBed();
  }

  protected settled(): Int32Array {
    return this.#order.subarray(this.#unsettled);
  }

  protected moverBetween(from: number, to: number): number {
    return this.#occupantsOf(from).mover[to];
  }

  protected move(person: number, room: number): void {
    if (this.roomOf[person] !== NONE) this.#occupantsOf(this.roomOf[person]).leave(person);
    this.roomOf[person] = room;
    this.#occupantsOf(room).enter(person);
  }

  /** Dijkstra from the distances that have been set, to the nearest room with a free bed. */
  #findFreeBed(): number {
    const order = this.#order;
    let nearest = 0;
    for (let room = 0; room < order.length; room++) {
      this.cameFrom[room] = NONE;
      order[room] = room;
      if (this.#isNearer(room, nearest)) nearest = room;
    }
    while (this.#unsettled > 0) {
      const room = order[nearest];
      if (this.distance[room] === Infinity) break;
      if (this.freeBeds[room] > 0) return room;
      this.#unsettled--;
      order[nearest] = order[this.#unsettled];
      order[this.#unsettled] = room;
      nearest = this.#relaxFrom(room);
    }
    return NONE;
  }

  /** Shortens the paths that lead on from a room. Returns the place in `#order` of the nearest. */
  #relaxFrom(room: number): number {
    const { money } = this;
    const order = this.#order;
    const distance = this.distance;
    const { loss } = this.#occupantsOf(room);
    const level = distance[room] + money[room];
    const unsettled = this.#unsettled;
    let nearest = 0;
    let leastDistance = Infinity;
    for (let place = 0; place < unsettled; place++) {
      const other = order[place];
      const through = level + loss[other] - money[other];
      if (through < distance[other]) {
        distance[other] = through;
        this.cameFrom[other] = room;
      }
      if (distance[other] > leastDistance) continue;
      if (this.#isNearer(other, order[nearest])) nearest = place;
      leastDistance = distance[other];
    }
    return nearest;
  }

  /** Among equally near rooms, one with a free bed ends the search at once. */
  #isNearer(a: number, b: number): boolean {
    const distance = this.distance;
    if (distance[a] !== distance[b]) return distance[a] < distance[b];
    return this.freeBeds[a] > 0 && this.freeBeds[b] === 0;
  }

  /** Made on first use, because a few people may choose among thousands of rooms. */
  #occupantsOf(room: number): Occupants {
    return this.#occupants[room] ??= new Occupants(this.values, room);
  }
}
