import assert from "node:assert/strict";
import { closestSplits } from "../../mod.ts";
import { assertClose, HOUSEHOLD } from "../support/expect.ts";
import { cli, withFiles } from "../support/process.ts";

const json = async (args, input) => JSON.parse((await cli(`${args} --format json`, input)).out);
const billsIn = ({ shares }) => shares.map(({ bill }) => bill);

Deno.test("a refusal points to closest, and its remedy works", async () => {
  const flat = "examples/flat.csv --rent 3000";
  const { code, err } = await cli(`${flat} --budget Cy=500`);
  assert.equal(code, 1);
  const [, budget] = /a budget of (\S+) for Cy would do.*envyfree closest/.exec(err);
  assert.equal((await cli(`${flat} --budget Cy=${budget}`)).code, 0);
  assert.deepEqual(
    await json(`closest ${flat} --budget Cy=500`),
    closestSplits({ ...HOUSEHOLD, budgets: { Cy: 500 } }),
  );
  assert.doesNotMatch((await cli(`closest ${flat} --budget Cy=500`)).out, /lying|gain/);
  const { out } = await cli(`closest ${flat} --budget Cy=${budget}`);
  assert.match(out, /^Nothing has to give way.*Cy +Box +566.67/s);
  assert.doesNotMatch(out, /envies|passed|empty/);
});

Deno.test("every command honours the common rent", async () => {
  const couple = "examples/couple.csv --rent 3000 --common 600";
  const division = await json(couple);
  assert.deepEqual(division.shares.map(({ common }) => common), [300, 150, 150]);
  const alone = await json("examples/couple.csv --rent 2400");
  assertClose(
    billsIn(division),
    alone.shares.map(({ bill }, i) => Number(bill) + division.shares[i].common),
  );
  for (
    const other of [
      (await json(`compare ${couple}`))[0],
      (await json(`closest ${couple}`)).withoutEnvy,
      (await json(`misreport ${couple} --agent Ben`)).honest,
    ]
  ) {
    assert.deepEqual(billsIn(other), billsIn(division));
  }
  const split = (await cli(`${couple} --format csv`)).out;
  assert.equal((await cli("check examples/couple.csv - --rent 3000 --common 600", split)).code, 0);
  assert.equal((await cli("check examples/couple.csv - --rent 3000", split)).code, 1);
  assert.deepEqual((await json(`${couple} --weight Ben=3`)).shares.map(({ common }) => common), [
    200,
    300,
    100,
  ]);
  assert.match((await cli(`${couple} --format html`)).out, /Of that, common/);
});

Deno.test("points are scaled to the rent, and with costs lower is better", async () => {
  const marks = "Name,A,B\nAna,8,2\nBen,3,3";
  assert.match((await cli("- --rent 1000", marks)).err, /--values points/);
  assert.deepEqual(billsIn(await json("- --rent 1000 --values points", marks)), [
    "650.00",
    "350.00",
  ]);
  const { shares } = await json("- --rent 0 --values costs", marks);
  assert.deepEqual(shares.map(({ room, bill }) => [room, bill]), [["B", "1.50"], ["A", "-1.50"]]);
  for (const [row, message] of [["-1,2", /give 0 or more/], ["0,0", /add up to 0/]]) {
    assert.match(
      (await cli("- --rent 1000 --values points", marks.replace("8,2", row))).err,
      message,
    );
  }
});

Deno.test("where limits force envy of an empty room, the promise is narrower, and check passes", () =>
  withFiles({ "flat.csv": "Name,A,B,C\nAna,700,400,650\nBen,300,400,390" }, async (folder) => {
    const flat = `${folder}/flat.csv`;
    const terms = "--rent 1000 --min-rent A=600";
    assert.match(
      (await cli(`${flat} ${terms}`)).out,
      /Ana would rather have an empty[^]*changes which places stay empty/,
    );
    const audit = await cli(
      `check ${flat} - ${terms}`,
      (await cli(`${flat} ${terms} --format csv`)).out,
    );
    assert.match(audit.out, /Ana would rather have an empty place.*That is no fault/);
    assert.equal(audit.code, 0);
  }));
