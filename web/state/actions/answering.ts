/** Giving an answer: together, in private on one device, or as a guest. */
import { saysNever } from "../../../household/input/amounts.ts";
import { kindOf } from "../../kinds/kinds.ts";
import { withFavourite } from "../../model/answer.ts";
import { cellText } from "../../model/cells.ts";
import { hasAnswered, personWith, withoutAnswers } from "../../model/draft.ts";
import { Edit } from "../../saved/edits.ts";
import { readHome } from "../../saved/home.ts";
import type { OpenAnswer } from "../../saved/tab.ts";
import { homeOf, type Model, type Offer } from "../model.ts";
import { beginRound, isReady } from "../readiness.ts";
import { choicesOf, placeOf, questionOf, type Turn, turnOf } from "../turns.ts";
import { edit } from "../undo_log.ts";
import { beginHome, eraseHome, show, writeHome } from "./changes.ts";

export function ask(model: Model, id: number): void {
  if (!isReady(model)) return;
  if (!personWith(homeOf(model).draft, id)) return show(model, "answers");
  show(model, "answers");
  model.tab.turns[placeOf(model)] = id;
  model.screen = questionOf(model);
}

function touch(model: Model, change: (turn: Turn) => Partial<OpenAnswer>): void {
  const turn = turnOf(model);
  if (turn) model.tab.answers[turn.key] = { ...turn.open, ...change(turn) };
}

/** Rooms are named by their ids, since another tab may have moved them. */
export function pickFavourite(model: Model, room: number): void {
  touch(model, ({ draft, answer }) => {
    const at = draft.rooms.findIndex(({ id }) => id === room);
    return at < 0 ? {} : choicesOf(draft, withFavourite(draft, answer, at));
  });
  model.screen = "sliders";
  model.notice = undefined;
}

export function pickAgain(model: Model): void {
  model.screen = "favourite";
}

export function setDiscount(model: Model, room: number, text: string): void {
  const typed = saysNever(text) ? "never" : text;
  touch(model, ({ open }) => ({ discounts: { ...open.discounts, [room]: typed } }));
}

export function cancelAnswer(model: Model): void {
  delete model.tab.answers[turnOf(model)?.key ?? ""];
  show(model, "answers");
}

export function setBudget(model: Model, text: string): void {
  touch(model, ({ budget }) => ({ budget: { text, replaces: budget } }));
}

export function keepBudget(model: Model, keepsBudget: boolean): void {
  touch(model, () => ({ keepsBudget }));
}

export function confirmAnswer(model: Model): void {
  const turn = turnOf(model);
  if (!turn) return;
  const { draft, answer, key } = turn;
  const { said, budget, faults } = kindOf(draft).questions.review(draft, answer);
  if (faults.size > 0) return;
  const keepsBudget = answer.keepsBudget || answer.budget === turn.budget;
  const newBudget = budget === undefined ? "" : cellText(budget, draft.mark);
  edit(model, { label: `${personWith(draft, answer.person)!.name}'s answer` }, (change) => {
    change.answer(answer.person, said, keepsBudget ? turn.budget : newBudget);
  });
  delete model.tab.answers[key];

  const { draft: { people }, isPrivate } = homeOf(model);
  const next = people.find((other) => !hasAnswered(other));
  if (!next) show(model, "bills");
  else if (isPrivate) show(model, "answers");
  else ask(model, next.id);
}

export function answerTogether(model: Model): void {
  if (!isReady(model)) return;
  model.notice = undefined;
  if (homeOf(model).draft.scale !== "money") {
    const report =
      "What was entered for each person is cleared, so that they can give it themselves.";
    edit(model, { label: "clearing the values", report }, (change, draft) => {
      for (const { id } of draft.people) change.clearAnswer(id);
      change.setTerm("scale", "money");
    });
  }
  const { notice } = model;
  const next = homeOf(model).draft.people.find((person) => !hasAnswered(person));
  if (next) ask(model, next.id);
  else show(model, "answers");
  model.notice = notice;
}

export function goOn(model: Model): void {
  if (isReady(model)) show(model, "answers");
}

export function answerInPrivate(model: Model): void {
  if (!isReady(model)) return;
  show(model, "answers");
  model.notice = beginRound(model);
}

export function askToLeavePrivate(model: Model): void {
  const erase: Offer = ["Erase the answers", ["erasePrivateAnswers", homeOf(model).id]];
  const reveal: Offer = ["Show everybody's answers", ["revealAnswers"]];
  const question = homeOf(model).host
    ? {
      lines: [
        "Start again? This erases every answer, and replies that are on their way will not open.",
        "To change an amount or a name, just edit it on the first screen. The answers stay.",
      ],
      offers: [erase],
    }
    : {
      lines: ["Leave private mode? Ask the others before you show their answers."],
      offers: [erase, reveal],
    };
  model.notice = { ...question, isBad: true, isQuestion: true };
}

/** It is no step of Undo, so that Redo cannot show the answers without the warning. */
export function revealAnswers(model: Model): void {
  const change = new Edit(homeOf(model));
  change.setPrivate(false);
  writeHome(model, change.home.id, change.changes);
  show(model, "table");
}

/** Leaves no private answer behind: the terms move to a new household, and the old one is erased. */
export function erasePrivateAnswers(model: Model, id: string): void {
  const draft = withoutAnswers(readHome(model.facts, id, model.locale).draft, "drop");
  eraseHome(model, id);
  beginHome(model, { draft, isPrivate: false });
  show(model, "home");
}
