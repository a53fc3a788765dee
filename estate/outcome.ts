/** What all the heirs are told, and the sum by which each can check their bill. It holds no bid. */
import { EXACT, toFloat } from "../core/mod.ts";
import { type CheckedEstate, sharesOf } from "./input.ts";
import type { Settlement } from "./types.ts";

export interface Outcome {
  /** In the order of the bids. `taker` is an heir's index, or `null` if it is sold. */
  items: { name: string; price: number; taker: number | null }[];
  heirs: { name: string; bill: string; share: number }[];
  areSharesEqual: boolean;
  pot: number;
  /** There if everything has a market value: what the pot would be if all were sold. */
  potOfSale?: number;
}

export function outcomeOf(
  estate: CheckedEstate,
  { shares, prices }: Pick<Settlement, "shares" | "prices">,
): Outcome {
  const { market, cash } = estate;
  const takerOf = new Map(shares.flatMap(({ items }, heir) => items.map((item) => [item, heir])));
  const parts = sharesOf(estate);
  const items = estate.items.list.map((name) => ({
    name,
    price: prices[name],
    taker: takerOf.get(name) ?? null,
  }));
  const outcome: Outcome = {
    items,
    heirs: shares.map(({ person, bill }, heir) => ({
      name: person,
      bill,
      share: EXACT.toNumber(parts[heir]),
    })),
    areSharesEqual: parts.every((part) => EXACT.compare(part, parts[0]) === 0),
    pot: items.reduce((all, { price }) => all + price, toFloat(cash)),
  };
  if (market.every((amount) => amount !== undefined)) {
    outcome.potOfSale = market.reduce(
      (all: number, amount) => all + toFloat(amount),
      toFloat(cash),
    );
  }
  return outcome;
}

export function cashIn({ items, pot }: Outcome): number {
  return items.reduce((left, { price }) => left - price, pot);
}

/** `takes` less `due` is the bill, to the unit. */
export interface HeirsSum {
  /** Their share of the pot. */
  due: number;
  /** The prices of their things. */
  takes: number;
  /** Their share of `potOfSale`. */
  dueOfSale?: number;
}

/** By heir. */
export function sumsIn({ items, heirs, potOfSale }: Outcome, decimals: number): HeirsSum[] {
  const rounded = (amount: number) => Number(amount.toFixed(decimals));
  const prices = heirs.map(() => 0);
  for (const { taker, price } of items) {
    if (taker !== null) prices[taker] += price;
  }
  return heirs.map(({ bill, share }, heir) => {
    const takes = rounded(prices[heir]);
    const due = rounded(takes - Number(bill));
    // Rounding may take a unit from either amount, and must not make the sale look better.
    const dueOfSale = potOfSale === undefined
      ? undefined
      : Math.min(due, rounded(share * potOfSale));
    return { due, takes, dueOfSale };
  });
}
