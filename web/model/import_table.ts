/** Brings a file or a pasted table into a draft. */
import type { Amount } from "../../core/mod.ts";
import { inferRent, type Loaded } from "../../formats/read/complete.ts";
import { readHouseholdFile } from "../../formats/read/household_file.ts";
import type { ReadOptions } from "../../formats/read/options.ts";
import { cellText } from "./cells.ts";
import { checkPageSize, type Draft } from "./draft.ts";

/** The settings of `current` carry over, and so does its rent if the table has none. */
export async function importTable(
  source: Uint8Array | string,
  current: Draft,
  options: ReadOptions,
): Promise<Draft> {
  // Beds can be added in the form afterwards.
  const loaded = await readHouseholdFile(source, { ...options, hasBeds: "perhaps" });
  const { household } = loaded;
  checkPageSize(Math.max(household.people.list.length, household.rooms.list.length));
  const text = (amount?: Amount) => amount === undefined ? "" : cellText(amount, current.mark);
  return {
    ...current,
    agent: 0,
    common: text(household.common),
    scale: loaded.scale ?? "money",
    rent: text(findRent(loaded, options)) || current.rent,
    people: household.people.list.map((name, i) => ({
      name,
      values: Array.from(household.values[i], text),
      budget: text(household.budgets[i]),
      weight: text(household.weights[i]),
    })),
    rooms: household.rooms.list.map((name, j) => ({
      name,
      beds: `${household.beds[j]}`,
      minRent: text(household.minRent[j]),
      maxRent: text(household.maxRent[j]),
    })),
  };
}

function findRent({ household, rent, scale }: Loaded, options: ReadOptions): Amount | undefined {
  try {
    if (rent !== undefined || !scale) return rent ?? inferRent(household, options);
  } catch {
    // The rent that is on the page stays.
  }
  options.note("The table gives no rent: check the total rent.");
  return undefined;
}
