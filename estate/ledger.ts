/** Who takes what at which price, while things are offered again. Its sums are exact. */
import { EXACT, indices, lowestTerms, product, type Rational, sum, toFloat } from "../core/mod.ts";
import { bidOf, MARKET } from "./bids.ts";
import type { CheckedEstate } from "./input.ts";
import type { Sale } from "./settle.ts";

interface Entry {
  item: number;
  taker: number;
  price: Rational;
}

export class Ledger {
  /** By item. */
  readonly takers: Int32Array;
  readonly prices: Float64Array;
  readonly #exactPrices: Rational[];
  /** By heir: the sum of their prices. */
  readonly #spent: Rational[];
  #pot: Rational;
  /** By heir, in floats: their budget less what they pay in. It is ∞ without a budget. */
  readonly leeway: Float64Array;
  readonly #budgets: Rational[];
  /** By heir, in floats: their budget less the sum of their prices, and their share. */
  readonly #unspent: Float64Array;
  readonly floatShares: Float64Array;
  /** During an attempt: how each item stood before it was changed. */
  #journal: Entry[] | undefined;

  constructor(
    readonly estate: CheckedEstate,
    readonly shares: Rational[],
    takers: Int32Array,
    prices: Rational[],
  ) {
    this.takers = takers.slice();
    this.#exactPrices = [...prices];
    this.prices = Float64Array.from(prices, (price) => EXACT.toNumber(price));
    this.#pot = sum(EXACT, [EXACT.from(estate.cash), ...prices]);
    this.#budgets = estate.budgets.map((budget) =>
      budget === undefined ? EXACT.infinity : EXACT.from(budget)
    );
    this.#spent = shares.map(() => EXACT.zero);
    this.#unspent = Float64Array.from(estate.budgets, (budget = Infinity) => toFloat(budget));
    this.floatShares = Float64Array.from(shares, (share) => EXACT.toNumber(share));
    this.leeway = new Float64Array(shares.length);
    prices.forEach((price, item) => this.#charge(takers[item], price));
    this.#updateLeeway();
  }

  priceOf(item: number): Rational {
    return this.#exactPrices[item];
  }

  /** Takes back all that `changes` did, unless it returns true. */
  attempt(changes: () => boolean): boolean {
    const journal: Entry[] = [];
    this.#journal = journal;
    const isKept = changes();
    this.#journal = undefined;
    if (isKept) return true;
    for (const { item, taker, price } of journal.reverse()) this.give(item, taker, price);
    return false;
  }

  give(item: number, taker: number, price: Rational): void {
    this.#journal?.push({ item, taker: this.takers[item], price: this.#exactPrices[item] });
    const before = this.#exactPrices[item];
    this.#charge(this.takers[item], EXACT.negate(before));
    this.#charge(taker, price);
    this.#pot = EXACT.add(this.#pot, EXACT.subtract(price, before));
    this.takers[item] = taker;
    this.#exactPrices[item] = price;
    this.prices[item] = EXACT.toNumber(price);
    this.#updateLeeway();
  }

  /** Floats decide, unless the heir is within `noise` of their budget. */
  isOverBudget(heir: number, noise: number): boolean {
    if (Math.abs(this.leeway[heir]) > noise) return this.leeway[heir] < 0;
    return this.#exactLeeway(heir).numerator < 0n;
  }

  /** The highest price at which the heir could take the item, while all else stays as it is. */
  mostFor(heir: number, item: number): Rational {
    const share = this.shares[heir];
    const ofOthers = share.denominator - share.numerator;
    if (!EXACT.isFinite(this.#budgets[heir]) || ofOthers === 0n) return EXACT.infinity;
    const price = this.#exactPrices[item];
    const refund = this.takers[item] === heir ? price : EXACT.zero;
    const atNoPrice = EXACT.add(
      this.#exactLeeway(heir),
      EXACT.subtract(refund, product(share, price)),
    );
    return lowestTerms(atNoPrice.numerator * share.denominator, atNoPrice.denominator * ofOthers);
  }

  asSale(): Sale {
    const { estate, takers, prices } = this;
    const itemsOf = this.shares.map((): number[] => []);
    for (const item of indices(takers.length)) {
      if (takers[item] !== MARKET) itemsOf[takers[item]].push(item);
    }
    const lots = itemsOf.map((items, heir) => ({
      items,
      top: sum(EXACT, items.map((item) => EXACT.from(bidOf(estate, heir, item)))),
      price: this.#spent[heir],
    }));
    return { takers, prices, lots };
  }

  #exactLeeway(heir: number): Rational {
    const pays = EXACT.subtract(this.#spent[heir], product(this.shares[heir], this.#pot));
    return EXACT.subtract(this.#budgets[heir], pays);
  }

  #charge(taker: number, amount: Rational): void {
    if (taker === MARKET) return;
    this.#spent[taker] = EXACT.add(this.#spent[taker], amount);
    if (!EXACT.isFinite(this.#budgets[taker])) return;
    this.#unspent[taker] = EXACT.toNumber(EXACT.subtract(this.#budgets[taker], this.#spent[taker]));
  }

  #updateLeeway(): void {
    const pot = EXACT.toNumber(this.#pot);
    for (let heir = 0; heir < this.leeway.length; heir++) {
      this.leeway[heir] = this.#unspent[heir] + this.floatShares[heir] * pot;
    }
  }
}
