/**
 * To accept the envy-free way out is to move the limits that it passes, and to divide again. The new
 * limits are rounded outward, which can move a bill by a unit, and people who tie can change places.
 * So the split that is offered is the one that accepting gives.
 */
import type { CheckedHousehold } from "../input/household.ts";
import type { Request } from "../input/request.ts";
import { Limits } from "../solve/limits.ts";
import { solve } from "../solve/mod.ts";
import type { Reader, Solved } from "../solve/solved.ts";
import type { Overrun } from "../types.ts";
import { overrunsOf } from "../words/clash.ts";

/** After people change places, a limit that was moved may no longer bind. Each round restores those. */
const MAX_ROUNDS = 4;

export function readAsAccepted<T, Result>(
  offered: Solved<T>,
  request: Request,
  read: Reader<Result>,
  roundsLeft = MAX_ROUNDS,
): Result {
  const overruns = overrunsOf(offered);
  if (overruns.length === 0 || roundsLeft === 0) return read(offered);
  return solve(withLimitsMoved(offered.seated.given, overruns), request, (accepted) => {
    if (accepted.fit.kind === "clash") return read(offered);
    const { roomOf } = offered.arrangement.places;
    const keepsRooms = accepted.arrangement.places.roomOf.every((room, i) => room === roomOf[i]);
    if (keepsRooms) return read({ ...offered, bills: accepted.bills });
    return readAsAccepted(underLimitsOf(offered, accepted), request, read, roundsLeft - 1);
  });
}

function withLimitsMoved(household: CheckedHousehold, overruns: Overrun[]): CheckedHousehold {
  const { people, rooms, budgets, minRent, maxRent } = household;
  const moved = { budgets: [...budgets], minRent: [...minRent], maxRent: [...maxRent] };
  for (const { limit, name, wouldDo } of overruns) {
    const names = limit === "budgets" ? people : rooms;
    moved[limit][names.indexOf(name)] = wouldDo;
  }
  return { ...household, ...moved };
}

/** The accepted split, measured against the limits as they were. */
function underLimitsOf<T, U>(original: Solved<T>, accepted: Solved<U>): Solved<U> {
  const { given, household } = original.seated;
  const seated = { ...accepted.seated, given, household };
  const limits = new Limits(seated).listFor(accepted.arrangement.places);
  return { ...accepted, seated, arrangement: { ...accepted.arrangement, limits } };
}
