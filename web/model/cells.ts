/** Amounts as the page reads and writes them, under the one decimal mark of a household. */
import { type Amount, NEVER, toFloat } from "../../core/mod.ts";
import { PLAUSIBLE, toAmount } from "../../formats/read/amounts/convention.ts";
import { isAmbiguous, readNumber } from "../../formats/read/amounts/number.ts";
import type { DecimalMark } from "../../formats/read/options.ts";
import { NO_LIMIT, says } from "../../formats/read/table/headings.ts";
import { checkAmount } from "../../household/input/amounts.ts";
import { placeAt } from "../../text/fault.ts";
import type { Draft, Locale } from "./draft.ts";
import { entriesOf, type Field, fieldsOf, holdsAmount, TERMS } from "./fields.ts";

/** `isForeign` is there if it was written with the other decimal mark, as a phone may force. */
export type CellReading =
  | { amount: Amount; isForeign?: boolean; fault?: never }
  | { amount?: never; isForeign?: never; fault: string };

export const EXAMPLES: Record<DecimalMark, string> = { point: "1,200.50", comma: "1.200,50" };

/** `usual` is about how large such an amount is, if that is known. */
export function readCell(text: string, { mark, decimals }: Locale, usual = Infinity): CellReading {
  const readings = readNumber(text);
  if (!readings || readings.isPercent) return { fault: "Write a number" };
  const plain = readings[mark] ?? readings.point ?? readings.comma!;
  const hasThreeDecimals = isAmbiguous(readings) && plain.includes(".") && decimals < 3;
  if (hasThreeDecimals && PLAUSIBLE * Math.abs(Number(plain)) < Math.abs(usual)) {
    const asThousands = Number(plain.replace(".", ""));
    return { fault: `Is that ${cellText(Number(plain), mark)} or ${asThousands}? Write which` };
  }
  try {
    return { amount: checkAmount(toAmount(plain), placeAt("a cell")), isForeign: !readings[mark] };
  } catch {
    return { fault: "This number is out of range" };
  }
}

/** A phone's number pad may have no minus sign. */
export function withOtherSign(text: string): string {
  return /^\s*[-−]/.test(text) ? text.replace(/^\s*[-−]\s*/, "") : `-${text.trim()}`;
}

/** For a cell whose fault, if it has one, is reported elsewhere. */
export function numberIn(text: string, locale: Locale, otherwise = 0): number {
  return toFloat(readCell(text, locale, 0).amount ?? otherwise);
}

export function cellText(amount: Amount, mark: DecimalMark): string {
  if (amount === NEVER) return "never";
  const text = mark === "comma" ? `${amount}`.replace(".", ",") : `${amount}`;
  // A fourth decimal shows that the mark is no thousands mark.
  return isAmbiguous(readNumber(text) ?? {}) ? `${text}0` : text;
}

/** The draft with every typed amount rewritten. */
export function withAmounts(draft: Draft, rewrite: (text: string) => string): Draft {
  const rewritten = <Item extends object>(item: Item, fields: [string, Field<unknown>][]): Item => {
    const amounts = fields.filter(([, field]) => holdsAmount(field));
    const texts = amounts.map(([name]) => [name, rewrite(item[name as keyof Item] as string)]);
    return { ...item, ...Object.fromEntries(texts) };
  };
  return {
    ...rewritten(draft, entriesOf(TERMS)),
    rooms: draft.rooms.map((room) => rewritten(room, fieldsOf("rooms"))),
    people: draft.people.map((person) => ({
      ...rewritten(person, fieldsOf("people")),
      values: person.values.map(rewrite),
    })),
  };
}

/** What was read keeps its meaning. What was faulty stays as typed, and may now be right. */
export function withMark(draft: Draft, mark: DecimalMark): Draft {
  const rewritten = withAmounts(draft, (text) => {
    const { amount } = readCell(text, draft);
    const readsAlike = amount === readCell(text, { ...draft, mark }).amount;
    return amount === undefined || readsAlike ? text : cellText(amount, mark);
  });
  return { ...rewritten, mark };
}

/** An empty cell, or a word such as "none". */
export function isNoLimit(text: string): boolean {
  return text.trim() === "" || says(NO_LIMIT, text.trim());
}

/** A whole number, 1 or more. */
export function countIn(text: string): number | undefined {
  return /^\s*0*[1-9]\d{0,8}\s*$/.test(text) ? Number(text) : undefined;
}
