/** A guest's side of a round from separate phones. */
import { wordsOf } from "../../kinds/kinds.ts";
import { numberIn } from "../../model/cells.ts";
import type { Draft } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import { packDraft } from "../../saved/draft.ts";
import { areAlike } from "../../saved/facts.ts";
import type { Invitation, Message } from "../../saved/links/link.ts";
import { invitationId } from "../../saved/links/sealed.ts";
import { saidOf } from "../../saved/records.ts";
import { keepInvitation, keepSent, readVisit, type Sent, visitPrefix } from "../../saved/visit.ts";
import { type Model, type Route, visitOf } from "../model.ts";
import { lastSent, placeOf, questionOf, sentThatHolds, turnOf, whoAnswers } from "../turns.ts";
import { show, write } from "./changes.ts";

/** A result, or a reply that this browser cannot open. */
export function showLink(
  model: Model,
  message: Message & { kind: "result" | "reply" },
): void {
  show(model, "received");
  model.guest = message;
}

/** The link may be older or newer than those that this browser has seen. The newest is shown. */
export function visit(model: Model, invitation: Invitation, route?: Route): void {
  const id = invitationId(invitation.publicKey);
  const before = readVisit(model.facts, id)?.invitation;
  write(model, keepInvitation(model.facts, invitation));
  show(model, "sent");
  model.guest = { kind: "invitation", id };

  const shown = visitOf(model)!.invitation;
  if (!route && sentThatHolds(model)) delete model.tab.answers[turnOf(model)!.key];
  if (before && !areAlike(before.draft, shown.draft)) {
    const lines = [newsOfTotal(before.draft, shown.draft), newsOfAnswer(model)].flatMap((line) =>
      line ?? []
    );
    if (lines.length > 0) model.notice = { lines };
  } else if (route) {
    model.screen = route.screen;
  } else if (!areAlike(packDraft(shown.draft), packDraft(invitation.draft))) {
    model.notice = {
      lines: ["That invitation is an old one. This is the newest that you have opened."],
    };
  }
}

function newsOfTotal(before: Draft, now: Draft): string | undefined {
  const [was, is] = [before, now].map((draft) =>
    moneyText(draft, true)(numberIn(draft.total, draft))
  );
  return was === is
    ? undefined
    : `The ${wordsOf(now).total.toLowerCase()} is now ${is}, and was ${was}.`;
}

function newsOfAnswer(model: Model): string | undefined {
  const visit = visitOf(model)!;
  const { draft } = visit.invitation;
  const sent = lastSent(visit, whoAnswers(model)?.id);
  if (!sent) return undefined;
  const { discounts } = saidOf(sent, draft.rooms.map(({ id }) => id));
  if (discounts.includes(null)) {
    return "The list has something new. Your answer is as you left it: add that, and send a new reply.";
  }
  if (!sentThatHolds(model)) {
    return "The rooms that you could take are gone. Answer again, and send a new reply.";
  }
  const isOtherMoney = sent.currency && draft.currency && sent.currency !== draft.currency;
  return isOtherMoney
    ? `You answered in ${sent.currency}, and the amounts are now in ${draft.currency}. Change your answer, and send a new reply.`
    : "The invitation has changed, and your answer still holds. The reply below is as good as before.";
}

export function answerAs(model: Model, id: number): void {
  model.tab.turns[placeOf(model)] = id;
  model.screen = whoAnswers(model) ? questionOf(model) : "invited";
}

export function keepSealed(model: Model, id: string, sent: Sent): void {
  write(model, new Map([...keepSent(id, sent), [`${visitPrefix(id)}sender`, sent.sender]]));
  delete model.tab.answers[`${id}/${sent.person}`];
  model.screen = "sent";
  model.notice = undefined;
}

export function changeSentAnswer(model: Model): void {
  model.screen = "sliders";
}

export function dropUnsentAnswer(model: Model): void {
  delete model.tab.answers[turnOf(model)?.key ?? ""];
  model.screen = "sent";
}

/** What was answered in that name stays. */
export function beSomebodyElse(model: Model): void {
  model.tab.turns[placeOf(model)] = null;
  model.screen = "invited";
}
