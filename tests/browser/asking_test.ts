import assert from "node:assert/strict";
import { closestSplits, divideRent } from "../../mod.ts";
import {
  answer,
  assertAccessible,
  bills,
  billsOf,
  browserTest,
  cell,
  noticed,
  PAGE,
  PHONE,
  press,
  setUpHome,
  showExample,
  title,
  type,
  unfold,
} from "../support/browser.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";

const EXAMPLE = ["Ana Attic 1250.00", "Ben Garden 1033.33", "Cy Box 716.67"];

browserTest(
  "three people get their bills from one screen each, with sliders and taps",
  async (open) => {
    const page = await open(PAGE, { ...PHONE, hasTouch: true });
    const last = await page.getByRole("button", { name: "Each on their own phone" }).boundingBox();
    assert.ok(last.y + last.height <= PHONE.viewport.height, "the start fits the screen");
    await press(page, "Answer together");
    await noticed(page, "Give the total rent");
    await setUpHome(page);
    await press(page, "Answer together");
    for (const [i, [attic, garden, box]] of FLAT.entries()) {
      await title(page, `${HOUSEHOLD.people[i]}, which room`);
      await press(page, "Attic");
      await cell(page, "Garden: how much cheaper").fill(`${attic - garden}`);
      await cell(page, "Box: how much cheaper").fill(`${attic - box}`);
      assert.match(
        (await page.innerText(".sum")).replace(/[,\s]/g, ""),
        new RegExp(`Attic£${attic}Garden£${garden}Box£${box}Yes`),
      );
      await press(page, "Yes, that is right");
    }
    await title(page, "The bills");
    assert.deepEqual(await bills(page), EXAMPLE);
    await press(page, "Copy for the chat");
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      "Attic: Ana £1,250.00\nGarden: Ben £1,033.33\nBox: Cy £716.67\nTotal: £3,000.00",
    );
    assert.equal(await page.locator(".reasons").count(), 3);
    const dots = await page.$$eval(".line", (lines) =>
      lines.map((line) => {
        const centreOf = (dot) => dot.getBoundingClientRect().x + dot.offsetWidth / 2;
        const others = [...line.querySelectorAll("i:not(.own)")];
        return others.every((dot) => centreOf(dot) <= centreOf(line.querySelector(".own")) + 1);
      }));
    assert.deepEqual(dots, [true, true, true]);
    await page.reload();
    assert.deepEqual(await bills(page), EXAMPLE);
  },
);

browserTest("the keyboard is enough, and an unused line is no housemate", async (open) => {
  const page = await open();
  const reach = async (label) => {
    for (
      let presses = 0;
      await page.evaluate(() =>
        document.activeElement.ariaLabel ?? document.activeElement.textContent
      ) !== label;
      presses++
    ) {
      assert.ok(presses < 40, label);
      await type(page, "\t");
    }
  };
  await reach("Divide an estate");
  await type(page, "\t1000");
  await reach("Name of person 1");
  await type(page, "Ana\t\tBen");
  await reach("Answer together");
  await type(page, "\n");
  for (const steps of [60, 20]) {
    await type(page, "\t\n\t\t");
    for (let k = 0; k < steps; k++) await page.keyboard.press("ArrowRight");
    await reach("Yes, that is right");
    await type(page, "\n");
  }
  assert.deepEqual(await bills(page), ["Ana Room 1 600.00", "Ben Room 2 400.00"]);
});

browserTest("a couple, a shared room and a room that somebody cannot take", async (open) => {
  const people = ["Ana & Abe", "Ben", "Cy"];
  const rooms = ["Attic", "Twin"];
  const page = await setUpHome(await open(PAGE, { locale: "de-DE" }), {
    rent: "3.000",
    people,
    rooms,
  });
  await unfold(page, "Shared rooms");
  await cell(page, "Twin: Beds").fill("2");
  await cell(page, "Rent for shared space").fill("600");
  await cell(page, "Ana & Abe: Heads").fill("2");
  await press(page, "Answer together");
  await answer(page, [800, "never"], ["Attic", "Twin (one bed)"]);
  assert.match(await page.innerText(".sum"), /Attic\s+1\.100\s€.*with your 300\s€ for shared/s);
  await cell(page, "My budget").fill("1.500");
  await press(page, "Yes,");
  for (const values of [[900, 750], [1000, 700]]) {
    await answer(page, values, ["Attic", "Twin (one bed)"]);
    await press(page, "Yes,");
  }
  const household = {
    rent: 3000,
    people,
    rooms,
    values: [[800, "never"], [900, 750], [1000, 700]],
    beds: { Twin: 2 },
    common: 600,
    weights: { "Ana & Abe": 2 },
    budgets: { "Ana & Abe": 1500 },
  };
  assert.deepEqual(await bills(page), billsOf(divideRent(household)));
  assert.match(
    await page.innerText(".bills"),
    /1\.\d{3},\d\d\s€\s+with 300,00\s€ for shared space/,
  );
});

