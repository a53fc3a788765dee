import assert from "node:assert/strict";
import { checkHousehold } from "../../household/input/household.ts";
import { tryLie } from "../../household/lie.ts";
import { checkSplit, closestSplits, divideRent, explain, problemsIn } from "../../mod.ts";
import { readHousehold } from "../../read.ts";
import { assertClose, HOUSEHOLD, ruleOptions, RULES } from "../support/expect.ts";
import {
  allSeatings,
  asHousehold,
  attempt,
  bestSeatings,
  constraintsOf,
  fittingSeatings,
  hasCornered,
  householdWithStays,
  mixedHousehold,
  named,
  roomIndex,
} from "../support/households.ts";
import { leximin, maximise } from "../support/linear_program.ts";
import { cli, withFiles } from "../support/process.ts";
import { dice, range, sum } from "../support/random.ts";

const WEEK = { ...HOUSEHOLD, term: 7, nights: { Cy: 3 } };
const field = (key) => ({ shares }) => shares.map((share) => share[key]);
const [billsOf, gainsOf, paysOf] = ["bill", "gain", "pays"].map(field);
const withFreeT = (constraints) => constraints.filter((text) => text !== "t >= 0");
const unlimited = (mix) => ({ ...mix, budgets: [], minRent: [], maxRent: [] });

/** Runs a property on each household that has a split. */
function forStays(count, property, change = (mix) => mix) {
  let tried = 0;
  for (let seed = 1; seed <= count; seed++) {
    const mix = change(householdWithStays(seed));
    const household = asHousehold(mix);
    const division = attempt(household, { exact: seed % 3 === 0 });
    if (division instanceof Error) continue;
    const partOf = (i) => mix.nights[i] / mix.term;
    const what = `seed ${seed}`;
    if (property({ mix, household, division, partOf, what, seed }) !== "skip") tried++;
  }
  assert.ok(tried > count / 8, `only ${tried} were tried`);
}

Deno.test("a short stay pays its part of the room's rent", () => {
  for (const exact of [false, true]) {
    const division = divideRent(WEEK, { exact });
    assert.deepEqual(billsOf(division), ["1432.01", "1211.42", "356.57"]);
    assertClose(gainsOf(division), [132.01, 132.01, 56.57], 0.005);
    assert.deepEqual(field("nights")(division), [7, 7, 3]);
    assertClose(division.shares[2].utility, 900 * 3 / 7 - 356.574394, 1e-6);
    assertClose(division.shares[2].leastPays, 300);
  }
});

Deno.test("equal nights give the division of no nights", () => {
  for (let seed = 1; seed <= 400; seed++) {
    const household = {
      ...asHousehold(mixedHousehold(seed)),
      common: 7,
      weights: { "Person 1": 2 },
    };
    const nights = named("Person", household.values.map(() => 5));
    const plain = attempt(household);
    const timed = attempt({ ...household, nights });
    const expected = plain.shares?.map((share) => ({ ...share, nights: 5 }));
    assert.deepEqual(timed.shares ?? timed.message, expected ?? plain.message);
  }
});

Deno.test("by linear programming, gains evens out what each night could gain", () => {
  forStays(700, ({ mix, division, partOf, what }) => {
    if (hasCornered(mix) || division.enviesEmptyRoom || bestSeatings(mix).length > 1) return "skip";
    // Where beds stay empty, a lie can step round the bounds on rents.
    const hasBounds = [...mix.minRent, ...mix.maxRent].some((bound) => bound !== undefined);
    if (hasBounds && division.emptyRooms) return "skip";
    const [{ a, constraints }] = fittingSeatings(mix, true);
    const rooms = mix.beds.length;
    const best = a.map((room) => maximise(`x${room}`, constraints, 0, rooms).value);
    const { money } = leximin(
      a.map((room, i) => [`x${room}`, -best[i]]),
      withFreeT(constraints),
      rooms,
    );
    assertClose(paysOf(division), a.map((room, i) => -money[room] * partOf(i)), 1e-4, what);
    assertClose(
      gainsOf(division),
      a.map((room, i) => (best[i] - money[room]) * partOf(i)),
      1e-4,
      what,
    );
  });
});

