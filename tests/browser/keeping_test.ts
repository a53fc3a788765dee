import assert from "node:assert/strict";
import { generate, rowsOf } from "../../bench/families.ts";
import {
  assertHidden,
  bills,
  billsOf,
  browserTest,
  cell,
  copied,
  drop,
  linkIn,
  noticed,
  PAGE,
  press,
  showExample,
  stored,
  title,
  unfold,
} from "../support/browser.ts";
import { cli } from "../support/process.ts";
import { FORMAT_1, FORMAT_2 } from "../support/saved.ts";

/** Somebody in that household is cornered, so its bills have been corrected since. */
const CORRECTED = ["Zoë & Abe Master 1379.86", "太郎 Twin 852.93", "Cy Twin 767.21"];

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return Deno.readTextFileSync(await file.path());
}

browserTest(
  "a link opens the same household in another country, and an old link leaves later edits alone",
  async (open) => {
    const page = await showExample(await open());
    await cell(page, "Name of person 1").fill("Zoë 🏠");
    await cell(page, "Ben: Attic").fill("1,310");
    const expected = await bills(page);
    await unfold(page, "Keep or share");
    const link = linkIn(await copied(page, "Copy a link"));
    const other = await open(link, { locale: "de-DE" });
    assert.deepEqual(await bills(other), expected);
    await press(other, "Table");
    await cell(other, "Total rent").fill("3300");
    await other.reload();
    assert.equal(await cell(other, "Total rent").inputValue(), "3300");
    await other.goto(link);
    await noticed(other, "What was here (Zoë 🏠, Ben and Cy) is kept");
    assert.deepEqual(await bills(other), expected);
    await press(other, "Go back to that");
    assert.match(await other.innerText(".bills"), /3,300\.00/);
  },
);

browserTest(
  "a long link gets a warning, and none is offered that a browser could not open",
  async (open) => {
    const page = await open();
    await drop(
      page,
      "house.json",
      JSON.stringify({ rent: 9, values: rowsOf(generate("rooms", 20)) }),
    );
    await noticed(page, "house.json");
    await press(page, "Bills");
    await unfold(page, "Keep or share");
    assert.ok((await copied(page, "Copy a link")).length > 4000);
    await page.getByText("A chat may cut").waitFor();
    await drop(
      page,
      "hall.json",
      JSON.stringify({ rent: 9, values: rowsOf(generate("rooms", 100)) }),
    );
    await noticed(page, "hall.json");
    await press(page, "Bills");
    await unfold(page, "Keep or share");
    await page.getByText("too large for a link").waitFor();
    assert.equal(await page.getByRole("button", { name: "Copy a link" }).count(), 0);
  },
);

browserTest("links and storage of every released format still open", async (open) => {
  for (
    const [key, { fragment, storage, bills: expected }] of [["envyfree", FORMAT_1], ["envyfree.2", {
      ...FORMAT_2,
      bills: CORRECTED,
    }]]
  ) {
    assert.deepEqual(await bills(await open(PAGE + fragment)), expected.toSorted());
    const page = await open(PAGE, {
      before: `if (!sessionStorage.seeded) localStorage.setItem("${key}", ${
        JSON.stringify(storage)
      }); sessionStorage.seeded = 1`,
    });
    await page.reload();
    assert.deepEqual(await bills(page), expected.toSorted());
  }
});

browserTest(
  "a private round of format 1 goes on where it stopped, and a tab's own household is kept",
  async (open) => {
    const saved = JSON.parse(FORMAT_1.storage);
    saved.draft.people[2] = ["Cy", "720", "800 €", ""];
    const page = await open(PAGE, {
      before: `localStorage.envyfree = ${
        JSON.stringify(FORMAT_1.storage)
      }; sessionStorage.envyfree = ${JSON.stringify(JSON.stringify({ ...saved, turn: 2 }))}`,
    });
    await noticed(page, "also held other work");
    await assertHidden(page, [[940, 700]]);
    await press(page, "I am Cy");
    await title(page, "Cy, which room");
    await press(page, "Open Zoë");
    assert.deepEqual(await bills(page), FORMAT_1.bills.toSorted());
  },
);

browserTest(
  "a stale tab neither overwrites newer work, nor brings a forgotten household back",
  async (open) => {
    const page = await showExample(await open());
    const stale = await page.context().newPage();
    // As a tab that the phone has put to sleep, this one hears of nothing.
    await stale.addInitScript(() =>
      ["storage", "focus"].forEach((name) =>
        addEventListener(name, (event) => event.stopImmediatePropagation())
      )
    );
    await stale.goto(PAGE);
    await press(stale, "Table");
    await cell(page, "Name of person 1").fill("Zoë");
    await cell(stale, "Total rent").fill("3300");
    await cell(stale, "Zoë: Attic").waitFor();
    await page.reload();
    assert.equal(await cell(page, "Total rent").inputValue(), "3300");
    assert.equal(await cell(page, "Name of person 1").inputValue(), "Zoë");
    await press(page, "Forget everything");
    await press(page, "Forget it");
    await cell(stale, "Total rent").fill("3400");
    await stale.reload();
    assert.doesNotMatch(await stored(stale) + await stale.innerHTML("#page"), /Zoë|Ben/);
  },
);

browserTest(
  "without storage the page works, and says that a reload would lose it",
  async (open) => {
    const before = () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    };
    const page = await showExample(await open(PAGE, { before }));
    assert.equal((await bills(page)).length, 3);
    assert.ok(await page.isVisible("#unsaved"));
  },
);

browserTest("a damaged link says so, and changes nothing", async (open) => {
  const page = await showExample(await open());
  await page.goto(PAGE + FORMAT_1.fragment.slice(0, -30));
  await noticed(page, "This link is damaged");
  assert.equal((await bills(page))[0], "Ana Attic 1250.00");
});

browserTest("the command line reads the downloaded household", async (open) => {
  const page = await open(PAGE + FORMAT_1.fragment);
  await unfold(page, "Keep or share");
  const { out } = await cli(
    "- --rule maximin --format json",
    await download(page, "Download the household"),
  );
  assert.deepEqual(billsOf(JSON.parse(out)), FORMAT_1.bills.toSorted());
  const [csv] = await Promise.all([page.waitForEvent("download"), press(page, "for Excel")]);
  assert.deepEqual([...Deno.readFileSync(await csv.path()).subarray(0, 3)], [0xef, 0xbb, 0xbf]);
  assert.match(await download(page, "Download the report"), /^<!doctype html>.*Nobody would swap/s);
});
