import assert from "node:assert/strict";
import { MAX_EXACT_SIZE } from "../../core/mod.ts";
import { auditOf } from "../../household/check.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { inMoney } from "../../household/input/scales.ts";
import { describeDivision } from "../../household/words/describe.ts";
import { divideRent, explain } from "../../mod.ts";
import { assertClose, FLAT, HOUSEHOLD, ruleOptions, RULES } from "../support/expect.ts";
import { asHousehold, attempt, bestSeatings, mixedHousehold } from "../support/households.ts";
import { dice, range } from "../support/random.ts";

const bills = (household, options) => divideRent(household, options).shares.map(({ bill }) => bill);
const describe = (household, request = {}) => describeDivision(checkHousehold(household), request);
const notes = (household) => describe(household).division.notes.map(({ text }) => text).join("\n");

Deno.test("never has several spellings, and a gap is refused with it as the remedy", () => {
  for (const never of ["never", "X", " No ", "CANNOT", "-inf", -Infinity]) {
    assert.deepEqual(bills({ rent: 1000, values: [[never, 500], [600, 400]] }), [
      "425.00",
      "575.00",
    ]);
  }
  for (const gap of ["", "-", "n/a", null]) {
    assert.throws(
      () => bills({ rent: 1, values: [[gap, 1], [1, 1]] }),
      /Person 1's value for Room 1.*"never"/,
    );
  }
});

Deno.test("those who cannot be placed are named with their only rooms, on both routes", () => {
  const values = [[1, "never", "never"], [5, 5, 5], [2, "never", "never"]];
  for (const beds of [{}, { Box: 50 }]) {
    assert.throws(
      () => bills({ ...HOUSEHOLD, values, beds }),
      /Not everybody can be placed: Ana and Cy can take only Attic, with 1 place for 2/,
    );
  }
});

Deno.test("a rule that takes no limits refuses the cornered, and names them", () => {
  const values = [[1400, 1000, 600], [1200, 1150, 650], ["never", 1000, "never"]];
  assert.throws(
    () => bills({ ...HOUSEHOLD, values, rent: 2700 }, { rule: "count" }),
    /rent of Cy: choose gains/,
  );
});

Deno.test("a huge negative number gets a note only when it drives the bills", () => {
  assert.match(
    notes({ rent: 1000, values: [[-100000, 500], [600, 400]] }),
    /-100000 for Room 1.*write "never"/,
  );
  assert.equal(notes({ ...HOUSEHOLD, values: FLAT.with(0, [1400, 1000, -100000]) }), "");
});

Deno.test("values on other scales get a note", () => {
  assert.match(
    notes({ rent: 3000, values: [[9, 5, 2], [7, 7, 3], [8, 6, 6]] }),
    /read them as points/,
  );
  assert.match(
    notes({ ...HOUSEHOLD, values: FLAT.with(1, [6, 3, 1]) }),
    /Ben's values add up to 10.00.*different scales/,
  );
  assert.match(
    describe({ rent: 0, values: [[9, 5, 2], [7, 7, 3]] }).emptyPlaces,
    /Each person takes only one/,
  );
  assert.throws(() => bills({ rent: 0, values: [[1], [2]] }), /use estate/);
  assert.deepEqual(bills({ rent: 0, values: [[1, 0], [2, 0]] }), ["-0.75", "0.75"]);
});

