/**
 * Turns a guessed assignment into one of exactly the greatest value, by the primal method of
 * Balinski and Gomory (1964). People are admitted one by one, each into the bed that the guess gave
 * them. For whoever prefers another room, Dijkstra finds the best chain of moves back to that bed:
 *
 *     newcomer ──▶ a room ──▶ a room ──▶ the guessed bed      ──▶ an admitted occupant moves on
 *
 * It costs O(n³) at worst. Going straight to the guessed bed wins all ties, so a guess that is
 * right moves nobody, in O(n²). Any guess will do that heeds the beds and "never".
 */
import { indices, NONE } from "../lists.ts";
import type { ExactValues, Row } from "../values/exact.ts";
import type { PricedPlaces } from "./problem.ts";

interface Occupant {
  person: number;
  row: Row;
}

interface Move {
  occupant: Occupant;
  loss: bigint;
}

/** The money is in numerators, as the values are. */
export function repairSeating(
  values: ExactValues,
  beds: number[],
  guess: PricedPlaces<bigint>,
): PricedPlaces<bigint> {
  const rooms = new Rooms([...guess.money]);
  const emptyBeds = [...beds];
  guess.roomOf.forEach((bed, person) => {
    const row = values.row(person);
    rooms.enter(rooms.makeWay(row, bed), { person, row });
    emptyBeds[bed]--;
  });

  // An empty bed is admitted as somebody to whom all rooms are alike.
  const indifferent = beds.map(() => 0n);
  let withEmptyBed = NONE;
  emptyBeds.forEach((count, room) => {
    for (let left = count; left > 0; left--) {
      withEmptyBed = rooms.makeWay(indifferent, room);
      // If one stays empty here, so do the rest.
      if (withEmptyBed === room) break;
    }
  });
  const origin = withEmptyBed === NONE ? 0n : rooms.money[withEmptyBed];

  const roomOf = [...guess.roomOf];
  rooms.occupants.forEach((occupants, room) => {
    for (const { person } of occupants) roomOf[person] = room;
  });
  return { roomOf, money: rooms.money.map((x) => x - origin) };
}

/** Rooms in which everybody who has been admitted has the one that they like best, at `money`. */
class Rooms {
  readonly occupants: Occupant[][];
  /** By room and other room: the move that loses least. It is worked out when it is asked for. */
  readonly #moves: ((Move | undefined)[] | undefined)[] = [];

  constructor(readonly money: bigint[]) {
    this.occupants = money.map(() => []);
  }

  enter(room: number, occupant: Occupant): void {
    this.occupants[room].push(occupant);
    const moves = this.#moves[room];
    if (moves) addMoves(moves, room, occupant);
  }

  /** Frees a bed in the best room for these values, by moves that fill a bed in `target`. */
  makeWay(row: Row, target: number): number {
    const cameFrom = this.#search(row, target);
    let room = target;
    while (cameFrom[room] !== NONE) {
      const source = cameFrom[room];
      const { occupant } = this.#movesFrom(source)[room]!;
      this.occupants[source] = this.occupants[source].filter((other) => other !== occupant);
      this.#moves[source] = undefined;
      this.enter(room, occupant);
      room = source;
    }
    return room;
  }

  /** Lowers the money of all rooms that are nearer than the target, so that its path is free. */
  #search(row: Row, target: number): number[] {
    const { money } = this;
    const distance = row.map((value, room) => value === undefined ? value : -value - money[room]);
    const cameFrom = money.map(() => NONE);
    const open = new Set<number>();
    const offer = (room: number) => {
      const own = distance[room];
      if (own !== undefined && own < distance[target]!) open.add(room);
    };
    indices(money.length).forEach(offer);

    const settled: number[] = [];
    while (open.size > 0) {
      const room = [...open].reduce((a, b) => distance[b]! < distance[a]! ? b : a);
      if (distance[room]! >= distance[target]!) break;
      open.delete(room);
      settled.push(room);
      const level = distance[room]! + money[room];
      this.#movesFrom(room).forEach((move, other) => {
        if (!move) return;
        const through = level + move.loss - money[other];
        if (distance[other] !== undefined && through >= distance[other]) return;
        distance[other] = through;
        cameFrom[other] = room;
        offer(other);
      });
    }
    for (const room of settled) money[room] -= distance[target]! - distance[room]!;
    return cameFrom;
  }

  #movesFrom(room: number): (Move | undefined)[] {
    if (this.#moves[room]) return this.#moves[room];
    const moves = this.money.map((): Move | undefined => undefined);
    for (const occupant of this.occupants[room]) addMoves(moves, room, occupant);
    // For one occupant they are as soon found again, and n² of them would fill the memory.
    if (this.occupants[room].length > 1) this.#moves[room] = moves;
    return moves;
  }
}

function addMoves(moves: (Move | undefined)[], room: number, occupant: Occupant): void {
  const here = occupant.row[room]!;
  occupant.row.forEach((value, other) => {
    if (value === undefined) return;
    const loss = here - value;
    const known = moves[other];
    if (!known || loss < known.loss) moves[other] = { occupant, loss };
  });
}
