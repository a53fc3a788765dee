import assert from "node:assert/strict";
import { chooseMethod } from "../../core/assignment/choose_method.ts";
import { HallViolator, marketOf, placesOf, seatInFloats } from "../../core/mod.ts";
import { assertClose } from "../support/expect.ts";
import { allSeatings, bestSeatings, mixedHousehold } from "../support/households.ts";
import { range, sum } from "../support/random.ts";

const METHODS = [
  { algorithm: "square" },
  { algorithm: "square", generatesColumns: true },
  { algorithm: "dense-paths" },
  { algorithm: "dense-paths", generatesColumns: true },
  { algorithm: "sparse-paths" },
];

/** Few people with `never`, ties and spare beds, and at least as many beds as people. */
const problems = range(500).map((seed) => mixedHousehold(seed + 1));

function assertViolates({ values, beds }, { people, rooms }, what) {
  for (const person of people) {
    const takes = range(beds.length).filter((room) => values[person][room] > -Infinity);
    assert.ok(takes.every((room) => rooms.includes(room)), what);
  }
  assert.ok(sum(rooms.map((room) => beds[room])) < people.length, what);
}

function assertDualsProveIt({ values, beds }, { roomOf, money, math }, what) {
  const amounts = money.map((x) => math.toNumber(x));
  roomOf.forEach((own, person) => {
    const utilities = values[person].map((value, room) => value + amounts[room]);
    assertClose(utilities[own], Math.max(...utilities), 1e-9, what);
  });
  beds.forEach((count, room) => {
    const taken = roomOf.filter((own) => own === room).length;
    assert.ok(taken <= count, what);
    if (taken < count) assertClose(amounts[room], Math.max(...amounts), 1e-9, what);
  });
}

for (const method of METHODS) {
  Deno.test(`${JSON.stringify(method)} agrees with brute force`, () => {
    const seen = { placed: 0, refused: 0 };
    problems.forEach((problem, at) => {
      const what = `problem ${at}`;
      const found = seatInFloats(problem, method);
      const isPossible = allSeatings(problem).length > 0;
      assert.equal(found instanceof HallViolator, !isPossible, what);
      seen[isPossible ? "placed" : "refused"]++;
      if (!isPossible) return assertViolates(problem, found, what);

      const worth = (roomOf) => sum(roomOf.map((room, person) => problem.values[person][room]));
      assertClose(worth(found.roomOf), worth(bestSeatings(problem)[0]), 1e-9, what);
      assertDualsProveIt(problem, found, what);
      found.release();
    });
    assert.ok(seen.placed > 300 && seen.refused > 0, JSON.stringify(seen));
  });
}

Deno.test("every method's envy graph gives the same distances between the same places", () => {
  for (const problem of problems.filter((one) => allSeatings(one).length > 0)) {
    const places = placesOf(bestSeatings(problem)[0], problem.beds);
    const [first, ...others] = METHODS.map((method) => {
      const seating = seatInFloats(problem, method);
      const market = marketOf(seating, places, 0, true);
      // Without the dual prices, which differ from one method to another.
      const distances = market.money.flatMap((own, k) =>
        market.distances(k, "from").map((distance, j) => distance + market.money[j] - own)
      );
      seating.release();
      return distances.map((distance) => Math.min(distance, 1e12));
    });
    for (const distances of others) assertClose(distances, first, 1e-6);
  }
});

Deno.test("each shape of problem gets the method that is meant for it", () => {
  const chosen = (people, rooms, bedsEach, listed = rooms) => {
    const beds = range(rooms).map(() => bedsEach);
    const method = chooseMethod({ people, beds, pairs: people * listed });
    return `${method.algorithm}${method.generatesColumns ? ", by columns" : ""}`;
  };
  assert.equal(chosen(4, 4, 1), "square");
  assert.equal(chosen(1000, 1100, 1), "square");
  assert.equal(chosen(1000, 10_000, 1), "square, by columns");
  assert.equal(chosen(10_000, 50, 200), "dense-paths");
  assert.equal(chosen(40_000, 200, 210, 10), "sparse-paths");
  assert.equal(chosen(4000, 4000, 1, 10), "sparse-paths");
});
