/** From who takes what at which price, to the pot, the bills and the payments. */
import { EXACT, indices, product, type Rational, sum } from "../core/mod.ts";
import { roundToBills } from "../household/solve/bills.ts";
import { unitsText } from "../text/amounts.ts";
import { MARKET } from "./bids.ts";
import { type CheckedEstate, moneyInUnits } from "./input.ts";
import type { Lot } from "./prices.ts";
import { transfersAmong } from "./transfers.ts";
import type { Settlement } from "./types.ts";

export interface Sale {
  /** By item. */
  takers: Int32Array;
  prices: Float64Array;
  /** By heir. */
  lots: Pick<Lot, "items" | "top" | "price">[];
}

export interface Terms {
  /** By heir. */
  shares: Rational[];
  decimals: number;
  exact: boolean;
}

export interface Settled {
  settlement: Settlement;
  /** By heir. */
  pays: Rational[];
}

export function settle(
  estate: CheckedEstate,
  { takers, prices, lots }: Sale,
  terms: Terms,
): Settled {
  const { people, items } = estate;
  const { shares, decimals, exact } = terms;
  const { cash, sales } = moneyInUnits(estate, decimals);
  const sold = indices(takers.length).filter((item) => takers[item] === MARKET);
  const units = sold.reduce((all, item) => all + sales[item]!, cash);
  const money = { numerator: units, denominator: 10n ** BigInt(decimals) };

  const pot = sum(EXACT, [money, ...lots.map(({ price }) => price)]);
  const pays = lots.map(({ price }, heir) => EXACT.subtract(price, product(shares[heir], pot)));
  const bills = roundToBills(EXACT, pays.map((amount) => EXACT.negate(amount)), {
    nodeOf: indices(pays.length),
    rent: -units,
    decimals,
    orderTies: (tied) => people.inOrder(tied),
  });

  const parties = people.order.map((heir) => ({ name: people.list[heir], owes: bills[heir] }));
  const settlement = {
    shares: people.list.map((person, heir) => ({
      person,
      share: EXACT.toNumber(shares[heir]),
      items: lots[heir].items.map((item) => items.list[item]),
      pays: EXACT.toNumber(pays[heir]),
      bill: unitsText(bills[heir], decimals),
      utility: EXACT.toNumber(EXACT.subtract(lots[heir].top, pays[heir])),
      ...exact && { exactPays: EXACT.toText(pays[heir]) },
    })),
    prices: byName(items.list, prices),
    sold: sold.map((item) => items.list[item]),
    pot: EXACT.toNumber(pot),
    transfers: transfersAmong([{ name: null, owes: units }, ...parties], decimals),
  };
  return { settlement, pays };
}

function byName(names: readonly string[], prices: Float64Array): Record<string, number> {
  // An item may be called `__proto__`, so the record has no prototype while it is filled.
  const record = Object.create(null);
  for (let item = 0; item < names.length; item++) record[names[item]] = prices[item];
  return Object.setPrototypeOf(record, Object.prototype);
}
