/**
 * Many people in few rooms, in time and memory that follow people × rooms. People are added one at
 * a time, each by a shortest path over the rooms to a free bed:
 *
 *     newcomer ──▶ full room ──▶ full room ──▶ free bed      ──▶ the cheapest occupant moves on
 */
import { type Arithmetic, greater, listOf, negate } from "../numbers/arithmetic.ts";

export interface Seating<T> {
  /** By person. */
  roomOf: number[];
  /** By room: envy-free money. If any bed is free, it is 0 in such rooms and no more elsewhere. */
  money: T[];
}

/** More people than beds in the only rooms that they can take. */
export interface Crowding {
  people: number[];
  rooms: number[];
}

/** A binary heap of people, with the least loss first. */
class Queue<T> {
  readonly people: number[] = [];
  readonly losses: T[] = [];

  constructor(readonly math: Arithmetic<T>) {}

  add(person: number, loss: T, at: number = this.people.length): void {
    const { math, people, losses } = this;
    for (let up; at > 0 && math.compare(loss, losses[up = (at - 1) >> 1]) < 0; at = up) {
      people[at] = people[up];
      losses[at] = losses[up];
    }
    people[at] = person;
    losses[at] = loss;
  }

  dropFirst(): void {
    const { math, people, losses } = this, person = people.pop()!, loss = losses.pop()!;
    let at = 0;
    for (let child = 1; child < people.length; at = child, child = 2 * at + 1) {
      if (child + 1 < people.length && math.compare(losses[child + 1], losses[child]) < 0) child++;
      people[at] = people[child];
      losses[at] = losses[child];
    }
    if (people.length > 0) this.add(person, loss, at);
  }
}

/** Few occupants ever move to a given room, so its queue starts with this share of them. */
const QUEUED_SHARE = 1 / 16;
const SAMPLE = 64;

/** A room's occupants, and by other room, which of them would lose least by moving there. */
class Occupants<T> {
  count = 0;
  readonly mover: number[] = [];
  readonly loss: T[] = [];
  /** Those who came in. Any who have left since are skipped when they are met. */
  #arrivals: number[] = [];
  /** By other room, and made only when its mover leaves: all who would lose less than the bar, and some at it. */
  readonly #queues: (Queue<T> | undefined)[] = [];
  readonly #bars: T[] = [];

  constructor(
    readonly math: Arithmetic<T>,
    readonly rows: T[][],
    readonly room: number,
    readonly roomOf: number[],
  ) {}

  enter(person: number): void {
    const { math, mover, loss, room } = this, row = this.rows[person], isFirst = this.count++ === 0;
    const queues = this.#queues, bars = this.#bars;
    this.roomOf[person] = room;
    this.#arrivals.push(person);
    for (let other = 0; other < row.length; other++) {
      const own = math.subtract(row[room], row[other]);
      if (other === queues.length) {
        queues.push(undefined);
        bars.push(negate(math, math.infinity));
      } else if (math.compare(own, bars[other]) < 0) queues[other]!.add(person, own);
      if (!isFirst && math.compare(own, loss[other]) >= 0) continue;
      loss[other] = own;
      mover[other] = person;
    }
  }

  leave(person: number): void {
    this.roomOf[person] = -1;
    if (--this.count === 0) return;
    for (let other = 0; other < this.mover.length; other++) {
      if (this.mover[other] === person && other !== this.room) this.#findMover(other);
    }
  }

  #findMover(other: number): void {
    let queue = this.#queues[other];
    while (queue?.people.length && this.roomOf[queue.people[0]] !== this.room) queue.dropFirst();
    if (!queue?.people.length) queue = this.#queues[other] = this.#keenest(other);
    this.mover[other] = queue.people[0];
    this.loss[other] = queue.losses[0];
  }

  #keenest(other: number): Queue<T> {
    const { math, rows, room, roomOf } = this, queue = new Queue(math);
    const lossOf = (person: number) => math.subtract(rows[person][room], rows[person][other]);
    if (this.#arrivals.length > 1.5 * this.count) {
      this.#arrivals = [...new Set(this.#arrivals.filter((person) => roomOf[person] === room))];
    }
    // The bar is guessed from an even sample of the occupants.
    const here = this.#arrivals.filter((person) => roomOf[person] === room);
    const bar = this.#bars[other] = here.length <= SAMPLE
      ? math.infinity
      : listOf(SAMPLE, (k) => lossOf(here[Math.floor(k * here.length / SAMPLE)])).sort(
        math.compare,
      )[SAMPLE * QUEUED_SHARE];
    for (const person of here) {
      const loss = lossOf(person);
      if (math.compare(loss, bar) <= 0) queue.add(person, loss);
    }
    return queue;
  }
}

/** A value of −∞ is a room that the person cannot take. */
export function transport<T>(
  math: Arithmetic<T>,
  rows: T[][],
  beds: number[],
  onProgress?: (done: number) => void,
): Seating<T> | Crowding {
  const r = beds.length, roomOf = rows.map(() => -1), money = beds.map(() => math.zero);
  const rooms = beds.map((_, room) => new Occupants(math, rows, room, roomOf));
  const distance = [...money], cameFrom = beds.map(() => -1), open = beds.map(() => 0);
  const isFree = (room: number) => rooms[room].count < beds[room];
  // Among equally near rooms, a free one ends the search at once.
  const isNearer = (a: number, b: number) => {
    const order = math.compare(distance[a], distance[b]);
    return order < 0 || (order === 0 && isFree(a) && !isFree(b));
  };
  for (let person = 0; person < rows.length; person++) {
    const row = rows[person], top = row.reduce((a, b) => greater(math, a, b));
    if (!math.isFinite(top)) return { people: [person], rooms: [] };
    let nearest = 0, left = r;
    for (let room = 0; room < r; room++) {
      distance[room] = math.subtract(math.subtract(top, row[room]), money[room]);
      cameFrom[room] = -1;
      open[room] = room;
      if (isNearer(room, nearest)) nearest = room;
    }
    // Settled rooms gather at the end of `open`.
    while (left > 0 && !isFree(open[nearest]) && math.isFinite(distance[open[nearest]])) {
      const room = open[nearest], { loss } = rooms[room];
      const level = math.add(distance[room], money[room]);
      open[nearest] = open[--left];
      open[left] = room;
      nearest = 0;
      for (let place = 0; place < left; place++) {
        const other = open[place];
        const through = math.subtract(math.add(level, loss[other]), money[other]);
        if (math.compare(through, distance[other]) < 0) {
          distance[other] = through;
          cameFrom[other] = room;
        }
        if (isNearer(other, open[nearest])) nearest = place;
      }
    }
    let room = open[nearest];
    if (left === 0 || !math.isFinite(distance[room])) {
      const full = new Set(open.slice(left));
      const people = [...roomOf.keys()].filter((i) => i === person || full.has(roomOf[i]));
      return { people, rooms: [...full].sort((a, b) => a - b) };
    }
    for (; left < r; left++) {
      const full = open[left];
      money[full] = math.subtract(money[full], math.subtract(distance[room], distance[full]));
    }
    for (let from = cameFrom[room]; from >= 0; room = from, from = cameFrom[room]) {
      const mover = rooms[from].mover[room];
      rooms[from].leave(mover);
      rooms[room].enter(mover);
    }
    rooms[room].enter(person);
    if (onProgress && person % Math.ceil(rows.length / 50) === 0) {
      onProgress(person / rows.length / 2);
    }
  }
  return { roomOf, money };
}
