/** This browser's part in somebody else's household, put together from its stored facts. */
import { checksum } from "../model/checksum.ts";
import { FORMAT } from "./draft.ts";
import { type Changes, type Facts, timeAfter, under } from "./facts.ts";
import {
  type Invitation,
  packInvitation,
  type SealedReply,
  unpackInvitation,
} from "./links/link.ts";
import { invitationId } from "./links/sealed.ts";
import { type AnswerRecord, idOfRecord } from "./records.ts";

/** An answer that was confirmed here, with its sealed form. */
export type Sent = AnswerRecord & { reply: SealedReply };

export interface Visit {
  /** The invitation's id. */
  id: string;
  /** The newest of its versions that this browser has seen. */
  invitation: Invitation;
  /** The newest first. */
  answers: Sent[];
}

export interface InvitationFact {
  packed: unknown;
  /** When it was first opened here. That orders the versions that bear no time. */
  seen: number;
}

export function visitPrefix(id: string): string {
  return `visit/${id}/`;
}

export function visitIds(facts: Facts): string[] {
  return [...new Set([...under(facts, "visit/").keys()].map((key) => key.split("/")[0]))];
}

export function readVisit(facts: Facts, id: string): Visit | undefined {
  const own = under(facts, visitPrefix(id));
  const [newest] = [...under<InvitationFact>(own, "invitations/").values()]
    .map(({ packed, seen }) => ({ invitation: unpackInvitation(packed, FORMAT), seen }))
    .sort((a, b) => b.invitation.issued - a.invitation.issued || b.seen - a.seen);
  const answers = [...under<Sent>(own, "answers/")]
    .sort(([a, early], [b, late]) => late.sequence - early.sequence || (a < b ? 1 : -1))
    .map(([, sent]) => sent);
  return newest && { id, invitation: newest.invitation, answers };
}

/** Each version is a fact of its own, so an old link cannot overwrite a newer one. */
export function keepInvitation(facts: Facts, invitation: Invitation): Changes {
  const packed = packInvitation(invitation);
  const prefix = `${visitPrefix(invitationId(invitation.publicKey))}invitations/`;
  const key = prefix + checksum(JSON.stringify(packed));
  if (facts.has(key)) return new Map();
  const times = [...under<InvitationFact>(facts, prefix).values()].map(({ seen }) => seen);
  return new Map([[key, { packed, seen: timeAfter(Math.max(0, ...times)) }]]);
}

export function keepSent(id: string, sent: Sent): Changes {
  return new Map([[`${visitPrefix(id)}answers/${idOfRecord(sent)}`, sent]]);
}