Deno.test("points add up to what the rooms cost, over all beds, and costs count against", () => {
  const household = checkHousehold({
    rent: 1300,
    common: 100,
    values: [[4, 4, "never"], [1, 0, 1]],
    beds: { "Room 1": 2 },
  });
  assert.deepEqual(inMoney(household, "points", true).values, [[300, 300, -Infinity], [
    400,
    0,
    400,
  ]]);
  assert.deepEqual(inMoney(household, "costs", false).values, [[-4, -4, -Infinity], [-1, 0, -1]]);
  const points = (values, rent = 10) => () =>
    inMoney(checkHousehold({ rent, values }), "points", false);
  assert.throws(points([[1, -1]]), /Person 1's points for Room 2/);
  assert.throws(points([[0, 0]]), /add up to 0/);
  assert.throws(points([[1, 2]], 0), /give a rent above 0/);
});

Deno.test("common rent is rounded by weight, taken off the rent and budgets, and added back", () => {
  const household = {
    ...HOUSEHOLD,
    rent: 3100,
    common: 100,
    weights: { Ana: 4 },
    budgets: { Cy: 716.66 },
  };
  const { shares } = divideRent(household);
  const alone = divideRent({ ...HOUSEHOLD, budgets: { Cy: 700 } }).shares;
  assert.deepEqual(shares.map(({ common }) => common), [66.67, 16.67, 16.66]);
  shares.forEach((share, i) => {
    for (const key of ["pays", "bill", "leastPays", "mostPays"]) {
      assertClose(share[key] - share.common, +alone[i][key]);
    }
    assertClose([share.utility, share.gain], [alone[i].utility, alone[i].gain]);
  });
  assert.match(
    explain(household, { shares })[2].text,
    /pay 686.10. Of your bill, 16.66 is for shared space[^]*less 669.44 rent/,
  );
  assert.ok(
    auditOf(checkHousehold(household), shares.map((a) => ({ ...a, pays: a.bill })), {}).ok,
  );
  assert.throws(() => bills({ ...HOUSEHOLD, common: 3001 }), /from 0 to 3000/);
  assert.match(
    notes({ ...HOUSEHOLD, weights: { Ana: 2 } }),
    /none is set, so here they change nobody's part/,
  );
});

Deno.test("bills that floats would get wrong are worked out exactly", () => {
  const household = { rent: 2000, values: [[-1e18, 850], [950, 900]], minRent: { "Room 2": 1080 } };
  assert.deepEqual(bills(household, { rule: "maximin" }), ["1080.00", "920.00"]);
  for (let seed = 1; seed <= 400; seed++) {
    const mix = mixedHousehold(seed);
    const roll = dice(seed);
    const huge = -(10 ** roll.int(10, 40));
    const values = mix.values.map((row) =>
      row.map((value) => value === -Infinity ? huge : value + 0.01)
    );
    const rule = roll.pick(["gains", "maximin", "money-rawlsian"]);
    const [floats, exact] = [false, true].map((exact) =>
      attempt(asHousehold({ ...mix, values }), { rule, exact })
    );
    const prices = (result) => result.shares?.map(({ bill }) => bill).sort();
    if (bestSeatings({ ...mix, values: values.map((row) => row.map(Math.round)) }).length > 1) {
      continue;
    }
    assert.deepEqual(prices(floats), prices(exact), `seed ${seed}`);
  }
});

Deno.test("the rescue does not fail where fractions have too many denominators", () => {
  const roll = dice(1);
  const values = range(40).map((i) =>
    range(40).map((j) => i === 0 ? -1e18 * (j + 1) : `${roll.int(1, 1e12)}/${roll.int(1e8, 1e9)}`)
  );
  assert.throws(() => bills({ rent: 100, values }, { exact: true }), /common denominator/);
  assert.equal(bills({ rent: 100, values }).length, 40);
});

Deno.test("bills that fail their check, and are too many to rescue, promise no freedom from envy", () => {
  const roll = dice(1);
  const n = MAX_EXACT_SIZE + 1;
  const values = range(n).map(() => range(n).map(() => 1e18 * roll.random()));
  const { noEnvy, division } = describe({ rent: 1000 * n, values }, { rule: "count" });
  assert.match(division.notes[0].text, /The bills may be wrong/);
  assert.match(noEnvy, /not sure to be free of envy/);
});

Deno.test("values in cents leave no envy, and no gains of float noise", () => {
  const household = { rent: 0, values: [[1014.35, 1006.07], [1015.37, 1016.20]] };
  for (let seed = 0; seed <= 1500; seed++) {
    const roll = dice(seed);
    const n = roll.int(2, 5);
    const values = range(n).map(() => range(n).map(() => roll.int(100_000, 102_000) / 100));
    const given = seed > 0 ? { rent: 0, values } : household;
    const rule = seed > 0 ? roll.pick(RULES) : "maximin";
    const { division, noEnvy } = describe(given, ruleOptions(rule, "Person 1"));
    assert.ok(division.shares.every(({ gain }) => gain === 0 || gain > 1e-4), `seed ${seed}`);
    if (division.components.length === division.shares.length) {
      assert.doesNotMatch(noEnvy, /rounding/, `seed ${seed}`);
    }
  }
  assert.match(
    describe({ rent: 0.01, values: [[0, 0], [0, 0]] }).noEnvy,
    /but for 0.01 from rounding/,
  );
});

Deno.test("check fails a never room and a cornered person over their cap", () => {
  const household = checkHousehold({ rent: 1000, values: [["never", 500], [600, 400]] });
  const problems = (rooms, pays) =>
    auditOf(
      household,
      rooms.map((j, i) => ({ person: `Person ${i + 1}`, room: `Room ${j}`, pays: pays[i] })),
      {},
    )
      .problems.map(({ kind }) => kind);
  assert.deepEqual(problems([1, 2], [650, 350]), ["never"]);
  assert.deepEqual(problems([2, 1], [600, 400]), ["limit"]);
});

Deno.test("in crowded rooms, nobody envies anybody, with many ties or none", () => {
  for (const top of [3, 40, 1e6]) {
    const roll = dice(top);
    const rooms = ["A", "B", "C", "D", "E"];
    const values = range(1500).map(() =>
      rooms.map((_, j) =>
        j > 0 && roll.random() < 0.1 ? "never" : roll.int(0, top) + j * Math.ceil(top / 4)
      )
    );
    const { shares } = divideRent({
      rent: 1e6,
      values,
      rooms,
      beds: Object.fromEntries(rooms.map((room) => [room, 300])),
    });
    const rents = rooms.map((room) => shares.find((share) => share.room === room).pays);
    shares.forEach(({ room, pays }, i) => {
      const own = values[i][rooms.indexOf(room)] - pays;
      assert.ok(values[i].every((value, j) => value === "never" || value - rents[j] <= own + 1e-6));
    });
    assert.ok(rooms.every((room) => shares.filter((share) => share.room === room).length === 300));
  }
});

Deno.test("a note takes its amounts from the bills", () => {
  const seen = new Set();
  for (const rooms of [["A", "B", "C"], ["C", "B", "A"], ["B", "C", "A"]]) {
    const household = { ...HOUSEHOLD, rooms, values: FLAT.with(2, [0, 0, 0]) };
    const bill = bills(household)[2];
    assert.ok(notes(household).includes(`Cy pays ${bill} more than they said`));
    seen.add(bill);
  }
  assert.deepEqual([...seen].sort(), ["744.44", "744.45"]);
});

Deno.test("a note tells when the weights in a shared room exceed its beds", () => {
  const household = {
    rent: 3000,
    common: 300,
    values: [[900, 500], [900, 500], [500, 900]],
    weights: { "Person 1": 2 },
  };
  const crowded = /Person 1 and Person 2 are more people than there are beds in Room 1/;
  assert.match(notes({ ...household, beds: { "Room 1": 2 } }), crowded);
  assert.doesNotMatch(notes({ ...household, beds: { "Room 1": 3 } }), /beds/);
});
