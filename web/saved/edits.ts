/** One edit of a household. An action says what it does, and each method names the facts for that. */
import { cellsOf } from "../kinds/kinds.ts";
import { isNoLimit, numberIn } from "../model/cells.ts";
import { type Draft, personWith, plainName, type Said, textIn } from "../model/draft.ts";
import {
  entriesOf,
  type Field,
  fieldOf,
  fieldsOf,
  type LineField,
  type List,
  LISTS,
  TERMS,
  type Terms,
} from "../model/fields.ts";
import { areAlike, type Changes, newId, under } from "./facts.ts";
import {
  type BudgetFact,
  budgetOf,
  type Contents,
  type Home,
  placesIn,
  prefixOf,
  sameMoneyKey,
} from "./home.ts";
import { type AnswerRecord, type Entry, HERE, idOfRecord, type Verdict } from "./records.ts";

export class Edit {
  /** What Undo can take back. */
  readonly changes: Changes = new Map();
  /** The records of answers that it adds. Undo marks them as withdrawn, and never erases them. */
  readonly records: Changes = new Map();
  /** The lines that had never been there before. */
  readonly added: [List, number][] = [];
  readonly #lastPlaces: Record<List, number>;
  /** By person: the record that counts once this edit is made, where that is another or none. */
  readonly #counting = new Map<number, Entry | undefined>();

  constructor(readonly home: Home) {
    const lastPlace = (list: List) => Math.max(-1, ...placesIn(home.facts, list).values());
    this.#lastPlaces = { people: lastPlace("people"), rooms: lastPlace("rooms") };
  }

