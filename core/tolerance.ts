/** How much float noise an indifference test forgives. docs/precision.md gives the reasoning. */

/** The relative error of a number that was written in decimals, or rounded once or twice. */
export const ROUNDING: number = 2 ** -52;
/** The share of the numbers in one comparison that is forgiven in it. */
export const COMPARISON: number = 2 ** -50;

/** The share of its terms that a short sum may be off by. */
export const SUM_ERROR: number = 2 ** -47;

/** The error to expect in a result that was summed from n numbers of the given size. */
export function summedNoise(n: number, size: number): number {
  return SUM_ERROR * (1 + Math.sqrt(n) / 8) * size + n * Number.MIN_VALUE;
}

export function largestMagnitude(numbers: ArrayLike<number>): number {
  let largest = 0;
  for (let at = 0; at < numbers.length; at++) largest = Math.max(largest, Math.abs(numbers[at]));
  return largest;
}

/**
 * The noise to expect in money that came from a caller, whose rounding history is unknown. It may
 * stem from any amount, and from the values of any agent whom such money could make indifferent.
 */
export function allocationNoise(
  value: (agent: number, object: number) => number,
  assignment: ArrayLike<number>,
  money: ArrayLike<number>,
): number {
  const n = money.length;
  const largestMoney = largestMagnitude(money);
  let largestValue = 0;
  for (let agent = 0; agent < n; agent++) {
    const own = value(agent, assignment[agent]);
    const reach = 4 * largestMoney + COMPARISON * Math.abs(own);
    for (let object = 0; object < n && Math.abs(own) > largestValue; object++) {
      const difference = Math.abs(own - value(agent, object));
      if (difference > 0 && difference <= reach) largestValue = Math.abs(own);
    }
  }
  return summedNoise(n, largestMoney + largestValue / 8);
}
