/** Heirs' sheets, in the layouts that spreadsheets give them. */
import assert from "node:assert/strict";
import { readHousehold } from "../../read.ts";
import { readEstateFile } from "../../formats/read/estate_file.ts";
import { readRole } from "../../formats/read/table/given_roles.ts";
import { dice, range, sum } from "../support/random.ts";

const HEIRS = ["Ines", "Joao", "Kira", "Lev"];
const THINGS = ["House", "Car", "Piano", "Rug", "Boat"];
const BIDS = "Thing,Ines,Joao / House,250000,220000 / Car,9000,10500 / Piano,4200,1500";

/** With " / " for a line end. */
function read(text, ...roles) {
  const notes = [];
  const options = {
    note: (note) => notes.push(note.text),
    roles: roles.map((role) => readRole(role, "")),
  };
  const { estate } = readEstateFile(text.replaceAll(" / ", "\n"), options);
  return {
    ...estate,
    people: estate.people.list,
    items: estate.items.list,
    values: estate.values.map((row) => Array.from(row)),
    notes: notes.join("\n"),
  };
}

function randomEstate(roll) {
  const people = HEIRS.slice(0, roll.int(2, 4));
  const items = THINGS.slice(0, roll.int(2, 5));
  const amountFor = (item) => 500 * (item === 0 ? roll.int(400, 500) : roll.int(1, 20));
  const sometimes = (make) => (_, at) => at === 0 || roll.random() < 0.7 ? make(at) : undefined;
  const maybe = (list, make) => roll.random() < 0.6 ? list.map(make) : list.map(() => undefined);
  return {
    people,
    items,
    values: people.map(() => items.map((_, item) => sometimes(amountFor)(_, item) ?? 0)),
    market: maybe(items, sometimes(amountFor)),
    budgets: maybe(people, sometimes(() => 1000 * roll.int(1, 90))),
    weights: maybe(people, () => roll.int(1, 3)),
  };
}

function randomSheet({ people, items, values, market, budgets, weights }, roll) {
  const money = roll.pick([
    String,
    (x) => `${x}.00`,
    (x) => `"$${x.toLocaleString("en")}"`,
    (x) => `${x} €`,
  ]);
  const nothing = roll.pick(["", "-", "0"]);
  const cell = (x) => x === undefined ? "" : money(x);
  const insert = (lines, line) => lines.splice(roll.pick([1, lines.length]), 0, line);
  const isGiven = (list) => list.some((x) => x !== undefined);
  const isTurned = roll.random() < 0.5;
  const corner = roll.pick(isTurned ? ["", "Item", "Name"] : ["", "Heir", "Name"]);

  const columns = [
    [corner, ...people],
    ...items.map((item, j) => [item, ...values.map((row) => row[j] ? money(row[j]) : nothing)]),
  ];
  if (isGiven(weights)) insert(columns, [roll.pick(["Share", "Shares", "Ratio"]), ...weights]);
  if (isGiven(budgets)) insert(columns, [roll.pick(["Budget", "Can pay"]), ...budgets.map(cell)]);
  const rows = columns[0].map((_, at) => columns.map((column) => column[at]));
  const byItem = (heading, textOf) =>
    rows[0].map((name, at) => at === 0 ? heading : textOf(items.indexOf(name)));
  if (isGiven(market)) {
    insert(
      rows,
      byItem(roll.pick(["Market value", "Appraisal", "Sale price"]), (item) => cell(market[item])),
    );
  }
  if (isTurned && roll.random() < 0.3) {
    insert(
      rows,
      byItem("Kept in", (item) => item < 0 ? "" : "attic"),
    );
  }

  const lines = isTurned ? rows[0].map((_, at) => rows.map((row) => row[at])) : rows;
  const separator = roll.pick([",", ";", "\t"]);
  const title = roll.pick(["", "Our mother's things\n\n"]);
  return title + lines.map((line) => line.join(separator)).join(roll.pick(["\n", "\r\n"]));
}

Deno.test("an estate with market values, shares and budgets is read rightly in any layout", () => {
  const wrong = [];
  for (let seed = 1; seed <= 2000; seed++) {
    const roll = dice(seed);
    const estate = randomEstate(roll);
    const text = randomSheet(estate, roll);
    try {
      const loaded = read(text);
      assert.match(
        loaded.notes,
        new RegExp(`${estate.people.at(-1)} as the heirs, and found ${estate.items.length} things`),
      );
      for (const key in estate) assert.deepEqual([...loaded[key]], estate[key]);
    } catch (error) {
      wrong.push(`Seed ${seed}: ${error.message.slice(0, 200)}\n${text}`);
    }
  }
  assert.equal(wrong.length, 0, `${wrong.length}\n${wrong.slice(0, 6).join("\n\n")}`);
});

