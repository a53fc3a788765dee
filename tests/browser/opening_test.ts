import assert from "node:assert/strict";
import { generate, rowsOf } from "../../bench/families.ts";
import { divideRent } from "../../mod.ts";
import {
  assertAccessible,
  bills,
  billsOf,
  browserTest,
  cell,
  drop,
  focusedId,
  noticed,
  PAGE,
  paste,
  press,
  showExample,
  title,
  unfold,
} from "../support/browser.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";
import { workbook } from "../support/workbook.ts";

const PAIR = ["Zoë Loft 1100.00", "太郎 Den 900.00"];

browserTest(
  "pasted cells fill the table from their cell, and a whole table opens beside it",
  async (open) => {
    const page = await showExample(await open());
    const pasteAt = async (label, text) => {
      await cell(page, label).focus();
      await paste(page, text);
    };
    await pasteAt("Cy: Garden", "1000\t€800\r\n1100\t500\r\n");
    assert.equal(await focusedId(page), "value-2-1");
    await pasteAt("Name of person 4", "Kim, 1000, 850, 550");
    await pasteAt("Ana: Budget", "1500\n1400\n\n900\n");
    await pasteAt("Attic: Beds", "2\n1\n1");
    await pasteAt("Garden: Beds", "1\n2\n3");
    await noticed(page, "do not fit there");
    const household = {
      ...HOUSEHOLD,
      people: [...HOUSEHOLD.people, "Kim"],
      values: [FLAT[0], FLAT[1], [1150, 1000, 800], [1000, 850, 550]],
      beds: { Attic: 2 },
      budgets: { Ana: 1500, Ben: 1400, Kim: 900 },
    };
    assert.deepEqual(await bills(page), billsOf(divideRent(household)));

    await paste(page, "\tLoft\tDen\nZoë\t1200\t800\n太郎\t1000\t1000\n");
    await press(page, "Yes, use it");
    assert.match(
      await noticed(page, "Read 2 people"),
      /What was here.*check the total rent/s,
    );
    await unfold(page, "Open a file");
    await page.fill(
      "#pasted",
      "Room,Ana,Ben,Cy\nAttic,1400,1200,1150\nGarden,1000,1150,950\nBox,600,650,900",
    );
    await press(page, "Use this");
    await press(page, "Yes, use it");
    await noticed(page, "Read 3 people");
    assert.deepEqual(await bills(page), billsOf(divideRent(HOUSEHOLD)));
  },
);

browserTest("dropped and picked files are read as on the command line", async (open) => {
  const page = await open();
  const rows = [["Name", "Loft", "Den"], ["Zoë", 1200, 800], ["太郎", 1000, 1000]];
  await drop(page, "pair.xlsx", workbook({ Old: rows.with(1, ["Zoë", 1, 2]), Flat: rows }));
  await press(page, "Read the sheet Flat");
  await noticed(page, "from pair.xlsx");
  assert.deepEqual(await bills(page), PAIR);

  await drop(page, "gap.csv", "Name,Loft,Den\nAna,1200,\nBen,1000,1000\n");
  assert.match(await noticed(page, "Nothing has changed"), /Ana.*Den/);
  assert.deepEqual(await bills(page), PAIR);

  await drop(page, "either.tsv", "\tLoft\tDen\nAna\t1.400\t1.000\nBen\t1.200\t1.200\n");
  await noticed(page, "could be 1.4 or 1400");
  await press(page, "Numbers are like 1.200,50");
  await noticed(page, "from either.tsv");
  await cell(page, "Total rent").fill("2400");
  assert.deepEqual(await bills(page), ["Ana Loft 1300.00", "Ben Den 1100.00"]);

  await press(page, "Table");
  await unfold(page, "Open a file");
  await page.setInputFiles("#file", "examples/house.json");
  await noticed(page, "from house.json");
  const house = JSON.parse(Deno.readTextFileSync("examples/house.json"));
  assert.deepEqual(await bills(page), billsOf(divideRent(house)));

  await drop(
    page,
    "кв.csv",
    Uint8Array.from(
      "Name,A,B\n\xc0\xed\xff,1200,800\nBen,1000,1000",
      (letter) => letter.charCodeAt(0),
    ),
  );
  await press(page, "Read as Cyrillic");
  await cell(page, "Аня: A").waitFor();

  await drop(page, "vast.json", JSON.stringify(rowsOf(generate("ties", 301))));
  await noticed(page, "at most 300");
});

