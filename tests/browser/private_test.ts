import assert from "node:assert/strict";
import { divideRent } from "../../mod.ts";
import {
  assertAccessible,
  bills,
  billsOf,
  browserTest,
  cell,
  PAGE,
  PHONE,
  press,
  type,
} from "../support/browser.ts";
import { HOUSEHOLD } from "../support/expect.ts";

const SECRETS = [[1411, 1013, 617], [1223, 1157, 659], [1151, 953, 907]];

async function assertHidden(page, numbers) {
  const everything = await page.evaluate(() =>
    [...document.querySelectorAll("input")].map(({ value }) => value).join(" ") +
    document.querySelector("main").innerHTML + location.href
  );
  for (const number of numbers) assert.doesNotMatch(everything, new RegExp(`\\b${number}\\b`));
}

async function goRound(page, lastBudget = "") {
  await press(page, "Enter values in private");
  for (const [i, name] of HOUSEHOLD.people.entries()) {
    await assertHidden(page, SECRETS.flat());
    await press(page, `I am ${name}`);
    await assertHidden(page, SECRETS.flat());
    await type(page, `\t${SECRETS[i].join("\t")}\t${i === 2 ? lastBudget : ""}\n`);
  }
}

browserTest("private mode shows the bills, and the values only when asked", async (open) => {
  const page = await open(PAGE, PHONE);
  await press(page, "Make a share link");
  await goRound(page);
  const expected = billsOf(divideRent({ ...HOUSEHOLD, values: SECRETS }));
  await page.reload();
  assert.deepEqual(await bills(page), expected);
  await assertHidden(page, SECRETS.flat());
  assert.equal(await page.getByRole("button", { name: /share link|Download/ }).count(), 0);
  await assertAccessible(page);
  await press(page, "Leave private mode");
  await press(page, "Show everybody's values");
  assert.equal(await cell(page, "Ben: Garden").inputValue(), "1157");
  assert.deepEqual(await bills(page), expected);
});

browserTest(
  "a turn cannot end with a gap, and a reload hides it without losing it",
  async (open) => {
    const page = await open(PAGE, PHONE);
    await press(page, "Enter values in private");
    await press(page, "I am Ana");
    await type(page, "\t1411\n");
    assert.equal(await page.innerText("#value-0-1-fault"), "Needed");
    await assertAccessible(page);
    await page.reload();
    await assertHidden(page, [1411]);
    await press(page, "I am Ana");
    assert.equal(await cell(page, "Attic").inputValue(), "1411");
  },
);

browserTest("limits that clash give no budget away, and erased values are gone", async (open) => {
  const page = await open();
  await goRound(page, "37");
  assert.match(await page.innerText("#result"), /No envy-free split fits/);
  await assertHidden(page, [37]);
  await press(page, "Leave private mode");
  await press(page, "Erase the values");
  await assertHidden(page, SECRETS.flat());
  const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  assert.match(stored, /Garden/);
  assert.doesNotMatch(stored, /1411|1157|907/);
});
