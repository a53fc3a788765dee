/** What a link holds after its `#`: `FORMAT.KIND.DATA.CHECKSUM`. Format 1 has no kind. */
import { kindOf } from "../../kinds/kinds.ts";
import { checksum } from "../../model/checksum.ts";
import { type Draft, withoutAnswers } from "../../model/draft.ts";
import type { Posted } from "../../model/result.ts";
import { demand, FORMAT, isIndex, packDraft, unpackDraft } from "../draft.ts";
import { toBytes, toText } from "./bytes.ts";
import { RESULT_LINKS } from "./results.ts";

export interface Invitation {
  publicKey: string;
  /** The host's place among the people. */
  host: number;
  /** Without anybody's answer or budget. */
  draft: Draft;
  /** The format that the host's page is sure to read. */
  replyFormat: number;
  /** When the household last changed. It is 0 before format 4. */
  issued: number;
}

export interface SealedReply {
  format: number;
  sealed: string;
}

export type Message =
  | { kind: "household"; draft: Draft; news?: string }
  | { kind: "invitation"; invitation: Invitation }
  | { kind: "reply" } & SealedReply
  | { kind: "result"; posted: Posted };

/** Beyond this, a link is not trusted to open in every browser, and none is made. */
export const MAX_LINK_LENGTH = 60_000;
/** Some chats take no longer a message. */
export const MAX_CHAT_LENGTH = 4000;

export function packInvitation({ draft, ...rest }: Invitation): unknown {
  return { ...rest, draft: packDraft(withoutAnswers(draft, "drop")) };
}

export function unpackInvitation(packed: unknown, format: number): Invitation {
  const { publicKey, host, draft: packedDraft, replyFormat = format, issued = 0 } =
    packed as Invitation;
  const draft = unpackDraft(packedDraft, format);
  demand(typeof publicKey === "string" && /^[\w-]{87}$/.test(publicKey));
  demand(isIndex(host, draft.people) && [2, 3, 4].includes(replyFormat) && Number.isFinite(issued));
  return { publicKey, host, draft, replyFormat, issued };
}

function dataOf(message: Message): string {
  const json = (packed: unknown) => toText(new TextEncoder().encode(JSON.stringify(packed)));
  switch (message.kind) {
    case "household":
      return json(packDraft(message.draft));
    case "invitation":
      return json(packInvitation(message.invitation));
    case "result":
      return json(RESULT_LINKS[message.posted.kind].pack(message.posted));
    case "reply":
      return message.sealed;
  }
}

/** iMessage cuts a link that has a long run of base64, so from format 4 on this breaks each run. */
const BREAK = ".-";
const RUN = /.{200}(?!$)/g;

export function writeFragment(message: Message): string {
  const format = message.kind === "reply" ? message.format : FORMAT;
  const letter = message.kind === "result"
    ? RESULT_LINKS[message.posted.kind].letter
    : message.kind[0];
  const body = `${letter}.${dataOf(message)}`;
  return `#${format}.${format >= 4 ? body.replace(RUN, `$&${BREAK}`) : body}.${checksum(body)}`;
}

/** JSON in base64 starts with "eyJ", which sets a link of format 1 apart from a heading like "Room #1. Attic". */
const FRAGMENT = /#\d+\.(?:[a-z]\.[\w-]{20,}(?:\.-[\w-]+)*|eyJ[\w-]{20,})\.?(?:[\da-f]{8})?/g;

/** The fragments in some text. Mail folds links and quotes them, and a link may stand in another. */
export function fragmentsIn(text: string): string[] {
  const joined = text
    .replace(/%(?:25)*([0-7][\da-f])/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replace(/^[ \t]*(?:>[ \t]?)+/gm, "")
    .replace(/\s/g, "");
  return joined.match(FRAGMENT) ?? [];
}

export function readFragment(link: string): Message {
  const fragment = (fragmentsIn(link).at(-1) ?? link).replaceAll(BREAK, "");
  const [, version, body = "", sum] =
    /^#(\d+)\.((?:[a-z]\.)?[\w-]*)\.?([\da-f]{8})?/.exec(fragment) ?? [];
  const format = Number(version);
  if (format > FORMAT) {
    throw new RangeError("This link comes from a newer version of the page: open it with that one");
  }
  try {
    demand(format >= 1 && body.length <= MAX_LINK_LENGTH && checksum(body) === sum);
    const [kind, data] = format === 1 ? ["h", body] : body.split(".");
    if (kind === "r") return { kind: "reply", format, sealed: data };
    const packed = JSON.parse(new TextDecoder().decode(toBytes(data)));
    if (kind === "i") return { kind: "invitation", invitation: unpackInvitation(packed, format) };
    const result = Object.values(RESULT_LINKS).find(({ letter }) => letter === kind);
    if (result) return { kind: "result", posted: result.unpack(packed, format) };
    demand(kind === "h");
    const draft = unpackDraft(packed, format);
    return {
      kind: "household",
      draft,
      news: format < 5 ? kindOf(draft).newsSinceFormat4(draft) : undefined,
    };
  } catch {
    throw new RangeError("This link is damaged, perhaps cut short: ask for it to be sent again");
  }
}