Deno.test("by linear programming, maximin and money-rawlsian go by the night", () => {
  forStays(200, ({ mix, household, division, partOf, what, seed }) => {
    if (hasCornered(mix) || division.enviesEmptyRoom || bestSeatings(mix).length > 1) return "skip";
    const [{ a, constraints }] = fittingSeatings(mix, true);
    const rule = seed % 2 ? "maximin" : "money-rawlsian";
    const amounts = a.map((room, i) => [`x${room}`, rule === "maximin" ? mix.values[i][room] : 0]);
    const { money } = leximin(amounts, withFreeT(constraints), mix.beds.length, 1e-7);
    const expected = a.map((room, i) => -money[room] * partOf(i));
    assertClose(paysOf(divideRent(household, { rule })), expected, 1e-4, what);
  });
});

Deno.test("a gain is the most that any tied seating allows, and names change none", () => {
  forStays(900, ({ mix, household, division, partOf, what, seed }) => {
    if (hasCornered(mix) || bestSeatings(mix).length === 1) return "skip";
    division.shares.forEach(({ utility, gain }, i) => {
      const bests = fittingSeatings(mix, true).map(({ a, constraints }) =>
        mix.values[i][a[i]] + maximise(`x${a[i]}`, constraints, 0, mix.beds.length).value
      );
      assertClose(utility + gain, Math.max(...bests) * partOf(i), 1e-5, what);
    });
    const people = dice(seed).shuffled(mix.values.length).map((i) => `P${i}`);
    const nights = Object.fromEntries(people.map((name, i) => [name, mix.nights[i]]));
    assertClose(
      gainsOf(divideRent({ ...household, people, nights })),
      gainsOf(division),
      1e-7,
      what,
    );
  }, unlimited);
});

Deno.test("a refusal that speaks of all splits is right, and its remedy works", () => {
  let refusals = 0;
  for (let seed = 1; seed <= 900; seed++) {
    const mix = householdWithStays(seed);
    const household = asHousehold(mix);
    const { code, message } = attempt(household);
    if (code !== "limits-clash") continue;
    if (!/was found/.test(message)) {
      assert.deepEqual(fittingSeatings(mix, false), [], `seed ${seed}`);
    }
    const moved = structuredClone(household);
    for (const { limit, name, wouldDo } of closestSplits(household).withoutEnvy.overruns) {
      moved[limit][name] = wouldDo;
    }
    assert.ok(attempt(moved).shares, `seed ${seed}`);
    refusals++;
  }
  assert.ok(refusals > 100);
});

Deno.test("by linear programming, no split within the limits has less envy for a night", () => {
  let compared = 0;
  for (let seed = 1; seed <= 500; seed++) {
    const mix = householdWithStays(seed, 3);
    const household = asHousehold(mix);
    if (attempt(household).code !== "limits-clash") continue;
    const envies = allSeatings(mix).map((a) =>
      maximise("- t", constraintsOf(mix, a, false, { envy: " + t" }), 0, mix.beds.length)
    ).filter(Boolean).map(({ value }) => -value);
    if (envies.length === 0) continue;
    const { shares, envies: found } = closestSplits(household).withinLimits;
    const forTerm = ({ person, by }) => by * mix.term / household.nights[person];
    assertClose(Math.max(0, ...found.map(forTerm)), Math.min(...envies), 1e-5, `seed ${seed}`);
    assertClose(sum(shares.map(({ bill }) => Number(bill))), mix.rent);
    shares.forEach(({ bill }, i) => assert.ok(!(Number(bill) > mix.budgets[i]), `seed ${seed}`));
    compared++;
  }
  assert.ok(compared > 20);
});

