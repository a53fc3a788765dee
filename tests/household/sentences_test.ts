import assert from "node:assert/strict";
import { lieText } from "../../formats/write/text.ts";
import { compareRules } from "../../household/compare.ts";
import { checkHousehold } from "../../household/input/household.ts";
import { tryLie } from "../../household/lie.ts";
import { describeClosest } from "../../household/words/closest.ts";
import { describeDivision } from "../../household/words/describe.ts";
import { divideRent } from "../../mod.ts";
import { asHousehold, attempt, mixedHousehold, named, roomIndex } from "../support/households.ts";
import { range, sum } from "../support/random.ts";

const describe = (household, request = {}) => describeDivision(checkHousehold(household), request);
const notesOn = (household) =>
  describe(household).division.notes.map(({ text }) => text).join("\n");

Deno.test("a refusal says which places it considered, and closest offers the others", () => {
  const values = [[1000, 1000, 600], [900, 1200, 800]];
  const household = { rent: 2000, values, budgets: { "Person 2": 850 } };
  const { message } = attempt(household);
  assert.match(message, /places that are worth most in total \(here in Room 1 and Room 2\) fits/);
  assert.doesNotMatch(message, /Too many/);
  const { opening, splits } = describeClosest(checkHousehold(household), {});
  assert.match(opening, /places that are worth most in total/);
  assert.equal(splits.withinLimits.envy, 0);
});

Deno.test("where a refusal speaks of all envy-free splits, closest finds none either", () => {
  let refusals = 0;
  for (let seed = 1; seed <= 3000; seed++) {
    const household = asHousehold(mixedHousehold(seed));
    if (!/^No envy-free split fits/.test(attempt(household).message)) continue;
    const { withinLimits } = describeClosest(checkHousehold(household), {}).splits;
    assert.notEqual(withinLimits?.envy, 0, `seed ${seed}`);
    refusals++;
  }
  assert.ok(refusals > 100);
});

Deno.test("a search that stopped at its cap says so", () => {
  const values = range(8).map(() => range(16).map(() => 100));
  const household = { rent: 800, values, budgets: { "Person 1": 50 } };
  assert.match(attempt(household).message, /was found that fits.*Too many choices of places/);
  const words = describeClosest(checkHousehold(household), {});
  assert.match(words.opening, /Too many choices of places/);
  assert.match(words.withoutEnvy.lines.at(-1), /Other places may come closer/);
});

Deno.test("budgets that add up to less than the rent are told so, and by how much", () => {
  const values = [[600, 400], [500, 500]];
  const household = { rent: 1000, values, budgets: named("Person", [500, 420.5]) };
  const shortfall = /The budgets add up to 920.50, which is 79.50 less than the rent/;
  assert.match(attempt(household).message, shortfall);
  assert.match(describeClosest(checkHousehold(household), {}).withinLimits.lines[1], shortfall);
  const enough = { ...household, budgets: named("Person", [400, 600]) };
  assert.doesNotMatch(attempt(enough).message, /add up/);
});

Deno.test("with a spare room, the sentence on lying leaves out the false budget that beats it", () => {
  const values = [[1018, 1014, 989, 979], [1102, 726, 1087, 1086], [997, 726, 974, 1303]];
  const honest = describe({ rent: 3000, values });
  const after = divideRent({ rent: 3000, values, budgets: { "Person 1": 690 } });
  const gained = after.shares[0].utility - honest.division.shares[0].utility;
  assert.ok(gained > honest.division.maxGain && after.enviesEmptyRoom);
  assert.match(honest.lying, /, unless the lie leaves somebody wanting an empty place.$/);
});

Deno.test("misreport does not claim that its lie is the best", () => {
  const household = checkHousehold({ rent: 40, values: [["never", 23, 19], [25, 19, 22]] });
  const lie = tryLie(household, "Person 1", {});
  assert.ok(lie.gain > 0 && lie.gain < lie.honest.shares[0].gain - 0.01);
  assert.match(lieText(lie, 2), /Another may gain more, but no lie gains more than/);
});

Deno.test("the cause given for paying more than one's value is a real shortfall", () => {
  assert.match(
    notesOn({ rent: 3000, values: [[1200, 1000, 800], [1100, 1100, 800]] }),
    /values for the places in use add up to 2200.00, and those cost 3000.00/,
  );
  const seen = { withNever: 0, withSpare: 0 };
  for (let seed = 1; seed <= 3000; seed++) {
    const mix = mixedHousehold(seed);
    const household = asHousehold({ ...mix, rent: mix.rent * 1.25 });
    if (attempt(household) instanceof Error) continue;
    const cause = /Person (\d) pays \S+ more.*?add up to ([\d.]+).*? (?:cost|is) ([\d.]+\d)/
      .exec(notesOn(household));
    if (!cause) continue;
    const values = mix.values[cause[1] - 1];
    const { shares, emptyRooms } = divideRent(household);
    const open = shares.filter((share) => values[roomIndex(share)] > -Infinity);
    assert.equal(Number(cause[2]), sum(open.map((share) => values[roomIndex(share)])));
    assert.ok(
      Math.abs(cause[3] - sum(open.map(({ bill }) => Number(bill)))) < 1e-6,
      `seed ${seed}`,
    );
    assert.ok(Number(cause[2]) < Number(cause[3]), `seed ${seed}`);
    seen.withNever += open.length < shares.length;
    seen.withSpare += emptyRooms !== undefined;
  }
  assert.ok(seen.withNever >= 10 && seen.withSpare >= 10, JSON.stringify(seen));
});

