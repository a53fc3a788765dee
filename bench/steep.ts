/** Inputs on which time could easily grow faster than the job. Each takes its number of people. */
import { divideEstate, divideRent, type Estate, type Household, InfeasibleError } from "../mod.ts";
import { seeded } from "./families.ts";
import { alike, byName, full, inHalls, ranked, roomName, withNothing } from "./markets.ts";

/** Each person accepts ten rooms at one value. Half of the rooms stay empty, and no two have the same minimum. */
function tiedWithMinimums(people: number): Household {
  const random = seeded(1);
  const rooms = 2 * people;
  const listOf = (person: number) => {
    const drawn = Array.from({ length: 9 }, () => Math.floor(rooms * random()));
    return new Map([person, ...drawn].map((room) => [room, 800]));
  };
  const household = byName({ rooms, lists: Array.from({ length: people }, (_, i) => listOf(i)) });
  const minimum = () => Math.round(40_000 * random()) / 100;
  const minimums = Array.from({ length: rooms }, (_, room) => [roomName(room), minimum()]);
  return { ...household, minRent: Object.fromEntries(minimums) };
}

/** Three rooms have spare beds, and every tenth person has a budget that is too low. */
function clashingBudgets(people: number): Household {
  const random = seeded(2);
  const rooms = ["A", "B", "C"];
  const valueOf = () => 500 + 100 * Math.floor(3 * random());
  const poor = Array.from({ length: people / 10 }, (_, at) => [`Person ${10 * at + 1}`, 100]);
  return {
    rent: 500 * people,
    rooms,
    values: Array.from({ length: people }, () => rooms.map(valueOf)),
    beds: Object.fromEntries(rooms.map((room) => [room, people / 2])),
    budgets: Object.fromEntries(poor),
  };
}

/** Heirs bid on some things, and no two need have the same share. */
export function unequalHeirs(heirs: number, things = 20): Estate {
  const random = seeded(3);
  const bidsOf = () => Array.from({ length: things }, () => Math.round(1e6 * random()) / 100);
  const weightOf = () => 1 + Math.floor(10_000 * random());
  const weights = Array.from({ length: heirs }, (_, heir) => [`Person ${heir + 1}`, weightOf()]);
  return { values: Array.from({ length: heirs }, bidsOf), weights: Object.fromEntries(weights) };
}

export function refusalOr(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof InfeasibleError) return error;
    throw error;
  }
}

interface Steep {
  /** At the smaller size. */
  people: number;
  /** Makes the input, and returns the work that is timed. */
  prepare(people: number): () => unknown;
}

function renting(people: number, householdOf: (people: number) => Household): Steep {
  return {
    people,
    prepare(size) {
      const household = householdOf(size);
      return () => refusalOr(() => divideRent(household));
    },
  };
}

export const STEEP: Record<string, Steep> = {
  "Ranked, a tenth more rooms": renting(4000, (size) => byName(ranked(size))),
  "People who nearly agree": renting(4000, (size) => byName(alike(size))),
  "A room with a bed for all": renting(4000, (size) => byName(withNothing(size))),
  "200 halls": renting(4000, (size) => byName(inHalls(size))),
  "No room to spare": renting(4000, (size) => byName(full(size))),
  "Tied rooms, each with its own minimum": renting(400, tiedWithMinimums),
  "Budgets that clash, in three rooms": renting(2000, clashingBudgets),
  "An estate of 20 things, unequal shares": {
    people: 1000,
    prepare(size) {
      const estate = unequalHeirs(size);
      return () => divideEstate(estate);
    },
  },
};
