import assert from "node:assert/strict";
import { divideRent, InfeasibleError } from "../../mod.ts";
import { assertClose, HOUSEHOLD } from "../support/expect.ts";
import { attempt, named, roomIndex } from "../support/households.ts";
import { envyFreeConstraints, leximin } from "../support/linear_program.ts";
import { efficientAssignments } from "../support/oracles.ts";
import { dice, generate, range, rowsOf, sum, wholeValues } from "../support/random.ts";

/** Limits near the unlimited rents, so that some bind, some are idle and some clash. */
function limitedHousehold(seed) {
  const roll = dice(seed);
  const n = roll.int(2, 4);
  const values = wholeValues(roll, n);
  const rent = roll.int(0, 40) * n;
  const { shares } = divideRent({ rent, values });
  const step = 1 + Math.max(...values.flat()) / 4;
  const near = (chance, lean, pick) =>
    range(n).map((k) =>
      roll.random() < chance
        ? Math.round(pick(k).pays + lean * step * (roll.random() * 3 - 1))
        : undefined
    );
  const inRoom = (j) => shares.find((share) => roomIndex(share) === j);
  const budgets = near(0.6, 1, (i) => roll.pick([shares[i], roll.pick(shares)]));
  return {
    n,
    rent,
    values,
    budgets,
    minRent: near(0.4, -1, inRoom),
    maxRent: near(0.2, 1, inRoom),
  };
}

Deno.test("with limits, the egalitarian rules are the leximin over all efficient assignments", () => {
  const seen = { infeasible: 0, binding: 0, rematched: 0 };
  for (let seed = 1; seed <= 160; seed++) {
    const { n, rent, values, budgets, minRent, maxRent } = limitedHousehold(seed);
    const economy = { values, total: -rent };
    const efficient = efficientAssignments(values);
    const [a] = efficient;
    const rule = ["maximin", "money-rawlsian"][seed % 2];
    const reference = range(n).map((j) => rule === "maximin" ? -values[a.indexOf(j)][j] : 0);
    const bounds = (list, write) =>
      list.flatMap((limit, k) => limit === undefined ? [] : [write(k, -limit)]);
    const candidates = efficient.map((assignment) =>
      leximin(reference.map((r, j) => [`x${j}`, -r]), [
        ...envyFreeConstraints(economy, assignment),
        ...bounds(budgets, (i, x) => `x${assignment[i]} >= ${x}`),
        ...bounds(maxRent, (j, x) => `x${j} >= ${x}`),
        ...bounds(minRent, (j, x) => `x${j} <= ${x}`),
      ], n)
    ).filter(Boolean);
    const [best] = candidates.sort((x, y) =>
      y.levels.map((l, k) => l - x.levels[k]).find((d) => Math.abs(d) > 1e-4) ?? 0
    );

    const household = {
      rent,
      values,
      budgets: named("Person", budgets),
      minRent: named("Room", minRent),
      maxRent: named("Room", maxRent),
    };
    const free = divideRent({ rent, values }, { rule });
    for (const exact of [false, true]) {
      const result = attempt(household, { rule, exact, decimals: seed % 4 });
      assert.equal(result instanceof InfeasibleError, !best, `seed ${seed}`);
      if (!best) {
        assert.ok(result.shortfall > 0 && result.people.length + result.rooms.length > 0);
        seen.infeasible++;
        continue;
      }
      const { shares } = result;
      assert.ok(efficient.map(String).includes(`${shares.map(roomIndex)}`));
      assertClose(
        shares.map(({ pays }) => -pays),
        shares.map((share) => best.money[roomIndex(share)]),
        1e-4,
        `seed ${seed}`,
      );
      shares.forEach((share, i) => {
        const bill = Number(share.bill);
        const j = roomIndex(share);
        assert.ok(!(bill > budgets[i] || bill > maxRent[j] || bill < minRent[j]), `seed ${seed}`);
      });
      seen.binding += shares.some(({ pays }, i) => Math.abs(pays - free.shares[i].pays) > 1e-6);
      seen.rematched += shares.some(({ room }, i) => room !== free.shares[i].room);
    }
  }
  assert.ok(Object.values(seen).every((count) => count >= 10), JSON.stringify(seen));
});

Deno.test("in large components, budgets that only some tied assignment meets are met", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const roll = dice(seed);
    const n = roll.int(5, 60);
    const price = range(n).map(() => roll.int(100, 900));
    const hidden = roll.shuffled(n);
    const chance = roll.pick([2 / n, 0.3, 1]);
    const values = range(n).map((i) =>
      price.map((p, j) => j === hidden[i] || j === i || roll.random() < chance ? p : p - 50)
    );
    const budgets = hidden.map((j) => roll.random() < 0.9 ? price[j] : undefined);
    const { shares } = divideRent({ rent: sum(price), values, budgets: named("Person", budgets) }, {
      exact: seed % 2 === 0,
    });
    assert.equal(new Set(shares.map(({ room }) => room)).size, n);
    shares.forEach((share, i) => {
      assert.ok(!(Number(share.bill) > budgets[i]), `seed ${seed}`);
      assert.ok(
        shares.every((other) => values[i][roomIndex(other)] - other.pays <= share.utility + 1e-7),
      );
    });
  }
});

