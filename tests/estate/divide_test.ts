import assert from "node:assert/strict";
import { transfersAmong } from "../../estate/transfers.ts";
import { divideEstate, leastManipulableByGains } from "../../mod.ts";
import { assertClose, toNumber } from "../support/expect.ts";
import { dice, range, shuffledEstate, sum } from "../support/random.ts";

const cents = (bill) => Math.round(100 * bill);

/** With ties, burdens and debts. `isEqual` leaves the shares alone. */
function forEstates(count, isEqual, property) {
  for (let seed = 1; seed <= count; seed++) {
    const roll = dice(seed);
    const people = range(roll.int(1, 5)).map((k) => `H${k}`);
    const items = range(roll.int(1, 6)).map((k) => `T${k}`);
    const top = roll.pick([3, 50, 100_000]);
    const values = people.map(() =>
      items.map(() => roll.int(-top / 3 | 0, top) / roll.pick([1, 100]))
    );
    const weights = Object.fromEntries(
      people.map((name, at) => [name, isEqual ? 1 : roll.int(at > 0 ? 0 : 1, 6)]),
    );
    const estate = { people, items, values, weights, cash: roll.int(-5000, 90_000) / 100 };
    try {
      property(estate, divideEstate(estate, { exact: seed % 2 === 0 }), roll);
    } catch (error) {
      throw new Error(`Seed ${seed}: ${JSON.stringify(estate)}`, { cause: error });
    }
  }
}

/** What a share is worth to an heir, by their true bids. */
function worthTo({ items, values }, heir, share) {
  return sum(share.items.map((item) => values[heir][items.indexOf(item)])) - share.pays;
}

Deno.test("with equal shares, it is the sum of the rule gains on each item's own economy", () => {
  forEstates(500, true, (estate, { shares, maxGain }) => {
    const { people, items, values, cash } = estate;
    const utilities = people.map(() => cash / people.length);
    let gains = 0;
    for (const item of items.keys()) {
      const economy = {
        values: values.map((row) => people.map((_, object) => object === 0 ? row[item] : 0)),
      };
      const { assignment, money, gain } = leastManipulableByGains(economy);
      assignment.forEach((object, heir) =>
        utilities[heir] += economy.values[heir][object] + money[object]
      );
      gains += gain;
    }
    assertClose(shares.map(({ utility }) => utility), utilities, 1e-6);
    assertClose(
      [maxGain, ...shares.map(({ gain }) => gain)],
      [gains, ...people.map(() => gains)],
      1e-6,
    );
  });
});

Deno.test("with equal shares nobody envies another's bundle", () => {
  forEstates(500, true, (estate, { shares }) => {
    shares.forEach((own, heir) => {
      for (const other of shares) {
        assert.ok(worthTo(estate, heir, other) <= worthTo(estate, heir, own) + 1e-7);
      }
    });
  });
});

Deno.test("with any shares, prices lie between the bids, and the bills add up and are settled", () => {
  forEstates(500, false, ({ items, values, cash }, { shares, prices, transfers }) => {
    assert.deepEqual(shares.flatMap((share) => share.items).sort(), items);
    assert.equal(sum(shares.map(({ bill }) => cents(bill))) + cents(cash), 0);
    shares.forEach(({ person, items: own, bill, pays, exactPays = pays }, heir) => {
      items.forEach((item, at) => {
        const lead = values[heir][at] - prices[item];
        assert.ok(own.includes(item) ? lead >= 0 : lead <= 1e-9);
      });
      assertClose([Number(bill), toNumber(exactPays)], [pays, pays], 0.01);
      const paid = (side) =>
        sum(transfers.filter((one) => one[side] === person).map(({ amount }) => cents(amount)));
      assert.equal(paid("from") - paid("to"), cents(bill));
    });
  });
});

Deno.test("no false bids beat the printed gain, and the best come close", () => {
  forEstates(300, false, (estate, { shares }, roll) => {
    const { values } = estate;
    shares.forEach(({ utility, gain }, heir) => {
      const gainedBy = (lie) =>
        worthTo(
          estate,
          heir,
          divideEstate({ ...estate, values: values.with(heir, lie) }).shares[heir],
        ) - utility;
      const rivals = values[heir].map((_, item) =>
        Math.max(...values.toSpliced(heir, 1).map((row) => row[item]))
      );
      if (values.length === 1) return assert.equal(gain, 0);
      for (let tries = 0; tries < 8; tries++) {
        const lie = values[heir].map((bid, item) =>
          roll.pick([bid, rivals[item]]) + roll.int(-300, 300) / roll.pick([1, 100])
        );
        assert.ok(gainedBy(lie) <= gain + 1e-7);
      }
      const best = values[heir].map((bid, item) =>
        rivals[item] + (bid > rivals[item] ? 1e-6 : -1e-6)
      );
      assertClose(gainedBy(best), gain, 1e-4);
    });
  });
});

Deno.test("the order of rows and columns changes nothing", () => {
  forEstates(500, false, (estate, _, roll) => {
    const shuffled = shuffledEstate(estate, roll);
    const [first, second] = [estate, shuffled].map((one) => {
      const { shares, prices, transfers } = divideEstate(one);
      const byName = Object.fromEntries(
        shares.map((share) => [share.person, { ...share, items: share.items.sort() }]),
      );
      return { byName, prices, transfers };
    });
    assert.deepEqual(first, second);
  });
});

