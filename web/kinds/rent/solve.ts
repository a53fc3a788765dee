/** A household's bills, or the two ways out when its limits clash. */
import { InfeasibleError } from "../../../household/infeasible.ts";
import type { CheckedHousehold } from "../../../household/input/household.ts";
import { checkTask, type Request } from "../../../household/input/request.ts";
import { remedyText } from "../../../household/words/clash.ts";
import {
  type ClosestDescription,
  describeClosest,
  type WayOut as Described,
} from "../../../household/words/closest.ts";
import { describeDivision, type Description } from "../../../household/words/describe.ts";
import { type Draft, onceForEach } from "../../model/draft.ts";
import { billText, moneyText } from "../../model/money.ts";
import { type Clash, openly, type Outcome, type Result, type Told } from "../../model/result.ts";
import { assess } from "./assess.ts";
import { type Bills, billsOf } from "./bills.ts";
import { toldNote, toldRefusal } from "./wording.ts";

/** More bills than this do not fit in one line. */
const MAX_BRIEF = 4;
/** More limits than this do not fit on a button. */
const MAX_NAMED_LIMITS = 2;

/** For a draft without faults. */
export const taskOf: (draft: Draft) => { household: CheckedHousehold; request: Request } =
  onceForEach((draft) => {
    const { rule, decimals, scale } = draft;
    const { household } = checkTask(assess(draft).input!, { values: scale });
    const agent = rule === "linked" ? household.people.list[draft.agent] : undefined;
    return { household, request: { rule, agent, decimals } };
  });

/** For a draft without faults. It gives nothing if the limits clash, and throws any other refusal. */
export const descriptionOf: (draft: Draft) => Description | undefined = onceForEach((draft) => {
  try {
    const { household, request } = taskOf(draft);
    return describeDivision(household, request, moneyText(draft));
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }
});

export const closestOf: (draft: Draft) => ClosestDescription = onceForEach((draft) => {
  const { household, request } = taskOf(draft);
  return describeClosest(household, request, moneyText(draft));
});

export function solve(draft: Draft): Result {
  try {
    const description = descriptionOf(draft);
    if (!description) return { status: "clash" };
    const { division: { shares, notes }, noEnvy, emptyPlaces } = description;
    const outcome = {
      ...outcomeOf(draft, shares),
      claims: [noEnvy, emptyPlaces].flatMap((claim) => claim ? openly(claim) : []),
      notes: notes.map((note) => ({ code: note.code, text: toldNote(note, draft) })),
    };
    return { status: "settled", outcome };
  } catch (error) {
    return { status: "none", reason: toldRefusal(error, assess(draft).input!) };
  }
}

function outcomeOf(draft: Draft, shares: Bills["shares"]): Outcome {
  const money = moneyText(draft);
  const brief = shares.length > MAX_BRIEF
    ? `All ${shares.length} bills are ready`
    : shares.map(({ person, room, bill }) => `${person}: ${room}, ${billText(money, bill)}`).join(
      " · ",
    );
  return { posted: billsOf(draft, taskOf(draft).household, shares), brief, claims: [], notes: [] };
}

export function waysOut(draft: Draft): Clash {
  const { splits, opening, withinLimits, withoutEnvy } = closestOf(draft);
  const { shares, overruns } = splits.withoutEnvy;
  const remedy = remedyText(overruns, moneyText(draft));
  const told = ({ lines, discreet }: Described): Told => ({ text: lines.join(" "), discreet });
  const move = "Move the limits, and divide again";
  const report = {
    text: `There is now ${remedy}.`,
    discreet: "The limits have moved just far enough.",
  };
  return {
    opening,
    ways: [{
      name: "withinLimits",
      title: withinLimits.title,
      text: told(withinLimits),
      outcome: splits.withinLimits ? outcomeOf(draft, splits.withinLimits.shares) : undefined,
      accept: openly("Use these bills"),
    }, {
      name: "beyondLimits",
      title: withoutEnvy.title,
      text: told(withoutEnvy),
      outcome: outcomeOf(draft, shares),
      accept: {
        text: overruns.length > MAX_NAMED_LIMITS ? move : `Accept ${remedy}`,
        discreet: move,
      },
      moves: { overruns, report },
    }],
  };
}
