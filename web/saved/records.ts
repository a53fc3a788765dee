/** An answer is a record that is added, and never changed. Which one counts is worked out. */
import { MAX_MAGNITUDE } from "../../core/mod.ts";
import { checksum } from "../model/checksum.ts";
import type { Said } from "../model/draft.ts";
import { isDiscount } from "./draft.ts";

/** The sender of the answers that were given in this very browser. */
export const HERE = 0;

export interface AnswerRecord {
  /** Their id. */
  person: number;
  /** Stands for the browser in which it was given. Nobody in the chat can know it. */
  sender: number;
  /** It rises with each answer of that person from that sender. */
  sequence: number;
  /** When it was given, in milliseconds since 1970. A reply in an earlier format does not tell. */
  at?: number;
  /** What they were asked about. `said` is in the order of `roomIds`. */
  rent?: number;
  currency?: string;
  roomIds: number[];
  said: Said;
  /** There in a reply. It is null for no budget. */
  budget?: number | null;
}

/** One that is `withdrawn` gives way to the one before. `cleared` takes those before it along. */
export type Verdict = "withdrawn" | "cleared";

export type Entry = AnswerRecord & { id: string };

/** What somebody's records come to. */
export interface Standing {
  /** The latest of each sender, with the newest of those first. That one counts. */
  live: Entry[];
  /** Those from other senders that say something else. */
  rivals: Entry[];
}

/** The same record always has the same id, so taking it in twice changes nothing. */
export function idOfRecord(record: AnswerRecord): string {
  return `${record.person}.${record.sequence}.${checksum(JSON.stringify(record))}`;
}

export function newestFirst(a: Entry, b: Entry): number {
  const bySequence = a.sender === b.sender ? b.sequence - a.sequence : 0;
  return bySequence || (b.at ?? 0) - (a.at ?? 0) || (a.id < b.id ? 1 : -1);
}

/** `entries` are one person's. Their order does not matter. */
export function standingOf(entries: Entry[], verdicts: Map<string, Verdict>): Standing {
  const senders = new Set(entries.map(({ sender }) => sender));
  const live = [...senders].flatMap((sender) => {
    const own = entries.filter((entry) => entry.sender === sender).sort(newestFirst);
    const latest = own.find(({ id }) => verdicts.get(id) !== "withdrawn");
    return latest && verdicts.get(latest.id) !== "cleared" ? [latest] : [];
  });
  // Of two that agree, the one that speaks of more rooms is the later.
  live.sort((a, b) => (agree(a, b) && b.roomIds.length - a.roomIds.length) || newestFirst(a, b));
  return { live, rivals: live.slice(1).filter((other) => !agree(live[0], other)) };
}

/** Whether they say the same of everything that both speak of. */
function agree(a: AnswerRecord, b: AnswerRecord): boolean {
  const ofOther = saidOf(b, a.roomIds).discounts;
  const agreeOnRooms = a.said.discounts.every((discount, room) =>
    discount === null || ofOther[room] === null || discount === ofOther[room]
  );
  return agreeOnRooms &&
    (a.budget === undefined || b.budget === undefined || a.budget === b.budget);
}

/** What the record says of these rooms. It holds by their ids, so it outlasts other changes. */
export function saidOf(
  { roomIds, said }: Pick<AnswerRecord, "roomIds" | "said">,
  rooms: number[],
): Said {
  const placeOf = new Map(roomIds.map((id, at) => [id, at]));
  const discounts = rooms.map((id) => said.discounts[placeOf.get(id) ?? -1] ?? null);
  const favourite = rooms.indexOf(roomIds[said.favourite ?? -1]);
  return favourite < 0 ? { discounts } : { favourite, discounts };
}

export function isRecordSound(given: unknown): boolean {
  const { person, sender, sequence, at = 0, currency = "", roomIds, said, budget = null } =
    given as AnswerRecord;
  return [person, sender, sequence, at].every(Number.isFinite) && typeof currency === "string" &&
    roomIds.every(Number.isInteger) && said.discounts.length === roomIds.length &&
    said.discounts.every(isDiscount) && (budget === null || Math.abs(budget) <= MAX_MAGNITUDE);
}
