/** Reads what formats 1 to 3 kept in the browser's storage: one text for everything. */
import { kindOf } from "../kinds/kinds.ts";
import type { Answer } from "../model/answer.ts";
import { type Draft, hasBegun, personWith } from "../model/draft.ts";
import { areTexts, demand, isIndex, unpackDraft } from "./draft.ts";
import type { Contents } from "./home.ts";
import { type Invitation, type SealedReply, unpackInvitation } from "./links/link.ts";

export interface OldState extends Contents {
  /** One that has been begun. */
  answer?: Answer;
}

export interface OldVisit {
  invitation: Invitation;
  answer?: Answer;
  /** The answer that was confirmed, and its sealed form. */
  sent?: { answer: Answer } & SealedReply;
}

export interface OldStore {
  state: OldState;
  /** The latest last. */
  undo: OldState[];
  redo: OldState[];
  visits: OldVisit[];
}

function unpackAnswer(answer: Answer | undefined, draft: Draft): Answer | undefined {
  if (answer === undefined) return undefined;
  const { person, favourite, discounts, budget, keepsBudget } = answer;
  demand(personWith(draft, person) && (favourite === undefined || isIndex(favourite, draft.rooms)));
  demand(areTexts(discounts, draft.rooms.length) && typeof budget === "string");
  demand(keepsBudget === undefined || typeof keepsBudget === "boolean");
  return { person, favourite, discounts, budget, keepsBudget };
}

function unpackState(packed: OldState & { turn?: number }, format: number): OldState {
  const draft = unpackDraft(packed.draft, format);
  if (format === 1) {
    const atTurn = personWith(draft, packed.turn);
    const answer = atTurn && hasBegun(atTurn)
      ? kindOf(draft).questions.reopened(draft, atTurn)
      : undefined;
    return { draft, isPrivate: packed.turn !== undefined, answer };
  }
  const { isPrivate, host } = packed;
  demand(typeof isPrivate === "boolean");
  if (host) {
    demand(
      isPrivate && personWith(draft, host.person) && areTexts([host.publicKey, host.privateKey], 2),
    );
  }
  return { draft, isPrivate, host, answer: unpackAnswer(packed.answer, draft) };
}

function unpackVisit({ invitation: packed, answer, sent }: OldVisit, format: number): OldVisit {
  const invitation = unpackInvitation(packed, format);
  const { draft } = invitation;
  demand(!sent || (sent.answer && typeof sent.sealed === "string"));
  return {
    invitation,
    answer: unpackAnswer(answer, draft),
    sent: sent &&
      {
        format: sent.format ?? format,
        sealed: sent.sealed,
        answer: unpackAnswer(sent.answer, draft)!,
      },
  };
}

/** Gives nothing for text that is not a whole store, of any released format. */
export function readOldStore(text: string | null): OldStore | undefined {
  try {
    const saved = JSON.parse(text!);
    const { format, visits = [] } = saved;
    demand([1, 2, 3].includes(format));
    const unpack = (state: OldState) => unpackState(state, format);
    return {
      state: unpack(saved),
      undo: saved.undo.map(unpack),
      redo: saved.redo.map(unpack),
      visits: visits.map((visit: OldVisit) => unpackVisit(visit, format)),
    };
  } catch {
    return undefined;
  }
}
