import assert from "node:assert/strict";
import { withProgressBar } from "../../cli/progress_bar.ts";
import { divideRent } from "../../mod.ts";
import { assertClose, HOUSEHOLD, RULES } from "../support/expect.ts";
import { cli, run, withFiles } from "../support/process.ts";
import { range } from "../support/random.ts";

const FLAT = "examples/flat.csv --rent 3000";
const json = async (args, input) => JSON.parse((await cli(`${args} --format json`, input)).out);
const split = (...rows) => ["person,room,pays", ...rows].join("\n");

Deno.test("the default table", async () => {
  assert.deepEqual(await cli(FLAT), {
    code: 0,
    err: "",
    out: `Person  Room       Pays
------  ------  -------
Ana     Attic   1250.00
Ben     Garden  1033.33
Cy      Box      716.67
------  ------  -------
Total           3000.00

Nobody would rather have another's room at its rent.
Nobody could gain more than 150.00 by lying about their values.
`,
  });
});

Deno.test("JSON is the library's Division, and flags override the file", async () => {
  const file = JSON.stringify({ ...HOUSEHOLD, rent: 1, budgets: { Cy: 1, Ben: 1040 } });
  assert.deepEqual(
    await json("- --rent 3000 --budget cy=700 --rule maximin --decimals 0 --exact", file),
    divideRent({ ...HOUSEHOLD, budgets: { Cy: 700, Ben: 1040 } }, {
      rule: "maximin",
      decimals: 0,
      exact: true,
    }),
  );
  const { out } = await cli("examples/flat.csv --rent -500 --format csv");
  assert.equal(out, split("Ana,Attic,83.33", "Ben,Garden,-133.33", "Cy,Box,-450.00\n"));
});

Deno.test("standard input needs no permission, and a file says which it needs", async () => {
  const bare = ["run", "--quiet", "--no-prompt", "cli.ts"];
  const piped = await run(Deno.execPath(), [...bare, "-"], "名前,屋根裏,Box\n太郎,2,1\nZoë,1,2\n");
  assert.ok(piped.out.includes("\n太郎    屋根裏  1.50\nZoë     Box     1.50\n"), piped.out);
  assert.match(piped.err, /add up to 3, so that is the rent/);
  const refused = await run(Deno.execPath(), [...bare, "examples/flat.csv"]);
  assert.deepEqual([refused.code, /--allow-read/.test(refused.err)], [2, true]);
});

Deno.test("--trace follows Algorithm 2 from --start", async () => {
  const start = split("Cy,Box,750", "Ana,Attic,1250", "Ben,Garden,1000");
  const { out } = await cli(`${FLAT} --agent Ana --trace --start -`, start);
  assert.match(
    out,
    /start +1250.00 +1000.00 +750.00\n1 +Ana +200.00 +1116.67 +1066.67 +816.67\n2 +Ana, Ben +50.00 +1100.00/,
  );
  const { steps } = await json(`${FLAT} --rule count --trace --exact --start -`, start);
  assert.deepEqual(steps.map((step) => step.exactLambda), ["200", "50"]);
  const refused = await cli(
    `${FLAT} --agent Ana --start -`,
    start.replace("750", "950").replace("1250", "1050"),
  );
  assert.deepEqual([refused.code, /Ben envies Ana by|Cy envies/.test(refused.err)], [2, true]);
});

Deno.test("--exact notes what it changed", async () => {
  const { out, err } = await cli(
    "- --rent 2 --exact --rule count --format csv",
    "A,1,1.000000000000000000000001\nB,1,1",
  );
  assert.match(out, /A,Room 2,1.00,1\n/);
  assert.match(err, /changed the room of A and B.*\n.*floats found 1, and there are 2/);
});

Deno.test("check passes our own output, and reports what is wrong with another split", async () => {
  for (
    const flags of [
      "--format csv",
      "--format json",
      "--format csv --exact",
      "--format json --exact",
    ]
  ) {
    const { out } = await cli(`examples/house.json ${flags}`);
    const { code, err } = await cli(
      `check examples/house.json -${flags.includes("exact") ? " --exact" : ""}`,
      out,
    );
    assert.deepEqual([code, err], [0, ""], flags);
  }
  const swapped = await cli(
    `check ${FLAT} - --budget Cy=900`,
    split("ana,GARDEN,1000", "Ben,Attic,1000", "Cy,Box,950"),
  );
  assert.equal(swapped.code, 1);
  for (
    const finding of [
      /Ana envies Ben by 400.00/,
      /50.00 less than the rent/,
      /Cy pays 50.00 over their budget/,
      /worth 350.00 more/,
    ]
  ) {
    assert.match(swapped.out, finding);
  }
  const cent = split("Ana,Attic,1099.99", "Ben,Garden,1050", "Cy,Box,850");
  assert.match(
    (await cli(`check ${FLAT} -`, cent)).out,
    /is envy-free[^]*up to 0.01 were forgiven[^]*Cy +Box +850.00 +283.33/,
  );
  assert.equal((await cli(`check ${FLAT} - --exact`, cent)).code, 1);
});

