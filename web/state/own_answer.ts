/** The answer that this browser's owner gave, to explain a result to them. */
import { saidFrom, typedValues } from "../model/answer.ts";
import { isNoLimit, numberIn } from "../model/cells.ts";
import { personWith, type Said } from "../model/draft.ts";
import type { Posted } from "../model/result.ts";
import { invitationId } from "../saved/links/sealed.ts";
import { agree, saidOf } from "../saved/records.ts";
import { readVisit } from "../saved/visit.ts";
import { allHomes, type Model } from "./model.ts";

export interface OwnAnswer {
  /** Their place among the result. */
  row: number;
  /** By room of the result. */
  said: Said;
  budget?: number;
  /** Whether they have said something else since the answer that the result counted. */
  isChangedSince?: boolean;
}

function hostsAnswer(model: Model, result: Posted): OwnAnswer | undefined {
  const round = allHomes(model).find(({ host }) =>
    host && invitationId(host.publicKey) === result.id
  );
  if (!round) return undefined;
  const { draft, host } = round;
  const person = personWith(draft, host!.person)!;
  const all = person.said ?? saidFrom(typedValues(draft, person));
  if (!all) return undefined;
  const said = saidOf({ roomIds: draft.rooms.map(({ id }) => id), said: all }, result.roomIds);
  const budget = isNoLimit(person.budget) ? undefined : numberIn(person.budget, draft);
  return { row: result.personIds.indexOf(person.id), said, budget };
}

/** The answer that the result counted, or else the newest that speaks of all its rooms. */
function guestsAnswer({ facts, tab }: Model, result: Posted): OwnAnswer | undefined {
  const answers = (result.id && readVisit(facts, result.id)?.answers) || [];
  const chosen = tab.turns[result.id ?? ""];
  const { person } = answers.find((sent) => sent.person === chosen) ?? answers[0] ?? {};
  const own = answers.filter((sent) => sent.person === person);
  const row = result.personIds.indexOf(person ?? -1);
  if (row < 0) return undefined;
  const [newest] = own;
  const countedAt = result.answeredAt?.[row] ?? undefined;
  const counted = own.find(({ at }) => countedAt !== undefined && at === countedAt);
  const sent = counted ??
    own.find(({ roomIds }) => result.roomIds.every((id) => roomIds.includes(id))) ?? newest;
  const isNewer = (newest.at ?? 0) > (countedAt ?? Infinity);
  const isChangedSince = counted ? !agree(newest, counted, result.roomIds) : isNewer;
  return {
    row,
    said: saidOf(sent, result.roomIds),
    budget: sent.budget ?? undefined,
    isChangedSince,
  };
}

export function ownAnswer(model: Model, result: Posted): OwnAnswer | undefined {
  const own = hostsAnswer(model, result) ?? guestsAnswer(model, result);
  return own && own.row >= 0 ? own : undefined;
}
