import { sharesOf } from "../division.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkRequest, checkTask } from "../input/request.ts";
import { solve } from "../solve/mod.ts";
import type { Solved } from "../solve/solved.ts";
import type {
  ClosestShare,
  ClosestSplits,
  DivideOptions,
  Household,
  Overrun,
  Share,
} from "../types.ts";
import { overrunsOf } from "../words/clash.ts";
import { readAsAccepted } from "./accepted.ts";
import { Work } from "./problem.ts";
import { withinLimits } from "./within_limits.ts";

/**
 * The two ways out when no envy-free split meets the limits: keep the limits with the least envy,
 * or keep envy away and pass the limits by the least. Neither says anything about lying. If a
 * split fits, both are that split.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closestSplits } from "envyfree";
 *
 * const household = { rent: 1000, values: [[700, 300], [600, 400]], maxRent: 550 };
 * const { withinLimits, withoutEnvy } = closestSplits(household);
 * assert.deepEqual(withinLimits?.shares.map(({ bill }) => bill), ["550.00", "450.00"]);
 * assert.equal(withinLimits?.envy, 100);
 * assert.deepEqual(withoutEnvy.shares.map(({ bill }) => bill), ["600.00", "400.00"]);
 * assert.equal(withoutEnvy.overrun, 50);
 * ```
 */
export function closestSplits(
  given: Household,
  options: Pick<DivideOptions, "rule" | "decimals" | "values"> = {},
): ClosestSplits {
  const { household, request } = checkTask(given, options);
  return withClosest(household, request, (splits) => splits);
}

/** `read` also gets the solution that came closest, and the envy-free one that is offered. */
export function withClosest<Result>(
  household: CheckedHousehold,
  options: DivideOptions,
  read: <T, U>(splits: ClosestSplits, solved: Solved<T>, offered: Solved<U>) => Result,
): Result {
  checkRequest(household, options);
  // Solving is the first half of the progress, and the search for the least envy is the second.
  const { onProgress } = options;
  const work = new Work((done) => onProgress?.((1 + done) / 2));
  const whileSolving = onProgress && ((done: number) => onProgress(done < 1 ? done / 2 : 1));

  return solve(household, { ...options, onProgress: whileSolving }, (solved) => {
    const { seated: { math, stays }, fit } = solved;
    const keepingLimits = fit.kind === "clash" && withinLimits(solved, work);
    const leastOverrun = fit.kind === "clash" ? math.toNumber(fit.overrun) : 0;
    return readAsAccepted(solved, { ...options, onProgress: undefined }, (offered) => {
      const shares = sharesOf(offered, {}).map(withoutGains);
      const overruns = overrunsOf(offered);
      // The least overrun is for the whole term, and a budget is for its owner's stay.
      const overrun = stays.areWhole ? leastOverrun : largestOf(overruns);
      const splits = {
        withinLimits: keepingLimits === false
          ? { shares, envy: 0, isLeast: true, envies: [] }
          : keepingLimits,
        withoutEnvy: { shares, overrun, overruns },
      };
      return read(splits, solved, offered);
    });
  });
}

function largestOf(overruns: Overrun[]): number {
  return overruns.reduce((largest, { by }) => Math.max(largest, by), 0);
}

function withoutGains({ person, room, pays, bill, common, nights }: Share): ClosestShare {
  const share: ClosestShare = { person, room, pays, bill };
  if (nights !== undefined) share.nights = nights;
  if (common !== undefined) share.common = common;
  return share;
}
