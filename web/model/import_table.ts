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
  const loaded = await readHouseholdFile(source, { ...options, hasBeds: true }), { home } = loaded;
  checkPageSize(Math.max(home.people.list.length, home.rooms.list.length));
  const text = (amount?: Amount) => amount === undefined ? "" : cellText(amount, current.mark);
  return {
    ...current,
    agent: 0,
    common: text(home.common),
    scale: loaded.scale ?? "money",
    rent: text(findRent(loaded, options)) || current.rent,
    people: home.people.list.map((name, i) => ({
      name,
      values: Array.from(home.values[i], text),
      budget: text(home.budgets[i]),
      weight: text(home.weights[i]),
    })),
    rooms: home.rooms.list.map((name, j) => ({
      name,
      beds: `${home.beds[j]}`,
      minRent: text(home.minRent[j]),
      maxRent: text(home.maxRent[j]),
    })),
  };
}

function findRent({ home, rent, scale }: Loaded, options: ReadOptions): Amount | undefined {
  try {
    if (rent !== undefined || !scale) return rent ?? inferRent(home, options);
  } catch {
    // The rent that is on the page stays.
  }
  options.note("The table gives no rent: check the total rent.");
  return undefined;
}
