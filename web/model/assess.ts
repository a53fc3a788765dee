/** Reads a draft cell by cell, so that each fault can stand beside its cell. */
import { type Amount, NEVER, RULES, toFloat } from "../../core/mod.ts";
import type { Estate } from "../../estate/types.ts";
import { readShare } from "../../formats/read/estate_file.ts";
import { nameKey } from "../../household/input/names.ts";
import { recordOf } from "../../household/input/plain.ts";
import { reporting } from "../../household/input/report.ts";
import { inUnits } from "../../household/input/units.ts";
import { saysNever } from "../../household/input/amounts.ts";
import type { Household } from "../../household/types.ts";
import { placeAt } from "../../text/fault.ts";
import { counted } from "../../text/words.ts";
import { valuesOf } from "./answer.ts";
import { isNoLimit, readCell } from "./cells.ts";
import type { Draft, Person, Room } from "./draft.ts";
import type { LineField, List, PersonField, RoomField } from "./fields.ts";

/** The ids of the form's cells. */
export const cellId = {
  person: (at: number, field: PersonField): string => `person-${at}-${field}`,
  line: (list: List, at: number, field: LineField): string =>
    `${list === "people" ? "person" : "room"}-${at}-${field}`,
  value: (person: number, room: number): string => `value-${person}-${room}`,
  room: (at: number, field: RoomField): string => `room-${at}-${field}`,
};

/** A cell may be merely `empty` so far, and a `renamed` person has a question of their own. */
export interface CellFault {
  code: "empty" | "renamed" | "wrong" | "general";
  text: string;
}

const EMPTY: CellFault = { code: "empty", text: "Needed" };
const RENAMED: CellFault = {
  code: "renamed",
  text: "Say first whether the name is new, or only corrected",
};

export function wrong(text: string): CellFault {
  return { code: "wrong", text };
}

export interface Assessment {
  /** By cell id. */
  faults: Map<string, CellFault>;
  /** Of each person's values over all the beds, where all of them are numbers. */
  sums: (number | undefined)[];
  /** There when every cell can be read. */
  household?: Household;
  estate?: Estate;
}

/** The first fault in the rent, the rooms or the names: in anything but the values. */
export function faultInTerms({ faults }: Assessment): [id: string, fault: CellFault] | undefined {
  return [...faults].find(([id]) => !id.startsWith("value-"));
}

/** Reads cells, and keeps the fault of each. */
class Form {
  readonly faults: Map<string, CellFault> = new Map();

  constructor(readonly draft: Draft) {}

  optional(text: string, id: string, usual?: number): Amount | undefined {
    if (text.trim() === "") return undefined;
    const { amount, fault } = readCell(text, this.draft, usual);
    if (fault) this.faults.set(id, wrong(fault));
    return amount;
  }

  limit(text: string, id: string, usual: number): Amount | undefined {
    return isNoLimit(text) ? undefined : this.optional(text, id, usual);
  }

  required(text: string, id: string, usual?: number): Amount | undefined {
    if (text.trim() === "") this.faults.set(id, EMPTY);
    return this.optional(text, id, usual);
  }

  billable(amount: Amount | undefined, id: string): Amount | undefined {
    try {
      if (amount !== undefined) inUnits(amount, this.draft.decimals);
    } catch {
      this.faults.set(id, wrong("Bills cannot add up to this: round it, or round the bills less"));
    }
    return amount;
  }

  names(named: (Person | Room)[], idOf: (at: number) => string): string[] {
    const taken = new Set<string>();
    return named.map(({ name, formerName }, at) => {
      const key = nameKey(name);
      if (key === "") this.faults.set(idOf(at), EMPTY);
      else if (taken.has(key)) this.faults.set(idOf(at), wrong("This name is taken"));
      else if (formerName !== undefined) this.faults.set(idOf(at), RENAMED);
      taken.add(key);
      return name.trim();
    });
  }

  values({ said, values, doubt }: Person, at: number, share: number): (Amount | undefined)[] {
    const { scale, kind } = this.draft;
    if (said) {
      return valuesOf(this.draft, said).map((value, room) => {
        if (value === undefined || doubt) this.faults.set(cellId.value(at, room), EMPTY);
        return value === NEVER ? "never" : value;
      });
    }
    return values.map((text, room) => {
      if (kind === "rent" && saysNever(text)) return "never";
      const number = scale === "points" ? text.replace(/ ?%$/, "") : text;
      return this.required(number, cellId.value(at, room), scale === "money" ? share : 0);
    });
  }

  beds(text: string, id: string): number {
    if (/^\s*0*[1-9]\d{0,8}\s*$/.test(text)) return Number(text);
    if (text.trim() !== "") this.faults.set(id, wrong("Write a whole number, 1 or more"));
    return 1;
  }