browserTest("limits that clash give two splits, and a remedy in one tap", async (open) => {
  const page = await showExample(await open());
  await cell(page, "Cy: Budget").fill("500");
  const { withinLimits, withoutEnvy } = closestSplits({ ...HOUSEHOLD, budgets: { Cy: 500 } });
  assert.deepEqual(await bills(page), [...billsOf(withinLimits), ...billsOf(withoutEnvy)].sort());
  assert.match(await page.innerText("main"), /Ben envies Cy by £100\.00/);
  await press(page, "Accept a budget of £566.67 for Cy");
  assert.deepEqual(
    await bills(page),
    billsOf(divideRent({ ...HOUSEHOLD, budgets: { Cy: 566.67 } })),
  );
});

browserTest("a split of our own shows at once who would envy whom", async (open) => {
  const page = await showExample(await open(), "Bills");
  const findings = () => page.innerText(".trial [role=status]");
  await unfold(page, "Try our own split");
  await page.getByText("Nobody envies anybody").waitFor();
  await cell(page, "Ana pays").fill("1000");
  assert.match(await findings(), /Ben envies Ana by £83\.33.*£250\.00 less than the rent/s);
  await press(page, "Share out the difference");
  assert.doesNotMatch(await findings(), /than the rent/);
  await press(page, "Back to the bills above");
  await cell(page, "Ana takes").selectOption("Box");
  assert.equal(await cell(page, "Cy pays").inputValue(), "1250.00");
  assert.match(await findings(), /Ana envies Cy by £266\.67.*Cy envies Ana by £283\.33/s);
});

browserTest(
  "every screen is accessible on a phone and a desktop, in light and dark",
  async (open) => {
    for (const options of [{ colorScheme: "dark" }, PHONE]) {
      const page = await setUpHome(await open(PAGE, options));
      const after = async (...steps) => {
        for (const step of steps) await (typeof step === "string" ? press(page, step) : step());
        await assertAccessible(page);
      };
      await after(() =>
        unfold(
          page,
          "Shared rooms",
          "The rule and",
          "Open a file",
        )
      );
      await after("Answer together");
      await after(
        () => answer(page, [14000, "never", 600]),
        () => cell(page, "My budget").fill("lots"),
      );
      await after("Answers");
      await after("Bills");
      await after(
        "Our home",
        "See an example",
        () => unfold(page, "Try our own", "For experts", "Keep or share"),
        "Copy a link",
      );
      await after("Table", () => cell(page, "Ben: Box").fill("lots"));
      await after(
        () => cell(page, "Ben: Box").fill("650"),
        () => cell(page, "Cy: Budget").fill("500"),
        "Bills",
      );
    }
  },
);

browserTest(
  "with beds to spare, an answer averages an equal share, and an odd budget is queried",
  async (open) => {
    const page = await setUpHome(await open());
    await unfold(page, "Shared rooms");
    await cell(page, "Garden: Beds").fill("3");
    await press(page, "Answer together");
    await answer(page, [1400, 1000, "never"], ["Attic", "Garden (one bed)", "Box"]);
    assert.match(
      await page.innerText(".sum"),
      /£1,300\s.*£900\s/s,
    );
    for (const [budget, isOdd] of [["120", true], ["1200", false], ["12000", true]]) {
      await cell(page, "My budget").fill(budget);
      assert.equal(/far from an equal share/.test(await page.innerText(".sum")), isOdd);
    }
  },
);

browserTest("one tap ends a negative rent, as its note says", async (open) => {
  const page = await showExample(await open());
  await cell(page, "Total rent").fill("800");
  assert.equal((await bills(page))[2], "Cy Box -16.67");
  await press(page, "Set a minimum rent of 0");
  assert.deepEqual(await bills(page), billsOf(divideRent({ ...HOUSEHOLD, rent: 800, minRent: 0 })));
  assert.doesNotMatch(await page.innerText("main"), /paid to live here/);
});
