import assert from "node:assert/strict";
import {
  answer,
  assertAccessible,
  browserTest,
  cell,
  drop,
  PAGE,
  PHONE,
  press,
  setUpHome,
  unfold,
} from "../support/browser.ts";

const LONG = {
  rent: 24_000,
  people: ["Alexandria & Bartholomew", "Ben", "Cy"],
  rooms: ["Conservatory with balcony", "Garden", "Box"],
};

/** The words that take more than one line. */
function brokenWords(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
    const broken = [];
    while (walker.nextNode()) {
      for (const word of walker.currentNode.data.matchAll(/[-−£]*\w(?:[.,]?\w)*/g)) {
        const range = document.createRange();
        range.setStart(walker.currentNode, word.index);
        range.setEnd(walker.currentNode, word.index + word[0].length);
        if (range.getClientRects().length > 1) broken.push(word[0]);
      }
    }
    return broken;
  });
}

browserTest("no card moves with a slider, no word breaks, and no name is clipped", async (open) => {
  const page = await setUpHome(await open(PAGE, PHONE), LONG);
  await press(page, "Answer together");
  await press(page, "Garden");
  const tops = new Set();
  for (const position of ["0", "50", "7000", "8000"]) {
    await cell(page, `${LONG.rooms[0]}: how much cheaper`).fill(position);
    tops.add(await page.locator(".sum").evaluate((card) => card.offsetTop));
  }
  assert.equal(tops.size, 1);
  for (const values of [[900, 700, 500], [800, 800, 600]]) {
    await press(page, "Yes,");
    await answer(page, values, LONG.rooms);
  }
  await press(page, "Yes,");
  assert.deepEqual(await brokenWords(page), []);
  await assertAccessible(page);

  await page.setViewportSize({ width: 1280, height: 800 });
  await press(page, "Table");
  const isClipped = (input) => input.scrollWidth > input.clientWidth;
  for (const label of ["Name of person 1", "Name of room 1"]) {
    assert.equal(await cell(page, label).evaluate(isClipped), false);
  }
});

browserTest("a number pad is enough for decimals and a minus", async (open) => {
  const page = await open(PAGE, PHONE);
  await cell(page, "Total rent").fill("1450,50");
  assert.equal(await page.innerText("#rent-hint"), "Read as 1450.5");
  await press(page, "Plus or minus: Total rent");
  assert.equal(await cell(page, "Total rent").inputValue(), "-1450,50");
  await page.getByText("money to share out").waitFor();
});

/** The amounts that their box cuts short, and all that reaches past the edge of the screen. */
function cutOff(page) {
  return page.evaluate(() => {
    const isInSheet = (element) => element.closest(".sheet, .scroll");
    const isAmount = (element) =>
      /^[^a-z]*\d[^a-z]*$/i.test(element.value ?? element.textContent.split(": ").at(-1));
    return [...document.querySelectorAll("#page *")].filter((element) => {
      const isClipped = element.scrollWidth > element.clientWidth + 1 && element.clientWidth > 0 &&
        getComputedStyle(element).overflowX !== "visible" && !element.matches(".sheet, .scroll");
      const isOutside = element.getBoundingClientRect().right > innerWidth + 1 &&
        !isInSheet(element);
      return (isClipped && isAmount(element)) || isOutside;
    }).map((element) => element.outerHTML.slice(0, 80));
  });
}

browserTest("at 360 px no amount is cut off, and no long name overflows", async (open) => {
  const word = "Wolfeschlegelsteinhausenbergerdorffsenior";
  const home = {
    rent: "12,345,678.90",
    people: [word, "Ben", "Cy"],
    rooms: [`${word}room`, "Garden", "Box"],
  };
  const page = await setUpHome(await open(PAGE, PHONE), home);
  await press(page, "Answer together");
  for (let turn = 0; turn < 3; turn++) {
    assert.deepEqual(await cutOff(page), []);
    await answer(page, [2_000_000.5, 765_433.25, 1_000_000 - turn], home.rooms);
    assert.deepEqual(await cutOff(page), []);
    await press(page, "Yes,");
  }
  await unfold(page, "Try our own");
  for (const screen of ["Bills", "Table", "Answers", "Our home"]) {
    await press(page, screen);
    assert.deepEqual(await cutOff(page), [], screen);
  }
});

browserTest("at 320 px no amount breaks across lines, in a rent or an estate", async (open) => {
  const rent = {
    rent: 1_234_567,
    common: 234_567,
    term: 7,
    nights: { Cy: 3 },
    values: { Ana: { Attic: 600_000, Box: 400_000 }, Cy: { Attic: 450_000, Box: 550_000 } },
  };
  const estate = {
    cash: 1_234_567,
    market: { House: 2_000_000 },
    values: { Ana: { House: 12_345_678, Dog: -100_000 }, Cy: { House: 11_111_111, Dog: -200_000 } },
  };
  for (const file of [rent, estate]) {
    const page = await open(PAGE, { viewport: { width: 320, height: 640 } });
    await drop(page, "file.json", JSON.stringify(file));
    await page.click("#summary");
    assert.deepEqual(await brokenWords(page), []);
    assert.deepEqual(await cutOff(page), []);
  }
});

browserTest("a double tap on × removes one line", async (open) => {
  const page = await setUpHome(await open(PAGE, PHONE));
  await page.getByLabel("Remove Ana").dblclick();
  assert.equal(await page.getByLabel(/^Name of person/).count(), 2);
});

browserTest("a second tab takes in a large household with one redraw or so", async (open) => {
  const page = await open();
  const other = await page.context().newPage();
  await other.addInitScript(() => {
    const { getItem } = Storage.prototype;
    globalThis.reads = 0;
    Storage.prototype.getItem = function (key) {
      globalThis.reads++;
      return getItem.call(this, key);
    };
  });
  await other.goto(PAGE);
  const values = Array.from(
    { length: 100 },
    (_, i) => Array.from({ length: 100 }, (_, j) => i * j % 97),
  );
  await drop(page, "hall.json", JSON.stringify({ rent: 9000, values }));
  await other.getByText("too large to edit here").waitFor();
  const [reads, keys] = await other.evaluate(() => [globalThis.reads, localStorage.length]);
  assert.ok(reads < 20 * keys, `${reads} reads of ${keys} keys`);
});
