/** The manual lists exactly the codes that the source has, and each of them occurs here. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readArguments } from "../cli/arguments.ts";
import { readLines } from "../cli/batch/lines.ts";
import { readWhole } from "../cli/input.ts";
import { MAX_EXACT_SIZE } from "../core/mod.ts";
import { readEstateFile } from "../formats/read/estate_file.ts";
import { readEconomies } from "../formats/read/npy/economies.ts";
import * as lib from "../mod.ts";
import { readHousehold } from "../read.ts";
import { FLAT, HOUSEHOLD } from "./support/expect.ts";
import { cli, ROOT } from "./support/process.ts";
import { dice, range } from "./support/random.ts";
import { workbook } from "./support/workbook.ts";

const N = "never";
const SHEET = "Name,A,B\nPia,700,300\nQuin,500,500";
const ROWS = [["Name", "A", "B"], ["Pia", 700, 300], ["Quin", 500, 500]];
const NO_SAVINGS = { "Person 1": 0, "Person 2": 0 };
const STAIRS = [[1300, N, N], [1200, 1000, 800], [1150, 950, 900]];

const divide = (changes, options) => () => lib.divideRent({ ...HOUSEHOLD, ...changes }, options);
const read = (source, options) => () => readHousehold(source, options);
const check = (...rooms) => () =>
  lib.checkSplit(
    HOUSEHOLD,
    rooms.map((room, i) => ({ person: HOUSEHOLD.people[i], room, pays: 1 })),
  );
const command = (args, input) => async () =>
  JSON.parse((await cli(`${args} --format json`, input)).out);

function doubtfulBills() {
  const roll = dice(1);
  const n = MAX_EXACT_SIZE + 1;
  const values = range(n).map(() => range(n).map(() => 1e18 * roll.random()));
  return lib.divideRent({ rent: 1000 * n, values }, { rule: "count" });
}

function solveFromProgress() {
  const solver = new lib.Solver({ size: 3, onProgress: () => solver.solve(FLAT) });
  solver.solve(FLAT);
}

async function lineOfOtherBytes() {
  for await (const [line] of readLines([Uint8Array.of(0xff, 0x41, 10)])) throw line;
}

/** By code: a call that throws it, or that returns it among its notes. */
const CAUSES = {
  "agent-needed": divide({}, { rule: "linked" }),
  "all-zero": divide({ common: 1, weights: { Ana: 0, Ben: 0, Cy: 0 } }),
  "ambiguous-number": read("Name\tA\tB\nX\t1.234\t2.345\nY\t3.456\t1.111"),
  "bad-allocation": () =>
    lib.isolatedGroup({ values: FLAT }, { assignment: [0, 0, 1], money: [0, 0, 0] }, 0),
  "bad-syntax": read("{ rent"),
  "cannot-be-placed": divide({ values: STAIRS.with(1, STAIRS[0]) }),
  "does-not-apply": read(SHEET, { sheet: "A" }),
  "duplicate": divide({ people: ["Ana", "ana", "Cy"] }),
  "empty": read(""),
  "finer-than-bills": divide({ rent: 0.001 }),
  "flawed-cell": read(
    workbook({ A: ROWS.with(2, ["Quin", 1, { type: "e", xml: "<v>#REF!</v>" }]) }),
  ),
  "incomplete-split": check("Box"),
  "input-output": () => readWhole(join(ROOT, "no such file")),
  "is-a-household": () => readEstateFile(JSON.stringify(HOUSEHOLD), {}),
  "is-an-estate": read(`{ "cash": 5, "values": [[1]] }`),
  "limits-clash": divide({ maxRent: 1 }),
  "lone-amount": read("Name,A,B,C\nPia,1,2,9\nQuin,4,5,6\nZ,4,4,4\nVuokra,14"),
  "misspelt-option": divide({}, { rules: "count" }),
  "missing-key": divide({ rent: undefined }),
  "missing-name": divide({ people: ["Ana", "", "Cy"] }),
  "bad-array": () => readEconomies(new Uint8Array(4)),
  "gap": divide({ values: FLAT.with(0, [1, null, 1]) }),
  "missing-value": () => lib.divideEstate({ values: [[1], [null]] }),
  "mixed-units": read("Name,A,B\nPia,£7,€3\nQuin,5,5"),
  "no-rent": read(SHEET.replace("700", "800")),
  "no-rent-or-transposed": read("[[700, 500], [300, 500]]"),
  "no-room": divide({ values: FLAT.with(0, [N, N, N]) }),
  "no-room-for-party": divide({ heads: { Ana: 2 }, beds: { Attic: 2, Garden: 2, Box: 2 } }),
  "no-term": divide({ nights: { Ana: 3 } }),
  "no-table": read("just,some\nplain,words"),
  "not-a-number": divide({ rent: "soon" }),
  "other-decimal-mark": read(SHEET.replace("700", "700.5"), { decimalMark: "comma" }),
  "other-encoding": lineOfOtherBytes,
  "out-of-range": divide({}, { decimals: 99 }),
  "overfull-room": check("Box", "Box", "Attic"),
  "ranks": read("Rank the rooms\nName,A,B\nPia,1,2\nQuin,2,1"),
  "rule-takes-no-limits": divide({ minRent: 0 }, { rule: "count" }),
  "several-households": read("[[1]]\n[[2]]"),
  "several-sheets": read(workbook({ A: ROWS, B: ROWS.with(2, ["Z", 400, 600]) })),
  "solver-busy": solveFromProgress,
  "too-few-places": divide({ rooms: ["A"], values: [[1], [1], [1]] }),
  "too-large": read("[".repeat(99)),
  "too-large-for-exact": () =>
    lib.solveExact({ values: new Float64Array((MAX_EXACT_SIZE + 1) ** 2) }),
  "two-rents": read(`Rent,1000\n\n${SHEET}\n\nRent,900`),
  "unclear-line": read(
    "Ana: Attic 700 or so, Box 300\nBen: Attic 500, Box 500\nCy: Attic 4, Box 5",
  ),
  "unknown-choice": divide({}, { rule: "fair" }),
  "unknown-key": divide({ colour: 1 }),
  "unknown-name": divide({ budgets: { Dee: 1 } }),
  "unknown-sheet": read(workbook({ A: ROWS }), { sheet: "B" }),
  "unknown-word": read(SHEET.replace("300", "soha")),
  "unreadable-file": read(new TextEncoder().encode("%PDF")),
  "usage": () => readArguments([]),
  "wrong-length": divide({ values: FLAT.with(1, [1]) }),
  "wrong-type": divide({ values: 5 }),

  "cornered": divide({ values: STAIRS }),
  "doubtful-bills": doubtfulBills,
  "exact-differs": command(
    "- --exact --rule count",
    `{"rent":1,"values":[[0.3,0],[0.30000000000000001,0]]}`,
  ),
  "generous-budget": divide({ values: STAIRS, budgets: { Ana: 2000 } }),
  "huge-negative": divide({ values: FLAT.with(0, [1400, -1e6, -1e6]) }),
  "idle-weights": divide({ weights: { Ana: 2 } }),
  "let-by-the-bed": divide({ heads: { Ana: 2 }, beds: { Attic: 2 } }),
  "pays-for-no-room": divide({ rooms: ["A"], values: [[9], [8], [7]], unplaced: true }),
  "weights-from-nights": divide({ common: 1, weights: { Ana: 2 }, nights: { Cy: 3 }, term: 7 }),
  "maybe-transposed": divide({ values: range(3).map((j) => FLAT.map((row) => row[j])) }),
  "more-heads-than-beds": divide({
    beds: { Attic: 2 },
    weights: { Ana: 2, Ben: 2 },
    values: FLAT.with(1, [2000, 0, 0]),
  }),
  "negative-rent": divide({ rent: 700 }),
  "negative-rent-needed": divide({ rent: 100 }),
  "pays-above-value": divide({ rent: 3600 }),
  "small-rent": divide({ rent: 3 }),
  "small-values": divide({ rent: 30_000 }),
  "uneven-values": divide({ values: FLAT.with(1, [6, 3, 1]) }),

  "burden": () => lib.divideEstate({ values: [[-1], [-2]] }),
  "large-payment": () => lib.divideEstate({ values: [[9], [8]] }),
  "none-within-budgets": () => lib.divideEstate({ values: [[9], [8]], budgets: NO_SAVINGS }),
  "over-budget": () => lib.divideEstate({ values: [[9], [8]], budgets: NO_SAVINGS }),
  "shares-scaled": () => lib.divideEstate({ values: [[9]], weights: { "Person 1": 0.5 } }),
  "tied-bids": () => lib.divideEstate({ values: [[1], [1]] }),
  "unwanted-item": () => lib.divideEstate({ values: [[0], [0]] }),

  "cash-from-file": command("estate -", `Cash,50\n\n${SHEET}`),
  "faulty-sheet": read(workbook({ A: ROWS, B: ROWS.with(2, ["Quin", 1, "?"]) })),
  "guessed-decimal-mark": read("Name;A;B\nX;1.200;800\nY;1.100;900"),
  "guessed-encoding": read(Uint8Array.from(SHEET.replace("Pia", "\xe9"), (c) => c.charCodeAt(0))),
  "guessed-header": read("101,102\n700,300\n500,500"),
  "guessed-rent": read(`${SHEET.replace("700", "750")}\n\nVuokra,1000`),
  "guessed-role": read("Name,A,B,C\nPia,1,2,9\nQuin,4,5,3"),
  "like-pairs": read("1,1,7\n1,2,3\n2,1,5\n2,2,5\n3,1,4\n3,2,6"),
  "is-an-array": read(Uint8Array.of(0x93, ...new TextEncoder().encode("NUMPY"))),
  "read-as-estate": command("estate -", SHEET),
  "empty-bids": command("estate -", SHEET.replace("300", "")),
  "like-estate": command("- --rent 30", "Heir,House,Car\nAna,20,10\nBen,18,12"),
  "like-points": command("estate -", SHEET),
  "like-ranks": read("Name,A,B\nPia,1,2\nQuin,2,1"),
  "other-sheets": read(workbook({ A: ROWS, B: [["Notes"]] })),
  "percentages": read("Name,A,B\nPia,70%,30%\nQuin,50%,50%", { rent: 1 }),
  "read-as-never": read(SHEET.replace("300", "nie"), { rent: 1 }),
  "read-as-nights": read("Name,A,B,Nights\nPia,700,300,7\nQuin,500,500,3"),
  "read-role": read(`${SHEET}\nBeds,1,2`),
  "rent-from-file": read(`Rent,1000\n\n${SHEET}`),
  "rent-from-values": read(SHEET),
  "set-aside": read(`Our flat\n${SHEET}`),
  "two-amounts": command("- --budget Pia=900 --budget Pia=800", SHEET),
};

