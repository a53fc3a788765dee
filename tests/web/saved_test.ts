import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createDecipheriv, createECDH, createPrivateKey, hkdfSync } from "node:crypto";
import { assessmentOf, kindOf } from "../../web/kinds/kinds.ts";
import { emptyDraft, newPerson, newRoom } from "../../web/model/draft.ts";
import { askedIn } from "../../web/saved/edits.ts";
import { readFragment, writeFragment } from "../../web/saved/links/link.ts";
import { openReply, sealReply } from "../../web/saved/links/reply.ts";
import { makeKeys, seal } from "../../web/saved/links/sealed.ts";
import { Device, guestReplies } from "../support/device.ts";
import { FORMAT_1, FORMAT_2, FORMAT_3, FORMAT_4, FORMAT_5 } from "../support/saved.ts";

const household = (draft) => writeFragment({ kind: "household", draft });
const plain = (value) => JSON.parse(JSON.stringify(value));

/** What is said about an old link's bills is not said again about a new link to the same. */
function assertReopens(link) {
  const content = (message) => ({ ...message, news: undefined });
  const message = readFragment(link);
  assert.deepEqual(content(readFragment(writeFragment(message))), content(message));
}

/** Formats 1 and 2 have no ids, so each person and room gets its place. A whole weight is heads. */
function withIds({ rent, people, rooms, ...terms }) {
  const counted = ({ weight = "", ...person }) =>
    weight === "2" ? { ...person, heads: weight } : { ...person, weight };
  return {
    ...emptyDraft({ currency: "", ...terms }),
    ...terms,
    total: rent,
    people: people.map((person, id) => ({ ...newPerson(id, "", []), ...counted(person) })),
    rooms: rooms.map((room, id) => ({ ...newRoom(id, ""), ...room })),
  };
}

Deno.test("links and storage of format 1 open whole, even after mail has folded them", () => {
  const { fragment, storage, draft } = FORMAT_1;
  const expected = withIds(draft);
  const folded = `https://example.com/envyfree.html${fragment.replace(/.{70}/g, "$&\r\n")}.`;
  for (const link of [fragment, folded]) assert.deepEqual(readFragment(link).draft, expected);
  assert.deepEqual(plain(new Device({ envyfree: storage }).draft), expected);
  assert.deepEqual(plain(assessmentOf(expected).input), FORMAT_1.household);
  const mixed = new Device({ envyfree: storage.replace("1.120,50", "1,120.50") }).draft;
  assert.deepEqual(plain(assessmentOf(mixed).input), FORMAT_1.household);
});

Deno.test("links and storage of format 2 open whole", async () => {
  const { fragment, invitation, reply, result, storage, draft, bills } = FORMAT_2;
  const device = new Device({ "envyfree.2": storage });
  await device.reload();
  assert.deepEqual(readFragment(fragment).draft, withIds(draft));
  assert.deepEqual(plain(device.draft), withIds(draft));
  assert.equal(device.browser.localStorage.getItem("envyfree.2"), null);
  const [{ sent }] = JSON.parse(storage).visits;
  assert.ok(JSON.stringify(device.browser.localStorage).includes(sent.sealed));
  for (const link of [fragment, invitation, reply, result]) {
    assertReopens(link);
  }
  assert.equal(readFragment(invitation).invitation.publicKey, device.home.host.publicKey);
  assert.ok(
    readFragment(invitation).invitation.draft.people.every(({ values, budget }) =>
      values.join("") + budget === ""
    ),
  );
  const { person, said, budget } = await openReply(device.home.host, readFragment(reply));
  assert.deepEqual([person, said.discounts, budget], [2, [0, "never"], 950]);
  assert.deepEqual(
    readFragment(result).posted.shares.map((a) => `${a.person} ${a.room} ${a.bill}`),
    bills,
  );
});

