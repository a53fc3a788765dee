/** The bills as they are shown and sent. They hold nobody's values. */
import { type Amount, NEVER } from "../../../core/mod.ts";
import { listedByRoom, priceOfNight } from "../../../formats/write/tables.ts";
import { explainTo, priceList } from "../../../household/explain.ts";
import type { CheckedHousehold } from "../../../household/input/household.ts";
import { partiesIn, roomsLetByTheBed } from "../../../household/input/parties/heads.ts";
import { hasNights, termOf } from "../../../household/input/parties/stays.ts";
import { inUnits } from "../../../household/input/units.ts";
import type { ClosestShare, Explanation } from "../../../household/types.ts";
import { type MoneyText, unitsText } from "../../../text/amounts.ts";
import { counted } from "../../../text/words.ts";
import type { Draft } from "../../model/draft.ts";
import { billText, moneyText } from "../../model/money.ts";
import { type Posted, postedOf } from "../../model/result.ts";

export interface Bills extends Posted {
  rooms: string[];
  shares: Pick<ClosestShare, "person" | "room" | "bill" | "common" | "nights">[];
  /** There with nights: those that the rent is for. */
  term?: number;
  /** A couple, and a room that is let by the bed: a share and a room, by index. */
  closed?: [share: number, room: number][];
}

export function billsOf(draft: Draft, household: CheckedHousehold, shares: Bills["shares"]): Bills {
  const byTheBed = roomsLetByTheBed(household);
  return {
    ...postedOf(draft),
    rooms: [...household.rooms.list],
    shares: shares.map(({ person, room, bill, common, nights }) => ({
      person,
      room,
      bill,
      common,
      nights,
    })),
    term: hasNights(household) ? termOf(household) : undefined,
    closed: partiesIn(household).flatMap((share) =>
      byTheBed.map((room): [number, number] => [share, room])
    ),
  };
}

/** Such as "3 nights, at 120.00 a night". It gives nothing for a bill without nights. */
export function stayText(share: Bills["shares"][0], money: MoneyText): string | undefined {
  if (share.nights === undefined) return undefined;
  return `${counted(share.nights, "night")}, at ${money(Math.abs(priceOfNight(share)))} a night`;
}

/** The label and the amount of the last line. */
export function totalOf(bills: Bills): [string, string] {
  const { shares, decimals } = bills;
  const units = shares.reduce((all, { bill }) => all + inUnits(bill, decimals), 0n);
  const amount = moneyText(bills)(unitsText(units < 0n ? -units : units, decimals));
  return [units < 0n ? "Shared out" : "Total", amount];
}

export function chatText(bills: Bills): string {
  const money = moneyText(bills);
  const lines = listedByRoom(bills.shares, bills.rooms).map((roommates) => {
    const each = roommates.map((share) => {
      const stay = stayText(share, money);
      return `${share.person} ${billText(money, share.bill)}${stay ? ` (${stay})` : ""}`;
    });
    return `${roommates[0].room}: ${each.join(" · ")}`;
  });
  return [...lines, totalOf(bills).join(": ")].join("\n");
}

/** What a place costs on average, without shared space. */
export function equalShareOf({ shares }: Bills): number {
  return shares.reduce((all, { bill, common = 0 }) => all + Number(bill) - common, 0) /
    shares.length;
}

/** From the bills and one person's own values. It is nothing if their room is one that they refused. */
export function reasonsFor(
  bills: Bills,
  row: number,
  values: ArrayLike<Amount>,
): Explanation | undefined {
  const all = bills.shares.map((share) => ({ ...share, pays: Number(share.bill) }));
  const own = all[row];
  if (values[bills.rooms.indexOf(own.room)] === NEVER) return undefined;
  const prices = priceList(bills.rooms, all, bills.decimals, bills.term);
  return explainTo(own, values, prices, moneyText(bills));
}

/** One person's values, with "never" for a room that is let by the bed if they are a couple. */
export function withoutClosed({ closed = [] }: Bills, row: number, values: number[]): number[] {
  const isClosed = (room: number) =>
    closed.some(([share, other]) => share === row && other === room);
  return values.map((value, room) => isClosed(room) ? NEVER : value);
}
