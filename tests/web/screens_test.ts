import assert from "node:assert/strict";
import {
  answeredTogether,
  Device,
  deviceWith,
  DISCOUNTS,
  EXAMPLE,
  giveAnswer,
} from "../support/device.ts";
import { HOUSEHOLD } from "../support/expect.ts";

const namesOf = (lines) => lines.map(({ name }) => name);

async function example() {
  const device = new Device();
  await device.press("See an example");
  return device;
}

Deno.test("a pasted sheet gets its preview, where it can be turned and a column left out", async () => {
  const device = await deviceWith(HOUSEHOLD);
  const sheet =
    ",Ana,Ben,Cy,Pinta\nAttic,1400,1200,1150,22\nGarden,1000,1150,950,18\nBox,600,650,900,9\nLoft,700,800,750,12";
  await device.send(["openText", sheet]);
  await device.send(device.screen.buttons.filter(({ label }) => label === "Leave out")[4].command);
  await device.press("Turn it round");
  await device.press("Yes, use it");
  assert.deepEqual(namesOf(device.draft.people), HOUSEHOLD.people);
  assert.deepEqual(namesOf(device.draft.rooms), ["Attic", "Garden", "Box", "Loft"]);
});

Deno.test("every row and column of a large sheet has its choice", async () => {
  const device = new Device();
  const names = [...Array(40).keys()].map((k) => `N${k}x`);
  await device.send([
    "openText",
    [
      ["Name", ...names],
      ...names.map((name, i) => [name, ...names.map((_, j) => 500 + i * j % 97)]),
    ].join("\n"),
  ]);
  assert.equal(device.screen.buttons.filter(({ label }) => label === "Leave out").length, 81);
});

Deno.test("a typed rent outranks a guess, and a sheet's currency and own rent are taken", async () => {
  const sheet = "Name,A,B\nPia,£700,£300\nQuin,£500,£500";
  for (const [text, rent] of [[sheet, "3000"], [`Rent,1200\n\n${sheet}`, "1200"]]) {
    const device = await deviceWith(HOUSEHOLD);
    await device.send(["setTerm", "decimals", 0]);
    await device.send(["openText", text]);
    await device.press("Yes, use it");
    assert.deepEqual([device.draft.total, device.draft.currency, device.draft.decimals], [
      rent,
      "GBP",
      0,
    ]);
  }
});

Deno.test("a pasted column after the rooms is the budgets, and turning the table keeps them", async () => {
  const device = await example();
  await device.send(["paste", "value-0-0", [["1400", "1000", "600", "1300"], [
    "1200",
    "1150",
    "650",
    "none",
  ]]]);
  const budgets = () => device.draft.people.map(({ budget }) => budget);
  assert.deepEqual([device.draft.rooms.length, budgets()], [3, ["1300", "none", ""]]);
  await device.send(["transpose"]);
  await device.send(["transpose"]);
  assert.deepEqual(budgets(), ["1300", "none", ""]);
});

Deno.test("keeping the limits can become the bills, and the ways out stand in the order that is told", async () => {
  const device = await example();
  await device.press("Table");
  await device.fill("Cy: Budget", 500);
  await device.press("Bills");
  assert.match(device.screen.text, /1\. Keep the limits.*2\. Keep it envy-free/);
  await device.press("Use these bills");
  await device.reload();
  assert.match(
    device.screen.text,
    /The bills.*CyBox500\.00.*You chose to keep the limits.*Ana envies Cy/,
  );
});

Deno.test("people who ticked a box are told who cannot take what, without the table's words", async () => {
  const crowded = await answeredTogether(HOUSEHOLD, [[0, "never", "never"], [0, "never", "never"], [
    0,
    0,
    0,
  ]]);
  assert.match(crowded.screen.text, /Ana and Ben each said that they cannot take Garden or Box/);
  const cornered = await answeredTogether(HOUSEHOLD, [[0, "never", "never"], [0, 900, 950], [
    0,
    0,
    0,
  ]]);
  assert.match(cornered.screen.text, /Ana has few rooms/);
  assert.doesNotMatch(cornered.screen.text, /worth [\d,.]+ to you|more than they said/);
  const ruled = await answeredTogether(HOUSEHOLD, [[0, "never", "never"], [0, 0, 0], [0, 0, 0]]);
  await ruled.send(["setTerm", "rule", "count"]);
  for (const { screen } of [crowded, cornered, ruled]) {
    assert.doesNotMatch(screen.text, /never|the table|points/);
  }
});

Deno.test("a new room can be named as the favourite, and the others keep their distances", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.press("Our home");
  await device.press("+ Add a room");
  await device.press("Answer together");
  await device.press("I like it best: Room 4");
  await device.fill("Room 4: dearer by", 100);
  await device.press("Yes, ");
  assert.deepEqual(device.draft.people[0].said, { favourite: 3, discounts: [100, 500, 900, 0] });
});

Deno.test("none clears a budget in an answer too", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  for (const budget of [700, "none"]) {
    await device.press("Answers");
    await device.press("Change: Cy");
    await giveAnswer(device, DISCOUNTS[2], budget);
    assert.equal(device.bills[2] === EXAMPLE[2], budget === "none");
  }
});

Deno.test("a download says what it leaves out", async () => {
  const device = await example();
  assert.doesNotMatch(device.screen.text, /leaves out the/);
  await device.send(["setTerm", "rule", "maximin"]);
  await device.send(["setCurrency", "JPY"]);
  assert.match(
    device.screen.text,
    /leaves out the rule \(maximin\), the rounding \(0 decimals\) and the currency \(JPY\)/,
  );
});
