/** Ways in which an old copy could win over a newer fact. */
import assert from "node:assert/strict";
import { exampleDraft } from "../../web/kinds/kinds.ts";
import { writeFragment } from "../../web/saved/links/link.ts";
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

const saidBy = (device, at) => device.draft.people[at].said?.discounts;
const codeOn = (guest) => /code is (\w+)/.exec(guest.screen.text)[1];
const shownIn = (device) => device.screen.fields.map(({ value }) => value);

/** The host and both guests have answered. */
async function fullRound() {
  const { host, invitation } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
  const ben = new Device();
  const replies = [
    await guestReplies(ben, invitation, "Ben", DISCOUNTS[1]),
    await guestReplies(new Device(), invitation, "Cy", DISCOUNTS[2]),
  ];
  return { host, ben, invitation, replies };
}

async function newInvitation(host, change) {
  await host.press("Our home").catch(() => {});
  await change();
  await host.press("Go on");
  if (host.screen.links.length === 0) {
    await host.press("I am Ana");
    await giveAnswer(host, host.draft.rooms.map((_, room) => DISCOUNTS[0][room] ?? 100));
  }
  return host.screen.links[0];
}

Deno.test("Undo after an edit takes back that edit, and no answer or reply", async () => {
  const { host, replies } = await fullRound();
  await host.press("Our home");
  await host.fill("Total rent", 33);
  await host.fill("Total rent", 3300);
  for (const reply of replies) await host.open(reply);
  await host.press("Undo the change of the total");
  assert.deepEqual(host.bills, EXAMPLE);

  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.press("Our home");
  await device.fill("Cy: Budget", 600);
  await device.press("Undo the change of Cy's budget");
  assert.deepEqual(device.bills, EXAMPLE);
  await device.press("Undo Cy's answer");
  assert.equal(saidBy(device, 2), undefined);
  await device.press("Redo Cy's answer");
  assert.deepEqual(device.bills, EXAMPLE);
});

Deno.test("the Undo beside a removal takes back the removal alone", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.press("Our home");
  await device.press("Remove Ben");
  await device.fill("Total rent", 3300);
  await device.send(device.model.notice.offers[0][1]);
  assert.deepEqual(device.bills, ["Ana Attic 1350.00", "Ben Garden 1133.33", "Cy Box 816.67"]);
});

Deno.test("Undo leaves alone what another tab has changed since", async () => {
  const device = await deviceWith(HOUSEHOLD);
  await device.fill("Total rent", 3300);
  await device.newTab().fill("Total rent", 3600);
  await device.press("Undo the change of the total");
  assert.equal(device.draft.total, "3600");
  assert.match(device.screen.text, /cannot undo the change of the total/);
});

Deno.test("a budget that is set while an answer is open holds", async () => {
  for (const typedFirst of [undefined, "1400"]) {
    const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
    await device.press("Answers");
    await device.press("Change: Ana");
    if (typedFirst) await device.fill("My budget", typedFirst);
    await device.press("Our home");
    await device.fill("Ana: Budget", 1200);
    await device.back();
    await device.press("Yes, that is right");
    assert.equal(device.draft.people[0].budget, "1200");
  }
});

Deno.test("an older invitation leaves a guest's newer answer alone", async () => {
  const { host, ben, invitation } = await fullRound();
  await ben.open(await newInvitation(host, () => host.press("+ Add a room")));
  await giveAnswer(ben, [0, 50, 550, 70]);
  const { links } = ben.screen;
  await ben.open(invitation);
  assert.match(ben.screen.text, /That invitation is an old one/);
  assert.deepEqual(ben.screen.links, links);
});

Deno.test("an answer in progress outlasts another tab's changes, and a reload", async () => {
  const device = await deviceWith(HOUSEHOLD);
  await device.press("In private");
  await device.press("I am Ana");
  await device.press("Attic");
  await device.fill("Box: cheaper by", 123);
  const other = device.newTab();
  await other.press("Our home");
  await other.fill("Total rent", 3300);
  await other.fill("Attic: Beds", 2);
  await other.press("Remove Garden");
  await device.reload();
  assert.deepEqual(shownIn(device), ["123", ""]);
});

Deno.test("two replies that open at once both count", async () => {
  const { host, replies } = await fullRound();
  await Promise.all(replies.map((reply) => host.newTab().open(reply)));
  assert.deepEqual(host.bills, EXAMPLE);
});

