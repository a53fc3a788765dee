import { checkOptions, EXACT, product, type Rational, sum } from "../core/mod.ts";
import { checkDecimals, checkSwitches } from "../household/input/request.ts";
import { type MoneyText, plainMoney } from "../text/amounts.ts";
import { rankBids } from "./bids.ts";
import { type CheckedEstate, checkEstate, sharesOf } from "./input.ts";
import {
  largePayments,
  notesOnBudgets,
  notesOnItems,
  notesOnShares,
  type Overrun,
} from "./notes.ts";
import { type Lot, lotsOf, pricesOf } from "./prices.ts";
import { settle } from "./settle.ts";
import type { Estate, EstateDivision, EstateOptions, Settlement } from "./types.ts";
import { saleWithinBudgets } from "./within_budgets.ts";

/**
 * Gives each item to the heir who bids most for it, at the price that rewards a false bid least, or
 * sells it if the market pays more. The prices and the cash are then shared out. With equal shares,
 * nobody would swap with anybody.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { divideEstate } from "envyfree";
 *
 * const { shares, prices } = divideEstate({
 *   values: { Ana: { Boat: 9000, Piano: 1000 }, Ben: { Boat: 7000, Piano: 3000 } },
 *   cash: 2000,
 * });
 * assert.deepEqual(prices, { Boat: 8000, Piano: 2000 });
 * assert.deepEqual(shares.map(({ items, bill }) => [items, bill]), [
 *   [["Boat"], "2000.00"],
 *   [["Piano"], "-4000.00"],
 * ]);
 * ```
 */
export function divideEstate(given: Estate, options: EstateOptions = {}): EstateDivision {
  const estate = checkEstate(given);
  checkOptions(options, ["decimals", "exact"], "{ decimals: 2 }");
  checkSwitches({ exact: options.exact });
  return divideCheckedEstate(estate, options);
}

/** `money` is how the notes write an amount. */
export function divideCheckedEstate(
  estate: CheckedEstate,
  options: EstateOptions,
  money: MoneyText = plainMoney(checkDecimals(options.decimals)),
): EstateDivision {
  const decimals = checkDecimals(options.decimals);
  const exact = options.exact ?? false;
  const shares = sharesOf(estate);
  const terms = { shares, decimals, exact };
  const ranking = rankBids(estate);
  const lots = lotsOf(estate, ranking, shares, { exact, unit: 10 ** -decimals });
  const sale = { takers: ranking.winner, prices: pricesOf(ranking, lots), lots };
  const { settlement, pays } = settle(estate, sale, terms);
  const gains = gainsOf(lots, shares);

  const division: EstateDivision = {
    ...settlement,
    shares: settlement.shares.map((share, heir) => ({ ...share, gain: gains[heir] })),
    maxGain: gains.reduce((a, b) => Math.max(a, b)),
    notes: [],
  };
  const overruns = overrunsIn(estate, settlement, pays);
  if (overruns.length > 0) {
    const within = saleWithinBudgets(estate, { ranking, lots, shares });
    division.withinBudgets = within ? settle(estate, within, terms).settlement : null;
  }
  division.notes = [
    ...notesOnShares(estate),
    ...notesOnItems(estate, ranking),
    ...largePayments(estate, settlement, money),
    ...notesOnBudgets(estate, division, overruns, money),
  ];
  return division;
}

/** Somebody whose bill is rounded down to their budget is not over it. */
function overrunsIn(
  { budgets }: CheckedEstate,
  { shares }: Settlement,
  pays: Rational[],
): Overrun[] {
  return shares.flatMap(({ person, bill }, heir) => {
    if (budgets[heir] === undefined) return [];
    const budget = EXACT.from(budgets[heir]);
    const by = EXACT.subtract(EXACT.from(bill), budget);
    const isOver = EXACT.exceeds(by, EXACT.zero) && EXACT.exceeds(pays[heir], budget);
    return isOver ? [{ person, by: EXACT.toNumber(by) }] : [];
  });
}

/** An heir could push their own prices down to the second bids, and all others up to the highest. */
function gainsOf(lots: Lot[], shares: Rational[]): number[] {
  const rises = lots.map(({ top, price }) => EXACT.subtract(top, price));
  const allRises = sum(EXACT, rises);
  return lots.map(({ price, second }, heir) => {
    const othersShare = EXACT.subtract(EXACT.from(1), shares[heir]);
    const asWinner = product(EXACT.subtract(price, second), othersShare);
    const asLoser = product(EXACT.subtract(allRises, rises[heir]), shares[heir]);
    return EXACT.toNumber(EXACT.add(asWinner, asLoser));
  });
}
