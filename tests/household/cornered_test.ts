import assert from "node:assert/strict";
import { compareRules } from "../../household/compare.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { inMoney } from "../../household/input/scales.ts";
import { describeClosest } from "../../household/words/closest.ts";
import { describeDivision } from "../../household/words/describe.ts";
import { divideRent } from "../../mod.ts";
import { assertClose } from "../support/expect.ts";
import { asHousehold, attempt, corneredHousehold } from "../support/households.ts";

const RULES_WITH_LIMITS = ["gains", "maximin", "money-rawlsian"];
const STAIRS = {
  rent: 3000,
  values: [[1300, "never", "never"], [1200, 1000, 800], [1150, 950, 900]],
};
const WANTED = {
  rent: 3000,
  values: [[1400, 1000, 600], [1200, 1150, 650], ["never", 1000, "never"]],
};

const billsOf = ({ shares }) => shares.map(({ bill }) => bill);
const gainsOf = ({ shares }) => shares.map(({ gain }) => gain);
const notesOn = (household) =>
  describeDivision(checkHousehold(household), {}).remarks.map(({ text }) => text).join("\n");

Deno.test("a generous budget leaves the bills alone, and the gains tell what it exposes", () => {
  const household = { ...STAIRS, budgets: { "Person 1": 2000 } };
  for (const exact of [false, true]) {
    const division = divideRent(household, { exact });
    assert.deepEqual(billsOf(division), ["1225.00", "950.00", "825.00"]);
    assertClose(gainsOf(division), [75, 425, 425]);
  }
  const compared = (given) => compareRules(checkHousehold(given), {}).results.map(billsOf);
  assert.deepEqual(compared(household), compared(STAIRS));
});

Deno.test("the note on a large gain is there when the budget widens it, and its advice works", () => {
  const withBudget = (budget) => ({ ...STAIRS, budgets: { "Person 1": budget } });
  assert.match(notesOn(withBudget(2000)), /claim to want Room 1 more.*lower budget would limit it/);
  assert.ok(divideRent(withBudget(1400)).maxGain < divideRent(withBudget(2000)).maxGain);
  assert.doesNotMatch(notesOn(withBudget(1300)), /lower budget/);
  assert.doesNotMatch(notesOn({ ...withBudget(2000), maxRent: 1300 }), /lower budget/);
});

Deno.test("a budget above the value is used only as far as a split needs it", () => {
  for (const exact of [false, true]) {
    const division = divideRent({ ...WANTED, budgets: { "Person 3": 1100 } }, { exact });
    assert.deepEqual(billsOf(division), ["1366.66", "566.67", "1066.67"]);
    assertClose(gainsOf(division), [200 / 3, 50 / 3, 0]);
  }
  assert.match(
    notesOn({ ...WANTED, budgets: { "Person 3": 1100 } }),
    /Person 3 pays 66.67 more than they said Room 2 is worth: it is the only room/,
  );
});

Deno.test("a generous budget changes no bill where a split fitted without it", () => {
  let compared = 0;
  for (let seed = 1; seed <= 2000; seed++) {
    const mix = corneredHousehold(seed);
    const options = { rule: RULES_WITH_LIMITS[seed % 3], exact: seed % 4 === 0 };
    const withBudget = (budget) => asHousehold({ ...mix, budgets: mix.budgets.with(0, budget) });
    const without = attempt(withBudget(undefined), options);
    if (without instanceof Error) continue;
    assert.deepEqual(billsOf(attempt(withBudget(500), options)), billsOf(without), `seed ${seed}`);
    compared++;
  }
  assert.ok(compared > 500);
});

Deno.test("in points, a room that somebody cannot take counts at an equal share", () => {
  const values = [[6, 4, "never"], [10, "never", "never"], [1, 1, 1]];
  assert.deepEqual(inMoney(checkHousehold({ rent: 3000, values }), "points", true).values, [
    [1200, 800, -Infinity],
    [1000, -Infinity, -Infinity],
    [1000, 1000, 1000],
  ]);
});

Deno.test("a value is never called a budget", () => {
  const { lines } = describeClosest(checkHousehold(WANTED), {}).withoutEnvy;
  assert.equal(
    lines[0],
    "Person 3 can take only Room 2, and somebody else wants Room 2 too. 1066.67 is the lowest " +
      "rent at which nobody envies Person 3. That is 66.67 more than they said it is worth.",
  );
  const held = { ...STAIRS, maxRent: { "Room 2": 700, "Room 3": 700 } };
  const said = describeClosest(checkHousehold(held), {}).withoutEnvy.lines.join(" ");
  assert.match(said, /Room 1 costs them [\d.]+ more than they said/);
  assert.doesNotMatch(said, /budget|lowest rent/);
});
