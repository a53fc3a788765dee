/** A draft as the estate that the library is given. */
import { type Amount, toFloat } from "../../../core/mod.ts";
import type { Estate } from "../../../estate/types.ts";
import { checkPercentages, readShare } from "../../../formats/read/estate_file.ts";
import { recordOf } from "../../../household/input/plain.ts";
import { reporting } from "../../../household/input/report.ts";
import { type Coded, placeAt } from "../../../text/fault.ts";
import { type Draft, onceForEach } from "../../model/draft.ts";
import { type Assessment, cellId, Form, sumOverBeds, wrong } from "../../model/form.ts";
import { QUESTIONS } from "./questions.ts";

export const assess: (draft: Draft) => Assessment<Estate> = onceForEach((draft) => {
  const form = new Form(draft);
  const { faults } = form;
  const cash = form.billable(form.optional(draft.total, "rent"), "rent");
  const people = form.names("people");
  const items = form.names("rooms");
  const values = form.values(QUESTIONS, (text, id) => form.required(text, id));
  const budgets = form.column(
    "people",
    "budget",
    (text, id) => form.notNegative(form.limit(text, id, Infinity), id),
  );
  const market = form.column(
    "rooms",
    "market",
    (text, id) => form.billable(form.limit(text, id, Infinity), id),
  );
  const estate = {
    cash,
    people,
    items,
    values: values as Amount[][],
    weights: recordOf(people, sharesIn(form)),
    market: recordOf(items, market),
    budgets: recordOf(people, budgets),
  };
  const sums = values.map((row) => sumOverBeds(row, items.map(() => 1)));
  return { faults, sums, input: faults.size > 0 ? undefined : estate };
});

/** By heir. Once one has a share, all need one. An unused line has no heir. */
function sharesIn({ draft: { people, mark }, faults }: Form): (Amount | undefined)[] {
  const isGiven = people.some(({ share }) => share.trim() !== "");
  const idOf = (at: number) => cellId.line("people", at, "share");
  const shares = people.map(({ name, share }, at) => {
    if (!isGiven || (name.trim() === "" && share === "")) return undefined;
    const refuse = () => faults.set(idOf(at), wrong("Write a share, such as 1/4, 25% or 1"));
    return reporting(refuse, () => readShare(share, placeAt("a share"), { named: mark }));
  });
  if (people.some(({ share }) => share.includes("%"))) {
    const refuse = (fault: Error) =>
      faults.set(
        idOf(Number((fault as Error & Coded).path[1])),
        wrong("Write % after each share, or after none"),
      );
    reporting(refuse, () => checkPercentages(people.map((_, at) => `${at}`), shares));
  }
  if (shares.every((share) => share !== undefined && toFloat(share) === 0)) {
    faults.set(idOf(0), wrong("Somebody must have a share"));
  }
  return shares;
}
