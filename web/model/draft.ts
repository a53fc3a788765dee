/** A household as it stands in the form: every amount is still the text that was typed. */
import type { Rule } from "../../core/mod.ts";
import type { DecimalMark } from "../../formats/read/options.ts";
import { nameKey } from "../../household/input/names.ts";
import type { Scale } from "../../household/input/scales.ts";

/** With more people or rooms, the result could not follow the typing. */
export const MAX_PAGE_SIZE = 300;
/** Beyond this a table of inputs is too slow to draw, and too large to use. */
export const MAX_EDITED_SIZE = 50;
export const DECIMALS = [0, 2, 3];

export interface Person {
  name: string;
  /** By room. */
  values: string[];
  budget: string;
  /** How many people the row stands for. */
  weight: string;
}

export interface Room {
  name: string;
  beds: string;
  minRent: string;
  maxRent: string;
}

export interface Draft {
  rent: string;
  common: string;
  people: Person[];
  rooms: Room[];
  rule: Rule;
  /** The index of the person whom the rule "linked" favours. */
  agent: number;
  decimals: number;
  /** It is kept with the amounts, so that they read the same in every country. */
  mark: DecimalMark;
  /** An ISO 4217 code, or nothing. */
  currency: string;
  scale: Scale;
}

export type Locale = Pick<Draft, "mark" | "currency" | "decimals">;

export function emptyDraft({ mark, currency, decimals }: Locale): Draft {
  const rooms = ["", "", ""].map(newRoom);
  const people = rooms.map(() => newPerson("", rooms));
  return {
    rent: "",
    common: "",
    people,
    rooms,
    rule: "gains",
    agent: 0,
    decimals,
    mark,
    currency,
    scale: "money",
  };
}

export function exampleDraft(locale: Locale): Draft {
  const rows = { Ana: [1400, 1000, 600], Ben: [1200, 1150, 650], Cy: [1150, 950, 900] };
  return {
    ...emptyDraft(locale),
    rent: "3000",
    people: Object.entries(rows).map(([name, row]) => ({
      ...newPerson(name, []),
      values: row.map(String),
    })),
    rooms: ["Attic", "Garden", "Box"].map(newRoom),
  };
}

export function isBlank({ rent, people, rooms }: Draft): boolean {
  return !rent && !people.some(({ name, values }) => name || values.some(Boolean)) &&
    !rooms.some(({ name }) => name);
}

function newPerson(name: string, rooms: unknown[]): Person {
  return { name, values: rooms.map(() => ""), budget: "", weight: "" };
}

function newRoom(name: string): Room {
  return { name, beds: "1", minRent: "", maxRent: "" };
}

export function hasAnswered({ values }: Person): boolean {
  return values.every((text) => text.trim() !== "");
}

export function bedsOf({ rooms }: Draft): number[] {
  return rooms.map(({ beds }) => Number(beds) || 1);
}

export function hasSpareBeds(draft: Draft): boolean {
  return bedsOf(draft).reduce((all, count) => all + count) > draft.people.length;
}

/** Drops the lines that were left unused. Where none was filled in, they are numbered. */
export function tidy(draft: Draft): void {
  const { people, rooms } = draft;
  const isNamed = ({ name }: { name: string }) => name.trim() !== "";
  for (let i = people.length - 1; i >= 0 && people.some(isNamed); i--) {
    if (!Object.values(people[i]).flat().some(Boolean)) removePerson(draft, i);
  }
  for (let j = rooms.length - 1; j >= 0 && hasSpareBeds(draft); j--) {
    const { beds, ...rest } = rooms[j];
    const texts = [...Object.values(rest), ...people.map(({ values }) => values[j])];
    if (beds === "1" && !texts.some(Boolean)) removeRoom(draft, j);
  }
  people.forEach((person, i) =>
    isNamed(person) || (person.name = freeName("Person", people, i + 1))
  );
  rooms.forEach((room, j) => isNamed(room) || (room.name = freeName("Room", rooms, j + 1)));
}

function freeName(label: string, taken: { name: string }[], number = taken.length + 1): string {
  const keys = new Set(taken.map(({ name }) => nameKey(name)));
  while (keys.has(nameKey(`${label} ${number}`))) number++;
  return `${label} ${number}`;
}

export function addPerson(
  { people, rooms }: Draft,
  name: string = freeName("Person", people),
): void {
  people.push(newPerson(name, rooms));
}

export function addRoom({ people, rooms }: Draft, name: string = freeName("Room", rooms)): void {
  rooms.push(newRoom(name));
  for (const { values } of people) values.push("");
}

export function removePerson(draft: Draft, index: number): void {
  draft.people.splice(index, 1);
  draft.agent = draft.agent === index ? 0 : draft.agent - +(draft.agent > index);
}

export function removeRoom({ people, rooms }: Draft, index: number): void {
  rooms.splice(index, 1);
  for (const { values } of people) values.splice(index, 1);
}

export function eraseValues({ people }: Draft): void {
  for (const person of people) {
    person.values.fill("");
    person.budget = "";
  }
}

/** People become rooms, and rooms people. Their limits and beds would mean nothing afterwards. */
export function transpose(draft: Draft): void {
  const { people, rooms } = draft;
  draft.people = rooms.map(({ name }, j) => ({
    ...newPerson(name, []),
    values: people.map(({ values }) => values[j]),
  }));
  draft.rooms = people.map(({ name }) => newRoom(name));
  draft.agent = 0;
}

export function sizeOf({ people, rooms }: Draft): number {
  return Math.max(people.length, rooms.length);
}

export function checkPageSize(size: number): void {
  if (size <= MAX_PAGE_SIZE) return;
  throw new RangeError(
    `This page takes at most ${MAX_PAGE_SIZE} people and rooms: for ${size}, use the command line`,
  );
}
