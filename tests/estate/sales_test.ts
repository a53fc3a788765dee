import assert from "node:assert/strict";
import { divideEstate, explainEstate, problemsInEstate } from "../../mod.ts";
import { assertClose, toNumber } from "../support/expect.ts";
import { cli } from "../support/process.ts";
import { dice, range, shuffledEstate, sum } from "../support/random.ts";

const cents = (bill) => Math.round(100 * bill);
const EXAMPLE = {
  people: ["Ana", "Ben", "Cy"],
  items: ["House", "Boat", "Piano", "Clock"],
  values: [[240_000, 9000, 3000, 600], [210_000, 15_000, 1500, 900], [225_000, 6000, 6000, 300]],
  cash: 30_000,
  market: { House: 200_000, Boat: 16_000, Piano: 2000 },
};

/** With ties, debts, burdens and unequal shares. In half of them everything can be sold. */
function randomEstate(seed) {
  const roll = dice(seed);
  const people = range(roll.int(1, 5)).map((k) => `H${k}`);
  const items = range(roll.int(1, 6)).map((k) => `T${k}`);
  const top = roll.pick([4, 50, 100_000]);
  const amount = () => roll.int(-top / 4 | 0, top) / roll.pick([1, 1, 100]);
  const some = (names, chance, make) =>
    Object.fromEntries(
      names.filter(() => roll.random() < chance).map((name) => [name, make(name)]),
    );
  return {
    people,
    items,
    values: people.map(() => items.map(amount)),
    cash: roll.pick([0, amount()]),
    weights: some(people, seed % 3 ? 1 : 0, (name) => roll.int(name === "H0" ? 1 : 0, 6)),
    market: some(items, seed % 2 ? 1 : 0.5, () => Math.round(amount() * 0.7)),
    budgets: some(
      people,
      0.8,
      () => Math.round(100 * Math.abs(amount()) * roll.random() / 2) / 100,
    ),
  };
}

function forEstates(count, property) {
  for (let seed = 1; seed <= count; seed++) {
    const estate = randomEstate(seed);
    try {
      property(estate, divideEstate(estate, { exact: seed % 4 === 0 }), dice(-seed));
    } catch (error) {
      throw new Error(`Seed ${seed}: ${JSON.stringify(estate)}`, { cause: error });
    }
  }
}

function worthTo({ items, values }, heir, share) {
  return sum(share.items.map((item) => values[heir][items.indexOf(item)])) - share.pays;
}

const waysIn = (division) => [division, division.withinBudgets].filter(Boolean);

Deno.test("the house goes to whoever can pay most for it, or is sold", () => {
  const cases = [
    [{}, "Ana", 230_000, [136_433.333, -92_866.667, -89_566.667]],
    [{ Ana: 135_000 }, "Ana", 227_850, [135_000, -92_150, -88_850]],
    [{ Ana: 50_000 }, "Cy", 225_000, [-91_900, -91_200, 137_100]],
    [{ Ana: 50_000, Cy: 50_000 }, "Ben", 210_000, [-86_900, 123_800, -82_900]],
    [{ Ana: 50_000, Ben: 50_000, Cy: 50_000 }, undefined, 200_000, [
      -83_566.667,
      -82_866.667,
      -79_566.667,
    ]],
  ];
  for (const exact of [false, true]) {
    for (const [budgets, taker, price, pays] of cases) {
      const division = divideEstate({ ...EXAMPLE, budgets }, { exact });
      assertClose(division.shares.map(({ gain }) => gain), range(3).map(() => 4066.667), 1e-3);
      assert.deepEqual([division.sold, division.pot], [["Boat"], 280_700]);
      const { shares, prices } = waysIn(division).at(-1);
      assert.equal(shares.find(({ items }) => items.includes("House"))?.person, taker);
      assert.equal(prices.House, price);
      assertClose(shares.map((share) => exact ? share.exactPays : share.pays), pays, 1e-3);
    }
  }
});

Deno.test("a thing is sold if the market pays more than all, and never goes for less", () => {
  forEstates(600, (estate, { sold, prices, shares }) => {
    const { items, values, market } = estate;
    const beatsAll = (item, at) => values.every((row) => market[item] > row[at]);
    assert.deepEqual(sold, items.filter(beatsAll));
    for (const item in market) assert.ok(prices[item] >= market[item]);
    assert.deepEqual([...sold, ...shares.flatMap((share) => share.items)].sort(), items);
  });
});

