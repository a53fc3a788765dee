/** The one place where a method is chosen. All methods find the same total value. */
import { MAX_SIZE } from "../input.ts";
import { LARGE_TABLE } from "../tuning.ts";

/** What the choice rests on. */
export interface Shape {
  people: number;
  /** By room. */
  beds: number[];
  /** The number of values that are held. Short lists leave out "never". */
  pairs: number;
}

export interface Method {
  /**
   * - `square`: each bed is an object of a square problem, for the Jonker–Volgenant method.
   * - `dense-paths`: successive shortest paths, with a table of the moves between rooms.
   * - `sparse-paths`: successive shortest paths on lists. Only this one needs no table of the values.
   */
  algorithm: "square" | "dense-paths" | "sparse-paths";
  /** Whether to try first on a part of the rooms, by column generation. */
  generatesColumns: boolean;
}

/** A large table is held as lists if it has so many cells for each pair that is not "never". */
const CELLS_PER_PAIR = 16;
/** The square solver is about this many times faster for each step. */
const SQUARE_LEAD = 16;
/** A large table with so many beds to a room is not worth padding to a square. */
const MANY_BEDS = 8;

export function chooseMethod(shape: Shape): Method {
  const { people, beds: { length: rooms }, pairs } = shape;
  const cells = people * rooms;
  const isLarge = cells >= LARGE_TABLE;
  const isMostlyNever = isLarge && cells >= CELLS_PER_PAIR * pairs;
  if (isMostlyNever || cells > MAX_SIZE ** 2) {
    return { algorithm: "sparse-paths", generatesColumns: false };
  }
  const algorithm = isWorthPadding(shape) ? "square" : "dense-paths";
  return { algorithm, generatesColumns: isLarge && rooms >= 2 * people };
}

function isWorthPadding({ people, beds }: Shape): boolean {
  const rooms = beds.length;
  const places = usefulBeds(people, beds).reduce((all, count) => all + count);
  if (places < people || places > MAX_SIZE) return false;
  // A room without a bed, as in a sample, would have no object and so get no price.
  if (beds.includes(0)) return false;
  const hasManyBeds = people * rooms >= LARGE_TABLE && places >= MANY_BEDS * rooms;
  const pathSteps = people * rooms * Math.max(2, Math.min(people, rooms) / SQUARE_LEAD);
  return !hasManyBeds && places ** 2 <= pathSteps;
}

/** One bed more than could be filled is enough to show that a room has some to spare. */
export function usefulBeds(people: number, beds: number[]): number[] {
  return beds.map((count) => Math.min(count, people + 1));
}
