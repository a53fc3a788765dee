import assert from "node:assert/strict";
import {
  bills,
  billsOf,
  browserTest,
  cell,
  noticed,
  PAGE,
  paste,
  press,
} from "../support/browser.ts";
import { cli } from "../support/process.ts";
import { FORMAT_1 } from "../support/saved.ts";

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return Deno.readTextFileSync(await file.path());
}

browserTest(
  "a link opens the same household in another country, and edits outlast it",
  async (open) => {
    const page = await open();
    await cell(page, "Name of person 1").fill("Zoë 🏠");
    await press(page, "Make a share link");
    await cell(page, "Ben: Attic").fill("1,310");
    assert.match(await page.innerText(".keep"), /reveal everybody's values/);
    const link = await page.inputValue("#link"), other = await open(link, { locale: "de-DE" });
    assert.equal((await bills(other))[0], "Zoë 🏠 Attic 1274.44");
    assert.deepEqual(await bills(other), await bills(page));
    await cell(other, "Total rent").fill("3300");
    await other.reload();
    assert.equal(await cell(other, "Total rent").inputValue(), "3300");
    await paste(other, link);
    assert.deepEqual(await bills(other), await bills(page));
  },
);

browserTest("a link and a browser's storage of format 1 still open", async (open) => {
  assert.deepEqual(await bills(await open(PAGE + FORMAT_1.fragment)), FORMAT_1.bills);
  const before = `localStorage.setItem("envyfree", ${JSON.stringify(FORMAT_1.storage)})`;
  assert.deepEqual(await bills(await open(PAGE, { before })), FORMAT_1.bills);
});

browserTest("a damaged link says so, and changes nothing", async (open) => {
  const page = await open(PAGE + FORMAT_1.fragment.slice(0, -30));
  await noticed(page, "This link is damaged");
  assert.equal((await bills(page))[0], "Ana Attic 1250.00");
});

browserTest("the command line reads the downloaded household", async (open) => {
  const page = await open(PAGE + FORMAT_1.fragment);
  const { out } = await cli(
    "- --rule maximin --format json",
    await download(page, "Download the household"),
  );
  assert.deepEqual(billsOf(JSON.parse(out)), FORMAT_1.bills);
  assert.match(await download(page, "Download the report"), /^<!doctype html>.*Nobody would swap/s);
});
