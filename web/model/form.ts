/** Reads a draft cell by cell, so that each fault can stand beside its cell. */
import { type Amount, NEVER, toFloat } from "../../core/mod.ts";
import { nameKey } from "../../household/input/names.ts";
import { inUnits } from "../../household/input/units.ts";
import { countIn, isNoLimit, readCell } from "./cells.ts";
import { type Draft, textIn } from "./draft.ts";
import type { LineField, List } from "./fields.ts";
import type { Questions } from "./kind.ts";

/** The ids of the form's cells. */
export const cellId = {
  line: (list: List, at: number, field: LineField): string =>
    `${list === "people" ? "person" : "room"}-${at}-${field}`,
  value: (person: number, room: number): string => `value-${person}-${room}`,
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

export interface Assessment<Input = unknown> {
  /** By cell id. */
  faults: Map<string, CellFault>;
  /** Of each person's values over all the beds, where all of them are numbers. */
  sums: (number | undefined)[];
  /** What the library is given. It is there when every cell can be read. */
  input?: Input;
}

/** The first fault in the rent, the rooms or the names: in anything but the values. */
export function faultInTerms({ faults }: Assessment): [id: string, fault: CellFault] | undefined {
  return [...faults].find(([id]) => !id.startsWith("value-"));
}

/** Reads cells, and keeps the fault of each. */
export class Form {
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

  names(list: List): string[] {
    const taken = new Set<string>();
    return this.draft[list].map(({ name, formerName }, at) => {
      const key = nameKey(name);
      const id = cellId.line(list, at, "name");
      if (key === "") this.faults.set(id, EMPTY);
      else if (taken.has(key)) this.faults.set(id, wrong("This name is taken"));
      else if (formerName !== undefined) this.faults.set(id, RENAMED);
      taken.add(key);
      return name.trim();
    });
  }

  /** By line: what `read` makes of this field. */
  column<Value>(list: List, field: LineField, read: (text: string, id: string) => Value): Value[] {
    return this.draft[list].map((line, at) =>
      read(textIn(line, field), cellId.line(list, at, field))
    );
  }

  /** By person and room: from their answer if they gave one, and else as `read` reads each cell. */
  values(
    { valuesOf }: Questions,
    read: (text: string, id: string) => Amount | undefined,
  ): (Amount | undefined)[][] {
    return this.draft.people.map(({ said, values, doubt }, at) => {
      if (!said) return values.map((text, room) => read(text, cellId.value(at, room)));
      return valuesOf(this.draft, said).map((value, room) => {
        if (value === undefined || doubt) this.faults.set(cellId.value(at, room), EMPTY);
        return value === NEVER ? "never" : value;
      });
    });
  }

  /** A whole number, 1 or more. It gives nothing for an empty cell. */
  count(text: string, id: string): number | undefined {
    const count = countIn(text);
    if (!count && text.trim() !== "") this.faults.set(id, wrong("Write a whole number, 1 or more"));
    return count;
  }

  notNegative(amount: Amount | undefined, id: string): Amount | undefined {
    if (amount !== undefined && toFloat(amount) < 0) this.faults.set(id, wrong("Write 0 or more"));
    return amount;
  }
}

export function sumOverBeds(values: (Amount | undefined)[], beds: number[]): number | undefined {
  if (values.includes(undefined) || values.includes("never")) return undefined;
  return values.reduce((all: number, value, room) => all + beds[room] * toFloat(value!), 0);
}