Deno.test("misreport re-solves with the lie, and compare lines the rules up", async () => {
  for (const rule of RULES) {
    const { gain, honest } = await json(`misreport ${FLAT} --agent Cy --rule ${rule}`);
    assert.ok(Math.abs(gain - honest.shares[2].gain) < 0.002, rule);
  }
  assert.match(
    (await cli(`misreport ${FLAT} --agent Ben`)).out,
    /Ben +Garden +1033.33 +883.3\d[^]*gains 150.00/,
  );
  const { out } = await cli(`compare ${FLAT}`);
  assert.match(
    out,
    /Largest gain from lying +150.00 +283.33 +183.33 +283.33 +175.00\nPeople who could gain +3 +2 +3 +2 +3/,
  );
  assert.match(
    out,
    /utility +116.67 +50.00 +150.00 +50.00 +133.33\nLeast slack +166.67 +0.00 +150.00 +0.00 +175.00/,
  );
});

Deno.test("limits, spare rooms and explanations reach the reader", async () => {
  const { out } = await cli(`${FLAT} --beds attic=2 --budget Cy=1100 --explain`);
  assert.match(
    out,
    /Left empty: Box. Nobody would rather have an empty place[^]*best lie may fall short[^]*Cy, you take Attic/,
  );
  const infeasible = await cli(`${FLAT} --budget Cy=500`);
  assert.deepEqual([infeasible.code, infeasible.out, /2800.00/.test(infeasible.err)], [
    1,
    "",
    true,
  ]);
});

Deno.test("bad usage and input exit 2 with one line", async () => {
  for (
    const [args, message, input] of [
      [[], /FILE is missing/],
      ["nowhere.csv", /no such file/],
      ["examples", /folder/],
      ["chek a b", /did you mean check/],
      [`${FLAT} --rnet 3`, /did you mean --rent/],
      [`${FLAT} --rule`, /--rule needs a value/],
      [`${FLAT} --rent 4`, /given twice/],
      [`${FLAT} --rule fair`, /choose one of gains/],
      [`${FLAT} --format xml`, /table, json, csv or html/],
      [`${FLAT} --agent Zoe`, /Ana, Ben or Cy/],
      [`${FLAT} --rule lexislack --min-rent 0`, /gains, maximin or money-rawlsian/],
      [`${FLAT} --decimals two`, /whole number/],
      [`misreport ${FLAT}`, /--agent/],
      [`check ${FLAT} -`, /leaves out Ben and Cy/, split("Ana,Attic,1")],
      [`check ${FLAT} -`, /puts Ana and Ben in Box/, split("Ana,Box,1", "Ben,Box,1", "Cy,Attic,1")],
      ["- --rent 1", /\\u001b\[2J's value for Room 2/, "\x1b[2J,1,y\nB,1,2"],
    ]
  ) {
    const { code, out, err } = await cli(args, input);
    assert.deepEqual([code, out], [2, ""], `${args}`);
    assert.match(err, /^envyfree: \P{Cc}*\n$/u);
    assert.match(err, message);
  }
});

Deno.test("--help has examples, and --version is the package's", async () => {
  assert.match((await cli("--help")).out, /money-rawlsian[^]*Examples:/);
  const { version } = JSON.parse(
    Deno.readTextFileSync(new URL("../../package.json", import.meta.url)),
  );
  assert.equal((await cli("--version")).out, `envyfree ${version}\n`);
});

Deno.test("the report is inert, escapes names, and summarises a large economy", async () => {
  const people = ["<script>alert(1)</script>", '"><img src=x>', "Cy"];
  const { out } = await cli(
    "- --format html --rule count --trace",
    JSON.stringify({ ...HOUSEHOLD, people }),
  );
  assert.doesNotMatch(out, /<script|<img|<link|https?:/);
  assert.match(
    out,
    /&#60;script&#62;[^]*range of fair rents[^]*Nobody would swap[^]*side by side[^]*<svg/,
  );
  const values = range(13).map((i) => range(13).map((j) => i * j));
  const large = await withFiles(
    { "a.json": JSON.stringify(values) },
    (folder) => cli([`${folder}/a.json`, "--rent=9", "--format=html"]),
  );
  assert.deepEqual([/Summary/.test(large.out), /class="track/.test(large.out)], [true, false]);
});

Deno.test("the progress bar waits a second, needs a terminal, and wipes itself", () => {
  const drawn = (isTTY, times) => {
    const writes = [];
    withProgressBar((report) => [0.1, 0.5].forEach((done) => report?.(done)), {
      isTTY,
      write: (text) => writes.push(text),
    }, () => times.shift());
    return writes;
  };
  assert.deepEqual(drawn(true, [900, 1100]), [
    `\rSolving [${"#".repeat(15)}${"-".repeat(15)}] 50%`,
    "\r\x1b[K",
  ]);
  assert.deepEqual([drawn(true, [1, 2]), drawn(false, [2000, 3000])], [[], []]);
});

Deno.test("misreport finds the lie within the limits", async () => {
  const { out } = await cli(`misreport ${FLAT} --agent Ben --budget Cy=700 --format json`);
  const { gain, honest, dishonest } = JSON.parse(out);
  assertClose(gain, honest.shares[1].gain, 0.002);
  assert.ok(gain > 10 && dishonest.shares[2].pays <= 700);
});

Deno.test("one person with two budgets is told so, and the last one counts", async () => {
  const { out, err } = await cli(`${FLAT} --budget Cy=600 --budget cy=900`);
  assert.match(err, /Cy was given two budgets, 600 and 900. The last one counts/);
  assert.equal(out, (await cli(`${FLAT} --budget Cy=900`)).out);
});
