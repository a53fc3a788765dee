/** Who takes what. */
import { divideCheckedEstate } from "../../../estate/divide.ts";
import { type CheckedEstate, checkEstate } from "../../../estate/input.ts";
import type { EstateDivision } from "../../../estate/types.ts";
import * as words from "../../../estate/words.ts";
import type { Note } from "../../../household/types.ts";
import { type Draft, onceForEach } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import { sentenceOf } from "../../model/refusals.ts";
import { openly, type Outcome, type Result, type Told } from "../../model/result.ts";
import { assess } from "./assess.ts";
import { settlementOf } from "./settlement.ts";

export interface Divided {
  estate: CheckedEstate;
  division: EstateDivision;
}

/** These speak only of the terms and the prices. */
const OPEN_NOTES = ["shares-scaled", "unwanted-item", "burden", "none-within-budgets"];

/** By code. These would tell somebody's bid, or who has no budget. */
const WITHOUT_NAMES: Record<string, string> = {
  "tied-bids": "Some of the highest bids are equal. A tie goes to the bidder who has fewer " +
    "things, and then by name.",
  "large-payment": "Somebody must pay in a large amount. Make sure that they can raise it. If " +
    "they cannot, they can give a budget with their bids, to see the ways out.",
};

const NO_RESULT = "These bids give no result. Check the first screen, and then each heir's bids.";

/** For a draft without faults. */
export const dividedOf: (draft: Draft) => Divided = onceForEach((draft) => {
  const estate = checkEstate(assess(draft).input!);
  const division = divideCheckedEstate(estate, { decimals: draft.decimals }, moneyText(draft));
  return { estate, division };
});

export function solve(draft: Draft): Result {
  try {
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
    brief: "The result is ready",
    claims: [
      openly(words.fairnessSentence(posted.areSharesEqual)),
      { text: words.gainSentence(division, draft.decimals, moneyText(draft)) },
    ],
    notes: division.notes.map((note) => ({ code: note.code, text: toldNote(note) })),
  };
}

function toldNote({ code, text }: Note): Told {
  return OPEN_NOTES.includes(code) ? openly(text) : { text, discreet: WITHOUT_NAMES[code] };
}
