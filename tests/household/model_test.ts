import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { auditOf, checkStart } from "../../household/check.ts";
import { compareRules } from "../../household/compare.ts";
import { divideChecked } from "../../household/divide.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { tryLie } from "../../household/lie.ts";
import {
  closestSplits,
  divideRent,
  explain,
  InfeasibleError,
  leastManipulableByGains,
} from "../../mod.ts";
import { assertClose, ruleOptions, RULES } from "../support/expect.ts";
import {
  asHousehold,
  attempt,
  bestSeatings,
  bestUtilities,
  ceilingsOf,
  corneredHousehold,
  corneredIn,
  fittingSeatings,
  hasCornered,
  mixedHousehold,
  named,
  roomIndex,
} from "../support/households.ts";
import { maximise } from "../support/linear_program.ts";
import { dice, range, sum } from "../support/random.ts";

const rentsAreAlike = (bounds) => bounds.every((bound) => bound === bounds[0]);

/** Every third household has a cornered person with a budget. */
const anyHousehold = (seed) => seed % 3 === 0 ? corneredHousehold(seed) : mixedHousehold(seed);
const billsOf = ({ shares }) => shares.map(({ bill }) => bill);

function assertMeets(constraints, shares, mix, what) {
  const pinned = shares.flatMap((share) => {
    const money = `x${roomIndex(share)}`;
    return [`${money} >= ${-share.pays - 1e-5}`, `${money} <= ${-share.pays + 1e-5}`];
  });
  assert.ok(maximise("- t", [...constraints, ...pinned], 0, mix.beds.length), what);
}

/** The least amount by which, in some seating, everybody is short of their best utility. */
function leastLargestShortfall(mix, seatings) {
  const best = bestUtilities(mix, seatings);
  const shortfalls = seatings.map(({ a, constraints }) => {
    const within = a.map((room, i) => `x${room} + t >= ${best[i] - mix.values[i][room]}`);
    return -maximise("- t", [...constraints, ...within], 0, mix.beds.length).value;
  });
  return Math.min(...shortfalls);
}

Deno.test("splits, gains and the least largest gain are those of linear programs", () => {
  const seen = { unplaced: 0, refused: 0, lenient: 0, cornered: 0, allowance: 0, stepRound: 0 };
  for (let seed = 1; seed <= 1500; seed++) {
    const what = `seed ${seed}`;
    const mix = anyHousehold(seed);
    const result = attempt(asHousehold(mix));
    assert.equal(result instanceof RangeError, bestSeatings(mix).length === 0, what);
    assert.equal(result instanceof Error, fittingSeatings(mix, false).length === 0, what);
    seen.unplaced += result instanceof RangeError;
    seen.refused += result instanceof InfeasibleError;
    if (result instanceof Error) continue;

    const { shares } = result;
    const rooms = shares.map(roomIndex);
    const heedsEmpty = fittingSeatings(mix, true).length > 0;
    const { cornered, allowance, fair, loose } = ceilingsOf(mix, rooms, heedsEmpty);
    const own = fair.find(({ a }) => `${a}` === `${rooms}`);
    assert.ok(own, what);
    assertMeets(own.constraints, shares, mix, what);
    assert.equal(result.enviesEmptyRoom?.length > 0, !heedsEmpty, what);
    assert.deepEqual(billsOf(attempt(asHousehold(mix), { exact: true })), billsOf(result), what);
    assertClose(sum(billsOf(result).map(Number)), mix.rent, 1e-9, what);

    const shortOf = (seatings) =>
      bestUtilities(mix, seatings).map((best, i) => best - shares[i].utility);
    const gains = shortOf(loose);
    const areBoundsAlike = rentsAreAlike(mix.minRent) && rentsAreAlike(mix.maxRent);
    const mayStepRound = heedsEmpty && "emptyRooms" in result && !areBoundsAlike;
    if (mayStepRound) {
      assert.ok(shares.every(({ gain }, i) => gain > gains[i] - 1e-6), what);
    } else {
      assertClose(shares.map(({ gain }) => gain), gains, 1e-6, what);
      const least = leastLargestShortfall(mix, fair);
      assertClose(Math.max(...shortOf(fair)), least, 1e-6, what);
    }
    seen.lenient += !heedsEmpty;
    seen.cornered += cornered.includes(true);
    seen.allowance += allowance > 1e-6;
    seen.stepRound += mayStepRound;
  }
  assert.ok(Object.values(seen).every((count) => count >= 8), JSON.stringify(seen));
});

