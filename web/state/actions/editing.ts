/** Changes to the terms, the rooms and the people. Lines go by their ids. */
import { RULES } from "../../../core/mod.ts";
import type { DecimalMark } from "../../../formats/read/options.ts";
import type { Overrun } from "../../../household/types.ts";
import { wordsOf } from "../../kinds/kinds.ts";
import { wayOutFor } from "../../kinds/way_out.ts";
import { cellText, numberIn, withMark } from "../../model/cells.ts";
import { freeName, textIn } from "../../model/draft.ts";
import {
  type Field,
  fieldOf,
  fieldsOf,
  type LineField,
  type List,
  TERMS,
  type Terms,
} from "../../model/fields.ts";
import { cellId } from "../../model/form.ts";
import { withCurrency } from "../../model/money.ts";
import type { WayName } from "../../model/result.ts";
import type { Trial } from "../../saved/tab.ts";
import { homeOf, type Model } from "../model.ts";
import { edit } from "../undo_log.ts";
import { withLine } from "./changes.ts";
import { hangsOn, isNamingAnew, rename } from "./renaming.ts";

export function setTerm(model: Model, name: keyof Terms, value: Terms[keyof Terms]): void {
  const term: Field<unknown> = TERMS[name];
  const label = name === "total" ? wordsOf(homeOf(model).draft).total : term.label;
  const doing = { label: `the change of the ${label.toLowerCase()}`, field: term.holds && name };
  edit(model, doing, (change) => change.setTerm(name, value));
}

export function setAgent(model: Model, person: number): void {
  edit(model, { label: "the change of the chosen person" }, (change) => change.setAgent(person));
}

export function setCurrency(model: Model, currency: string): void {
  edit(model, { label: "the change of the currency" }, (change, draft) => {
    change.setTerm("currency", currency);
    change.setTerm("decimals", withCurrency(draft, currency).decimals);
  });
}

export function setMark(model: Model, mark: DecimalMark): void {
  edit(model, { label: "the change of the decimal mark" }, (change, draft) => {
    change.restate({ ...change.home, draft: withMark(draft, mark) });
  });
}

export function setField(
  model: Model,
  list: List,
  id: number,
  field: LineField,
  text: string,
): void {
  withLine(model, list, id, (line, name) => {
    const key = `${list}/${id}/${field}`;
    if (field !== "name") {
      const label = `the change of ${name}'s ${fieldOf(list, field).label.toLowerCase()}`;
      return edit(model, { label, field: key }, (change) => change.setField(list, id, field, text));
    }
    const isFirstName = isNamingAnew(model, key);
    edit(model, { label: `renaming ${name}`, field: key }, (change) => {
      rename(change, list, line, text, !isFirstName && hangsOn(model, change, line));
    });
  });
}

/** The next key that is typed begins a step of its own. */
export function endTyping({ tab }: Model): void {
  tab.undo = tab.undo.map((step) => ({ ...step, field: undefined }));
}

export function keepLine(model: Model, list: List, id: number): void {
  withLine(model, list, id, (_, name) => {
    const label = `keeping the answers for ${name}`;
    edit(model, { label }, (change) => change.setFormerName(list, id, undefined));
  });
}

/** No answer, no budget and no claim to a reply passes to the new line. A room keeps its fields. */
export function replaceLine(model: Model, list: List, id: number): void {
  withLine(model, list, id, (line, name) => {
    const next = list === "people" ? "gives their own answer" : "everybody is asked about it";
    const report = `${name} takes the place of ${line.formerName}, and ${next}.`;
    edit(model, { label: `replacing ${line.formerName}`, report }, (change) => {
      const successor = change.add(list, name, id);
      if (list === "people") {
        if (change.home.host?.person === id) change.setHost(successor);
        return;
      }
      for (const [field] of fieldsOf(list)) {
        change.setField(list, successor, field, textIn(line, field));
      }
    });
  });
}

/** Without a name it gets a number. */
export function add(model: Model, list: List, name?: string): void {
  const { draft } = homeOf(model);
  const at = draft[list].length;
  edit(model, { label: `adding ${wordsOf(draft)[list].any}` }, (change) => {
    change.add(list, name ?? freeName(wordsOf(draft)[list].label, draft[list]));
  });
  model.notice = undefined;
  model.focus = cellId.line(list, at, "name");
}

export function remove(model: Model, list: List, id: number): void {
  if (homeOf(model).draft[list].length === 1) return;
  withLine(model, list, id, (_, name) => {
    const doing = { label: `removing ${name}`, report: `Removed ${name}.` };
    edit(model, doing, (change) => change.remove(list, id));
  });
}

export function forbidNegativeRents(model: Model): void {
  const doing = { label: "the minimum rent", report: "No room's rent can now be below 0." };
  edit(model, doing, (change, draft) => {
    for (const { id, minRent } of draft.rooms) {
      if (numberIn(minRent, draft) <= 0) change.setField("rooms", id, "minRent", "0");
    }
    if (!RULES[draft.rule].takesLimits) change.setTerm("rule", "gains");
  });
}

/** Moves each limit that is passed just far enough. */
export function moveLimits(model: Model, overruns: Overrun[], report: string): void {
  edit(model, { label: "moving the limits", report }, (change, draft) => {
    for (const { limit, name, wouldDo } of overruns) {
      const [list, field] = limit === "budgets"
        ? ["people", "budget"] as const
        : ["rooms", limit] as const;
      const line = draft[list].find((one) => one.name.trim() === name);
      if (line) change.setField(list, line.id, field, cellText(wouldDo, draft.mark));
    }
  });
}

export function setTrial(model: Model, trial: Trial | undefined): void {
  model.tab.trial = trial;
}

/** Without a way, the choice is open again. */
export function chooseWayOut(model: Model, way?: WayName): void {
  edit(model, { label: "the choice of a way out" }, (change, draft) => {
    change.setTerm("wayOut", way ? wayOutFor(draft, way) : "");
  });
}

/** A room with one place is let whole, to a party of any size. */
export function letWhole(model: Model, room: number): void {
  withLine(model, "rooms", room, (_, name) => {
    const report = `${name} is now let whole, so it counts as one bed.`;
    edit(model, { label: `letting ${name} whole`, report }, (change) => {
      change.setField("rooms", room, "beds", "1");
    });
  });
}
