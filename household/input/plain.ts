/** A checked household as the plain data that a caller would write. */
import {
  type Amount,
  entriesIn,
  NEVER,
  SparseRow,
  valueIn,
  type ValueRow,
} from "../../core/mod.ts";
import type { Household } from "../types.ts";
import type { CheckedHousehold } from "./household.ts";
import { isNoRoom } from "./parties/unplaced.ts";

/** It leaves out what is not given. */
export function plainHousehold(checked: CheckedHousehold): Household {
  const { rent, common, people, rooms, beds, unplaced } = checked;
  const ownRooms = rooms.list.filter((room) => !isNoRoom(checked, room));
  const usualBeds = (room: number) => room < ownRooms.length ? 1 : people.list.length;
  const household: Household = {
    rent,
    people: [...people.list],
    rooms: ownRooms,
    ...plainValues(checked, ownRooms),
    budgets: recordOf(people.list, checked.budgets),
    minRent: recordOf(rooms.list, checked.minRent),
    maxRent: recordOf(rooms.list, checked.maxRent),
    beds: recordOf(
      rooms.list,
      beds.map((count, room) => count === usualBeds(room) ? undefined : count),
    ),
    common,
    weights: recordOf(people.list, checked.weights),
    heads: recordOf(people.list, checked.heads),
    nights: recordOf(people.list, checked.nights),
    term: checked.term,
    unplaced: unplaced || undefined,
  };
  const given = Object.entries(household).filter(([, entry]) => entry !== undefined);
  return Object.fromEntries(given) as unknown as Household;
}

/** The values for these first rooms. Short lists stay short. */
function plainValues(
  { people, values }: CheckedHousehold,
  rooms: string[],
): Pick<Household, "values" | "missing"> {
  if (!values.some((row) => row instanceof SparseRow)) {
    const written = (value: Amount) => value === NEVER ? "never" : value;
    return { values: values.map((row) => rooms.map((_, room) => written(valueIn(row, room)))) };
  }
  const byRoom = (row: ValueRow) => {
    const entries = entriesIn(row).filter(([room]) => room < rooms.length);
    return Object.fromEntries(entries.map(([room, value]) => [rooms[room], value]));
  };
  return { values: recordOf(people.list, values.map(byRoom))!, missing: "never" };
}

/** It gives nothing if there is no item. */
export function recordOf<Item>(
  names: readonly string[],
  items: (Item | undefined)[],
): Record<string, Item> | undefined {
  const entries = items.flatMap((item, at) => item === undefined ? [] : [[names[at], item]]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
