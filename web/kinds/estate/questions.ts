/** An heir gives a bid for each thing. Bids stand where a housemate's discounts do. */
import { toFloat } from "../../../core/mod.ts";
import { type Answer, hasNewBudget, MAX_UNITS, type Review } from "../../model/answer.ts";
import { cellText, readCell } from "../../model/cells.ts";
import type { Draft, Person, Said } from "../../model/draft.ts";
import type { Questions } from "../../model/kind.ts";

export const QUESTIONS: Questions = { asksFavourite: false, blank, reopened, review, valuesOf };

function valuesOf(_: Draft, { discounts }: Said): (number | undefined)[] {
  return discounts.map((bid) => typeof bid === "number" ? bid : undefined);
}

function blank({ rooms }: Draft, person: number): Answer {
  return { person, discounts: rooms.map(() => ""), budget: "" };
}

function reopened(draft: Draft, { id, said, values, budget }: Person): Answer {
  const bids = said &&
    valuesOf(draft, said).map((bid) => bid === undefined ? "" : cellText(bid, draft.mark));
  return { person: id, discounts: bids ?? values, budget };
}

function review(draft: Draft, answer: Answer): Review {
  const faults = new Map<string, string>();
  const read = (text: string, id: string) => {
    const { amount = 0, fault } = readCell(text, draft);
    const rounded = Number(toFloat(amount).toFixed(draft.decimals));
    if (fault) faults.set(id, fault);
    if (Math.abs(rounded) * 10 ** draft.decimals > MAX_UNITS) {
      faults.set(id, "This number is out of range");
    }
    return rounded;
  };
  const bids = answer.discounts.map((text, item) => {
    const id = `discount-${item}`;
    const bid = read(text, id);
    if (!/\d/.test(text)) faults.set(id, "Write what it is worth to you, or 0");
    return bid;
  });
  const budget = hasNewBudget(answer) ? read(answer.budget, "budget") : undefined;
  if ((budget ?? 0) < 0) faults.set("budget", "Write 0 or more");
  return { said: { discounts: bids }, budget, faults, warnings: [] };
}
