import assert from "node:assert/strict";
import { hall } from "../../bench/families.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { describeClosest } from "../../household/words/closest.ts";
import { closestSplits, divideRent, InfeasibleError } from "../../mod.ts";
import { assertClose, HOUSEHOLD } from "../support/expect.ts";
import {
  allSeatings,
  asHousehold,
  attempt,
  bestSeatings,
  constraintsOf,
  corneredIn,
  householdWithStays,
  mixedHousehold,
  named,
  roomIndex,
} from "../support/households.ts";
import { maximise } from "../support/linear_program.ts";
import { dice, range, sum } from "../support/random.ts";

const describe = (household) => describeClosest(checkHousehold(household), {});

function* clashes(count, most) {
  for (let seed = 1; seed <= count; seed++) {
    const mix = mixedHousehold(seed, most);
    const household = asHousehold(mix);
    const error = attempt(household);
    if (error instanceof InfeasibleError) yield { mix, household, error, what: `seed ${seed}` };
  }
}

const least = (programs, r) =>
  Math.min(...programs.map((rows) => -(maximise("- t", rows, 0, r)?.value ?? -Infinity)));

Deno.test("the least overrun and the least envy are those of linear programs", () => {
  const seen = { none: 0, moved: 0 };
  for (const { mix, household, what } of clashes(500, 4)) {
    const { withinLimits, withoutEnvy } = closestSplits(household);
    const r = mix.beds.length;
    const best = bestSeatings(mix);
    const loosened = best.flatMap((a) =>
      [true, false].map((heeds) => constraintsOf(mix, a, heeds, { overrun: " + t" }))
    );
    assertClose(withoutEnvy.overrun, least(loosened, r), 1e-6, what);
    assertClose(
      Math.max(...withoutEnvy.overruns.map(({ by }) => by)),
      withoutEnvy.overrun,
      1e-6,
      what,
    );
    assertClose(sum(withoutEnvy.shares.map(({ bill }) => Number(bill))), mix.rent, 1e-9, what);
    if (mix.values.flat().includes(-Infinity) && sum(mix.beds) > mix.values.length) continue;

    const cornered = corneredIn(mix, best[0], false);
    const envy = least(
      allSeatings(mix).map((a) => constraintsOf(mix, a, false, { envy: " + t", cornered })),
      r,
    );
    if (envy === Infinity) {
      seen.none++;
      assert.ok(withinLimits === null || mix.beds.some((count) => count > 1), what);
      continue;
    }
    const { shares, isLeast, envies } = withinLimits;
    const a = shares.map(roomIndex);
    assertClose(withinLimits.envy, envy, 1e-6, what);
    assertClose(Math.max(0, ...envies.map(({ by }) => by)), envy, 1e-6, what);
    const felt = mix.values.flatMap((row, i) =>
      shares.map(({ pays }, k) => row[a[k]] - pays - row[a[i]] + shares[i].pays)
    );
    assertClose(Math.max(...felt), envy, 1e-6, what);
    assertClose(sum(shares.map(({ bill }) => Number(bill))), mix.rent, 1e-9, what);
    assert.ok(
      isLeast &&
        shares.every(({ bill }, i) =>
          !(+bill > mix.budgets[i] || +bill > mix.maxRent[a[i]] || +bill < mix.minRent[a[i]])
        ),
      what,
    );
    seen.moved += !best.map(String).includes(`${a}`);
  }
  assert.ok(seen.none >= 10 && seen.moved >= 10, JSON.stringify(seen));
});

