/**
 * Successive shortest paths, the min-cost flow method that generalises the Hungarian one (Ahuja,
 * Magnanti and Orlin 1993, section 9.7). People are admitted one by one, each along the path of
 * least reduced cost to a free bed. The money is the dual variable that keeps those costs at 0 or more.
 *
 *     newcomer ──▶ full room ──▶ full room ──▶ free bed      ──▶ the cheapest occupant moves on
 *
 * It costs one run of Dijkstra for each person. Unlike the textbook's, our graph has only the rooms
 * as nodes. How it is searched depends on how the values are laid out, and is left to a subclass.
 */
import { indices, NONE } from "../../lists.ts";
import { type FloatValues, roomOfCell, startOf, topValue } from "../../values/floats.ts";
import { HallViolator } from "../problem.ts";

/** Complementary slackness holds throughout: whoever has a bed likes it best, at `money`. */
export abstract class SuccessiveShortestPaths {
  abstract readonly values: FloatValues;
  readonly roomOf: Int32Array;
  /** By room. */
  readonly money: Float64Array;
  protected readonly freeBeds: Float64Array;
  /** By room: the search's distance, and the room from which it came. */
  protected abstract readonly distance: Float64Array;
  protected readonly cameFrom: Int32Array;

  constructor({ people, rooms }: FloatValues, beds: number[], money?: number[]) {
    this.roomOf = new Int32Array(people).fill(NONE);
    this.money = money ? new Float64Array(money) : new Float64Array(rooms);
    this.freeBeds = Float64Array.from(beds);
    this.cameFrom = new Int32Array(rooms);
  }

  /** From guessed prices, a bed may be left empty that has a price. This mends that. */
  abstract makeEmptyBedsCheapest(): void;
  /** Dijkstra from the person's own rooms. Returns the nearest with a free bed, or NONE. */
  protected abstract search(person: number): number;
  /** The full rooms that the last search went through. */
  protected abstract settled(): Int32Array;
  /** The occupant whose move the search counted on. */
  protected abstract moverBetween(from: number, to: number): number;
  /** Takes the person out of their room, if they have one, and puts them in this. */
  protected abstract move(person: number, room: number): void;

  /** Seats the person if one of their best rooms has a free bed. Ties go to the emptier room. */
  walkIn(person: number): boolean {
    const { money, values } = this;
    const freeBeds = this.freeBeds;
    const start = startOf(values, person);
    const end = startOf(values, person + 1);
    const top = topValue(values, person);
    let best = 0;
    let bestUtility = -Infinity;
    for (let cell = start; cell < end; cell++) {
      const room = roomOfCell(values, start, cell);
      const utility = values.cells[cell] - top + money[room];
      if (!(utility >= bestUtility)) continue;
      if (utility > bestUtility || freeBeds[room] > freeBeds[best]) best = room;
      bestUtility = utility;
    }
    if (freeBeds[best] === 0 || bestUtility === -Infinity) return false;
    freeBeds[best]--;
    this.move(person, best);
    return true;
  }

  /** Returns false if no chain of moves frees a bed that the person can take. */
  admit(person: number): boolean {
    const free = this.search(person);
    if (free === NONE) return false;
    this.lowerSettledMoney(free);
    this.freeBeds[free]--;
    this.move(person, this.moveAlongPath(free));
    return true;
  }

  /** After `admit` has failed: the rooms that it searched are full, and nobody can leave them. */
  violatorAround(newcomer: number): HallViolator {
    const full = new Set(this.settled());
    const isInside = (person: number) => person === newcomer || full.has(this.roomOf[person]);
    const people = indices(this.roomOf.length).filter(isInside);
    return new HallViolator(people, [...full].sort((a, b) => a - b));
  }

  /** The dual update: each move on the path to `end` gets a reduced cost of 0, and none goes below. */
  protected lowerSettledMoney(end: number): void {
    const { money, distance } = this;
    for (const room of this.settled()) money[room] -= distance[end] - distance[room];
  }

  /** Returns the room at the start of the path, where a bed is now free. */
  protected moveAlongPath(end: number): number {
    let room = end;
    for (let from = this.cameFrom[room]; from !== NONE; from = this.cameFrom[room]) {
      this.move(this.moverBetween(from, room), room);
      room = from;
    }
    return room;
  }
}