Deno.test("a round that was begun with format 2 can be finished", async () => {
  const saved = JSON.parse(FORMAT_2.storage);
  saved.draft.people[1] = ["太郎", "", "", "", ""];
  saved.draft.people[2] = ["Cy", "", "0,5", "", ""];
  const host = new Device({
    "envyfree.2": JSON.stringify({ ...saved, answer: undefined, visits: [] }),
  });
  await host.open(FORMAT_2.reply);
  const reply = await guestReplies(new Device(), FORMAT_2.invitation, "太郎", [0, 210]);
  assert.match(reply, /^#2\.r\./, "the host may still have the page that made the invitation");
  await host.open(reply);
  const { values, budgets } = assessmentOf(host.draft).input;
  assert.deepEqual(values, [[1120.5, "never"], [940, 730], [800, "never"]]);
  assert.deepEqual(budgets, { "Zoë & Abe": 1500, Cy: 950 });
});

/** Opens a reply with Node's cryptography, by the manual's description alone. */
function numbersIn({ format, sealed }, host) {
  const raw = (text) => Buffer.from(text, "base64url");
  const bytes = raw(sealed.slice(8));
  const sender = bytes.subarray(0, 65);
  const privateKey = createPrivateKey({ key: raw(host.privateKey), format: "der", type: "pkcs8" });
  const agreement = createECDH("prime256v1");
  agreement.setPrivateKey(raw(privateKey.export({ format: "jwk" }).d));
  const salt = Buffer.concat([sender, raw(host.publicKey)]);
  const secret = agreement.computeSecret(sender);
  const key = hkdfSync("sha256", secret, salt, `envyfree reply ${format}`, 32);
  const cipher = createDecipheriv("aes-256-gcm", Buffer.from(key), bytes.subarray(65, 77));
  cipher.setAuthTag(bytes.subarray(-16));
  const numbers = Buffer.concat([cipher.update(bytes.subarray(77, -16)), cipher.final()]);
  return Array.from({ length: numbers.length / 8 }, (_, at) => numbers.readDoubleBE(8 * at));
}

/** The record of an answer to an invitation. */
function recordOf({ draft }, answer) {
  const { said, budget = null } = kindOf(draft).questions.review(draft, answer);
  return {
    ...askedIn(draft),
    person: answer.person,
    sender: 77,
    sequence: 2,
    at: 1e12,
    said,
    budget,
  };
}

const sealAnswer = (invitation, answer) => sealReply(invitation, recordOf(invitation, answer));
const ANSWER = { person: 1, favourite: 1, discounts: ["never", "0"], budget: "" };

Deno.test("a reply in format 2 holds what the manual says", async () => {
  const { host } = JSON.parse(FORMAT_2.storage);
  const reply = await sealAnswer(readFragment(FORMAT_2.invitation).invitation, ANSWER);
  assert.deepEqual(numbersIn(reply, host), [1, Infinity, -Infinity, 800]);
});

for (const [format, saved] of [[3, FORMAT_3], [4, FORMAT_4], [5, FORMAT_5]]) {
  Deno.test(`links and storage of format ${format} open whole`, async () => {
    const { fragment, invitation, reply, result, hostStorage, guestStorage, bills } = saved;
    const deviceOf = (stored) => new Device(format === 3 ? { "envyfree.3": stored } : stored);
    for (const link of [fragment, invitation, reply, result]) {
      assertReopens(link);
    }
    const host = deviceOf(hostStorage);
    await host.open(reply);
    assert.deepEqual(host.bills, bills);
    assert.deepEqual(plain(host.draft), plain(readFragment(fragment).draft));

    const guest = deviceOf(guestStorage);
    await guest.open(invitation);
    assert.deepEqual(guest.screen.links, [reply]);
    await guest.open(result);
    assert.match(guest.screen.text, /Cy, you take Twin.*Twin is your best deal/);
  });
}

Deno.test("replies in formats 3 and 4 hold what the manual says", async () => {
  const { host } = JSON.parse(FORMAT_3.hostStorage);
  assert.deepEqual(numbersIn(readFragment(FORMAT_3.reply), host), [3, 950, 1, 1, 40.5, 2, 0]);
  const invitation = { ...readFragment(FORMAT_3.invitation).invitation, replyFormat: 4 };
  const numbers = numbersIn(await sealAnswer(invitation, ANSWER), host);
  assert.deepEqual(numbers, [
    1,
    Infinity,
    77,
    2,
    1e12,
    3000,
    parseInt("EUR", 36),
    1,
    1,
    Infinity,
    2,
    0,
  ]);
});

Deno.test("the steps of an earlier format stay steps, and a round that they hid can be reached", async () => {
  const round = JSON.parse(FORMAT_3.hostStorage);
  const { draft } = JSON.parse(FORMAT_2.storage);
  const asFormat3 = (rent) => ({
    isPrivate: false,
    draft: {
      ...draft,
      rent,
      personIds: [0, 1, 2],
      roomIds: [0, 1],
      said: [null, null, null],
      formerNames: [null, null, null],
    },
  });
  const hidden = { draft: round.draft, isPrivate: true, host: round.host };
  const stored = {
    format: 3,
    ...asFormat3("3.100"),
    undo: [hidden, asFormat3("3.000")],
    redo: [asFormat3("3.200")],
  };
  const device = new Device({ "envyfree.3": JSON.stringify(stored) });
  assert.equal(device.draft.total, "3.100");
  await device.press("Redo an earlier step");
  assert.equal(device.draft.total, "3.200");
  await device.press("Undo an earlier step");
  await device.press("Undo an earlier step");
  assert.equal(device.draft.total, "3.000");
  await device.open(FORMAT_3.reply);
  assert.deepEqual(device.bills, FORMAT_3.bills);
});

Deno.test("a reply's length says nothing, and no other key or changed byte opens it", async () => {
  const keys = await makeKeys();
  const other = await makeKeys();
  const invitation = { ...readFragment(FORMAT_2.invitation).invitation, publicKey: keys.publicKey };
  const reply = await sealAnswer(invitation, ANSWER);
  const { format, sealed } = reply;
  const longer = { person: 2, favourite: 0, discounts: ["0", "123456,78"], budget: "900" };
  assert.equal((await sealAnswer(invitation, longer)).sealed.length, sealed.length);
  await assert.rejects(openReply({ ...other, publicKey: keys.publicKey }, reply), /damaged/);
  for (let at = 8; at < sealed.length - 1; at++) {
    const changed = [...sealed].with(at, sealed[at] === "a" ? "b" : "a").join("");
    await assert.rejects(openReply(keys, { format, sealed: changed }), /damaged/);
  }
  for (const wrong of [[0.5, 9, 1, 2], [0, NaN, 1, 2], [0, 9, NaN, 1], [0, 9, -Infinity]]) {
    const spoiled = await seal(keys.publicKey, wrong, format);
    await assert.rejects(openReply(keys, { format, sealed: spoiled }), /damaged/);
  }
});

Deno.test("no link that is cut short or changed in one place opens", () => {
  for (
    const fragment of [
      FORMAT_1.fragment,
      FORMAT_2.fragment,
      FORMAT_2.invitation,
      FORMAT_2.reply,
      FORMAT_2.result,
      FORMAT_3.fragment,
      FORMAT_3.reply,
      FORMAT_4.invitation,
    ]
  ) {
    for (let at = 0; at < fragment.length; at++) {
      const changed = [...fragment].with(at, fragment[at] === "a" ? "b" : "a").join("");
      for (const link of [fragment.slice(0, at), changed]) {
        assert.throws(() => readFragment(link), /damaged/);
      }
    }
    assert.throws(() => readFragment(fragment.replace(/#./, "#6")), /newer version/);
  }
});

Deno.test("a link with a right checksum and a wrong shape does not open", () => {
  const draft = withIds(FORMAT_2.draft);
  const [first] = draft.people;
  for (
    const change of [
      { total: 5 },
      { rule: "constructor" },
      { agent: 3 },
      { agent: "length" },
      { decimals: 99 },
      { mark: null },
      { currency: "€" },
      { scale: "ranks" },
      { people: [] },
      { people: [first, { ...first, values: ["1"] }] },
      { people: [first, { ...first, name: {} }] },
      { people: Array(301).fill(first) },
    ]
  ) assert.throws(() => readFragment(household({ ...draft, ...change })), /damaged/);
  const { posted } = readFragment(FORMAT_2.result);
  for (const change of [{ bill: "lots" }, { bill: "1.234" }, { room: "Shed" }, { common: "1" }]) {
    assert.throws(
      () =>
        readFragment(
          writeFragment({
            kind: "result",
            posted: { ...posted, shares: [{ ...posted.shares[0], ...change }] },
          }),
        ),
      /damaged/,
    );
  }
});