Deno.test("each code occurs", async () => {
  for (const [code, cause] of Object.entries(CAUSES)) {
    const facts = await Promise.try(cause).then(({ notes }) => notes, (error) => [error]);
    const fact = facts.find((one) => one.code === code);
    assert.ok(fact, `${code}, and not: ${facts.map((one) => one.message ?? one.code)}`);
    assert.ok(fact instanceof Error ? Array.isArray(fact.path) : fact.text.endsWith("."), code);
  }
});

Deno.test("the manual lists exactly the codes that occur", () => {
  const manual = readFileSync(join(ROOT, "docs/codes.md"), "utf8");
  const listed = [...manual.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code);
  assert.deepEqual(listed.sort(), Object.keys(CAUSES).sort());
});

Deno.test("the types of the codes have exactly those codes", () => {
  const types = readFileSync(join(ROOT, "text/codes.ts"), "utf8");
  const typed = [...types.matchAll(/"([a-z-]+)"/g)].map(([, code]) => code);
  assert.deepEqual(typed.sort(), Object.keys(CAUSES).sort());
});

Deno.test("a problem or an error has as fields the people, rooms and amounts that it names", () => {
  const people = ["Pia", "Quin", "Rui"];
  const rooms = ["Loft", "Den", "Nook"];
  const bad = [undefined, "lots", N, -5, 0, 2.5, 1e300, 9];
  let amounts = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const roll = dice(seed);
    const some = (names) => ({ [roll.pick(names)]: roll.pick(bad) });
    const values = FLAT.map((row) => row.map((value) => roll.int(0, 9) ? value : roll.pick(bad)));
    const key = roll.pick(["budgets", "weights", "heads", "nights", "beds", "minRent"]);
    const given = some(["beds", "minRent"].includes(key) ? rooms : people);
    const household = { rent: 3000, people, rooms, values, term: 7, [key]: given };
    const problems = lib.problemsIn(household);
    for (const { text, people: who = [], rooms: where = [], amount } of problems) {
      assert.deepEqual(who, people.filter((name) => text.includes(name)), text);
      assert.deepEqual(where, rooms.filter((name) => text.includes(name)), text);
      const quoted = /^Cannot use (-?\d\S*) as| stays (\d+)/.exec(text);
      assert.equal(amount, quoted ? Number(quoted[1] ?? quoted[2]) : undefined, text);
      amounts += +(quoted !== null);
    }
    if (problems.length === 0) continue;
    const { text: _, ...fields } = problems[0];
    assert.throws(() => lib.divideRent(household), fields);
  }
  assert.ok(amounts > 200);
  assert.throws(read("Name,A,B\nPia,700,lots\nQuin,500,500"), { people: ["Pia"], rooms: ["B"] });
  assert.throws(divide({ budgets: { Zed: 5 } }), { people: ["Zed"] });
});

