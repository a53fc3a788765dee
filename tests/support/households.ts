/** Random households, and what brute force with linear programs says of them. */
import { divideRent, InfeasibleError } from "../../mod.ts";
import { maximise } from "./linear_program.ts";
import { dice, range, sum } from "./random.ts";

export const named = (label, list) =>
  Object.fromEntries(
    list.flatMap((limit, k) => limit === undefined ? [] : [[`${label} ${k + 1}`, limit]]),
  );
export const roomIndex = ({ room }) => Number(room.slice("Room ".length)) - 1;

export function attempt(household, options) {
  try {
    return divideRent(household, options);
  } catch (error) {
    if (error instanceof InfeasibleError || /be placed|every room/.test(error.message)) {
      return error;
    }
    throw error;
  }
}

/** Any mix of never, beds, spare rooms, budgets and bounds, often with ties. Limits are lists. */
export function mixedHousehold(seed, most = 4) {
  const roll = dice(seed);
  const n = roll.int(2, most);
  const top = roll.pick([2, 6, 40]);
  const some = (count, chance, make) =>
    range(count).map(() => roll.random() < chance ? make() : undefined);
  const chance = () => roll.pick([0, 0, 0.4]);
  const near = (lean) => () => 20 + Math.round(lean * top * (roll.random() - 0.35));
  const beds = some(roll.int(n - 1, n + 1), chance(), () => roll.int(2, 3)).map((count) =>
    count ?? 1
  );
  if (sum(beds) < n) beds[0]++;
  const refusals = roll.pick([0, 0.3]);
  const r = beds.length;
  const values = range(n).map(() =>
    range(r).map(() => roll.random() < refusals ? -Infinity : 19 + roll.int(0, top))
  );
  const bounds = (lean) =>
    roll.random() < 0.15 ? new Array(r).fill(near(lean)()) : some(r, chance(), near(lean));
  return {
    rent: 20 * n,
    values,
    beds,
    budgets: some(n, chance(), near(1)),
    minRent: bounds(-1),
    maxRent: bounds(1),
  };
}

/** The same with stays of different lengths. Budgets are for those stays, and rents are higher. */
export function householdWithStays(seed, most = 4) {
  const mix = mixedHousehold(seed, most);
  const roll = dice(-seed);
  const term = roll.pick([2, 7, 7, 30]);
  const nights = mix.values.map(() => roll.pick([term, roll.int(1, term)]));
  const budgets = mix.budgets.map((budget, i) => budget && Math.ceil(budget * nights[i] / term));
  return { ...mix, rent: Math.round(20 * sum(nights) / term), budgets, nights, term };
}

export function asHousehold({ rent, values, beds, budgets, minRent, maxRent, nights, term }) {
  return {
    ...nights && { nights: named("Person", nights), term },
    rent,
    values: values.map((row) => row.map((value) => value === -Infinity ? "never" : value)),
    beds: named("Room", beds),
    budgets: named("Person", budgets),
    minRent: named("Room", minRent),
    maxRent: named("Room", maxRent),
  };
}

export function allSeatings({ values, beds }) {
  return values.reduce(
    (starts, row) =>
      starts.flatMap((start) =>
        range(beds.length).filter((j) =>
          row[j] > -Infinity && start.filter((k) => k === j).length < beds[j]
        )
          .map((j) => [...start, j])
      ),
    [[]],
  );
}

export function bestSeatings(mix) {
  const all = allSeatings(mix);
  const worth = (a) => sum(a.map((j, i) => mix.values[i][j]));
  const most = Math.max(...all.map(worth));
  return all.filter((a) => worth(a) === most);
}

/** By person and taken room: its worth, or with `heedsEmpty` that of a better empty bed. */
function rivals({ values, beds }, a, heedsEmpty) {
  const free = range(beds.length).filter((j) =>
    heedsEmpty && a.filter((k) => k === j).length < beds[j]
  );
  return values.map((row) => row.map((value) => Math.max(value, ...free.map((j) => row[j]))));
}

export function corneredIn(mix, a, heedsEmpty) {
  const worth = rivals(mix, a, heedsEmpty);
  return a.map((own) => {
    const reached = new Set([own]);
    for (const room of reached) {
      a.forEach((j, i) =>
        j === room && a.forEach((l) => worth[i][l] > -Infinity && reached.add(l))
      );
    }
    return a.some((j) => !reached.has(j));
  });
}

