import assert from "node:assert/strict";
import { checkSplit, closestSplits, divideRent, explain, problemsIn } from "../../mod.ts";
import { readHousehold } from "../../read.ts";
import { asHousehold, attempt, mixedHousehold, named } from "../support/households.ts";
import { cli } from "../support/process.ts";
import { dice } from "../support/random.ts";

const SHARED = {
  rent: 3000,
  common: 600,
  people: ["Ana & Abe", "Ben", "Cy"],
  rooms: ["Master", "Garden", "Box"],
  values: [[875, 475, 175], [737.5, 587.5, 337.5], [700, 550, 450]],
  beds: { Master: 2 },
  heads: { "Ana & Abe": 2 },
};
const noteWith = (code, { notes }) => notes.find((note) => note.code === code);

Deno.test("a party of several has never for each room with several beds, and its heads as weight", () => {
  let compared = 0;
  for (let seed = 1; seed <= 800; seed++) {
    const mix = mixedHousehold(seed);
    const roll = dice(seed);
    const heads = mix.values.map(() => roll.pick([1, 1, 2, 3]));
    const values = mix.values.map((row, i) =>
      row.map((value, room) => heads[i] > 1 && mix.beds[room] > 1 ? -Infinity : value)
    );
    const common = roll.int(0, 12);
    const byHand = attempt({
      ...asHousehold({ ...mix, values }),
      common,
      weights: named("Person", heads),
    });
    const household = { ...asHousehold(mix), common, heads: named("Person", heads) };
    if (byHand instanceof Error) {
      assert.throws(() => divideRent(household), `seed ${seed}`);
      continue;
    }
    assert.deepEqual(divideRent(household).shares, byHand.shares, `seed ${seed}`);
    compared++;
  }
  assert.ok(compared > 200);
});

Deno.test("the note on a room that is let by the bed is true, and its advice works", () => {
  const division = divideRent(SHARED);
  assert.deepEqual(division.shares.map(({ room }) => room), ["Garden", "Master", "Master"]);
  assert.match(noteWith("let-by-the-bed", division).text, /Ana & Abe cannot take Master/);
  assert.match(explain(SHARED, division)[0].text, /Master: you cannot take it/);
  assert.equal(noteWith("idle-weights", divideRent({ ...SHARED, common: undefined })), undefined);

  const whole = divideRent({ ...SHARED, beds: { Master: 1 } });
  assert.equal(whole.shares[0].room, "Master");
  assert.equal(noteWith("let-by-the-bed", whole), undefined);
});

Deno.test("no way out of a clash, and no audit, lets a couple take a bed", () => {
  const household = { ...SHARED, budgets: { "Ana & Abe": 400 } };
  assert.equal(attempt(household).code, "limits-clash");
  for (const { shares } of Object.values(closestSplits(household))) {
    assert.notEqual(shares[0].room, "Master");
  }
  const rooms = ["Master", "Master", "Box"];
  const split = SHARED.people.map((person, i) => ({ person, room: rooms[i], pays: 1000 }));
  assert.equal(checkSplit(SHARED, split).problems[0].kind, "never");
});

Deno.test("a refusal that comes from the rule for couples says so", () => {
  const crowded = { ...SHARED, heads: { "Ana & Abe": 2, Ben: 2, Cy: 2 } };
  assert.throws(() => divideRent(crowded), { code: "cannot-be-placed", message: /give it 1 bed/ });
  assert.equal(divideRent({ ...crowded, beds: { Master: 1 } }).shares.length, 3);

  const allShared = { ...SHARED, beds: { Master: 2, Garden: 2, Box: 2 } };
  const [{ code, path }] = problemsIn(allShared);
  assert.deepEqual([code, path], ["no-room-for-party", ["heads", "Ana & Abe"]]);
});

Deno.test("heads must be whole, and 1 or more", () => {
  for (const heads of [0, -2, 1.5, "two"]) {
    const fault = { code: "out-of-range", path: ["heads", "Ben"] };
    assert.throws(() => divideRent({ ...SHARED, heads: { Ben: heads } }), fault);
  }
});

Deno.test("unplaced only adds a room", () => {
  let unplaced = 0;
  for (let seed = 1; seed <= 600; seed++) {
    const mix = mixedHousehold(seed);
    const household = asHousehold({ ...mix, values: [...mix.values, ...mix.values], rent: 30 });
    const rooms = [...mix.beds.map((_, room) => `Room ${room + 1}`), "No room"];
    const byHand = attempt({
      ...household,
      rooms,
      values: household.values.map((row) => [...row, 0]),
      beds: { ...household.beds, "No room": household.values.length },
    });
    const division = attempt({ ...household, unplaced: true });
    assert.deepEqual(division.shares ?? division.message, byHand.shares ?? byHand.message);
    unplaced += division.shares?.some(({ room }) => room === "No room") ?? 0;
  }
  assert.ok(unplaced > 100);
});

const ONE_ROOM = { rent: 500, rooms: ["Attic"], values: [[900], [800], [700]] };

Deno.test("the refusal for too few places names unplaced, which then works, for a couple too", () => {
  assert.throws(() => divideRent(ONE_ROOM), { code: "too-few-places", message: /unplaced/ });
  const { shares, notes } = divideRent({ ...ONE_ROOM, unplaced: true, heads: { "Person 3": 2 } });
  assert.deepEqual(shares.map(({ room }) => room), ["Attic", "No room", "No room"]);
  assert.ok(shares[1].pays < 0);
  assert.deepEqual(notes.map(({ code }) => code), ["idle-weights"]);
});

Deno.test("a note tells who pays for no room, and how much", () => {
  const division = divideRent({ ...ONE_ROOM, rent: 1500, unplaced: true });
  const { people, amount } = noteWith("pays-for-no-room", division);
  assert.deepEqual(people, ["Person 2", "Person 3"]);
  assert.equal(amount, Math.max(...division.shares.slice(1).map(({ bill }) => Number(bill))));
  const capped = divideRent({ ...ONE_ROOM, unplaced: true, maxRent: { "No room": -120 } });
  assert.equal(noteWith("pays-for-no-room", capped), undefined);
});

Deno.test("a household with unplaced is read back as it was written", () => {
  const household = { ...ONE_ROOM, people: ["A", "B", "C"], unplaced: true, heads: { A: 2 } };
  assert.deepEqual(readHousehold(JSON.stringify(household)).household, household);
  const taken = { ...household, rooms: ["no room"] };
  assert.throws(() => divideRent(taken), { code: "duplicate", path: ["unplaced"] });
});

Deno.test("the command takes --heads and --unplaced, and lists no empty bed in No room", async () => {
  const sheet = "Name,Attic,Box\nAna,900,500\nBen,800,600\nCy,700,300";
  assert.match((await cli("- --rent 900", sheet)).err, /--unplaced/);
  const { out } = await cli("- --rent 900 --unplaced", sheet);
  assert.match(out, /Cy +No room/);
  assert.doesNotMatch(out, /Left empty/);
  const couple = await cli("- --rent 1900 --beds Attic=2 --heads Ana=2", sheet);
  assert.match(couple.out, /Box +Ana/);
  assert.match(couple.err, /Ana cannot take Attic.*--beds ROOM=1/);
});
