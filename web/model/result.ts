/** What a draft comes to: bills, a clash of limits, or a reason why there is neither. */
import { Crowding, seatInFloats } from "../../core/mod.ts";
import { divideCheckedEstate } from "../../estate/divide.ts";
import { type CheckedEstate, checkEstate } from "../../estate/input.ts";
import type { EstateDivision } from "../../estate/types.ts";
import { divideChecked } from "../../household/divide.ts";
import { InfeasibleError } from "../../household/infeasible.ts";
import type { CheckedHousehold } from "../../household/input/household.ts";
import { checkTask, type Request } from "../../household/input/request.ts";
import type { Division, Note } from "../../household/types.ts";
import { type ClosestDescription, describeClosest } from "../../household/words/closest.ts";
import { describeDivision, type Description } from "../../household/words/describe.ts";
import { counted, listNames } from "../../text/words.ts";
import { assess, type Assessment } from "./assess.ts";
import { withCouplesApart } from "./couples.ts";
import type { Draft } from "./draft.ts";
import { moneyText } from "./money.ts";
import { refusalOf } from "./refusals.ts";

export type Result =
  | { kind: "bills"; description: Description }
  | { kind: "estate"; estate: CheckedEstate; division: EstateDivision }
  | { kind: "clash"; household: CheckedHousehold }
  | { kind: "none"; reason: string };

/** A draft that has been shown is never changed, so what follows from it is worked out once. */
function onceForEach<Value>(work: (draft: Draft) => Value): (draft: Draft) => Value {
  const known = new WeakMap<Draft, Value>();
  return (draft) => {
    if (!known.has(draft)) known.set(draft, work(draft));
    return known.get(draft)!;
  };
}

export const assessmentOf: (draft: Draft) => Assessment = onceForEach(assess);

export const resultOf: (draft: Draft) => Result = onceForEach((draft): Result => {
  const { faults } = assessmentOf(draft);
  if (faults.size > 0) return { kind: "none", reason: whatIsLeft(faults) };
  const notes: Note[] = [];
  try {
    if (draft.kind === "estate") return estateResult(draft);
    const { household, request } = taskOf(draft, notes);
    const description = describeDivision(household, request, moneyText(draft));
    description.division.notes.unshift(...notes);
    return { kind: "bills", description };
  } catch (error) {
    if (error instanceof InfeasibleError) {
      return { kind: "clash", household: taskOf(draft).household };
    }
    return { kind: "none", reason: refusalOf(error, assessmentOf(draft).household!) };
  }
});

function estateResult(draft: Draft): Result {
  const estate = checkEstate(assessmentOf(draft).estate!);
  const division = divideCheckedEstate(estate, { decimals: draft.decimals }, moneyText(draft));
  return { kind: "estate", estate, division };
}

/** For a draft whose limits clash. */
export const closestOf: (draft: Draft) => ClosestDescription = onceForEach((draft) => {
  const { household, request } = taskOf(draft);
  return describeClosest(household, request, moneyText(draft));
});

function taskOf(
  draft: Draft,
  notes: Note[] = [],
): { household: CheckedHousehold; request: Request } {
  const { rule, decimals, scale } = draft;
  const { household: given } = checkTask(assessmentOf(draft).household!, { values: scale });
  const agent = rule === "linked" ? given.people.list[draft.agent] : undefined;
  const request = { rule, agent, decimals };
  const { household, rooms } = withCouplesApart(given, (tried) => divisionIfAny(tried, request));
  if (rooms.length === 0) return { household, request };

  const where = listNames(rooms);
  if (!canBePlaced(household)) {
    throw new RangeError(`A couple would have to share ${where}, without enough beds: add a bed`);
  }
  notes.push({
    code: "couple-apart",
    rooms,
    text: `A couple counts as two, so there are too few beds to share ${where} with one.`,
  });
  return { household, request };
}

function divisionIfAny(household: CheckedHousehold, request: Request): Division | undefined {
  if (!canBePlaced(household)) return undefined;
  try {
    return divideChecked(household, request);
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }
}

function canBePlaced(household: CheckedHousehold): boolean {
  const seating = seatInFloats(household);
  if (seating instanceof Crowding) return false;
  seating.release();
  return true;
}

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