  #set(key: string, value: unknown): void {
    const fullKey = prefixOf(this.home.id) + key;
    if (areAlike(this.home.facts.get(key), value)) this.changes.delete(fullKey);
    else this.changes.set(fullKey, value);
  }

  #get(key: string): unknown {
    const fullKey = prefixOf(this.home.id) + key;
    return this.changes.has(fullKey) ? this.changes.get(fullKey) : this.home.facts.get(key);
  }

  #countingRecord(person: number): Entry | undefined {
    if (this.#counting.has(person)) return this.#counting.get(person);
    return this.home.standings.get(person)?.live[0];
  }

  /** Whether the person has an answer that this edit has left alone so far. */
  #hasStandingAnswer(person: number): boolean {
    return !this.#counting.has(person) && this.#countingRecord(person) !== undefined;
  }

  setTerm<Name extends keyof Terms>(name: Name, value: Terms[Name]): void {
    const { storedAs = name }: Field<unknown> = TERMS[name];
    this.#set(storedAs, value);
  }

  /** Whom the rule "linked" favours. */
  setAgent(person: number): void {
    this.#set("agent", person);
  }

  setHost(person: number | undefined): void {
    this.#set("host", person);
  }

  setPrivate(isPrivate: boolean): void {
    this.#set("isPrivate", isPrivate);
  }

  /** A new line, at the end or in the place of another. Returns its id. */
  add(list: List, name: string, insteadOf?: number): number {
    const id = newId();
    this.added.push([list, id]);
    if (insteadOf === undefined) {
      this.append(list, id);
    } else {
      this.#set(`${list}/${id}/place`, this.#get(`${list}/${insteadOf}/place`));
      this.remove(list, insteadOf);
    }
    this.setField(list, id, "name", name);
    return id;
  }

  /** A line that has been there before still has its fields. */
  append(list: List, id: number): void {
    this.#set(`${list}/${id}/place`, ++this.#lastPlaces[list]);
  }

  /** Only its position in the list is erased. Its fields stay, so that Undo brings all of it back. */
  remove(list: List, id: number): void {
    this.#set(`${list}/${id}/place`, undefined);
  }

  setField(list: List, id: number, field: LineField, typed: string): void {
    const text = plainName(typed);
    if (field === "budget") return this.#setBudget(id, text);
    const isInitial = text === fieldOf(list, field).initial;
    this.#set(`${list}/${id}/${field}`, isInitial ? undefined : text);
  }

  setFormerName(list: List, id: number, name: string | undefined): void {
    this.#set(`${list}/${id}/formerName`, name);
  }

  #setBudget(person: number, text: string): void {
    const record = this.#countingRecord(person);
    let fact: BudgetFact | undefined = text === "" ? undefined : { text };
    if (record?.budget !== undefined) fact = { text, over: record.id };
    this.#set(`people/${person}/budget`, fact);
  }

  /** `cells` are by room's id. Those of rooms that have been removed stay, for when they come back. */
  typeCells(person: number, cells: Iterable<[room: number, text: string]>): void {
    this.keepAsTyped(person);
    const key = `people/${person}/values`;
    const typed = { ...this.#get(key) as Record<number, string> };
    for (const [room, text] of cells) {
      if (text === "") delete typed[room];
      else typed[room] = text;
    }
    this.#set(key, Object.keys(typed).length > 0 ? typed : undefined);
  }

  /** An answer becomes the row of the table that it stood for, and no longer follows the total. */
  keepAsTyped(id: number): void {
    if (!this.#hasStandingAnswer(id)) return;
    const { draft } = this.home;
    const cells = cellsOf(draft, personWith(draft, id)!);
    this.clearAnswer(id);
    this.typeCells(id, draft.rooms.map((room, at) => [room.id, cells[at]]));
  }

  /** Their budget stays. */
  clearAnswer(person: number): void {
    this.#set(`people/${person}/values`, undefined);
    if (!this.#hasStandingAnswer(person)) return;
    for (const { id } of this.home.standings.get(person)!.live) this.setVerdict(id, "cleared");
    this.#counting.set(person, undefined);
    this.#setBudget(person, personWith(this.home.draft, person)!.budget);
  }

  /** `said` is in the order of the rooms of `asked`. Their earlier answer stays beneath, for Undo. */
  answer(person: number, said: Said, budget: string, asked: Draft = this.home.draft): void {
    for (const { id, sender } of this.home.standings.get(person)?.live ?? []) {
      if (sender !== HERE) this.setVerdict(id, "cleared");
    }
    const earlier = [...under<AnswerRecord>(this.home.facts, `answers/${person}.`).values()];
    const record: AnswerRecord = {
      ...askedIn(asked),
      person,
      sender: HERE,
      sequence: 1 + Math.max(0, ...earlier.map(({ sequence }) => sequence)),
      at: Date.now(),
      said,
      budget: isNoLimit(budget) ? null : numberIn(budget, asked),
    };
    const id = idOfRecord(record);
    const prefix = prefixOf(this.home.id);
    this.records.set(`${prefix}answers/${id}`, record);
    this.records.set(`${prefix}verdicts/${id}`, "withdrawn");
    this.changes.set(`${prefix}verdicts/${id}`, undefined);
    this.#counting.set(person, { ...record, id });
    // A budget keeps the form in which it was typed.
    if (budget !== budgetOf(undefined, { ...record, id }, asked)) this.#setBudget(person, budget);
  }

  setVerdict(record: string, verdict: Verdict | undefined): void {
    this.#set(`verdicts/${record}`, verdict);
  }

  /** Amounts that were given in this currency are meant as they stand in the present one. */
  takeAsSameMoney(currency: string): void {
    this.#set(sameMoneyKey(currency, this.home.draft.currency), true);
  }

  /** Writes every fact: for a household that is new, or one whose every amount is written anew. */
  restate({ draft, isPrivate, host }: Contents): void {
    for (const [name] of entriesOf(TERMS)) this.setTerm(name, draft[name]);
    this.setAgent(draft.people[draft.agent].id);
    this.setPrivate(isPrivate);
    this.setHost(host?.person);
    for (const list of LISTS) this.#restateLines(list, draft);
    for (const { id, said, values, budget } of draft.people) {
      if (!said) {
        this.clearAnswer(id);
        this.typeCells(id, draft.rooms.map((room, at) => [room.id, values[at]]));
      } else if (!areAlike(said, personWith(this.home.draft, id)?.said)) {
        this.answer(id, said, budget, draft);
      }
      if (budget !== personWith(this.home.draft, id)?.budget) this.#setBudget(id, budget);
    }
  }

  #restateLines(list: List, draft: Draft): void {
    const stored = [...placesIn(this.home.facts, list).keys()];
    const ids = draft[list].map(({ id }) => id);
    if (!areAlike(stored, ids)) {
      for (const id of stored) this.remove(list, id);
      for (const id of ids) this.append(list, id);
    }
    const fields = fieldsOf(list).filter(([name]) => name !== "budget");
    for (const line of draft[list]) {
      for (const [name] of fields) this.setField(list, line.id, name, textIn(line, name));
      this.setFormerName(list, line.id, line.formerName);
    }
  }
}

/** What a record keeps of the questions. */
export function askedIn(draft: Draft): Pick<AnswerRecord, "rent" | "currency" | "roomIds"> {
  const { total, currency, rooms } = draft;
  return { rent: numberIn(total, draft), currency, roomIds: rooms.map(({ id }) => id) };
}
