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

export function asHousehold({ rent, values, beds, budgets, minRent, maxRent }) {
  return {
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

/** Over the money x0, x1, … of the rooms. `envy` and `overrun` are terms such as " + t". */
export function constraintsOf(mix, a, heedsEmpty, terms = {}) {
  const { envy = "", overrun = "", cornered, allowance } = terms;
  const { values, rent, budgets, minRent, maxRent } = mix;
  const taken = [...new Set(a)];
  const worth = rivals(mix, a, heedsEmpty);
  const caps = cornered ?? corneredIn(mix, a, heedsEmpty);
  const atMost = (j, limit) => limit === undefined ? [] : [`x${j}${overrun} >= ${-limit}`];
  return [
    `${taken.map((j) => `${a.filter((k) => k === j).length} x${j}`).join(" + ")} = ${-rent}`,
    "t >= 0",
    ...a.flatMap((j, i) => [
      ...taken.filter((l) => l !== j && worth[i][l] > -Infinity)
        .map((l) => `x${j} - x${l}${envy} >= ${worth[i][l] - values[i][j]}`),
      ...atMost(j, budgets[i] ?? (caps[i] ? values[i][j] : undefined)),
      ...caps[i] && allowance !== undefined
        ? [`x${j}${allowance.term} >= ${-values[i][j] - allowance.amount}`]
        : [],
    ]),
    ...taken.flatMap((j) => [
      ...atMost(j, maxRent[j]),
      ...minRent[j] === undefined ? [] : [`- x${j}${overrun} >= ${minRent[j]}`],
    ]),
  ];
}

/** The best seatings that have a split, each with its constraints. */
export function fittingSeatings(mix, heedsEmpty) {
  return bestSeatings(mix).map((a) => ({ a, constraints: constraintsOf(mix, a, heedsEmpty) }))
    .filter(({ constraints }) => maximise("- t", constraints, 0, mix.beds.length));
}

/**
 * The seatings that the bills may come from: those that need the least allowance above the values
 * of the cornered, and of those, the ones that heed empty beds if any do.
 */
export function fairSeatings(mix) {
  const withAllowance = (heedsEmpty) =>
    fittingSeatings(mix, heedsEmpty).map(({ a }) => {
      const program = constraintsOf(mix, a, heedsEmpty, { allowance: { term: " + t", amount: 0 } });
      const amount = -maximise("- t", program, 0, mix.beds.length).value;
      const allowance = { term: "", amount: amount + 1e-9 };
      return {
        a,
        heedsEmpty,
        amount,
        constraints: constraintsOf(mix, a, heedsEmpty, { allowance }),
      };
    });
  const all = [...withAllowance(true), ...withAllowance(false)];
  const least = Math.min(...all.map(({ amount }) => amount));
  const best = all.filter(({ amount }) => amount < least + 1e-7);
  return best.filter(({ heedsEmpty }) => heedsEmpty === best[0].heedsEmpty);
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
