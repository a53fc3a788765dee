/** The second step: among the most valuable places, those that allow a split within the limits. */
import {
  everyChoiceOfEmptyBeds,
  findTies,
  narrow,
  overrunOf,
  type Places,
  placesOf,
  widen,
} from "../../core/mod.ts";
import { arrange, type Arrangement, fits } from "./arrangement.ts";
import { hasCorneredBudget, withLeastAllowance } from "./cornered.ts";
import { boundsOf, type Ceilings } from "./limits.ts";
import type { Seated } from "./seat.ts";

/** The search for other beds to leave empty stops at either of these. */
const MAX_SEARCHED_VALUES = 20_000_000;
const MAX_SEARCHED_SEATINGS = 5000;
/** Up to this many nodes, a limit gives way only if it must. */
const MAX_RETIGHTENED_NODES = 40;

export interface Fit<T> {
  /**
   * Those that fit, for the rule to choose from. If none does, it holds the one that comes closest,
   * with bounds that have given way by its overrun.
   */
  arrangements: Arrangement<T>[];
  /** The first of them under the hard ceilings, which bound what a lie can reach. */
  reachable: Arrangement<T>;
  /** Whether some ways to leave tied places empty were not tried. */
  isCutShort: boolean;
}

/** `roomOf` must be of the greatest total value. */
export function fitLimits<T>(seated: Seated<T>, roomOf: number[] = seated.seating.roomOf): Fit<T> {
  const places = placesOf(roomOf, seated.seating.beds);
  const hard = firstThatFit(new Candidates(seated, places, "hard"));
  if (!fits(hard.reachable) || !hasCorneredBudget(seated, hard.reachable)) return hard;

  let { arrangements } = firstThatFit(new Candidates(seated, places, "fair"));
  if (!fits(arrangements[0])) {
    const fitting = [...new Candidates(seated, places, "hard")].flat().filter(fits);
    arrangements = withLeastAllowance(seated, fitting);
  }
  const [first] = arrangements;
  const reachable = first.heedsEmptyBeds
    ? hard.reachable
    : arrange(seated, first.places, false, "hard")[0];
  return { ...hard, arrangements, reachable };
}

/** The arrangements to try, in batches: first those that heed empty beds, then the others. */
class Candidates<T> {
  isCutShort = false;

  constructor(readonly seated: Seated<T>, readonly places: Places, readonly ceilings: Ceilings) {}

  *[Symbol.iterator](): Generator<Arrangement<T>[]> {
    const { seated, places, ceilings } = this;
    yield arrange(seated, places, true, ceilings);
    if (places.spare.length === 0) return;

    // Once empty beds may be envied, it matters which are empty.
    const values = places.roomOf.length * seated.seating.beds.length;
    const most = Math.min(MAX_SEARCHED_SEATINGS, MAX_SEARCHED_VALUES / values);
    let tried = 0;
    for (const next of everyChoiceOfEmptyBeds(findTies(seated.seating, places, true))) {
      this.isCutShort = tried >= most;
      if (this.isCutShort) return;
      seated.onProgress?.(tried / most);
      tried++;
      yield arrange(seated, next, false, ceilings);
    }
  }
}

function firstThatFit<T>(candidates: Candidates<T>): Fit<T> {
  const { math } = candidates.seated;
  let closest: Arrangement<T> | undefined;
  for (const batch of candidates) {
    const arrangements = batch.filter(fits);
    if (arrangements.length > 0) {
      return { arrangements, reachable: arrangements[0], isCutShort: false };
    }
    for (const next of batch) {
      if (!closest || math.exceeds(closest.overrun!, next.overrun!)) closest = next;
    }
  }
  const reachable = givingWay(closest!);
  return { arrangements: [reachable], reachable, isCutShort: candidates.isCutShort };
}

/** Widens every bound by the overrun, and then takes back each that can do without. */
function givingWay<T>(arrangement: Arrangement<T>): Arrangement<T> {
  const { places, market, limits, overrun } = arrangement;
  const { math } = market;
  const strict = boundsOf(math, places, limits);
  const loose = widen(math, strict, overrun!);
  const retighten = (side: "floors" | "caps", node: number) => {
    const widened = loose[side][node];
    if (!math.isFinite(widened)) return;
    loose[side][node] = strict[side][node];
    const isNeeded = math.exceeds(overrunOf(market, narrow(market, loose)), math.zero);
    if (isNeeded) loose[side][node] = widened;
  };
  if (market.n <= MAX_RETIGHTENED_NODES) {
    for (let node = 0; node < market.n; node++) {
      retighten("floors", node);
      retighten("caps", node);
    }
  }
  return { ...arrangement, bounds: narrow(market, loose) };
}
