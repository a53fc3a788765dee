/** Files that other programs write, and refusals that must name the right remedy. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Buffer } from "node:buffer";
import { npzFile } from "../../formats/write/npz.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";
import { CLI, cli, ROOT, run } from "../support/process.ts";
import { range } from "../support/random.ts";
import { assertReads, read } from "../support/read.ts";

const triples = (person, room) =>
  FLAT.flatMap((row, i) => row.map((value, j) => [person(i), room(j), value].join()));

Deno.test("pairs are read under headings for ids and addresses, and bare ones are told of", async () => {
  const tables = [
    ["student_id,room_id,value", (i) => 71 + i, (j) => 501 + j],
    ["Email,Room,Bid", (i) => `p${i}@example.com`, (j) => HOUSEHOLD.rooms[j]],
    ["Email,Flat,Bid", (i) => `p${i}@example.com`, (j) => HOUSEHOLD.rooms[j]],
    ["voter_id,option_id,Value", (i) => 71 + i, (j) => 501 + j],
  ];
  for (const [header, person, room] of tables) {
    const names = {
      people: range(3).map(person).map(String),
      rooms: range(3).map(room).map(String),
    };
    await assertReads([header, ...triples(person, room)].join("\n"), names);
  }
  const bare = triples((i) => i + 1, (j) => j + 1);
  await assert.rejects(read(bare.join("\n")), /row for each pair.*"person,room,value"/);
  assert.deepEqual((await read(["person,room,value", ...bare].join("\n"))).values, FLAT);
});

Deno.test("somebody stays whose name could be a heading, and a row of sizes goes", async () => {
  for (const name of ["M2", "Area", "Price"]) {
    const people = ["Ana", name, "Cy"];
    await assertReads(
      ["Name,Attic,Garden,Box", ...FLAT.map((row, i) => [people[i], ...row].join())].join("\n"),
      { people },
    );
  }
  const rows = FLAT.map((row, i) => [HOUSEHOLD.people[i], ...row].join());
  await assertReads(
    ["Name,Attic,Garden,Box", "m2,22,18,9", ...rows].join("\n"),
    {},
    /Set aside row 2/,
  );
});

Deno.test("a matrix in brackets is read as MATLAB, NumPy and Python print it", async () => {
  const texts = [
    `V = [${FLAT.map((row) => row.join(", ")).join(";\n")}];`,
    `[${FLAT.map((row) => `[${row.join(".  ")}.]`).join("\n ")}]`,
    `array(${JSON.stringify(FLAT)}, dtype=int32)`,
    `values = ${JSON.stringify(FLAT, null, 2)}`,
  ];
  for (const text of texts) assert.deepEqual((await read(text)).values, FLAT, text);
});

Deno.test("ranked choices are refused as such, by name, by number or in PrefLib's form", async () => {
  const texts = [
    "Name,1st choice,2nd choice\nAna,Attic,Box\nBen,Box,Attic",
    "Student,Choice 1,Choice 2\nAna,101,102\nBen,102,101",
    "# TITLE: x\n# DATA TYPE: toc\n1: 1,{2,3}",
  ];
  for (const text of texts) await assert.rejects(read(text), /ranks.*nothing about money.*worth/);
});

Deno.test("rows of pairs are not counted as people, and short lists are told their flag", async () => {
  const rows = range(210_000).map((at) =>
    `p${Math.floor(at / 10)}@example.com,${(at * 7) % 30_011},9`
  );
  const text = ["Email,Flat,Bid", ...rows].join("\n");
  const roles = [["Email", "person"], ["Flat", "room"]];
  await assert.rejects(read(text, { roles }), /--missing never/);
  const lists = (count) =>
    JSON.stringify(range(count).map((i) => ({ [`A${i}`]: 5, [`B${i}`]: 6 })));
  for (const count of [3, 6000]) await assert.rejects(read(lists(count)), /--missing never/);
});

Deno.test("an array is known however it arrives, and an archive is no JSON", async () => {
  const archive = Buffer.concat([
    ...npzFile([{ name: "values", type: "f8", pieces: [Float64Array.of(3, 1, 1, 3)] }], [1, 2, 2]),
  ]);
  assert.match((await cli("batch -", archive)).err, /such as an \.npz/);
  const start = archive.indexOf(0x93);
  const header = archive[start + 8] + 10;
  const array = archive.subarray(start, start + header + 32);
  assert.match((await cli("- --rent 1", array)).err, /NumPy array.*envyfree batch/);

  const options = { args: [...CLI, "batch", "-"], cwd: ROOT, stdin: "piped", stdout: "piped" };
  const child = new Deno.Command(Deno.execPath(), options).spawn();
  const writer = child.stdin.getWriter();
  await writer.write(array.subarray(0, 3));
  await sleep(1500);
  await writer.write(array.subarray(3));
  await writer.close();
  const { code, stdout } = await child.output();
  assert.deepEqual([code, ...stdout.subarray(0, 2)], [0, 0x50, 0x4b]);
});

Deno.test("a chat or JSON beyond the limits is refused within a small heap", async () => {
  const chat = range(200_001).map((i) => `P${i}: Attic 700, Box 300`).join("\n");
  const rowOf = (i) => `"P${i}":{${range(20).map((j) => `"R${20 * i + j}":1`)}}`;
  const json = `{${range(100_000).map(rowOf)}}`;
  for (const input of [chat, json]) {
    const args = [
      "run",
      "--v8-flags=--max-old-space-size=256",
      "cli.ts",
      "-",
      "--rent=1",
      "--missing=never",
    ];
    const { code, err } = await run(Deno.execPath(), args, input);
    assert.equal(code, 2, err);
    assert.match(err, /more than 200000/);
  }
});
