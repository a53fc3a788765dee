/**
 * To the library a row takes one bed, whatever its weight. The page says that a couple is two
 * people, so it keeps them from sharing a room that lacks the beds.
 */
import { NEVER, replacedAt, toFloat, wholeRow } from "../../../core/mod.ts";
import type { CheckedHousehold } from "../../../household/input/household.ts";
import { overfullGroups } from "../../../household/notes/parties.ts";
import type { Division } from "../../../household/types.ts";

export interface Parted {
  household: CheckedHousehold;
  /** The rooms that a couple would otherwise have shared. */
  rooms: string[];
}

/** `divide` gives nothing if there is no split to look at. */
export function withCouplesApart(
  given: CheckedHousehold,
  divide: (household: CheckedHousehold) => Pick<Division, "shares"> | undefined,
): Parted {
  const mayOverfill = given.beds.some((count) => count > 1) &&
    given.weights.some((weight) => toFloat(weight ?? 1) > 1);
  const rooms = new Set<string>();
  let household = given;
  while (mayOverfill) {
    const division = divide(household);
    // Places that were taken away here are still beds.
    const [rows] = division ? overfullGroups(given, division) : [];
    if (!rows) break;
    const { room } = division!.shares[rows[0]];
    rooms.add(room);
    household = lessCrowded(household, rows, household.rooms.indexOf(room));
  }
  return { household, rooms: [...rooms] };
}

/** The room loses a place if one can be spared. If not, its largest row must go elsewhere. */
function lessCrowded(household: CheckedHousehold, rows: number[], room: number): CheckedHousehold {
  const { beds, values, weights } = household;
  const spare = beds.reduce((all, count) => all + count) - values.length;
  if (spare > 0) return { ...household, beds: replacedAt(beds, room, beds[room] - 1) };
  const headsOf = (row: number) => toFloat(weights[row] ?? 1);
  const largest = rows.reduce((a, b) => headsOf(b) > headsOf(a) ? b : a);
  const closed = replacedAt(Array.from(wholeRow(values[largest])), room, NEVER);
  return { ...household, values: replacedAt(values, largest, closed) };
}
