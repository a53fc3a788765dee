/** The second way out when an heir cannot pay: things are offered again until all budgets are kept. */
import { EXACT, type Rational } from "../core/mod.ts";
import { MARKET, type Ranking } from "./bids.ts";
import type { CheckedEstate } from "./input.ts";
import { Ledger } from "./ledger.ts";
import { type Offer, Offers } from "./offers.ts";
import type { Lot } from "./prices.ts";
import type { Sale } from "./settle.ts";

/** Prices can creep for ever, so each stage ends after so many offers, and so many more for each bid. */
const MIN_WORK = 2_000_000;
const WORK_PER_BID = 1000;
const MAX_WORK = 30_000_000;
/** An exact change of price takes as long as this many offers. */
const WORK_PER_CHANGE = 1500;

interface FirstDivision {
  ranking: Ranking;
  lots: Lot[];
  shares: Rational[];
}

/** It gives nothing if it finds no way. */
export function saleWithinBudgets(
  estate: CheckedEstate,
  { ranking, lots, shares }: FirstDivision,
): Sale | undefined {
  const offers = new Offers(estate, ranking, lots);
  let ledger = new Ledger(estate, shares, ranking.winner, offers.firstPrices);
  if (!bringWithinBudgets(ledger, offers)) {
    ledger = afterSellingAll(estate, shares, offers);
    if (!bringWithinBudgets(ledger, offers)) return undefined;
  }
  improve(ledger, offers);
  return ledger.asSale();
}

/** What has no market value stays with its highest bidder. */
function afterSellingAll(estate: CheckedEstate, shares: Rational[], offers: Offers): Ledger {
  const { market } = estate;
  const takers = offers.ranking.winner.map((heir, item) =>
    market[item] === undefined ? heir : MARKET
  );
  const prices = offers.firstPrices.map((price, item) =>
    market[item] === undefined ? price : EXACT.from(market[item])
  );
  return new Ledger(estate, shares, takers, prices);
}

/** The count of `offers.work` at which a stage that begins now must end. */
function endOfStage({ work, estate: { people, items } }: Offers): number {
  const bids = people.list.length * items.list.length;
  return work + Math.min(MAX_WORK, MIN_WORK + WORK_PER_BID * bids);
}

/** In the order of their names. */
function heirsOverBudget(ledger: Ledger, { noise }: Offers): number[] {
  return ledger.estate.people.order.filter((heir) => ledger.isOverBudget(heir, noise));
}

/** Returns whether it got there. */
function bringWithinBudgets(ledger: Ledger, offers: Offers, end = endOfStage(offers)): boolean {
  const relieve = (heir: number) => {
    const offer = bestRelief(ledger, offers, heir);
    return offer !== undefined && offers.accept(ledger, offer);
  };
  while (true) {
    const over = heirsOverBudget(ledger, offers);
    if (over.length === 0) return true;
    if (offers.work >= end || !over.some(relieve)) return false;
    offers.work += WORK_PER_CHANGE + ledger.takers.length + ledger.shares.length;
  }
}

/** Of the heir's things that are enough alone, the one that loses least. Or else the one that frees most. */
function bestRelief(ledger: Ledger, offers: Offers, heir: number): Offer | undefined {
  const { noise } = offers;
  const share = ledger.floatShares[heir];
  let enough: Offer | undefined;
  let mostFreeing: Offer | undefined;
  let mostFreed = 0;
  for (const item of ledger.estate.items.order) {
    const offer = ledger.takers[item] === heir ? offers.bestFor(ledger, item) : undefined;
    if (!offer) continue;
    const costNow = (1 - share) * ledger.prices[item];
    const costThen = (offer.taker === heir ? offer.price : 0) - share * offer.price;
    const freed = costNow - costThen;
    if (ledger.leeway[heir] + freed >= -noise) {
      if (!enough || offer.valueAdded > enough.valueAdded) enough = offer;
    } else if (freed > mostFreed + noise) {
      mostFreeing = offer;
      mostFreed = freed;
    }
  }
  return enough ?? mostFreeing;
}

/** Keeps each change that still fits, if it adds value or somebody wants the thing and could pay. */
function improve(ledger: Ledger, offers: Offers): void {
  const end = endOfStage(offers);
  const tryAgain = (item: number) => {
    const offer = offers.bestFor(ledger, item);
    const isWanted = isWantedAndAffordable(ledger, offers, item);
    if (!offer || (offer.valueAdded <= 0 && !isWanted)) return false;
    offers.work += WORK_PER_CHANGE + ledger.shares.length;
    // Whoever loses a burden loses the money that came with it, and may have to give up more.
    const fits = () =>
      isWanted
        ? bringWithinBudgets(ledger, offers, end)
        : heirsOverBudget(ledger, offers).length === 0;
    return ledger.attempt(() => offers.accept(ledger, offer) && fits());
  };
  let hasChanged = true;
  while (hasChanged && offers.work < end) {
    hasChanged = false;
    for (const item of ledger.estate.items.order) hasChanged = tryAgain(item) || hasChanged;
  }
}

function isWantedAndAffordable(ledger: Ledger, offers: Offers, item: number): boolean {
  const price = ledger.prices[item] + offers.noise;
  return ledger.leeway.some((leeway, heir) =>
    heir !== ledger.takers[item] && offers.worthTo(heir, item) > price && leeway > price
  );
}
