/** Whose turn it is, and their answer: together, or in private on one device. */
import { saysNever } from "../../household/input/values.ts";
import { type Answer, record, review, withFavourite } from "../model/answer.ts";
import { eraseAnswersAndBudgets, hasAnswered, personWith } from "../model/draft.ts";
import { type Model, type Offer, turnOf } from "./model.ts";
import { beginStep, offerUndo, show } from "./steps.ts";
import { beginAnswer, clearForAnswers, isReady } from "./turns.ts";

export function ask(model: Model, id: number): void {
  if (!isReady(model)) return;
  const { state } = model.store;
  const person = personWith(state.draft, id);
  if (!person) return show(model, "answers");
  if (state.answer?.person !== id) beginAnswer(state, person);
  show(model, state.answer!.favourite === undefined ? "favourite" : "sliders");
}

function changeAnswer(model: Model, change: (answer: Answer) => Answer): void {
  const { keeper } = turnOf(model);
  keeper.answer &&= change(keeper.answer);
}

export function pickFavourite(model: Model, room: number): void {
  changeAnswer(model, (answer) => withFavourite(turnOf(model).draft, answer, room));
  model.screen = "sliders";
  model.notice = undefined;
}

export function pickAgain(model: Model): void {
  model.screen = "favourite";
}

export function setDiscount(model: Model, room: number, text: string): void {
  const discount = saysNever(text) ? "never" : text;
  changeAnswer(
    model,
    (answer) => ({ ...answer, discounts: answer.discounts.with(room, discount) }),
  );
}

export function setBudget(
  model: Model,
  budget: Partial<Pick<Answer, "budget" | "keepsBudget">>,
): void {
  changeAnswer(model, (answer) => ({ ...answer, ...budget }));
}

export function confirmAnswer(model: Model): void {
  const { state } = model.store;
  const { draft, answer } = state;
  if (!answer) return;
  const { said, budget } = review(draft, answer);
  const person = personWith(draft, answer.person)!;
  const earlierBudget = person.budget;
  beginStep(model);
  record(draft, person, said, budget);
  if (answer.keepsBudget) person.budget = earlierBudget;

  const next = draft.people.find((other) => !hasAnswered(other));
  if (!next) show(model, "bills");
  else if (state.isPrivate) show(model, "answers");
  else ask(model, next.id);
}

export function answerTogether(model: Model): void {
  if (!isReady(model)) return;
  const { draft } = model.store.state;
  const cleared = draft.scale === "money" ? undefined : clearForAnswers(model, false);
  const next = draft.people.find((person) => !hasAnswered(person));
  if (next) ask(model, next.id);
  else show(model, "answers");
  if (cleared) offerUndo(model, cleared);
}

export function goOn(model: Model): void {
  if (isReady(model)) show(model, "answers");
}

export function answerInPrivate(model: Model): void {
  if (!isReady(model)) return;
  const cleared = clearForAnswers(model, false);
  model.store.state.isPrivate = true;
  show(model, "answers");
  if (cleared) offerUndo(model, cleared);
}

export function askToLeavePrivate(model: Model): void {
  const erase: Offer = ["Erase the answers", ["erasePrivateAnswers"]];
  const reveal: Offer = ["Show everybody's values", ["revealAnswers"]];
  const question = model.store.state.host
    ? {
      lines: [
        "Start again? This erases every answer, and replies that are on their way will not open.",
        "To change the rent or the people, just edit them under Our home. The answers stay.",
      ],
      offers: [erase],
    }
    : {
      lines: ["Leave private mode? Ask the others before you show their values."],
      offers: [erase, reveal],
    };
  model.notice = { ...question, isBad: true, isQuestion: true };
}

export function revealAnswers(model: Model): void {
  beginStep(model);
  model.store.state.isPrivate = false;
  show(model, "table");
}

/** Leaves no private answer behind, in the steps of Undo either. */
export function erasePrivateAnswers(model: Model): void {
  const { store } = model;
  const { draft } = store.state;
  eraseAnswersAndBudgets(draft);
  store.state = { draft, isPrivate: false };
  store.undo = store.undo.filter(({ isPrivate }) => !isPrivate);
  store.redo = [];
  show(model, "home");
}
