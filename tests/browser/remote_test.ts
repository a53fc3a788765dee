import assert from "node:assert/strict";
import { divideRent } from "../../mod.ts";
import { readFragment, writeFragment } from "../../web/saved/links/link.ts";
import { invitationId } from "../../web/saved/links/sealed.ts";
import {
  answer,
  assertAccessible,
  assertHidden,
  bills,
  billsOf,
  browserTest,
  cell,
  copied,
  drop,
  linkIn,
  noticed,
  PAGE,
  paste,
  PHONE,
  press,
  setUpHome,
  showExample,
  title,
  unfold,
} from "../support/browser.ts";
import { HOUSEHOLD, SECRETS } from "../support/expect.ts";

async function invite(open) {
  const host = await setUpHome(await open(PAGE, PHONE));
  await press(host, "Each on their own phone");
  await press(host, "I am Ana");
  await answer(host, SECRETS[0]);
  await press(host, "Yes,");
  return [host, linkIn(await copied(host, "Copy the invitation"))];
}

async function reply(guest, name, values) {
  await press(guest, `I am ${name}`);
  await answer(guest, values);
  await press(guest, "Yes,");
  return copied(guest, "Copy my reply");
}

browserTest(
  "three separate profiles get their bills, and each sees only its own reasons",
  async (open) => {
    const [host, invitation] = await invite(open);
    const [ben, cy] = [
      await open(invitation, PHONE),
      await open(invitation, { locale: "de-DE", colorScheme: "dark" }),
    ];
    await assertAccessible(cy);
    assert.doesNotMatch(JSON.stringify(readFragment(invitation)), /1411|privateKey/);
    const replies = [await reply(ben, "Ben", SECRETS[1]), await reply(cy, "Cy", SECRETS[2])];
    await assertAccessible(ben);
    assert.ok(linkIn(replies[0]).split("#")[1].length < 350);

    // A link in a chat opens in a new tab. The first tab follows.
    const tab = await host.context().newPage();
    await tab.goto(linkIn(replies[0]));
    await noticed(tab, "Ben's answer is in");
    await title(host, "Waiting for Cy");
    await assertAccessible(host);
    await host.reload();
    await paste(host, `[12:01] Ben: ${replies[0]}\n[12:02] Cy: ${replies[1]} thanks!`);
    await noticed(host, "Cy's answer is in");
    const expected = billsOf(divideRent({ ...HOUSEHOLD, values: SECRETS }));
    assert.deepEqual(await bills(host), expected);
    for (const screen of ["Our home", "Answers", "Bills"]) {
      await press(host, screen);
      await assertHidden(host, SECRETS);
    }

    const result = linkIn(await copied(host, "Copy for the chat"));
    assert.deepEqual(Object.keys(readFragment(result).posted).sort(), [
      "answeredAt",
      "closed",
      "currency",
      "decimals",
      "id",
      "kind",
      "mark",
      "notes",
      "personIds",
      "roomIds",
      "rooms",
      "shares",
      "term",
    ]);
    for (const [i, guest] of [[1, ben], [2, cy]]) {
      await guest.goto(result);
      await guest.reload();
      assert.deepEqual(await bills(guest), expected);
      assert.match(
        await guest.innerText(".reasons"),
        new RegExp(
          `^${HOUSEHOLD.people[i]}, you take.*you wanted £\\d+ off.*${
            HOUSEHOLD.rooms[i]
          } is your best deal`,
          "s",
        ),
      );
      await assertHidden(guest, SECRETS.toSpliced(i, 1));
      await assertAccessible(guest);
    }
    await unfold(host, "Why it is Ana's best deal");
    await host.getByText("Attic is your best deal").waitFor();
    const stranger = await open(result);
    assert.deepEqual(await bills(stranger), expected);
    assert.match(await stranger.innerText("main"), /holds no answer of yours/);
  },
);

browserTest(
  "a reply that is damaged or foreign changes nothing, and one from a second browser is asked about",
  async (open) => {
    const [[host, invitation], [, another]] = [await invite(open), await invite(open)];
    const ben = await open(invitation);
    const first = await reply(ben, "Ben", SECRETS[1]);
    const { sealed, format } = readFragment(first);
    const altered = sealed.slice(0, -9) + (sealed.at(-9) === "A" ? "B" : "A") + sealed.slice(-8);
    for (
      const [text, notice] of [
        [first.slice(0, -20), "link is damaged"],
        [writeFragment({ kind: "reply", format, sealed: altered }), "reply is damaged"],
      ]
    ) {
      await paste(host, text);
      await noticed(host, notice);
      await title(host, "Waiting for Ben and Cy");
    }
    await paste(host, await reply(await open(another), "Ben", SECRETS[1]));
    await title(host, "sealed for another browser");
    await host.goBack();
    const chat = await open(linkIn(first));
    await chat.reload();
    assert.ok(first.endsWith(await copied(chat, "Copy the reply")));

    await paste(host, first);
    await noticed(host, "Ben's answer is in");
    await paste(host, first);
    await noticed(host, "Ben's answer was in already");
    await paste(host, invitation);
    await noticed(host, "your own invitation");
    await paste(host, await reply(await open(invitation), "Ben", SECRETS[2]));
    await host.reload();
    await host.getByRole("button", { name: "Use reply" }).last().click();
    await title(host, "Waiting for Cy");

    await host.fill("#pasted", first);
    await press(host, "Use this");
    await noticed(host, "Ben's answer was in already");
  },
);

