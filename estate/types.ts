import type { Amount } from "../core/mod.ts";
import type { Note } from "../household/types.ts";

/** Heirs, and the things that they divide. Each heir may take any number of them. */
export interface Estate {
  /** What each item is worth to each heir: rows, or `{ heir: { item: bid } }`. Bids add up. */
  values: ArrayLike<ArrayLike<Amount>> | Record<string, Record<string, Amount>>;
  /** The default is "Person 1", "Person 2", … */
  people?: readonly string[];
  /** The default is "Item 1", "Item 2", … */
  items?: readonly string[];
  /** The money in the estate. A debt is negative. The default is 0. */
  cash?: Amount;
  /** By heir: their share, on any scale. The default is 1. */
  weights?: Record<string, Amount>;
  /** By item: what selling it would bring in. An item that is left out cannot be sold. */
  market?: Record<string, Amount>;
  /** By heir: the most that they can pay in. Budgets never change the division. */
  budgets?: Record<string, Amount>;
}

/** Options for {@link divideEstate}. */
export interface EstateOptions {
  /** The decimal places of a bill, from 0 to 12. The default is 2. */
  decimals?: number;
  /** Read every bid exactly as it is written, and add `exactPays`. */
  exact?: boolean;
}

/** One heir's part of an {@link EstateDivision}. */
export interface EstateShare {
  /** The heir's name. */
  person: string;
  /** Their part of the pot, from 0 to 1. */
  share: number;
  /** What they take, in the order of the items. */
  items: string[];
  /** What they pay in, after their part of the pot. It is negative if they receive. */
  pays: number;
  /** The same, rounded so that the bills add up to minus the cash and what the sales bring in. */
  bill: string;
  /** Their bids for what they take, less what they pay. */
  utility: number;
  /** The most that they could gain by false bids. */
  gain: number;
  /** With `exact`: `pays` in lowest terms. */
  exactPays?: string;
}

/** One payment that helps to settle an estate. The estate's own money or debt is `null`. */
export interface Payment {
  /** Who pays. */
  from: string | null;
  /** Who receives. */
  to: string | null;
  /** Written like a bill. */
  amount: string;
}

/** Who takes what, and who pays or receives how much. */
export interface EstateDivision {
  /** In the order of the people. */
  shares: EstateShare[];
  /** By item: what its taker pays for it, or what it is sold for. */
  prices: Record<string, number>;
  /** The items for which the market pays more than every heir. */
  sold: string[];
  /** The prices and the cash together. */
  pot: number;
  /** The largest `gain`. */
  maxGain: number;
  /** Ties, burdens, large payments, and who is over budget. */
  notes: Note[];
  /** As few payments as were found that settle the bills. */
  transfers: Payment[];
  /**
   * There if somebody is over budget: a division within all budgets, or `null` if none was found. It
   * promises nothing about false bids.
   */
  withinBudgets?: {
    shares: Omit<EstateShare, "gain">[];
    prices: Record<string, number>;
    sold: string[];
    pot: number;
    transfers: Payment[];
  } | null;
}

/** Why a division is fair to one heir. It holds none of the others' bids. */
export interface EstateExplanation {
  /** The heir's name. */
  person: string;
  /** Each item, with the heir's own bid. `taker` is `null` if it is sold. */
  items: { item: string; bid: number; price: number; taker: string | null }[];
  /** With equal shares: what each heir's things and money would be worth to this one. */
  bundles?: { person: string; worth: number }[];
  /** Whether no price is on the wrong side of their bid. */
  isFair: boolean;
  /** The same in plain words, with the sum that leads to their bill. */
  text: string;
}

/** Who takes what at which price, and the payments that follow. */
export type Settlement = NonNullable<EstateDivision["withinBudgets"]>;
