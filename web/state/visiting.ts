/** A guest's side of a round from separate phones. */
import { nameKey } from "../../household/input/names.ts";
import { type Answer, blankAnswer, reopened, review } from "../model/answer.ts";
import type { Bills } from "../model/bills.ts";
import { cellText } from "../model/cells.ts";
import { type Draft, type Person, personWith, type Room } from "../model/draft.ts";
import type { Invitation, SealedReply } from "../saved/link.ts";
import { invitationId } from "../saved/sealed.ts";
import type { Visit } from "../saved/store.ts";
import { currentVisit, isQuestion, type Model, type Route, visitWith } from "./model.ts";
import { show } from "./steps.ts";

const MAX_VISITS = 20;

export function receiveBills(model: Model, bills: Bills): void {
  show(model, "received");
  model.guest = { kind: "bills", bills };
}

/** The host may have changed the terms since this device last saw the invitation. */
export function visit(model: Model, invitation: Invitation, route?: Route): void {
  show(model, "invited");
  model.guest = { kind: "invitation", invitation };
  const earlier = visitWith(model, invitationId(invitation.publicKey));
  if (!earlier) return;
  const isChanged = JSON.stringify(earlier.invitation.draft) !== JSON.stringify(invitation.draft);
  if (isChanged) carryOver(model, earlier, invitation);
  const { answer, sent } = earlier;

  if (route && isQuestion(route.screen) && (answer || sent)) {
    earlier.answer ??= sent!.answer;
    model.screen = route.screen;
  } else if (route?.screen === "invited" && !isChanged) {
    model.screen = "invited";
  } else if (answer && (route?.screen !== "sent" || !sent)) {
    model.screen = answer.favourite === undefined ? "favourite" : "sliders";
  } else if (sent) {
    model.screen = "sent";
  }
}

function carryOver(model: Model, visit: Visit, invitation: Invitation): void {
  const from = visit.invitation.draft;
  const carried = (answer: Answer | undefined) => {
    const person = answer && personWith(invitation.draft, answer.person);
    return person && translated(answer, from, invitation.draft, person, ({ id }) => id);
  };
  const { sent } = visit;
  const confirmed = carried(sent?.answer);
  const hasNewRoom = invitation.draft.rooms.some(({ id }) =>
    !from.rooms.some((room) => room.id === id)
  );
  const hasRoomLeft = confirmed?.favourite !== undefined;
  const stillHolds = hasRoomLeft && !hasNewRoom;
  visit.answer = carried(visit.answer) ?? (stillHolds ? undefined : confirmed);
  visit.sent = stillHolds ? { ...sent!, answer: confirmed } : undefined;
  visit.invitation = invitation;
  if (confirmed) model.notice = { lines: [newsOfAnswer(hasRoomLeft, hasNewRoom)] };
}

function newsOfAnswer(hasRoomLeft: boolean, hasNewRoom: boolean): string {
  if (!hasRoomLeft) {
    return "The rooms that you could take are gone. Answer again, and send a new reply.";
  }
  return hasNewRoom
    ? "There is a new room. Your answer is as you left it: add that room, and send a new reply."
    : "The household has changed, and your answer still holds. You need not send it again.";
}

/** The same answer about other rooms. Those that it does not speak of are left open. */
function translated(
  answer: Answer,
  from: Draft,
  to: Draft,
  person: Person,
  keyOf: (room: Room) => string | number,
): Answer {
  if (answer.favourite === undefined) return blankAnswer(to, person.id);
  const { said, budget } = review(from, answer);
  const keys = from.rooms.map(keyOf);
  const discounts = to.rooms.map((room) => said.discounts[keys.indexOf(keyOf(room))] ?? null);
  const at = to.rooms.findIndex((room) => keyOf(room) === keys[answer.favourite!]);
  return reopened(to, {
    ...person,
    said: { favourite: at < 0 ? undefined : at, discounts },
    budget: budget === undefined ? "" : cellText(budget, to.mark),
  });
}

/** Somebody who has answered on this device before, under the same name, starts from that answer. */
export function answerAs(model: Model, id: number): void {
  if (model.guest?.kind !== "invitation") return;
  const { invitation } = model.guest;
  const { store } = model;
  const current = currentVisit(model);
  const person = personWith(invitation.draft, id)!;
  const isTheirs = ({ sent, invitation: { draft } }: Visit) =>
    sent && nameKey(personWith(draft, sent.answer.person)!.name) === nameKey(person.name);
  const last = store.visits.findLast(isTheirs);
  let answer = blankAnswer(invitation.draft, id);
  if (last) {
    const byName = ({ name }: Room) => nameKey(name);
    answer = translated(last.sent!.answer, last.invitation.draft, invitation.draft, person, byName);
  }
  if (current?.answer?.person === id) answer = current.answer;

  const sent = current?.sent?.answer.person === id ? current.sent : undefined;
  const others = store.visits.filter((other) => other !== current);
  store.visits = [...others, { invitation, answer, sent }].slice(-MAX_VISITS);
  model.screen = answer.favourite === undefined ? "favourite" : "sliders";
}

export function keepSealed(model: Model, answer: Answer, reply: SealedReply): void {
  const current = currentVisit(model);
  if (!current) return;
  current.sent = { answer, ...reply };
  current.answer = undefined;
  model.screen = "sent";
  model.notice = undefined;
}

export function changeSentAnswer(model: Model): void {
  const current = currentVisit(model)!;
  current.answer = current.sent!.answer;
  model.screen = "sliders";
}

export function dropUnsentAnswer(model: Model): void {
  const current = currentVisit(model)!;
  current.answer = undefined;
  model.screen = current.sent ? "sent" : "invited";
}

export function beSomebodyElse(model: Model): void {
  const current = currentVisit(model);
  model.store.visits = model.store.visits.filter((other) => other !== current);
  model.screen = "invited";
}
