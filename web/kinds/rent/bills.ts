/** The bills as they are shown and sent. They hold nobody's values. */
import { type Amount, NEVER, valueIn } from "../../../core/mod.ts";
import { listedByRoom } from "../../../formats/write/tables.ts";
import { explainTo, priceList } from "../../../household/explain.ts";
import type { CheckedHousehold } from "../../../household/input/household.ts";
import { inUnits } from "../../../household/input/units.ts";
import type { ClosestShare, Explanation } from "../../../household/types.ts";
import { unitsText } from "../../../text/amounts.ts";
import type { Draft } from "../../model/draft.ts";
import { billText, moneyText } from "../../model/money.ts";
import { type Posted, postedOf } from "../../model/result.ts";
import { assess } from "./assess.ts";

export interface Bills extends Posted {
  rooms: string[];
  shares: Pick<ClosestShare, "person" | "room" | "bill" | "common">[];
  /** A couple, and a room that they were kept out of for want of beds: a share and a room, by index. */
  closed?: [share: number, room: number][];
}

export function billsOf(draft: Draft, solved: CheckedHousehold, shares: Bills["shares"]): Bills {
  const values = assess(draft).input!.values as Amount[][];
  const closed = values.flatMap((own, share) =>
    own.flatMap((value, room): [number, number][] =>
      value !== "never" && valueIn(solved.values[share], room) === NEVER ? [[share, room]] : []
    )
  );
  return {
    ...postedOf(draft),
    rooms: [...solved.rooms.list],
    shares: shares.map(({ person, room, bill, common }) => ({ person, room, bill, common })),
    ...closed.length > 0 && { closed },
  };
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
    const each = roommates.map(({ person, bill }) => `${person} ${billText(money, bill)}`);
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
  return explainTo(own, values, priceList(bills.rooms, all, bills.decimals), moneyText(bills));
}

/** One person's values, with "never" for a room that lacks the beds for them. */
export function withoutClosed({ closed = [] }: Bills, row: number, values: number[]): number[] {
  const isClosed = (room: number) =>
    closed.some(([share, other]) => share === row && other === room);
  return values.map((value, room) => isClosed(room) ? NEVER : value);
}
