/** Bills and an estate's result, as their links hold them. */
import type { Settlement } from "../kinds/estate/settlement.ts";
import type { Bills } from "../kinds/rent/bills.ts";
import { type Locale, plainName } from "../model/draft.ts";
import type { Posted } from "../model/result.ts";
import {
  areTexts,
  demand,
  fitsThePage,
  FORMAT,
  isIndex,
  unpackIds,
  unpackLocale,
} from "./draft.ts";

interface PackedBills extends Omit<Bills, "shares"> {
  shares: [person: string, room: number, bill: string, common: number | null][];
}

interface ResultLink {
  /** What stands for it in a link. */
  letter: string;
  pack(posted: Posted): unknown;
  unpack(packed: unknown, format: number): Posted;
}

export const RESULT_LINKS: Record<Posted["kind"], ResultLink> = {
  rent: { letter: "b", pack: packBills, unpack: unpackBills },
  estate: { letter: "s", pack: (posted) => posted, unpack: unpackSettlement },
};

function packBills(bills: Bills): PackedBills {
  const shares = bills.shares.map((
    { person, room, bill, common },
  ): PackedBills["shares"][0] => [person, bills.rooms.indexOf(room), bill, common ?? null]);
  return { ...bills, shares };
}

function unpackBills(packed: PackedBills, format: number): Bills {
  const { id, shares } = packed;
  const locale = unpackLocale(packed);
  demand(id === undefined || typeof id === "string");
  demand(
    fitsThePage(packed.rooms) && areTexts(packed.rooms, packed.rooms.length) && fitsThePage(shares),
  );
  const rooms = packed.rooms.map(plainName);
  const { closed } = packed;
  demand((closed ?? []).every(([share, room]) => isIndex(share, shares) && isIndex(room, rooms)));
  return {
    kind: "rent",
    id,
    ...closed && { closed },
    ...locale,
    rooms,
    shares: shares.map(([person, room, bill, common]) => {
      demand(areTexts([person, bill], 2) && isIndex(room, rooms) && isBill(bill, locale));
      demand(common === null || Number.isFinite(common));
      return { person: plainName(person), room: rooms[room], bill, common: common ?? undefined };
    }),
    roomIds: unpackIds(packed.roomIds, rooms, format),
    personIds: unpackIds(packed.personIds, shares, format),
  };
}

function isBill(text: unknown, { decimals }: Locale): boolean {
  const cents = decimals > 0 ? `\\.\\d{${decimals}}` : "";
  return typeof text === "string" && new RegExp(`^-?\\d{1,290}${cents}$`).test(text);
}

function unpackSettlement(packed: Settlement): Settlement {
  const { id, items, heirs, transfers, areSharesEqual } = packed;
  const locale = unpackLocale(packed);
  demand(id === undefined || typeof id === "string");
  demand(fitsThePage(items) && fitsThePage(heirs) && typeof areSharesEqual === "boolean");
  demand(items.every(({ price, taker }) => Number.isFinite(price) && isIndex(taker, heirs)));
  demand(
    heirs.every(({ bill }) => isBill(bill, locale)) &&
      transfers.every(({ amount }) => isBill(amount, locale)),
  );
  const nameOf = (name: string | null) => name === null ? null : plainName(name);
  return {
    kind: "estate",
    id,
    ...locale,
    areSharesEqual,
    pot: items.reduce((all, { price }) => all + price, 0) -
      heirs.reduce((all, { bill }) => all + Number(bill), 0),
    items: items.map(({ name, price, taker }) => ({ name: plainName(name), price, taker })),
    heirs: heirs.map(({ name, bill, share }) => ({ name: plainName(name), bill, share })),
    transfers: transfers.map(({ from, to, amount }) => ({
      from: nameOf(from),
      to: nameOf(to),
      amount,
    })),
    roomIds: unpackIds(packed.roomIds, items, FORMAT),
    personIds: unpackIds(packed.personIds, heirs, FORMAT),
  };
}