Deno.test("at the sizes of the fast paths, floats and exact arithmetic agree under limits", () => {
  const values = rowsOf(generate("rooms", 140));
  const rent = 140_000;
  for (const rule of ["gains", "maximin", "money-rawlsian"]) {
    const { shares } = divideRent({ rent, values }, { rule: "lexislack" });
    const household = {
      rent,
      values,
      budgets: named("Person", shares.map(({ pays }, i) => i % 7 ? undefined : Math.ceil(pays))),
      minRent: Object.fromEntries(
        shares.slice(0, 30).map(({ room, pays }) => [room, Math.floor(pays)]),
      ),
    };
    const [floats, exact] = [false, true].map((exact) => divideRent(household, { rule, exact }));
    assertClose(
      floats.shares.map(({ pays }) => pays),
      exact.shares.map(({ exactPays }) => exactPays),
    );
    assert.equal(floats.gainsAreUpperBounds, true);
  }
});

Deno.test("when nothing fits, the error says whose limits clash, and its advice works", () => {
  for (
    const [limits, message, mended] of [
      [
        { budgets: { Cy: 500 } },
        /Cy's budget of 500, the highest total rent is 2800.00, which is 200.00/,
        { rent: 2800 },
      ],
      [{ minRent: { Box: 950 } }, /Box's minimum rent of 950, the lowest total rent is 3150.00/, {
        rent: 3150,
      }],
      [
        { budgets: { Ana: 1100, Ben: 5000 }, minRent: { Box: 870 } },
        /Ana's budget of 1100 and Box's minimum rent of 870 clash by 20.00/,
        { minRent: { Box: 850 } },
      ],
    ]
  ) {
    for (const exact of [false, true]) {
      assert.match(attempt({ ...HOUSEHOLD, ...limits }, { exact }).message, message);
      assert.equal(divideRent({ ...HOUSEHOLD, ...limits, ...mended }, { exact }).shares.length, 3);
    }
  }
});

Deno.test("a huge budget changes nothing, and a cent decides", () => {
  const pays = (budgets) => divideRent({ ...HOUSEHOLD, budgets }).shares.map((share) => share.pays);
  assertClose(pays({ Ana: 1e15 }), pays({}), 1e-9);
  assertClose(pays({ Ana: 1100, Ben: 1e15 }), [1100, 1050, 850], 1e-9);
  assert.throws(() => pays({ Ana: 1099.99, Ben: 1e15 }), InfeasibleError);
});

Deno.test("a bound on a room that stays empty changes no rent", () => {
  const household = {
    ...HOUSEHOLD,
    rooms: [...HOUSEHOLD.rooms, "Cellar"],
    values: HOUSEHOLD.values.map((row) => [...row, 0]),
  };
  const rents = {
    "gains": [1250, 3100 / 3, 2150 / 3],
    "maximin": [1250, 1000, 750],
    "money-rawlsian": [1100, 1050, 850],
  };
  const [low, high] = [{ minRent: { Cellar: 5000 } }, { maxRent: { Cellar: 10 } }];
  for (const [rule, expected] of Object.entries(rents)) {
    for (const limits of [low, high, { ...low, ...high }]) {
      for (const exact of [false, true]) {
        const { shares } = divideRent({ ...household, ...limits }, { rule, exact });
        assertClose(shares.map(({ pays }) => pays), expected);
      }
    }
  }
});

Deno.test("among tied places with different bounds, the rule's leximin chooses", () => {
  const cases = [
    [[[800, 800, 1000], [1200, 1200, 800]], { "Room 1": 950 }, "Room 3 1050.00,Room 2 950.00"],
    [[[1200, 1400, 1200], [800, 1200, 800]], { "Room 3": 900 }, "Room 1 850.00,Room 2 1150.00"],
    // Here the places are equally good, and the first are kept.
    [[[1000, 1000, 1200], [1000, 1200, 1400]], { "Room 2": 750 }, "Room 3 1100.00,Room 2 900.00"],
  ];
  for (const [values, minRent, expected] of cases) {
    for (const exact of [false, true]) {
      const { shares } = divideRent({ rent: 2000, values, minRent }, { exact });
      assert.equal(shares.map(({ room, bill }) => `${room} ${bill}`).join(), expected);
    }
  }
});
