import assert from "node:assert/strict";
import { Lease } from "../../core/memory/lease.ts";
import { EXACT } from "../../core/mod.ts";
import { ExactSeating } from "../../core/seating/exact.ts";
import { readExactValues } from "../../core/values/exact.ts";
import { allSeatings, bestSeatings, mixedHousehold } from "../support/households.ts";
import { dice, range, sum } from "../support/random.ts";

/** Nobody prefers another room, and no room comes with more money than one with an empty bed. */
function assertShowsItself({ values, beds }, seating, what) {
  const money = seating.money.map(EXACT.toNumber);
  seating.roomOf.forEach((own, person) => {
    const utilities = values[person].map((value, room) => value + money[room]);
    assert.equal(utilities[own], Math.max(...utilities), what);
  });
  const takenIn = (room) => seating.roomOf.filter((own) => own === room).length;
  for (const room of range(beds.length).filter((room) => takenIn(room) < beds[room])) {
    assert.equal(money[room], Math.max(...money), what);
  }
}

Deno.test("an exact seating is right even if the guess in floats is wrong", () => {
  let wrongGuesses = 0;
  for (let seed = 1; seed <= 600; seed++) {
    const mix = mixedHousehold(seed);
    const possible = allSeatings(mix);
    if (possible.length === 0) continue;
    const roll = dice(seed);
    const guess = { roomOf: roll.pick(possible), money: mix.beds.map(() => roll.int(-3, 0)) };
    const seating = new ExactSeating(readExactValues(mix.values), mix.beds, guess, new Lease());

    const worth = (roomOf) => sum(roomOf.map((room, person) => mix.values[person][room]));
    const most = worth(bestSeatings(mix)[0]);
    assert.equal(worth(seating.roomOf), most, `seed ${seed}`);
    assertShowsItself(mix, seating, `seed ${seed}`);
    wrongGuesses += worth(guess.roomOf) < most;
  }
  assert.ok(wrongGuesses > 200);
});
