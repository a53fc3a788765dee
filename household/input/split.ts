/** A split that came from elsewhere, matched to a household. */
import { type Amount, placesOf, wrongType } from "../../core/mod.ts";
import { placeAt } from "../../text/fault.ts";
import * as faults from "./faults.ts";
import type { CheckedHousehold } from "./household.ts";
import { isRecord } from "./records.ts";

/** One line of a split. */
export interface Tenancy {
  /** The person's name. */
  person: string;
  /** The room that they take. */
  room: string;
  /** Their whole bill. */
  pays: Amount;
}

/** Returns a tenancy for each person, in their order and with the household's own spellings. */
export function matchSplit(household: CheckedHousehold, entries: readonly Tenancy[]): Tenancy[] {
  const areLines: boolean = Array.isArray(entries) && entries.every(isRecord);
  if (!areLines) {
    throw wrongType(entries, placeAt("a split"), "list { person, room, pays } for each person");
  }
  const { people, rooms, beds } = household;
  const tenancies = new Map<number, Tenancy>();
  for (const [at, { person, room, pays }] of entries.entries()) {
    const index = people.find(person, placeAt("in the split", at, "person"));
    if (tenancies.has(index)) {
      throw faults.listedTwice(person, at);
    }
    tenancies.set(index, {
      person: people.list[index],
      room: rooms.list[rooms.find(room, placeAt("in the split", at, "room"))],
      pays,
    });
  }
  const absent = people.list.filter((_, index) => !tenancies.has(index));
  if (absent.length > 0) {
    throw faults.leftOut(absent);
  }
  const split = people.list.map((_, index) => tenancies.get(index)!);
  const taken = placesOf(split.map(({ room }) => rooms.indexOf(room)), beds);
  const full = taken.rooms.find((room, node) => taken.sizes[node] > beds[room]);
  if (full === undefined) return split;
  const tenants = people.list.filter((_, index) => taken.roomOf[index] === full);
  throw faults.overfullRoom(tenants, rooms.list[full], beds[full]);
}
