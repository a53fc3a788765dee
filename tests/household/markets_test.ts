import assert from "node:assert/strict";
import { seeded } from "../../bench/families.ts";
import { asTable, byName, crowded, keen, ranked } from "../../bench/markets.ts";
import { chooseMethod } from "../../core/assignment/choose_method.ts";
import { solveAssignment } from "../../core/assignment/solve.ts";
import { DenseEnvyGraph } from "../../core/envy_graph/dense/graph.ts";
import { SparseEnvyGraph } from "../../core/envy_graph/sparse/graph.ts";
import { RunningLevel } from "../../core/envy_graph/water_filling.ts";
import { heightsOf } from "../../core/graphs/edge_lists.ts";
import { Lease } from "../../core/memory/lease.ts";
import { FloatArithmetic, groupsOf, placesOf } from "../../core/mod.ts";
import { countPairs, readFloatLists, readFloatValues } from "../../core/values/floats.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { checkSplit, closestSplits, divideRent, explain, problemsIn } from "../../mod.ts";
import { assertClose, HOUSEHOLD } from "../support/expect.ts";
import {
  allSeatings,
  asHousehold,
  attempt,
  bestUtilities,
  fittingSeatings,
  hasCornered,
  mixedHousehold,
} from "../support/households.ts";
import { dice, range, sum } from "../support/random.ts";

/** Gives whole numbers below a bound. */
function die(seed) {
  const { int } = dice(seed);
  return (bound) => int(0, bound - 1);
}

/** Some people in some rooms, each of whom accepts a few. `levels` of 3 makes many ties. */
function smallMarket(seed, levels) {
  const roll = die(seed);
  const people = 2 + roll(40);
  const beds = range(1 + roll(50)).map(() => roll(4) === 0 ? 1 + roll(4) : 1);
  const values = range(people).map(() => {
    const row = beds.map(() => -Infinity);
    for (let left = 2 + roll(6); left > 0; left--) row[roll(beds.length)] = 100 * roll(levels);
    return row;
  });
  return { values, beds, roll };
}

function transport(values, beds) {
  const algorithm = values.kind === "lists" ? "sparse-paths" : "dense-paths";
  return solveAssignment(values, beds, new Lease(), { algorithm });
}

const worthOf = (values, { roomOf }) => sum(roomOf.map((room, person) => values[person][room]));

Deno.test("lists and tables find places of one worth, or the same group that cannot be placed", () => {
  let refused = 0;
  for (let seed = 1; seed <= 400; seed++) {
    const { values, beds } = smallMarket(seed, seed % 2 ? 3 : 1000);
    const inTable = transport(readFloatValues(values, Number), beds);
    const inLists = transport(readFloatLists(values), beds);
    if (inTable.roomOf) assert.equal(worthOf(values, inLists), worthOf(values, inTable));
    else assert.deepEqual(inLists, inTable);
    if (!inTable.roomOf) refused++;
  }
  assert.ok(refused > 50 && refused < 350);
});

/** Many people in few rooms. The auction then leaves empty beds with a price. */
function hallOfLists(seed) {
  const roll = die(seed);
  const people = 300 + roll(900);
  const rooms = 4 + roll(30);
  const beds = range(rooms).map(() => Math.ceil(people / rooms) + roll(1 + seed % 3 * 5));
  const values = range(people).map((person) => {
    const row = beds.map(() => -Infinity);
    for (const room of [person % rooms, roll(rooms), roll(rooms)]) {
      row[room] = 10 * room + 100 * roll(seed % 2 ? 3 : 1000);
    }
    return row;
  });
  return { values, beds };
}

Deno.test("many people with short lists get the places of the greatest worth", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { values, beds } = hallOfLists(seed);
    const { roomOf, money } = transport(readFloatLists(values), beds);
    // By duality, these two conditions prove that no seating is worth more.
    values.forEach((row, person) => {
      const utilities = row.map((value, room) => value + money[room]);
      assert.equal(utilities[roomOf[person]], Math.max(...utilities), `seed ${seed}`);
    });
    beds.forEach((count, room) => {
      const taken = roomOf.filter((own) => own === room).length;
      assert.ok(taken === count ? money[room] <= 0 : taken < count && money[room] === 0);
    });
  }
});

