/** A draft in links and in the browser's storage. docs/page.md specifies each format. */
import { RULE_NAMES } from "../../core/mod.ts";
import { MARKS } from "../../formats/read/amounts/convention.ts";
import { readNumber } from "../../formats/read/amounts/number.ts";
import { SCALES } from "../../household/input/scales.ts";
import { cellText, rewriteAmounts } from "../model/cells.ts";
import { DECIMALS, type Draft, type Locale, MAX_PAGE_SIZE } from "../model/draft.ts";

export const FORMAT = 2;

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

export function unpackLocale({ mark, currency, decimals }: Locale): Locale {
  demand(
    DECIMALS.includes(decimals) && MARKS.includes(mark) && typeof currency === "string" &&
      /^(?:[A-Z]{3})?$/.test(currency),
  );
  return { mark, currency, decimals };
}

/** Lists in place of objects keep a link short. */
export function packDraft({ people, rooms, ...settings }: Draft): unknown {
  return {
    ...settings,
    people: people.map(({ name, budget, weight, values }) => [name, budget, weight, ...values]),
    rooms: rooms.map(({ name, beds, minRent, maxRent }) => [name, beds, minRent, maxRent]),
  };
}

type Packed = Omit<Draft, "people" | "rooms"> & { people: string[][]; rooms: string[][] };

/** Throws unless every part is there and has its type. */
export function unpackDraft(packed: unknown, format: number = FORMAT): Draft {
  if (format === 1) return fromFormat1(packed as Packed);
  const { rent, common, people, rooms, rule, agent, scale } = packed as Packed;
  demand(fitsThePage(rooms) && rooms.every((row) => areTexts(row, 4)));
  demand(fitsThePage(people) && people.every((row) => areTexts(row, 3 + rooms.length)));
  demand(
    areTexts([rent, common], 2) && RULE_NAMES.includes(rule) && isIndex(agent, people) &&
      SCALES.includes(scale),
  );
  return {
    rent,
    common,
    people: people.map(([name, budget, weight, ...values]) => ({ name, values, budget, weight })),
    rooms: rooms.map(([name, beds, minRent, maxRent]) => ({ name, beds, minRent, maxRent })),
    rule,
    agent,
    scale,
    ...unpackLocale(packed as Packed),
  };
}

function fromFormat1(packed: Packed): Draft {
  const people = packed.people.map((row) => row.toSpliced(2, 0, ""));
  const draft = unpackDraft({ ...packed, people, common: "", currency: "", scale: "money" });
  // Format 1 let a cell have the other decimal mark.
  rewriteAmounts(draft, (text) => {
    const readings = readNumber(text);
    return !readings || readings.isPercent || readings[draft.mark]
      ? text
      : cellText(readings.point ?? readings.comma!, draft.mark);
  });
  return draft;
}