Deno.test("no lie that keeps the liar's room beats the printed gain", () => {
  forStays(1500, ({ mix, household, division, partOf, what, seed }) => {
    const roll = dice(seed);
    const liar = roll.int(0, mix.values.length - 1);
    const { room, pays, gain } = division.shares[liar];
    const utilityOf = ({ shares }, i) =>
      partOf(i) * mix.values[i][roomIndex(shares[i])] - shares[i].pays;
    const corneredPeople = division.notes.find(({ code }) => code === "cornered")?.people ?? [];
    for (let tries = 0; tries < 12; tries++) {
      const lie = household.values[liar].map((value) =>
        value === "never" ? value : value + roll.int(-8, 8) * roll.pick([0, 0.5, 3])
      );
      const after = attempt({ ...household, values: household.values.with(liar, lie) });
      if (after instanceof Error || after.shares[liar].room !== room) continue;
      const takenBeds = ({ shares }) => `${shares.map(roomIndex).sort()}`;
      const isCovered = division.enviesEmptyRoom
        ? takenBeds(after) === takenBeds(division)
        : !after.enviesEmptyRoom;
      const isOvercharged = ({ person }, i) =>
        i !== liar && corneredPeople.includes(person) && mix.budgets[i] === undefined &&
        utilityOf(after, i) < Math.min(0, utilityOf(division, i)) - 1e-9;
      if (!isCovered || division.shares.some(isOvercharged)) continue;
      assert.ok(pays - after.shares[liar].pays <= gain + 1e-7, what);
    }
  });
});

Deno.test("under every rule the bills add up, keep the budgets, pass the audit and are explained", () => {
  forStays(600, ({ mix, household, what, seed }) => {
    const given = { ...household, common: seed % 4, rent: household.rent + seed % 4 };
    const options = { ...ruleOptions(RULES[seed % 6], "Person 1"), decimals: seed % 3 };
    let division;
    try {
      division = divideRent(given, options);
    } catch (error) {
      assert.match(error.code, /^(?:rule-takes-no-limits|limits-clash)$/);
      return "skip";
    }
    const bills = billsOf(division).map(Number);
    assertClose(sum(bills), given.rent, 1e-9, what);
    assertClose(bills, paysOf(division), 10 ** -options.decimals, what);
    bills.forEach((bill, i) => assert.ok(!(bill > mix.budgets[i]), what));
    assertClose(
      paysOf(divideRent(given, { ...options, exact: true })),
      paysOf(division),
      1e-7,
      what,
    );

    const split = division.shares.map((share) => ({ ...share, pays: share.bill }));
    assert.deepEqual(checkSplit(given, split, options).problems, [], what);
    const audit = checkSplit(given, division.shares, options);
    assertClose(gainsOf(audit), gainsOf(division), 1e-7, what);
    for (const { verdict } of explain(given, division)) assert.notEqual(verdict, "envy", what);
  });
});

Deno.test("an audit and an explanation find envy for the person's own nights", () => {
  const split = (cy) =>
    [1432, 1568 - cy, cy].map((pays, i) => ({
      person: WEEK.people[i],
      room: WEEK.rooms[i],
      pays,
      bill: pays.toFixed(2),
    }));
  const { problems } = checkSplit(WEEK, split(490));
  assert.deepEqual(problems.map(({ message }) => message).filter((text) => /^Cy/.test(text)), [
    "Cy envies Ben by 49.43",
  ]);
  const [, , cy] = explain(WEEK, { shares: split(490) });
  assertClose(cy.margin, -49.4286, 1e-4);
  assert.match(cy.text, /you take Box for 3 nights and pay 490.00/);
  assert.match(cy.text, /Garden: worth 407.14 to you, less 462.00 rent/);
});

Deno.test("shared space goes by heads times nights, unless a weight is given", () => {
  const household = { ...WEEK, common: 480, heads: { Ana: 2 } };
  assert.deepEqual(field("common")(divideRent(household)), [280, 140, 60]);
  const weighted = divideRent({ ...household, weights: { Ana: 6 } });
  assert.deepEqual(field("common")(weighted), [180, 210, 90]);
  assert.deepEqual(weighted.notes.find(({ code }) => /^weights/.test(code)).people, ["Ben", "Cy"]);
});

Deno.test("misreport reaches the printed gain, and keeps the liar's room", () => {
  for (const [row, liar] of WEEK.people.entries()) {
    const { gain, honest, dishonest } = tryLie(checkHousehold(WEEK), liar, {});
    assertClose(gain, honest.shares[row].gain, 0.011);
    assert.equal(dishonest.shares[row].room, honest.shares[row].room);
  }
});

Deno.test("with nights, misreport promises its ceiling only for lies that keep the room", async () => {
  const proviso = /as long as they keep their room/;
  assert.match((await cli("misreport - --agent Ben", JSON.stringify(WEEK))).out, proviso);
  const { out } = await cli("misreport - --agent Ben", JSON.stringify(HOUSEHOLD));
  assert.match(out, /gains more than/);
  assert.doesNotMatch(out, proviso);
});

