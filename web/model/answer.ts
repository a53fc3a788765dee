/** One person's answer to the guided questions, and the values that it stands for. */
import { difference, NEVER, toFloat } from "../../core/mod.ts";
import { valuesFromAnswer } from "../../household/answer.ts";
import { saysNever } from "../../household/input/amounts.ts";
import { cellText, isNoLimit, numberIn, readCell } from "./cells.ts";
import { bedsOf, type Draft, type Person, personWith, type Said } from "./draft.ts";
import { moneyText } from "./money.ts";

/** An answer while it is being given. */
export interface Answer {
  /** Their id. */
  person: number;
  favourite?: number;
  /** By room, as typed, or "never". One with a minus is for a room that is better still. */
  discounts: string[];
  budget: string;
  /** There if an earlier budget is kept off the screen: whether it is to stay. */
  keepsBudget?: boolean;
}

/** A budget under this part of an equal share is more likely a slip. */
const LOW_BUDGET = 1 / 4;
const MAX_UNITS = 1e13;

/** What everybody would pay for their place at equal rents, without shared space. */
export function equalShare(draft: Draft): number {
  return (numberIn(draft.total, draft) - numberIn(draft.common, draft)) / draft.people.length;
}

/** What the person pays for shared space, whichever room they take. */
export function commonPart(draft: Draft, id: number): number {
  const weightOf = ({ weight }: Person) => numberIn(weight, draft, 1);
  const all = draft.people.reduce((sum, person) => sum + weightOf(person), 0);
  return all > 0 ? numberIn(draft.common, draft) * weightOf(personWith(draft, id)!) / all : 0;
}

/** By room: the rents that are all equally good. There is none for a room that was not asked about. */
export function levelled(
  discounts: Said["discounts"],
  beds: number[],
  share: number,
): (number | undefined)[] {
  if (!discounts.some((discount) => typeof discount === "number")) {
    return discounts.map(() => undefined);
  }
  const rooms = beds.map((_, room) => `${room}`);
  const home = { rent: share, people: 1, rooms, beds: Object.fromEntries(beds.entries()) };
  const values = valuesFromAnswer(home, {
    discounts: discounts.map((discount) => discount ?? "never"),
  });
  return values.map((value, room) => {
    if (discounts[room] === null) return undefined;
    return value === "never" ? NEVER : value;
  });
}

export function valuesOf(draft: Draft, { discounts }: Said): (number | undefined)[] {
  if (draft.kind === "estate") {
    return discounts.map((bid) => typeof bid === "number" ? bid : undefined);
  }
  return levelled(discounts, bedsOf(draft), equalShare(draft));
}

/** All are rounded up alike, which keeps their differences, and leaves enough to pay the rent. */
export function roundedValuesOf(draft: Draft, said: Said): (number | undefined)[] {
  const unit = 10 ** draft.decimals;
  return valuesOf(draft, said).map((value) => value && Math.ceil(value * unit - 1e-6) / unit + 0);
}

/** The person's row of the table. */
export function cellsOf(draft: Draft, { said, values }: Person): string[] {
  if (!said) return values;
  return roundedValuesOf(draft, said).map((value) =>
    value === undefined ? "" : cellText(value, draft.mark)
  );
}

/** The answer that these values stand for. A value that is not known is undefined. */
export function saidFrom(values: (number | undefined)[]): Said | undefined {
  const top = Math.max(...values.map((value) => value ?? NEVER));
  if (top === NEVER) return undefined;
  const discounts = values.map((value) => {
    if (value === undefined) return null;
    return value === NEVER ? "never" : difference(top, value);
  });
  return { favourite: values.indexOf(top), discounts };
}

export function typedValues(draft: Draft, { values }: Person): (number | undefined)[] {
  return values.map((text) => {
    if (saysNever(text)) return NEVER;
    const { amount } = readCell(text, draft, 0);
    return amount === undefined ? undefined : toFloat(amount);
  });
}

export function blankAnswer({ rooms, kind }: Draft, person: number): Answer {
  return { person, discounts: rooms.map(() => kind === "estate" ? "" : "0"), budget: "" };
}

