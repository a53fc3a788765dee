import assert from "node:assert/strict";
import { linkIn, PAGE } from "../support/browser.ts";
import { eventually, firefox, webkit } from "../support/other_browsers.ts";

const click = (browser, text) => browser.click(`//button[contains(., "${text}")]`);
const shows = (browser, pattern) =>
  eventually(async () => assert.match(await browser.run("document.body.innerText"), pattern));

/** A click selects the text, so typing replaces it. */
async function fill(browser, id, text) {
  await browser.click(`//*[@id="${id}"]`);
  await browser.type(`//*[@id="${id}"]`, text);
}

async function answerAndCopy(browser, discount, button) {
  await click(browser, "Room 1");
  await fill(browser, "discount-1", discount);
  await click(browser, "Yes, that is right");
  return copyLink(browser, button);
}

async function copyLink(browser, button) {
  await click(browser, button);
  return linkIn(
    await eventually(() => browser.run(`document.querySelector(".copy textarea").value`)),
  );
}

Deno.test({
  name: "Firefox and WebKit each host a household that the other answers",
  sanitizeOps: false,
  sanitizeResources: false,
}, async () => {
  const browsers = [];
  try {
    for (const launch of [firefox, webkit]) browsers.push(await launch());
    for (const [host, guest] of [browsers, browsers.toReversed()]) {
      await host.open(PAGE);
      for (
        const [id, text] of [["rent", "1000"], ["person-0-name", "Ana"], ["person-1-name", "Ben"]]
      ) await fill(host, id, text);
      await click(host, "Each on their own phone");
      await click(host, "I am Ana");
      await guest.open(await answerAndCopy(host, "300", "Copy the invitation"));
      await click(guest, "I am Ben");
      await host.open(await answerAndCopy(guest, "100", "Copy my reply"));
      await shows(host, /Ana\s+Room 1\s+\D?600\.00[^]*Ben\s+Room 2\s+\D?400\.00/);
      await guest.open(await copyLink(host, "Copy for the chat"));
      await shows(guest, /Room 2 is your best deal, by \D?100\.00/);
    }
  } finally {
    for (const browser of browsers) await browser.close();
  }
});
