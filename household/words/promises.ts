/** What is promised of a division. Each sentence holds for every household that gets one. */
import { greatest, RULES } from "../../core/mod.ts";
import { type MoneyText, visibleText } from "../../text/amounts.ts";
import { listNames } from "../../text/words.ts";
import { isNoRoom } from "../input/unplaced.ts";
import type { Solved } from "../solve/solved.ts";
import { billedMoney, enviesOfEmptyBeds, largestEnvy } from "../solve/verify.ts";
import type { Division } from "../types.ts";

/** The clause that owns up to the envy that rounding has left, if it has left any. */
function butForRounding<T>({ seated }: Solved<T>, envy: T, money?: MoneyText): string {
  const { math, decimals } = seated;
  if (!math.exceeds(envy, math.zero)) return "";
  return `, but for ${visibleText(math.toNumber(envy), decimals, money)} from rounding the bills`;
}

export function envySentence<T>(solved: Solved<T>, money?: MoneyText): string {
  if (solved.isDoubtful) return "These bills are not sure to be free of envy.";
  const { seated, arrangement } = solved;
  const envy = largestEnvy(seated, arrangement.places, billedMoney(solved), seated.math.zero);
  return `Nobody would rather have another's room at its rent${
    butForRounding(solved, envy, money)
  }.`;
}

export function gainSentence<T>(solved: Solved<T>, division: Division, money?: MoneyText): string {
  const { heedsEmptyBeds, places } = solved.arrangement;
  const { maxGain, manipulators, shares, exactMaxGain } = division;
  const rounded = visibleText(maxGain, solved.seated.decimals, money);
  const amount = exactMaxGain?.includes("/") ? `${rounded} (exactly ${exactMaxGain})` : rounded;
  const bound = division.gainsAreUpperBounds ? " (an upper bound)" : "";
  const lying = heedsEmptyBeds
    ? "lying about their values"
    : "a lie that leaves the same places taken";

  let claim = `Only ${listNames(manipulators)} could gain by ${lying}, and by no more than ` +
    `${amount}${bound}.`;
  if (manipulators.length === 0) claim = `Nobody could gain anything by ${lying}.`;
  if (manipulators.length === shares.length) {
    claim = `Nobody could gain more than ${amount} by ${lying}${bound}.`;
  }
  // Even where no limit is given, a liar can bring one in by naming a budget.
  const mayForceEnvy = heedsEmptyBeds && places.spare.length > 0 && RULES[solved.rule].takesLimits;
  const exposed = corneredWithoutBudget(solved);
  return [
    claim,
    mayForceEnvy &&
    "That leaves out a lie, such as a false budget, that forces somebody to envy an empty place.",
    exposed.length > 0 &&
    `${mayForceEnvy ? "It also" : "That"} leaves out a lie that makes ${
        listNames(exposed, "or")
      } ` +
      "pay more than now, and more than their room is worth to them. If they name a budget, it " +
      "bounds such lies.",
  ].filter(Boolean).join(" ");
}

/** In the order of the rows. */
export function corneredWithoutBudget<T>({ seated, ceilings }: Solved<T>): string[] {
  const { given, numberOf } = seated;
  return given.people.list.filter((_, row) =>
    ceilings?.cornered[numberOf[row]] && given.budgets[row] === undefined
  );
}

export function emptyPlacesSentence<T>(
  solved: Solved<T>,
  division: Division,
  money?: MoneyText,
): string | undefined {
  const { shares, rent } = division;
  const { given } = solved.seated;
  const { rooms, beds } = given;
  const emptyRooms = division.emptyRooms?.filter((room) => !isNoRoom(given, room)) ?? [];
  if (emptyRooms.length === 0) return division.enviesEmptyRoom && emptyBedEnvy(solved, division);
  const taken = new Map<string, number>();
  for (const { room } of shares) taken.set(room, (taken.get(room) ?? 0) + 1);
  const places = emptyRooms.map((room) => {
    if (!taken.has(room)) return room;
    const spare = beds[rooms.indexOf(room)] - taken.get(room)!;
    return `${spare === 1 ? "a place" : `${spare} places`} in ${room}`;
  });
  // Where money is shared out, the columns are objects, and people may expect to get several.
  const onlyOne = rent <= 0
    ? "Each person takes only one. For heirs who may take several, use estate. "
    : "";
  return `Left empty: ${listNames(places)}. ${onlyOne}${emptyBedEnvy(solved, division, money)}`;
}

function emptyBedEnvy<T>(solved: Solved<T>, division: Division, money?: MoneyText): string {
  const { seated, arrangement } = solved;
  const { math } = seated;
  if (!division.enviesEmptyRoom) {
    const envies = enviesOfEmptyBeds(seated, arrangement.places, billedMoney(solved));
    const rounding = butForRounding(solved, greatest(math, envies.map(({ by }) => by)), money);
    return `Nobody would rather have an empty place, even at the lowest rent paid${rounding}.`;
  }
  return `${listNames(division.enviesEmptyRoom)} would rather have an empty place at the lowest ` +
    "rent paid, and no split within the limits avoids such envy.";
}
