/**
 * Every field of a draft is declared here, once. Its type, its check in links and in storage, its
 * place in a link and its input on the screen all follow from that.
 */
import { RULE_NAMES } from "../../core/mod.ts";
import { MARKS } from "../../formats/read/amounts/convention.ts";
import { SCALES } from "../../household/input/scales.ts";

export const KIND_NAMES = ["rent", "estate"] as const;
export const DECIMALS = [0, 2, 3];

export interface Field<Value> {
  /** What it is called on the screen, and in the label of Undo. */
  label: string;
  initial: Value;
  isSound(value: unknown): boolean;
  /** The first format that has it. */
  since: number;
  /** Its name in links and in storage, if that is another. */
  storedAs?: string;
  /** There for a field that is typed. It decides a phone's keyboard. */
  holds?: "name" | "count" | "amount" | "signed amount" | "amount or words";
  /** What it comes to while it is empty. */
  placeholder?: string;
}

type Details = Partial<Field<string>> & Pick<Field<string>, "holds" | "since">;

function typed(label: string, details: Details): Field<string> {
  return { label, initial: "", isSound: (value) => typeof value === "string", ...details };
}

/** The first choice is the initial one. */
function chosen<const Value>(
  label: string,
  since: number,
  choices: readonly Value[],
): Field<Value> {
  const isSound = (value: unknown) => choices.includes(value as Value);
  return { label, initial: choices[0], isSound, since };
}

export const TERMS = {
  kind: chosen("What is divided", 4, KIND_NAMES),
  /** The rent, or an estate's cash. */
  total: typed("Total", { since: 1, holds: "signed amount", storedAs: "rent" }),
  common: typed("Rent for shared space", { since: 2, holds: "amount", placeholder: "0" }),
  rule: { ...chosen("Rule", 1, RULE_NAMES), initial: "gains" as typeof RULE_NAMES[number] },
  decimals: chosen("Rounding", 1, DECIMALS),
  /** It is kept with the amounts, so that they read the same in every country. */
  mark: chosen("Decimal mark", 1, MARKS),
  /** An ISO 4217 code, or nothing. */
  currency: {
    label: "Currency",
    initial: "",
    isSound: (code: unknown) => typeof code === "string" && /^(?:[A-Z]{3})?$/.test(code),
    since: 2,
  },
  scale: chosen("Scale of the values", 2, SCALES),
  /** The nights that the rent and the values are for. */
  term: typed("Nights that the rent is for", { since: 5, holds: "count" }),
  /** Whether some may go without a room. */
  unplaced: chosen("Choice to leave some without a room", 5, [false, true]),
  /** The way out that was chosen, and a checksum of the clash that it was chosen for. */
  wayOut: typed("Way out", { since: 5 }),
};

/** A link has a row for each person and each room, with its fields in this order. */
export const LINE_FIELDS = {
  people: {
    name: typed("Name", { since: 1, holds: "name" }),
    budget: typed("Budget", { since: 1, holds: "amount", placeholder: "none" }),
    weight: typed("Weight", { since: 2, holds: "amount", placeholder: "by heads" }),
    heads: typed("Heads", { since: 5, holds: "count", placeholder: "1" }),
    nights: typed("Nights", { since: 5, holds: "count", placeholder: "all" }),
    share: typed("Share", { since: 5, holds: "amount or words", placeholder: "equal" }),
  },
  rooms: {
    name: typed("Name", { since: 1, holds: "name" }),
    beds: typed("Beds", { since: 1, holds: "count", initial: "1", placeholder: "1" }),
    minRent: typed("Lowest rent", { since: 1, holds: "signed amount", placeholder: "none" }),
    maxRent: typed("Highest rent", { since: 1, holds: "signed amount", placeholder: "none" }),
    market: typed("Market value", { since: 5, holds: "signed amount", placeholder: "none" }),
    /** The beds that the room had when the household said that it is let by the bed. */
    letByTheBed: typed("Letting", { since: 5 }),
  },
};

export type List = keyof typeof LINE_FIELDS;
export const LISTS: List[] = ["people", "rooms"];

export type ValuesOf<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { initial: infer Value } ? Value : never;
};
export type Terms = ValuesOf<typeof TERMS>;
export type PersonField = keyof typeof LINE_FIELDS.people;
export type RoomField = keyof typeof LINE_FIELDS.rooms;
export type LineField = PersonField | RoomField;

export function entriesOf<Fields extends Record<string, Field<unknown>>>(
  fields: Fields,
): [keyof Fields & string, Field<unknown>][] {
  return Object.entries(fields);
}

export function fieldsOf(list: List): [LineField, Field<string>][] {
  return Object.entries(LINE_FIELDS[list]) as [LineField, Field<string>][];
}

export function fieldOf(list: List, name: LineField): Field<string> {
  return (LINE_FIELDS[list] as Record<LineField, Field<string>>)[name];
}

/** Gives each of the fields a value. */
export function valuesFor<Fields extends Record<string, Field<unknown>>>(
  fields: Fields,
  valueOf: (field: Field<unknown>, storedName: string) => unknown = ({ initial }) => initial,
): ValuesOf<Fields> {
  const values = entriesOf(fields).map((
    [name, field],
  ) => [name, valueOf(field, field.storedAs ?? name)]);
  return Object.fromEntries(values);
}

export function holdsAmount({ holds }: Field<unknown>): boolean {
  return holds?.includes("amount") ?? false;
}
