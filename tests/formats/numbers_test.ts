import assert from "node:assert/strict";
import { readNumber } from "../../formats/read/amounts/number.ts";
import { read } from "../support/read.ts";
import { workbook } from "../support/workbook.ts";

Deno.test("amounts are read as people write them", () => {
  const spellings = {
    "1200.5": [
      "$1,200.5",
      "1.200,5 €",
      "1 200,5",
      "1\u202f200,5 kr",
      "1'200.5",
      "CHF 1’200.5",
      "US$ 1200.5",
      "１２００．５",
      "+1200.5",
    ],
    "-1200": [
      "−1200",
      "(1200)",
      "($1 200)",
      "$(1200)",
      "-£1200",
      "£-1200",
      "1200-",
      "(1200) EUR",
      "'-1200",
    ],
    "1200": ["1200,-", "1'200.–", "1200.", '="1200"', "1200 usd", "1200円", "١٢٠٠"],
    "120000.5": ["₹1,20,000.5"],
    "1.5e3": ["1,5e3", "1.5e3"],
    "0.5": [".5", ",5"],
    "0.125": ["0.125", "0,125"],
    "1/3": ["1/3"],
  };
  for (const [plain, cells] of Object.entries(spellings)) {
    for (const cell of cells) {
      const { point, comma } = readNumber(cell) ?? {};
      assert.deepEqual([point ?? comma, comma ?? point], [plain, plain], cell);
    }
  }
  for (
    const cell of [
      "",
      "-",
      "12 34",
      "1,2,3",
      "1.2.2026",
      "1kg",
      "Box 1",
      "Top 1",
      "10²",
      "1½",
      "(5",
      "--5",
      "0x10",
      "1-2",
      "inf",
    ]
  ) {
    assert.equal(readNumber(cell), undefined, cell);
  }
});

Deno.test("1.200 is settled by the other cells, the rent or the separator", async () => {
  for (
    const [source, flags, first] of [
      ["A\t1.200\t800,5\nB\t900\t1.100", {}, 1200],
      ["A;1.200;0.85\nB;0.9;1.100", {}, 1.2],
      ["A\t1.200\t1.800\nB\t1.900\t1.100", {}, 1200],
      ["A\t1.200\t1.800\nB\t1.900\t1.100", { rent: "3" }, 1.2],
      ["A,1.200,800\nB,900,1.100", { rent: "2000" }, 1200],
      ["A\t1,200\t800\nB\t900\t1,100", { rent: undefined }, 1200],
      ['A,"1,200","1,700"\nB,"1,900","1,150"', {}, 1200],
      ["A;1.200;1.800\nB;1.900;1.100", { rent: undefined }, 1200],
      ["A;1.200;1.800\nB;1.900;1.100", { rent: "3.000" }, 1200],
      ["A,1.200,1.700\nB,1.900,1.150", { rent: "0" }, 1.2],
      ["A\t1.200\t1.700\nB\t1.900\t1.150", { rent: "0", decimalMark: "comma" }, 1200],
      [workbook({ A: [["A", 1.234, 2], ["B", 3, 4]] }), {}, 1.234],
    ]
  ) assert.equal((await read(source, flags)).values[0][0], first, `${source}`);
});

Deno.test("what stays ambiguous, or contradicts itself, is refused", async () => {
  for (
    const [source, flags, message] of [
      [
        "A\t1.200\t1.800\nB\t1.900\t1.100",
        { rent: undefined },
        /"1.200".*could be 1.2 or 1200.*--decimal-mark/,
      ],
      ["A\t1.200\t1.800\nB\t1.900\t1.100", { rent: "3.000" }, /--decimal-mark/],
      ["A,1.200,850\nB,900,1.100", { rent: "2100" }, /--decimal-mark/],
      ["A;1,200;850\nB;900;1,100", { rent: "2100" }, /--decimal-mark/],
      ["A;12.5;8\nB;9,5;1", {}, /different decimal marks/],
      ["A;12.5;8\nB;9;1", { decimalMark: "comma" }, /"12.5", which has no decimal comma/],
      ["A;$12;8\nB;€9;1", {}, /different currencies/],
      ["A,1200,1800\nB,1900,1100", { rent: "3.000" }, /"3.000" \(--rent\) could be 3 or 3000/],
    ]
  ) await assert.rejects(read(source, flags), message);
});

Deno.test("flags are read like cells, and find names however they are typed", async () => {
  const household = await read("Name;Top Floor;Box\nZoë;1.900,50;1.099,50\nBen;1.500;1.500", {
    rent: "3.000 €",
    budget: ["ZOE\u0308=1.700", " ben = 1 600,5"],
    minRent: ["topfloor=(5)", "0"],
  });
  assert.deepEqual([household.rent, household.budgets, household.minRent], [3000, [1700, 1600.5], [
    -5,
    0,
  ]]);
  await assert.rejects(
    read("A,1,2\nB,2,1", { budget: ["C=1"] }),
    /"C" \(in --budget\): choose from A or B/,
  );
  await assert.rejects(read("A,1,2\nB,2,1", { budget: ["1"] }), /NAME=AMOUNT/);
});

Deno.test("for exact work no digit passes through a float", async () => {
  const long = "0.100000000000000000000001";
  for (
    const source of [
      `A,${long},1/3\nB,1,2`,
      `A;${long.replace(".", ",")};1/3\nB;1;2`,
      `[[${long},"1/3"],[1,2]]`,
    ]
  ) {
    assert.deepEqual((await read(source, { exact: true })).values[0], [long, "1/3"]);
  }
  await assert.rejects(read("[[1e999999999]]", { exact: true }), /exponent within/);
  await assert.rejects(read("A,1/0,1\nB,1,2"), /denominator that is not zero/);
});