Deno.test("a graph held as lists answers every question as the table does", () => {
  const seen = { connected: 0, pools: 0 };
  for (let seed = 1; seed <= 600; seed++) {
    const { values, beds, roll } = smallMarket(seed, seed % 2 ? 3 : 1000);
    const { roomOf, money } = transport(readFloatLists(values), beds);
    if (!roomOf) continue;
    const places = placesOf(roomOf, beds);
    const source = {
      math: new FloatArithmetic(),
      money,
      places,
      heeded: seed % 5 ? places.spare : [],
    };
    const lists = new SparseEnvyGraph({ ...source, values: readFloatLists(values) });
    const table = new DenseEnvyGraph(
      { ...source, values: readFloatValues(values, Number) },
      new Lease(),
    );
    const { sizes } = places;
    const nodes = range(sizes.length);
    const agree = (ask) => assert.deepEqual(ask(lists), ask(table), `seed ${seed}`);
    const grouped = (componentOf) => groupsOf(nodes.length, (node) => componentOf[node]);

    agree((graph) => grouped(graph.strongComponents()));
    agree((graph) => grouped(graph.indifferenceComponents()));
    const some = nodes.filter(() => roll(3) > 0);
    agree((graph) => heightsOf(graph.indifferences(some, some.map(() => 0)), some.length));
    const labels = nodes.map(() => roll(3) ? Infinity : roll(500));
    const floors = nodes.map(() =>
      seed % 3 === 0 && roll(4) === 0 ? -Infinity : -200_000 - roll(50_000)
    );
    const terms = {
      money: places.rooms.map((room) => money[room]),
      floors,
      sizes,
      total: -150_000 * roomOf.length,
    };
    for (const direction of ["inward", "outward"]) {
      agree((graph) => graph.shortestPaths(labels, direction));
      agree((graph) =>
        graph.levels(terms, direction).map((level) => Math.round(1e4 * level + 0.123))
      );
    }
    if (new Set(table.strongComponents()).size > 1) continue;
    seen.connected++;
    if (source.heeded.length > 0) seen.pools++;
    agree((graph) => graph.distanceSums(sizes));
    assertClose(lists.lexislackChanges(), table.lexislackChanges(), 1e-6);
  }
  assert.ok(seen.pools > 50 && seen.connected > seen.pools);
});

Deno.test("a level that is kept up to date spends the total, however the amounts change", () => {
  const roll = die(1);
  const floors = range(3000).map(() => -roll(1000));
  const sizes = floors.map(() => 1 + roll(3));
  const moving = floors.map(() => -Infinity);
  const running = new RunningLevel(floors, sizes, -1_000_000);
  for (let step = 0; step < 400; step++) {
    for (let left = step % 50 ? 5 : 900; left > 0; left--) {
      const node = roll(floors.length);
      moving[node] = roll(9) ? roll(2000) : -Infinity;
      running.set(node, moving[node]);
    }
    const level = running.level();
    const spent = sum(
      floors.map((floor, node) => sizes[node] * Math.max(floor, moving[node] + level)),
    );
    assertClose([spent], [-1_000_000], 1e-4);
  }
});

/** The same household among so many rooms that nobody lists, that it is solved as lists. */
function amongIdleRooms(household) {
  const { values } = household;
  const rooms = range(Math.ceil(2 ** 18 / values.length)).map((room) => `Room ${room + 1}`);
  const named = values.map((row) =>
    Object.fromEntries(row.map((value, room) => [rooms[room], value]))
  );
  const padded = { ...household, rooms, values: named, missing: "never" };
  const checked = checkHousehold(padded);
  assert.equal(
    chooseMethod({
      people: checked.values.length,
      beds: checked.beds,
      pairs: countPairs(checked.values),
    }).algorithm,
    "sparse-paths",
  );
  return padded;
}

const factsOf = (
  { shares, maxGain },
) => [maxGain, ...shares.flatMap(({ utility, gain }) => [utility, gain])];

Deno.test("short lists give the utilities and gains that the table gives, under every rule", () => {
  const rules = ["gains", "gains", "maximin", "count", "money-rawlsian", "lexislack"];
  let solved = 0;
  for (let seed = 1; seed <= 24; seed++) {
    const household = asTable(ranked(120, seeded(seed)));
    const rule = rules[seed % rules.length];
    if (seed % 3 === 1) household.budgets = { "Person 1": 640, "Person 7": 620 };
    // Two people who can only swap with each other are cornered.
    if (seed % 4 === 0) {
      for (const person of [0, 1]) {
        household.values[person] = household.rooms.map((_, room) =>
          room < 2 ? 900 + 70 * room * person : "never"
        );
      }
    }
    const options = { rule: household.budgets || seed % 4 === 0 ? "gains" : rule };
    const expected = attempt(household, options);
    const actual = attempt(amongIdleRooms(household), options);
    assert.equal(!!actual.shares, !!expected.shares);
    // Where budgets force an empty room to be envied, any choice of empty rooms that fits is taken.
    if (!expected.shares || expected.enviesEmptyRoom) continue;
    solved++;
    assertClose(factsOf(actual), factsOf(expected), 1e-6, `seed ${seed}`);
    assert.deepEqual(actual.components, expected.components);
  }
  assert.ok(solved > 15);
});