Deno.test("where tied rooms have minimum rents and people have budgets, the best trade-off is found", () => {
  let fitted = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const roll = dice(seed);
    const mix = {
      rent: 60,
      values: range(3).map(() => range(6).map(() => roll.pick([20, 20, 20, 14]))),
      beds: range(6).map(() => 1),
      budgets: range(3).map(() => roll.pick([undefined, roll.int(19, 26)])),
      minRent: range(6).map(() => roll.int(12, 23)),
      maxRent: range(6).map(() => roll.pick([undefined, roll.int(18, 26)])),
    };
    const result = attempt(asHousehold(mix));
    const fitting = fittingSeatings(mix, true);
    const heedsEmptyBeds = !(result instanceof Error) && !result.enviesEmptyRoom;
    assert.equal(heedsEmptyBeds, fitting.length > 0, `seed ${seed}`);
    fitted += heedsEmptyBeds;
  }
  assert.ok(fitted > 30 && fitted < 140, `${fitted}`);
});

/** Whether the printed sentence about lying speaks of a lie with this result. */
function isCovered(mix, honest, after, liar) {
  if (after instanceof Error) return false;
  const places = ({ shares }) => `${shares.map(roomIndex).sort()}`;
  const { enviesEmptyRoom } = honest;
  if (enviesEmptyRoom ? places(after) !== places(honest) : after.enviesEmptyRoom) return false;
  const cornered = corneredIn(mix, honest.shares.map(roomIndex), !enviesEmptyRoom);
  const isOvercharged = ({ utility }, i) =>
    i !== liar && cornered[i] && mix.budgets[i] === undefined &&
    utility < Math.min(0, honest.shares[i].utility) - 1e-9;
  return !after.shares.some(isOvercharged);
}

function withRandomLie(mix, liar, roll) {
  const spread = roll.pick([1, 5, 60]);
  const lie = mix.values[liar].map((value) => value + roll.int(-spread, spread));
  const budget = roll.pick([mix.budgets[liar], mix.budgets[liar], roll.int(5, 30)]);
  return { ...mix, values: mix.values.with(liar, lie), budgets: mix.budgets.with(liar, budget) };
}

Deno.test("no random lie beats the printed gain, and misreport reaches it", () => {
  let reached = 0;
  for (let seed = 1; seed <= 700; seed++) {
    const mix = anyHousehold(seed);
    const roll = dice(seed);
    const rule = roll.pick(["gains", "maximin", "money-rawlsian"]);
    const honest = attempt(asHousehold(mix), { rule });
    if (honest instanceof Error) continue;

    honest.shares.forEach(({ utility, gain, person }, liar) => {
      const what = `seed ${seed}, ${person}`;
      const truth = mix.values[liar];
      for (let tries = 0; tries < 12; tries++) {
        const after = attempt(asHousehold(withRandomLie(mix, liar, roll)), { rule });
        if (!isCovered(mix, honest, after, liar)) continue;
        const share = after.shares[liar];
        if (share.pays > mix.budgets[liar]) continue;
        assert.ok(truth[roomIndex(share)] - share.pays <= utility + gain + 1e-7, what);
      }

      const told = tryLie(checkHousehold(asHousehold(mix)), person, { rule });
      assert.ok(told.gain <= gain + 1e-7 && told.gain > -0.01, what);
      // These are the four cases that the manual lists.
      const hasRoomBounds = [...mix.minRent, ...mix.maxRent].some((bound) => bound !== undefined);
      const mayFallShort = honest.enviesEmptyRoom || (honest.emptyRooms && hasRoomBounds);
      if (mayFallShort || truth.includes(-Infinity) || hasCornered(mix)) return;
      assertClose(told.gain, gain, 0.003, what);
      reached++;
    });
  }
  assert.ok(reached > 300);
});

Deno.test("the order of rows and columns changes nobody's room or bill", () => {
  const tied = {
    rent: 1000,
    values: [[500, 500, 0], [700, 0, 700]],
    beds: [1, 1, 1],
    budgets: [],
    minRent: [],
    maxRent: [],
  };
  for (let seed = 0; seed <= 400; seed++) {
    const household = asHousehold(seed > 0 ? mixedHousehold(seed, 6) : tied);
    const roll = dice(seed);
    const rows = roll.shuffled(household.values.length);
    const columns = roll.shuffled(household.values[0].length);
    const shuffled = {
      ...household,
      people: rows.map((i) => `Person ${i + 1}`),
      rooms: columns.map((j) => `Room ${j + 1}`),
      values: rows.map((i) => columns.map((j) => household.values[i][j])),
    };
    for (const rule of RULES) {
      const [a, b] = [household, shuffled].map((given) => {
        try {
          return divideRent(given, ruleOptions(rule, "Person 2")).shares.map((a) =>
            `${[a.person, a.room, a.bill]}`
          ).sort();
        } catch (error) {
          return error.message;
        }
      });
      assert.deepEqual(a, b, `seed ${seed}`);
    }
  }
});

