/** Households that change things after people have answered. */
import assert from "node:assert/strict";
import { divideRent } from "../../mod.ts";
import {
  answeredTogether,
  Device,
  deviceWith,
  DISCOUNTS,
  EXAMPLE,
  giveAnswer,
  guestReplies,
  hostOf,
} from "../support/device.ts";
import { HOUSEHOLD } from "../support/expect.ts";

const WITH_BUDGET = billsOf({ ...HOUSEHOLD, budgets: { Cy: 700 } });

function billsOf(household) {
  return divideRent(household).shares.map(({ person, room, bill }) => `${person} ${room} ${bill}`);
}

async function answeredInPrivate(budgetOfCy) {
  const device = await deviceWith(HOUSEHOLD);
  await device.press("In private");
  for (const [at, name] of HOUSEHOLD.people.entries()) {
    await device.press(`I am ${name}`);
    await giveAnswer(device, DISCOUNTS[at], name === "Cy" ? budgetOfCy : undefined);
  }
  return device;
}

Deno.test("after a new rent, the bills are those of a household that had it from the start", async () => {
  const discounts = [[0, "never", "never"], [50, 0, 100], [100, 0, 150]];
  const device = await answeredTogether({ ...HOUSEHOLD, rent: 2400 }, discounts);
  await device.press("Our home");
  await device.fill("Total rent", 2700);
  const values = [[900, "never", "never"], [900, 950, 850], [883.3333, 983.3333, 833.3333]];
  const expected = billsOf({ ...HOUSEHOLD, rent: 2700, values });
  assert.deepEqual(device.bills, expected);

  await device.press("Answers");
  await device.press("Change: Ana");
  await device.press("Yes, that is right");
  assert.deepEqual(device.bills, expected);
});

Deno.test("a row that was typed into stays as typed when the rent changes", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.press("Table");
  await device.fill("Ana: Attic", 1500);
  await device.fill("Total rent", 3300);
  const attic = device.screen.fields.filter(({ label }) => /^(?:Ana|Ben): Attic/.test(label));
  assert.deepEqual(attic.map(({ value }) => value), ["1500", "1300"]);
});

Deno.test("a name that is typed over takes no answer and no budget unasked", async () => {
  for (const choice of ["A new person", "The same person"]) {
    const device = await answeredInPrivate(700);
    await device.press("Our home");
    await device.fill("Name of person 3", "Dee");
    assert.match(device.screen.text, /Is Dee a new person, or are you correcting the name Cy\?/);
    assert.equal(device.bills, "none");
    await device.press(choice);
    if (choice === "A new person") {
      await device.press("Go on");
      await device.press("I am Dee");
      await giveAnswer(device, DISCOUNTS[2]);
    }
    assert.equal(
      device.bills[2],
      (choice === "A new person" ? EXAMPLE : WITH_BUDGET)[2].replace("Cy", "Dee"),
    );
  }
});

Deno.test("somebody who answers again in private keeps their budget, unless they drop it", async () => {
  const device = await answeredInPrivate(700);
  for (const expected of [WITH_BUDGET, EXAMPLE]) {
    await device.press("Answers");
    await device.press("Redo: Cy");
    await device.press("Attic");
    assert.doesNotMatch(device.screen.html, /700/);
    if (expected === EXAMPLE) await device.press("Keep my earlier budget");
    await giveAnswer(device, DISCOUNTS[2]);
    assert.deepEqual(device.bills, expected);
  }
});

Deno.test("replies outlast a new rent, even one that is still on its way", async () => {
  const { host, invitation } = await hostOf({ ...HOUSEHOLD, rent: 2400 }, DISCOUNTS[0]);
  const ben = new Device();
  await host.open(await guestReplies(ben, invitation, "Ben", DISCOUNTS[1]));
  const late = await guestReplies(new Device(), invitation, "Cy", DISCOUNTS[2]);
  await host.press("Our home");
  await host.fill("Total rent", 3000);
  await host.open(late);
  assert.deepEqual(host.bills, EXAMPLE);
  await ben.open(host.screen.links[0]);
  assert.match(ben.screen.text, /you wanted 50 off.*Garden is your best deal, by 166\.67/);
});

Deno.test("when somebody drops out, the other replies hold, and theirs goes to nobody", async () => {
  const { host, invitation } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
  const fromBen = await guestReplies(new Device(), invitation, "Ben", DISCOUNTS[1]);
  const fromCy = await guestReplies(new Device(), invitation, "Cy", DISCOUNTS[2]);
  await host.press("Our home");
  await host.press("Remove Ben");
  await host.press("Remove Garden");
  await host.open(fromBen);
  assert.match(host.screen.text, /no longer on the list.*Waiting for Cy/);
  await host.open(fromCy);
  const values = [[1900, 1100], [1625, 1375]];
  const rest = { rent: 3000, people: ["Ana", "Cy"], rooms: ["Attic", "Box"], values };
  assert.deepEqual(host.bills, billsOf(rest));
});

