import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";
import { range } from "../support/random.ts";
import { assertReads, read } from "../support/read.ts";

const ROWS = ["Name,Attic,Garden,Box", "Ana,1400,1000,600", "Ben,1200,1150,650", "Cy,1150,950,900"];
const TABLE = ROWS.join("\n");
const BODY = ROWS.slice(1).join("\n");
const beside = (...cells) =>
  [...ROWS, ",,,", ",,,"].slice(0, Math.max(4, cells.length)).map((row, i) =>
    `${row},${cells[i] ?? ""}`
  ).join("\n");
const before = (...cells) => ROWS.map((row, i) => `${cells[i]},${row}`).join("\n");
const FROM_FILE = { rent: undefined };
const NONE = undefined;

/** Each is the worked example: its file, what differs, what the notes must say, and its flags. */
const SAME = {
  "results beside": [
    beside(",Room,Pays", ",Attic,1250", ",Garden,1033", ",Box,717"),
    {},
    /"Room".*"Pays"/,
  ],
  "results beside, with names and rents": [
    beside(",Name,Room,Rent", ",Ana,Attic,1250", ",Ben,Garden,1033", ",Cy,Box,717"),
  ],
  "results without a gap": [
    beside("Room,Pays", "Attic,1250", "Garden,1033", "Box,717"),
    {},
    /"Pays"/,
  ],
  "other numbers beside": [
    beside(",Savings", ",1250", ",1033", ",717"),
    {},
    /"Savings".*--role/,
  ],
  "a longer list beside": [
    beside(",Bills,", ",Gas,50", ",Water,30", ",Power,80", ",Web,40", ",Rent,2900"),
    { rent: 2900 },
    /Bills/,
    FROM_FILE,
  ],
  "the rent beside": [beside(",Rent", ",2900"), { rent: 2900 }, NONE, FROM_FILE],
  "the rent in a column of its own": [
    beside("Total rent", "2900"),
    { rent: 2900 },
    NONE,
    FROM_FILE,
  ],
  "notes to the left": [
    before("Rent,2900,", "Deposit,4500,", "Moving,soon,", ",,"),
    { rent: 2900 },
    /column 1/,
    FROM_FILE,
  ],
  "a budget beyond a gap": [beside(",Budget", ",1500", ",", ",700"), {
    budgets: [1500, NONE, 700],
  }],
  "a room beyond a gap": [TABLE.replace(/,(\w+)$/gm, ",,$1")],
  "a spare room beyond a gap": ["Flat,Attic,Box,,Shed\nAna,900,300,,100\nBen,700,400,,200", {
    people: ["Ana", "Ben"],
    rooms: ["Attic", "Box", "Shed"],
    values: [[900, 300, 100], [700, 400, 200]],
  }, /Shed as the rooms.*--role/],
  "bills beyond a gap": ["Flat,Attic,Box,,Ours\nAna,1900,1300,,1700\nBen,1700,1400,,1300", {
    people: ["Ana", "Ben"],
    rooms: ["Attic", "Box"],
    values: [[1900, 1300], [1700, 1400]],
  }, /Set aside.*"Ours"/],
  "names before a gap": [TABLE.replace(/^(\w+),/gm, "$1,,")],
  "results below": [
    `${TABLE}\n\nPerson,Room,Pays\nAna,Attic,1250\nBen,Garden,1033\nCy,Box,717`,
    {},
    /row 6.*row 9/,
  ],
  "results below, without a header": [`${TABLE}\n\nAna,Attic,1250\nBen,Garden,1033\nCy,Box,717`],
  "a second table below": [`${TABLE}\n\nLast year\n${TABLE.replaceAll("0,", "1,")}`],
  "bills below": [`${TABLE}\n\nBills\nGas,50,50,50\nWater,9,9,9`],
  "a deposit below": [`${TABLE}\n\nDeposit,4500\nWeb,40`],
  "facts about the rooms above": [
    `Room,m2,Floor,Windows\nAttic,18,3,2\nGarden,14,0,1\nBox,8,1,1\n\n${TABLE}`,
  ],
  "a table that goes on under its header again": [ROWS.toSpliced(2, 0, "", ROWS[0]).join("\n")],
  "double spacing": [ROWS.join("\n\n")],
  "rows after a total": [
    `${TABLE}\nTotal,3750,3100,2150\nOffered,1250,1033,717`,
    {},
    /"Offered"\), because it comes after the total/,
  ],
  "the rent with words after it": [
    `Rent,2900,per month\n\n${TABLE}`,
    { rent: 2900 },
    NONE,
    FROM_FILE,
  ],
  "the rent in one cell": [`Monthly rent: $2900\n${TABLE}`, { rent: 2900 }, NONE, FROM_FILE],
  "a row of rents by room": [`${TABLE}\nRent,1250,1033,717`, {}, /"Rent"/],
  "a two-row header": [`Name,Rooms,,,Budget\n,Attic,Garden,Box,\n${BODY.replace(/$/gm, ",1500")}`, {
    budgets: [1500, 1500, 1500],
  }],
  "a two-row header that repeats": [`Name,Value,Value,Value\n,Attic,Garden,Box\n${BODY}`],
  "groups of rooms": [`,Up,,Down\nName,Left,Right,Left\n${BODY}`, {
    rooms: ["Up Left", "Up Right", "Down Left"],
  }],
  "groups above a full header": [`,Up,,Down\n${TABLE}`],
  "numbered rooms in a second row": [`Name,Rooms,,\n,101,102,103\n${BODY}`, {
    rooms: ["101", "102", "103"],
  }],
  "a row of capacities": [ROWS.toSpliced(1, 0, "Capacity,2,1,1").join("\n"), { beds: [2, 1, 1] }],
  "a row of beds beyond a gap": [`${TABLE}\n\nBeds,2,,1`, { beds: [2, 1, 1] }],
  "a row of beds above the header": [`Beds,2,1,1\n${TABLE}`, { beds: [2, 1, 1] }],
  "a column of nights": [beside("Nights", "30", "30", "7"), { nights: [30, 30, 7] }],
  "a column of weights": [beside("Weight", "30", "", "7.5"), { weights: [30, NONE, 7.5] }],
  "a sum under any heading": [
    beside("Yhteensä", 3000, 3000, 3000),
    {},
    /Yhteensä.*sum of the others/,
  ],
  "a maximum under any heading": [
    beside("Best", 1400, 1200, 1150).replace("1150,950,900,1150", "950,1150,900,1150"),
    { values: FLAT.with(2, [950, 1150, 900]) },
    /Best.*maximum/,
  ],
  "a rounded mean and a maximum under any name": [
    `${TABLE}\nTypical,1250,1033,717\nTop,1400,1150,900`,
    {},
    /Typical.*mean.*\n.*Top.*maximum/,
  ],
  "a sum on top": [ROWS.toSpliced(1, 0, "All,3750,3100,2150").join("\n"), {}, /All.*sum/],
  "a person who happens to be the mean": [TABLE.replace("1150,950,900", "1300,1075,625"), {
    values: FLAT.with(2, [1300, 1075, 625]),
  }, /Kept row 4 \("Cy"\).*mean/],
  "a room that is half the rent to everybody": [
    "Name,Attic,Garden,Box\nAna,1500,900,600\nBen,1500,800,700",
    { people: ["Ana", "Ben"], values: [[1500, 900, 600], [1500, 800, 700]] },
    /Kept column 2/,
  ],
  "a person who wants what the other two want": [
    "Name,Attic,Garden,Box\nAna,900,0,0\nBen,0,900,0\nCy,900,900,0",
    { values: [[900, 0, 0], [0, 900, 0], [900, 900, 0]] },
  ],
  "Microsoft Forms": [
    `ID,Email,Name,Your name,Attic,Garden,Box\n${BODY.replace(/^/gm, "7,anonymous,,")}`,
  ],
  "a form whose Name is anonymous": [
    `Name,Who's this?,Attic,Garden,Box\n${BODY.replace(/^/gm, "Anonymous,")}`,
  ],
  "words for no budget": [beside("Budget", "No limit", "–", "NONE"), {
    budgets: [NONE, NONE, NONE],
  }],
  "dollars in thousands": [
    "Name;Attic;Box\nAna;$120,000;$70,000\nBen;$95,000;$80,000",
    {
      rent: 0,
      people: ["Ana", "Ben"],
      rooms: ["Attic", "Box"],
      values: [[120_000, 70_000], [95_000, 80_000]],
    },
    NONE,
    { rent: "0" },
  ],
  "pounds in thousands": [
    TABLE.replaceAll(",", "\t").replace(/1(\d{3})/g, "£1,$1"),
    { rent: 0 },
    NONE,
    { rent: "0" },
  ],
  "a nickname": [TABLE.replace("Ana", `"Big" Al`), { people: [`"Big" Al`, "Ben", "Cy"] }],
  "a named code page": [
    Buffer.from(TABLE.replace("Ana", "\xc0\xed\xff"), "latin1"),
    { people: ["Аня", "Ben", "Cy"] },
    NONE,
    { encoding: "cp1251" },
  ],
  "a code page that is not named": [
    Buffer.from(`${TABLE}\n# \xc0`, "latin1"),
    {},
    /Windows-1252.*--encoding/,
  ],
  "lists by name in JSON": [JSON.stringify({ Ana: FLAT[0], Ben: FLAT[1], Cy: FLAT[2] }), {
    rooms: ["Room 1", "Room 2", "Room 3"],
  }],
  "records in JSON": [
    JSON.stringify(
      HOUSEHOLD.people.map((name, i) => ({
        name,
        budget: i ? NONE : 1500,
        values: { Attic: FLAT[i][0], Garden: FLAT[i][1], Box: FLAT[i][2] },
      })),
    ),
    { budgets: [1500, NONE, NONE] },
  ],
};

