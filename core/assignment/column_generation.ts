/**
 * Column generation, for far more rooms than people. Most rooms stay empty, so the problem is solved
 * on a few active columns. A room that somebody would rather have, at no rent, has a negative reduced
 * cost and becomes active. When there is none, the solution is optimal for all the rooms.
 *
 * Each round costs one pass over the values, and the solve on the active columns.
 */
import { indices, listOf } from "../lists.ts";
import { copyColumns, type FloatValues } from "../values/floats.ts";
import { HallViolator, type PartSolver, type PricedPlaces } from "./problem.ts";

/** Spare rooms among the first active columns save rounds. There is one for so many people. */
const PEOPLE_PER_SPARE = 8;

/** It gives nothing if the active columns cannot seat everybody with a bed to spare. */
export function generateColumns(
  values: FloatValues,
  beds: number[],
  solve: PartSolver,
): PricedPlaces<number> | undefined {
  const { people } = values;
  const isActive = new Uint8Array(values.rooms);
  for (let turn = 0; turn <= people + people / PEOPLE_PER_SPARE; turn++) {
    addFavourite(values, isActive, turn % people, -Infinity);
  }
  while (true) {
    const rooms = indices(values.rooms).filter((room) => isActive[room] === 1);
    if (rooms.length <= people) return undefined;
    const found = solve(columnsOf(values, rooms), rooms.map((room) => beds[room]));
    if (found instanceof HallViolator) return undefined;

    const roomOf = found.roomOf.map((column) => rooms[column]);
    const money = listOf(values.rooms, () => 0);
    rooms.forEach((room, column) => money[room] = found.money[column]);
    const utilityOf = (person: number) =>
      values.cells[person * values.rooms + roomOf[person]] + money[roomOf[person]];
    const envious = indices(people).filter((person) =>
      addFavourite(values, isActive, person, utilityOf(person))
    );
    if (envious.length === 0) return { roomOf, money };
  }
}

/** Activates the person's best room that is not active, if it is worth more than `least`. */
function addFavourite(
  { cells, rooms }: FloatValues,
  isActive: Uint8Array,
  person: number,
  least: number,
): boolean {
  const row = person * rooms;
  let favourite = -1;
  let best = least;
  for (let room = 0; room < rooms; room++) {
    if (cells[row + room] <= best || isActive[room] === 1) continue;
    favourite = room;
    best = cells[row + room];
  }
  if (favourite >= 0) isActive[favourite] = 1;
  return favourite >= 0;
}

function columnsOf(values: FloatValues, rooms: number[]): FloatValues {
  const cells = new Float64Array(values.people * rooms.length);
  for (let person = 0; person < values.people; person++) {
    copyColumns(values.cells, person * values.rooms, rooms, cells, person * rooms.length);
  }
  return { ...values, kind: "table", rooms: rooms.length, cells };
}
