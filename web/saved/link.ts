/** What a link holds after its `#`: `FORMAT.KIND.DATA.CHECKSUM`. Format 1 has no kind. */
import { type Draft, eraseValues } from "../model/draft.ts";
import type { Bills } from "../model/result.ts";
import { checksum, toBytes, toText } from "./bytes.ts";
import {
  areTexts,
  demand,
  fitsThePage,
  FORMAT,
  isIndex,
  packDraft,
  unpackDraft,
  unpackLocale,
} from "./draft.ts";

export interface Invitation {
  publicKey: string;
  host: number;
  /** Without anybody's values or budgets. */
  draft: Draft;
}

export type Message =
  | { kind: "household"; draft: Draft }
  | { kind: "invitation"; invitation: Invitation }
  | { kind: "reply"; sealed: string }
  | { kind: "bills"; bills: Bills };

/** Beyond this, a link is not trusted to open in every browser. */
export const MAX_LINK_LENGTH = 60_000;
/** Some chats take no longer a message. */
export const MAX_CHAT_LENGTH = 4000;

export function packInvitation({ publicKey, host, draft }: Invitation): unknown {
  const bare = structuredClone(draft);
  eraseValues(bare);
  return { publicKey, host, draft: packDraft(bare) };
}

export function unpackInvitation(packed: unknown): Invitation {
  const { publicKey, host, draft: packedDraft } = packed as Invitation;
  const draft = unpackDraft(packedDraft);
  demand(
    typeof publicKey === "string" && /^[\w-]{87}$/.test(publicKey) && isIndex(host, draft.people),
  );
  return { publicKey, host, draft };
}

function packBills({ shares, ...rest }: Bills): unknown {
  return {
    ...rest,
    shares: shares.map((
      { person, room, bill, common },
    ) => [person, rest.rooms.indexOf(room), bill, common ?? null]),
  };
}

function unpackBills(
  packed: Omit<Bills, "shares"> & { shares: [string, number, string, number | null][] },
): Bills {
  const { id, rooms, shares } = packed;
  const locale = unpackLocale(packed);
  const isBill = new RegExp(
    `^-?\\d{1,290}${locale.decimals > 0 ? `\\.\\d{${locale.decimals}}` : ""}$`,
  );
  demand(
    (id === undefined || typeof id === "string") && fitsThePage(rooms) &&
      areTexts(rooms, rooms.length) && fitsThePage(shares),
  );
  return {
    id,
    ...locale,
    rooms,
    shares: shares.map(([person, room, bill, common]) => {
      demand(
        areTexts([person, bill], 2) && isIndex(room, rooms) && isBill.test(bill) &&
          (common === null || Number.isFinite(common)),
      );
      return { person, room: rooms[room], bill, common: common ?? undefined };
    }),
  };
}

export function writeFragment(message: Message): string {
  const json = (packed: unknown) => toText(new TextEncoder().encode(JSON.stringify(packed)));
  const data = message.kind === "reply" ? message.sealed : json(
    message.kind === "household"
      ? packDraft(message.draft)
      : message.kind === "bills"
      ? packBills(message.bills)
      : packInvitation(message.invitation),
  );
  const body = `${message.kind[0]}.${data}`;
  return `#${FORMAT}.${body}.${checksum(body)}`;
}

/** The fragments in some text, such as part of a chat. Mail folds long links. */
export function fragmentsIn(text: string): string[] {
  return text.replace(/\s|%20|%0[AD]/gi, "").match(
    /#\d+\.(?:[a-z]\.)?[\w-]{20,}\.?(?:[\da-f]{8})?/g,
  ) ?? [];
}

export function readFragment(link: string): Message {
  const [, format, body = "", sum] =
    /^#(\d+)\.((?:[a-z]\.)?[\w-]*)\.?([\da-f]{8})?/.exec(fragmentsIn(link).at(-1) ?? link) ?? [];
  if (Number(format) > FORMAT) {
    throw new RangeError("This link comes from a newer version of the page: open it with that one");
  }
  try {
    demand(checksum(body) === sum);
    const [kind, data] = format === "1" ? ["h", body] : body.split(".");
    demand(format === "1" || format === `${FORMAT}`);
    if (kind === "r") return { kind: "reply", sealed: data };
    const packed = JSON.parse(new TextDecoder().decode(toBytes(data)));
    if (kind === "i") return { kind: "invitation", invitation: unpackInvitation(packed) };
    if (kind === "b") return { kind: "bills", bills: unpackBills(packed) };
    demand(kind === "h");
    return { kind: "household", draft: unpackDraft(packed, Number(format)) };
  } catch {
    throw new RangeError("This link is damaged, perhaps cut short: ask for it to be sent again");
  }
}
