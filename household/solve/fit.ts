/** The second step: among the most valuable places, those that allow a split within the limits. */
import {
  everyChoiceOfEmptyBeds,
  findTies,
  narrow,
  overrunOf,
  placesOf,
  widen,
} from "../../core/mod.ts";
import { arrange, type Arrangement, type Preferences } from "./arrangement.ts";
import { capCornered, type Capped } from "./cornered.ts";
import { boundsOf, type Floor } from "./limits.ts";
import type { Seated } from "./seat.ts";

/** The search for other beds to leave empty stops at either of these. Reading one value is 1 of work. */
const MAX_SEARCH_WORK = 20_000_000;
const MAX_SEARCHED_SEATINGS = 5000;
/** However few the rooms are, a seating takes about so much work for each person. */
const WORK_PER_PERSON = 100;
/** Up to this many nodes, a limit gives way only if it must. */
const MAX_RETIGHTENED_NODES = 40;

/** No envy-free split fits the limits. */
export interface Clash<T> {
  kind: "clash";
  /** The arrangement that comes closest, with bounds that have given way. */
  closest: Arrangement<T>;
  /** By how much they had to. */
  overrun: T;
  /** Whether some ways to leave tied places empty were not tried. */
  isCutShort: boolean;
}

export type Fit<T> = { kind: "fits"; arrangements: Arrangement<T>[] } | Clash<T>;

/** What a rule may choose from: the arrangements that fit, or else the closest. */
export function choicesIn<T>(fit: Fit<T>): Arrangement<T>[] {
  return fit.kind === "fits" ? fit.arrangements : [fit.closest];
}

/** Fits the limits that were given, and then the ceilings of the cornered, which always fit. */
export function fitHousehold<T>(
  seated: Seated<T>,
  roomOf?: number[],
): Capped<T> & { fit: Fit<T> } {
  const fit = fitLimits(seated, roomOf);
  const { arrangements, ceilings } = capCornered(seated, choicesIn(fit));
  const { budgets } = seated.household;
  const hasBudget = (isCornered: boolean, person: number) =>
    isCornered && budgets[person] !== undefined;
  if (fit.kind === "clash" || !ceilings?.cornered.some(hasBudget)) {
    return { fit, arrangements, ceilings };
  }
  // A budget above the ceiling must change nothing, not even which of two tied rooms is taken.
  const again = fitLimits(seated, roomOf, ceilings.fair);
  return { fit: again, ...capCornered(seated, choicesIn(again)) };
}

/** `roomOf` must be of the greatest total value. `otherFloor` is as in `Preferences`. */
export function fitLimits<T>(seated: Seated<T>, roomOf?: number[], otherFloor?: Floor<T>): Fit<T> {
  const fit = searchForFit(seated, roomOf, otherFloor);
  return fit.kind === "fits" ? fit : { ...fit, closest: givingWay(fit.closest, fit.overrun) };
}

/** The same, but in a clash no bound has given way yet. */
export function searchForFit<T>(
  seated: Seated<T>,
  roomOf: number[] = seated.roomOf,
  otherFloor?: Floor<T>,
): Fit<T> {
  const places = placesOf(roomOf, seated.seating.beds);
  const tried: Arrangement<T>[] = [];
  // The seatings that bring in most are given up only if the limits demand it.
  const scopes: Preferences<T>["among"][] = seated.byStays
    ? ["highest-revenue", "all-ties"]
    : ["all-ties"];
  for (const among of scopes) {
    tried.push(...arrange(seated, places, true, { otherFloor, among }));
    const arrangements = tried.filter(fits);
    if (arrangements.length > 0) return { kind: "fits", arrangements };
  }

  let closest = tried.reduce(closerOf);
  if (places.spare.length === 0) return clashAt(closest, false);

  // The limits may still be met if empty beds can be envied. It then matters which are empty.
  const workEach = roomOf.length * Math.max(seated.seating.beds.length, WORK_PER_PERSON);
  const most = Math.min(MAX_SEARCHED_SEATINGS, MAX_SEARCH_WORK / workEach);
  let searched = 0;
  for (const others of everyChoiceOfEmptyBeds(findTies(seated.seating, places, true))) {
    if (searched >= most) return clashAt(closest, true);
    seated.onProgress?.(searched / most);
    searched++;
    const [next] = arrange(seated, others, false, { otherFloor });
    if (fits(next)) return { kind: "fits", arrangements: [next] };
    closest = closerOf(closest, next);
  }
  return clashAt(closest, false);
}

function overrunIn<T>({ market, bounds }: Arrangement<T>): T {
  return bounds ? overrunOf(market, bounds) : market.math.zero;
}

export function fits<T>(arrangement: Arrangement<T>): boolean {
  const { math } = arrangement.market;
  return math.compare(overrunIn(arrangement), math.zero) <= 0;
}

function closerOf<T>(first: Arrangement<T>, second: Arrangement<T>): Arrangement<T> {
  return first.market.math.exceeds(overrunIn(first), overrunIn(second)) ? second : first;
}

function clashAt<T>(arrangement: Arrangement<T>, isCutShort: boolean): Clash<T> {
  return { kind: "clash", closest: arrangement, overrun: overrunIn(arrangement), isCutShort };
}

/** Widens every bound by the overrun, and then takes back each that can do without. */
function givingWay<T>(arrangement: Arrangement<T>, overrun: T): Arrangement<T> {
  const { places, market, limits } = arrangement;
  const { math } = market;
  const strict = boundsOf(math, places, limits);
  const loose = widen(math, strict, overrun);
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