Deno.test("with market values no false bids beat the printed gain, and the best come close", () => {
  forEstates(300, (estate, { shares }, roll) => {
    const { values, items, market } = estate;
    shares.forEach(({ utility, gain }, heir) => {
      const gainedBy = (lie) => {
        const after = divideEstate({ ...estate, budgets: {}, values: values.with(heir, lie) });
        return worthTo(estate, heir, after.shares[heir]) - utility;
      };
      const rivals = items.map((item, at) =>
        Math.max(market[item] ?? -1e6, ...values.toSpliced(heir, 1).map((row) => row[at]))
      );
      for (let tries = 0; tries < 8; tries++) {
        const lie = values[heir].map((bid, at) =>
          roll.pick([bid, rivals[at]]) + roll.int(-300, 300) / 100
        );
        assert.ok(gainedBy(lie) <= gain + 1e-7);
      }
      const best = values[heir].map((bid, at) => rivals[at] + (bid > rivals[at] ? 1e-6 : -1e-6));
      assertClose(gainedBy(best), gain, 1e-4);
    });
  });
});

Deno.test("in both ways, the pot, the bills and the payments add up to the cent", () => {
  forEstates(1500, ({ cash }, division) => {
    for (const { shares, prices, sold, pot, transfers } of waysIn(division)) {
      assertClose(pot, cash + sum(Object.values(prices)), 1e-7);
      const money = cents(cash) + sum(sold.map((item) => cents(prices[item])));
      assert.equal(sum(shares.map(({ bill }) => cents(bill))) + money, 0);
      const paidBy = (name) =>
        sum(
          transfers.map(({ from, to, amount }) =>
            cents(amount) * ((from === name) - (to === name))
          ),
        );
      assert.ok(paidBy(null) === money);
      for (const { person, share, items, pays, bill, exactPays = pays } of shares) {
        assertClose(
          [pays, exactPays],
          range(2).map(() => sum(items.map((item) => prices[item])) - share * pot),
          1e-7,
        );
        assertClose(Number(bill), pays, 0.01);
        assert.ok(paidBy(person) === cents(bill));
      }
    }
  });
});

Deno.test("budgets change no division, and the second way is there just if one is passed", () => {
  forEstates(600, (estate, division) => {
    const { notes, withinBudgets, ...rest } = divideEstate(estate);
    const { notes: _, ...plain } = divideEstate({ ...estate, budgets: undefined });
    assert.deepEqual(rest, plain);
    const over = division.shares.filter(({ person, pays, bill }) =>
      Math.min(pays - 1e-9, bill) > estate.budgets[person]
    );
    assert.equal(withinBudgets !== undefined, over.length > 0);
    const told = notes.filter(({ code }) => code === "over-budget");
    assert.deepEqual(
      told.map(({ people, amount }) => [...people, cents(amount)]),
      over.map(({ person, bill }) => [person, cents(bill) - cents(estate.budgets[person])]),
    );
  });
});

Deno.test("the second way keeps budgets and bids, beats a sale, and leaves no affordable want", () => {
  const seen = { ways: 0, none: 0 };
  forEstates(6000, (estate, { withinBudgets, shares: first }) => {
    const { items, values, market, budgets, cash } = estate;
    const ofSale = cash + sum(items.map((item) => market[item]));
    if (withinBudgets === null) {
      const cannotPayDebt = ({ person, share }) => -share * ofSale > budgets[person];
      assert.ok(Number.isNaN(ofSale) || first.some(cannotPayDebt));
      seen.none++;
    }
    if (!withinBudgets) return;
    const { shares, prices } = withinBudgets;
    shares.forEach(({ person, share, items: own, pays, bill, utility, exactPays = pays }, heir) => {
      const budget = budgets[person] ?? Infinity;
      assert.ok(Number(bill) <= budget && toNumber(exactPays) <= budget + 1e-9);
      assertClose(utility, worthTo(estate, heir, shares[heir]));
      assert.ok(!(utility < share * ofSale - 1e-7));
      items.forEach((item, at) => {
        const surplus = values[heir][at] - prices[item];
        if (own.includes(item)) return assert.ok(surplus >= -1e-9);
        assert.ok(
          surplus <= 1e-7 || pays + prices[item] >= budget - 1e-6,
          `${person} wants ${item}`,
        );
      });
    });
    seen.ways++;
  });
  assert.ok(seen.ways > 1500 && seen.none > 100, JSON.stringify(seen));
});

