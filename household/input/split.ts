/** A split that came from elsewhere, matched to a household. */
import { type Amount, placesOf } from "../../core/mod.ts";
import { printable } from "../../text/quote.ts";
import { mendedBy } from "../../text/remedy.ts";
import { counted, listNames } from "../../text/words.ts";
import type { CheckedHousehold } from "./household.ts";

/** One line of a split. */
export interface Tenancy {
  person: string;
  room: string;
  pays: Amount;
}

/** Returns a tenancy for each person, in their order and with the household's own spellings. */
export function matchSplit(household: CheckedHousehold, entries: Tenancy[]): Tenancy[] {
  const { people, rooms, beds } = household;
  const tenancies = new Map<number, Tenancy>();
  for (const { person, room, pays } of entries) {
    const index = people.find(person, "in the split");
    if (tenancies.has(index)) {
      throw new RangeError(`The split lists ${printable(person)} twice: keep one of the rows`);
    }
    tenancies.set(index, {
      person: people.list[index],
      room: rooms.list[rooms.find(room, "in the split")],
      pays,
    });
  }
  const absent = people.list.filter((_, index) => !tenancies.has(index));
  if (absent.length > 0) {
    throw new RangeError(`The split leaves out ${listNames(absent)}: add a row for each person`);
  }
  const split = people.list.map((_, index) => tenancies.get(index)!);
  const taken = placesOf(split.map(({ room }) => rooms.indexOf(room)), beds);
  const full = taken.rooms.find((room, node) => taken.sizes[node] > beds[room]);
  if (full === undefined) return split;
  const tenants = people.list.filter((_, index) => taken.roomOf[index] === full);
  throw mendedBy(
    "beds",
    new RangeError(
      `The split puts ${listNames(tenants)} in ${printable(rooms.list[full])}, which has ` +
        `${counted(beds[full], "place")}: move somebody, or give it more beds`,
    ),
  );
}
