/** A guest's answer as the numbers that are sealed. */
import { MAX_MAGNITUDE } from "../../core/mod.ts";
import { NEVER } from "../../household/input/values.ts";
import { type Answer, review, roundedValuesOf, saidFrom } from "../model/answer.ts";
import type { Said } from "../model/draft.ts";
import { demand, isDiscount } from "./draft.ts";
import type { Invitation, SealedReply } from "./link.ts";
import { invitationId, type Keys, seal, unseal } from "./sealed.ts";

export interface Reply {
  /** Their id. */
  person: number;
  budget: number | undefined;
  /** The rooms that they were asked about, in the order of `said`. */
  roomIds: number[];
  said: Said;
  /** There in format 2, which sent values. */
  values?: number[];
}

export async function sealReply(invitation: Invitation, answer: Answer): Promise<SealedReply> {
  const { draft, publicKey, replyFormat: format } = invitation;
  const { said, budget = Infinity } = review(draft, answer);
  const byRoom = said.discounts.flatMap((
    discount,
    room,
  ) => [draft.rooms[room].id, discount === "never" ? Infinity : discount!]);
  const rest = format === 2
    ? roundedValuesOf(draft, said) as number[]
    : [said.favourite!, ...byRoom];
  return { format, sealed: await seal(publicKey, [answer.person, budget, ...rest], format) };
}

export async function openReply(keys: Keys, { format, sealed }: SealedReply): Promise<Reply> {
  if (!sealed.startsWith(invitationId(keys.publicKey))) {
    throw new RangeError(
      "This reply answers another invitation: send them the current one, and ask for a new reply",
    );
  }
  try {
    const [person, budget, ...rest] = await unseal(keys, sealed, format);
    demand(Number.isInteger(person) && (isAmount(budget) || budget === Infinity));
    const answer = format === 2 ? fromValues(rest) : fromDiscounts(rest);
    return { person, budget: isAmount(budget) ? budget : undefined, ...answer };
  } catch {
    throw new RangeError("This reply is damaged: ask for it to be sent again");
  }
}

function isAmount(amount: number): boolean {
  return Math.abs(amount) <= MAX_MAGNITUDE;
}

function fromValues(values: number[]): Pick<Reply, "roomIds" | "said" | "values"> {
  demand(values.some(isAmount) && values.every((value) => isAmount(value) || value === NEVER));
  return { roomIds: [...values.keys()], said: saidFrom(values)!, values };
}

function fromDiscounts([favourite, ...pairs]: number[]): Pick<Reply, "roomIds" | "said"> {
  const roomIds = pairs.filter((_, at) => at % 2 === 0);
  const discounts = pairs.filter((_, at) => at % 2 === 1).map((x) =>
    x === Infinity ? "never" as const : x
  );
  demand(
    roomIds.length === discounts.length && discounts.every(isDiscount) &&
      discounts[favourite] === 0,
  );
  return { roomIds, said: { favourite, discounts } };
}
