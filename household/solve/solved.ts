import type { Rule } from "../../core/mod.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Seated } from "./seat.ts";

/** A solved household. If no split fits the limits, it is the closest, and has an overrun. */
export interface Solved<T> {
  seated: Seated<T>;
  arrangement: Arrangement<T>;
  rule: Rule;
  /** The person whom `linked` or `count` favours. */
  favoured: number;
  /** The people of each indifference component. The one that `count` protects comes first. */
  groups: number[][];
  /** By node. */
  money: T[];
  /** By person. The bills are in units, for the room alone. */
  gains: T[];
  bills: bigint[];
  /** Whether a split might fit in tied places that were not tried. */
  isCutShort: boolean;
  /** There if the bills fail their check, and are too many to work out exactly. */
  isDoubtful?: true;
}

/** Takes what it needs from a solved household, in whichever kind of number that was solved. */
export type Reader<Result> = <T>(solved: Solved<T>) => Result;
