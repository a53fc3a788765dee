/** The host's side of a round from separate phones. */
import { record } from "../model/answer.ts";
import { cellText } from "../model/cells.ts";
import { type Draft, hasAnswered, hasBegun, type Person, personWith } from "../model/draft.ts";
import { MAX_NAME_LENGTH } from "../saved/invitation.ts";
import type { Reply } from "../saved/reply.ts";
import type { Keys } from "../saved/sealed.ts";
import type { State } from "../saved/store.ts";
import { ask } from "./answering.ts";
import type { Model, Offer } from "./model.ts";
import { beginStep, offerUndo, show } from "./steps.ts";
import { clearForAnswers, isReady } from "./turns.ts";

export function askWhoHosts(model: Model): void {
  if (!isReady(model)) return;
  const { people, rooms } = model.store.state.draft;
  if ([...people, ...rooms].some(({ name }) => name.length > MAX_NAME_LENGTH)) {
    const line = `A name in an invitation can have at most ${MAX_NAME_LENGTH} letters: shorten it.`;
    model.notice = { lines: [line], isBad: true };
    return;
  }
  model.notice = {
    lines: ["You answer first, and then send the others a link. Who are you?"],
    offers: people.map(({ id, name }): Offer => [`I am ${name}`, ["makeInvitation", id]]),
    isQuestion: true,
  };
}

export function host(model: Model, keys: Keys, person: number): void {
  const { state } = model.store;
  if (!personWith(state.draft, person)) return;
  const cleared = clearForAnswers(model, true);
  state.isPrivate = true;
  state.host = { ...keys, person };
  ask(model, person);
  if (cleared) offerUndo(model, cleared);
}

/** Replies that have been opened, and what is to be said about those before them. */
export interface Post {
  publicKey: string;
  replies: Reply[];
  lines: string[];
  isBad: boolean;
}

/** Takes them in one after another, and asks before one replaces an answer. */
export function takeReplies(model: Model, post: Post): void {
  const { state } = model.store;
  if (state.host?.publicKey !== post.publicKey) return;
  const lines = [...post.lines];
  let { isBad } = post;
  for (const [at, reply] of post.replies.entries()) {
    const person = personWith(state.draft, reply.person);
    if (!person) {
      lines.push("One reply is from somebody who is no longer in the household, and was left out.");
      isBad = true;
      continue;
    }
    const answered = afterReply(state, person, reply);
    const name = person.formerName ?? person.name;
    if (JSON.stringify(personal(answered)) === JSON.stringify(personal(person))) {
      lines.push(`${name}'s answer was in already.`);
    } else if (hasBegun(person) && !onlyAdds(person, answered)) {
      return askToReplace(model, name, { ...post, replies: post.replies.slice(at), lines, isBad });
    } else {
      lines.push(takeIn(model, reply));
    }
  }
  show(model, state.draft.people.every(hasAnswered) && !isBad ? "bills" : "answers");
  model.notice = { lines, isBad };
}

function personal({ said, values, budget }: Person): unknown {
  return [said?.discounts, values, budget];
}

/** Whether the new answer keeps all of the old, and only speaks of more rooms. */
function onlyAdds(before: Person, after: Person): boolean {
  const keeps = (discount: unknown, room: number) =>
    discount === null || discount === after.said?.discounts[room];
  return before.budget === after.budget && (before.said?.discounts.every(keeps) ?? false);
}

/** A reply holds by the rooms' ids, so it outlasts a new rent, and rooms that come and go. */
function afterReply({ draft, host }: State, before: Person, reply: Reply): Person {
  const person = structuredClone(before);
  const { roomIds, said, values, budget } = reply;
  const discounts = draft.rooms.map(({ id }) => said.discounts[roomIds.indexOf(id)] ?? null);
  record(draft, person, { favourite: placeOf(draft, roomIds[said.favourite!]), discounts }, budget);
  if (host?.takesValues && values?.length === draft.rooms.length) {
    delete person.said;
    person.values = values.map((value) => cellText(value, draft.mark));
  }
  return person;
}

function placeOf({ rooms }: Draft, id: number): number | undefined {
  const at = rooms.findIndex((room) => room.id === id);
  return at < 0 ? undefined : at;
}

function takeIn(model: Model, reply: Reply): string {
  beginStep(model);
  const { state } = model.store;
  const at = state.draft.people.findIndex(({ id }) => id === reply.person);
  const person = afterReply(state, state.draft.people[at], reply);
  state.draft.people[at] = person;
  const name = person.formerName ?? person.name;
  return hasAnswered(person)
    ? `${name}'s answer is in.`
    : `${name} answered before the rooms changed. Send them the invitation again.`;
}

function askToReplace(model: Model, name: string, post: Post): void {
  show(model, "answers");
  const question =
    `Here is a second answer from ${name}. Make sure that they sent it. Replace the first?`;
  const [, ...rest] = post.replies;
  const kept = { ...post, replies: rest, lines: [...post.lines, `Kept ${name}'s first answer.`] };
  model.notice = {
    lines: [...post.lines, question],
    offers: [["Replace it", ["replaceAnswer", post]], ["Keep the first", ["takeReplies", kept]]],
    isBad: true,
    isQuestion: true,
  };
}

/** Takes the first of the replies in without asking, and goes on with the rest. */
export function replaceAnswer(model: Model, post: Post): void {
  const [first, ...rest] = post.replies;
  takeReplies(model, { ...post, replies: rest, lines: [...post.lines, takeIn(model, first)] });
}
