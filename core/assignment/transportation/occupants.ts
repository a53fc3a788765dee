/**
 * A room's occupants, and for each other room, which of them would lose least by moving there.
 *
 * When that person leaves, the next must be found. So a crowd is held as a tournament tree: it is
 * split into parts that each know their own best movers, and only those are compared.
 */
import { listOf } from "../../lists.ts";
import type { FloatTable } from "../../values/floats.ts";

/** Up to so many people are quicker to ask one by one. */
const CROWD = 256;
const PARTS = 16;

export class Occupants {
  /** By other room. A mover counts only where the loss is finite. */
  readonly mover: Int32Array;
  readonly loss: Float64Array;
  /** The occupants are in one of these two, and the other is empty. */
  readonly #people: number[] = [];
  #parts: Occupants[] = [];

  /** A person's part is one digit of their number, in base PARTS: the one with this place value. */
  constructor(readonly values: FloatTable, readonly room: number, readonly placeValue = 1) {
    this.mover = new Int32Array(values.rooms);
    this.loss = new Float64Array(values.rooms).fill(Infinity);
  }

  enter(person: number): void {
    const { mover, loss, room, values: { cells, rooms } } = this;
    if (this.#people.length === CROWD) this.#split();
    if (this.#parts.length > 0) this.#partOf(person).enter(person);
    else this.#people.push(person);

    const row = person * rooms;
    const here = cells[row + room];
    for (let other = 0; other < rooms; other++) {
      const ownLoss = here - cells[row + other];
      if (ownLoss >= loss[other]) continue;
      loss[other] = ownLoss;
      mover[other] = person;
    }
  }

  leave(person: number): void {
    const { mover } = this;
    if (this.#parts.length > 0) this.#partOf(person).leave(person);
    else this.#people.splice(this.#people.indexOf(person), 1);

    for (let other = 0; other < mover.length; other++) {
      if (mover[other] === person) this.#findMover(other);
    }
  }

  #split(): void {
    const { values, room, placeValue } = this;
    this.#parts = listOf(PARTS, () => new Occupants(values, room, placeValue * PARTS));
    for (const person of this.#people.splice(0)) this.#partOf(person).enter(person);
  }

  #partOf(person: number): Occupants {
    return this.#parts[Math.floor(person / this.placeValue) % PARTS];
  }

  #findMover(other: number): void {
    const { mover, loss, room, values: { cells, rooms } } = this;
    loss[other] = Infinity;
    for (const person of this.#people) {
      const ownLoss = cells[person * rooms + room] - cells[person * rooms + other];
      if (ownLoss >= loss[other]) continue;
      loss[other] = ownLoss;
      mover[other] = person;
    }
    for (const part of this.#parts) {
      if (part.loss[other] >= loss[other]) continue;
      loss[other] = part.loss[other];
      mover[other] = part.mover[other];
    }
  }
}
