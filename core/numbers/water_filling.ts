import type { Arithmetic } from "./arithmetic.ts";

/** The amount `rest ÷ rising`, which callers divide as late as they can. */
export interface Level<T> {
  /** What is left of the total for the people who rise with the level. */
  rest: T;
  /** The number of those people. */
  rising: number;
}

/**
 * Water-filling: the t at which `Σⱼ m[j]·max(floors[j], moving[j] + t) = total`, by Newton's method
 * from above. Each round holds at their floor all who would end below it, so fewer rise each time.
 */
export function findLevel<T>(
  math: Arithmetic<T>,
  { floors, sizes, total }: { floors: T[]; sizes: number[]; total: T },
  moving: T[],
): Level<T> {
  let level = { rest: math.infinity, rising: Infinity };
  let t = math.infinity;
  while (true) {
    let rest = total;
    let rising = 0;
    for (let j = 0; j < sizes.length; j++) {
      const rises = math.isFinite(moving[j]) &&
        math.compare(math.add(moving[j], t), floors[j]) >= 0;
      rest = math.subtract(rest, math.times(rises ? moving[j] : floors[j], sizes[j]));
      if (rises) rising += sizes[j];
    }
    if (rising === 0 || rising >= level.rising) return level;
    level = { rest, rising };
    t = math.divide(rest, rising);
  }
}
