/** Which answer counts, and what people are told about theirs. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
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

const shownIn = (device) => device.screen.fields.map(({ value }) => value);

async function change(device, name) {
  await device.press("Answers");
  await device.press(`Change: ${name}`);
}

Deno.test("a change that was begun in one tab gives way to an answer saved in another", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await change(device, "Ana");
  await device.fill("Box: cheaper by", 111);
  const other = device.newTab();
  await change(other, "Ana");
  await giveAnswer(other, [0, 222, 333]);
  assert.deepEqual(shownIn(device), ["222", "333", ""]);
  await device.press("Yes, ");
  assert.deepEqual(device.draft.people[0].said.discounts, [0, 222, 333]);
});

Deno.test("a change that is cancelled or left does not come back, and one on screen outlasts a reload", async () => {
  for (const exit of ["Cancel", "Bills"]) {
    const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
    await change(device, "Ana");
    await device.fill("Box: cheaper by", 111);
    await device.reload();
    assert.deepEqual(shownIn(device), ["400", "111", ""]);
    await device.press(exit);
    assert.deepEqual(device.bills, EXAMPLE);
    await device.send(["ask", device.draft.people[0].id]);
    assert.deepEqual(shownIn(device), ["400", "800", ""]);
  }
});

Deno.test("answers that differ only in their budget raise a question", async () => {
  const givers = [
    (_, invitation) => guestReplies(new Device(), invitation, "Ben", DISCOUNTS[1], 1200),
    async (host) => {
      await host.press("Answer here: Ben");
      await giveAnswer(host, DISCOUNTS[1]);
    },
  ];
  for (const giveOther of givers) {
    const { host, invitation } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
    const ben = new Device();
    const reply = await guestReplies(ben, invitation, "Ben", DISCOUNTS[1], 1000);
    await sleep(2);
    const other = await giveOther(host, invitation);
    if (other) await host.open(other);
    await host.open(reply);
    assert.match(host.screen.text, /They differ only in the budget/);
    await host.press(`Use reply ${/code is (\w+)/.exec(ben.screen.text)[1]}`);
    assert.equal(host.draft.people[1].budget, "1000");
  }
});

Deno.test("a second browser's reply counts, even if an old one spoke of more rooms", async () => {
  const rooms = [...HOUSEHOLD.rooms, "Loft", "Shed"];
  const { host, invitation } = await hostOf({ ...HOUSEHOLD, rooms }, [...DISCOUNTS[0], 9, 9]);
  await host.open(await guestReplies(new Device(), invitation, "Ben", [...DISCOUNTS[1], 9, 9]));
  await host.press("Our home");
  for (const step of ["Remove Loft", "Remove Shed", "+ Add a room", "Go on", "I am Ana"]) {
    await host.press(step);
  }
  await giveAnswer(host, [...DISCOUNTS[0], 70]);
  await host.open(
    await guestReplies(new Device(), host.screen.links[0], "Ben", [...DISCOUNTS[1], 70]),
  );
  assert.match(host.screen.text, /Ben has answered/);
});

Deno.test("a new invitation is filled in from the latest answer in the same currency", async () => {
  const ben = new Device();
  const invitationIn = async (currency) => {
    const { host } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
    await host.send(["setCurrency", currency]);
    return host.screen.links[0];
  };
  for (const [currency, cut] of [["GBP", 10], ["GBP", 20], ["GBP", 30], ["JPY", 9000]]) {
    await sleep(2);
    await guestReplies(ben, await invitationIn(currency), "Ben", [0, cut, cut]);
  }
  await ben.open(await invitationIn("GBP"));
  await ben.press("I am Ben");
  assert.deepEqual(shownIn(ben), ["30", "30", ""]);
});

Deno.test("what somebody cannot take outlasts the loss of the one room that they could", async () => {
  const home = { ...HOUSEHOLD, rooms: [...HOUSEHOLD.rooms, "Loft"] };
  const device = await answeredTogether(home, [["never", "never", "never", 0], [0, 0, 0, 0], [
    0,
    0,
    0,
    0,
  ]]);
  await device.press("Our home");
  await device.press("Remove Loft");
  await device.press("Answer together");
  await device.press("Garden");
  await device.press("Yes, ");
  assert.deepEqual(device.draft.people[0].said.discounts, ["never", 0, "never"]);
});

Deno.test("a name that is typed or pasted over does not keep a budget unasked", async () => {
  const ways = [
    async (device) => {
      await device.fill("Name of person 3", "Dee");
      await device.press("A new person");
    },
    (device) => device.send(["paste", "person-2-name", [["Dee", "1000", "1000", "1000"]]]),
  ];
  for (const replace of ways) {
    const device = new Device();
    await device.press("See an example");
    await device.press("Table");
    await device.fill("Cy: Budget", 700);
    await replace(device);
    assert.deepEqual([device.draft.people[2].name, device.draft.people[2].budget], ["Dee", ""]);
  }
});

Deno.test("a guest who has changed their answer is told that the bills are older than it", async () => {
  const { host, invitation } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
  const ben = new Device();
  await host.open(await guestReplies(ben, invitation, "Ben", DISCOUNTS[1]));
  await host.open(await guestReplies(new Device(), invitation, "Cy", DISCOUNTS[2]));
  for (const [discounts, isOlder] of [[DISCOUNTS[1], false], [[0, 900, 900], true]]) {
    await sleep(2);
    await ben.open(invitation);
    await ben.press("Change my answer");
    await giveAnswer(ben, discounts);
    await ben.open(host.screen.links[0]);
    assert.equal(/older than your answer/.test(ben.screen.text), isOlder);
    assert.doesNotMatch(ben.screen.text, /not envy-free/);
  }
});

Deno.test("a guest is told of a new rent, and nothing is assumed about what they sent", async () => {
  const { host, invitation } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
  const ben = new Device();
  await guestReplies(ben, invitation, "Ben", DISCOUNTS[1]);
  await host.send(["setTerm", "total", "3300"]);
  await ben.open(host.screen.links[0]);
  assert.match(ben.screen.text, /total rent is now 3,300, and was 3,000.*Send your sealed reply/);
  assert.doesNotMatch(ben.screen.text, /need not send/);
});

Deno.test("in private no message names who cannot take what, and Redo shows no answers", async () => {
  const cases = [[0, "never", "never"], [0, 900, 950]].map((
    ben,
  ) => [[0, "never", "never"], ben, [0, 0, 0]]);
  for (const discounts of cases) {
    const device = await deviceWith(HOUSEHOLD);
    await device.press("In private");
    for (const [at, name] of HOUSEHOLD.people.entries()) {
      await device.press(`I am ${name}`);
      await giveAnswer(device, discounts[at]);
    }
    assert.match(device.screen.text, /Some of you can take too few|Somebody has few rooms/);
    assert.doesNotMatch(device.screen.text, /Ana (?:and Ben|has few)/);
    await device.send(["revealAnswers"]);
    assert.doesNotMatch(device.screen.text, /Undo showing/);
  }
});

Deno.test("a budget below 0 is refused, unless money is shared out", async () => {
  for (const [rent, isRefused] of [[3000, true], [-3000, false]]) {
    const device = await answeredTogether({ ...HOUSEHOLD, rent }, DISCOUNTS);
    await change(device, "Ana");
    await device.fill("My budget", -5);
    assert.equal(/Write 0 or more/.test(device.screen.text), isRefused);
    await device.press("Table");
    await device.fill("Ana: Budget", -5);
    assert.equal(/Write 0 or more/.test(device.screen.text), isRefused);
  }
});

Deno.test("with shared space, a card's own row has the amount of its heading", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.send(["setTerm", "common", "600"]);
  assert.match(device.screen.text, /you take Attic and pay 1,250\.00.*?1,250\.00yours/);
});
