/** An answer is a record that is added, and never changed. Which one counts is worked out. */
import { MAX_MAGNITUDE } from "../../core/mod.ts";
import { checksum } from "../model/checksum.ts";
import type { Said } from "../model/draft.ts";
import { isDiscount } from "./draft.ts";

/** The sender of the answers that were given in this very browser. */
export const HERE = 0;

export interface AnswerRecord {
  /** The person's id. */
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
  /** It is null for no budget, and left out if the budget is a fact of its own. */
  budget?: number | null;
}

/** If it is `withdrawn`, the record before it counts again. If it is `cleared`, no earlier one does. */
export type Verdict = "withdrawn" | "cleared";

export type Entry = AnswerRecord & { id: string };

/** One person's records, sorted by whether they count. */
export interface Standing {
  /** The latest of each sender. The first counts: the newest of those that speak of the most rooms. */
  live: Entry[];
  /** Those from other senders that say something else. */
  rivals: Entry[];
  /** The latest of each sender whose answer the host has put aside. */
  setAside: Entry[];
}

/** The same record always has the same id, so taking it in twice changes nothing. */
export function idOfRecord(record: AnswerRecord): string {
  return `${record.person}.${record.sequence}.${checksum(JSON.stringify(record))}`;
}

export function newestFirst(a: Entry, b: Entry): number {
  const bySequence = a.sender === b.sender ? b.sequence - a.sequence : 0;
  return bySequence || (b.at ?? 0) - (a.at ?? 0) || (a.id < b.id ? 1 : -1);
}

/** `entries` are one person's. Their order does not matter. `rooms` are the ids of today's rooms. */
export function standingOf(
  entries: Entry[],
  verdicts: Map<string, Verdict>,
  rooms: number[],
): Standing {
  const senders = new Set(entries.map(({ sender }) => sender));
  const latest = [...senders].flatMap((sender) => {
    const own = entries.filter((entry) => entry.sender === sender).sort(newestFirst);
    return own.find(({ id }) => verdicts.get(id) !== "withdrawn") ?? [];
  });
  const isCleared = ({ id }: Entry) => verdicts.get(id) === "cleared";
  const covered = ({ roomIds }: Entry) => rooms.filter((room) => roomIds.includes(room)).length;
  const live = latest.filter((entry) => !isCleared(entry));
  live.sort((a, b) => covered(b) - covered(a) || newestFirst(a, b));
  const rivals = live.slice(1).filter((other) => !agree(live[0], other, rooms));
  return { live, rivals, setAside: latest.filter(isCleared).sort(newestFirst) };
}

export function agree(a: AnswerRecord, b: AnswerRecord, rooms: number[]): boolean {
  return agreeOnRooms(a, b, rooms) && (a.budget ?? null) === (b.budget ?? null);
}

/** Whether they say the same of each of these rooms that both speak of. */
export function agreeOnRooms(a: AnswerRecord, b: AnswerRecord, rooms: number[]): boolean {
  const ofOther = saidOf(b, rooms).discounts;
  return saidOf(a, rooms).discounts.every((discount, room) =>
    discount === null || ofOther[room] === null || discount === ofOther[room]
  );
}

/** The guest and the host both see it, so they can tell which reply is meant. It holds no secret. */
export function codeOfReply({ at }: AnswerRecord): string | undefined {
  return at?.toString(36).slice(-4).toUpperCase();
}

/** What the record says of these rooms. Rooms go by id, so renaming or reordering them changes nothing. */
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
