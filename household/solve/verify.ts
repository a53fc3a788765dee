/** The last step: the bills are checked against the values and the limits alone. */
import { type Envy, greatest, magnitude, type Places, RULES } from "../../core/mod.ts";
import { boundsOf } from "./limits.ts";
import type { Seated } from "./seat.ts";
import type { Solved } from "./solved.ts";

/** Noise below this share of a unit moves no bill. */
const NEGLIGIBLE = 1 / 1000;

/** By person: the money that their bill stands for, over the whole term. */
export function billedMoney<T>({ seated, bills }: Solved<T>): T[] {
  const { math, decimals, stays } = seated;
  return bills.map((bill, person) =>
    stays.forTerm(math, person, math.divide(math.from(-bill), 10 ** decimals))
  );
}

/** The largest envy of another taken room at its lowest bill, for the envier's own stay. */
export function largestEnvy<T>(seated: Seated<T>, places: Places, money: T[], atLeast: T): T {
  const { math, seating, stays } = seated;
  const offered = places.rooms.map(() => math.minusInfinity);
  places.nodeOf.forEach((node, person) => offered[node] = math.max(offered[node], money[person]));
  const envies = seating.envies({
    held: { rooms: places.roomOf, money },
    offers: { rooms: places.rooms, money: offered },
    forgiven: atLeast,
    most: 1,
    otherRoomsOnly: true,
  });
  return envies.reduce(
    (largest, { person, by }) => math.max(largest, stays.forStay(math, person, by)),
    atLeast,
  );
}

/** Who would rather have an empty bed at the lowest rent, by more than is forgiven, and how much. */
export function enviesOfEmptyBeds<T>(
  { math, seating, stays }: Seated<T>,
  { roomOf, spare }: Places,
  money: T[],
  forgiven: T = math.zero,
): Envy<T>[] {
  const mostMoney = greatest(math, money);
  const envies = seating.envies({
    held: { rooms: roomOf, money },
    offers: { rooms: spare, money: spare.map(() => mostMoney) },
    forgiven,
    most: 1,
  });
  return envies
    .map((envy) => ({ ...envy, by: stays.forStay(math, envy.person, envy.by) }))
    .filter(({ by }) => math.exceeds(by, forgiven));
}

/**
 * `coarse` and `blurred` bills pass the check, but rounding noise may have moved them unseen. It may
 * have rounded a coarse bill the wrong way, and moved a blurred one by any number of units.
 */
export type Verdict = "passes" | "coarse" | "blurred" | "fails" | "noSplit";

export function verify<T>(solved: Solved<T>): Verdict {
  if (solved.fit.kind === "clash") return "noSplit";
  if (!billsPass(solved)) return "fails";
  const size = sizeOfSums(solved);
  const { math, decimals } = solved.seated;
  const isLostInNoise = (units: number) =>
    !math.exceeds(math.add(size, math.divide(math.from(units), 10 ** decimals)), size);
  if (!isLostInNoise(NEGLIGIBLE)) return "passes";
  return isLostInNoise(1) ? "blurred" : "coarse";
}

/** Rounding may leave a little envy, and pass a limit by less than a unit. Rounding keeps the sum. */
function billsPass<T>(solved: Solved<T>): boolean {
  const { seated, arrangement: { places, limits } } = solved;
  const { math, decimals, stays } = seated;
  const inUnits = (amount: T) => math.toNumber(amount) * 10 ** decimals;
  const money = billedMoney(solved);
  const { floors, caps } = boundsOf(math, places, limits);
  const isWithinLimits = places.nodeOf.every((node, person) => {
    const belowFloor = math.subtract(floors[node], money[person]);
    const aboveCap = math.subtract(money[person], caps[node]);
    return inUnits(math.max(belowFloor, aboveCap)) * stays.partOf(person) < 1 - NEGLIGIBLE;
  });
  // Envy of one unit always passes, so none below that need be looked at.
  const unit = math.divide(math.from(1), 10 ** decimals);
  const envy = inUnits(largestEnvy(seated, places, money, unit));
  return isWithinLimits && envy < stays.mostRoundingEnvy() + NEGLIGIBLE;
}

/** The largest of the amounts that the rule has added up. */
function sizeOfSums<T>(solved: Solved<T>): T {
  const { seated, arrangement, ceilings, rule, money, gains } = solved;
  const { math, seating } = seated;
  const sizeOf = (amounts: T[]) => greatest(math, amounts.map((x) => magnitude(math, x)));
  let size = sizeOf(money);
  if (RULES[rule].needsDistances) size = math.max(size, sizeOf(gains));
  const usesLevelOfValues = rule === "maximin" || ceilings !== undefined;
  if (usesLevelOfValues) {
    const values = arrangement.places.roomOf.map((room, person) => seating.value(person, room));
    size = math.max(size, sizeOf(values));
  }
  return size;
}

/** Whether the bills must not be used as they are. */
export function isUntrusted(verdict: Verdict): boolean {
  return verdict === "fails" || verdict === "blurred";
}
