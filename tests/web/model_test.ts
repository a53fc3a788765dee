import assert from "node:assert/strict";
import { assessmentOf, exampleDraft, kindOf } from "../../web/kinds/kinds.ts";
import { cellsIn } from "../../web/kinds/paste.ts";
import { scaleOf } from "../../web/kinds/rent/slider.ts";
import { cellText, readCell, withMark, withOtherSign } from "../../web/model/cells.ts";
import { newPerson } from "../../web/model/draft.ts";
import { Device } from "../support/device.ts";
import { assertClose } from "../support/expect.ts";
import { dice, sum } from "../support/random.ts";

const example = (mark = "point") => exampleDraft({ mark, currency: "", decimals: 2 });

Deno.test("an answer's rents keep its differences, add up to the rent, and come back unchanged", () => {
  for (let seed = 1; seed <= 500; seed++) {
    const roll = dice(seed);
    const draft = example(roll.pick(["point", "comma"]));
    const rent = roll.int(100, 900_000) / 100;
    const beds = [roll.int(1, 2), 1, roll.int(1, 3)];
    const favourite = roll.int(0, 2);
    beds.forEach((count, j) => draft.rooms[j].beds = `${count}`);
    while (draft.people.length < sum(beds)) {
      draft.people.push(newPerson(draft.people.length, "", draft.rooms));
    }
    draft.total = cellText(rent, draft.mark);
    const cuts = beds.map((_, j) => j === favourite ? 0 : roll.int(0, 40_000) / 100);
    const seen = kindOf(draft).questions.review(draft, {
      person: 0,
      favourite,
      discounts: cuts.map((cut) => cellText(cut, draft.mark)),
      budget: "",
    });
    const values = kindOf(draft).questions.valuesOf(draft, seen.said);
    assertClose(values.map((value) => values[favourite] - value), cuts);
    assertClose(sum(values.map((value, j) => value * beds[j])), rent);
    draft.people[0].said = seen.said;
    assert.deepEqual(
      kindOf(draft).questions.review(
        draft,
        kindOf(draft).questions.reopened(draft, draft.people[0]),
      ).said,
      seen.said,
    );
  }
});

Deno.test("the other decimal mark is read where only one reading makes sense", () => {
  const read = (text, mark) => readCell(text, example(mark), 1000);
  assert.deepEqual(read("1450,50", "point"), { amount: 1450.5, isForeign: true });
  assert.deepEqual(read("12.5", "comma"), { amount: 12.5, isForeign: true });
  assert.deepEqual(read("1,450", "point"), { amount: 1450, isForeign: false });
  assert.equal(read("1,450", "comma").fault, "Is that 1,45 or 1450? Write which");
  assert.deepEqual(["900", "−900", ""].map(withOtherSign), ["-900", "900", "-"]);
});

Deno.test("where money is shared out, a slider reaches the price of a house", () => {
  for (const rent of ["0", "-5000"]) {
    const { max, amountAt, positionOf } = scaleOf({ ...example(), total: rent });
    assert.ok(amountAt(max) >= 10_000_000);
    assert.equal(amountAt(positionOf(250_000)), 250_000);
  }
});

Deno.test("a change of the decimal mark keeps what was read, and mends what was flagged", () => {
  const draft = example();
  draft.people[0].values = ["1,400", "1.250,50", "1.100"];
  draft.people[1].values[0] = "1033.33";
  assert.deepEqual([...assessmentOf(draft).faults.keys()], ["value-0-2"]);
  assert.deepEqual(assessmentOf(withMark(draft, "comma")).input.values.flat().slice(0, 4), [
    1400,
    1250.5,
    1100,
    1033.33,
  ]);
});

Deno.test("pasted cells land in the fields that they belong in, or nowhere", async () => {
  const pasted = async (id, text) => {
    const device = new Device();
    await device.press("See an example");
    const before = device.draft;
    await device.send(["paste", id, cellsIn(text)]);
    return device.draft !== before && device.draft;
  };
  for (const separator of [", ", ",", "\t", ";"]) {
    for (const id of ["person-2-name", "value-2-0"]) {
      const { people } = await pasted(id, ["Kim", 1000, "never", 550].join(separator));
      assert.deepEqual([people.length, people[2].name, people[2].values], [3, "Kim", [
        "1000",
        "never",
        "550",
      ]]);
    }
  }
  assert.deepEqual(
    (await pasted("person-0-budget", "Budget\n1,500\nnone\n900")).people.map(({ budget }) =>
      budget
    ),
    ["1,500", "none", "900"],
  );
  assert.deepEqual(
    (await pasted("room-0-maxRent", "1500\t1400")).rooms.map(({ maxRent }) => maxRent),
    [
      "1500",
      "1400",
      "",
    ],
  );
  assert.deepEqual((await pasted("room-2-name", "101\n102")).rooms.map(({ name }) => name), [
    "Attic",
    "Garden",
    "101",
    "102",
  ]);
  for (
    const [id, text] of [["person-0-name", "1000\n850"], ["person-2-budget", "1\n2"], [
      "room-0-beds",
      "1\t2\n3\t4",
    ], ["value-0-0", "a\tb"]]
  ) assert.equal(await pasted(id, text), false);
});