Deno.test("with a new room, a guest starts from their last answer, and adds only that", async () => {
  const pair = { rent: 2000, people: ["Ana", "Ben"], rooms: ["Attic", "Garden"] };
  const { host, invitation } = await hostOf(pair, [0, 400]);
  const ben = new Device();
  await host.open(await guestReplies(ben, invitation, "Ben", [0, 50], 1100));
  await host.press("Our home");
  await host.fill("Total rent", 3000);
  for (const [kind, name] of [["room", "Box"], ["person", "Cy"]]) {
    await host.press(`+ Add a ${kind}`);
    await host.fill(`Name of ${kind} 3`, name);
  }
  await host.press("Go on");
  await host.press("I am Ana");
  assert.deepEqual(host.screen.fields.map(({ value }) => value), ["400", "", ""]);
  await giveAnswer(host, DISCOUNTS[0]);
  assert.match(host.screen.text, /send it again to Ben\./);

  const [renewed] = host.screen.links;
  await ben.open(renewed);
  assert.deepEqual(ben.screen.fields.map(({ value }) => value), ["50", "", "1100"]);
  await ben.fill("Box: cheaper by", 550);
  await ben.press("Yes, that is right");
  await host.open(ben.screen.links[0]);
  await host.open(await guestReplies(new Device(), renewed, "Cy", DISCOUNTS[2]));
  assert.deepEqual(host.bills, EXAMPLE);
});

Deno.test("a couple is shown its whole bill while it answers", async () => {
  const device = await deviceWith({ rent: 2400, people: ["Us", "Ben"], rooms: ["Big", "Small"] });
  await device.fill("Rent for shared space", 900);
  await device.fill("Us: Heads", 2);
  await device.press("Answer together");
  assert.match(device.screen.text, /your bill is 1,350,/);
  await device.press("Big");
  await device.fill("Small: cheaper by", 100);
  assert.match(device.screen.text, /Big 1,400Small 1,300/);
});

Deno.test("a notice blocks nothing, and too few beds are named as the fault", async () => {
  const device = await deviceWith(HOUSEHOLD);
  await device.press("Remove Box");
  await device.press("Answer together");
  assert.match(device.model.notice.lines[0], /^There are 3 people and only 2 beds: add a room/);
  await device.press("Remove Cy");
  await device.press("Answer together");
  assert.match(device.screen.text, /Ana, which room would you pick\?/);
});

Deno.test("round answers give no odd cent, and money that is shared out is received", async () => {
  const even = await answeredTogether({ ...HOUSEHOLD, rent: 2400 }, Array(3).fill([0, 100, 200]));
  assert.deepEqual(even.bills.map((bill) => bill.slice(-6)).sort(), ["700.00", "800.00", "900.00"]);
  const estate = await answeredTogether({ ...HOUSEHOLD, rent: -9000 }, DISCOUNTS);
  assert.match(estate.screen.text, /AnaAttic2,750\.00received.*Shared out9,000\.00/);
  assert.doesNotMatch(estate.screen.text, /[-−]\d/);
});

Deno.test("a guest is told that their answer holds only while it names a room that they can take", async () => {
  for (const [removed, holds] of [["Box", true], ["Attic", false]]) {
    const { host, invitation } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
    const ben = new Device();
    await host.open(await guestReplies(ben, invitation, "Ben", [0, "never", "never"]));
    await host.press("Our home");
    await host.press(`Remove ${removed}`);
    await host.fill(`Garden: Beds`, 2);
    await host.press("Go on");
    assert.equal(/Ben has answered/.test(host.screen.text), holds);

    await ben.open(host.screen.links[0]);
    assert.equal(/your answer still holds/.test(ben.screen.text), holds);
    if (holds) continue;
    assert.match(ben.screen.text, /rooms that you could take are gone/);
    await giveAnswer(ben, [0, 100]);
    await host.open(ben.screen.links[0]);
    assert.match(host.screen.text, /Ben has answered/);
  }
});

Deno.test("the picture owns up to a better deal that rounding has left", async () => {
  const alike = [[0, 0, 0], [0, 0, 0], [0, 0, 0]];
  for (const [rent, isRounded] of [[3000, false], [1000, true]]) {
    const { screen } = await answeredTogether({ ...HOUSEHOLD, rent }, alike);
    assert.equal(/0\.01 better/.test(screen.text), isRounded);
    assert.equal(/better deal than your own ●, but for rounding/.test(screen.text), isRounded);
  }
});
