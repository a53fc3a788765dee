/** Who takes what, or the two ways out when an heir cannot pay. */
import { divideCheckedEstate } from "../../../estate/divide.ts";
import { type CheckedEstate, checkEstate } from "../../../estate/input.ts";
import { notesOnShares } from "../../../estate/notes.ts";
import type { EstateDivision } from "../../../estate/types.ts";
import * as words from "../../../estate/words.ts";
import type { Note } from "../../../household/types.ts";
import { type Draft, onceForEach } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import { sentenceOf } from "../../model/refusals.ts";
import {
  type Clash,
  openly,
  type Outcome,
  type Result,
  type Told,
  type WayOut,
} from "../../model/result.ts";
import { assess } from "./assess.ts";
import { type Settlement, settlementOf } from "./settlement.ts";

export interface Divided {
  estate: CheckedEstate;
  division: EstateDivision;
}

/** These speak only of the terms and the prices. */
const OPEN_NOTES = ["shares-scaled", "unwanted-item", "burden"];
/** The ways out say what these do. */
const ON_BUDGETS = ["over-budget", "none-within-budgets"];

/** By code. These would tell somebody's bid, or who has no budget. */
const WITHOUT_NAMES: Record<string, string> = {
  "tied-bids": "Some of the highest bids are equal. A tie goes to the bidder who has fewer " +
    "things, and then by name.",
  "large-payment": "Somebody must pay in a large amount. Make sure that they can raise it. If " +
    "they cannot, they can give a budget with their bids, to see the ways out.",
};

const BRIEF = "The result is ready";
const NO_RESULT = "These bids give no result. Check the first screen, and then each heir's bids.";

/** For a draft without faults. */
export const dividedOf: (draft: Draft) => Divided = onceForEach((draft) => {
  const estate = checkEstate(assess(draft).input!);
  const division = divideCheckedEstate(estate, { decimals: draft.decimals }, moneyText(draft));
  return { estate, division };
});

export function solve(draft: Draft): Result {
  try {
    if (dividedOf(draft).division.withinBudgets !== undefined) return { status: "clash" };
    return { status: "settled", outcome: byHighestBids(draft) };
  } catch (error) {
    return { status: "none", reason: { text: sentenceOf(error), discreet: NO_RESULT } };
  }
}

function byHighestBids(draft: Draft): Outcome {
  const { estate, division } = dividedOf(draft);
  const posted = settlementOf(draft, estate, division);
  return {
    posted,
    brief: BRIEF,
    claims: [
      openly(words.fairnessSentence(posted.areSharesEqual)),
      ...betterThanASale(posted),
      { text: words.gainSentence(division, draft.decimals, moneyText(draft)) },
    ],
    notes: division.notes.filter(({ code }) => !ON_BUDGETS.includes(code)).map((note) => ({
      code: note.code,
      text: toldNote(note),
    })),
  };
}

function betterThanASale({ potOfSale }: Settlement): Told[] {
  return potOfSale === undefined ? [] : [openly(words.BETTER_THAN_A_SALE)];
}

export function waysOut(draft: Draft): Clash {
  return { opening: words.WAYS_OUT.opening, ways: [owingTheRest(draft), keepingBudgets(draft)] };
}

function owingTheRest(draft: Draft): WayOut {
  const sentences = words.owingSentences(dividedOf(draft).division, moneyText(draft));
  return {
    name: "beyondLimits",
    title: words.WAYS_OUT.owing,
    text: {
      text: sentences.join(" "),
      discreet: "Somebody must pay in more than their budget, and owes the rest for now. " +
        "Check that you can each pay this.",
    },
    outcome: byHighestBids(draft),
    accept: openly("Keep this division"),
  };
}

function keepingBudgets(draft: Draft): WayOut {
  const { estate, division: { withinBudgets, notes } } = dividedOf(draft);
  const way = {
    name: "withinLimits" as const,
    title: words.WAYS_OUT.withinBudgets,
    accept: openly("Keep the budgets"),
  };
  if (!withinBudgets) {
    return { ...way, text: openly(notes.find(({ code }) => code === "none-within-budgets")!.text) };
  }
  const posted = settlementOf(draft, estate, withinBudgets);
  const onShares = notesOnShares(estate).map(({ code, text }) => ({ code, text: openly(text) }));
  const outcome = { posted, brief: BRIEF, claims: betterThanASale(posted), notes: onShares };
  return { ...way, text: openly(words.WITHIN_BUDGETS), outcome };
}

function toldNote({ code, text }: Note): Told {
  return OPEN_NOTES.includes(code) ? openly(text) : { text, discreet: WITHOUT_NAMES[code] };
}
