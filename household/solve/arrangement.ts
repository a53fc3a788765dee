/** Where several seatings are worth the same, the limits may suit one and not another. */
import {
  type Bounds,
  findTies,
  type Market,
  marketOf,
  narrow,
  type Places,
  placesOf,
} from "../../core/mod.ts";
import { hasLimits } from "../input/household.ts";
import { boundsOf, type Floor, type Limit, Limits } from "./limits.ts";
import type { Seated } from "./seat.ts";
import { leastStrainedSeatings } from "./strain.ts";

/** Places, with the envy-free splits that they allow. */
export interface Arrangement<T> {
  places: Places;
  market: Market<T>;
  /** Whether nobody may prefer an empty bed at the lowest rent. */
  heedsEmptyBeds: boolean;
  /** By person. It is empty if nobody is. */
  cornered: boolean[];
  limits: Limit<T>[];
  /** What envy-freeness makes of the limits, if the household has any. */
  bounds: Bounds<T> | undefined;
  /** Whether no tied seating leaves more leeway under the budgets and maximum rents. */
  isLeastStrained: boolean;
}

export interface Preferences<T> {
  /** A further floor under money. Nobody is moved to suit a limit that is looser than it. */
  otherFloor?: Floor<T>;
  /** Which seatings people may be moved among: all that tie, or those of them that earn most. */
  among?: "all-ties" | "highest-revenue";
}

/**
 * Among these places and those that tie with them, the ones that suit the limits best. Without
 * `heedsEmptyBeds` it matters which beds are empty, so then those stay as they are.
 */
export function arrange<T>(
  seated: Seated<T>,
  places: Places,
  heedsEmptyBeds: boolean,
  { otherFloor, among = "all-ties" }: Preferences<T> = {},
): Arrangement<T>[] {
  const { household, seating } = seated;
  const market = marketIn(seated, places, heedsEmptyBeds);
  const cornered = seating.hasNever ? corneredPeople(market, places) : [];
  const unlimited: Arrangement<T> = {
    places,
    market,
    heedsEmptyBeds,
    cornered,
    limits: [],
    bounds: undefined,
    isLeastStrained: true,
  };
  if (!hasLimits(household)) return [unlimited];

  const limits = new Limits(seated);
  if (!mayHaveTies(unlimited)) return [limitedBy(limits, unlimited, true)];
  const tiedIn = among === "all-ties" ? seating : seated.byStays!;
  const ties = findTies(tiedIn, places, heedsEmptyBeds);
  const isLeastStrained = otherFloor === undefined && among === "all-ties";
  return leastStrainedSeatings(limits, ties, otherFloor).map((roomOf) => {
    const isSame = roomOf.every((room, person) => room === places.roomOf[person]);
    const moved = isSame ? unlimited : movedTo(seated, unlimited, roomOf);
    return limitedBy(limits, moved, isLeastStrained);
  });
}

/** A node's size is the sum of its occupants' stays. */
function marketIn<T>(seated: Seated<T>, places: Places, heedsEmptyBeds: boolean): Market<T> {
  const { seating, stays, total } = seated;
  const sizes = places.rooms.map(() => 0);
  places.nodeOf.forEach((node, person) => sizes[node] += stays.lengths[person]);
  return marketOf(seating, places, total, heedsEmptyBeds, sizes);
}

function corneredPeople<T>(market: Market<T>, { nodeOf }: Places): boolean[] {
  const byNode = market.cornered();
  return byNode.includes(true) ? nodeOf.map((node) => byNode[node]) : [];
}

function movedTo<T>(seated: Seated<T>, from: Arrangement<T>, roomOf: number[]): Arrangement<T> {
  const places = placesOf(roomOf, seated.seating.beds);
  return { ...from, places, market: marketIn(seated, places, from.heedsEmptyBeds) };
}

function limitedBy<T>(
  all: Limits<T>,
  arrangement: Arrangement<T>,
  isLeastStrained: boolean,
): Arrangement<T> {
  const { places, market, heedsEmptyBeds, cornered } = arrangement;
  const limits = all.listFor(places);
  const bounds = narrow(market, boundsOf(market.math, places, limits));
  return { places, market, heedsEmptyBeds, cornered, limits, bounds, isLeastStrained };
}

/** In a full house, people can change places only within an indifference component. */
function mayHaveTies<T>({ places, market }: Arrangement<T>): boolean {
  return places.spare.length > 0 || new Set(market.graph.indifferenceComponents()).size < market.n;
}