browserTest(
  "a file's decimals keep their meaning where a comma is the decimal mark",
  async (open) => {
    const page = await open(PAGE, { locale: "de-DE" });
    const household = { ...HOUSEHOLD, values: FLAT.with(0, [1400.5, 1000, 1.125]) };
    await drop(page, "flat.json", JSON.stringify(household));
    await noticed(page, "from flat.json");
    assert.equal(await cell(page, "Ana: Attic").inputValue(), "1400,5");
    await cell(page, "Ben: Attic").fill("1.200");
    assert.deepEqual(await bills(page), billsOf(divideRent(household)));
  },
);

browserTest("names stay text", async (open) => {
  const page = await showExample(await open());
  const [person, room] = ["<img src=x onerror=alert(1)>", `"><script>alert(2)</script>`];
  await cell(page, "Name of person 1").fill(person);
  await cell(page, "Name of room 1").fill(room);
  assert.equal((await bills(page))[0], `${person} ${room} 1250.00`);
  await unfold(page, "For experts");
  await page.locator("#ranges").waitFor();
  assert.ok(await page.locator("#fair svg polygon").isVisible());
  assert.equal(await page.locator("main img, main script").count(), 0);
  await drop(page, person, `Name,A,B\n${person},1,y\nBen,1,2\n`);
  await noticed(page, person);
  await press(page, "Our home");
  await press(page, "In private, on one phone");
  await press(page, `I am ${person}`);
  assert.equal(await page.locator("main img, main script").count(), 0);
});

browserTest("a large household runs on the SIMD kernels, and gets a summary", async (open) => {
  const before = () => {
    const { Instance } = WebAssembly;
    globalThis.kernelCalls = 0;
    WebAssembly.Instance = function (...args) {
      const counted = Object.entries(new Instance(...args).exports).map(([name, kernel]) => [
        name,
        (...given) => (globalThis.kernelCalls++, kernel(...given)),
      ]);
      return { exports: Object.fromEntries(counted) };
    };
  };
  const page = await open(PAGE, { before });
  const household = { rent: 130_000, values: rowsOf(generate("rooms", 131)) };
  await drop(page, "hall.json", JSON.stringify(household));
  await page.getByText("With 131 people and 131 rooms").waitFor();
  assert.deepEqual(await bills(page), billsOf(divideRent(household)));
  await unfold(page, "For experts");
  await page.getByText("charts would be unreadable").waitFor();
  assert.ok(await page.evaluate(() => globalThis.kernelCalls) > 131);
});

browserTest("an unsure guess is shown first, and can be corrected", async (open) => {
  const page = await open();
  const lines = FLAT.map((row, at) => [HOUSEHOLD.people[at], ...row, 1500 - 400 * at].join());
  await paste(page, ["Name,Attic,Garden,Box,Purse", ...lines].join("\n"));
  await title(page, "Is this how your table is meant?");
  await assertAccessible(page);
  await cell(page, "What Purse is").selectOption("budget");
  await page.getByText("Purse").first().waitFor();
  await press(page, "Yes, use it");
  assert.deepEqual(
    await bills(page),
    billsOf(divideRent({ ...HOUSEHOLD, budgets: { Ana: 1500, Ben: 1100, Cy: 700 } })),
  );
});

browserTest("a long search for the closest splits runs in a worker", async (open) => {
  const page = await open();
  const household = {
    rent: 40_000,
    values: rowsOf(generate("rooms", 40)),
    budgets: { "Person 1": 0, "Person 2": 0 },
  };
  await drop(page, "hall.json", JSON.stringify(household));
  await noticed(page, "hall.json");
  await Promise.all([page.waitForEvent("worker"), press(page, "Bills")]);
  await page.getByText("Keep the limits").waitFor();
});