Deno.test("of one browser's replies the newer counts, in whichever order they come", async () => {
  for (const order of [[0, 1], [1, 0], [1, 0, 1, 0]]) {
    const { host, ben, replies } = await fullRound();
    await ben.press("Change my answer");
    await giveAnswer(ben, [0, 60, 550], 1100);
    const both = [replies[0], ben.screen.links[0]];
    for (const at of order) await host.open(both[at]);
    assert.deepEqual([saidBy(host, 1), host.draft.people[1].budget], [[0, 60, 550], "1100"]);
    if (order.at(-1) === 0) {
      assert.match(host.screen.text, /older answer of Ben's. The newer one still counts/);
    }
  }
});

Deno.test("a reply from another browser raises a question, which drops nothing and outlasts a reload", async () => {
  const { host, ben, invitation, replies } = await fullRound();
  await new Promise((resolve) => setTimeout(resolve, 2));
  const rival = await guestReplies(new Device(), invitation, "Ben", [0, 0, 0]);
  await host.send(["openText", `${rival}\n${replies[0]}\n${replies[1]}`]);
  await host.reload();
  assert.equal(host.bills, "none");
  await host.press(`Use reply ${codeOn(ben)}`);
  assert.deepEqual(host.bills, EXAMPLE);
  await host.open(rival);
  assert.deepEqual(host.bills, EXAMPLE);
  assert.match(host.screen.text, /To use it after all.*Answers that were set aside/);
  await host.press("Use reply");
  assert.deepEqual(saidBy(host, 1), [0, 0, 0]);
});

Deno.test("a guest keeps their card when a room is added and withdrawn", async () => {
  const { host, ben, replies } = await fullRound();
  await ben.open(await newInvitation(host, () => host.press("+ Add a room")));
  await host.press("Our home");
  await host.press("Remove Room 4");
  for (const reply of replies) await host.open(reply);
  await ben.open(host.screen.links[0]);
  assert.match(ben.screen.text, /Garden is your best deal/);
});

Deno.test("a room that is typed over takes no answer unasked", async () => {
  for (const [choice, expected] of [["The same room", 550], ["A new room", null]]) {
    const { host, replies } = await fullRound();
    await host.press("Our home");
    await host.fill("Name of room 3", "Cellar");
    await host.press(choice);
    await host.open(replies[0]);
    assert.deepEqual(saidBy(host, 1), [0, 50, expected]);
  }
});

Deno.test("a reply in another currency counts only once the host says so", async () => {
  const { host } = await hostOf(HOUSEHOLD, DISCOUNTS[0]);
  const inPounds = await newInvitation(host, () => host.send(["setCurrency", "GBP"]));
  const ben = new Device();
  const reply = await guestReplies(ben, inPounds, "Ben", DISCOUNTS[1]);
  await ben.open(await newInvitation(host, () => host.send(["setCurrency", "INR"])));
  assert.match(ben.screen.text, /You answered in GBP, and the amounts are now in INR/);
  await host.open(reply);
  assert.match(host.screen.text, /Waiting for Ben and Cy.*Ben answered in GBP/);
  await host.press("The numbers stay the same");
  assert.match(host.screen.text, /Waiting for Cy/);
});

Deno.test("neither being somebody else nor clearing a name removes anything", async () => {
  const { host, ben, replies } = await fullRound();
  await ben.press("I am not Ben");
  await ben.press("I am Ben");
  assert.deepEqual(shownIn(ben), ["50", "550", ""]);

  await host.press("Our home");
  await host.fill("Name of person 2", "");
  await host.press("Go on");
  for (const reply of replies) await host.open(reply);
  assert.deepEqual(host.bills, EXAMPLE);
});

Deno.test("a share link opens beside a round, once, and a reply finds the round", async () => {
  const { host, replies } = await fullRound();
  const draft = { ...exampleDraft({ mark: "point", currency: "", decimals: 2 }), total: "3300" };
  for (let times = 0; times < 2; times++) {
    await host.open(writeFragment({ kind: "household", draft }));
  }
  assert.equal(host.screen.buttons.filter(({ label }) => label.startsWith("Open ")).length, 1);
  await host.press("Open Ana, Ben and Cy (on separate phones)");
  await host.press("Open Ana, Ben and Cy");
  for (const reply of replies) await host.open(reply);
  assert.deepEqual(host.bills, EXAMPLE);
});

Deno.test("damaged storage is told of and kept, and the rest opens", async () => {
  const old = new Device({ "envyfree.3": `{"format":3,"draft":{"rent":"30` });
  assert.match(old.screen.text, /is damaged.*Damaged data/);
  assert.match(JSON.stringify(old.browser.localStorage), /rent\W+30/);

  const { browser: { localStorage } } = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  for (const key of Object.keys(localStorage)) {
    const device = new Device({ ...localStorage, [key]: `{"torn` });
    assert.match(device.screen.text, /is damaged/, key);
    await device.send(["setTerm", "total", "1"]);
    assert.match(JSON.stringify(device.browser.localStorage), /torn/, key);
  }
});

Deno.test("a private answer that was not confirmed cannot be read by the next person", async () => {
  const device = await deviceWith(HOUSEHOLD);
  await device.press("In private");
  await device.press("I am Ana");
  await giveAnswer(device, DISCOUNTS[0]);
  await device.press("Redo: Ana");
  await device.press("Attic");
  await device.fill("Box: cheaper by", 731);
  await device.press("Our home");
  for (
    const step of [
      () => device.back(),
      () => device.press("Redo: Ana"),
      () => device.press("Attic"),
    ]
  ) {
    await step();
    assert.doesNotMatch(device.screen.html + JSON.stringify(device.browser), /\b731\b/);
  }
});

Deno.test("a reply that opens in another browser keeps its link, and offers to copy it", async () => {
  const { replies: [reply] } = await fullRound();
  const chat = new Device();
  await chat.open(reply);
  await chat.reload();
  assert.match(chat.screen.text, /sealed for another browser/);
  assert.deepEqual(chat.screen.links, [reply]);
});

Deno.test("a new line's first name raises no question, letter by letter", async () => {
  const { host } = await fullRound();
  await host.press("Our home");
  await host.press("+ Add a room");
  for (const typed of ["S", "Sh", "Shed"]) await host.fill("Name of room 4", typed);
  assert.doesNotMatch(host.screen.text, /correcting the name/);
});
