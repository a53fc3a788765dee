/**
 * Offers one thing again, while all else stays as it is. An heir's offer is the least of their bid,
 * the thing's first price, and the most that they could pay for it. The highest offer takes it at
 * that amount, unless the market pays more. Floats choose the taker, and the price is exact.
 */
import { EXACT, least, type Rational, toFloat } from "../core/mod.ts";
import { bidOf, MARKET, type Ranking } from "./bids.ts";
import type { CheckedEstate } from "./input.ts";
import type { Ledger } from "./ledger.ts";
import { type Lot, priceBetween } from "./prices.ts";

/** Amounts that differ by less than this share of the whole estate count as equal. */
const PRECISION = 2 ** -46;
/** A price that would need a larger denominator is rounded down to a multiple of one over this. */
const FINEST = 10n ** 12n;

export interface Offer {
  item: number;
  taker: number;
  price: number;
  /** What the thing is worth to its new taker, less what it is worth to its present one. */
  valueAdded: number;
}

export class Offers {
  readonly noise: number;
  /** By item: its price before any budget was heeded. */
  readonly firstPrices: Rational[];
  readonly #caps: Float64Array;
  /** By item: the least offer that counts, which is the market value or else the second bid. */
  readonly #floors: Float64Array;
  /** By item, and then by heir. */
  readonly #bids: Float64Array;
  /** The heirs' offers that have been worked out so far. */
  work = 0;

  constructor(readonly estate: CheckedEstate, readonly ranking: Ranking, lots: Lot[]) {
    const { values, market, cash } = estate;
    const { winner, runnerUp, second } = ranking;
    this.firstPrices = Array.from(winner, (taker, item) => {
      const top = EXACT.from(bidOf(estate, taker, item));
      if (taker === MARKET) return top;
      return priceBetween(EXACT.from(bidOf(estate, runnerUp[item], item)), top, lots[taker].reach);
    });
    this.#caps = Float64Array.from(this.firstPrices, (price) => EXACT.toNumber(price));
    this.#floors = second.map((bid, item) => toFloat(market[item] ?? bid));
    this.#bids = new Float64Array(winner.length * values.length);
    values.forEach((row, heir) => {
      for (let item = 0; item < row.length; item++) {
        this.#bids[item * values.length + heir] = toFloat(row[item]);
      }
    });
    const largest = this.#caps.reduce((most, price) => Math.max(most, Math.abs(price)), 0);
    this.noise = PRECISION * (Math.abs(toFloat(cash)) + winner.length * largest);
  }

  worthTo(taker: number, item: number): number {
    return taker === MARKET
      ? this.#floors[item]
      : this.#bids[item * this.estate.values.length + taker];
  }

  /**
   * Each heir offers the least of their bid, the item's first price, and what they can pay. Among
   * equal offers the higher bid wins, then whoever holds the item now, and then the first by name.
   * Below the item's floor it is sold, and if it cannot be sold this gives nothing.
   */
  bestFor(ledger: Ledger, item: number): Offer | undefined {
    const { noise, estate: { people: { order }, market } } = this;
    const holder = ledger.takers[item];
    let taker = MARKET;
    let price = -Infinity;
    for (const heir of order) {
      const bid = this.worthTo(heir, item);
      if (bid < price - noise) continue;
      const offer = Math.min(bid, this.#caps[item], mostFor(ledger, heir, item));
      const matchesBest = taker !== MARKET && offer >= price - noise;
      const leadInBids = matchesBest ? bid - this.worthTo(taker, item) : 0;
      const winsTie = matchesBest && (leadInBids > 0 || (leadInBids === 0 && heir === holder));
      if (offer <= price + noise && !winsTie) continue;
      taker = heir;
      price = offer;
    }
    this.work += order.length;
    if (price < this.#floors[item] - noise) {
      if (market[item] === undefined) return undefined;
      taker = MARKET;
      price = this.#floors[item];
    }
    return {
      item,
      taker,
      price,
      valueAdded: this.worthTo(taker, item) - this.worthTo(holder, item),
    };
  }

  /** Returns whether that changed anything. */
  accept(ledger: Ledger, { item, taker }: Offer): boolean {
    const price = this.#exactPrice(ledger, item, taker);
    const isSame = taker === ledger.takers[item] &&
      EXACT.compare(price, ledger.priceOf(item)) === 0;
    if (!isSame) ledger.give(item, taker, price);
    return !isSame;
  }

  #exactPrice(ledger: Ledger, item: number, taker: number): Rational {
    const { estate } = this;
    const bid = EXACT.from(bidOf(estate, taker, item));
    if (taker === MARKET) return bid;
    const floor = estate.market[item] ?? bidOf(estate, this.ranking.runnerUp[item], item);
    const offer = least(EXACT, [
      bid,
      this.firstPrices[item],
      shortened(ledger.mostFor(taker, item)),
    ]);
    return EXACT.max(offer, EXACT.from(floor));
  }
}

/** `Ledger.mostFor` in floats. Whoever inherits everything pays only themselves. */
function mostFor(
  { leeway, floatShares, takers, prices }: Ledger,
  heir: number,
  item: number,
): number {
  const share = floatShares[heir];
  const refund = takers[item] === heir ? prices[item] : 0;
  const atNoPrice = leeway[heir] + refund - share * prices[item];
  if (share === 1) return atNoPrice >= 0 ? Infinity : -Infinity;
  return atNoPrice / (1 - share);
}

/** Each price is worked out from the one before, so their denominators would grow without end. */
function shortened(price: Rational): Rational {
  if (price.denominator <= FINEST) return price;
  const steps = EXACT.floor({
    numerator: price.numerator * FINEST,
    denominator: price.denominator,
  });
  return { numerator: steps, denominator: FINEST };
}
