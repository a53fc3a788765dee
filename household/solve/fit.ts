/** The second step: among the most valuable places, those that allow a split within the limits. */
import {
  everyChoiceOfEmptyBeds,
  findTies,
  narrow,
  overrunOf,
  placesOf,
  widen,
} from "../../core/mod.ts";
import { arrange, type Arrangement, fits } from "./arrangement.ts";
import { boundsOf } from "./limits.ts";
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
}

/** `roomOf` must be of the greatest total value. */
export function fitLimits<T>(seated: Seated<T>, roomOf: number[] = seated.seating.roomOf): Fit<T> {
  const { math, seating } = seated;
  const places = placesOf(roomOf, seating.beds);
  const strict = arrange(seated, places, true);
  if (strict.some(fits)) return { arrangements: strict.filter(fits) };

  const closer = (a: Arrangement<T>, b: Arrangement<T>) =>
    math.exceeds(a.overrun!, b.overrun!) ? b : a;
  let closest = strict.reduce(closer);
  if (places.spare.length === 0) return { arrangements: [givingWay(closest)] };

  // Once empty beds may be envied, it matters which are empty.
  const values = roomOf.length * seating.beds.length;
  const maxSeatings = Math.min(MAX_SEARCHED_SEATINGS, MAX_SEARCHED_VALUES / values);
  let searched = 0;
  for (const next of everyChoiceOfEmptyBeds(findTies(seating, places, true))) {
    if (searched++ >= maxSeatings) break;
    const [lenient] = arrange(seated, next, false);
    if (fits(lenient)) return { arrangements: [lenient] };
    closest = closer(closest, lenient);
  }
  return { arrangements: [givingWay(closest)] };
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
