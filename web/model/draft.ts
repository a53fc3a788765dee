/** A household or an estate as it stands in the form: every amount is still the text that was typed. */
import { indices } from "../../core/mod.ts";
import { nameKey } from "../../household/input/names.ts";
import { listNames } from "../../text/words.ts";
import {
  entriesOf,
  fieldsOf,
  LINE_FIELDS,
  type LineField,
  type List,
  LISTS,
  TERMS,
  type Terms,
  valuesFor,
  type ValuesOf,
} from "./fields.ts";

/** With more people or rooms, the result could not follow the typing. */
export const MAX_PAGE_SIZE = 300;
/** Beyond this a table of inputs is too slow to draw, and too large to use. */
export const MAX_EDITED_SIZE = 50;
/** A blank form has so many people and rooms. Their ids count from 0. */
export const FIRST_LINES = 3;

/** What somebody answered. Their values are worked out from it, so it outlasts a change of rent. */
export interface Said {
  /** It is gone if that room has been removed. */
  favourite?: number;
  /** By room: how much cheaper it must be, or in an estate the bid. It is null for a room that was added afterwards. */
  discounts: (number | "never" | null)[];
}

interface Identity {
  /** It stays with the line whatever else changes, and no other ever gets it. */
  id: number;
  /** The name that people answered under or about, while it is open whether the new one is another's. */
  formerName?: string;
}

export interface Person extends Identity, ValuesOf<typeof LINE_FIELDS.people> {
  /** By room, as typed. They are empty while there is `said`. */
  values: string[];
  said?: Said;
  /** There while their answer waits for the host: another browser sent one too, or its currency is gone. */
  doubt?: "rivals" | "currency";
}

/** A room, or in an estate a thing. */
export interface Room extends Identity, ValuesOf<typeof LINE_FIELDS.rooms> {}

export type Line = Person | Room;

export interface Draft extends Terms {
  people: Person[];
  rooms: Room[];
  /** The index of the person whom the rule "linked" favours. */
  agent: number;
}

export type Locale = Pick<Draft, "mark" | "currency" | "decimals">;

export function emptyDraft({ mark, currency, decimals }: Locale): Draft {
  const rooms = indices(FIRST_LINES).map((id) => newRoom(id, ""));
  const people = rooms.map(({ id }) => newPerson(id, "", rooms));
  return { ...valuesFor(TERMS), mark, currency, decimals, people, rooms, agent: 0 };
}

/** Whether nothing at all has been typed. */
export function isBlank(draft: Draft): boolean {
  const hasTerms = entriesOf(TERMS).some(([name, { holds }]) => holds && draft[name] !== "");
  const hasLines = LISTS.some((list) => draft[list].some((line) => !isUntouched(list, line)));
  return !hasTerms && !hasLines && !draft.people.some(hasBegun);
}

/** Whether every field of the line is as it was at the start. */
export function isUntouched(list: List, line: Line): boolean {
  return fieldsOf(list).every(([name, { initial }]) => textIn(line, name).trim() === initial);
}

export function textIn(line: Line, field: LineField): string {
  return (line as Person & Room)[field];
}

export function newPerson(id: number, name: string, rooms: unknown[]): Person {
  return { ...valuesFor(LINE_FIELDS.people), id, name, values: rooms.map(() => "") };
}

export function newRoom(id: number, name: string): Room {
  return { ...valuesFor(LINE_FIELDS.rooms), id, name };
}

/** A name is one line of text. Controls could turn the amounts beside it round, or steer a terminal. */
export function plainName(name: string): string {
  return name
    .replace(/[\t-\r\u0085\u2028\u2029]+/g, " ")
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "");
}

export function personWith({ people }: Draft, id: number | undefined): Person | undefined {
  return people.find((person) => person.id === id);
}

export function hasBegun({ said, values }: Person): boolean {
  return said !== undefined || values.some(Boolean);
}

export function hasAnswered({ said, values, doubt }: Person): boolean {
  if (doubt) return false;
  if (!said) return values.every((text) => text.trim() !== "");
  return !said.discounts.includes(null) && said.discounts.some((discount) => discount !== "never");
}

export function bedsOf({ rooms }: Draft): number[] {
  return rooms.map(({ beds }) => /^\s*\d{1,9}\s*$/.test(beds) && Number(beds) || 1);
}

export function isNamed({ name }: { name: string }): boolean {
  return name.trim() !== "";
}

export function freeName(
  label: string,
  taken: { name: string }[],
  number = taken.length + 1,
): string {
  const keys = new Set(taken.map(({ name }) => nameKey(name)));
  while (keys.has(nameKey(`${label} ${number}`))) number++;
  return `${label} ${number}`;
}

export function isValued({ people }: Draft, room: number): boolean {
  return people.some(({ values }) => values[room]) || isAnsweredAbout({ people }, room);
}

export function isAnsweredAbout({ people }: Pick<Draft, "people">, room: number): boolean {
  return people.some(({ said }) => (said?.discounts[room] ?? null) !== null);
}

export function withoutAnswers(draft: Draft, budgets: "keep" | "drop"): Draft {
  const people = draft.people.map((person) => ({
    ...person,
    values: person.values.map(() => ""),
    budget: budgets === "keep" ? person.budget : "",
    said: undefined,
    doubt: undefined,
    formerName: undefined,
  }));
  return { ...draft, people, wayOut: "" };
}

export function sizeOf({ people, rooms }: Draft): number {
  return Math.max(people.length, rooms.length);
}

export function checkPageSize(size: number): void {
  if (size <= MAX_PAGE_SIZE) return;
  throw new RangeError(
    `This page takes at most ${MAX_PAGE_SIZE} rows and columns: for ${size}, use the command line`,
  );
}

/** What tells one household from another. */
export function namesIn({ people }: Draft): string {
  return listNames(people.filter(isNamed).map(({ name }) => name), "and", 3) || "nobody yet";
}

/** A draft that has been shown is never changed, so what follows from it is worked out once. */
export function onceForEach<Value>(work: (draft: Draft) => Value): (draft: Draft) => Value {
  const known = new WeakMap<Draft, Value>();
  return (draft) => {
    if (!known.has(draft)) known.set(draft, work(draft));
    return known.get(draft)!;
  };
}