Deno.test("our own bills pass the check, and every rule applies unless there are limits", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const household = asHousehold(anyHousehold(seed));
    if (attempt(household) instanceof Error) continue;
    const checked = checkHousehold(household);
    for (
      const { shares, enviesEmptyRoom, rule } of compareRules(checked, { agent: "Person 1" })
        .results
    ) {
      const split = shares.map(({ person, room, bill }) => ({ person, room, pays: bill }));
      const audit = auditOf(checked, split, {});
      assert.deepEqual([audit.problems, audit.betterAssignment], [[], undefined], `seed ${seed}`);
      assert.deepEqual(audit.enviesEmptyRoom, enviesEmptyRoom, `seed ${seed}`);
      assertClose(
        audit.shares.map(({ gain }) => gain),
        shares.map(({ gain }) => gain),
        0.011,
        `seed ${seed}`,
      );
      assert.ok(
        explain(household, { shares }).every(({ text }) => !text.includes("not envy-free")),
      );
      if (rule !== "linked") continue;
      const again = divideChecked(checked, {
        agent: "Person 1",
        start: checkStart(checked, split),
        trace: true,
      });
      assertClose(again.shares.map(({ pays }) => pays), shares.map(({ pays }) => pays));
    }
  }
});

Deno.test("halls agree with the square solver on a column for each bed", () => {
  for (let seed = 1; seed <= 25; seed++) {
    const roll = dice(seed);
    const r = roll.int(2, 7);
    const beds = range(r).map(() => roll.int(1, 60));
    const top = roll.pick([3, 90_000]);
    const values = range(sum(beds)).map(() => range(r).map(() => roll.int(0, top) / 100));
    const roomAt = beds.flatMap((count, j) => new Array(count).fill(j));
    const square = leastManipulableByGains({
      values: values.map((row) => roomAt.map((j) => row[j])),
      total: -5000,
    });
    const { shares, maxGain } = divideRent({ rent: 5000, values, beds: named("Room", beds) }, {
      exact: seed % 2 === 0,
    });
    assertClose(maxGain, square.gain);
    assertClose(
      shares.map(({ utility }) => utility),
      values.map((row, i) =>
        row[roomAt[square.assignment[i]]] + square.money[square.assignment[i]]
      ),
    );
  }
});

Deno.test("a hall of 20,000 keeps to budgets and never, with beds to spare", () => {
  const roll = dice(1);
  const n = 20_000;
  const rooms = range(8);
  const values = range(n).map(() =>
    rooms.map((j) => j > 0 && roll.random() < 0.1 ? "never" : 500 + 20 * j + roll.int(0, 30))
  );
  const household = { rent: 520 * n, values, beds: named("Room", rooms.map(() => 2600)) };
  const budgets = named(
    "Person",
    divideRent(household, { rule: "maximin" }).shares.map(({ pays }, i) =>
      i % 3 ? undefined : Math.ceil(pays)
    ),
  );
  const { shares } = divideRent({ ...household, budgets });
  const rents = new Map(shares.map((share) => [roomIndex(share), share.pays]));
  shares.forEach(({ person, bill, utility }, i) => {
    assert.ok(!(Number(bill) > budgets[person]));
    assert.ok(
      values[i].every((value, j) => value === "never" || value - rents.get(j) <= utility + 1e-7),
    );
  });
});

const SHARED = new URL("../../../shared/cases/", import.meta.url);

Deno.test("the shared households get their listed answers", { ignore: !existsSync(SHARED) }, () => {
  const cases = ["households.json", "cornered.json"]
    .flatMap((name) => JSON.parse(Deno.readTextFileSync(new URL(name, SHARED))));
  for (const { id, household, closest, utilities, gains, pays } of cases) {
    if (closest) {
      const { withinLimits, withoutEnvy } = closestSplits(household);
      assertClose(
        [withinLimits.envy, withoutEnvy.overrun],
        [closest.envy, closest.overrun],
        1e-8,
        id,
      );
      continue;
    }
    for (const exact of [false, true]) {
      const { shares } = divideRent(household, { exact });
      assertClose(
        shares.flatMap((a) => [a.utility, a.gain]),
        utilities.flatMap((u, i) => [u, gains[i]]),
        1e-9,
        id,
      );
      if (pays) assertClose(shares.map((a) => a.pays), pays, 1e-9, id);
    }
  }
});
