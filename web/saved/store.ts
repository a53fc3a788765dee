/** What the page remembers, and its form in the browser's storage. */
import { type Answer, newAnswer } from "../model/answer.ts";
import type { Draft } from "../model/draft.ts";
import { areTexts, demand, FORMAT, isIndex, packDraft, unpackDraft } from "./draft.ts";
import { type Invitation, packInvitation, unpackInvitation } from "./link.ts";
import type { Keys } from "./sealed.ts";

export interface State {
  draft: Draft;
  /** Whether the values are kept off the screen. It is so whenever there is a host. */
  isPrivate: boolean;
  /** There while housemates answer from their own phones. */
  host?: Keys & { person: number };
  /** One that has been begun. */
  answer?: Answer;
}

/** This device's part in somebody else's household. */
export interface Visit {
  invitation: Invitation;
  answer?: Answer;
  /** The answer that was confirmed, and its sealed form. */
  sent?: { answer: Answer; sealed: string };
}

export interface Store {
  state: State;
  /** What stood there before each step that added, removed or replaced something, latest last. */
  undo: State[];
  redo: State[];
  visits: Visit[];
}

function unpackAnswer(answer: Answer | undefined, { people, rooms }: Draft): Answer | undefined {
  if (answer === undefined) return undefined;
  const { person, favourite, discounts, budget } = answer;
  demand(isIndex(person, people) && (favourite === undefined || isIndex(favourite, rooms)));
  demand(areTexts(discounts, rooms.length) && typeof budget === "string");
  return { person, favourite, discounts, budget };
}

function unpackState(packed: State & { turn?: number }, format: number): State {
  const draft = unpackDraft(packed.draft, format);
  const { isPrivate, host } = packed;
  if (format === 1) {
    const { turn } = packed;
    const isBegun = isIndex(turn, draft.people) && draft.people[turn].values.some(Boolean);
    return {
      draft,
      isPrivate: turn !== undefined,
      answer: isBegun ? newAnswer(draft, turn, true) : undefined,
    };
  }
  demand(typeof isPrivate === "boolean");
  demand(
    !host ||
      (isPrivate && isIndex(host.person, draft.people) &&
        areTexts([host.publicKey, host.privateKey], 2)),
  );
  return { draft, isPrivate, host, answer: unpackAnswer(packed.answer, draft) };
}

function unpackVisit({ invitation: packed, answer, sent }: Visit): Visit {
  const invitation = unpackInvitation(packed);
  const { draft } = invitation;
  demand(!sent || (sent.answer && typeof sent.sealed === "string"));
  return {
    invitation,
    answer: unpackAnswer(answer, draft),
    sent: sent && { sealed: sent.sealed, answer: unpackAnswer(sent.answer, draft)! },
  };
}

export function storedText({ state, undo, redo, visits }: Store): string {
  const pack = (state: State) => ({ ...state, draft: packDraft(state.draft) });
  return JSON.stringify({
    format: FORMAT,
    ...pack(state),
    undo: undo.map(pack),
    redo: redo.map(pack),
    visits: visits.map((visit) => ({ ...visit, invitation: packInvitation(visit.invitation) })),
  });
}

/** Gives nothing for text that is not a whole store, of any released format. */
export function readStore(text: string | null): Store | undefined {
  try {
    const saved = JSON.parse(text!);
    const unpack = (state: State) => unpackState(state, saved.format);
    demand(saved.format === 1 || saved.format === FORMAT);
    const visits = saved.format === 1 ? [] : saved.visits.map(unpackVisit);
    return {
      state: unpack(saved),
      undo: saved.undo.map(unpack),
      redo: saved.redo.map(unpack),
      visits,
    };
  } catch {
    return undefined;
  }
}
