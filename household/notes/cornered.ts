/** Notes on people who have few rooms to go to. */
import { hasLimits } from "../input/household.ts";
import { reachIn } from "../solve/gains.ts";
import { Limits } from "../solve/limits.ts";
import type { Solved } from "../solve/solved.ts";
import type { Division, Note } from "../types.ts";
import { corneredWithoutBudget } from "../words/promises.ts";
import * as words from "./words.ts";

export function corneredCeilings<T>(solved: Solved<T>): Note | undefined {
  const { seated: { given, numberOf, math }, ceilings } = solved;
  if (!ceilings) return undefined;
  return words.cornered({
    people: given.people.list.filter((_, row) => ceilings.cornered[numberOf[row]]),
    keepsEqualShare: math.compare(ceilings.allowance, math.zero) <= 0,
    hasLimits: hasLimits(given),
    mayNameBudget: corneredWithoutBudget(solved).length > 0,
  });
}

/** The bills leave a part of a generous budget alone, and a liar could get at that part. */
export function generousBudgets<T>(solved: Solved<T>, division: Division): Note | undefined {
  if (!solved.ceilings) return undefined;
  const isGenerous = whoIsGenerous(solved);
  const shares = division.shares.filter((_, row) => isGenerous[solved.seated.numberOf[row]]);
  if (shares.length === 0 || !widenGains(solved, isGenerous)) return undefined;
  const rooms = new Set(shares.map(({ room }) => room));
  return words.generousBudget(shares.map(({ person }) => person), [...rooms]);
}

/** By person: whether they are cornered, with a budget above both their value and their ceiling. */
function whoIsGenerous<T>({ seated, arrangement, ceilings }: Solved<T>): boolean[] {
  const { math } = seated;
  const { budgetFloors } = new Limits(seated);
  return arrangement.places.roomOf.map((room, person) =>
    math.isFinite(budgetFloors[person]) &&
    math.exceeds(ceilings!.unbudgeted(person, room), budgetFloors[person])
  );
}

/** Whether anybody could gain more than if those budgets had not been named. */
function widenGains<T>(
  { ceilings, reach }: Solved<T>,
  isGenerous: boolean[],
): boolean {
  const { loose, unbudgeted } = ceilings!;
  const { arrangement } = reach;
  const without = reachIn(
    arrangement,
    (person, room) => isGenerous[person] ? unbudgeted(person, room) : loose(person, room),
  );
  const { math } = arrangement.market;
  return reach.best.numerators.some((money, node) =>
    math.exceeds(money, without.best.numerators[node])
  );
}
