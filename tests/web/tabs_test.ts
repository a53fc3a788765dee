/** Undo, several tabs, and a storage that is full. */
import assert from "node:assert/strict";
import { checkCssSupport } from "../../scripts/build/css_support.ts";
import {
  answeredTogether,
  Device,
  deviceWith,
  DISCOUNTS,
  giveAnswer,
  smallStorage,
} from "../support/device.ts";
import { HOUSEHOLD } from "../support/expect.ts";

const labelsOf = (device, start) =>
  device.screen.buttons.map(({ label }) => label).filter((label) => label.startsWith(start));

Deno.test("Undo does not remove a room that has since been answered about", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.send(["add", "rooms", "Loft"]);
  const other = device.newTab();
  await other.send(["ask", other.draft.people[0].id]);
  await giveAnswer(other, [...DISCOUNTS[0], 70]);
  await device.press("Undo adding a room");
  assert.equal(device.draft.rooms.length, 4);
  assert.match(device.screen.text, /cannot undo adding a room/);

  // The refusal says that the room can still be removed on the first screen.
  await device.send(["go", "home"]);
  await device.press("Remove Loft");
  assert.equal(device.draft.rooms.length, 3);
});

Deno.test("typing is one step until the field is entered again, and a new edit clears Redo", async () => {
  const device = await deviceWith(HOUSEHOLD);
  for (const typed of ["7", "70"]) await device.fill("Cy: Budget", typed);
  await device.send(["endTyping"]);
  await device.fill("Cy: Budget", "800");
  for (const rule of ["maximin", "count"]) await device.send(["setTerm", "rule", rule]);
  await device.press("Undo the change of the rule");
  assert.equal(device.draft.rule, "maximin");
  await device.press("Undo the change of the rule");
  for (const left of ["70", ""]) {
    await device.press("Undo the change of Cy's budget");
    assert.equal(device.draft.people[2].budget, left);
  }
  assert.equal(labelsOf(device, "Redo").length, 1);
  await device.fill("Total rent", 1);
  assert.deepEqual(labelsOf(device, "Redo"), []);
});

Deno.test("a new tab opens the household that was last worked on", async () => {
  const device = await deviceWith(HOUSEHOLD);
  await device.press("See an example");
  await device.press("Go back to that");
  assert.equal(device.newTab().home.id, device.home.id);
  assert.match(device.screen.text, /Open Ana, Ben and Cy3,000 · Attic, Garden and Box · begun /);
});

Deno.test("a household with nothing but a budget is not forgotten unasked", async () => {
  const device = new Device();
  await device.fill("Person 1: Budget", 900);
  await device.press("See an example");
  await device.press("Go back to that");
  assert.equal(device.draft.people[0].budget, "900");
});

Deno.test("a full storage keeps no half of a change, and takes all of it once there is room", async () => {
  const device = new Device({}, smallStorage(2500));
  await device.press("See an example");
  const first = device.home.id;
  const stored = { ...device.browser.localStorage };
  await device.send(["openText", JSON.stringify({ ...HOUSEHOLD, rent: 5000 })]);
  assert.equal(device.session.trouble, "full");
  assert.deepEqual({ ...device.browser.localStorage }, stored);
  await device.send(["forgetHome", first]);
  assert.equal(device.session.trouble, undefined);
  assert.equal(device.newTab().draft.total, "5000");
});

Deno.test("what another tab saves does not overwrite a fact that this one could not yet save", async () => {
  const device = new Device({}, smallStorage(2500));
  await device.press("See an example");
  const name = "N".repeat(2000);
  await device.send(["setField", "people", 0, "name", name]);
  await device.newTab().send(["setField", "people", 0, "name", "Zed"]);
  assert.equal(device.draft.people[0].name, name);
});

Deno.test("the build refuses CSS that the oldest browsers lack", () => {
  checkCssSupport(".a{transform:translate(-50%,0);background:var(--note)}");
  for (
    const css of [".a:has(b){top:0}", ".a{color:color-mix(in srgb,red,blue)}", ".a{translate:1px}"]
  ) {
    assert.throws(() => checkCssSupport(css), /oldest browsers/);
  }
});