for (const [name, details] of Object.entries(SAME)) {
  Deno.test(`reads ${name}`, () => assertReads(...details));
}

Deno.test("percentages are points, and do not mix with money", async () => {
  const { values } = await read("Name,A,B\nAna,60%,40 %\nBen,100%,0");
  assert.deepEqual(values, [[1800, 1200], [3000, 0]]);
  await assert.rejects(
    read("Name,A,B\nAna,60%,40%\nBen,1500,1500"),
    /"1500".*"60%".*different units/,
  );
  await assert.rejects(read(beside("Budget", "50%")), /Ana's budget.*"50%"/);
  await assert.rejects(read(TABLE, { rent: "50%" }), /Cannot use "50%"/);
});

Deno.test("ranks are refused under a heading that says so, and get a warning otherwise", async () => {
  const ranks = "Ana,1,2,3\nBen,3,1,2\nCy,2,3,1";
  for (
    const top of [
      "Name,Rank [A],Rank [B],Rank [C]",
      "Order the rooms (1 = best)\n\nName,A,B,C",
      "Name,Ranking,,\n,A,B,C",
    ]
  ) {
    await assert.rejects(read(`${top}\n${ranks}`), /ranks.*nothing about money/);
  }
  assert.match((await read(`Name,Frank's,B,C\n${ranks}`)).notes, /look like ranks/);
  await assertReads(`Do not rank the rooms\n${TABLE}`);
});

Deno.test("what could be meant in two ways is refused, and described truly", async () => {
  for (
    const [source, message, flags] of [
      [
        TABLE.replace("1400,1000,600", ",1000,"),
        /has 1 value and needs 3. It has nothing for Attic and Box.*never/,
      ],
      [`${TABLE}\n\nAna,1500,900,600`, /"Ana" is named in both/],
      [`${TABLE}\n\nDee,1500,900,600`, /4 people and only 3 places/],
      [`Rent,2900\n${TABLE}\nRent,3100`, /2900 in row 1 and 3100 in row 6.*--rent/, FROM_FILE],
      [`${TABLE}\nBeds,2,1.5,1`, /beds in Garden/],
      [`${TABLE}\nBeds,2,1,1\nCapacity,1,2,1`, /beds are given in both row [56] and row [56]/],
      [beside("Budget", "#DIV/0!"), /Ana's budget.*#DIV\/0!/],
      [`{"values":[[1]]}\n{"values":[[2]]}`, /line 2.*envyfree batch/],
      [`[{"name":"Ana","valeus":[1]}]`, /did you mean "values"/],
      [TABLE, /Cannot use "klingon" as an encoding/, { encoding: "klingon" }],
    ]
  ) await assert.rejects(read(source, flags), message);
});

Deno.test("too many people are refused before the rest of the file is read", async () => {
  const people = range(210_000).map((k) => `P${k},${k},7\n`).join("");
  await assert.rejects(read(`Name,A,B\n${people}"never closed`), /more than 200000 people/);
  for (
    const [opening, row] of [["{", (k) => `"P${k}":[1,7],`], [
      "[",
      (k) => `{"name":"P${k}","values":[1,7]},`,
    ]]
  ) {
    await assert.rejects(
      read(`${opening}${range(210_000).map(row).join("")}"never closed`),
      /more than 200000 people/,
    );
  }
  const most = Object.fromEntries(range(200_000).map((k) => [`P${k}`, [1]]));
  assert.equal(
    (await read(JSON.stringify({ values: most, beds: { "Room 1": 200_000 } }))).people.length,
    200_000,
  );
  const pairs = range(105_000).map((k) => `P${k},A,${k}\nP${k},B,7\n`).join("");
  assert.equal(
    (await read(`Name,Room,Value\n${pairs}`, { beds: ["A=105000"] })).people.length,
    105_000,
  );
});
