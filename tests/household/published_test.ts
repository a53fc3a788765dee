import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { divideRent, InfeasibleError } from "../../mod.ts";
import { assertClose } from "../support/expect.ts";
import { cli, ROOT } from "../support/process.ts";

function assertRents(household, rule, rents) {
  for (const exact of [false, true]) {
    const solve = () => divideRent(household, { rule, exact });
    if (rents === null) {
      assert.throws(solve, InfeasibleError);
      continue;
    }
    const byRoom = solve().shares.sort((a, b) =>
      a.room.localeCompare(b.room, "en", { numeric: true })
    );
    if (exact) assert.deepEqual(byRoom.map(({ exactPays }) => exactPays), rents);
    else {assertClose(
        byRoom.map(({ pays }) => pays),
        rents,
        1e-9 + 1e-15 * Math.abs(byRoom[0].pays),
        rule,
      );}
  }
}

Deno.test("Gal, Mash, Procaccia and Zick (EC 2016): the introduction, and Examples 4.2 and 4.3", () => {
  assertRents({ rent: 3, values: [[3, 0, 0], [0, 3, 0], [0, 0, 3]] }, "maximin", ["1", "1", "1"]);
  const values = [[2227, 708, 0], [258, 1378, 1299], [1000, 1000, 935]];
  assertRents({ rent: 2935, values }, "maximin", ["5440/3", "1801/3", "1564/3"]);
  const pair = { rent: 1, values: [[1, 0], [0.5, 0.5]] };
  assertRents(pair, "maximin", ["3/4", "1/4"]);
  assertRents(pair, "money-rawlsian", ["1/2", "1/2"]);
});

Deno.test("Peters, Procaccia and Zhu (NeurIPS 2022): Table 1", () => {
  const household = { rent: 1000, values: [[300, 400, 300], [300, 700, 0], [300, 100, 600]] };
  assertRents(household, "maximin", ["100", "500", "400"]);
  assertRents(household, "lexislack", ["200", "450", "350"]);
});

Deno.test("fairpy (github.com/erelsgl/fairpy): a budget that binds, and budgets that clash", () => {
  const budgets = (...amounts) => Object.fromEntries(amounts.map((x, i) => [`Person ${i + 1}`, x]));
  const household = { rent: 1000, values: [[600, 100, 150], [250, 250, 250], [100, 400, 250]] };
  assertRents(household, "maximin", ["1550/3", "950/3", "500/3"]);
  assertRents({ ...household, budgets: budgets(500, 500, 400) }, "maximin", ["500", "325", "175"]);
  assertRents(
    { rent: 1000, values: [[250, 750], [250, 750]], budgets: budgets(600, 500) },
    "maximin",
    null,
  );
});

// A larger collection of cases, which is not ours to ship, is checked where it lies beside the project.
const CASES = `${ROOT}../shared/cases`;
const ignore = !existsSync(CASES);

Deno.test("the public cases give the listed rents and components", { ignore }, () => {
  const cases = JSON.parse(readFileSync(`${CASES}/public.json`, "utf8"));
  assert.ok(cases.length > 0);
  for (const { id, household, rents, components, beta } of cases) {
    for (const rule in rents) assertRents(household, rule, rents[rule]);
    const unlimited = { ...household, budgets: undefined };
    const named = components.map((group) => group.map((i) => `Person ${i + 1}`));
    assert.deepEqual(divideRent(unlimited).components, named, id);
    assert.equal(divideRent(unlimited, { exact: true }).exactMaxGain, beta, id);
  }
});

Deno.test(
  "the saved sheets all give one split, and the broken ones are refused",
  { ignore },
  async () => {
    for (const name of readdirSync(`${CASES}/sheets`)) {
      const { out } = await cli([
        `${CASES}/sheets/${name}`,
        "--rent",
        "3000",
        "--exact",
        "--format",
        "json",
      ]);
      assert.deepEqual(JSON.parse(out).shares.map((a) => a.exactPays), [
        "7501/6",
        "12401/12",
        "8597/12",
      ], name);
    }
    for (const name of readdirSync(`${CASES}/refused`)) {
      const { code, err } = await cli([`${CASES}/refused/${name}`, "--rent", "3000"]);
      assert.equal(code, 2, name);
      assert.match(err, /Ben|budgets|--beds/, name);
    }
  },
);

Deno.test("the households with stays get the listed rents and gains", { ignore }, () => {
  for (
    const { household, pays, gains } of JSON.parse(readFileSync(`${CASES}/stays.json`, "utf8"))
  ) {
    for (const exact of [false, true]) {
      const divide = () => divideRent(household, { exact }).shares;
      if (pays === null) {
        assert.throws(divide, InfeasibleError);
        continue;
      }
      assertClose(divide().map((share) => share.pays), pays, 1e-5);
      assertClose(divide().map((share) => share.gain), gains, 1e-5);
    }
  }
});

for (const kind of ["tricky", "readings", "foreign", "unlike"]) {
  Deno.test(`the files in ${kind}/ are read, or refused, as listed`, { ignore }, async () => {
    const cases = JSON.parse(readFileSync(`${CASES}/${kind}.json`, "utf8"));
    for (const { file, args, readsAs, refusal, note, orSays } of cases) {
      const { code, out, err } = await cli([
        `${CASES}/${kind}/${file}`,
        ...args,
        "--format",
        "json",
      ]);
      const says = (words) => words.every((word) => err.toLowerCase().includes(word.toLowerCase()));
      if (orSays && says(orSays)) continue;
      const bills = ({ shares }) => shares.map(({ person, room, bill }) => [person, room, bill]);
      assert.equal(code, refusal ? 2 : 0, `${file}: ${err}`);
      if (readsAs) assert.deepEqual(bills(JSON.parse(out)), bills(divideRent(readsAs)), file);
      assert.ok(says(refusal ?? note ?? []), `${file}: ${err}`);
    }
  });
}
