import type { Amount, ProgressOptions, Rule } from "../core/mod.ts";
import type { NoteCode } from "../text/codes.ts";

/** People, rooms and a rent. Money is what a person pays, and a negative amount is received. */
export interface Household {
  /** The total to pay. */
  rent: Amount;
  /**
   * What one place in each room is worth to each person: rows, or `{ person: { room: value } }`.
   * `"never"` is a room that the person cannot take.
   */
  values: ArrayLike<ArrayLike<Amount>> | Record<string, Record<string, Amount>>;
  /** With `"never"`, a room that somebody gives no value for is one that they cannot take. */
  missing?: "never";
  /** The default is "Person 1", "Person 2", … */
  people?: readonly string[];
  /** The default is "Room 1", "Room 2", … */
  rooms?: readonly string[];
  /** The most that a person can pay. */
  budgets?: Record<string, Amount>;
  /** The least rent for a place: one amount for every room, or by room. */
  minRent?: Amount | Record<string, Amount>;
  /** The greatest rent for a place: one amount for every room, or by room. */
  maxRent?: Amount | Record<string, Amount>;
  /** The number of places in a room. The default is 1. */
  beds?: Record<string, number>;
  /** The part of the rent that pays for shared space. It is split by `weights`. */
  common?: Amount;
  /** By person: their weight in `common`. The default is their `heads` times their `nights`. */
  weights?: Record<string, Amount>;
  /** The size of a party, 1 by default. A party of several takes no bed in a room with several. */
  heads?: Record<string, number>;
  /** How long each person stays. Whoever is left out stays the whole term. */
  nights?: Record<string, number>;
  /** The nights that the rent and the values are for. If all nights are given, the longest stay. */
  term?: number;
  /** Adds the room "No room", which is worth 0 to everybody and has a bed for all. */
  unplaced?: boolean;
}

/** What a household's values are: money, marks or shares, or burdens where lower is better. */
export type Scale = "money" | "points" | "costs";

/** Options for {@link divideRent}. */
export interface DivideOptions extends ProgressOptions {
  /** The default is `"gains"`, or `"linked"` when `agent` is given. */
  rule?: Rule;
  /** The name of the person whom the rule `"linked"` favours. */
  agent?: string;
  /** Work in exact arithmetic, and add the `exact…` fields. */
  exact?: boolean;
  /** The decimal places of a bill, from 0 to 12. The default is 2. */
  decimals?: number;
  /** What the values are. The default is `"money"`. */
  values?: Scale;
  /** Under `"linked"` and `"count"`, add the transfers of Algorithm 2 as `steps`. */
  trace?: boolean;
}

/** One person's part of a {@link Division}. */
export interface Share {
  /** The person's name. */
  person: string;
  /** The room that they take. */
  room: string;
  /** With `nights`: their stay. Every amount here is for that stay. */
  nights?: number;
  /** Their rent, unrounded. */
  pays: number;
  /** Their rent, rounded so that the bills add up to the total exactly. */
  bill: string;
  /** With `common`: their part of it, rounded like a bill. Every rent here includes it. */
  common?: number;
  /** Their value for the room, less what they pay for the room alone. */
  utility: number;
  /** The most that they could gain by lying, within the limits. */
  gain: number;
  /** This room's least rent over all envy-free splits: limits aside, unless somebody is cornered. */
  leastPays: number;
  /** This room's greatest rent over the same splits. */
  mostPays: number;
  /** With `exact`: `pays` in lowest terms. */
  exactPays?: string;
}

/** One transfer of Algorithm 2. */
export interface DivisionStep {
  /** The isolated group, whose rents fell. */
  group: string[];
  /** The least amount by which an outsider preferred their own room to an insider's. */
  lambda: number;
  /** By person, after the transfer. */
  pays: number[];
  /** With `exact`: `lambda` in lowest terms. */
  exactLambda?: string;
  /** With `exact`: `pays` in lowest terms. */
  exactPays?: string[];
}

/** Something about a result or a file that the people concerned would want to be told. */
export interface Note {
  /** What kind of note it is. The manual lists every code. */
  code: NoteCode;
  /** The same in plain words. */
  text: string;
  /** The people whom it is about. */
  people?: string[];
  /** The rooms, or in an estate the items, that it is about. */
  rooms?: string[];
  /** The amount that it is about. */
  amount?: number;
  /**
   * There on the note `cornered`. Either their deal is at least as good as the average one, or no
   * envy-free split gives the worst-off of them a better deal.
   */
  promise?: "average-deal" | "best-possible";
}

/** Who takes which room, and what they pay. */
export interface Division {
  /** The rule that chose the split. */
  rule: Rule;
  /** The total. */
  rent: number;
  /** In the order of the people. */
  shares: Share[];
  /** The largest `gain`. */
  maxGain: number;
  /** The people whose `gain` is not zero. */
  manipulators: string[];
  /** The indifference components, largest first. */
  components: string[][];
  /** Doubts about the input, and bills that would surprise. It is often empty. */
  notes: Note[];
  /** With `exact`: `maxGain` in lowest terms. */
  exactMaxGain?: string;
  /** There with budgets, bounds on rents or `"never"`: no lie may be able to reach a gain. */
  gainsAreUpperBounds?: true;
  /** There when places are left over: each room with an empty place, once. */
  emptyRooms?: string[];
  /** There if the limits leave people who would rather have an empty bed at the lowest rent. */
  enviesEmptyRoom?: string[];
  /** There with `trace`, under `"linked"` and `"count"`. */
  steps?: DivisionStep[];
}

/** One person's part of a split in {@link ClosestSplits}. */
export type ClosestShare = Pick<Share, "person" | "room" | "nights" | "pays" | "bill" | "common">;

/** A limit that a split passes. */
export interface Overrun {
  /** The household's key. */
  limit: "budgets" | "maxRent" | "minRent";
  /** The person or the room. */
  name: string;
  /** By how much it is passed. */
  by: number;
  /** The limit, rounded outward, that would let this split through. */
  wouldDo: string;
}

/** The two ways out when no envy-free split meets the limits. */
export interface ClosestSplits {
  /** Everybody is within their limits. It is `null` if no split at all meets them. */
  withinLimits: {
    shares: ClosestShare[];
    /** The largest envy. */
    envy: number;
    /** Whether every assignment was searched, so that no split has less. */
    isLeast: boolean;
    /** Each envious person's strongest envy. */
    envies: { person: string; envied: string; by: number }[];
  } | null;
  /** Nobody envies anybody. */
  withoutEnvy: {
    shares: ClosestShare[];
    /** The most by which a limit is passed. No envy-free split of these places has less. */
    overrun: number;
    /** The limits that are passed. */
    overruns: Overrun[];
  };
}

/** Why one person would not swap. It holds none of the others' values. */
export interface Explanation {
  /** The person's name. */
  person: string;
  /** The room that they take. */
  room: string;
  /** Each taken room that they could take: its worth to them, its rent, and the difference. */
  options: { room: string; value: number; rent: number; utility: number }[];
  /**
   * How their own room compares with the next best. It is the `"best"`, `"level"` with it, behind it
   * by no more than `"rounding"`, or behind it by more: `"envy"`. With `"no-choice"` there is no other.
   */
  verdict: "best" | "level" | "rounding" | "envy" | "no-choice";
  /** By how much their own room is ahead of `runnerUp`. It is negative if it is behind. */
  margin: number | null;
  /** The best of the other rooms, or the first of several that are as good. */
  runnerUp: string | null;
  /** The same in plain words. */
  text: string;
}
