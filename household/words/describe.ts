import { type MoneyText, plainMoney } from "../../text/amounts.ts";
import { divisionOf, solveWithinLimits } from "../divide.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkDecimals, type Request } from "../input/request.ts";
import type { Outcome } from "../solve/outcome.ts";
import type { Division } from "../types.ts";
import { emptyPlacesSentence, envySentence, gainSentence } from "./promises.ts";
import { type Remark, remarks } from "./remarks.ts";

/** A division, with all that is said about it wherever it is shown. */
export interface Description {
  household: CheckedHousehold;
  request: Request;
  outcome: Outcome;
  division: Division;
  decimals: number;
  money: MoneyText;
  noEnvy: string;
  lying: string;
  emptyPlaces: string | undefined;
  remarks: Remark[];
}

export function describeDivision(
  household: CheckedHousehold,
  request: Request,
  money: MoneyText = plainMoney(checkDecimals(request.decimals)),
): Description {
  const outcome = solveWithinLimits(household, request),
    division = divisionOf(household, outcome, request.exact);
  return {
    household,
    request,
    outcome,
    division,
    decimals: outcome.setup.decimals,
    money,
    noEnvy: envySentence(outcome, money),
    lying: gainSentence(outcome, division, money),
    emptyPlaces: emptyPlacesSentence(household, division),
    remarks: remarks(household, outcome, division, money, request.agent),
  };
}