Deno.test("each step of a trace collects the rent, and so does its start", async () => {
  const { out } = await cli("- --agent Cy --trace", JSON.stringify(WEEK));
  const lines = out.split("\n").filter((line) => /^(?:start|\d)/.test(line));
  assert.ok(lines.length > 1);
  for (const line of lines) assertClose(sum(line.split(/ +/).slice(-3).map(Number)), 3000, 0.02);
});

Deno.test("the note on paying above one's value counts each place for its nights", () => {
  const { text } = divideRent(WEEK).notes[0];
  assert.match(text, /^Ben pays 61.42 more than they said/);
  assert.match(text, /are worth 2628.57 to them, and cost 3000.00/);
});

Deno.test("bad nights get a code and a path", () => {
  const faultsOf = (changes) =>
    problemsIn({ ...HOUSEHOLD, ...changes }).map(({ code, path }) => [code, ...path].join(" "));
  for (const bad of [0, -1, 2.5, 1e9, "a week"]) {
    assert.deepEqual(faultsOf({ nights: { Cy: bad }, term: 7 }), ["out-of-range nights Cy"]);
    assert.deepEqual(faultsOf({ term: bad }), ["out-of-range term"]);
  }
  assert.deepEqual(faultsOf({ nights: { Cy: 8 }, term: 7 }), ["out-of-range nights Cy"]);
  assert.deepEqual(faultsOf({ nights: { Cy: 3 } }), ["no-term term"]);
  assert.deepEqual(faultsOf({ nights: { Ana: 7, Ben: 7, Cy: 3 } }), []);
});

Deno.test("stays of very different lengths are exact in a large hall", () => {
  const roll = dice(1);
  const values = range(3000).map(() => range(3).map(() => roll.int(1, 1e6)));
  const nights = named("Person", values.map(() => roll.int(50_000, 100_000)));
  const hall = { rent: 1e9, values, nights, beds: named("Room", [1000, 1000, 1000]) };
  const { shares } = divideRent(hall, { exact: true });
  const split = shares.map((share) => ({ ...share, pays: share.exactPays }));
  assert.deepEqual(checkSplit(hall, split, { exact: true }).problems, []);
  assertClose(paysOf(divideRent(hall)), paysOf({ shares }), 1e-6);
});

const SHEET =
  "Name,Attic,Garden,Box,Heads,Nights\nAna,1400,1000,600,2,7\nBen,1200,1150,650,1,7\nCy,1150,950,900,1,3";

Deno.test("columns give heads and nights, and heads are weights too only without nights", () => {
  const { household, notes } = readHousehold(SHEET);
  assert.deepEqual([household.heads.Ana, household.nights.Cy, household.weights], [
    2,
    3,
    undefined,
  ]);
  assert.match(notes.find(({ code }) => code === "read-as-nights").text, /--role Nights=weight/);
  assert.equal(readHousehold(SHEET, { role: "Nights=weight" }).household.weights.Cy, 3);
  assert.equal(readHousehold(SHEET, { role: "Nights=ignore" }).household.weights.Ana, 2);
  const halves = readHousehold(SHEET.replace("2,7", "1.5,7"), { role: "Nights=ignore" }).household;
  assert.deepEqual([halves.heads, halves.weights.Ana], [undefined, 1.5]);
});

Deno.test("the command, batch, the report and check agree on nights", async () => {
  const flags = "examples/flat.csv --rent 3000 --nights Cy=3 --term 7";
  assert.match((await cli(flags)).out, /Cy +Box +3 +118.86 +356.57/);
  assert.match((await cli(`${flags} --format html`)).out, /118.86.*356.57/);
  const { out: line } = await cli("batch --nights Cy=3 --term 7", JSON.stringify(HOUSEHOLD));
  assert.deepEqual(JSON.parse(line).shares, divideRent(WEEK).shares);
  await withFiles({ "split.csv": (await cli(`${flags} --format csv`)).out }, async (folder) => {
    assert.equal((await cli(`check ${flags} ${folder}/split.csv`)).code, 0);
  });
  assert.match((await cli("examples/flat.csv --nights Cy=3")).err, /Ana and Ben.*--term N/);
});
