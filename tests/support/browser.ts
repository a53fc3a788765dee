import assert from "node:assert/strict";
import axe from "npm:axe-core@4.14.1";
import { launchChromium } from "../../scripts/chromium.ts";
import { HOUSEHOLD } from "./expect.ts";

export const PAGE = new URL("../../dist/envyfree.html", import.meta.url).href;
export const PHONE = { viewport: { width: 360, height: 740 } };

/** A test with `open(url, options)`. It fails on a script error, a dialog or any outgoing request. */
export function browserTest(name, work) {
  Deno.test({ name, sanitizeOps: false, sanitizeResources: false }, async () => {
    const browser = await launchChromium();
    const faults = [];
    const open = async (url = PAGE, { before, ...options } = {}) => {
      const context = await browser.newContext({
        locale: "en-GB",
        permissions: ["clipboard-read", "clipboard-write"],
        ...options,
      });
      context.setDefaultTimeout(20_000);
      if (before) await context.addInitScript(before);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      // The content security policy reports what it blocks to the console.
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
      page.on("request", (request) => {
        const isOwn = request.url() === url.split("#")[0] || request.url().startsWith("blob:");
        if (!isOwn) faults.push(`requested ${request.url()}`);
      });
      await page.goto(url);
      return page;
    };
    try {
      await work(open);
    } finally {
      await browser.close();
    }
    assert.deepEqual(faults, []);
  });
}

/** Such as ["Ana Attic 1250.00", …], in order of name. It is empty while there is no result. */
export async function bills(page) {
  await page.locator("h1").waitFor();
  const tab = page.getByRole("button", { name: "Bills", exact: true });
  if (await tab.count() > 0 && await tab.getAttribute("aria-current") !== "page") await tab.click();
  return page.$$eval(".bills tbody tr", (rows) =>
    rows.map((row) => {
      const [person, room] = [...row.querySelectorAll("bdi")].map((name) => name.textContent);
      const cents = row.querySelector(".amount").firstChild.textContent.replace(/\D/g, "");
      const sign = row.querySelector(".amount small")?.textContent === "received" ? "-" : "";
      return `${person} ${room} ${sign}${cents.replace(/..$/, ".$&")}`;
    }).sort());
}

export const billsOf = ({ shares }) => shares.map((a) => `${a.person} ${a.room} ${a.bill}`).sort();
export const press = (page, name) => page.getByRole("button", { name }).first().click();
export const title = (page, text) => page.locator("h1", { hasText: text }).waitFor();
export const stored = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));

export async function unfold(page, ...titles) {
  for (const hasText of titles) {
    await page.locator("details:not([open]) > summary", { hasText }).first().click();
    // What is folded away is drawn only after the toggle.
    await page.locator("summary", { hasText }).locator("+ *").first().waitFor();
  }
}

/** Presses a button that copies a link, and gives the whole message. */
export async function copied(page, name) {
  await press(page, name);
  return page.getByLabel("The text to send").inputValue();
}

/** The address that opens a message's link. A link from a local file is a bare fragment. */
export function linkIn(message) {
  return PAGE + message.split("\n").at(-1);
}

export async function showExample(page, tab = "Table") {
  await press(page, "See an example");
  await press(page, tab);
  return page;
}

export async function setUpHome(page, { rent, people, rooms } = HOUSEHOLD) {
  await cell(page, "Total rent").fill(`${rent}`);
  for (const [i, name] of people.entries()) await cell(page, `Name of person ${i + 1}`).fill(name);
  for (const [j, name] of rooms.entries()) await cell(page, `Name of room ${j + 1}`).fill(name);
  return page;
}

/** Answers the questions as somebody with these values would, short of confirming. */
export async function answer(page, values, rooms = HOUSEHOLD.rooms) {
  const top = Math.max(...values.filter(Number.isFinite));
  const favourite = values.indexOf(top);
  await press(page, rooms[favourite]);
  for (const [j, value] of values.entries()) {
    if (value === "never") await cell(page, `I cannot take it: ${rooms[j]}`).check();
    else if (j !== favourite) await cell(page, `${rooms[j]}: cheaper by`).fill(`${top - value}`);
  }
}

/** Neither the numbers nor their differences are anywhere in the document. */
export async function assertHidden(page, rows) {
  const everything = await page.evaluate(() =>
    [...document.querySelectorAll("input")].map(({ value }) => value).join(" ") +
    document.querySelector("#page").innerHTML
  );
  for (
    const number of rows.flatMap((row) => [
      ...row,
      ...row.slice(1).map((value) => row[0] - value),
    ])
  ) {
    assert.doesNotMatch(everything.replaceAll(",", ""), new RegExp(`\\b${number}\\b`));
  }
}
export const cell = (page, label) => page.getByLabel(label, { exact: true });
export const focusedId = (page) => page.evaluate(() => document.activeElement.id);

/** Types as a person would: a tab moves on to the next control. */
export async function type(page, text) {
  for (const key of text) await page.keyboard.press({ "\t": "Tab", "\n": "Enter" }[key] ?? key);
}

export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
  }, text);
}

export function drop(page, name, content) {
  const bytes = [...typeof content === "string" ? new TextEncoder().encode(content) : content];
  return page.evaluate(([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
    const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
    document.body.dispatchEvent(event);
  }, [name, bytes]);
}

export async function noticed(page, text) {
  await page.locator("#notice", { hasText: text }).waitFor();
  return page.innerText("#notice");
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
  assert.ok(passes.length > 10);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert.ok(overflow <= 0, `the page is ${overflow} px too wide`);
}
