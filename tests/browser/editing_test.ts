import assert from "node:assert/strict";
import { divideRent } from "../../mod.ts";
import {
  assertAccessible,
  bills,
  billsOf,
  browserTest,
  cell,
  focusedId,
  PAGE,
  PHONE,
  press,
  type,
} from "../support/browser.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";

const EXAMPLE = ["Ana Attic 1250.00", "Ben Garden 1033.33", "Cy Box 716.67"];

browserTest("the result follows the keyboard, which keeps its focus", async (open) => {
  const page = await open();
  assert.deepEqual(await bills(page), EXAMPLE);
  await cell(page, "Name of person 1").focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.type("Zoë");
  assert.equal(await focusedId(page), "person-0-name");
  await page.keyboard.press("Tab");
  for (const key of "1,500") {
    await page.keyboard.type(key);
    assert.equal(await focusedId(page), "value-0-0");
  }
  assert.equal(await cell(page, "Zoë: Attic").inputValue(), "1,500");
  const people = ["Zoë", "Ben", "Cy"], values = FLAT.with(0, [1500, 1000, 600]);
  const expected = billsOf(divideRent({ ...HOUSEHOLD, people, values }));
  assert.deepEqual(await bills(page), expected);
  await page.reload();
  assert.deepEqual(await bills(page), expected);
});

browserTest("a fault stands beside its cell, and takes the result away", async (open) => {
  const page = await open();
  for (
    const [label, text, fault] of [
      ["Ben: Box", "lots", /Write a number/],
      ["Ben: Box", "", /Needed/],
      ["Ben: Box", "1e999", /out of range/],
      ["Ben: Box", "1.200", /1\.2 or 1200/],
      ["Cy: Budget", "7oo", /Write a number/],
      ["Name of person 2", " ANA", /taken/],
      ["Attic: Beds", "1.5", /whole number/],
      ["Total rent", "3000.0050", /cannot add up/],
    ]
  ) {
    const input = cell(page, label), before = await input.inputValue();
    await input.fill(text);
    assert.match(await page.innerText(`#${await input.getAttribute("aria-describedby")}`), fault);
    assert.doesNotMatch(await page.innerText("main"), /1033\.33/);
    await input.fill(before);
    assert.deepEqual(await bills(page), EXAMPLE);
  }
});

browserTest("people, rooms, beds, budgets and rules can all be changed", async (open) => {
  const page = await open();
  await press(page, "Add a housemate");
  await type(page, "Dee\t1000\t1000\t700");
  assert.match(await page.innerText("#result"), /4 people and only 3 beds/);
  await cell(page, "Attic: Beds").fill("2");
  await cell(page, "Cy: Budget").fill("550");
  await page.getByLabel("The worst-off person").check();
  const household = {
    ...HOUSEHOLD,
    people: [...HOUSEHOLD.people, "Dee"],
    values: [...FLAT, [1000, 1000, 700]],
    beds: { Attic: 2 },
    budgets: { Cy: 550 },
  };
  assert.deepEqual(await bills(page), billsOf(divideRent(household, { rule: "maximin" })));
  await cell(page, "Cy: Budget").fill("10");
  assert.match(await page.innerText("#result"), /Cy's budget of 10, the highest total rent is/);
  await page.getByLabel("One chosen person").check();
  assert.match(await page.innerText("#rule-fault"), /takes no budgets/);
  await cell(page, "Cy: Budget").fill("");
  await cell(page, "The chosen person").selectOption("Cy");
  await press(page, "Remove Ana");
  await press(page, "Remove Garden");
  const rest = {
    rent: 3000,
    values: {
      Ben: { Attic: 1200, Box: 650 },
      Cy: { Attic: 1150, Box: 900 },
      Dee: { Attic: 1000, Box: 700 },
    },
    beds: { Attic: 2 },
  };
  assert.deepEqual(await bills(page), billsOf(divideRent(rest, { agent: "Cy" })));

  await page.reload();
  await press(page, "Undo");
  await press(page, "Undo");
  const whole = divideRent({ ...household, budgets: undefined }, { agent: "Cy" });
  assert.deepEqual(await bills(page), billsOf(whole));
  await press(page, "Redo");
  await press(page, "Add a room");
  assert.match(await page.innerText("#summary"), /Fill in 3 more cells/);
  await press(page, "Forget them");
  await press(page, "Forget it");
  assert.doesNotMatch(
    await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])),
    /Dee/,
  );
});

browserTest(
  "without storage the page works, and says that a reload would lose it",
  async (open) => {
    const before = () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    };
    const page = await open(PAGE, { before });
    assert.deepEqual(await bills(page), EXAMPLE);
    assert.ok(await page.isVisible("#unsaved"));
  },
);

browserTest("the page is accessible on a phone and a desktop, in light and dark", async (open) => {
  for (const options of [{}, { colorScheme: "dark" }, PHONE, { ...PHONE, colorScheme: "dark" }]) {
    const page = await open(PAGE, options);
    await page.getByLabel("One chosen person").check();
    await press(page, "Make a share link");
    await press(page, "Paste a table");
    await assertAccessible(page);
    await press(page, "Add a room");
    await cell(page, "Ben: Box").fill("lots");
    await assertAccessible(page);
  }
});
