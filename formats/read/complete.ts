/** What a file holds, and how it becomes a household with a rent and values in money. */
import { type Amount, valueIn } from "../../core/mod.ts";
import { checkAllButRent, type CheckedHousehold } from "../../household/input/household.ts";
import { inMoney, type Scale } from "../../household/input/scales.ts";
import type { Household } from "../../household/types.ts";
import type { Convention } from "./amounts/convention.ts";
import * as faults from "./faults.ts";
import { householdInJson } from "./json/shapes.ts";
import * as notes from "./notes.ts";
import type { ReadOptions } from "./options.ts";
import { decideRent } from "./rent.ts";
import type { Guessed } from "./table/guess/mod.ts";

export interface Loaded {
  household: Omit<CheckedHousehold, "rent">;
  /** As JSON gives it. */
  rent?: Amount;
  /** As a sheet states it. */
  statedRent?: string;
  convention: Convention;
  /** There if the cells themselves say what they are. */
  scale?: Scale;
  /** There for a sheet: how it was read. */
  guessed?: Guessed;
}

export function loadJson(json: unknown, options: ReadOptions): Loaded {
  if (options.transpose && !Array.isArray(json)) {
    throw faults.transposedJson();
  }
  if (options.roles?.length) {
    throw faults.rolesInJson();
  }
  const draft = householdInJson(json, options.missing);
  const isEstate = draft.rent === undefined &&
    ["items", "cash", "market"].some((key) => key in draft);
  if (isEstate) throw faults.isAnEstate();
  const given = options.transpose ? transposed(draft) : draft;
  return {
    household: checkAllButRent(options.unplaced ? { ...given, unplaced: true } : given),
    rent: draft.rent,
    convention: { named: options.decimalMark, found: "point" },
  };
}

function transposed(draft: Omit<Household, "rent">): Omit<Household, "rent"> {
  const { rooms, values } = checkAllButRent(draft);
  return { values: rooms.list.map((_, room) => values.map((row) => valueIn(row, room))) };
}

export function complete(loaded: Loaded, options: ReadOptions): CheckedHousehold {
  const scale = options.scale ?? loaded.scale ?? "money";
  const rent = decideRent(loaded, scale, options);
  if (scale === "points" && !options.scale) options.note(notes.percentages());
  return inMoney({ ...loaded.household, rent }, scale, options.exact ?? false);
}
