/** A draft as the household that the library is given. */
import { type Amount, RULES, toFloat } from "../../../core/mod.ts";
import { saysNever } from "../../../household/input/amounts.ts";
import { hasNights, type Nights } from "../../../household/input/parties/stays.ts";
import { recordOf } from "../../../household/input/plain.ts";
import type { Household } from "../../../household/types.ts";
import { counted } from "../../../text/words.ts";
import { countIn } from "../../model/cells.ts";
import { bedsOf, type Draft, isNamed, onceForEach } from "../../model/draft.ts";
import { type Assessment, Form, sumOverBeds, wrong } from "../../model/form.ts";
import { QUESTIONS } from "./questions.ts";

export const assess: (draft: Draft) => Assessment<Household> = onceForEach((draft) => {
  const form = new Form(draft);
  const { faults } = form;
  const rent = form.billable(form.required(draft.total, "rent"), "rent");
  const share = toFloat(rent || Infinity) / draft.people.length;
  const common = form.billable(form.optional(draft.common, "common", share), "common");
  if (common && rent !== undefined && (toFloat(common) < 0 || toFloat(common) > toFloat(rent))) {
    faults.set("common", wrong("This is a part of the rent: write from 0 up to the rent"));
  }

  const people = form.names("people");
  const rooms = form.names("rooms");
  const values = valuesIn(form, share);
  const beds = form.column("rooms", "beds", (text, id) => form.count(text, id) ?? 1);
  const weights = form.column(
    "people",
    "weight",
    (text, id) => form.notNegative(form.optional(text, id, 1), id),
  );
  if (common && weights.every((weight) => weight === 0)) {
    faults.set("common", wrong("Somebody must have a part of this"));
  }

  const heads = form.column("people", "heads", (text, id) => form.count(text, id));
  const { nights, term } = staysIn(form);
  const limit = (text: string, id: string) => form.limit(text, id, share);
  const budget = (text: string, id: string) => form.notNegative(limit(text, id), id);
  const limits = {
    budgets: recordOf(people, form.column("people", "budget", share < 0 ? limit : budget)),
    minRent: recordOf(rooms, form.column("rooms", "minRent", limit)),
    maxRent: recordOf(rooms, form.column("rooms", "maxRent", limit)),
  };
  const input = faults.size > 0 ? undefined : {
    rent: rent!,
    people,
    rooms,
    values: values as Amount[][],
    ...limits,
    beds: recordOf(rooms, beds.map((count) => count === 1 ? undefined : count)),
    common,
    weights: recordOf(people, weights),
    heads: recordOf(people, heads),
    nights: recordOf(people, nights),
    term,
    unplaced: draft.unplaced || undefined,
  };

  if (sparePlaces(draft) < 0) {
    const places = counted(beds.reduce((all, count) => all + count), "bed");
    const text = `There are ${people.length} people and only ${places}: add a room, or share one`;
    faults.set("add-room", { code: "general", text });
  }
  if (Object.values(limits).some(Boolean) && !RULES[draft.rule].takesLimits) {
    const text = "This rule takes no budgets or bounds on rents: pick one that does";
    faults.set("rule", { code: "general", text });
  }
  return { faults, sums: values.map((row) => sumOverBeds(row, beds)), input };
});

function valuesIn(form: Form, share: number): (Amount | undefined)[][] {
  const { scale } = form.draft;
  return form.values(QUESTIONS, (text, id) => {
    if (saysNever(text)) return "never";
    const number = scale === "points" ? text.replace(/ ?%$/, "") : text;
    return form.required(number, id, scale === "money" ? share : 0);
  });
}

/** Without anybody's nights, the term says nothing. */
function staysIn(form: Form): Nights {
  const { faults, draft } = form;
  const term = form.count(draft.term, "term");
  const nights = form.column("people", "nights", (text, id) => {
    const stay = form.count(text, id);
    if (stay && term && stay > term) {
      faults.set(id, wrong(`The rent is for only ${counted(term, "night")}`));
    }
    return stay;
  });
  if (!hasNights({ nights })) return { nights, term: undefined };
  const isAnybodyLeftOut = draft.people.some((person) => isNamed(person) && !person.nights.trim());
  if (isAnybodyLeftOut && draft.term.trim() === "") {
    faults.set("term", wrong("Say how many nights the whole rent is for"));
  }
  return { nights, term };
}

export function sparePlaces(draft: Draft): number {
  if (draft.unplaced) return Infinity;
  return bedsOf(draft).reduce((all, count) => all + count) - draft.people.length;
}

export function hasCouple({ people }: Draft): boolean {
  return people.some(({ heads }) => (countIn(heads) ?? 1) > 1);
}
