/** Objects whose keys are the names of people or rooms. */
import { wrongType } from "../../core/mod.ts";
import type { Place } from "../../text/fault.ts";
import { show } from "../../text/quote.ts";
import * as faults from "./faults.ts";
import type { Names } from "./names.ts";
import type { OnFault } from "./report.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isByName(list: unknown): list is Record<string, unknown> {
  return !Array.isArray(list) && isRecord(list);
}

export function entriesAt(record: object, keys: (string | undefined)[]): unknown[] {
  return keys.map((key) => key === undefined ? undefined : record[key as keyof object]);
}

/** The keys under which a record has its entries, each with the place of its person or room. */
export interface PresentKeys {
  keys: string[];
  places: number[];
}

export function keysPresent(
  record: unknown,
  names: Names,
  place: Place,
  report: OnFault,
): PresentKeys {
  if (!isRecord(record)) throw wrongType(record, place, `write { ${show(names.list[0])}: …, … }`);
  const { list } = names;
  const keys = Object.keys(record);
  const places = keys.map((key, at) => list[at] === key ? at : names.indexOf(key));
  // Keys that are spelt as in the list are all known, and no two of them mean the same.
  const areSpeltAsListed = keys.every((key, at) => list[places[at]] === key);
  if (areSpeltAsListed) return { keys, places };

  const keyOf = new Map<number, string>();
  keys.forEach((key, at) => {
    const earlier = keyOf.get(places[at]);
    if (places[at] < 0) {
      const where = { ...place, name: `in ${place.name}`, path: [...place.path, key] };
      report(faults.unknownName(key, names.kind, where, list));
    } else if (earlier !== undefined && record[earlier] !== undefined) {
      report(faults.namedTwice(list[places[at]], names.kind, place, key));
    } else {
      keyOf.set(places[at], key);
    }
  });
  return { keys: [...keyOf.values()], places: [...keyOf.keys()] };
}

/** The same, by person or room. */
export function keysByName(
  record: unknown,
  names: Names,
  place: Place,
  report: OnFault,
): (string | undefined)[] {
  const { keys, places } = keysPresent(record, names, place, report);
  const byName: (string | undefined)[] = [...names.blanks];
  keys.forEach((key, at) => byName[places[at]] = key);
  return byName;
}

/** For a list by person or room, in which what is not given is left undefined. */
export function areAnyGiven(list: readonly unknown[]): boolean {
  for (let at = 0; at < list.length; at++) {
    if (list[at] !== undefined) return true;
  }
  return false;
}
