import type { Rule } from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Ceilings } from "./cornered.ts";
import type { Fit } from "./fit.ts";
import type { Reach } from "./gains.ts";
import type { Seated } from "./seat.ts";

/** A solved household. If the limits clash, it holds the split that comes closest. */
export interface Solved<T> {
  seated: Seated<T>;
  fit: Fit<T>;
  /** The places that the rule chose, with their market. */
  arrangement: Arrangement<T>;
  /** There if anybody is cornered. */
  ceilings: Ceilings<T> | undefined;
  /** The most money that a lie could bring, in these places or in any that tie with them. */
  reach: Reach<T>;
  rule: Rule;
  /** The person whom `linked` or `count` favours. */
  favoured: number;
  /** The people of each indifference component. The one that `count` protects comes first. */
  groups: number[][];
  /** By node, for the whole term. */
  money: T[];
  /** By person, for their own stay. The bills are in units, for the room alone. */
  gains: T[];
  bills: bigint[];
  /** There if the bills cannot be trusted, and are too many to work out exactly. */
  isDoubtful?: true;
}

/** Takes what it needs from a solved household, in whichever kind of number that was solved. */
export type Reader<Result> = <T>(solved: Solved<T>) => Result;

/** A person's whole bill, with their part of the common rent. */
export function billOf<T>({ seated, bills }: Solved<T>, person: number): string {
  const { commonUnits, decimals } = seated;
  return unitsText(commonUnits ? bills[person] + commonUnits[person] : bills[person], decimals);
}

/** What the person pays in all for their stay, where their room has this money for the whole term. */
export function paymentAt<T>({ math, stays, common }: Seated<T>, person: number, money: T): T {
  return math.subtract(common[person], stays.forStay(math, person, money));
}
