/** A housemate names a favourite, and says how much cheaper each other room must be. */

import { NEVER, toFloat } from "../../../core/mod.ts";
import { valuesFromAnswer } from "../../../household/answer.ts";
import { saysNever } from "../../../household/input/amounts.ts";
import {
  type Answer,
  hasNewBudget,
  MAX_UNITS,
  negated,
  type Review,
  saidFrom,
  typedValues,
} from "../../model/answer.ts";
import { cellText, numberIn, readCell } from "../../model/cells.ts";
import { bedsOf, type Draft, type Person, type Said } from "../../model/draft.ts";
import type { Questions } from "../../model/kind.ts";
import { moneyText } from "../../model/money.ts";
import { equalShare, stayOf } from "./stays.ts";

/** A budget under this part of an equal share is more likely a slip. */
const LOW_BUDGET = 1 / 4;

export const QUESTIONS: Questions = { asksFavourite: true, blank, reopened, review, valuesOf };

/** By room: the rents that are all equally good. There is none for a room that was not asked about. */
function levelled(
  discounts: Said["discounts"],
  beds: number[],
  share: number,
): (number | undefined)[] {
  if (!discounts.some((discount) => typeof discount === "number")) {
    return discounts.map((discount) => discount === "never" ? NEVER : undefined);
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

function valuesOf(draft: Draft, { discounts }: Said): (number | undefined)[] {
  return levelled(discounts, bedsOf(draft), equalShare(draft));
}

function blank({ rooms }: Draft, person: number): Answer {
  return { person, discounts: rooms.map(() => "0"), budget: "" };
}

function reopened(draft: Draft, person: Person): Answer {
  const { id, budget } = person;
  const values = person.said ? negated(person.said.discounts) : typedValues(draft, person);
  const said = person.said?.favourite === undefined ? saidFrom(values) : person.said;
  if (!said) {
    // No room that they could take is left, or they have not begun.
    return {
      person: id,
      discounts: values.map((value) => value === NEVER ? "never" : "0"),
      budget,
    };
  }
  const discounts = said.discounts.map((discount) =>
    typeof discount === "number" ? cellText(discount, draft.mark) : discount ?? ""
  );
  return { person: id, favourite: said.favourite, discounts, budget };
}

function review(draft: Draft, answer: Answer): Review {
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
    if (saysNever(text)) return "never";
    const discount = read(text, id) ?? 0;
    if (/^[\s-]*$/.test(text)) faults.set(id, "Say how much cheaper, or write 0");
    return discount;
  });
  const budget = hasNewBudget(answer) ? read(answer.budget, "budget") : undefined;
  if ((budget ?? 0) < 0 && equalShare(draft) >= 0) faults.set("budget", "Write 0 or more");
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
  const bill = stayOf(draft, person).billAt(share);
  const isOdd = budget !== undefined &&
    (budget < LOW_BUDGET * bill || budget > numberIn(draft.total, draft));
  if (isOdd) {
    slips.push(
      `A budget of ${money(budget)} is far from an equal share, ${money(bill)}. Is that a slip?`,
    );
  }
  return slips;
}
