import assert from "node:assert/strict";
import { generate, rowsOf } from "../../bench/families.ts";
import { divideRent } from "../../mod.ts";
import {
  bills,
  billsOf,
  browserTest,
  cell,
  drop,
  focusedId,
  PAGE,
  paste,
  press,
  showExample,
  title,
  type,
  unfold,
} from "../support/browser.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";

const EXAMPLE = ["Ana Attic 1250.00", "Ben Garden 1033.33", "Cy Box 716.67"];

browserTest(
  "the result follows the keyboard, and a tap on a cell selects its text",
  async (open) => {
    const page = await showExample(await open());
    await cell(page, "Name of person 1").click();
    await page.keyboard.type("Zoë");
    await cell(page, "Zoë: Attic").click();
    for (const key of "1,500") {
      await page.keyboard.type(key);
      assert.equal(await focusedId(page), "value-0-0");
    }
    assert.equal(await cell(page, "Zoë: Attic").inputValue(), "1,500");
    const division = divideRent({
      ...HOUSEHOLD,
      people: ["Zoë", "Ben", "Cy"],
      values: FLAT.with(0, [1500, 1000, 600]),
    });
    assert.ok(
      (await page.innerText("#summary")).replaceAll(",", "").includes(
        `Zoë: Attic £${division.shares[0].bill}`,
      ),
    );
    await page.reload();
    assert.deepEqual(await bills(page), billsOf(division));
  },
);

browserTest("a fault stands beside its cell, and takes the result away", async (open) => {
  const page = await showExample(await open());
  for (
    const [label, text, fault] of [
      ["Ben: Box", "lots", /Write a number/],
      ["Ben: Box", "1e999", /out of range/],
      ["Ben: Box", "1.100", /1\.1 or 1100/],
      ["Cy: Budget", "7oo", /Write a number/],
      ["Name of person 2", " ANA", /taken/],
      ["Attic: Beds", "1.5", /whole number/],
      ["Total rent", "3000.0050", /cannot add up/],
    ]
  ) {
    const input = cell(page, label);
    const before = await input.inputValue();
    await input.fill(text);
    assert.match(await page.innerText(`#${await input.getAttribute("aria-describedby")}`), fault);
    assert.equal(await page.innerText("#summary"), "Correct 1 marked cell.");
    await input.fill(before);
  }
  assert.deepEqual(await bills(page), EXAMPLE);
});

browserTest(
  "people, rooms, beds, budgets and rules can all be changed, and undone",
  async (open) => {
    const page = await showExample(await open());
    await press(page, "Add a person");
    await type(page, "Dee\t\t1000\t1000\tx");
    assert.match(await page.innerText("#summary"), /4 people and only 3 beds/);
    await cell(page, "Attic: Beds").fill("2");
    await cell(page, "Cy: Budget").fill("550");
    await press(page, "Our home");
    await unfold(page, "Shared rooms", "The rule and");
    await page.getByLabel("One chosen person").check();
    assert.match(await page.innerText("#rule"), /takes no budgets/);
    await page.getByLabel("The worst-off person").check();
    await press(page, "Remove Ana");
    await page.reload();
    await press(page, "Undo");
    const household = {
      ...HOUSEHOLD,
      people: [...HOUSEHOLD.people, "Dee"],
      values: [...FLAT, [1000, 1000, "never"]],
      beds: { Attic: 2 },
      budgets: { Cy: 550 },
    };
    assert.deepEqual(await bills(page), billsOf(divideRent(household, { rule: "maximin" })));
    await press(page, "Redo");
    await press(page, "Close");
    assert.doesNotMatch(await page.innerText("main"), /Ana/);
  },
);

browserTest("a note's advice is one tap away", async (open) => {
  const page = await showExample(await open());
  await cell(page, "Ana: Attic").focus();
  await paste(page, "5\t3\t2\n4\t4\t2\n4\t3\t3");
  await press(page, "Bills");
  await press(page, "Read them as points");
  assert.deepEqual(
    await bills(page),
    billsOf(
      divideRent({ ...HOUSEHOLD, values: [[1500, 900, 600], [1200, 1200, 600], [1200, 900, 900]] }),
    ),
  );
});

browserTest(
  "in a large table, headings and notices stay in sight, and the bar takes its own taps",
  async (open) => {
    const page = await open(PAGE, { viewport: { width: 500, height: 600 } });
    await drop(
      page,
      "hall.json",
      JSON.stringify({ rent: 20_000, values: rowsOf(generate("rooms", 20)) }),
    );
    await press(page, "Close");
    const isOnTop = (locator) =>
      locator.evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    await page.locator(".sheet").evaluate((
      sheet,
    ) => (sheet.scrollIntoView(), sheet.scrollTo(9999, 9999)));
    assert.ok(
      await isOnTop(cell(page, "Name of room 20")) &&
        await isOnTop(cell(page, "Name of person 20")),
    );
    await press(page, "Remove Person 20");
    assert.ok(await isOnTop(page.locator("#notice")));
    await press(page, "Undo");
    await page.evaluate(() => scrollTo(0, 0));
    assert.ok(await isOnTop(page.locator("#summary")));
    await page.click("#summary");
    await title(page, "The bills");
    await unfold(page, "For experts");
    const cells = await page.getByRole("group", { name: "Rules" }).locator("th, td")
      .allInnerTexts();
    assert.ok(cells.length > 20 && cells.every(Boolean));
  },
);
