import { indices } from "../lists.ts";
import type { Arithmetic } from "./arithmetic.ts";

/** Amounts that have been rounded down, so that some units are missing from their sum. */
export interface RoundedDown<T> {
  /** By item. */
  remainders: T[];
  /** By item: how many people have that amount. Each can be given one unit. */
  sizes: number[];
  missing: number;
}

/**
 * Hamilton's method of largest remainders. Returns, by item, how many of the missing units it gets.
 * `orderTies` is asked only if the units run out among equal remainders.
 */
export function handOutUnits<T>(
  math: Arithmetic<T>,
  { remainders, sizes, missing }: RoundedDown<T>,
  orderTies: (tied: number[]) => number[],
): number[] {
  const given = sizes.map(() => 0);
  let left = missing;
  const serve = (items: number[]) => {
    for (const item of items) {
      given[item] = Math.min(left, sizes[item]);
      left -= given[item];
    }
  };
  if (missing === 0) return given;

  const order = indices(sizes.length).sort((a, b) => math.compare(remainders[b], remainders[a]));
  const cut = remainders[lastServed(order, sizes, missing)];
  const above = order.filter((item) => math.exceeds(remainders[item], cut));
  const tied = order.slice(above.length).filter((item) => !math.exceeds(cut, remainders[item]));
  serve(above);
  const tiedPeople = tied.reduce((all, item) => all + sizes[item], 0);
  const mustChoose = tied.length > 1 && tiedPeople > left;
  serve(mustChoose ? orderTies(tied) : tied);
  return given;
}

function lastServed(order: number[], sizes: number[], units: number): number {
  let served = 0;
  for (const item of order) {
    served += sizes[item];
    if (served >= units) return item;
  }
  return order[order.length - 1];
}
