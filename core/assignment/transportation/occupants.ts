import { LARGE_TABLE } from "../../tuning.ts";
import type { FloatTable } from "../../values/floats.ts";
import { MoverQueue } from "./mover_queue.ts";
import { NOWHERE } from "./successive_shortest_paths.ts";

/** Few occupants ever move to a given room, so its queue starts with this share of them. */
const QUEUED_SHARE = 1 / 16;
/** With few occupants and many rooms, a queue for each room would cost more than it saves. */
const FEW_OCCUPANTS = 48;
const MANY_ROOMS = 128;
const SAMPLE_SIZE = 64;
const sample = /* @__PURE__ */ new Float64Array(SAMPLE_SIZE);

/** A room's occupants, and for each other room, which of them would lose least by moving there. */
export class Occupants {
  count = 0;
  /** By other room. */
  readonly mover: Int32Array;
  readonly loss: Float64Array;
  /** Those who came in. Any who have left since are skipped when they are met. */
  #arrivals: number[] = [];
  /** By other room, and made only when its mover leaves: all who would lose less than the bar. */
  readonly #queues: (MoverQueue | undefined)[];
  readonly #bars: Float64Array;

  constructor(readonly values: FloatTable, readonly room: number, readonly roomOf: Int32Array) {
    this.mover = new Int32Array(values.rooms).fill(NOWHERE);
    this.loss = new Float64Array(values.rooms).fill(Infinity);
    this.#queues = new Array(values.rooms);
    this.#bars = new Float64Array(values.rooms).fill(-Infinity);
  }

  enter(person: number): void {
    const { mover, loss, room, values: { cells, rooms } } = this;
    const bars = this.#bars;
    this.count++;
    this.roomOf[person] = room;
    this.#arrivals.push(person);
    const row = person * rooms;
    const here = cells[row + room];
    for (let other = 0; other < rooms; other++) {
      const ownLoss = here - cells[row + other];
      if (ownLoss < bars[other]) this.#queues[other]!.add(person, ownLoss);
      if (ownLoss < loss[other]) {
        loss[other] = ownLoss;
        mover[other] = person;
      }
    }
  }

  leave(person: number): void {
    this.roomOf[person] = NOWHERE;
    this.count--;
    if (this.count === 0) {
      this.loss.fill(Infinity);
      return;
    }
    const withoutMover = this.#roomsWithMover(person);
    const { people, rooms } = this.values;
    const isFew = this.count <= FEW_OCCUPANTS && rooms >= MANY_ROOMS &&
      people * rooms >= LARGE_TABLE;
    if (isFew) this.#askEverybody(withoutMover);
    else for (const other of withoutMover) this.#findMover(other);
  }

  #roomsWithMover(person: number): number[] {
    const { mover, room } = this;
    const rooms: number[] = [];
    for (let other = 0; other < mover.length; other++) {
      if (mover[other] === person && other !== room) rooms.push(other);
    }
    return rooms;
  }

  /** One occupant is asked about all the rooms in turn, because their values lie together. */
  #askEverybody(others: number[]): void {
    const { mover, loss, room, values: { cells, rooms } } = this;
    this.#arrivals = [...new Set(this.#present())];
    for (const other of others) loss[other] = Infinity;
    for (const person of this.#arrivals) {
      const row = person * rooms;
      const here = cells[row + room];
      for (let at = 0; at < others.length; at++) {
        const other = others[at];
        const ownLoss = here - cells[row + other];
        if (ownLoss >= loss[other]) continue;
        loss[other] = ownLoss;
        mover[other] = person;
      }
    }
  }

  #findMover(other: number): void {
    let queue = this.#queues[other];
    while (queue?.people.length && this.roomOf[queue.people[0]] !== this.room) queue.dropFirst();
    if (!queue?.people.length) queue = this.#startQueue(other);
    this.mover[other] = queue.people[0] ?? NOWHERE;
    this.loss[other] = queue.losses[0] ?? Infinity;
  }

  #startQueue(other: number): MoverQueue {
    const { room, roomOf } = this;
    if (this.#arrivals.length > 1.5 * this.count) this.#arrivals = [...new Set(this.#present())];
    const bar = this.count <= SAMPLE_SIZE ? Infinity : this.#lowLoss(other);

    const queue = new MoverQueue();
    for (const person of this.#arrivals) {
      const loss = this.#lossOf(person, other);
      if (loss <= bar && roomOf[person] === room) queue.add(person, loss);
    }
    this.#queues[other] = queue;
    this.#bars[other] = bar;
    return queue;
  }

  /** A loss that about QUEUED_SHARE of the occupants stay within, guessed from an even sample. */
  #lowLoss(other: number): number {
    const { room, roomOf } = this;
    const arrivals = this.#arrivals;
    for (let k = 0; k < SAMPLE_SIZE; k++) {
      const person = arrivals[Math.floor(k * arrivals.length / SAMPLE_SIZE)];
      sample[k] = roomOf[person] === room ? this.#lossOf(person, other) : Infinity;
    }
    return sample.sort()[SAMPLE_SIZE * QUEUED_SHARE];
  }

  #lossOf(person: number, other: number): number {
    const { cells, rooms } = this.values;
    return cells[person * rooms + this.room] - cells[person * rooms + other];
  }

  #present(): number[] {
    return this.#arrivals.filter((person) => this.roomOf[person] === this.room);
  }
}