Deno.test("the order of rows and columns changes neither way", () => {
  forEstates(1000, (estate, _, roll) => {
    const shuffled = shuffledEstate(estate, roll);
    const [first, second] = [estate, shuffled].map((one) =>
      waysIn(divideEstate(one)).map(({ shares, prices, sold, pot, transfers }) => {
        const entries = shares.map((
          share,
        ) => [share.person, { ...share, items: share.items.sort() }]);
        return { shares: Object.fromEntries(entries), prices, sold: sold.sort(), pot, transfers };
      })
    );
    assert.deepEqual(first, second);
  });
});

Deno.test("without a market value there may be no second way, and giving one opens it", () => {
  const estate = { ...EXAMPLE, market: {}, budgets: { Ana: 1000, Ben: 1000, Cy: 1000 } };
  const { withinBudgets, notes } = divideEstate(estate);
  assert.equal(withinBudgets, null);
  assert.match(notes.at(-1).text, /Give a market value for House/);
  assert.deepEqual(divideEstate({ ...estate, market: { House: 1e5 } }).withinBudgets.sold, [
    "House",
  ]);
});

Deno.test("two heirs who push each other's prices down a cent at a time come to an end", () => {
  const values = [[9e6, 0], [0, 9e6]];
  const limits = { cash: -0.02, budgets: { "Person 1": 0, "Person 2": 0 } };
  const market = { "Item 1": 1, "Item 2": 1 };
  assert.equal(divideEstate({ values, ...limits, market }).withinBudgets.sold.length > 0, true);
});

Deno.test("each heir can follow their sum on paper, in both ways", () => {
  forEstates(500, (estate, division) => {
    for (const way of waysIn(division)) {
      explainEstate(estate, way).forEach(({ text, isFair }, heir) => {
        const [, pot, part, due, takes] = /pot is (\S+), .* of (\S+) is (\S+)\. .* come to (\S+),/
          .exec(text);
        const share = part.endsWith("%") ? parseFloat(part) / 100 : toNumber(part);
        assertClose(pot * share, [due], 0.021);
        assert.ok(cents(takes) - cents(due) === cents(way.shares[heir].bill));
        assert.doesNotMatch(text, /do not agree/);
        assert.ok(isFair || way !== division);
        const ofSale = /your share would be (\S+)\.\s/.exec(text);
        assert.equal(ofSale !== null, estate.items.every((item) => item in estate.market));
        if (!ofSale) return;
        assertClose(share * (estate.cash + sum(Object.values(estate.market))), [ofSale[1]], 0.021);
      });
    }
  });
});

Deno.test("an explanation says so if a price is on the wrong side of the heir's bid", () => {
  const division = divideEstate(EXAMPLE);
  const fairnessAt = (House) =>
    explainEstate(EXAMPLE, { ...division, prices: { ...division.prices, House } }).map((
      { isFair },
    ) => isFair);
  assert.deepEqual(fairnessAt(230_000), [true, true, true]);
  assert.deepEqual(fairnessAt(240_001), [false, true, true]);
  assert.deepEqual(fairnessAt(224_999), [true, true, false]);
  assert.throws(() => explainEstate(EXAMPLE, { shares: [] }), { code: "missing-key" });
});

Deno.test("bad market values and budgets get a code and a path", () => {
  const estate = { ...EXAMPLE, market: { Yacht: 1, Boat: 0.001 }, budgets: { Ben: -1 }, cash: "x" };
  assert.deepEqual(problemsInEstate(estate).map(({ code, path }) => [code, ...path].join(" ")), [
    "not-a-number cash",
    "out-of-range budgets Ben",
    "unknown-name market Yacht",
    "finer-than-bills market Boat",
  ]);
  assert.deepEqual(problemsInEstate(EXAMPLE), []);
  assert.throws(() => divideEstate({ ...EXAMPLE, market: { Yacht: 1 } }), {
    path: ["market", "Yacht"],
  });
});

Deno.test("the command and the report show both ways out, and plain envyfree names estate", async () => {
  const file = JSON.stringify({ ...EXAMPLE, market: {} });
  const flags = "estate - --market House=200,000 --budget Ana=50000";
  for (const format of ["table", "html"]) {
    const { code, out } = await cli(`${flags} --format ${format}`, file);
    assert.equal(code, 0);
    assert.match(out, /owe the rest[^]*owes 88100.00 more[^]*Keep the budgets[^]*225000.00/);
  }
  assert.match((await cli("-", file)).err, /holds an estate.*envyfree estate FILE/);
});
