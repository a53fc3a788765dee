/** Flags that add to a file's household, or overrule it. */
import { readTypedAmount } from "../formats/read/amounts/convention.ts";
import { complete, type Loaded } from "../formats/read/complete.ts";
import { median } from "../formats/read/median.ts";
import { givenTwice, type OnNote } from "../formats/read/notes.ts";
import type { ReadOptions } from "../formats/read/options.ts";
import { checkAmount } from "../household/input/amounts.ts";
import {
  checkCount,
  type CheckedHousehold,
  checkNights,
  checkPlaces,
  checkStays,
  checkWeight,
  entryPlace,
  type ListKey,
  TERM,
} from "../household/input/household.ts";
import type { Names } from "../household/input/names.ts";
import { withBedsForSingles } from "../household/input/parties/heads.ts";
import { sumOf } from "../household/input/sums.ts";
import { type Place, placeAt } from "../text/fault.ts";
import type { Arguments } from "./arguments.ts";
import * as faults from "./faults.ts";

interface Flag {
  name: string;
  /** How an entry is written. */
  form: string;
  /** What two entries are. */
  plural: string;
  /** Whether an amount without a name holds for every room. */
  mayBeForAll?: true;
  /** An error then names the entry, which says more than the flag would. */
  isCount?: true;
}

const FLAGS: Record<ListKey, Flag> = {
  beds: { name: "--beds", form: "ROOM=N", plural: "numbers of beds", isCount: true },
  weights: { name: "--weight", form: "NAME=N", plural: "weights", isCount: true },
  heads: { name: "--heads", form: "NAME=N", plural: "numbers of heads", isCount: true },
  nights: { name: "--nights", form: "NAME=N", plural: "numbers of nights", isCount: true },
  budgets: { name: "--budget", form: "NAME=AMOUNT", plural: "budgets" },
  market: { name: "--market", form: "THING=AMOUNT", plural: "market values" },
  minRent: { name: "--min-rent", form: "ROOM=AMOUNT", plural: "minimum rents", mayBeForAll: true },
  maxRent: { name: "--max-rent", form: "ROOM=AMOUNT", plural: "maximum rents", mayBeForAll: true },
};

const RENT_FLAG: Place = { name: "--rent", path: ["rent"] };

/** The household that the file and the flags make together. */
export function withFlags(loaded: Loaded, args: Arguments, options: ReadOptions): CheckedHousehold {
  const changed = withOverrides(loaded, args, options.note);
  checkPlaces(changed.household);
  checkStays(changed.household);
  const whole = complete(changed, { ...options, rent: args.rent, rentPlace: RENT_FLAG });
  return withBedsForSingles(whole);
}

function withOverrides(loaded: Loaded, args: Arguments, note: OnNote): Loaded {
  const { household, convention } = loaded;
  const { people, rooms, values } = household;
  // Sums tell 1.200 from 1,200. The values are added up only if such an amount is typed.
  const typicalValue = () => median(values.map(sumOf))! / rooms.list.length;
  const amount = (text: string, place: Place) =>
    checkAmount(readTypedAmount(text, place, convention, typicalValue), place);
  const weight = (text: string, place: Place) =>
    checkWeight(readTypedAmount(text, place, convention, () => 1), place);

  const override = <Key extends ListKey & keyof CheckedHousehold>(
    key: Key,
    names: Names,
    entries: string[] | undefined,
    read: (text: string, place: Place) => typeof household[Key][number],
  ) => overridden(household[key], { key, names, entries, read, note }) as typeof household[Key];

  return {
    ...loaded,
    household: {
      ...household,
      common: args.common === undefined
        ? household.common
        : amount(args.common, placeAt("--common", "common")),
      beds: override("beds", rooms, args.beds, checkCount),
      weights: override("weights", people, args.weight, weight),
      heads: override("heads", people, args.heads, checkCount),
      nights: override("nights", people, args.nights, checkNights),
      term: args.term === undefined ? household.term : checkNights(args.term, TERM),
      budgets: override("budgets", people, args.budget, amount),
      minRent: override("minRent", rooms, args.minRent, amount),
      maxRent: override("maxRent", rooms, args.maxRent, amount),
    },
  };
}

interface Override<Item> {
  key: ListKey;
  names: Names;
  /** Each is `NAME=AMOUNT`, or for a bound on every room just `AMOUNT`. */
  entries: string[] | undefined;
  read(text: string, place: Place): Item;
  note: OnNote;
}

export function overridden<Item>(
  list: Item[],
  { key, names, entries, read, note }: Override<Item>,
): Item[] {
  if (!entries) return list;
  const flag = FLAGS[key];
  const result = [...list];
  // An amount for all comes first, so that one for a named room wins wherever it stands.
  for (const entry of entries.filter((entry) => !entry.includes("="))) {
    if (!flag.mayBeForAll) throw faults.badEntry(entry, flag.name, flag.form);
    result.fill(read(entry, placeAt(flag.name, key)));
  }
  const named = new Set<number>();
  for (const entry of entries.filter((entry) => entry.includes("="))) {
    const equals = entry.lastIndexOf("=");
    const typedName = entry.slice(0, equals);
    const index = names.find(typedName, placeAt(`in ${flag.name}`, key, typedName));
    const name = names.list[index];
    const place = flag.isCount ? entryPlace(key, name) : placeAt(flag.name, key, name);
    const earlier = result[index];
    result[index] = read(entry.slice(equals + 1), place);
    if (named.has(index) && earlier !== result[index]) {
      note(givenTwice(name, flag.plural, earlier, result[index]));
    }
    named.add(index);
  }
  return result;
}

/** The row of the person whom `--explain-for` names. It gives nothing without that flag. */
export function rowToExplain({ explainFor }: Arguments, people: Names): number | undefined {
  if (explainFor === undefined) return undefined;
  return people.find(explainFor, placeAt("after --explain-for", "explainFor"));
}
