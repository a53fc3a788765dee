/**
 * Where there are far more rooms than people, most rooms stay empty. So people are seated in a
 * active of rooms, which grows for as long as anybody would rather have a room outside it.
 */
import { indices, listOf } from "../lists.ts";
import { copyColumns, type FloatValues } from "../values/floats.ts";
import { HallViolator, type PricedPlaces } from "./problem.ts";
import type { TableSeater } from "./transportation/transport.ts";

/** Spare rooms on the first active save rounds. There is one for so many people. */
const PEOPLE_PER_SPARE = 8;

/** It gives nothing if the active cannot seat everybody with a bed to spare. */
export function generateColumns(
  values: FloatValues,
  beds: number[],
  seat: TableSeater,
): PricedPlaces<number> | undefined {
  const { people } = values;
  const active = new ActiveColumns(values);
  for (let turn = 0; turn <= people + people / PEOPLE_PER_SPARE; turn++) {
    active.addFavourite(turn % people, -Infinity);
  }
  while (true) {
    const rooms = active.rooms();
    if (rooms.length <= people) return undefined;
    const found = seat(columnsOf(values, rooms), rooms.map((room) => beds[room]));
    if (found instanceof HallViolator) return undefined;

    const roomOf = found.roomOf.map((column) => rooms[column]);
    const money = listOf(values.rooms, () => 0);
    rooms.forEach((room, column) => money[room] = found.money[column]);
    const utilityOf = (person: number) =>
      values.cells[person * values.rooms + roomOf[person]] + money[roomOf[person]];
    const envious = indices(people).filter((person) =>
      active.addFavourite(person, utilityOf(person))
    );
    if (envious.length === 0) return { roomOf, money };
  }
}

class ActiveColumns {
  readonly #isListed: Uint8Array;

  constructor(readonly values: FloatValues) {
    this.#isListed = new Uint8Array(values.rooms);
  }

  rooms(): number[] {
    return indices(this.values.rooms).filter((room) => this.#isListed[room] === 1);
  }

  /** Adds the person's best room outside the list, if it is worth more than `least`. */
  addFavourite(person: number, least: number): boolean {
    const { cells, rooms } = this.values;
    const isListed = this.#isListed;
    const row = person * rooms;
    let favourite = -1;
    let best = least;
    for (let room = 0; room < rooms; room++) {
      if (cells[row + room] <= best || isListed[room] === 1) continue;
      favourite = room;
      best = cells[row + room];
    }
    if (favourite >= 0) isListed[favourite] = 1;
    return favourite >= 0;
  }
}

function columnsOf(values: FloatValues, rooms: number[]): FloatValues {
  const cells = new Float64Array(values.people * rooms.length);
  for (let person = 0; person < values.people; person++) {
    copyColumns(values.cells, person * values.rooms, rooms, cells, person * rooms.length);
  }
  return { ...values, rooms: rooms.length, cells };
}
