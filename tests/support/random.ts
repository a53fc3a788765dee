import { seeded } from "../../bench/families.ts";

export { FAMILIES, generate, rowsOf } from "../../bench/families.ts";

export const range = (n) => [...Array(n).keys()];
export const sum = (numbers) => [...numbers].reduce((a, b) => a + b, 0);

export function dice(seed) {
  const random = seeded(seed);
  const int = (low, high) => low + Math.floor(random() * (high - low + 1));
  const shuffled = (n) =>
    range(n).map((k) => [random(), k]).sort((a, b) => a[0] - b[0]).map((a) => a[1]);
  return { random, int, shuffled, pick: (list) => list[int(0, list.length - 1)] };
}

/** Whole-number values, often with ties and twins. */
export function wholeValues(roll, n) {
  const top = roll.pick([1, 3, 10, 1000, 100_000]);
  const low = roll.pick([0, 0, -top]);
  const values = range(n).map(() => range(n).map(() => roll.int(low, top)));
  for (let twins = roll.pick([0, 0, 1, n >> 1]); twins > 0; twins--) {
    const shift = roll.int(0, 2);
    values[roll.int(0, n - 1)] = values[roll.int(0, n - 1)].map((value) => value + shift);
  }
  return values;
}

/** Runs a property on seeded economies, and names the failing one. */
export function forEconomies(count, [least, most], property) {
  for (let seed = 1; seed <= count; seed++) {
    const roll = dice(seed);
    const n = roll.int(least, most);
    const economy = { values: wholeValues(roll, n), total: roll.int(-3000, 500) };
    try {
      property(economy, roll, n);
    } catch (error) {
      throw new Error(`Seed ${seed}: ${JSON.stringify(economy).slice(0, 500)}`, { cause: error });
    }
  }
}

/** The same estate, with its heirs and its things in another order. */
export function shuffledEstate(estate, roll) {
  const rows = roll.shuffled(estate.people.length);
  const columns = roll.shuffled(estate.items.length);
  return {
    ...estate,
    people: rows.map((row) => estate.people[row]),
    items: columns.map((column) => estate.items[column]),
    values: rows.map((row) => columns.map((column) => estate.values[row][column])),
  };
}
