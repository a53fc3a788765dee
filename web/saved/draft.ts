/** A draft in links and in the browser's storage. docs/formats.md specifies each format. */
import { MAX_MAGNITUDE } from "../../core/mod.ts";
import { readNumber } from "../../formats/read/amounts/number.ts";
import { kindOf } from "../kinds/kinds.ts";
import { wayOutFor } from "../kinds/way_out.ts";
import { cellText, withAmounts } from "../model/cells.ts";
import {
  type Draft,
  type Line,
  type Locale,
  MAX_PAGE_SIZE,
  plainName,
  type Said,
  textIn,
} from "../model/draft.ts";
import {
  entriesOf,
  type Field,
  fieldsOf,
  LINE_FIELDS,
  type List,
  TERMS,
  valuesFor,
  type ValuesOf,
} from "../model/fields.ts";

export const FORMAT = 5;
/** A reply is laid out as it has been since this format. */
export const REPLY_FORMAT = 4;

/** Throws unless the condition holds. Whoever reads a link or the storage says what is damaged. */
export function demand(condition: unknown): asserts condition {
  if (!condition) throw new TypeError("The saved data is incomplete");
}

export function isIndex(index: unknown, list: unknown[]): index is number {
  return Number.isInteger(index) && list[index as number] !== undefined;
}

export function areTexts(list: unknown, length: number): list is string[] {
  return Array.isArray(list) && list.length === length &&
    list.every((cell) => typeof cell === "string");
}

export function fitsThePage(list: unknown): list is unknown[] {
  return Array.isArray(list) && list.length >= 1 && list.length <= MAX_PAGE_SIZE;
}

/** Before format 3, a person's or a room's id was its place in the list. */
export function unpackIds(ids: unknown, list: unknown[], format: number): number[] {
  if (format < 3) return [...list.keys()];
  demand(Array.isArray(ids) && ids.length === list.length && new Set(ids).size === ids.length);
  demand(ids.every((id) => Number.isInteger(id) && id >= 0 && id < 2 ** 32));
  return ids;
}

/** A field that is newer than the format has its initial value. */
function unpackFields<Fields extends Record<string, Field<unknown>>>(
  fields: Fields,
  format: number,
  valueOf: (storedName: string) => unknown,
): ValuesOf<Fields> {
  return valuesFor(fields, (field, storedName) => {
    if (field.since > format) return field.initial;
    const value = valueOf(storedName);
    demand(field.isSound(value));
    return value;
  });
}

export function unpackLocale(packed: Locale): Locale {
  const { mark, currency, decimals } = TERMS;
  return unpackFields({ mark, currency, decimals }, FORMAT, (name) => packed[name as keyof Locale]);
}

/** The terms stand beside these, under their stored names. */
interface Packed extends Record<string, unknown> {
  agent: number;
  people: string[][];
  rooms: string[][];
  personIds: number[];
  roomIds: number[];
  /** By person. */
  said: (Said | null)[];
  formerNames: (string | null)[];
}

/** Lists in place of objects keep a link short. */
export function packDraft(draft: Draft): Packed {
  const { people, rooms, agent } = draft;
  const terms = entriesOf(TERMS).map(([name, { storedAs = name }]) => [storedAs, draft[name]]);
  const rowOf = (list: List, line: Line) => fieldsOf(list).map(([name]) => textIn(line, name));
  return {
    ...Object.fromEntries(terms),
    agent,
    people: people.map((person) => [...rowOf("people", person), ...person.values]),
    rooms: rooms.map((room) => rowOf("rooms", room)),
    personIds: people.map(({ id }) => id),
    roomIds: rooms.map(({ id }) => id),
    said: people.map(({ said }) => said ?? null),
    formerNames: people.map(({ formerName }) => formerName ?? null),
  };
}

/** Throws unless every part is there and has its type. */
export function unpackDraft(given: unknown, format: number): Draft {
  const packed = given as Packed;
  const { people, rooms, agent } = packed;
  demand(fitsThePage(rooms) && fitsThePage(people) && isIndex(agent, people));
  const personIds = unpackIds(packed.personIds, people, format);
  const roomIds = unpackIds(packed.roomIds, rooms, format);
  const draft = {
    ...unpackFields(TERMS, format, (name) => packed[name]),
    agent,
    people: people.map((row, at) => {
      const { fields, rest } = unpackRow(LINE_FIELDS.people, row, format);
      demand(areTexts(rest, rooms.length));
      const personal = format >= 3 && unpackPersonal(packed, at);
      return { ...fields, id: personIds[at], values: rest, ...personal };
    }),
    rooms: rooms.map((row, at) => {
      const { fields, rest } = unpackRow(LINE_FIELDS.rooms, row, format);
      demand(rest.length === 0);
      return { ...fields, id: roomIds[at] };
    }),
  };
  if (format >= 5) return draft;
  return fromFormat4(format === 1 ? withOneMark(draft) : draft, packed.keepsLimits === true);
}

function unpackRow<Fields extends typeof LINE_FIELDS[List]>(
  declared: Fields,
  row: string[],
  format: number,
): { fields: ValuesOf<Fields>; rest: string[] } {
  demand(Array.isArray(row));
  const rest = [...row];
  const fields = unpackFields(declared, format, () => rest.shift());
  return { fields: { ...fields, name: plainName(row[0]) }, rest };
}

function unpackPersonal(packed: Packed, at: number): { said?: Said; formerName?: string } {
  const said = packed.said[at];
  const formerName = packed.formerNames[at];
  demand(formerName === null || typeof formerName === "string");
  const personal = formerName === null ? {} : { formerName: plainName(formerName) };
  if (said === null) return personal;
  const { favourite, discounts } = said;
  demand(favourite === undefined || isIndex(favourite, packed.rooms));
  demand(discounts.length === packed.rooms.length && discounts.every(isDiscount));
  return { ...personal, said: { favourite, discounts } };
}

export function isDiscount(discount: unknown): boolean {
  if (discount === "never" || discount === null) return true;
  return typeof discount === "number" && Math.abs(discount) <= MAX_MAGNITUDE;
}

/** Format 1 let a cell have the other decimal mark. */
function withOneMark(draft: Draft): Draft {
  return withAmounts(draft, (text) => {
    const readings = readNumber(text);
    if (!readings || readings.isPercent || readings[draft.mark]) return text;
    return cellText(readings.point ?? readings.comma!, draft.mark);
  });
}

/** Before format 5, a weight also stood for heads and for a share, and only the way out within the limits was stored. */
function fromFormat4(old: Draft, keepsLimits: boolean): Draft {
  const people = old.people.map((person) => (
    { ...person, weight: "", [kindOf(old).fieldOfWeight(person.weight)]: person.weight }
  ));
  const draft = { ...old, people };
  return keepsLimits ? { ...draft, wayOut: wayOutFor(draft, "withinLimits") } : draft;
}
