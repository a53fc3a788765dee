import { checkOptions, EXACT, indices, product, type Rational, sum } from "../core/mod.ts";
import type { Names } from "../household/input/names.ts";
import { checkDecimals, checkSwitches } from "../household/input/request.ts";
import { inUnits } from "../household/input/units.ts";
import { roundToBills } from "../household/solve/bills.ts";
import { type MoneyText, plainMoney, unitsText } from "../text/amounts.ts";
import { rankBids } from "./bids.ts";
import { type CheckedEstate, checkEstate, sharesOf } from "./input.ts";
import { largePayments, notesOnItems, notesOnShares } from "./notes.ts";
import { type Lot, lotsOf, pricesOf } from "./prices.ts";
import { transfersAmong } from "./transfers.ts";
import type { Estate, EstateDivision, EstateOptions, EstateShare } from "./types.ts";

/**
 * Gives each item to the heir who bids most for it, at the price that rewards a false bid least. The
 * prices and the cash are then shared out. With equal shares, nobody would swap with anybody.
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
  const { people, items } = estate;
  const decimals = checkDecimals(options.decimals);
  const cashUnits = inUnits(estate.cash, decimals, "cash");
  const shares = sharesOf(estate);
  const ranking = rankBids(estate);
  const lots = lotsOf(estate, ranking, shares, options.exact ?? false);

  const pot = sum(EXACT, [EXACT.from(estate.cash), ...lots.map(({ price }) => price)]);
  const pays = lots.map(({ price }, heir) => EXACT.subtract(price, product(shares[heir], pot)));
  const bills = billsFor(pays, cashUnits, decimals, people);
  const gains = gainsOf(lots, shares);

  const heirs = people.list.map((person, heir): EstateShare => ({
    person,
    items: lots[heir].items.map((item) => items.list[item]),
    pays: EXACT.toNumber(pays[heir]),
    bill: unitsText(bills[heir], decimals),
    utility: EXACT.toNumber(EXACT.subtract(lots[heir].top, pays[heir])),
    gain: gains[heir],
    ...options.exact && { exactPays: EXACT.toText(pays[heir]) },
  }));
  const parties = people.order.map((heir) => ({ name: people.list[heir], owes: bills[heir] }));
  const dues = shares.map((share) => EXACT.toNumber(product(share, pot)));
  return {
    shares: heirs,
    prices: pricesOf(items.list, ranking, lots),
    maxGain: gains.reduce((a, b) => Math.max(a, b)),
    notes: [
      ...notesOnShares(estate),
      ...notesOnItems(estate, ranking),
      ...largePayments(heirs, dues, money),
    ],
    transfers: transfersAmong([{ name: null, owes: cashUnits }, ...parties], decimals),
  };
}

function billsFor(pays: Rational[], cashUnits: bigint, decimals: number, people: Names): bigint[] {
  return roundToBills(EXACT, pays.map((amount) => EXACT.negate(amount)), {
    nodeOf: indices(pays.length),
    rent: -cashUnits,
    decimals,
    orderTies: (tied) => people.inOrder(tied),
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