browserTest("an invitation leaves the guest's own household alone", async (open) => {
  const [, invitation] = await invite(open);
  const guest = await showExample(await open());
  await cell(guest, "Name of person 1").fill("Zoë");
  await guest.goto(invitation);
  await reply(guest, "Cy", SECRETS[2]);
  await press(guest, "Divide something of your own");
  assert.equal(await cell(guest, "Name of person 1").inputValue(), "Zoë");
});

browserTest("a file opens beside a round, and late or repeated replies all count", async (open) => {
  const [host, invitation] = await invite(open);
  const ben = await open(invitation);
  const older = await reply(ben, "Ben", SECRETS[0]);
  await press(ben, "Change my answer");
  await cell(ben, "Garden: cheaper by").fill("66");
  await cell(ben, "Box: cheaper by").fill("603");
  await press(ben, "Yes,");
  const replies = [
    await copied(ben, "Copy my reply"),
    await reply(await open(invitation), "Cy", SECRETS[2]),
    older,
  ];

  await drop(host, "flat.csv", "Name,A,B\nDee,6,4\nEd,5,5");
  await noticed(host, "Read 2 people");
  const tabs = await Promise.all(replies.map(() => host.context().newPage()));
  await Promise.all(tabs.map((tab, at) => tab.goto(linkIn(replies[at]))));
  await Promise.all(tabs.map((tab) => noticed(tab, "answer")));
  await press(host, "Open Ana, Ben and Cy");
  await host.reload();
  assert.deepEqual(await bills(host), billsOf(divideRent({ ...HOUSEHOLD, values: SECRETS })));
});

browserTest("a double tap does not act on the next screen", async (open) => {
  const page = await setUpHome(await open(PAGE, PHONE));
  await press(page, "In private");
  await page.getByRole("button", { name: "I am Ana" }).dblclick();
  assert.match(await page.innerText("h1"), /which room would you pick/);
});

browserTest("a guest's device objects to bills that go against their answer", async (open) => {
  const [, invitation] = await invite(open);
  const ben = await open(invitation);
  await press(ben, "I am Ben");
  await answer(ben, [1200, 1150, "never"]);
  await cell(ben, "My budget").fill("1100");
  await press(ben, "Yes,");
  await title(ben, "Send your sealed reply");
  const id = invitationId(readFragment(invitation).invitation.publicKey);
  const { people, rooms } = HOUSEHOLD;
  for (
    const [taken, bill, objections] of [
      [[0, 1, 2], "1100.00", []],
      [[0, 1, 2], "1100.01", ["This bill is over your budget of £1,100.00."]],
      [[0, 2, 1], "1.00", ["Ben, these bills give you Box, which you said that you cannot take."]],
    ]
  ) {
    const shares = people.map((person, i) => ({ person, room: rooms[taken[i]], bill }));
    await ben.goto(
      PAGE +
        writeFragment({
          kind: "result",
          posted: {
            kind: "rent",
            id,
            mark: "point",
            currency: "GBP",
            decimals: 2,
            rooms,
            shares,
            roomIds: [0, 1, 2],
            personIds: [0, 1, 2],
          },
        }),
    );
    await ben.reload();
    await title(ben, "The bills");
    assert.deepEqual(await ben.locator(".note").allInnerTexts(), objections);
  }
});

browserTest("Back goes through both questions, and a file's link holds no path", async (open) => {
  const [host, invitation] = await invite(open);
  assert.doesNotMatch(await copied(host, "Copy the invitation"), /file:|envyfree\.html/);
  const ben = await open(invitation);
  await reply(ben, "Ben", SECRETS[1]);
  for (const earlier of ["how much cheaper", "which room would you pick", "Ana invites you"]) {
    await ben.goBack();
    await title(ben, earlier);
  }

  const page = await setUpHome(await open());
  await press(page, "Answer together");
  await press(page, "Attic");
  for (const earlier of ["Ana, which room", "Split the rent"]) {
    await page.goBack();
    await title(page, earlier);
  }
});
