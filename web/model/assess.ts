/** Reads a draft cell by cell, so that each fault can stand beside its cell. */
import { type Amount, RULES, toFloat } from "../../core/mod.ts";
import { NO_LIMIT, says } from "../../formats/read/table/headings.ts";
import { nameKey } from "../../household/input/names.ts";
import { inUnits } from "../../household/input/units.ts";
import type { Household } from "../../household/types.ts";
import { saysNever } from "../../household/input/values.ts";
import { counted } from "../../text/words.ts";
import { readCell } from "./cells.ts";
import type { Draft, Person, Room } from "./draft.ts";

/** The ids of the form's cells. */
export const cellId = {
  person: (i: number, field: Exclude<keyof Person, "values">): string => `person-${i}-${field}`,
  value: (i: number, j: number): string => `value-${i}-${j}`,
  room: (j: number, field: keyof Room): string => `room-${j}-${field}`,
};

export const NEEDED = "Needed";

export interface Assessment {
  /** By cell id. */
  faults: Map<string, string>;
  /** Of each person's values over all the beds, where all of them are numbers. */
  sums: (number | undefined)[];
  /** There when every cell can be read. */
  household?: Household;
}

/** Whether the cell must be right before anybody can be asked. */
export function isSetting(id: string): boolean {
  return !id.startsWith("value-");
}

export function assess(draft: Draft): Assessment {
  const faults = new Map<string, string>();
  const optional = (text: string, id: string, usual?: number) => {
    if (text.trim() === "") return undefined;
    const { amount, fault } = readCell(text, draft, usual);
    if (fault) faults.set(id, fault);
    return amount;
  };
  const required = (text: string, id: string, usual?: number) => {
    if (text.trim() === "") faults.set(id, NEEDED);
    return optional(text, id, usual);
  };
  const names = (named: { name: string }[], idOf: (index: number) => string) => {
    const taken = new Set<string>();
    return named.map(({ name }, index) => {
      if (nameKey(name) === "") faults.set(idOf(index), NEEDED);
      else if (taken.has(nameKey(name))) faults.set(idOf(index), "This name is taken");
      taken.add(nameKey(name));
      return name.trim();
    });
  };
  const billable = (amount: Amount | undefined, id: string) => {
    try {
      if (amount !== undefined) inUnits(amount, draft.decimals);
    } catch {
      faults.set(id, "Bills cannot add up to this: round it, or round the bills less");
    }
    return amount;
  };

  const rent = billable(required(draft.rent, "rent"), "rent");
  const share = toFloat(rent || Infinity) / draft.people.length;
  const common = billable(optional(draft.common, "common", share), "common");
  if (common && rent !== undefined && (toFloat(common) < 0 || toFloat(common) > toFloat(rent))) {
    faults.set("common", "This is a part of the rent: write from 0 up to the rent");
  }
  const people = names(draft.people, (i) => cellId.person(i, "name"));
  const rooms = names(draft.rooms, (j) => cellId.room(j, "name"));
  const values = draft.people.map(({ values }, i) =>
    values.map((text, j) =>
      saysNever(text) ? "never" : required(
        draft.scale === "points" ? text.replace(/ ?%$/, "") : text,
        cellId.value(i, j),
        draft.scale === "money" ? share : 0,
      )
    )
  );
  const bounds = (field: "minRent" | "maxRent") =>
    byName(
      rooms,
      draft.rooms.map((room, j) => optional(room[field], cellId.room(j, field), share)),
    );
  const beds = draft.rooms.map(({ beds }, j) => {
    if (/^\s*0*[1-9]\d{0,8}\s*$/.test(beds)) return Number(beds);
    if (beds.trim() !== "") faults.set(cellId.room(j, "beds"), "Write a whole number, 1 or more");
    return 1;
  });
  const weights = draft.people.map(({ weight }, i) => {
    const id = cellId.person(i, "weight");
    const amount = optional(weight, id, 1);
    if (amount !== undefined && toFloat(amount) < 0) faults.set(id, "Write 0 or more");
    return amount;
  });
  if (common && weights.every((weight) => weight === 0)) {
    faults.set("common", "Somebody must have a part of this");
  }
  const budgets = draft.people.map(({ budget }, i) =>
    says(NO_LIMIT, budget.trim()) ? undefined : optional(budget, cellId.person(i, "budget"), share)
  );
  const limits = {
    budgets: byName(people, budgets),
    minRent: bounds("minRent"),
    maxRent: bounds("maxRent"),
  };
  const household = faults.size > 0 ? undefined : {
    rent: rent!,
    people,
    rooms,
    values: values as Amount[][],
    ...limits,
    beds: byName(rooms, beds.map((count) => count === 1 ? undefined : count)),
    common,
    weights: byName(people, weights),
  };

  const places = beds.reduce((all, count) => all + count);
  if (places < people.length) {
    faults.set(
      "add-room",
      `There are ${people.length} people and only ${
        counted(places, "bed")
      }: add a room, or share one`,
    );
  }
  if (Object.values(limits).some(Boolean) && !RULES[draft.rule].takesLimits) {
    faults.set("rule", "This rule takes no budgets or bounds on rents: pick one that does");
  }
  const sums = values.map((row) =>
    row.includes(undefined) || row.includes("never")
      ? undefined
      : row.reduce((all: number, v, j) => all + beds[j] * toFloat(v!), 0)
  );
  return { faults, sums, household };
}

function byName<Item>(
  names: string[],
  items: (Item | undefined)[],
): Record<string, Item> | undefined {
  const entries = items.flatMap((item, at) => item === undefined ? [] : [[names[at], item]]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