Deno.test("no grouping of the bills needs fewer payments", () => {
  const mostGroups = (owed) => {
    if (owed.length === 0) return 0;
    const subsets = range(2 ** (owed.length - 1)).map((bits) => 2 * bits + 1);
    const isIn = (subset) => (_, at) => subset >> at & 1;
    return Math.max(
      ...subsets.filter((subset) => sum(owed.filter(isIn(subset))) === 0)
        .map((subset) => 1 + mostGroups(owed.filter(isIn(~subset)))),
    );
  };
  for (let seed = 1; seed <= 300; seed++) {
    const roll = dice(seed);
    const some = range(roll.int(1, 7)).map(() => roll.int(-6, 6));
    const owed = [...some, -sum(some)];
    const payments = transfersAmong(
      owed.map((owes, at) => ({ name: `${at}`, owes: BigInt(owes) })),
      0,
    );
    assert.equal(payments.length, owed.length - mostGroups(owed), `${owed}`);
  }
});

Deno.test("bids that are one float still differ with exact, and an item may have any name", () => {
  const values = [["0.30000000000000001"], ["0.30000000000000002"]];
  const { shares, prices } = divideEstate({ values, items: ["__proto__"] }, { exact: true });
  assert.deepEqual([shares[1].items, Object.keys(prices)], [["__proto__"], ["__proto__"]]);
});

Deno.test("what nobody wants still goes to somebody, and notes say so", () => {
  const { shares, notes } = divideEstate({
    values: {
      Ana: { House: 900, Rug: 0, Dog: -50, Vase: 7 },
      Ben: { House: 700, Rug: 0, Dog: -90, Vase: 7 },
    },
  });
  assert.deepEqual(shares.map(({ items }) => items), [["House", "Dog"], ["Rug", "Vase"]]);
  assert.deepEqual(notes.map(({ code, people, rooms }) => [code, ...people, ...rooms].join(" ")), [
    "unwanted-item Ben Rug",
    "burden Ana Dog",
    "tied-bids Ben Vase",
    "large-payment Ana House Dog",
  ]);
  assert.equal(notes[3].amount, Number(shares[0].bill));
});

Deno.test("parts that do not make a whole get a note, and weights on another scale get none", () => {
  const values = { Ana: { Rug: 30 }, Ben: { Rug: 20 }, Cy: { Rug: 10 } };
  const notesOn = (Ana, Ben, Cy) =>
    divideEstate({ values, weights: { Ana, Ben, Cy }, cash: 900 }).notes.map(({ text }) => text);
  assert.match(notesOn("1/2", "1/4", "1/5")[0], /add up to 95%, so they were scaled/);
  assert.match(notesOn(0.5, 0.5, 0.25)[0], /add up to 125%/);
  for (const weights of [[0.33, 0.33, 0.33], ["1/2", "1/3", "1/6"], [2, 1, 1], [1, 0.5, 0.5]]) {
    assert.deepEqual(notesOn(...weights), []);
  }
});

Deno.test("where the debts exceed the things, all who must pay in are told", () => {
  const { notes } = divideEstate({ values: { Ana: { Car: 600 }, Ben: { Car: 400 } }, cash: -900 });
  assert.deepEqual(notes.map(({ text }) => text.split(" Make sure")[0]), [
    "Ana takes Car, and must pay in 700.00.",
    "Ben must pay in 200.00.",
  ]);
});

Deno.test("a bad estate is refused with a code, a path and its own words", () => {
  for (const never of ["never", -Infinity]) {
    assert.throws(() => divideEstate({ values: [[1, never]] }), {
      code: "not-a-number",
      path: ["values", 0, 1],
      message: /write 0/,
    });
  }
  assert.throws(() => divideEstate({ values: [[1]], cash: 0.001 }), {
    code: "finer-than-bills",
    path: ["cash"],
  });
  assert.throws(() => divideEstate({ values: [[1]], weights: { "Person 1": 0 } }), {
    code: "all-zero",
  });
  assert.throws(() => divideEstate({ values: [[1]], item: ["A"] }), /did you mean "items"/);
  assert.throws(() => divideEstate({ values: [[1, 2], [1]] }), /one for each item/);
});

Deno.test("a tie goes to the bidder with the fewest things, counting earlier ties", () => {
  const values = { Ana: { A: 5, B: 5, C: 5, Y: 9, Z: 9 }, Ben: { A: 5, B: 5, C: 5, Y: 1, Z: 1 } };
  const itemsOf = (estate) => divideEstate(estate).shares.map(({ items }) => items.join(""));
  assert.deepEqual(itemsOf({ values }), ["CYZ", "AB"]);
  assert.deepEqual(itemsOf({ values, market: { Y: 10, Z: 10 } }), ["AC", "B"]);
  assert.deepEqual(itemsOf({ values: [[5, 5, 5, 5], [5, 5, 5, 5]] }), [
    "Item 1Item 3",
    "Item 2Item 4",
  ]);
});

Deno.test("thirteen heirs and the estate still settle with the fewest payments", () => {
  const groups = [[101, -60, -41], [97, -70, -27], [89, -80, -9], [50, 33, -45, -31, -7]];
  const parties = groups.flat().map((owes, at) => ({ name: `${at}`, owes: BigInt(owes) }));
  assert.equal(transfersAmong(parties, 0).length, 14 - groups.length);
});

Deno.test("huge bids give the same bills with and without exact", () => {
  const estate = { values: [[38603556586.99, 35878946399.01, 82514098062.83], [0, 0, 0]] };
  const billsOf = (exact) =>
    divideEstate(estate, { decimals: 6, exact }).shares.map(({ bill }) => bill);
  assert.deepEqual(billsOf(false), ["39249150262.207500", "-39249150262.207500"]);
  assert.deepEqual(billsOf(true), billsOf(false));
});
