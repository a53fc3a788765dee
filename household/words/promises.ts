/** What is promised of a division. Each sentence holds for every household that gets one. */
import { type MoneyText, visibleText } from "../../text/amounts.ts";
import { listNames } from "../../text/words.ts";
import type { CheckedHousehold } from "../input/household.ts";
import type { Solved } from "../solve/solved.ts";
import { billedMoney, largestEnvy } from "../solve/verify.ts";
import type { Division } from "../types.ts";

export function envySentence<T>(
  solved: Solved<T>,
  money?: MoneyText,
): string {
  if (solved.isDoubtful) return "These bills are not sure to be free of envy.";
  const { seated, arrangement } = solved;
  const { math, decimals } = seated;
  const envy = largestEnvy(seated, arrangement.places, billedMoney(solved), math.zero);
  const rounding = math.exceeds(envy, math.zero)
    ? `, but for ${visibleText(math.toNumber(envy), decimals, money)} from rounding the bills`
    : "";
  return `Nobody would rather have another's room at its rent${rounding}.`;
}

export function gainSentence<T>(
  { seated: setup, arrangement: plan }: Solved<T>,
  division: Division,
  money?: MoneyText,
): string {
  const { maxGain, manipulators, shares, exactMaxGain } = division;
  const rounded = visibleText(maxGain, setup.decimals, money);
  const amount = exactMaxGain?.includes("/") ? `${rounded} (exactly ${exactMaxGain})` : rounded;
  const bound = division.gainsAreUpperBounds ? " (an upper bound)" : "";
  const lying = !plan.heedsEmptyBeds
    ? "a lie that leaves the same places taken"
    : "lying about their values";
  const claim = manipulators.length === 0
    ? `Nobody could gain anything by ${lying}.`
    : manipulators.length === shares.length
    ? `Nobody could gain more than ${amount} by ${lying}${bound}.`
    : `Only ${
      listNames(manipulators)
    } could gain by ${lying}, and by no more than ${amount}${bound}.`;
  return plan.heedsEmptyBeds && plan.places.spare.length > 0 && division.gainsAreUpperBounds
    ? `${claim} That leaves out lies after which the limits force somebody to envy an empty place.`
    : claim;
}

export function emptyPlacesSentence(
  household: CheckedHousehold,
  division: Division,
): string | undefined {
  const { emptyRooms, enviesEmptyRoom, shares, rent } = division, taken = new Map<string, number>();
  if (!emptyRooms) return undefined;
  for (const { room } of shares) taken.set(room, (taken.get(room) ?? 0) + 1);
  const places = emptyRooms.map((room) => {
    if (!taken.has(room)) return room;
    const spare = household.beds[household.rooms.indexOf(room)] - taken.get(room)!;
    return `${spare === 1 ? "a place" : `${spare} places`} in ${room}`;
  });
  const envy = enviesEmptyRoom
    ? `${
      listNames(enviesEmptyRoom)
    } would rather have an empty place at the lowest rent paid, and ` +
      `no split within the limits avoids such envy.`
    : "Nobody would rather have an empty place, even at the lowest rent paid.";
  // Where money is shared out, the columns are objects, and people may expect to get several.
  return `Left empty: ${listNames(places)}. ${
    rent <= 0 ? "Each person takes only one. " : ""
  }${envy}`;
}
