/** Moves what formats 1 to 4 stored into today's facts. Two tabs that do so at once write the same households. */
import { indices } from "../../core/mod.ts";
import { cutUp } from "../../formats/read/table/guess/locate/blocks.ts";
import { kindOf } from "../kinds/kinds.ts";
import type { Answer } from "../model/answer.ts";
import { checksum } from "../model/checksum.ts";
import { hasBegun, isBlank } from "../model/draft.ts";
import { askedIn } from "../saved/edits.ts";
import { upgradeFacts } from "../saved/format_4.ts";
import { homeIds } from "../saved/home.ts";
import {
  type OldState,
  type OldStore,
  type OldVisit,
  readOldStore,
} from "../saved/legacy_formats.ts";
import { invitationId } from "../saved/links/sealed.ts";
import { HERE } from "../saved/records.ts";
import { asDamaged } from "../saved/storage.ts";
import { keepInvitation, keepSent } from "../saved/visit.ts";
import { beginHome, write } from "./actions/changes.ts";
import * as undoing from "./actions/undoing.ts";
import { allHomes, DAMAGE, type Guest, type Model } from "./model.ts";
import { choicesOf, turnOf } from "./turns.ts";
import { edit } from "./undo_log.ts";

/** `texts` are the stores of formats 1 to 3, and `oldFacts` the texts of format 4 by key. */
export function migrate(model: Model, texts: string[], oldFacts: Map<string, string>): void {
  const present = homeIds(model.facts);
  const upgraded = [...upgradeFacts(oldFacts, model.locale)].filter(([key]) =>
    !model.facts.has(key)
  );
  write(model, new Map(upgraded));
  const isDamage = (key: string) => key.startsWith("damaged/") && !oldFacts.has(key);
  const lines = upgraded.some(([key]) => isDamage(key)) ? [DAMAGE] : [];
  const homesBefore = homeIds(model.facts).length;
  for (const text of texts) {
    const store = readOldStore(text);
    if (store) {
      migrateStates(model, store, checksum(text));
      for (const visit of store.visits) migrateVisit(model, visit);
    } else {
      write(model, new Map([asDamaged("envyfree", text)]));
      lines.push(DAMAGE);
    }
  }
  if (homeIds(model.facts).length > Math.max(1, homesBefore)) {
    lines.push("This browser also held other work. It is listed at the foot of the page.");
  }
  for (const { draft } of allHomes(model).filter(({ id }) => !present.includes(id))) {
    const news = kindOf(draft).newsSinceFormat4(draft);
    if (news) lines.push(news);
  }
  if (lines.length > 0) model.notice = { lines: [...new Set(lines)] };
}

/** Whether one state could have been edited into the other. */
function isSameHousehold(a: OldState, b: OldState): boolean {
  const shareName = a.draft.people.some(({ name }) =>
    b.draft.people.some((other) => other.name === name)
  );
  return a.isPrivate === b.isPrivate && a.host?.publicKey === b.host?.publicKey && shareName;
}

/** Steps of Undo within the present household stay steps. Other households in them are stored beside it. */
function migrateStates(model: Model, { state, undo, redo }: OldStore, id: string): void {
  if (homeIds(model.facts).includes(id)) return;
  const states = [...undo, state, ...[...redo].reverse()];
  const runs = cutUp(indices(states.length), (a, b) => !isSameHousehold(states[a], states[b]));
  const present = runs.find((run) => run.includes(undo.length))!;
  for (const run of runs.filter((other) => other !== present)) {
    const last = states[run.at(-1)!];
    if (last.draft.people.some(hasBegun) || last.host) beginHome(model, last, `${id}-${run[0]}`);
  }
  if (present.length === 1 && isBlank(state.draft)) return;

  beginHome(model, states[present[0]], id);
  const stepsAt = present.map((at) => {
    if (at === present[0]) return false;
    const before = model.tab.undo.at(-1);
    edit(model, { label: "an earlier step" }, (change) => change.restate(states[at]));
    return model.tab.undo.at(-1) !== before;
  });
  const undone = stepsAt.filter((isStep, at) => isStep && present[at] > undo.length);
  undone.forEach(() => undoing.undo(model));
  model.notice = undefined;
  if (state.answer && !state.isPrivate) keepOpen(model, id, state.answer);
}

function migrateVisit(model: Model, { invitation, answer, sent }: OldVisit): void {
  const { draft } = invitation;
  const id = invitationId(invitation.publicKey);
  write(model, keepInvitation(model.facts, invitation));
  if (sent) {
    const seen = kindOf(draft).questions.review(draft, sent.answer);
    const reply = { format: sent.format, sealed: sent.sealed };
    const origin = { person: sent.answer.person, sender: HERE, sequence: 1 };
    write(
      model,
      keepSent(id, {
        ...askedIn(draft),
        ...origin,
        said: seen.said,
        budget: seen.budget ?? null,
        reply,
      }),
    );
  }
  if (answer) keepOpen(model, id, answer, { kind: "invitation", id });
}

/** `place` is the id of the household or of the invitation. */
function keepOpen(model: Model, place: string, answer: Answer, guest?: Guest): void {
  model.tab.turns[place] = answer.person;
  const { draft, key, open, budget } = turnOf({ ...model, guest })!;
  const touches = {
    ...choicesOf(draft, answer),
    budget: { text: answer.budget, replaces: budget },
  };
  model.tab.answers[key] = { ...open, ...touches };
}
