/**
 * All the optimal assignments. By complementary slackness, they use only edges of reduced cost 0,
 * and leave beds empty only where money is 0. Empty beds act as one more person, the pool.
 *
 * People can change places only within a strong component of that equality graph (Dulmage and
 * Mendelsohn 1958). Finding them costs one pass over the values.
 */
import { componentsOf, type EdgeLists } from "../../graphs/edge_lists.ts";
import { indices, listOf } from "../../lists.ts";
import type { Arithmetic } from "../../numbers/arithmetic.ts";
import { type Places, placesOf, takenBedsKey } from "../places.ts";

/** One seating of greatest total value, with its dual solution. */
interface Optimum<T> {
  math: Arithmetic<T>;
  money: T[];
  beds: number[];
  tightRooms(person: number): number[];
}

export interface Ties {
  /** One of the seatings. */
  places: Places;
  beds: number[];
  /** By person: the rooms that they take in some seating. */
  choices: number[][];
  /** The rooms that have an empty bed in some seating. They all have the lowest rent. */
  optional: number[];
  /** By room. */
  componentOf: number[];
}

/** Without `movesEmptyBeds`, every room keeps its number of occupants. */
export function findTies<T>(seating: Optimum<T>, places: Places, movesEmptyBeds: boolean): Ties {
  const { math, money, beds } = seating;
  const pool = beds.length;
  const tight = places.roomOf.map((_, person) => seating.tightRooms(person));
  const cheapest = indices(beds.length).filter((room) => !math.exceeds(math.zero, money[room]));
  const spare = movesEmptyBeds ? places.spare : [];

  const edges = edgesByRoom(tight, places.roomOf, beds.length);
  for (const room of spare) edges[room].push(pool);
  edges.push(spare.length > 0 ? cheapest : []);
  const componentOf = componentsOf(edges);

  const within = (rooms: number[], own: number) => {
    const isInside = (room: number) => componentOf[room] === componentOf[own];
    return rooms.every(isInside) ? rooms : rooms.filter(isInside);
  };
  const choices = tight.map((rooms, person) => within(rooms, places.roomOf[person]));
  return { places, beds, choices, optional: within(cheapest, pool), componentOf };
}

/** By room: the rooms that are as good as it for any of its occupants. */
function edgesByRoom(tight: number[][], roomOf: number[], rooms: number): EdgeLists {
  const occupants = listOf(rooms, (): number[] => []);
  roomOf.forEach((room, person) => occupants[room].push(person));
  const lastSeenFrom = listOf(rooms, () => -1);
  return occupants.map((people, room) => {
    const successors: number[] = [];
    for (const person of people) {
      for (const other of tight[person]) {
        if (lastSeenFrom[other] !== room) successors.push(other);
        lastSeenFrom[other] = room;
      }
    }
    return people.length > 1 ? successors.sort((a, b) => a - b) : successors;
  });
}

/** A seating for every way to leave beds empty, breadth first from the given one. */
export function* everyChoiceOfEmptyBeds(ties: Ties): Generator<Places> {
  const queue = [ties.places];
  const seen = new Set([takenBedsKey(ties.places)]);
  yield ties.places;
  for (const places of queue) {
    for (const roomOf of withOneBedMoved(ties, places)) {
      const next = placesOf(roomOf, ties.beds);
      const key = takenBedsKey(next);
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push(next);
      yield next;
    }
  }
}

interface Move {
  person: number;
  to: number;
}

/** The seatings in which a chain of moves fills one empty bed and empties another. */
function* withOneBedMoved(ties: Ties, { roomOf, spare }: Places): Generator<number[]> {
  const optional = new Set(ties.optional);
  const takers = ties.beds.map((): number[] => []);
  ties.choices.forEach((rooms, person) => {
    for (const room of rooms) takers[room].push(person);
  });
  for (const filled of spare.filter((room) => optional.has(room))) {
    // By room: who leaves it, on a chain that ends in the empty bed. The map grows as it is read.
    const moveFrom = new Map<number, Move | undefined>([[filled, undefined]]);
    for (const room of moveFrom.keys()) {
      for (const person of takers[room]) {
        if (!moveFrom.has(roomOf[person])) moveFrom.set(roomOf[person], { person, to: room });
      }
      if (room === filled || !optional.has(room)) continue;
      const moved = [...roomOf];
      for (let move = moveFrom.get(room); move; move = moveFrom.get(move.to)) {
        moved[move.person] = move.to;
      }
      yield moved;
    }
  }
}