Deno.test("the note on the cornered says which of its two promises it makes", () => {
  const promiseAt = (rent) => {
    const { notes } = lib.divideRent({ rent, values: STAIRS });
    return notes.find(({ code }) => code === "cornered").promise;
  };
  assert.equal(promiseAt(3000), "average-deal");
  const { notes } = lib.divideRent({ rent: 3000, values: STAIRS, maxRent: { "Room 2": 700 } });
  assert.equal(notes.find(({ code }) => code === "cornered").promise, "best-possible");
});

Deno.test("a string that may be in thousands gets a note, beside values in the hundreds", () => {
  const notesOn = (values, more) =>
    lib.divideRent({ rent: 2000, values, ...more }).notes
      .filter(({ code }) => code === "guessed-decimal-mark");
  const [note] = notesOn([["1.100", 900], [950, "1050"]]);
  assert.deepEqual([note.people, note.rooms, note.amount], [["Person 1"], ["Room 1"], 1.1]);
  assert.match(note.text, /"1.100".*1\.1\b.*1100/);
  assert.equal(
    notesOn([["1.100", 900], [950, "1050"]], { budgets: { "Person 2": 5000 } }).length,
    1,
  );
  assert.equal(notesOn([[1100, 900], [950, 1050]], { minRent: "1.000" }).length, 1);
  assert.deepEqual(notesOn([[1.1, 900], ["950.125", "1.1000"]]), []);
  assert.deepEqual(notesOn([["1.100", "0.900"], ["0.950", "1.050"]], { rent: 2 }), []);
});

const sources = ["core", "household", "estate", "formats", "cli"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => [`${folder}/${name}`, readFileSync(join(ROOT, folder, name), "utf8")])
);

Deno.test("the source has no other code, and no error for bad input without one", () => {
  const code = /(?:Fault\)?\(|code(?:: string)? ?[:=])\s*"([a-z-]+)"|"([a-z]+(?:-[a-z]+)+)"/g;
  for (const [path, text] of sources) {
    if (!path.endsWith("faults.ts")) assert.doesNotMatch(text, /new (?:Type|Range)Error/, path);
    if (!/(?:faults|notes|(?:notes|estate)\/words|infeasible|failure)\.ts$/.test(path)) continue;
    for (const [, named, hyphenated] of text.matchAll(code)) {
      const isPromise = ["average-deal", "best-possible"].includes(hyphenated);
      assert.ok(isPromise || (named ?? hyphenated) in CAUSES, `${path}: ${named ?? hyphenated}`);
    }
  }
});