/** Starts from what the person said before, or from their row of the table. */
export function reopened(draft: Draft, person: Person): Answer {
  if (draft.kind === "estate") {
    return { person: person.id, discounts: cellsOf(draft, person), budget: "" };
  }
  const earlier = person.said ?? saidFrom(typedValues(draft, person));
  const said = earlier?.favourite === undefined
    ? saidFrom(negated(earlier?.discounts ?? []))
    : earlier;
  const { id, budget } = person;
  if (!said) return { ...blankAnswer(draft, id), budget };
  const discounts = said.discounts.map((discount) =>
    typeof discount === "number" ? cellText(discount, draft.mark) : discount ?? ""
  );
  return { person: id, favourite: said.favourite, discounts, budget };
}

export function negated(discounts: Said["discounts"]): (number | undefined)[] {
  return discounts.map((discount) => {
    if (discount === null) return undefined;
    return discount === "never" ? NEVER : -discount;
  });
}

/** The other rooms keep their distance to the new favourite, or else draw level with it. */
export function withFavourite(draft: Draft, answer: Answer, favourite: number): Answer {
  const base = numberIn(answer.discounts[favourite], draft);
  const discounts = answer.discounts.map((text, room) => {
    if (room === favourite) return "0";
    if (text === "never" || text === "") return text;
    return cellText(Math.max(0, difference(numberIn(text, draft), base)), draft.mark);
  });
  return { ...answer, favourite, discounts };
}

/** What an answer comes to, as far as it can be read. */
export interface Review {
  said: Said;
  budget: number | undefined;
  /** By the id of the field. */
  faults: Map<string, string>;
  warnings: string[];
}

function reviewBids(draft: Draft, answer: Answer): Review {
  const faults = new Map<string, string>();
  const bids = answer.discounts.map((text, item) => {
    const { amount = 0, fault } = readCell(text, draft);
    const bid = Number(toFloat(amount).toFixed(draft.decimals));
    const id = `discount-${item}`;
    if (fault) faults.set(id, "Write what it is worth to you, or 0");
    if (fault && /\d/.test(text)) faults.set(id, fault);
    if (Math.abs(bid) * 10 ** draft.decimals > MAX_UNITS) {
      faults.set(id, "This number is out of range");
    }
    return bid;
  });
  return { said: { discounts: bids }, budget: undefined, faults, warnings: [] };
}

export function review(draft: Draft, answer: Answer): Review {
  if (draft.kind === "estate") return reviewBids(draft, answer);
  const { favourite = 0 } = answer;
  const unit = 10 ** draft.decimals;
  const faults = new Map<string, string>();
  const read = (text: string, id: string) => {
    const { amount, fault } = readCell(text, draft, equalShare(draft));
    const units = Math.round(toFloat(amount ?? 0) * unit);
    if (fault) faults.set(id, fault);
    else if (Math.abs(units) > MAX_UNITS) faults.set(id, "This number is out of range");
    return faults.has(id) ? undefined : units / unit;
  };
  const discounts = answer.discounts.map((text, room) => {
    const id = `discount-${room}`;
    if (room === favourite) return 0;
    if (text === "never") return text;
    const discount = read(text, id) ?? 0;
    if (/^[\s-]*$/.test(text)) faults.set(id, "Say how much cheaper, or write 0");
    return discount;
  });
  const hasBudget = !answer.keepsBudget && !isNoLimit(answer.budget);
  const budget = hasBudget ? read(answer.budget, "budget") : undefined;
  const isOutdone = discounts.some((discount) => discount !== "never" && discount < 0);
  const said = isOutdone
    ? saidFrom(negated(discounts))!
    : { favourite, discounts: discounts.map(withoutSign) };
  return { said, budget, faults, warnings: likelySlips(draft, answer.person, said, budget) };
}

function withoutSign(discount: number | "never"): number | "never" {
  return discount === 0 ? 0 : discount;
}

function likelySlips(draft: Draft, person: number, { discounts }: Said, budget?: number): string[] {
  const share = equalShare(draft);
  if (share <= 0) return [];
  const money = moneyText(draft, true);
  const slips = discounts.flatMap((discount, room) =>
    typeof discount === "number" && discount > share
      ? `${money(discount)} off for ${draft.rooms[room].name} is more than a whole share of the ` +
        "rent. Is that a slip? If you cannot take the room, tick that instead."
      : []
  );
  const bill = share + commonPart(draft, person);
  const isOdd = budget !== undefined &&
    (budget < LOW_BUDGET * bill || budget > numberIn(draft.total, draft));
  if (isOdd) {
    slips.push(
      `A budget of ${money(budget)} is far from an equal share, ${money(bill)}. Is that a slip?`,
    );
  }
  return slips;
}
