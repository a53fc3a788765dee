import assert from "node:assert/strict";
import { compareRules } from "../../household/compare.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { inMoney } from "../../household/input/scales.ts";
import { tryLie } from "../../household/lie.ts";
import { describeDivision } from "../../household/words/describe.ts";
import { divideRent } from "../../mod.ts";
import { assertClose } from "../support/expect.ts";
import {
  allSeatings,
  asHousehold,
  attempt,
  bestSeatings,
  corneredHousehold,
  hasCornered,
  named,
  roomIndex,
} from "../support/households.ts";
import { dice, range, sum } from "../support/random.ts";

const N = "never";
const RULES_WITH_LIMITS = ["gains", "maximin", "money-rawlsian"];
const STAIRS = { rent: 3000, values: [[1300, N, N], [1200, 1000, 800], [1150, 950, 900]] };

const billsOf = ({ shares }) => shares.map(({ bill }) => bill);
const gainsOf = ({ shares }) => shares.map(({ gain }) => gain);
const notesOn = (household, scale = "money") =>
  describeDivision(inMoney(checkHousehold(household), scale, false), {}).division.notes
    .map(({ text }) => text).join("\n");

/** Runs a property on households with a cornered first person, spare and shared rooms, and weights. */
function forCornered(count, property) {
  let tried = 0;
  for (let seed = 1; seed <= count; seed++) {
    const mix = corneredHousehold(seed);
    const roll = dice(seed);
    const shared = seed % 2 === 0 ? {} : {
      common: roll.int(0, 12),
      weights: named("Person", mix.values.map(() => roll.int(1, 3))),
    };
    const options = { rule: RULES_WITH_LIMITS[seed % 3], exact: seed % 4 === 0 };
    const divide = (changes) =>
      attempt({ ...asHousehold({ ...mix, ...changes }), ...shared }, options);
    const withBudget = (budget) => divide({ budgets: mix.budgets.with(0, budget) });
    const skipped = property({ mix, roll, divide, withBudget, what: `seed ${seed}` }) === "skip";
    if (!skipped) tried++;
  }
  assert.ok(tried > count / 5, `only ${tried} were tried`);
}

Deno.test("the cornered keep an equal share of the surplus, or as much as envy allows", () => {
  const refusers = (n) => range(n).map((i) => range(n).map((j) => i > 0 && j === 0 ? N : 1000));
  for (const n of [4, 200]) {
    const bills = billsOf(divideRent({ rent: 800 * n, values: refusers(n) }));
    assert.deepEqual(new Set(bills), new Set(["800.00"]));
  }
  const pair = [[800, N, N], [N, 800, N], [1000, 1000, 700]];
  const steps = [[1000, N, N], [1175, 825, N], [1050, 1200, 750]];
  for (const exact of [false, true]) {
    const bills = (household) => billsOf(divideRent({ rent: 3000, ...household }, { exact }));
    const budgets = { "Person 2": 2000 };
    assert.deepEqual(bills({ values: pair, budgets }), ["1100.00", "1100.00", "800.00"]);
    assertClose(bills({ values: steps }), [1383.33, 1033.33, 583.33], 0.0101);
  }
});

Deno.test("a generous budget leaves the bills alone, and the gains tell what it exposes", () => {
  const household = { ...STAIRS, budgets: { "Person 1": 2000 } };
  for (const exact of [false, true]) {
    assertClose(gainsOf(divideRent(STAIRS, { exact })), [52.78, 86.11, 86.11], 0.005);
    const division = divideRent(household, { exact });
    assert.deepEqual(billsOf(division), ["1202.78", "961.11", "836.11"]);
    assertClose(gainsOf(division), [52.78, 436.11, 436.11], 0.005);
  }
  const compared = (given) => compareRules(checkHousehold(given), {}).results.map(billsOf);
  assert.deepEqual(compared(household), compared(STAIRS));
});

Deno.test("a budget that is too high to bind gives the same bills as none", () => {
  forCornered(1200, ({ withBudget, what }) => {
    const without = withBudget(undefined);
    if (without instanceof Error) return "skip";
    assert.deepEqual(billsOf(withBudget(500)), billsOf(without), what);
  });
});

Deno.test("naming a budget never raises a cornered person's own rent", () => {
  forCornered(1200, ({ withBudget, roll, what }) => {
    const without = withBudget(undefined);
    if (without instanceof Error) return "skip";
    const after = withBudget(Math.round(without.shares[0].pays) + roll.int(-4, 6));
    if (after instanceof Error) return "skip";
    assert.ok(after.shares[0].pays <= without.shares[0].pays + 1e-9, what);
  });
});

Deno.test("adding a constant to every value changes no bill, while there is a surplus", () => {
  forCornered(1200, ({ mix, divide, roll, what }) => {
    const before = divide({});
    if (before instanceof Error) return "skip";
    if (sum(before.shares.map(({ utility }) => utility)) < 0) return "skip";
    const added = roll.int(1, 500);
    const after = divide({ values: mix.values.map((row) => row.map((value) => value + added)) });
    assert.deepEqual(billsOf(after), billsOf(before), what);
  });
});

Deno.test("without budgets or bounds, only people who cannot all be placed are refused", () => {
  forCornered(1200, ({ mix, divide, what }) => {
    const result = divide({ budgets: [], minRent: [], maxRent: [] });
    assert.equal(result instanceof Error, allSeatings(mix).length === 0, what);
  });
});