Deno.test("by linear programming, short lists give each person's true gain", () => {
  let checked = 0;
  for (let seed = 1; checked < 8; seed++) {
    const { rent, values, beds } = mixedHousehold(seed);
    const mix = { rent, values, beds, budgets: [], minRent: [], maxRent: [] };
    if (allSeatings(mix).length === 0 || hasCornered(mix) || values.length < 3) continue;
    const { shares } = divideRent(amongIdleRooms(asHousehold(mix)));
    assertClose(
      shares.map(({ utility, gain }) => utility + gain),
      bestUtilities(mix, fittingSeatings(mix, true)),
      1e-6,
    );
    checked++;
  }
});

Deno.test("a market gives one result, ties included, whether its gaps are left out or written", () => {
  for (const people of [60, 600]) {
    const market = ranked(people);
    const division = divideRent(byName(market));
    assert.deepEqual(divideRent(asTable(market)), division);
    assert.deepEqual(division.notes, []);
    assert.ok(explain(byName(market), division).every(({ verdict }) => verdict !== "envy"));
  }
  const household = byName(ranked(600));
  const split = divideRent(household).shares.map(({ person, room, bill }) => ({
    person,
    room,
    pays: bill,
  }));
  assert.ok(checkSplit(household, split).ok);
});

Deno.test("a refusal names more people than their rooms have beds", () => {
  const household = byName(crowded(600));
  assert.throws(
    () => divideRent(household),
    ({ message }) =>
      message === attempt(asTable(crowded(600))).message &&
      /Not everybody can be placed/.test(message),
  );
});

Deno.test("a gap is refused with the remedy, and with the remedy it is never", () => {
  const values = { Ana: { Attic: 700, Box: 300 }, Ben: { Attic: 600 } };
  assert.throws(() => divideRent({ rent: 1000, values }), {
    code: "gap",
    path: ["values", "Ben", "Box"],
    message: /missing: "never"/,
  });
  const written = divideRent({
    rent: 1000,
    values: { ...values, Ben: { Attic: 600, Box: "never" } },
  });
  assert.deepEqual(divideRent({ rent: 1000, values, missing: "never" }), written);
  const rows = {
    people: ["Ana", "Ben"],
    rooms: ["Attic", "Box"],
    values: [[700, 300], [600, null]],
  };
  assert.deepEqual(divideRent({ rent: 1000, ...rows, missing: "never" }), written);
  const codesIn = (changes) => problemsIn({ ...HOUSEHOLD, ...changes }).map(({ code }) => code);
  assert.deepEqual(codesIn({ missing: "zero" }), ["unknown-choice"]);
  assert.deepEqual(
    codesIn({ missing: "never", people: undefined, values: { Ana: {}, Ben: { Box: "lots" } } }),
    ["no-room", "not-a-number"],
  );
});

Deno.test("with far more rooms than people, or many beds, nobody envies a taken or an empty place", () => {
  for (
    const [people, rooms, beds, noise] of [[100, 3000, 1, 0], [100, 3000, 1, 80], [
      2600,
      130,
      20,
      0,
    ], [9000, 130, 70, 5]]
  ) {
    const household = keen(people, rooms, beds, noise);
    const { shares, emptyRooms = [] } = divideRent(household);
    const lowest = Math.min(...shares.map(({ pays }) => pays));
    const rentOf = new Map([
      ...shares.map(({ room, pays }) => [room, pays]),
      ...emptyRooms.map((room) => [room, lowest]),
    ]);
    const rents = household.rooms.map((room) => rentOf.get(room));
    shares.forEach(({ utility }, person) =>
      assert.ok(
        household.values[person].every((value, room) => value - rents[room] < utility + 1e-6),
      )
    );
  }
});

Deno.test("closestSplits refuses short lists that are too many for its table, and says what to do", () => {
  const household = byName(ranked(9500));
  const budgets = { "Person 1": -1e9 };
  assert.throws(() => closestSplits({ ...household, budgets, minRent: 0 }), {
    code: "too-large",
    message: /too many people and rooms to search for the closest: loosen/,
  });
});