Deno.test("envy of an empty bed that rounding leaves is owned up to, and no other", () => {
  const values = [[1000, 700, 1300, 1000], [900, 900, 1200, 1000], [900, 600, 1200, 1000]];
  const rounding = /even at the lowest rent paid, but for 1 from rounding the bills/;
  assert.match(describe({ rent: 3000, values }, { decimals: 0 }).emptyPlaces, rounding);
  const compared = compareRules(checkHousehold({ rent: 3000, values }), { decimals: 0 });
  assert.match(compared.emptyPlaces[0], rounding);

  for (let seed = 1; seed <= 1500; seed++) {
    const mix = mixedHousehold(seed);
    const { shares, emptyRooms, enviesEmptyRoom } = attempt(asHousehold(mix), { decimals: 0 });
    if (!emptyRooms || enviesEmptyRoom) continue;
    const lowest = Math.min(...shares.map(({ bill }) => Number(bill)));
    const isEnvious = (share, i) =>
      emptyRooms.some((room) =>
        mix.values[i][roomIndex({ room })] - lowest > mix.values[i][roomIndex(share)] - share.bill
      );
    const { emptyPlaces } = describe(asHousehold(mix), { decimals: 0 });
    assert.equal(rounding.test(emptyPlaces), shares.some(isEnvious), `seed ${seed}`);
  }
});

Deno.test("a way out in which nobody envies anybody is so, by the bills alone", () => {
  let found = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const household = asHousehold(mixedHousehold(seed));
    if (!/^No envy-free split/.test(attempt(household).message)) continue;
    const checked = checkHousehold(household);
    const { splits, withinLimits } = describeClosest(checked, {});
    if (!/In these places nobody envies anybody/.test(withinLimits.lines[0])) continue;
    const { shares } = splits.withinLimits;
    checked.values.forEach((row, person) => {
      const deals = shares.map(({ room, pays, common = 0 }) =>
        Number(row[checked.rooms.indexOf(room)]) - (pays - common)
      );
      assert.ok(Math.max(...deals) <= deals[person] + 1e-6, `seed ${seed}`);
    });
    found++;
  }
  assert.ok(found > 10);
});

Deno.test("where the theory's lie gains nothing, misreport finds one that does, or says so", () => {
  const values = [[800, "never", 800], [1000, 1000, "never"], [1000, 1000, 800]];
  const limits = { budgets: { "Person 1": 1200 }, minRent: { "Room 1": 750 } };
  const household = { rent: 3000, values, ...limits };
  const tried = tryLie(checkHousehold(household), "Person 2", { rule: "maximin" });
  const utility = ({ shares: [, { room, pays }] }) => values[1][Number(room.at(-1)) - 1] - pays;
  const gainBy = (lie) =>
    utility(divideRent({ ...household, values: values.with(1, lie) }, { rule: "maximin" })) -
    utility(tried.honest);
  assert.ok(Math.abs(gainBy(tried.lie) - tried.gain) < 1e-9);
  assert.ok(tried.gain >= gainBy([864, 483, "never"]) && tried.gain > 1);

  const oneRoom = {
    rent: 40,
    values: [[20, 21, "never"], [21, "never", "never"]],
    beds: { "Room 1": 2 },
  };
  const futile = tryLie(checkHousehold(oneRoom), "Person 2", { rule: "count" });
  assert.match(
    lieText(futile, 2),
    /gains nothing by any lie that was tried\. .* no lie gains more than 0\.50/,
  );
});

Deno.test("where a kind of lie is left out, the sentence never says that nothing can be gained", () => {
  const N = "never";
  const pinned = { rent: 2000, values: [[1000, N], [1000, 1000]] };
  const { lying, lyingDetails } = describe(pinned);
  assert.equal(lying, "A lie could pay somebody only if it overcharges Person 1.");
  assert.match(lyingDetails.at(-1), /more than now, and more than their room is worth/);
  const { shares } = divideRent({ ...pinned, values: [[1000, N], [1400, 600]] });
  assert.deepEqual(shares.map(({ pays }) => pays), [1400, 600]);

  for (let seed = 1; seed <= 1000; seed++) {
    const household = asHousehold(mixedHousehold(seed));
    if (attempt(household) instanceof Error) continue;
    const { lying, lyingDetails } = describe(household);
    const hasException = lyingDetails.some((detail) => !/is a ceiling/.test(detail));
    assert.equal(/unless|only if/.test(lying), hasException);
    if (hasException) assert.doesNotMatch(lying, /anything|\. /);
  }
});

Deno.test("with short stays, the sentence on lying leaves out the change of rooms that beats it", () => {
  const values = [[500, 1200], [500, 1300]];
  const household = { rent: 2000, values, nights: { "Person 2": 1 }, term: 7 };
  const { lying, division } = describe(household);
  assert.match(lying, /unless the lie gets them another room\.$/);
  const [after] = divideRent({ ...household, values: values.with(0, [500, 1400]) }).shares;
  assert.equal(after.room, "Room 2");
  assert.ok(1200 - after.pays - division.shares[0].utility > division.maxGain);
});

Deno.test("the note on paying more than one's value leads with whoever overpays most", () => {
  let notes = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const mix = mixedHousehold(seed);
    const common = seed % 2 * 40;
    const division = attempt({ ...asHousehold(mix), rent: mix.rent * 1.5 + common, common });
    const note = division.notes?.find(({ code }) => code === "pays-above-value");
    if (!note) continue;
    const excesses = division.shares.map((share, i) =>
      share.bill - share.common - mix.values[i][roomIndex(share)]
    );
    assert.ok(Math.abs(note.amount - Math.max(...excesses)) < 0.011, `seed ${seed}`);
    division.shares.forEach(({ person }, i) => {
      if (Math.abs(excesses[i]) < 0.04) return;
      assert.equal(note.people.includes(person), excesses[i] > 0, `seed ${seed}`);
    });
    notes++;
  }
  assert.ok(notes > 100);
});
