import assert from "node:assert/strict";
import { hall } from "../../bench/families.ts";
import { solveAssignment } from "../../core/assignment/solve.ts";
import { DensePaths } from "../../core/assignment/transportation/dense.ts";
import { Lease } from "../../core/memory/lease.ts";
import { readFloatValues } from "../../core/values/floats.ts";
import { closestSplits, divideRent, InfeasibleError } from "../../mod.ts";
import { assertClose } from "../support/expect.ts";
import { attempt, named } from "../support/households.ts";
import { dice, range, sum } from "../support/random.ts";

const BY_PATHS = { algorithm: "dense-paths", generatesColumns: false };

const TASTES = [
  (roll) => () => roll.int(0, 2),
  (roll) => (_, room) => 100 * room + roll.int(0, 300),
  () => (person, room) => person * room,
  () => (_, room) => 7 * room,
  (roll) => () => 1000 * roll.random(),
  (roll) => () => roll.random() < 0.2 ? -1e15 : 1000 * roll.random(),
];

/** Large enough for its prices to be guessed from a sample. */
function randomHall(seed) {
  const roll = dice(seed);
  const people = roll.int(256, 1500);
  const rooms = roll.int(2, 12);
  const spare = roll.pick([0, 0, 3, 400, 1e9]);
  const beds = range(rooms).map(() => 1);
  for (let bed = rooms; bed < people; bed++) beds[Math.min(roll.int(0, rooms), rooms - 1)]++;
  beds[roll.int(0, rooms - 1)] += spare;

  const taste = TASTES[seed % TASTES.length](roll);
  const neverChance = roll.pick([0, 0, 0.2, 0.7]);
  const rows = range(people).map((person) =>
    range(rooms).map((room) => {
      const isNever = room !== person % rooms && roll.random() < neverChance;
      return isNever ? -Infinity : taste(person, room);
    })
  );
  return { rows, beds };
}

Deno.test("from a sample's prices, a hall is seated as well as from prices of 0", () => {
  let crowded = 0;
  for (let seed = 1; seed <= 240; seed++) {
    const what = `seed ${seed}`;
    const { rows, beds } = randomHall(seed);
    const values = readFloatValues(rows, Number);
    const plain = new DensePaths(values, beds);
    const isPossible = rows.every((_, person) => plain.admit(person));
    const { roomOf, money } = solveAssignment(values, beds, new Lease(), BY_PATHS);
    assert.equal(roomOf !== undefined, isPossible, what);
    crowded += !isPossible;
    if (!isPossible) continue;

    const largest = Math.max(...plain.money.map(Math.abs), 1000);
    const noise = values.steps === undefined ? 1e-9 * largest : 0;
    const differences = rows.map((row, person) => row[roomOf[person]] - row[plain.roomOf[person]]);
    assertClose(sum(differences), 0, noise * rows.length, what);
    rows.forEach((row, person) => {
      const own = roomOf[person];
      const envies = row.map((value, room) => value - row[own] + (money[room] - money[own]));
      assert.ok(Math.max(...envies) <= noise, what);
    });
    beds.forEach((count, room) => {
      const taken = roomOf.filter((own) => own === room).length;
      assert.ok(taken <= count && money[room] <= 0, what);
      if (taken < count) assert.equal(money[room], 0, what);
    });
  }
  assert.ok(crowded > 0 && crowded < 100);
});

Deno.test("twins in a hall are fitted to their budgets exactly when sorting says that they can be", () => {
  const seen = { fitted: 0, refused: 0 };
  for (let seed = 1; seed <= 40; seed++) {
    const roll = dice(seed);
    const household = hall(500, "twins");
    const rents = divideRent(household).shares.map(({ pays }) => pays).sort((a, b) => a - b);
    const tightened = roll.pick([-1, 0, roll.int(0, 499)]);
    const budgets = roll.shuffled(500).map((rank) => {
      if (rank === tightened) return Math.floor(rents[rank]) - 5;
      return roll.random() < 0.8 ? Math.ceil(rents[rank]) : undefined;
    });
    const sorted = budgets.map((budget) => budget ?? Infinity).sort((a, b) => a - b);
    const isPossible = sorted.every((budget, rank) => budget >= rents[rank]);

    const result = attempt({ ...household, budgets: named("Person", budgets) });
    assert.equal(result instanceof InfeasibleError, !isPossible, `seed ${seed}`);
    seen[isPossible ? "fitted" : "refused"]++;
    if (isPossible) assert.ok(result.shares.every(({ bill }, i) => !(Number(bill) > budgets[i])));
  }
  assert.ok(seen.fitted >= 5 && seen.refused >= 3, JSON.stringify(seen));
});

Deno.test("in a large hall, the closest split keeps the budgets and tells its real envy", () => {
  for (const kind of ["noise", "twins"]) {
    const household = hall(2500, kind);
    const budgets = named("Person", range(2500).map((person) => person % 2 ? 100 : undefined));
    const { shares, envy } = closestSplits({ ...household, budgets }).withinLimits;
    assert.ok(shares.every(({ person, bill }) => !(Number(bill) > budgets[person])));
    assertClose(sum(shares.map(({ bill }) => Number(bill))), household.rent, 1e-4);

    const { rooms, values } = household;
    const lowest = rooms.map((room) =>
      Math.min(...shares.filter((share) => share.room === room).map(({ pays }) => pays))
    );
    const felt = shares.map(({ room, pays }, person) => {
      const best = Math.max(...values[person].map((value, other) => value - lowest[other]));
      return best - (values[person][rooms.indexOf(room)] - pays);
    });
    assertClose(envy, Math.max(...felt), 1e-5);
  }
});
