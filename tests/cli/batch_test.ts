import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readLines } from "../../cli/batch/lines.ts";
import { divideRent } from "../../mod.ts";
import { HOUSEHOLD } from "../support/expect.ts";
import { CLI, cli, ROOT, run } from "../support/process.ts";
import { range } from "../support/random.ts";

const line = (changes) => JSON.stringify({ ...HOUSEHOLD, ...changes });
const parse = (out) => out.trim().split("\n").map((text) => JSON.parse(text));

Deno.test("batch keeps order and ids, and puts errors in their place", async () => {
  const input = [
    line({ id: "a" }),
    "",
    "{oops",
    line({ id: { run: [7] }, budgets: { Cy: 1 } }),
    line({ rent: 30 }),
  ];
  const { code, out, err } = await cli("batch --rule maximin", input.join("\r\n"));
  const [first, broken, infeasible, last] = parse(out);
  assert.deepEqual(first, { id: "a", ...divideRent(HOUSEHOLD, { rule: "maximin" }) });
  assert.deepEqual([broken.line, infeasible.line, infeasible.id, last.rent], [
    3,
    4,
    { run: [7] },
    30,
  ]);
  assert.match(broken.error + infeasible.error, /not valid at column 2.*No envy-free split/);
  assert.deepEqual([code, /2 of 5 lines failed/.test(err)], [2, true]);
  assert.equal((await cli("batch", input[3])).code, 1);
  const big = await cli("batch -", line({}).replace("{", '{"id":12345678901234567891,'));
  assert.deepEqual([big.code, big.out.slice(0, 27)], [0, '{"id":12345678901234567891,']);
});

Deno.test("batch answers a line before the next is written", async () => {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...CLI, "batch"],
    cwd: ROOT,
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const writer = child.stdin.getWriter();
  const reader = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  for (const id of [1, 2]) {
    await writer.write(new TextEncoder().encode(`${line({ id })}\n`));
    assert.equal(JSON.parse((await reader.read()).value).id, id);
  }
  await writer.close();
  assert.deepEqual([(await reader.read()).done, (await child.status).code], [true, 0]);
});

Deno.test("lines are the same wherever the chunks end, and a long one is dropped alone", async () => {
  for (const encoding of ["utf8", "utf16le"]) {
    const bytes = Buffer.from("\ufeffZoë\r\n\nfar too long\r€1\nend", encoding);
    for (let size = 2; size <= 8; size++) {
      const starts = range(Math.ceil(bytes.length / size)).map((at) => at * size);
      const chunks = ReadableStream.from(starts.map((at) => bytes.subarray(at, at + size)));
      assert.deepEqual(
        (await Array.fromAsync(readLines(chunks, undefined, 8))).flat().flatMap((lines) =>
          lines instanceof RangeError ? null : lines.split("\n")
        ),
        [
          "Zoë",
          "",
          null,
          "€1",
          "end",
        ],
      );
    }
  }
});

Deno.test("a line with bytes that are invalid in the named encoding fails alone", async () => {
  const bytes = Buffer.from("\x82\xa0\n\x82\x20\nend\n\x82", "latin1");
  const lines = await Array.fromAsync(readLines(ReadableStream.from([bytes]), "shift_jis"));
  const refusal = "The line is not valid SHIFT_JIS: save it as UTF-8, or name its encoding";
  assert.deepEqual(lines.flat().map((line) => line.message ?? line), [
    "あ",
    refusal,
    "end",
    refusal,
  ]);
});

Deno.test("any number of jobs gives the same bytes, notes and status", async () => {
  const lineOf = (id) => {
    if (id % 700 === 3) return "{oops";
    if (id % 500 === 1) return "";
    return line({ id, rent: id % 300 === 0 ? undefined : 3000 + id });
  };
  const input = `${range(4000).map(lineOf).join("\r\n")}\n`;
  const alone = await cli("batch", input);
  assert.equal(parse(alone.out).length, 3992);
  assert.deepEqual(parse(alone.out).flatMap(({ line }) => line ?? []), [
    4,
    704,
    1404,
    2104,
    2804,
    3504,
  ]);
  assert.match(alone.err, /Line 1201: .*\n.*9 more notes.*\n.*6 of 4000 lines failed/);
  for (const jobs of [2, 5]) assert.deepEqual(await cli(`batch --jobs ${jobs}`, input), alone);
  assert.match((await cli("batch --jobs 0", "")).err, /write a whole number from 1 to 256/);
});

function withHeap(megabytes, args, input) {
  const flags = [CLI[0], `--v8-flags=--max-old-space-size=${megabytes}`, ...CLI.slice(1)];
  return run(Deno.execPath(), [...flags, ...args], input);
}

const tableOf = (people, rooms) => `[${Array(people).fill(`[${Array(rooms).fill(1)}]`)}]`;

Deno.test("huge JSON is refused within a small heap, and batch goes on to the next line", async () => {
  const rows = `{"rent":1,"values":${tableOf(5e6, 3)}}`;
  assert.match((await withHeap(256, ["-"], rows)).err, /more than 200000 people/);
  const wide = `{"rent":1,"values":[[${'"1.5",'.repeat(8e6)}1]]}`;
  const full = `{"rent":1,"values":${tableOf(4800, 5000)}}`;
  const { out } = await withHeap(256, ["batch"], [rows, wide, full, line()].join("\n"));
  const answers = parse(out).map(({ code, rent }) => code ?? rent);
  assert.deepEqual(answers, ["too-large", "too-large", "too-large", 3000]);
});

Deno.test("the memory that a refusal asks for is enough", async () => {
  const household = `{"rent":1,"values":${tableOf(3500, 3500)}}`;
  const { err } = await withHeap(64, ["-"], household);
  const [, megabytes] = /--max-old-space-size=(\d+)/.exec(err);
  assert.equal((await withHeap(megabytes, ["-"], household)).code, 0);
});

Deno.test("commas and brackets in names and comments count toward no limit", async () => {
  const filler = `\\"${"[,".repeat(250_000)}`;
  const json = `{"rent":1, /* " ${filler} */ "values":[[1]], // ${filler}\n "id":"${filler}"}`;
  assert.equal((await cli("-", json)).code, 0);
});

Deno.test("millions of empty lines fill no heap, whatever stands before them", async () => {
  assert.match((await withHeap(256, ["-"], "\n".repeat(5e7))).err, /The file is empty/);
  const files = [
    ["Name,A\r\nAna,1", "\r\n", /The end/],
    ['"Name",A\nAna,1', ",\n", /more than 2097152 empty lines/],
    ["Ana: A 1, B 3\nBen: A 2, B 2", "\n", /empty lines/],
    ["1 2\n3 4", " \n", /empty lines/],
  ];
  for (const [start, empty, message] of files) {
    const text = `${start}${empty.repeat(5e7 / empty.length)}The end`;
    assert.match((await withHeap(256, ["-"], text)).err, message);
  }
});
