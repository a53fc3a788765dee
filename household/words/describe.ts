import { type MoneyText, plainMoney } from "../../text/amounts.ts";
import { divisionOf, solveWithinLimits } from "../divide.ts";
import type { Home } from "../input/household.ts";
import { checkDecimals, type Request } from "../input/request.ts";
import type { Outcome } from "../solve/outcome.ts";
import type { Division } from "../types.ts";
import { emptyPlacesSentence, envySentence, gainSentence } from "./promises.ts";
import { type Remark, remarks } from "./remarks.ts";

/** A division, with all that is said about it wherever it is shown. */
export interface Account {
  home: Home;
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

export function giveAccount(
  home: Home,
  request: Request,
  money: MoneyText = plainMoney(checkDecimals(request.decimals)),
): Account {
  const outcome = solveWithinLimits(home, request),
    division = divisionOf(home, outcome, request.exact);
  return {
    home,
    request,
    outcome,
    division,
    decimals: outcome.setup.decimals,
    money,
    noEnvy: envySentence(outcome, money),
    lying: gainSentence(outcome, division, money),
    emptyPlaces: emptyPlacesSentence(home, division),
    remarks: remarks(home, outcome, division, money, request.agent),
  };
}
