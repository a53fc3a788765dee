import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { divideEstate } from "../../mod.ts";
import { assertClose, toNumber } from "../support/expect.ts";
import { cli, ROOT } from "../support/process.ts";

const CASES = `${ROOT}/../shared/cases`;
const ESTATE = {
  people: ["Ana", "Ben", "Cy"],
  items: ["House", "Beds", "Deposit", "Shares"],
  values: [[240_000, 900, 3000, 6000], [210_000, 1500, 3100, 9000], [225_000, 600, 2900, 3000]],
  cash: 30_000,
  weights: { Ana: 2, Ben: 1, Cy: 1 },
};

const json = async (args, input) => {
  const { out, err } = await cli(`estate - ${args} --format json`.replace("  ", " "), input);
  assert.ok(out, err);
  return JSON.parse(out);
};
const sheet = (rows) => rows.map((row) => row.join()).join("\n");
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const rowsWith = (heading, shares) => [
  ["", heading, ...ESTATE.items],
  ...ESTATE.values.map((row, heir) => [ESTATE.people[heir], shares[heir], ...row]),
];

Deno.test("an estate is read either way round, with shares in any form, and as JSON", async () => {
  const { shares } = divideEstate(ESTATE);
  const tables = [
    rowsWith("Share", ["1/2", "1/4", "1/4"]),
    rowsWith("Share", [2, 1, 1]),
    rowsWith("Erbteil", ["50%", "25%", "25%"]),
  ];
  const plain = rowsWith("", []).map((row) => row.toSpliced(1, 1));
  const runs = [
    ...tables.flatMap((rows) => [rows, turned(rows)]).map((rows) => ["--cash 30000", sheet(rows)]),
    ["--weight Ana=2", `${sheet(turned(plain))}\n\nCash,30000`],
    ["--cash 30,000 --weight Ana=50% --weight Ben=1/4 --weight Cy=0.25", sheet(plain)],
    ["", JSON.stringify(ESTATE)],
  ];
  for (const [args, input] of runs) {
    assert.deepEqual((await json(args, input)).shares, shares, input);
  }
});

Deno.test("what an estate cannot have is refused with the remedy", async () => {
  const refusals = [
    ["estate -", "Name,A,B\nAna,5,never\nBen,1,2", /Ana's value for B.*write 0/],
    ["estate -", "Name,Share,A\nAna,1/2,5\nBen,,2", /Ben's share is empty/],
    ["estate - --weight Ana=50%", "Name,A\nAna,5\nBen,2", /No share is given for Ben/],
    ["estate - --rent 5", "", /--rent does not apply to estate/],
    ["- --cash 5", "", /--cash does not apply/],
    ["- --rent 0", "Name,A\nAna,5\nBen,2", /2 people and only 1 place.*estate/],
  ];
  for (const [args, input, message] of refusals) {
    const { code, err } = await cli(args, input);
    assert.equal(code, 2);
    assert.match(err, message);
  }
});

Deno.test("each heir's reasons are in their own bids, and names stay text", async () => {
  const estate = { ...ESTATE, weights: {}, people: ["<b>Ana", "=Ben", "Cy"] };
  const { explanations } = await json("--explain", JSON.stringify(estate));
  explanations.forEach(({ items, bundles, isFair }, heir) => {
    assert.deepEqual(items.map(({ bid }) => bid), ESTATE.values[heir]);
    assert.ok(isFair && bundles.every(({ worth }) => worth <= bundles[heir].worth + 0.01));
  });
  const [html, csv] = await Promise.all(
    ["html", "csv"].map((format) => cli(`estate - --format ${format}`, JSON.stringify(estate))),
  );
  assert.doesNotMatch(html.out, /<b>Ana/);
  assert.match(html.out, /Cy, you take no things[^]*225000\.00/);
  assert.match(csv.out, /\n'=Ben,/);
});

for (const list of ["estates", "heirs"]) {
  Deno.test(
    `the files in ${list}/ get their listed answers`,
    { ignore: !existsSync(CASES) },
    async () => {
      for (
        const { file, args, heirs, note = [], orSays } of JSON.parse(
          readFileSync(`${CASES}/${list}.json`, "utf8"),
        )
      ) {
        const { out, err } = await cli([
          "estate",
          `${CASES}/${list}/${file}`,
          ...args,
          "--exact",
          "--format=json",
        ]);
        const says = (words) =>
          words.every((word) => err.toLowerCase().includes(word.toLowerCase()));
        if (!out && orSays && says(orSays)) continue;
        assert.ok(out && says(note), `${file}: ${err}`);
        const { shares } = JSON.parse(out);
        assert.deepEqual(shares.map(({ person }) => person), Object.keys(heirs), file);
        for (const { person, items, exactPays, gain } of shares) {
          assert.deepEqual([items, exactPays], [heirs[person].items, heirs[person].pays], file);
          assertClose(gain, toNumber(heirs[person].gain));
        }
      }
    },
  );
}

Deno.test("the printed payments leave each heir with their bill, and clear the debt", async () => {
  const { out } = await cli("estate - --cash -900", "Heir,Car,Dog\nAna,600,-80\nBen,400,-40");
  assert.match(out, /Ana .* 730\.00\nBen .* 170\.00\n/);
  const paid = [...out.matchAll(/(\w+) pays ([\d.]+) toward the estate's debt/g)];
  assert.deepEqual(paid.map(([, heir, amount]) => [heir, Number(amount)]), [["Ana", 730], [
    "Ben",
    170,
  ]]);
});
