/** What a draft comes to, with all that it gives away. Screens get it through `state/disclosure.ts`. */
import { counted } from "../../text/words.ts";
import { type Draft, onceForEach } from "../model/draft.ts";
import type { Assessment } from "../model/form.ts";
import { type Clash, openly, type Result } from "../model/result.ts";
import { assessmentOf, kindOf } from "./kinds.ts";

export const resultOf: (draft: Draft) => Result = onceForEach((draft) => {
  const { faults } = assessmentOf(draft);
  if (faults.size > 0) return { status: "none", reason: openly(whatIsLeft(faults)) };
  return kindOf(draft).solve(draft);
});

/** For a draft whose result is a clash. */
export const clashOf: (draft: Draft) => Clash = onceForEach((draft) =>
  kindOf(draft).waysOut(draft)
);

function whatIsLeft(faults: Assessment["faults"]): string {
  const all = [...faults.values()];
  const first = all.find(({ code }) => code === "general") ??
    all.find(({ code }) => code === "renamed");
  if (first) return `${first.text}.`;
  const wrong = all.filter(({ code }) => code === "wrong");
  if (wrong.length > 0) return `Correct ${counted(wrong.length, "marked cell")}.`;
  return faults.has("rent")
    ? "Give the total rent."
    : `Fill in ${counted(faults.size, "more cell")}.`;
}
