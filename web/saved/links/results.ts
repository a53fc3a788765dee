/** Bills and an estate's result, as their links hold them. */
import type { Settlement } from "../../kinds/estate/settlement.ts";
import type { Bills } from "../../kinds/rent/bills.ts";
import { type Locale, plainName } from "../../model/draft.ts";
import type { Posted } from "../../model/result.ts";
import { areTexts, demand, fitsThePage, isIndex, unpackIds, unpackLocale } from "../draft.ts";

interface PackedBills extends Omit<Bills, "shares"> {
  shares: [person: string, room: number, bill: string, common: number | null, nights?: number][];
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
  const shares = bills.shares.map(
    ({ person, room, bill, common, nights }): PackedBills["shares"][0] => {
      const share = [person, bills.rooms.indexOf(room), bill, common ?? null] as const;
      return nights === undefined ? [...share] : [...share, nights];
    },
  );
  return { ...bills, shares };
}

/** `rooms` and `people` are the result's own lists. */
function unpackPosted(
  packed: Posted,
  rooms: unknown,
  people: unknown,
  format: number,
): Omit<Posted, "kind"> {
  const { id, answeredAt = [], notes = [] } = packed;
  demand(fitsThePage(rooms) && fitsThePage(people));
  demand(id === undefined || typeof id === "string");
  demand(answeredAt.every((time) => time === null || Number.isFinite(time)));
  demand(areTexts(notes, notes.length));
  return {
    ...unpackLocale(packed),
    id,
    answeredAt,
    notes: notes.map(plainName),
    roomIds: unpackIds(packed.roomIds, rooms, format),
    personIds: unpackIds(packed.personIds, people, format),
  };
}

function isCount(count: number | undefined): boolean {
  return Number.isInteger(count) && count! > 0;
}

function unpackBills(packed: PackedBills, format: number): Bills {
  const { shares, term, closed = [] } = packed;
  const posted = unpackPosted(packed, packed.rooms, shares, format);
  demand(areTexts(packed.rooms, packed.rooms.length));
  const rooms = packed.rooms.map(plainName);
  demand(closed.every(([share, room]) => isIndex(share, shares) && isIndex(room, rooms)));
  return {
    ...posted,
    kind: "rent",
    rooms,
    term,
    closed,
    shares: shares.map(([person, room, bill, common, nights]) => {
      demand(areTexts([person, bill], 2) && isIndex(room, rooms) && isBill(bill, posted));
      demand(common === null || Number.isFinite(common));
      demand(term === undefined ? nights === undefined : isCount(term) && isCount(nights));
      return {
        person: plainName(person),
        room: rooms[room],
        bill,
        common: common ?? undefined,
        nights,
      };
    }),
  };
}

function isBill(text: unknown, { decimals }: Locale): boolean {
  const cents = decimals > 0 ? `\\.\\d{${decimals}}` : "";
  return typeof text === "string" && new RegExp(`^-?\\d{1,290}${cents}$`).test(text);
}

function unpackSettlement(packed: Settlement, format: number): Settlement {
  const { items, heirs, transfers, areSharesEqual, potOfSale } = packed;
  const posted = unpackPosted(packed, items, heirs, format);
  const { pot, shares } = format >= 5
    ? { pot: packed.pot, shares: heirs.map(({ share }) => share) }
    : sumFromBills(packed);
  const amounts = [pot, potOfSale ?? 0, ...shares, ...items.map(({ price }) => price)];
  const bills = [...heirs.map(({ bill }) => bill), ...transfers.map(({ amount }) => amount)];
  demand(amounts.every(Number.isFinite) && bills.every((bill) => isBill(bill, posted)));
  demand(items.every(({ taker }) => taker === null || isIndex(taker, heirs)));
  demand(typeof areSharesEqual === "boolean");
  const nameOf = (name: string | null) => name === null ? null : plainName(name);
  return {
    ...posted,
    kind: "estate",
    areSharesEqual,
    pot,
    potOfSale,
    items: items.map(({ name, price, taker }) => ({ name: plainName(name), price, taker })),
    heirs: heirs.map(({ name, bill }, at) => ({ name: plainName(name), bill, share: shares[at] })),
    transfers: transfers.map(({ from, to, amount }) => ({
      from: nameOf(from),
      to: nameOf(to),
      amount,
    })),
  };
}

/** Format 4 held neither the pot nor the shares. Each heir's things less their bill are their part. */
function sumFromBills(
  { items, heirs, areSharesEqual }: Settlement,
): { pot: number; shares: number[] } {
  const parts = heirs.map(({ bill }) => -Number(bill));
  for (const { price, taker } of items) parts[taker!] += price;
  const pot = parts.reduce((all, part) => all + part);
  const shareOf = (part: number) => areSharesEqual || pot === 0 ? 1 / heirs.length : part / pot;
  return { pot, shares: parts.map(shareOf) };
}
