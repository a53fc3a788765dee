import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createDecipheriv, createECDH, createPrivateKey, hkdfSync } from "node:crypto";
import { assess } from "../../web/model/assess.ts";
import { readFragment, writeFragment } from "../../web/saved/link.ts";
import { makeKeys, seal, unseal } from "../../web/saved/sealed.ts";
import { readStore, storedText } from "../../web/saved/store.ts";
import { FORMAT_1, FORMAT_2 } from "../support/saved.ts";

const household = (draft) => writeFragment({ kind: "household", draft });
const plain = (value) => JSON.parse(JSON.stringify(value));

Deno.test("links and storage of format 1 open whole, even after mail has folded them", () => {
  const { fragment, storage, draft } = FORMAT_1;
  const expected = {
    ...draft,
    common: "",
    currency: "",
    scale: "money",
    people: draft.people.map((person) => ({ ...person, weight: "" })),
  };
  const folded = `https://example.com/envyfree.html${fragment.replace(/.{70}/g, "$&\r\n")}.`;
  for (const link of [fragment, folded]) assert.deepEqual(readFragment(link).draft, expected);
  assert.deepEqual(plain(readStore(storage).state), { draft: expected, isPrivate: false });
  assert.deepEqual(plain(assess(expected).household), FORMAT_1.household);
  const mixed = readStore(storage.replace("1.120,50", "1,120.50")).state.draft;
  assert.deepEqual(plain(assess(mixed).household), FORMAT_1.household);
});

Deno.test("format 2 is read and written as it was released", async () => {
  const { fragment, invitation, reply, result, storage, draft, bills } = FORMAT_2;
  const store = readStore(storage);
  assert.deepEqual(readFragment(fragment).draft, draft);
  assert.deepEqual(store.state.draft, draft);
  assert.deepEqual(JSON.parse(storedText(store)), JSON.parse(storage));
  for (const link of [fragment, invitation, reply, result]) {
    assert.deepEqual(readFragment(writeFragment(readFragment(link))), readFragment(link));
  }
  assert.equal(readFragment(invitation).invitation.publicKey, store.state.host.publicKey);
  assert.ok(
    readFragment(invitation).invitation.draft.people.every(({ values, budget }) =>
      values.join("") + budget === ""
    ),
  );
  assert.deepEqual(await unseal(store.state.host, readFragment(reply).sealed, draft), {
    person: 2,
    values: [800.5, -Infinity],
    budget: 950,
  });
  assert.deepEqual(
    readFragment(result).bills.shares.map((a) => `${a.person} ${a.room} ${a.bill}`),
    bills,
  );
});

Deno.test("a reply opens with Node's cryptography, by the manual's description alone", async () => {
  const { host } = readStore(FORMAT_2.storage).state;
  const raw = (text) => Buffer.from(text, "base64url");
  const bytes = raw(
    (await seal(host.publicKey, { person: 1, values: [7.25, -Infinity] })).slice(8),
  );
  const sender = bytes.subarray(0, 65);
  const agreement = createECDH("prime256v1");
  agreement.setPrivateKey(
    raw(
      createPrivateKey({ key: raw(host.privateKey), format: "der", type: "pkcs8" }).export({
        format: "jwk",
      }).d,
    ),
  );
  const key = hkdfSync(
    "sha256",
    agreement.computeSecret(sender),
    Buffer.concat([sender, raw(host.publicKey)]),
    "envyfree reply 2",
    32,
  );
  const cipher = createDecipheriv("aes-256-gcm", Buffer.from(key), bytes.subarray(65, 77))
    .setAuthTag(bytes.subarray(-16));
  const numbers = Buffer.concat([cipher.update(bytes.subarray(77, -16)), cipher.final()]);
  assert.deepEqual([0, 8, 16, 24].map((at) => numbers.readDoubleBE(at)), [
    1,
    Infinity,
    7.25,
    -Infinity,
  ]);
});

Deno.test("a reply's length says nothing, and no other key or changed byte opens it", async () => {
  const [keys, other] = [await makeKeys(), await makeKeys()];
  const { draft } = FORMAT_2;
  const sealed = await seal(keys.publicKey, { person: 1, values: [1, 2] });
  assert.equal(
    (await seal(keys.publicKey, { person: 2, values: [123456.78, -Infinity], budget: 900 })).length,
    sealed.length,
  );
  await assert.rejects(unseal(other, sealed, draft), /another invitation/);
  await assert.rejects(unseal({ ...other, publicKey: keys.publicKey }, sealed, draft), /damaged/);
  for (let at = 8; at < sealed.length - 1; at++) {
    await assert.rejects(
      unseal(keys, [...sealed].with(at, sealed[at] === "a" ? "b" : "a").join(""), draft),
      /damaged/,
    );
  }
  for (
    const wrong of [{ person: 3, values: [1, 2] }, { person: 0, values: [1] }, {
      person: 0,
      values: [NaN, 1],
    }, { person: 0, values: [-Infinity, -Infinity] }]
  ) {
    await assert.rejects(unseal(keys, await seal(keys.publicKey, wrong), draft), /damaged/);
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
    ]
  ) {
    for (let at = 0; at < fragment.length; at++) {
      const changed = [...fragment].with(at, fragment[at] === "a" ? "b" : "a").join("");
      for (const link of [fragment.slice(0, at), changed]) {
        assert.throws(() => readFragment(link), /damaged/);
      }
    }
    assert.throws(() => readFragment(fragment.replace(/#./, "#3")), /newer version/);
  }
});

Deno.test("a link with a right checksum and a wrong shape does not open", () => {
  const { draft } = FORMAT_2;
  const [first] = draft.people;
  for (
    const change of [
      { rent: 5 },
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
  const { bills } = readFragment(FORMAT_2.result);
  for (const change of [{ bill: "lots" }, { bill: "1.234" }, { room: "Shed" }, { common: "1" }]) {
    assert.throws(
      () =>
        readFragment(
          writeFragment({
            kind: "bills",
            bills: { ...bills, shares: [{ ...bills.shares[0], ...change }] },
          }),
        ),
      /damaged/,
    );
  }
});
