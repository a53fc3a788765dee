/** With more people than places, some go without. That is one more room, with a bed for all. */
import { type Amount, checkSwitch, SparseRow, type ValueRow } from "../../../core/mod.ts";
import * as faults from "../faults.ts";
import { Names } from "../names.ts";
import type { Table } from "../values.ts";

export const NO_ROOM = "No room";

export function checkUnplaced(unplaced: unknown, rooms: Names): boolean {
  if (unplaced === null) return false;
  checkSwitch(unplaced, "unplaced");
  if (unplaced && rooms.indexOf(NO_ROOM) >= 0) throw faults.noRoomIsTaken(NO_ROOM);
  return unplaced === true;
}

/** It comes last, and is worth 0 to everybody. */
export function withNoRoom({ people, rooms, values }: Table): Table {
  return {
    people,
    rooms: new Names([...rooms.list, NO_ROOM], "room"),
    values: values.map(withZero),
  };
}

function withZero(row: ValueRow): ValueRow {
  if (!(row instanceof SparseRow)) return [...Array.from<Amount>(row), 0];
  return new SparseRow(row.length + 1, [...row.rooms, row.length], [...row.amounts, 0]);
}

export function isNoRoom({ unplaced }: { unplaced: boolean }, room: string): boolean {
  return unplaced && room === NO_ROOM;
}
