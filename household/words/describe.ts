import { type MoneyText, plainMoney } from "../../text/amounts.ts";
import { solveWithinLimits } from "../divide.ts";
import { divisionOf } from "../division.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkDecimals, type Request } from "../input/request.ts";
import type { Division } from "../types.ts";
import { emptyPlacesSentence, envySentence, gainDetails, gainSentence } from "./promises.ts";

/** A division, with all that is said about it wherever it is shown. */
export interface Description {
  household: CheckedHousehold;
  request: Request;
  division: Division;
  isAnybodyCornered: boolean;
  decimals: number;
  money: MoneyText;
  noEnvy: string;
  lying: string;
  lyingDetails: string[];
  emptyPlaces: string | undefined;
}

export function describeDivision(
  household: CheckedHousehold,
  request: Request,
  money: MoneyText = plainMoney(checkDecimals(request.decimals)),
): Description {
  return solveWithinLimits(household, request, (solved) => {
    const division = divisionOf(solved, { ...request, money });
    return {
      household,
      request,
      division,
      isAnybodyCornered: solved.ceilings !== undefined,
      decimals: solved.seated.decimals,
      money,
      noEnvy: envySentence(solved, money),
      lying: gainSentence(solved, division, money),
      lyingDetails: gainDetails(solved, division),
      emptyPlaces: emptyPlacesSentence(solved, division, money),
    };
  });
}
