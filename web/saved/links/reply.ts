/** A guest's answer as the numbers that are sealed. */
import { MAX_MAGNITUDE, NEVER } from "../../../core/mod.ts";
import { roundedValuesOf } from "../../kinds/kinds.ts";
import { saidFrom } from "../../model/answer.ts";
import { checksum } from "../../model/checksum.ts";
import { demand } from "../draft.ts";
import { type AnswerRecord, HERE, isRecordSound } from "../records.ts";
import type { Invitation, SealedReply } from "./link.ts";
import { invitationId, type Keys, seal, unseal } from "./sealed.ts";

export async function sealReply(
  invitation: Invitation,
  record: AnswerRecord,
): Promise<SealedReply> {
  const { draft, publicKey, replyFormat: format } = invitation;
  const { person, budget, sender, sequence, at, rent, currency, roomIds, said } = record;
  const byRoom = said.discounts.flatMap((discount, room) => [
    roomIds[room],
    discount === "never" ? Infinity : discount!,
  ]);
  const choices = [said.favourite ?? -1, ...byRoom];
  const origin = [sender, sequence, at!, rent!, parseInt(currency || "0", 36)];
  const rest = format === 2 ? roundedValuesOf(draft, said) as number[] : choices;
  const numbers = [person, budget ?? Infinity, ...format >= 4 ? origin : [], ...rest];
  return { format, sealed: await seal(publicKey, numbers, format) };
}

/** Whether it was sealed for these keys. */
export function isReplyTo({ publicKey }: Keys, { sealed }: SealedReply): boolean {
  return sealed.startsWith(invitationId(publicKey));
}

export async function openReply(
  keys: Keys,
  { format, sealed }: SealedReply,
): Promise<AnswerRecord> {
  try {
    const [person, budget, ...rest] = await unseal(keys, sealed, format);
    const record = {
      person,
      budget: budget === Infinity ? null : budget,
      ...format >= 4 ? fromOrigin(rest.splice(0, 5)) : unknownOrigin(sealed),
      ...format === 2 ? fromValues(rest) : fromDiscounts(rest),
    };
    demand(Number.isInteger(person) && record.sender !== HERE && isRecordSound(record));
    return record;
  } catch {
    throw new RangeError("This reply is damaged: ask for it to be sent again");
  }
}

type Origin = Pick<AnswerRecord, "sender" | "sequence" | "at" | "rent" | "currency">;

function fromOrigin([sender, sequence, at, rent, code]: number[]): Origin {
  const currency = code === 0 ? "" : code.toString(36).toUpperCase();
  demand(/^(?:[A-Z]{3})?$/.test(currency) && Number.isFinite(rent) && !Number.isNaN(+new Date(at)));
  return { sender, sequence, at, rent, currency };
}

/** Before format 4, nothing shows that two replies come from one browser. */
function unknownOrigin(sealed: string): Origin {
  return { sender: 1 + parseInt(checksum(sealed), 16), sequence: 1 };
}

function fromValues(values: number[]): Pick<AnswerRecord, "roomIds" | "said"> {
  demand(values.every((value) => Math.abs(value) <= MAX_MAGNITUDE || value === NEVER));
  return { roomIds: [...values.keys()], said: saidFrom(values)! };
}

function fromDiscounts([favourite, ...pairs]: number[]): Pick<AnswerRecord, "roomIds" | "said"> {
  const roomIds = pairs.filter((_, at) => at % 2 === 0);
  const discounts = pairs.filter((_, at) => at % 2 === 1).map((x) =>
    x === Infinity ? "never" as const : x
  );
  // Bids on an estate have no favourite.
  if (favourite === -1) return { roomIds, said: { discounts } };
  demand(discounts[favourite] === 0 && discounts.every((x) => x === "never" || x >= 0));
  return { roomIds, said: { favourite, discounts } };
}
