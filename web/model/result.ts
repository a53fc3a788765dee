/** What a draft comes to: bills, a clash of limits, or a reason why there is neither. */
import type { Amount } from "../../core/mod.ts";
import { complete, loadJson } from "../../formats/read/complete.ts";
import type { ReadOptions } from "../../formats/read/options.ts";
import { listedByRoom } from "../../formats/write/tables.ts";
import { explainTo, type Explanation, lowestRents } from "../../household/explain.ts";
import type { CheckedHousehold } from "../../household/input/household.ts";
import { InfeasibleError } from "../../household/infeasible.ts";
import type { Request } from "../../household/input/request.ts";
import { inUnits } from "../../household/input/units.ts";
import type { ClosestShare, Overrun } from "../../household/types.ts";
import { NEVER } from "../../household/input/values.ts";
import { describeDivision, type Description } from "../../household/words/describe.ts";
import type { Remark } from "../../household/words/remarks/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { counted } from "../../text/words.ts";
import { type Assessment, NEEDED } from "./assess.ts";
import { cellText } from "./cells.ts";
import type { Draft, Locale } from "./draft.ts";
import { moneyText } from "./money.ts";

export type Result =
  | { kind: "bills"; description: Description; notes: Remark[] }
  | { kind: "clash"; household: CheckedHousehold; request: Request }
  | { kind: "none"; reason: string };

export function resultOf(draft: Draft, { household: given, faults }: Assessment): Result {
  if (!given || faults.size > 0) return { kind: "none", reason: whatIsLeft(faults) };
  const notes: Remark[] = [];
  const { rule, decimals, scale } = draft;
  const options: ReadOptions = {
    scale,
    note: (text, setting) => notes.push({ text, setting, discreet: "" }),
  };
  let household: CheckedHousehold | undefined;
  let request: Request | undefined;
  try {
    household = complete(loadJson(given, options), options);
    request = {
      rule,
      agent: rule === "linked" ? household.people.list[draft.agent] : undefined,
      decimals,
    };
    const description = describeDivision(household, request, moneyText(draft));
    return { kind: "bills", description, notes: [...notes, ...description.remarks] };
  } catch (error) {
    return error instanceof InfeasibleError
      ? { kind: "clash", household: household!, request: request! }
      : { kind: "none", reason: sentenceOf(error) };
  }
}

export function sentenceOf(error: unknown): string {
  return (error as Error).message.replace(/\.?$/, ".");
}

function whatIsLeft(faults: Assessment["faults"]): string {
  const wrong = [...faults.values()].filter((fault) => fault !== NEEDED);
  const general = faults.get("add-room") ?? faults.get("rule");
  if (general) return `${general}.`;
  if (wrong.length > 0) return `Correct ${counted(wrong.length, "marked cell")}.`;
  return faults.has("rent")
    ? "Give the total rent."
    : `Fill in ${counted(faults.size, "more cell")}.`;
}

/** Moves each limit that is passed just far enough. */
export function acceptRemedy(draft: Draft, overruns: Overrun[]): void {
  for (const { limit, name, wouldDo } of overruns) {
    const isNamed = (item: { name: string }) => item.name.trim() === name;
    const text = cellText(wouldDo, draft.mark);
    if (limit === "budgets") draft.people.find(isNamed)!.budget = text;
    else draft.rooms.find(isNamed)![limit] = text;
  }
}

/** All that a result link holds, and all that is copied for a chat. */
export interface Bills extends Locale {
  /** Of the invitation, if there was one. */
  id?: string;
  rooms: string[];
  shares: Pick<ClosestShare, "person" | "room" | "bill" | "common">[];
}

export function billsOf(
  { mark, currency, decimals, rooms }: Draft,
  shares: Bills["shares"],
  id?: string,
): Bills {
  return { id, mark, currency, decimals, rooms: rooms.map(({ name }) => name.trim()), shares };
}

export function totalOf({ shares, decimals }: Bills): string {
  return unitsText(shares.reduce((all, { bill }) => all + inUnits(bill, decimals), 0n), decimals);
}

export function chatText(bills: Bills): string {
  const money = moneyText(bills);
  const lines = listedByRoom(bills.shares, bills.rooms).map((group) =>
    printable(
      `${group[0].room}: ${
        group.map(({ person, bill }) => `${person} ${money(bill)}`).join(" · ")
      }`,
    )
  );
  return [...lines, `Total: ${money(totalOf(bills))}`].join("\n");
}

/** From the bills and one person's own values. It is nothing if their room is one that they refused. */
export function reasonsFor(
  bills: Bills,
  person: number,
  values: ArrayLike<Amount>,
): Explanation | undefined {
  const all = bills.shares.map((share) => ({ ...share, pays: Number(share.bill) }));
  const own = all[person];
  if (values[bills.rooms.indexOf(own.room)] === NEVER) return undefined;
  return explainTo(own, values, lowestRents(bills.rooms, all), bills.decimals, moneyText(bills));
}
