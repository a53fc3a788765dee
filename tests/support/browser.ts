import assert from "node:assert/strict";
import axe from "npm:axe-core@4.14.1";
import { launchChromium } from "../../scripts/chromium.ts";

export const PAGE = new URL("../../dist/envyfree.html", import.meta.url).href;
export const PHONE = { viewport: { width: 360, height: 740 } };

/** A test with `open(url, options)`. It fails on a script error, a dialog or any outgoing request. */
export function browserTest(name, work) {
  Deno.test({ name, sanitizeOps: false, sanitizeResources: false }, async () => {
    const browser = await launchChromium(), faults = [];
    const open = async (url = PAGE, { before, ...options } = {}) => {
      const context = await browser.newContext({ locale: "en-GB", ...options });
      context.setDefaultTimeout(20_000);
      if (before) await context.addInitScript(before);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      // The content security policy reports what it blocks to the console.
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
      page.on("request", (request) => {
        if (request.url() !== url.split("#")[0]) faults.push(`requested ${request.url()}`);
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

/** Such as ["Ana Attic 1250.00", …]. It is empty while there is no result. */
export function bills(page) {
  return page.$$eval(
    ".bills tbody tr",
    (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ")),
  );
}

export const billsOf = ({ shares }) => shares.map((a) => `${a.person} ${a.room} ${a.bill}`);
export const press = (page, name) => page.getByRole("button", { name }).click();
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
