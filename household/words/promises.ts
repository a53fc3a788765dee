/** What is promised of a division. Each sentence holds for every household that gets one. */
import { greatest, RULES } from "../../core/mod.ts";
import { type MoneyText, visibleText } from "../../text/amounts.ts";
import { listNames } from "../../text/words.ts";
import { isNoRoom } from "../input/parties/unplaced.ts";
import type { Solved } from "../solve/solved.ts";
import { billedMoney, enviesOfEmptyBeds, largestEnvy } from "../solve/verify.ts";
import type { Division } from "../types.ts";
import { wereAllTiesTried } from "./clash.ts";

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

/** A kind of lie that the printed gain does not cover. */
interface Exception {
  /** What such a lie does, to follow "unless the lie". */
  effect: string;
  detail: string;
}

function exceptionsTo<T>(solved: Solved<T>): Exception[] {
  const { seated: { stays }, arrangement: { heedsEmptyBeds, places }, rule } = solved;
  const exceptions: Exception[] = [];
  if (!stays.areWhole) {
    exceptions.push({
      effect: "gets them another room",
      detail: "With stays of different lengths, a change of rooms also changes which room stands " +
        "empty for a while, and so what all the others must pay.",
    });
  }
  if (!heedsEmptyBeds) {
    exceptions.push({
      effect: "changes which places stay empty",
      detail: "Somebody would rather have an empty place already, so a lie may pay by filling it.",
    });
  }
  // Even where no limit is given, a liar can bring one in by naming a budget.
  if (heedsEmptyBeds && places.spare.length > 0 && RULES[rule].takesLimits) {
    exceptions.push({
      effect: "leaves somebody wanting an empty place",
      detail: "A false budget, say, could push another's rent up until they would rather have an " +
        "empty place.",
    });
  }
  const exposed = listNames(corneredWithoutBudget(solved), "or");
  if (exposed) {
    exceptions.push({
      effect: `overcharges ${exposed}`,
      detail: `To overcharge ${exposed} is to make them pay more than now, and more than their ` +
        "room is worth to them. If they name a budget, the figure covers such lies too.",
    });
  }
  return exceptions;
}

export function gainSentence<T>(solved: Solved<T>, division: Division, money?: MoneyText): string {
  const { maxGain, manipulators, shares, exactMaxGain } = division;
  const effects = listNames(exceptionsTo(solved).map(({ effect }) => effect), "or");
  if (manipulators.length === 0) {
    return effects
      ? `A lie could pay somebody only if it ${effects}.`
      : "Nobody could gain anything by lying about their values.";
  }
  const rounded = visibleText(maxGain, solved.seated.decimals, money);
  const amount = exactMaxGain?.includes("/") ? `${rounded} (exactly ${exactMaxGain})` : rounded;
  const unless = effects && `, unless the lie ${effects}`;
  return manipulators.length === shares.length
    ? `Nobody could gain more than ${amount} by lying about their values${unless}.`
    : `Only ${listNames(manipulators)} could gain by lying about their values, and by no more ` +
      `than ${amount}${unless}.`;
}

/** For those who ask why: what the figure on lying leaves out, if anything. */
export function gainDetails<T>(solved: Solved<T>, division: Division): string[] {
  const details = exceptionsTo(solved).map(({ detail }) => detail);
  if (!division.gainsAreUpperBounds || division.maxGain === 0) return details;
  return [...details, "The figure on lying is a ceiling: even the best lie may fall short of it."];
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
  const avoids = wereAllTiesTried(solved) ? "avoids" : "was found that avoids";
  return `${listNames(division.enviesEmptyRoom)} would rather have an empty place at the lowest ` +
    `rent paid, and no split within the limits ${avoids} such envy.`;
}
