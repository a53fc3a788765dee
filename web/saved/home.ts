/** A household, put together from its stored facts. A browser may hold several. */
import { cellText } from "../model/cells.ts";
import {
  type Draft,
  emptyDraft,
  type Locale,
  newPerson,
  newRoom,
  type Person,
} from "../model/draft.ts";
import { LINE_FIELDS, type List, TERMS, valuesFor } from "../model/fields.ts";
import { type Facts, under } from "./facts.ts";
import type { Keys } from "./links/sealed.ts";
import {
  type AnswerRecord,
  type Entry,
  HERE,
  saidOf,
  type Standing,
  standingOf,
  type Verdict,
} from "./records.ts";

export interface Host extends Keys {
  /** The host's id. */
  person: number;
}

/** All that a household is begun with. */
export interface Contents {
  draft: Draft;
  /** Whether the answers are kept off the screen. It is so whenever there is a host. */
  isPrivate: boolean;
  /** There while the others answer from their own phones. */
  host?: Host;
}

export interface Home extends Contents {
  id: string;
  /** When it last changed. An invitation bears this time, so that an older one can be told. */
  changed: number;
  /** Its own, by their keys after its prefix. */
  facts: Facts;
  /** By person's id. */
  standings: Map<number, Standing>;
}

/** A budget typed in this browser replaces that of the reply named by `over`. A later reply replaces it. */
export interface BudgetFact {
  text: string;
  over?: string;
}

export function prefixOf(id: string): string {
  return `home/${id}/`;
}

/** The one that was shown last comes first. */
export function homeIds(facts: Facts): string[] {
  const begun = [...under(facts, "home/").keys()].filter((key) => key.endsWith("/begun"));
  const ids = begun.map((key) => key.split("/")[0]);
  return ids.sort((a, b) => lastShown(facts, b) - lastShown(facts, a) || (a < b ? -1 : 1));
}

export function lastShown(facts: Facts, id: string): number {
  return (facts.get(`${prefixOf(id)}shown`) ?? facts.get(`${prefixOf(id)}begun`)) as number;
}

/** Somebody or something is in the household while it has a place, which also gives the order. */
export function placesIn(own: Facts, list: List): Map<number, number> {
  const places = [...under<number>(own, `${list}/`)]
    .filter(([key]) => key.endsWith("/place"))
    .map(([key, place]): [number, number] => [parseInt(key), place]);
  return new Map(places.sort(([a, here], [b, there]) => here - there || a - b));
}

/** Whatever facts are missing, it gives a whole draft. */
export function readHome(facts: Facts, id: string, locale: Locale): Home {
  const own = under<unknown>(facts, prefixOf(id));
  const blank = emptyDraft(locale);
  const terms = valuesFor(TERMS, (_, name) => own.get(name));
  const draft = { ...blank, ...withoutUnset(terms) };
  const idsIn = (list: List) => {
    const ids = [...placesIn(own, list).keys()];
    return ids.length > 0 ? ids : blank[list].map((line) => line.id);
  };
  draft.rooms = idsIn("rooms").map((room) => ({
    ...newRoom(room, ""),
    ...fieldsOfLine(own, "rooms", room),
  }));

  const people = idsIn("people");
  const standings = standingsIn(own, people, draft.rooms.map((room) => room.id));
  draft.people = people.map((person) => readPerson(own, person, draft, standings.get(person)!));
  draft.agent = Math.max(0, people.indexOf(own.get("agent") as number));

  const keys = own.get("keys") as Keys | undefined;
  const person = own.get("host") as number;
  const host = keys && { ...keys, person: people.includes(person) ? person : people[0] };
  const isPrivate = host !== undefined || own.get("isPrivate") === true;
  const changed = own.get("changed") as number ?? 0;
  return { id, draft, isPrivate, host, changed, facts: own, standings };
}

/** By person's id. */
function standingsIn(own: Facts, people: number[], rooms: number[]): Map<number, Standing> {
  const entries = [...under<AnswerRecord>(own, "answers/")].map(([id, record]) => ({
    ...record,
    id,
  }));
  const verdicts = under<Verdict>(own, "verdicts/");
  return new Map(people.map((person) => {
    const theirs = entries.filter((entry) => entry.person === person);
    return [person, standingOf(theirs, verdicts, rooms)];
  }));
}

function fieldsOfLine(own: Facts, list: List, id: number): object {
  const factOf = (name: string) => own.get(`${list}/${id}/${name}`);
  const fields = valuesFor(LINE_FIELDS[list], (_, name) => factOf(name));
  return withoutUnset({ ...fields, formerName: factOf("formerName") });
}

function withoutUnset(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function readPerson(
  own: Map<string, unknown>,
  id: number,
  draft: Draft,
  standing: Standing,
): Person {
  const prefix = `people/${id}/`;
  const person: Person = {
    ...newPerson(id, "", draft.rooms),
    ...fieldsOfLine(own, "people", id),
  };
  const [record] = standing.live;
  person.budget = budgetOf(own.get(`${prefix}budget`) as BudgetFact, record, draft);
  if (!record) {
    const typed = own.get(`${prefix}values`) as Record<number, string> | undefined;
    return { ...person, values: draft.rooms.map((room) => typed?.[room.id] ?? "") };
  }
  person.said = saidOf(record, draft.rooms.map((room) => room.id));
  if (standing.rivals.length > 0) person.doubt = "rivals";
  else if (isInOtherMoney(own, record, draft.currency)) person.doubt = "currency";
  return person;
}

export function budgetOf(
  fact: BudgetFact | undefined,
  record: Entry | undefined,
  { mark }: Locale,
): string {
  if (record?.budget === undefined || fact?.over === record.id) return fact?.text ?? "";
  return record.budget === null ? "" : cellText(record.budget, mark);
}

/** The key of the fact that amounts in one currency are meant as they stand in another. */
export function sameMoneyKey(from: string, to: string): string {
  return `sameMoney/${from}.${to}`;
}

/** An answer that was given in this browser needs no warning: its owner sees the new currency. */
function isInOtherMoney(own: Map<string, unknown>, record: Entry, currency: string): boolean {
  if (record.sender === HERE || !record.currency || !currency) return false;
  return record.currency !== currency && !own.has(sameMoneyKey(record.currency, currency));
}