  /** By heir. Once one has a share, all need one. An unused line has no heir. */
  shares(): (Amount | undefined)[] {
    const { people, mark } = this.draft;
    const isGiven = people.some(({ weight }) => weight.trim() !== "");
    const shares = people.map(({ name, weight }, at) => {
      const id = cellId.person(at, "weight");
      if (!isGiven || (name.trim() === "" && weight === "")) return undefined;
      const refuse = () => this.faults.set(id, wrong("Write a share, such as 1/4, 25% or 1"));
      return reporting(refuse, () => readShare(weight, placeAt("a share"), { named: mark }));
    });
    if (shares.every((share) => share !== undefined && toFloat(share) === 0)) {
      this.faults.set(cellId.person(0, "weight"), wrong("Somebody must have a share"));
    }
    return shares;
  }

  weight(text: string, id: string): Amount | undefined {
    const amount = this.optional(text, id, 1);
    if (amount !== undefined && toFloat(amount) < 0) this.faults.set(id, wrong("Write 0 or more"));
    return amount;
  }
}

export function assess(draft: Draft): Assessment {
  return draft.kind === "estate" ? assessEstate(draft) : assessRent(draft);
}

function assessEstate(draft: Draft): Assessment {
  const form = new Form(draft);
  const { faults } = form;
  const cash = form.billable(form.optional(draft.total, "rent"), "rent");
  const people = form.names(draft.people, (at) => cellId.person(at, "name"));
  const items = form.names(draft.rooms, (at) => cellId.room(at, "name"));
  const values = draft.people.map((person, at) => form.values(person, at, Infinity));
  const weights = form.shares();
  const estate = {
    cash,
    people,
    items,
    values: values as Amount[][],
    weights: recordOf(people, weights),
  };
  const sums = values.map((row) => sumOverBeds(row, items.map(() => 1)));
  return { faults, sums, estate: faults.size > 0 ? undefined : estate };
}

function assessRent(draft: Draft): Assessment {
  const form = new Form(draft);
  const { faults } = form;
  const rent = form.billable(form.required(draft.total, "rent"), "rent");
  const share = toFloat(rent || Infinity) / draft.people.length;
  const common = form.billable(form.optional(draft.common, "common", share), "common");
  if (common && rent !== undefined && (toFloat(common) < 0 || toFloat(common) > toFloat(rent))) {
    faults.set("common", wrong("This is a part of the rent: write from 0 up to the rent"));
  }

  const people = form.names(draft.people, (at) => cellId.person(at, "name"));
  const rooms = form.names(draft.rooms, (at) => cellId.room(at, "name"));
  const values = draft.people.map((person, at) => form.values(person, at, share));
  const beds = draft.rooms.map((room, at) => form.beds(room.beds, cellId.room(at, "beds")));
  const weights = draft.people.map(({ weight }, at) =>
    form.weight(weight, cellId.person(at, "weight"))
  );
  if (common && weights.every((weight) => weight === 0)) {
    faults.set("common", wrong("Somebody must have a part of this"));
  }

  const budgets = draft.people.map(({ budget }, at) =>
    form.limit(budget, cellId.person(at, "budget"), share)
  );
  const bounds = (field: "minRent" | "maxRent") =>
    draft.rooms.map((room, at) => form.limit(room[field], cellId.room(at, field), share));
  const limits = {
    budgets: recordOf(people, budgets),
    minRent: recordOf(rooms, bounds("minRent")),
    maxRent: recordOf(rooms, bounds("maxRent")),
  };
  const household = faults.size > 0 ? undefined : {
    rent: rent!,
    people,
    rooms,
    values: values as Amount[][],
    ...limits,
    beds: recordOf(rooms, beds.map((count) => count === 1 ? undefined : count)),
    common,
    weights: recordOf(people, weights),
  };

  const places = beds.reduce((all, count) => all + count);
  if (places < people.length) {
    const counts = `There are ${people.length} people and only ${counted(places, "bed")}`;
    faults.set("add-room", { code: "general", text: `${counts}: add a room, or share one` });
  }
  if (Object.values(limits).some(Boolean) && !RULES[draft.rule].takesLimits) {
    faults.set("rule", {
      code: "general",
      text: "This rule takes no budgets or bounds on rents: pick one that does",
    });
  }
  return { faults, sums: values.map((row) => sumOverBeds(row, beds)), household };
}

function sumOverBeds(values: (Amount | undefined)[], beds: number[]): number | undefined {
  if (values.includes(undefined) || values.includes("never")) return undefined;
  return values.reduce((all: number, value, room) => all + beds[room] * toFloat(value!), 0);
}
