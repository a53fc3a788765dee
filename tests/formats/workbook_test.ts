import assert from "node:assert/strict";
import { assertClose, FLAT, HOUSEHOLD } from "../support/expect.ts";
import { assertReads, read } from "../support/read.ts";
import { workbook } from "../support/workbook.ts";

const HEADER = ["Name", ...HOUSEHOLD.rooms];
const BODY = HOUSEHOLD.people.map((name, i) => [name, ...FLAT[i]]);
const TABLE = [HEADER, ...BODY];
const OLD = [HEADER, ...BODY.map(([name]) => [name, 1000, 1100, 900])];
const withColumn = (heading, ...cells) =>
  TABLE.map((row, i) => [...row, i === 0 ? heading : cells[i - 1] ?? ""]);
const formatted = (
  format,
  change = (value) => value,
) => [
  HEADER,
  ...BODY.map(([name, ...row]) => [name, ...row.map((value) => [change(value), format])]),
];
const UNCALCULATED = `<calcPr fullCalcOnLoad="1"/>`;

Deno.test("a cell whose value is not known is refused wherever it is needed, and nowhere else", async () => {
  for (
    const [cell, message, settings] of [
      [{ type: "e", xml: "<f>1/0</f><v>#DIV/0!</v>" }, /is the error #DIV\/0!/],
      [{ xml: "<f>2100/3</f>" }, /is a formula with no computed value.*save it/],
      [{ xml: "<f>2100/3</f><v></v>" }, /formula/],
      [{ xml: `<f t="shared" si="0"/><v>0</v>` }, /formula/, UNCALCULATED],
    ]
  ) {
    const book = (rows) => workbook({ A: rows }, {}, settings);
    for (
      const [rows, place] of [
        [withColumn("Budget", 1500, 1200, cell), /Cy's budget/],
        [withColumn("Cellar", cell, cell, cell), /Ana's value for Cellar/],
        [TABLE.with(2, [cell, ...FLAT[1]]), /name in row 3/],
        [[...TABLE, ["Beds", 1, cell, 1]], /beds in Garden/],
      ]
    ) {
      await assert.rejects(
        read(book(rows)),
        (error) =>
          message.test(error.message) && place.test(error.message) || assert.fail(error.message),
      );
    }
    await assert.rejects(
      read(book([["Rent", cell], ...TABLE]), { rent: undefined }),
      /The rent \(row 1\)/,
    );
    await assertReads(book([["Rent", cell], ...withColumn("Total", cell, cell, cell)]));
  }
  const computed = withColumn("Budget", { type: "str", xml: `<f>""</f><v></v>` }, {
    xml: "<f>1-1</f><v>0</v>",
  }, { xml: "<f>2100/3</f><v>700</v>" });
  await assertReads(workbook({ A: computed }), { budgets: [undefined, 0, 700] });
});

Deno.test("what is hidden is set aside with a note, and leaves no gap", async () => {
  const rows = TABLE.toSpliced(2, 0, ["Dan", 1, 2, 3]).map((row, i) =>
    row.toSpliced(2, 0, i ? 5 : "Shed")
  );
  await assertReads(
    workbook({ A: { rows, hiddenRows: [3], hiddenColumns: [3] } }),
    {},
    /hidden: row 3 and column 3/,
  );
  await assertReads(
    workbook({
      A: { rows: rows.map((row) => row.slice(0, 5)), hiddenRows: [3, 5], hiddenColumns: [3] },
    }),
    { people: ["Ana", "Ben"], values: FLAT.slice(0, 2) },
  );
  for (const state of ["hidden", "veryHidden"]) {
    const book = workbook({ Old: { rows: OLD, state }, New: TABLE });
    await assertReads(book, {}, /hidden sheet "Old"/);
    assert.equal((await read(book, { sheet: "old" })).values[0][0], 1000);
  }
});

Deno.test("merged amounts are refused, and merged words are read as they look", async () => {
  const merged = (rows, ...merges) => workbook({ A: { rows, merges } });
  await assert.rejects(
    read(merged(withColumn("Budget", 1200), "E2:E4")),
    /Ben's budget.*merged cells E2:E4/,
  );
  await assert.rejects(read(merged(TABLE, "B2:C2")), /Ana's value for Garden.*merged/);
  await assertReads(
    merged([["Our flat"], ["Rent", 2900], ...TABLE], "A1:D1", "B2:D2"),
    { rent: 2900 },
    /Our flat/,
    { rent: undefined },
  );
  await assertReads(merged(withColumn("Budget", "No limit"), "E2:E4"), {
    budgets: [undefined, undefined, undefined],
  });
  await assertReads(
    merged(
      TABLE.map((row) => row.flatMap((cell) => [cell, ""])),
      ...[1, 2, 3, 4].flatMap((k) => [`A${k}:B${k}`, `C${k}:D${k}`, `E${k}:F${k}`, `G${k}:H${k}`]),
    ),
  );
  const pairs = BODY.flatMap(([name, ...row]) =>
    row.map((value, j) => [j ? "" : name, HOUSEHOLD.rooms[j], value, j ? "" : 1500])
  );
  await assertReads(
    merged([["Person", "Room", "Value", "Budget"], ...pairs], "A2:A4", "A5:A7", "A8:A10", "D2:D4"),
    { budgets: [1500, 1500, 1500] },
  );
  const twoRows = [
    ["Name", "Rooms", "", "", "Budget"],
    ["", ...HOUSEHOLD.rooms],
    ...BODY.map((row) => [...row, 1500]),
  ];
  await assertReads(merged(twoRows, "A1:A2", "B1:D1", "E1:E2"), { budgets: [1500, 1500, 1500] });
});

Deno.test("number formats tell dates and percentages from money, in any locale", async () => {
  for (
    const format of [
      4,
      44,
      `#,##0.00 [$€-407]`,
      `_-* #,##0\\ _D_M_-;_-* "-"\\ _D_M_-`,
      `0 "days"`,
      "#,##0 DM",
      `[Red]0.00E+00`,
      `General" kr."`,
      `[$CHF-807]\\ #,##0`,
      `"$"#,##0`,
    ]
  ) {
    await assertReads(workbook({ A: formatted(format) }));
  }
  for (
    const format of [
      14,
      22,
      31,
      57,
      "yyyymmdd",
      "d/m",
      `[$-F800]dddd\\,\\ mmmm`,
      `yyyy"年"m"月"`,
      "[h]:mm",
      "mm:ss.0",
    ]
  ) {
    await assertReads(
      workbook({ A: withColumn("Moves in", ...[1, 2, 3].map((day) => [46000 + day, format])) }),
      {},
      /Moves in/,
    );
    await assert.rejects(
      read(workbook({ A: TABLE.with(1, ["Ana", 1400, [46000, format], 600]) })),
      /Ana's value for Garden.*2025-12-09/,
    );
  }
  for (const [format, whole] of [[9, 1], [10, 1], ["0.0\\ %", 1], [`0"%"`, 100]]) {
    const { values, notes } = await read(
      workbook({ A: formatted(format, (value) => whole * value / 3000) }),
    );
    assertClose(values.flat(), FLAT.flat());
    assert.match(notes, /percentages/);
  }
  const mixed = formatted("[$€-407]0").with(2, formatted("[$£-809]0")[2]);
  await assert.rejects(read(workbook({ A: mixed })), /different currencies/);
});

Deno.test("the sheet is the visible one that loads, and never a guess between two", async () => {
  const notes = [["Our flat"], ["Deposit", 4500], ["Fill in the next sheet"]];
  await assertReads(
    workbook({
      Chart: { rows: "", type: "chartsheet" },
      Notes: notes,
      Empty: [],
      Values: TABLE,
      Copy: TABLE,
    }),
    {},
    /"Values".*"Notes" and "Copy"/,
  );
  const two = workbook({ Old: OLD, New: TABLE });
  await assert.rejects(read(two), /"Old" and "New".*--sheet/);
  await assertReads(two, {}, undefined, { sheet: "New" });
  await assert.rejects(read(two, { sheet: "Now" }), /no sheet "Now": choose "Old" or "New"/);
  await assert.rejects(read("1,2\n3,4", { sheet: "A" }), /only an .xlsx/);
  const broken = TABLE.with(1, ["Ana", 1400, "?", 600]);
  await assert.rejects(read(workbook({ Notes: notes, Values: broken })), /Ana's value for Garden/);
  await assertReads(
    workbook({ Draft: broken, Values: TABLE }),
    {},
    /"Draft" does not load. Ana's value for Garden/,
  );
});

Deno.test("cells without addresses, rich text and a great deal of space are read", async () => {
  const rich = {
    type: "inlineStr",
    xml: "<is><r><t>A</t></r><r><t>n_x0061_</t></r><rPh><t>guide</t></rPh></is>",
  };
  await assertReads(
    workbook({ A: { rows: TABLE.with(1, [rich, ...FLAT[0]]), withAddresses: false } }),
  );
  const space = " ".repeat(10_000_000);
  await assertReads(
    workbook({ A: TABLE.with(1, ["Ana", { xml: `${space}<v${space}>1400</v>` }, 1000, 600]) }),
  );
});
