/** Why a division is fair to one heir, from the result and their own bids and budget alone. */
import { type Amount, checkObject, toFloat } from "../core/mod.ts";
import { checkAmount } from "../household/input/amounts.ts";
import * as faults from "../household/input/faults.ts";
import { isRecord } from "../household/input/records.ts";
import { type MoneyText, plainMoney } from "../text/amounts.ts";
import { placeAt } from "../text/fault.ts";
import { type CheckedEstate, checkEstate } from "./input.ts";
import { type Outcome, outcomeOf, sumsIn } from "./outcome.ts";
import type { Estate, EstateDivision, EstateExplanation, Settlement } from "./types.ts";
import * as words from "./words.ts";

/** A price is a float, and may pass a bid by this share of it. */
const ROUNDING = 1e-9;

/**
 * Explains a division, or its `withinBudgets`, to each heir: the sum that leads to their bill, and
 * how each price compares with their own bid.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { divideEstate, explainEstate } from "envyfree";
 *
 * const estate = { values: { Ana: { Boat: 9000 }, Ben: { Boat: 7000 } }, cash: 2000 };
 * const [ana] = explainEstate(estate, divideEstate(estate));
 * assert.match(ana.text, /The pot is 10000.00, and your share of 1\/2 is 5000.00/);
 * ```
 */
export function explainEstate(
  given: Estate,
  division: EstateDivision | NonNullable<EstateDivision["withinBudgets"]>,
): EstateExplanation[] {
  const estate = checkEstate(given);
  const settlement = matchSettlement(estate, division);
  const decimals = settlement.shares[0].bill.split(".")[1]?.length ?? 0;
  return [...reasonsOfEach(estate, settlement, { decimals, money: plainMoney(decimals) })]
    .map(({ explanation }) => explanation);
}

/** Returns the shares in the order of the estate's heirs. */
function matchSettlement({ people, items }: CheckedEstate, division: Settlement): Settlement {
  checkObject(division, "a division", "the result of divideEstate");
  const { shares, prices } = division;
  const isWhole = Array.isArray(shares) && shares.length === people.list.length &&
    shares.every((share) => Array.isArray(share?.items) && typeof share.bill === "string") &&
    isRecord(prices) && items.list.every((item) => Number.isFinite(prices[item]));
  const byName = new Map(isWhole ? shares.map((share) => [share.person, share]) : []);
  if (!people.list.every((person) => byName.has(person))) throw faults.notOfThisEstate();
  shares.forEach(({ bill }, at) =>
    checkAmount(bill, placeAt(`shares[${at}].bill`, "shares", at, "bill"))
  );
  return { ...division, shares: people.list.map((person) => byName.get(person)!) };
}

export interface Style {
  decimals: number;
  money: MoneyText;
}

/** What only the heir knows. */
export interface Own {
  bids: ArrayLike<Amount>;
  budget: Amount | undefined;
}

/** An explanation, with the sentences of its text for those who lay them out in another way. */
export interface Reasons {
  explanation: EstateExplanation;
  opening: string;
  sum: string[];
  verdict: string[];
}

export function* reasonsOfEach(
  estate: CheckedEstate,
  settlement: Settlement,
  style: Style,
  only?: number,
): Generator<Reasons> {
  const reasonsOf = explainer(outcomeOf(estate, settlement), style);
  for (const heir of only === undefined ? estate.values.keys() : [only]) {
    yield reasonsOf(heir, { bids: estate.values[heir], budget: estate.budgets[heir] });
  }
}

export function explainer(outcome: Outcome, style: Style): (heir: number, own: Own) => Reasons {
  const { heirs, areSharesEqual } = outcome;
  const { money, decimals } = style;
  const sums = sumsIn(outcome, decimals);
  return (heir, { bids, budget }) => {
    const { name: person, bill } = heirs[heir];
    const items = outcome.items.map(({ name, price, taker }, item) => (
      {
        item: name,
        bid: toFloat(bids[item]),
        price,
        taker: taker === null ? null : heirs[taker].name,
      }
    ));
    const leeway = toFloat(budget ?? Infinity) - Number(bill);
    const verdict = verdictOn(person, items, leeway - 10 ** -decimals);
    const bundles = areSharesEqual ? bundlesIn(outcome, bids) : undefined;
    const facts = { person, items, ...bundles && { bundles }, isFair: verdict === "fair" };
    const sentences = {
      opening: words.openingOf(facts, bill, money),
      sum: words.sumSentences(outcome, heir, sums[heir], money),
      verdict: [
        words.VERDICTS[verdict],
        verdict === "fair" && words.bundlesSentence(facts, money),
        leeway < 0 && words.ownOverrunSentence(-leeway, decimals, money),
      ].filter((sentence) => typeof sentence === "string"),
    };
    return {
      explanation: { ...facts, text: words.reasonsText(facts, sentences, money) },
      ...sentences,
    };
  };
}

/** `spare` is what the heir could surely pay on top of their bill. */
function verdictOn(
  person: string,
  items: EstateExplanation["items"],
  spare: number,
): keyof typeof words.VERDICTS {
  const wronglyPriced = items.filter(({ bid, price, taker }) =>
    (taker === person ? price - bid : bid - price) > ROUNDING * Math.abs(bid)
  );
  if (wronglyPriced.length === 0) return "fair";
  const areOutOfReach = wronglyPriced.every(({ price, taker }) =>
    taker !== person && price > spare
  );
  return areOutOfReach ? "withinBudget" : "unfair";
}

function bundlesIn({ heirs, items }: Outcome, bids: Own["bids"]): EstateExplanation["bundles"] {
  const worths = heirs.map(({ bill }) => -Number(bill));
  items.forEach(({ taker }, item) => {
    if (taker !== null) worths[taker] += toFloat(bids[item]);
  });
  return heirs.map(({ name }, heir) => ({ person: name, worth: worths[heir] }));
}
