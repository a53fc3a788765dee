/** Seeded allocation rounds as people really have them: short lists, spare seats, shared rooms. */
import type { Household } from "../mod.ts";
import { normal, type Random, seeded } from "./families.ts";

/** A market in which each person lists the rooms that they accept. */
export interface Listed {
  rooms: number;
  /** By person: their value for each room that they accept. */
  lists: Map<number, number>[];
  /** By room, where it is not 1. */
  beds?: Map<number, number>;
}

const RENT_EACH = 500;
const LIST_LENGTH = 10;

function qualities(rooms: number, random: Random): number[] {
  return Array.from({ length: rooms }, random);
}

function valued(rooms: Iterable<number>, quality: number[], random: Random): Map<number, number> {
  const valueOf = (room: number) => Math.round(500 + 500 * quality[room] + 100 * normal(random));
  return new Map(Array.from(rooms, (room) => [room, valueOf(room)]));
}

function drawRooms(rooms: number, random: Random, first: number[] = []): number[] {
  const drawn = new Set(first);
  while (drawn.size < LIST_LENGTH) drawn.add(Math.floor(random() * rooms));
  return [...drawn];
}

/** A drawn room is accepted with the square of its quality as the chance, so poor rooms stay empty. */
export function crowded(people: number, random: Random = seeded(1)): Listed {
  const quality = qualities(people, random);
  const lists = Array.from({ length: people }, () => {
    const accepted = new Set<number>();
    for (let draws = 0; draws < 24 || accepted.size === 0; draws++) {
      const room = Math.floor(random() * people);
      if (random() < quality[room] ** 2) accepted.add(room);
    }
    return valued(accepted, quality, random);
  });
  return { rooms: people, lists };
}

/** No room is to spare. Each person accepts the one with their own number, so all can be placed. */
export function full(people: number, random: Random = seeded(2)): Listed {
  const quality = qualities(people, random);
  const listOf = (person: number) => valued(drawRooms(people, random, [person]), quality, random);
  return { rooms: people, lists: Array.from({ length: people }, (_, person) => listOf(person)) };
}

/** There are rooms for three people in five, and a last room, worth 0, with a bed for all. */
export function withNothing(people: number, random: Random = seeded(3)): Listed {
  const rooms = Math.round(0.6 * people);
  const quality = qualities(rooms, random);
  const listOf = () => valued(drawRooms(rooms, random), quality, random).set(rooms, 0);
  return {
    rooms: rooms + 1,
    lists: Array.from({ length: people }, listOf),
    beds: new Map([[rooms, people]]),
  };
}

/** There are a tenth more rooms than people. A room's worth goes by its place in the list. */
export function ranked(people: number, random: Random = seeded(4)): Listed {
  const rooms = Math.round(1.1 * people);
  const quality = qualities(rooms, random);
  const listOf = () => {
    const bestFirst = [...valued(drawRooms(rooms, random), quality, random)].sort((a, b) =>
      b[1] - a[1]
    );
    return new Map(bestFirst.map(([room], place) => [room, 1000 - 50 * place]));
  };
  return { rooms, lists: Array.from({ length: people }, listOf) };
}

/** There are always 200 halls, with a twentieth of their beds to spare. */
export function inHalls(people: number, random: Random = seeded(6)): Listed {
  const rooms = 200;
  const quality = qualities(rooms, random);
  const listOf = () => valued(drawRooms(rooms, random), quality, random);
  return {
    rooms,
    lists: Array.from({ length: people }, listOf),
    beds: new Map(quality.map((_, room) => [room, Math.ceil(1.05 * people / rooms)])),
  };
}

export const roomName = (room: number): string => `Room ${room + 1}`;

function withoutValues({ rooms, lists, beds = new Map() }: Listed): Omit<Household, "values"> {
  return {
    rent: RENT_EACH * lists.length,
    rooms: Array.from({ length: rooms }, (_, room) => roomName(room)),
    beds: Object.fromEntries([...beds].map(([room, count]) => [roomName(room), count])),
  };
}

/** With only the listed pairs. */
export function byName(market: Listed): Household {
  const rowOf = (list: Map<number, number>) =>
    Object.fromEntries([...list].map(([room, value]) => [roomName(room), value]));
  const rows = market.lists.map((list, person) => [`Person ${person + 1}`, rowOf(list)]);
  return { ...withoutValues(market), values: Object.fromEntries(rows), missing: "never" };
}

/** With a cell for every pair. */
export function asTable(market: Listed): Household {
  const values = market.lists.map((list) =>
    Array.from({ length: market.rooms }, (_, room) => list.get(room) ?? "never")
  );
  return { ...withoutValues(market), values };
}

/** Everybody accepts every room, at their keenness times its quality, in cents. */
export function keen(
  people: number,
  rooms: number,
  beds: number,
  noise = 0,
): Household & { values: number[][] } {
  const random = seeded(5);
  const quality = qualities(rooms, random);
  const values = Array.from({ length: people }, () => {
    const keenness = 0.5 + random();
    return quality.map((level) =>
      Math.round(100 * (1000 * keenness * level + (noise && noise * normal(random)))) / 100
    );
  });
  const shared = new Map(beds > 1 ? quality.map((_, room) => [room, beds]) : []);
  return { ...withoutValues({ rooms, lists: [], beds: shared }), rent: RENT_EACH * people, values };
}

/** Rooms of 40 beds, with none to spare. Each person accepts the one that goes with their number. */
export function dormitories(people: number, random: Random = seeded(7)): Listed {
  const rooms = people / 40;
  const quality = qualities(rooms, random);
  const listOf = (person: number) =>
    valued(drawRooms(rooms, random, [person % rooms]), quality, random);
  return {
    rooms,
    lists: Array.from({ length: people }, (_, person) => listOf(person)),
    beds: new Map(quality.map((_, room) => [room, 40])),
  };
}

/** There are a tenth more rooms than people, who nearly agree on what each is worth. */
export function alike(people: number, random: Random = seeded(8)): Listed {
  const rooms = Math.round(1.1 * people);
  const quality = qualities(rooms, random);
  const valueOf = (room: number) => Math.round(500 + 500 * quality[room] + 20 * random());
  const listOf = () => new Map(drawRooms(rooms, random).map((room) => [room, valueOf(room)]));
  return { rooms, lists: Array.from({ length: people }, listOf) };
}