/**
 * Over the money x0, x1, … of the rooms. `envy` and `overrun` are terms such as " + t".
 * `leastUtility` gives a person's, if they have one, and `allowance` is a term that lowers it.
 */
export function constraintsOf(mix, a, heedsEmpty, terms = {}) {
  const { envy = "", overrun = "", allowance = "", leastUtility = () => undefined } = terms;
  const { values, rent, budgets, minRent, maxRent } = mix;
  const taken = [...new Set(a)];
  const worth = rivals(mix, a, heedsEmpty);
  const { nights = a.map(() => 1), term = 1 } = mix;
  const sizeOf = (j) => sum(a.map((room, i) => room === j ? nights[i] : 0));
  const atMost = (j, limit) => limit === undefined ? [] : [`x${j}${overrun} >= ${-limit}`];
  return [
    `${taken.map((j) => `${sizeOf(j)} x${j}`).join(" + ")} = ${-rent * term}`,
    "t >= 0",
    ...a.flatMap((j, i) => [
      ...taken.filter((l) => l !== j && worth[i][l] > -Infinity)
        .map((l) => `x${j} - x${l}${envy} >= ${worth[i][l] - values[i][j]}`),
      ...atMost(j, budgets[i] && budgets[i] * term / nights[i]),
      ...leastUtility(i) === undefined
        ? []
        : [`x${j}${allowance} >= ${leastUtility(i) - values[i][j]}`],
    ]),
    ...taken.flatMap((j) => [
      ...atMost(j, maxRent[j]),
      ...minRent[j] === undefined ? [] : [`- x${j}${overrun} >= ${minRent[j]}`],
    ]),
  ];
}

/** The best seatings that have a split, each with its constraints. */
export function fittingSeatings(mix, heedsEmpty, terms) {
  return bestSeatings(mix)
    .map((a) => ({ a, constraints: constraintsOf(mix, a, heedsEmpty, terms) }))
    .filter(({ constraints }) => maximise("- t", constraints, 0, mix.beds.length));
}

/**
 * What the bills may come from, if people are seated as in `a`: the seatings that fit the `fair`
 * ceilings, and those that fit the `loose` ones. Where empty beds are envied, only `a` counts.
 */
export function ceilingsOf(mix, a, heedsEmpty) {
  const cornered = corneredIn(mix, a, heedsEmpty);
  const share = Math.max(0, sum(a.map((j, i) => mix.values[i][j])) - mix.rent) / a.length;
  const seatingsWith = (leastUtility, allowance) =>
    fittingSeatings(mix, heedsEmpty, {
      allowance,
      leastUtility: (i) => cornered[i] ? leastUtility(i) : undefined,
    }).filter((seating) => heedsEmpty || `${seating.a}` === `${a}`);
  const needs = seatingsWith(() => share, " + t")
    .map(({ constraints }) => -maximise("- t", constraints, 0, mix.beds.length).value);
  const allowance = Math.min(...needs);
  const least = share - allowance - 1e-9;
  return {
    cornered,
    allowance,
    fair: seatingsWith(() => least),
    loose: seatingsWith((i) => mix.budgets[i] === undefined ? Math.min(0, least) : undefined),
  };
}

/** A household in which somebody can take few rooms, and has named a budget. */
export function corneredHousehold(seed) {
  const mix = mixedHousehold(seed);
  const roll = dice(-seed);
  const kept = roll.int(0, mix.beds.length - 1);
  const narrow = mix.values[0].map((_, room) => room === kept ? 15 + roll.int(0, 20) : -Infinity);
  const budgets = mix.budgets.with(0, roll.int(18, 60));
  return { ...mix, values: mix.values.with(0, narrow), budgets };
}

/** By person: their greatest utility in any of the seatings. */
export function bestUtilities({ values, beds }, fitting) {
  return values.map((row, i) =>
    Math.max(
      ...fitting.map(({ a, constraints }) =>
        row[a[i]] + maximise(`x${a[i]}`, constraints, 0, beds.length).value
      ),
    )
  );
}

/** Whether anybody is cornered in the most valuable places, with empty beds heeded or not. */
export function hasCornered(mix) {
  return bestSeatings(mix).some((a) => corneredIn(mix, a, false).includes(true));
}
