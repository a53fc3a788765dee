/**
 * A room with one place is let whole, to a party of any size. A room with several beds is let by the
 * bed, to single people. A couple that could bid for two beds at once might have no envy-free split.
 */
import { entriesIn, indices, rowListing } from "../../../core/mod.ts";
import * as faults from "../faults.ts";
import type { CheckedHousehold } from "../household.ts";
import { isNoRoom } from "./unplaced.ts";

type Letting = Pick<CheckedHousehold, "heads" | "beds" | "rooms" | "unplaced">;

/** The rows that stand for two or more people. */
export function partiesIn({ heads }: Letting): number[] {
  return indices(heads.length).filter((row) => (heads[row] ?? 1) > 1);
}

export function roomsLetByTheBed(household: Letting): number[] {
  const { beds, rooms } = household;
  return indices(beds.length)
    .filter((room) => beds[room] > 1 && !isNoRoom(household, rooms.list[room]));
}

/** Gives each party of several "never" for the rooms that are let by the bed. */
export function withBedsForSingles<Household extends Omit<CheckedHousehold, "rent">>(
  household: Household,
): Household {
  const { people, rooms, heads } = household;
  if (heads === people.blanks) return household;
  const closed = new Set(roomsLetByTheBed(household));
  if (closed.size === 0) return household;

  const values = [...household.values];
  for (const party of partiesIn(household)) {
    const open = entriesIn(values[party]).filter(([room]) => !closed.has(room));
    if (open.length === 0) throw faults.noRoomForParty(people.list[party]);
    const openRooms = open.map(([room]) => room);
    values[party] = rowListing(rooms.list.length, openRooms, open.map(([, value]) => value));
  }
  return { ...household, values };
}
