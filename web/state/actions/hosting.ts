/** The host's side of a round from separate phones. */
import { hasAnswered, personWith } from "../../model/draft.ts";
import { type Home, homeIds, prefixOf } from "../../saved/home.ts";
import { MAX_NAME_LENGTH } from "../../saved/links/invitation.ts";
import type { Keys } from "../../saved/links/sealed.ts";
import { type AnswerRecord, type Entry, idOfRecord } from "../../saved/records.ts";
import { homeOf, type Model, type Offer } from "../model.ts";
import { beginRound, isReady } from "../readiness.ts";
import { edit } from "../undo_log.ts";
import { ask } from "./answering.ts";
import { show, write } from "./changes.ts";

export function askWhoHosts(model: Model): void {
  if (!isReady(model)) return;
  const { people, rooms } = homeOf(model).draft;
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
  const home = homeOf(model);
  // Another tab may have begun the round meanwhile.
  if (home.host || !personWith(home.draft, person)) return show(model, "answers");
  const notice = beginRound(model, { ...keys, person });
  ask(model, person);
  model.notice = notice;
}

/** A reply that has been opened, and the id of the household whose invitation it answers. */
export interface Opened {
  home: string;
  record: AnswerRecord;
}

/** Every reply is kept at once, before any question is asked. `faults` are about other links. */
export function takeReplies(model: Model, replies: Opened[], faults: string[]): void {
  const lines = [...faults];
  let isBad = faults.length > 0;
  for (
    const { home, record } of replies.filter(({ home }) => homeIds(model.facts).includes(home))
  ) {
    const id = idOfRecord(record);
    const key = `${prefixOf(home)}answers/${id}`;
    const isNew = !model.facts.has(key);
    write(model, new Map([[key, record]]));
    model.tab.home = home;
    lines.push(newsOf(homeOf(model), { ...record, id }, isNew));
    const standing = homeOf(model).standings.get(record.person);
    isBad ||= !standing || standing.setAside.some((entry) => entry.id === id);
  }
  show(model, homeOf(model).draft.people.every(hasAnswered) && !isBad ? "bills" : "answers");
  model.notice = { lines, isBad };
}

function newsOf({ draft, standings }: Home, entry: Entry, isNew: boolean): string {
  const person = personWith(draft, entry.person);
  if (!person) {
    return "One reply is from somebody who is no longer on the list. It is kept, and does not count.";
  }
  const name = person.formerName ?? person.name;
  const { live, setAside } = standings.get(person.id)!;
  if (!live.some(({ id }) => id === entry.id)) {
    if (setAside.some(({ id }) => id === entry.id)) {
      return `That answer of ${name}'s was set aside earlier. To use it after all, look under “Answers that were set aside”.`;
    }
    const counts = live.some(({ sender }) => sender === entry.sender)
      ? " The newer one still counts."
      : "";
    return `That is an older answer of ${name}'s.${counts}`;
  }
  if (!isNew) return `${name}'s answer was in already.`;
  if (person.doubt) return `${name}'s answer is kept, and there is a question about it below.`;
  if (!hasAnswered(person)) {
    return `${name} answered before the list changed. Send them the invitation again.`;
  }
  return entry.sequence > 1 ? `${name}'s new answer is in.` : `${name}'s answer is in.`;
}

/** Sets aside all of the person's answers but the one with this id, if there is one. */
export function chooseAnswer(model: Model, person: number, kept?: string): void {
  const { draft, standings } = homeOf(model);
  const label = `the choice among ${personWith(draft, person)?.name}'s answers`;
  edit(model, { label }, (change) => {
    for (const { id } of standings.get(person)?.live ?? []) {
      change.setVerdict(id, "cleared");
    }
    if (kept) change.setVerdict(kept, undefined);
  });
  model.notice = undefined;
}

/** The currency was only corrected, so amounts that were given in `currency` hold as they stand. */
export function keepAmounts(model: Model, currency: string): void {
  const label = `keeping the amounts in ${currency}`;
  edit(model, { label }, (change) => change.takeAsSameMoney(currency));
  model.notice = undefined;
}
