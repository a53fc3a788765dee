/**
 * Bipartite matching by depth-first augmenting paths with a look-ahead, many in each sweep (Pothen
 * and Fan 1990). It costs O(people × edges) at worst, and mostly a few sweeps. We add rooms with
 * several beds, and start from the matching that there is.
 */
import { NONE } from "../../lists.ts";
import type { Ties } from "./ties.ts";

/** The mover that stands for all the empty beds. */
const POOL = -1;
/** A path that came back to rooms with more people than this could wander through thousands. */
const CROWD = 8;

type Permit = (person: number, room: number) => boolean;

/** One round of depth-first searches, in which nobody is asked twice to move. */
interface Sweep {
  isAllowed: Permit;
  /** By room: the beds that the people who wait have left. Every path ends in one. */
  holes: number[];
  /** By room: the occupants who have not been asked. */
  unasked: number[][];
  isPoolAsked: boolean;
  /** By room: the step on the path that is asking its occupants. */
  askedBy: (Step | undefined)[];
}

/** A mover on a path, and the place in their choices of the room that they try. */
interface Step {
  mover: number;
  choice: number;
}

export class Matching {
  readonly roomOf: number[];
  /** By room: the beds that the pool holds. */
  #empty: number[];

  constructor(readonly ties: Ties) {
    this.roomOf = [...ties.places.roomOf];
    this.#empty = [...ties.beds];
    for (const room of this.roomOf) this.#empty[room]--;
  }

  /** Moves the people of one component so that all are allowed their room, or changes nothing. */
  reseat(people: number[], isAllowed: Permit): boolean {
    const { roomOf } = this;
    const roomsBefore = people.map((person) => roomOf[person]);
    const emptyBefore = [...this.#empty];
    const holes = emptyBefore.map(() => 0);
    const waiting = people.filter((person) => !isAllowed(person, roomOf[person]));
    for (const person of waiting) {
      holes[roomOf[person]]++;
      roomOf[person] = NONE;
    }
    if (this.#seatAll(waiting, people, holes, isAllowed)) return true;

    people.forEach((person, at) => roomOf[person] = roomsBefore[at]);
    this.#empty = emptyBefore;
    return false;
  }

  #seatAll(waiting: number[], people: number[], holes: number[], isAllowed: Permit): boolean {
    while (waiting.length > 0) {
      const unasked: number[][] = [];
      for (const person of people) {
        const room = this.roomOf[person];
        if (room !== NONE) (unasked[room] ??= []).push(person);
      }
      const sweep = { isAllowed, holes, unasked, isPoolAsked: false, askedBy: [] };
      const left = waiting.filter((person) => !this.#seat(person, sweep));
      if (left.length === waiting.length) return false;
      waiting = left;
    }
    return true;
  }

  /** Searches depth first for a chain of moves from the person to a hole, and makes them. */
  #seat(person: number, sweep: Sweep): boolean {
    const path: Step[] = [];
    let newMover: number | undefined = person;
    do {
      if (newMover !== undefined) {
        const choice = this.#findHole(newMover, sweep);
        path.push({ mover: newMover, choice: Math.max(choice, 0) });
        if (choice >= 0) {
          this.#move(path, sweep);
          return true;
        }
      }
      newMover = this.#displace(path[path.length - 1], sweep);
      if (newMover === undefined) path.pop();
    } while (path.length > 0);
    return false;
  }

  #choicesOf(mover: number): number[] {
    return mover === POOL ? this.ties.optional : this.ties.choices[mover];
  }

  /** The look-ahead: the place in the mover's choices of a hole that they may take, or −1. */
  #findHole(mover: number, sweep: Sweep): number {
    return this.#choicesOf(mover).findIndex((room) =>
      sweep.holes[room] > 0 && mayTake(mover, room, sweep)
    );
  }

  /** Moves the step on to a room where somebody can be asked to make way, and returns them. */
  #displace(step: Step, sweep: Sweep): number | undefined {
    const rooms = this.#choicesOf(step.mover);
    const canAskPool = !sweep.isPoolAsked && this.ties.optional.length > 0;
    for (; step.choice < rooms.length; step.choice++) {
      const room = rooms[step.choice];
      const canTakeEmptyBed = canAskPool && this.#empty[room] > 0;
      if (!canTakeEmptyBed && !hasOccupantToAsk(room, step, sweep)) continue;
      if (!mayTake(step.mover, room, sweep)) continue;
      if (!canTakeEmptyBed) return askOccupant(room, step, sweep);
      // To take an empty bed is to displace the pool, which must then find a bed elsewhere.
      sweep.isPoolAsked = true;
      return POOL;
    }
    return undefined;
  }

  #move(path: Step[], sweep: Sweep): void {
    const rooms = path.map(({ mover, choice }) => this.#choicesOf(mover)[choice]);
    sweep.holes[rooms[rooms.length - 1]]--;
    for (const room of rooms) sweep.askedBy[room] = undefined;
    path.forEach(({ mover }, at) => {
      if (mover !== POOL) {
        this.roomOf[mover] = rooms[at];
        return;
      }
      this.#empty[rooms[at - 1]]--;
      this.#empty[rooms[at]]++;
      sweep.isPoolAsked = false;
    });
  }
}

function mayTake(mover: number, room: number, { isAllowed }: Sweep): boolean {
  return mover === POOL || isAllowed(mover, room);
}

/** A crowded room is left to the first step of the path that asks its occupants. */
function hasOccupantToAsk(room: number, step: Step, { unasked, askedBy }: Sweep): boolean {
  const count = unasked[room]?.length ?? 0;
  if (count <= CROWD) return count > 0;
  return askedBy[room] === undefined || askedBy[room] === step;
}

function askOccupant(room: number, step: Step, { unasked, askedBy }: Sweep): number {
  if (unasked[room].length > CROWD) askedBy[room] = step;
  return unasked[room].pop()!;
}
