/** Links as they arrive: quoted, wrapped, damaged, or with names that are more than text. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { chatText } from "../../web/kinds/rent/bills.ts";
import { fragmentsIn, readFragment, writeFragment } from "../../web/saved/links/link.ts";
import { Device, guestReplies, hostOf } from "../support/device.ts";
import { HOUSEHOLD } from "../support/expect.ts";
import { FORMAT_2 } from "../support/saved.ts";

Deno.test("a link is found in a quoted mail, and inside another link", () => {
  const link = `https://example.com/${FORMAT_2.reply}`;
  const texts = [
    `Ben wrote:\n> ${link.replace(/.{60}/g, "$&\r\n> > ")}\n> Thanks`,
    `https://example.org/?url=${encodeURIComponent(link)}&data=05`,
    `https://example.org/?url=${encodeURIComponent(encodeURIComponent(link))}`,
  ];
  for (const text of texts) assert.deepEqual(fragmentsIn(text), [FORMAT_2.reply]);
});

Deno.test("a table with numbered headings is no link", async () => {
  const device = new Device();
  const table = "Name\tRoom #1. Attic\tRoom #2. Box\nAna\t700\t300\nBen\t500\t500";
  await device.send(["openText", table]);
  await device.press("Yes, use it");
  assert.deepEqual(device.bills, ["Ana Room #1. Attic 600.00", "Ben Room #2. Box 400.00"]);
});

Deno.test("an invitation that could not be answered is refused when it opens", async () => {
  const { invitation: link } = await hostOf(HOUSEHOLD, [0, 400, 800]);
  const spoilers = [
    (invitation) => invitation.publicKey = "B".repeat(87),
    ({ draft }) => draft.total = "abc",
    ({ draft }) => draft.people[1].name = "Ana",
    ({ draft }) => draft.people[1].name = "n".repeat(5000),
    ({ draft }) => draft.people[1].name = "n".repeat(1_000_000),
    ({ draft }) => draft.rooms[0].beds = "-1",
  ];
  for (const spoil of spoilers) {
    const message = readFragment(link);
    spoil(message.invitation);
    const guest = new Device();
    await guest.open(writeFragment(message));
    assert.match(guest.model.notice.lines[0], /^This (?:invitation|link) is damaged/);
    assert.equal(guest.model.screen, "home");
  }
});

Deno.test("a name from a link turns no amount round, and adds no line to the clipboard", () => {
  const name = "Box\u202e\n\x1b[2J\u2066!";
  const household = readFragment(FORMAT_2.fragment);
  household.draft.rooms[0].name = name;
  assert.equal(readFragment(writeFragment(household)).draft.rooms[0].name, "Box [2J!");

  const message = readFragment(FORMAT_2.result);
  message.posted.shares[0].person = name;
  const text = chatText(readFragment(writeFragment(message)).posted);
  assert.match(text, /^Master: Box \[2J! 1\.403,19/);
  assert.equal(text.split("\n").length, 3);
});

Deno.test("no link has a long unbroken run, and a broken one is found in any text", async () => {
  const { host, invitation } = await hostOf(HOUSEHOLD, [0, 400, 800]);
  const reply = await guestReplies(new Device(), invitation, "Ben", [0, 50, 550]);
  for (const link of [invitation, reply, writeFragment({ kind: "household", draft: host.draft })]) {
    assert.ok(link.length > 250);
    assert.doesNotMatch(link, /[\w-]{202}/);
    assert.deepEqual(
      fragmentsIn(`Look: https://example.com/${link.replace(/.{70}/g, "$&\n")}. Bye`),
      [link],
    );
  }
});

Deno.test("an invitation holds nobody's answer or budget", async () => {
  const { host, invitation } = await hostOf(HOUSEHOLD, [0, 437, 853]);
  await host.open(await guestReplies(new Device(), invitation, "Ben", [0, 59, 571], 1193));
  assert.equal(host.draft.people[1].budget, "1193");
  const data = host.screen.links[0].replaceAll(".-", "").split(".")[2];
  const { draft } = JSON.parse(Buffer.from(data, "base64url").toString());
  assert.deepEqual(draft.said, [null, null, null]);
  assert.doesNotMatch(JSON.stringify(draft), /437|853|59|571|1193/);
});