Deno.test("nobody and nothing is lost because round bids happen to add up", () => {
  let doubted = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const roll = dice(seed);
    const values = range(3).map(() => range(3).map(() => 500 * roll.int(1, 4)));
    const rows = values.map((row, heir) => [HEIRS[heir], ...row].join());
    const loaded = read(["Heir,House,Car,Piano", ...rows].join("\n"));
    assert.deepEqual(loaded.values, values);
    doubted += /by chance/.test(loaded.notes);
  }
  assert.ok(doubted > 20);
});

Deno.test("a line that is unlike the bids is named, and its role can be given", () => {
  const priced =
    "Thing,Purchase price,Ines,Joao / House,90000,250000,220000 / Car,20000,9000,10500";
  assert.match(read(priced).notes, /Kept column 2 \("Purchase price"\) as an heir/);
  assert.deepEqual(read(priced, "Purchase price=market").market, [90_000, 20_000]);
  assert.deepEqual(read(priced, "Purchase price=ignore").people, ["Ines", "Joao"]);
  const counted = `${BIDS} / Osuus,2,1`;
  assert.match(read(counted).notes, /Kept row 5 \("Osuus"\) as a thing.*small/);
  assert.deepEqual(read(counted, "Osuus=share").weights, [2, 1]);
  assert.throws(() => read(counted, "Osuus=heads"), /choose heir, thing, weight/);
});

Deno.test("facts that stand apart from the table belong to it", () => {
  const loaded = read(`${BIDS} /  / Budget,,50000 /  / Cash,300`);
  assert.deepEqual([loaded.budgets, loaded.cash], [[undefined, 50_000], 300]);
  const beside = "Thing,Ines,Joao,,Market value / House,250000,220000,,200000 / Car,9000,10500,,";
  assert.deepEqual(read(beside).market, [200_000, undefined]);
  const pairs = "Heir,Item,Bid,Market value / Ines,Car,900,800 / Joao,Car,700,800 / Joao,Rug,50,";
  assert.deepEqual([read(pairs).values, read(pairs).market], [[[900, 0], [700, 50]], [
    800,
    undefined,
  ]]);
});

Deno.test("a currency that stands apart is part of its amount, and a name like one is not", () => {
  for (
    const [house, car] of [["kr 900.000", "kr 12.000"], ["900000 zł", "12000 zł"], [
      "R 900000",
      "R 12000",
    ]]
  ) {
    const loaded = read(`Ines Joao / House ${house} ${house} / Old car ${car} ${car}`);
    assert.deepEqual([loaded.items, loaded.values[0]], [["House", "Old car"], [900_000, 12_000]]);
  }
  assert.deepEqual(read("Heir House Car / Lei 700 300 / Ines 500 200").people, ["Lei", "Ines"]);
});

Deno.test("what cannot be settled is refused: unlike shares, and a short row without empty cells", () => {
  assert.throws(() => read(`${BIDS} / Share,50,50%`), {
    code: "mixed-units",
    path: ["weights", "Ines"],
  });
  assert.deepEqual(read(`${BIDS} / Share,0.75,25%`).weights, [0.75, "1/4"]);
  assert.throws(() => read("Heir House Car / Ines 700 300 / Joao 500"), /has 1 value and needs 2/);
});

Deno.test("bids that all add up to 100 get a note, and others do not", () => {
  for (const rows of [[[60, 40], [30, 70]], [[60, 40], [30, 71]]]) {
    const { notes } = read(`Heir,House,Car / Ines,${rows[0]} / Joao,${rows[1]}`);
    assert.equal(/look like points/.test(notes), sum(rows[1]) === 100);
  }
});

Deno.test("an estate's sheet that is read as a rent says so, and a sheet of rooms does not", () => {
  const hintIn = (text) =>
    readHousehold(text, { rent: 30 }).notes.find(({ code }) => code === "like-estate")?.text;
  assert.match(hintIn("Thing,Ana,Ben\nHouse,20,18\nCar,10,12"), /^"Thing" suggests an estate/);
  assert.match(hintIn("Name,A,B,C\nAna,9,9,9\nBen,8,7,9\nAppraisal,5,6,7"), /^"Appraisal"/);
  assert.equal(hintIn("Name,Attic,Box\nAna,20,10\nBen,18,12"), undefined);
});
