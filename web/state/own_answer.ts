/** The answer that this browser's owner gave, to explain a result to them. */
import { saidFrom, typedValues } from "../model/answer.ts";
import { isNoLimit, numberIn } from "../model/cells.ts";
import { personWith, type Said } from "../model/draft.ts";
import type { Posted } from "../model/result.ts";
import { invitationId } from "../saved/links/sealed.ts";
import { agree, saidOf } from "../saved/records.ts";
import { readVisit, type Sent } from "../saved/visit.ts";
import { allHomes, type Model } from "./model.ts";

export interface OwnAnswer {
  /** Their row in the result. */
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

/** Newest first. Several people may have answered in one browser, and then the tab's choice counts. */
function sentFromHere({ facts, tab }: Model, invitation: string): Sent[] {
  const answers = readVisit(facts, invitation)?.answers ?? [];
  const chosen = answers.find(({ person }) => person === tab.turns[invitation]) ?? answers[0];
  return answers.filter(({ person }) => person === chosen.person);
}

/** The answer that the result counted, or else the newest that speaks of all its rooms. */
function guestsAnswer(model: Model, result: Posted): OwnAnswer | undefined {
  const answers = result.id ? sentFromHere(model, result.id) : [];
  if (answers.length === 0) return undefined;
  const [newest] = answers;
  const row = result.personIds.indexOf(newest.person);

  // A result of an older format does not tell when its answers were given.
  const countedAt = result.answeredAt?.[row] ?? undefined;
  const counted = countedAt === undefined ? undefined : answers.find(({ at }) => at === countedAt);
  const isSentSince = countedAt !== undefined && (newest.at ?? 0) > countedAt;
  const speaksOfAllRooms = ({ roomIds }: Sent) =>
    result.roomIds.every((id) => roomIds.includes(id));
  const shown = counted ?? answers.find(speaksOfAllRooms) ?? newest;
  return {
    row,
    said: saidOf(shown, result.roomIds),
    budget: shown.budget ?? undefined,
    isChangedSince: counted ? !agree(newest, counted, result.roomIds) : isSentSince,
  };
}

export function ownAnswer(model: Model, result: Posted): OwnAnswer | undefined {
  const own = hostsAnswer(model, result) ?? guestsAnswer(model, result);
  return own && own.row >= 0 ? own : undefined;
}