Deno.test("the note says how the cornered fare, and the bills bear it out", () => {
  const seen = new Set();
  for (let seed = 1; seed <= 600; seed++) {
    const mix = { ...corneredHousehold(seed), budgets: [], minRent: [], maxRent: [] };
    if (bestSeatings(mix).length === 0 || !hasCornered(mix)) continue;
    const household = asHousehold(mix);
    const claim = /^(.*) ha\w+ few rooms.*(average one|envy-free split)/m.exec(notesOn(household));
    if (!claim) continue;
    seen.add(claim[2]);
    const { shares } = divideRent(household);
    const deals = shares.map((share, i) => mix.values[i][roomIndex(share)] - share.pays);
    const worst = Math.min(...deals.filter((_, i) => claim[1].includes(shares[i].person)));
    const average = sum(deals) / deals.length;
    if (claim[2] === "average one") assert.ok(worst >= average - 1e-9, `seed ${seed}`);
    else assert.ok(worst < Math.max(0, average), `seed ${seed}`);
  }
  assert.equal(seen.size, 2);
});

Deno.test("the note names a dozen of the cornered at most", () => {
  const values = range(40).map((i) => range(40).map((j) => i > 0 && j === 0 ? N : 1000));
  assert.match(notesOn({ rent: 32_000, values }), /Person 13 and 27 more have few rooms/);
});

Deno.test("the note on a large gain is there when the budget widens it, and its advice works", () => {
  const withBudget = (budget) => ({ ...STAIRS, budgets: { "Person 1": budget } });
  assert.match(
    notesOn(withBudget(2000)),
    /more than Room 1 is worth.*lower budget would limit that/,
  );
  assert.ok(divideRent(withBudget(1400)).maxGain < divideRent(withBudget(2000)).maxGain);
  assert.doesNotMatch(notesOn(withBudget(1300)), /lower budget/);
  assert.doesNotMatch(notesOn({ ...withBudget(2000), maxRent: 1300 }), /lower budget/);
});

Deno.test("in points, a room that somebody cannot take counts at an equal share", () => {
  const values = [[6, 4, N], [10, N, N], [1, 1, 1]];
  assert.deepEqual(inMoney(checkHousehold({ rent: 3000, values }), "points", true).values, [
    [1200, 800, -Infinity],
    [1000, -Infinity, -Infinity],
    [1000, 1000, 1000],
  ]);
});

Deno.test("in points or costs the cornered get a split, and no note quotes an amount", () => {
  const household = { rent: 3000, values: [[10, N, N], [10, 6, 4], [9, 5, 5]] };
  for (const scale of ["points", "costs"]) {
    const notes = notesOn(household, scale);
    assert.match(notes, /Person 1 has few rooms/);
    assert.doesNotMatch(notes.replaceAll("Person 1", ""), /\d/);
  }
});

Deno.test("the gain covers a lie that swaps two people who tie", () => {
  const values = [[1000, 1200, N], [1000, 1200, N], [700, 900, 800]];
  for (const [owner, exact] of [[1, false], [2, false], [2, true]]) {
    const household = { rent: 2400, values, budgets: { [`Person ${owner}`]: 1100 } };
    const [, , honest] = divideRent(household, { exact }).shares;
    assertClose(honest.gain, 466.67, 0.005);
    assertClose(honest.pays - honest.leastPays, honest.gain);
    const [, , after] =
      divideRent({ ...household, values: values.with(2, [999, 1199, 202]) }).shares;
    assert.ok(honest.pays - after.pays <= honest.gain);
    assert.ok(tryLie(checkHousehold(household), "Person 3", {}).gain > 466.6);
  }
});

/** A full house in which two people tie, can take few rooms, and have budgets. */
function tiedAndCornered(seed) {
  const roll = dice(seed);
  const n = roll.int(3, 5);
  const values = range(n).map(() => range(n).map(() => 100 * roll.int(6, 12)));
  const open = roll.int(2, n - 1);
  values[0] = values[0].map((value, room) => room < open ? value : N);
  values[1] = values[0];
  const budgets = range(n).map((i) => i < 2 || roll.random() < 0.2 ? 100 * roll.int(8, 16) : null);
  if (roll.random() < 0.5) budgets[roll.int(0, 1)] = null;
  return { roll, n, values, budgets };
}

Deno.test("with ties, never and budgets, names change no gain, and no lie beats one", () => {
  let lies = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const { roll, n, values, budgets } = tiedAndCornered(seed);
    const divide = (rows, people) =>
      attempt({
        rent: 800 * n,
        values: rows,
        people,
        budgets: Object.fromEntries(people.map((name, i) => [name, budgets[i]])),
      });
    const people = range(n).map((i) => `P${i}`);
    const honest = divide(values, people);
    if (honest instanceof Error) continue;
    const renamed = divide(values, roll.shuffled(n).map((i) => people[i]));
    assertClose(gainsOf(renamed), gainsOf(honest), 1e-6, `seed ${seed}`);

    // The sentence on lying leaves out lies that overcharge somebody who named no budget.
    const liar = roll.int(2, n - 1);
    const utilityIn = ({ shares }, i) => values[i][roomIndex(shares[i])] - shares[i].pays;
    for (let tries = 0; tries < 8; tries++) {
      const lie = values[roll.pick([0, liar])].map((value) =>
        value === N ? roll.int(0, 900) : value - roll.int(0, 2)
      );
      const after = divide(values.with(liar, lie), people);
      if (after instanceof Error) continue;
      const isOvercharged = (i) =>
        i !== liar && budgets[i] === null &&
        utilityIn(after, i) < Math.min(0, utilityIn(honest, i));
      if (range(n).some(isOvercharged)) continue;
      const gained = utilityIn(after, liar) - utilityIn(honest, liar);
      assert.ok(gained <= honest.shares[liar].gain + 1e-6, `seed ${seed}`);
      lies++;
    }
  }
  assert.ok(lies > 2000, `${lies} lies`);
});
