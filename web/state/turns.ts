/** Whose turn it is, and their answer as it stands. It is the same for a guest and at home. */
import { nameKey } from "../../household/input/names.ts";
import { kindOf } from "../kinds/kinds.ts";
import type { Answer } from "../model/answer.ts";
import { checksum } from "../model/checksum.ts";
import {
  type Draft,
  hasAnswered,
  hasBegun,
  type Locale,
  type Person,
  personWith,
} from "../model/draft.ts";
import { budgetOf, type Home } from "../saved/home.ts";
import { idOfRecord, saidOf } from "../saved/records.ts";
import type { OpenAnswer } from "../saved/tab.ts";
import { readVisit, type Sent, type Visit, visitIds } from "../saved/visit.ts";
import {
  draftOf,
  homeOf,
  isQuestion,
  type Model,
  type Route,
  type Screen,
  visitOf,
} from "./model.ts";

export interface Turn {
  draft: Draft;
  answer: Answer;
  /** Where the tab keeps what has been touched. */
  key: string;
  /** What has been touched so far. */
  open: OpenAnswer;
  /** The person's budget as their household or their last reply has it. */
  budget: string;
}

/** The id of the invitation, or of our own household. */
export function placeOf(model: Model): string {
  return model.guest?.kind === "invitation" ? model.guest.id : homeOf(model).id;
}

/** A guest who has answered here is taken to be the same person again. */
export function whoAnswers(model: Model): Person | undefined {
  const chosen = model.tab.turns[placeOf(model)];
  const id = chosen === undefined ? visitOf(model)?.answers[0]?.person : chosen;
  return personWith(draftOf(model), id ?? undefined);
}

export function turnOf(model: Model): Turn | undefined {
  const person = whoAnswers(model);
  if (!person) return undefined;
  const draft = draftOf(model);
  const visit = visitOf(model);
  const earlier = visit ? asLastSent(model, visit, person) : person;
  const isHidden = !visit && isKeptHidden(homeOf(model), person);
  const { blank, reopened } = kindOf(draft).questions;
  const start = isHidden
    ? { ...blank(draft, person.id), keepsBudget: true }
    : reopened(draft, earlier);
  const key = `${placeOf(model)}/${person.id}`;
  const basis = basisOf(model, person, start);
  const kept = model.tab.answers[key];
  const open = kept?.basis === basis ? kept : { basis, discounts: {} };
  const answer = withTouches(start, open, draft, earlier.budget);
  return { draft, answer, key, open, budget: earlier.budget };
}

/** Discounts are measured from the favourite, so that is a part of what a change rests on. */
function basisOf(model: Model, person: Person, start: Answer): string {
  const visit = visitOf(model);
  const sent = visit && lastSent(visit, person.id);
  const record = visit
    ? sent && idOfRecord(sent)
    : homeOf(model).standings.get(person.id)!.live[0]?.id;
  if (!record && !hasBegun(person)) return "";
  const favourite = draftOf(model).rooms[start.favourite ?? -1]?.id;
  return checksum(JSON.stringify([record ?? person.values, favourite]));
}

/** In private, a confirmed answer is never shown again. Only a host adds a new room to their own. */
function isKeptHidden({ isPrivate, host }: Home, person: Person): boolean {
  const isHostsUnfinished = host?.person === person.id && !hasAnswered(person);
  return isPrivate && (hasBegun(person) || person.budget !== "") && !isHostsUnfinished;
}

function withTouches(start: Answer, open: OpenAnswer, draft: Draft, budget: string): Answer {
  const answer = { ...start };
  const isPicked = open.favourite !== undefined;
  if (isPicked) {
    const favourite = draft.rooms.findIndex(({ id }) => id === open.favourite);
    answer.favourite = favourite < 0 ? undefined : favourite;
  }
  // Picking a favourite touches every room, so one without a touch has been added since.
  answer.discounts = draft.rooms.map(({ id }, at) =>
    open.discounts[id] ?? (isPicked ? "" : start.discounts[at])
  );
  if (open.budget?.replaces === budget) answer.budget = open.budget.text;
  if (start.keepsBudget) answer.keepsBudget = open.keepsBudget ?? true;
  return answer;
}

export function choicesOf(
  { rooms }: Draft,
  { favourite, discounts }: Answer,
): Pick<OpenAnswer, "favourite" | "discounts"> {
  const byId = Object.fromEntries(rooms.map(({ id }, at) => [id, discounts[at]]));
  return { favourite: rooms[favourite ?? -1]?.id, discounts: byId };
}

/** The guest with their last answer to this invitation, or else to an earlier one under the same name. */
function asLastSent(model: Model, visit: Visit, person: Person): Person {
  const { draft } = visit.invitation;
  const own = lastSent(visit, person.id);
  if (own) return answeredAs(person, own, draft.rooms.map(({ id }) => id), draft);

  const isNamedAlike = (a: { name: string }) => (b: { name: string }) =>
    nameKey(a.name) === nameKey(b.name);
  const earlier = visitIds(model.facts).flatMap((id) => {
    const other = readVisit(model.facts, id);
    const then = other?.invitation.draft;
    if (!then || then.kind !== draft.kind || then.currency !== draft.currency) return [];
    const sent = lastSent(other, then.people.find(isNamedAlike(person))?.id);
    const roomIds = draft.rooms.map((room) => then.rooms.find(isNamedAlike(room))?.id ?? -1);
    return sent ? [{ sent, roomIds }] : [];
  });
  const [latest] = earlier.sort((a, b) => (b.sent.at ?? 0) - (a.sent.at ?? 0));
  return latest ? answeredAs(person, latest.sent, latest.roomIds, draft) : person;
}

function answeredAs(person: Person, sent: Sent, roomIds: number[], locale: Locale): Person {
  return {
    ...person,
    said: saidOf(sent, roomIds),
    budget: budgetOf(undefined, { ...sent, id: "" }, locale),
  };
}

export function lastSent({ answers }: Visit, person: number | undefined): Sent | undefined {
  return answers.find((sent) => sent.person === person);
}

/** The guest's last reply, if it speaks of every room and leaves them one. */
export function sentThatHolds(model: Model): Sent | undefined {
  const visit = visitOf(model);
  const person = whoAnswers(model);
  const sent = visit && person && lastSent(visit, person.id);
  return sent && hasAnswered(asLastSent(model, visit, person)) ? sent : undefined;
}

/** The question that the turn goes on with. */
export function questionOf(model: Model): Screen {
  const { draft, answer } = turnOf(model)!;
  return answer.favourite === undefined && asksFavourite(draft) ? "favourite" : "sliders";
}

export function routeOf(model: Model): Route {
  const { screen } = model;
  return isQuestion(screen) ? { screen, person: whoAnswers(model)?.id } : { screen };
}

export function asksFavourite(draft: Draft): boolean {
  return kindOf(draft).questions.asksFavourite;
}