Deno.test("what is said of the split within the limits is true of it, in private too", () => {
  const seen = { none: 0, emptyPlace: 0, envy: 0 };
  for (const { mix: { values, beds }, household, what } of clashes(3500, 3)) {
    const { splits, withinLimits: { lines, discreet } } = describe(household);
    const shares = splits.withinLimits?.shares ?? [];
    const a = shares.map(roomIndex);
    const wouldTake = (room, rent) =>
      shares.some(({ pays }, i) => values[i][room] - rent > values[i][a[i]] - pays + 1e-7);
    const hasEnvy = shares.some(({ pays }, k) => wouldTake(a[k], pays));
    assert.equal(/No split was found/.test(lines), shares.length === 0, what);
    assert.equal(/ \d envies Person/.test(lines), hasEnvy, what);
    assert.equal(/another's room/.test(discreet), hasEnvy, what);
    assert.doesNotMatch(discreet, /\d/);
    if (/an empty place/.test(lines)) {
      seen.emptyPlace++;
      const lowest = Math.min(...shares.map(({ pays }) => pays));
      assert.ok(
        beds.some((count, j) => a.filter((k) => k === j).length < count && wouldTake(j, lowest)),
        what,
      );
    }
    seen.none += shares.length === 0;
    seen.envy += hasEnvy;
  }
  assert.ok(Object.values(seen).every((count) => count >= 50), JSON.stringify(seen));
});

Deno.test("following a printed remedy gives a split", () => {
  const keys = { "budget": "budgets", "maximum rent": "maxRent", "minimum rent": "minRent" };
  let followed = 0;
  for (const { household: plain, what } of clashes(3000, 6)) {
    const household = followed++ % 3 ? plain : { ...plain, rent: plain.rent + 7, common: 7 };
    const decimals = followed % 3;
    const { message } = attempt(household, { decimals });
    for (
      const [, noun, amount, name] of message.split("Instead")[1].matchAll(
        /a ([a-z ]+) of (\S+) for (\w+ \d)/g,
      )
    ) {
      household[keys[noun]][name] = amount;
    }
    assert.ok(attempt(household, { decimals }).shares, `${what}: ${message}`);
  }
  assert.ok(followed > 400);
  assert.match(
    attempt({ ...HOUSEHOLD, budgets: { Cy: 500 } }).message,
    /a budget of 566.67 for Cy would do/,
  );
});

Deno.test("if a split fits, both closest splits are that one", () => {
  const household = { ...HOUSEHOLD, budgets: { Cy: 700 } };
  const { withinLimits, withoutEnvy } = closestSplits(household);
  const bills = ({ shares }) => shares.map(({ bill }) => bill);
  assert.deepEqual([withinLimits.envy, withoutEnvy.overrun], [0, 0]);
  assert.deepEqual(
    [bills(withinLimits), bills(withoutEnvy)],
    new Array(2).fill(bills(divideRent(household))),
  );
});

Deno.test("eight people are searched in full, and more by exchanges within the limits", () => {
  for (const n of [8, 9, 60]) {
    const roll = dice(n);
    const values = range(n).map(() => range(n).map((j) => 500 + 30 * j + roll.int(0, 20)));
    const budgets = named("Person", range(n).map((i) => i % 2 ? 400 : undefined));
    const words = describe({ rent: 900 * n, values, budgets });
    const { shares, isLeast } = words.splits.withinLimits;
    assert.equal(isLeast, n === 8);
    assert.equal(/may not be the least/.test(words.withinLimits.lines), n > 8);
    assert.ok(shares.every(({ person, bill }) => !(Number(bill) > budgets[person])));
    assertClose(sum(shares.map(({ bill }) => Number(bill))), 900 * n);
  }
});

Deno.test("a hall's remedy is one amount, and works", () => {
  const household = hall(200);
  const withBudgets = (budget) => ({
    ...household,
    budgets: Object.fromEntries(range(200).map((i) => [`Person ${i + 1}`, budget])),
  });
  assert.throws(() => divideRent(withBudgets(700)), ({ message }) => {
    const by = Number(/loosening every limit by ([\d.]+) would do/.exec(message)[1]);
    assert.throws(() => divideRent(withBudgets(699.99 + by)), InfeasibleError);
    return message.length < 1000 &&
      divideRent(withBudgets(Number((700 + by).toFixed(2)))).shares.length === 200;
  });
});

Deno.test("accepting the envy-free way out gives the very rooms and bills that it showed", () => {
  let clashes = 0;
  for (let seed = 1; seed <= 6000; seed++) {
    const mix = seed % 3 ? mixedHousehold(seed) : householdWithStays(seed);
    const household = asHousehold(mix);
    const options = { rule: ["gains", "maximin"][seed % 2], decimals: seed % 5 ? 2 : 0 };
    if (attempt(household, options).code !== "limits-clash") continue;
    const { shares, overruns } = closestSplits(household, options).withoutEnvy;
    for (const { limit, name, wouldDo } of overruns) household[limit][name] = wouldDo;
    const shown = (some) => some.map(({ room, bill }) => `${room} ${bill}`);
    assert.deepEqual(shown(attempt(household, options).shares), shown(shares), `seed ${seed}`);
    clashes++;
  }
  assert.ok(clashes > 1000);
});
