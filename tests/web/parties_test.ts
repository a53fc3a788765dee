/** Couples, short stays and the unplaced: the page, its file and the library give one answer. */
import assert from "node:assert/strict";
import { closestSplits, divideRent } from "../../mod.ts";
import { readHousehold } from "../../read.ts";
import { kindOf } from "../../web/kinds/kinds.ts";
import { clashOf } from "../../web/kinds/results.ts";
import {
  answeredTogether,
  Device,
  deviceWith,
  DISCOUNTS,
  EXAMPLE,
  giveAnswer,
  guestReplies,
} from "../support/device.ts";
import { HOUSEHOLD } from "../support/expect.ts";
import { asHousehold, householdWithStays, mixedHousehold, named } from "../support/households.ts";
import { cli } from "../support/process.ts";
import { dice } from "../support/random.ts";
import { FORMAT_4, linkOfFormat4 } from "../support/saved.ts";

const SHARED = { rent: 3000, people: ["Us", "Ben", "Cy"], rooms: ["Master", "Garden", "Box"] };
const lines = ({ shares }) => shares.map(({ person, room, bill }) => `${person} ${room} ${bill}`);

/** With every feature at once. */
function randomTask(seed) {
  const roll = dice(seed);
  const mix = seed % 3 === 0 ? mixedHousehold(seed) : householdWithStays(seed);
  const household = {
    ...asHousehold(mix),
    common: roll.pick([undefined, 0, 6]),
    heads: named("Person", mix.values.map(() => roll.pick([undefined, undefined, 1, 2]))),
    unplaced: roll.random() < 0.3,
  };
  const rule = roll.pick(["gains", "gains", "maximin", "linked"]);
  const agent = rule === "linked" ? `Person ${roll.int(1, mix.values.length)}` : undefined;
  return { household, options: { rule, agent, decimals: roll.pick([0, 2, 3]) } };
}

function resultOrRefusal({ household, options }) {
  try {
    return divideRent(household, options);
  } catch (error) {
    return error;
  }
}

/** It gives nothing if the page refuses the file. */
async function pageWith({ household, options: { rule, agent, decimals } }) {
  const device = new Device();
  const text = JSON.stringify(household, (_, value) => value === -Infinity ? "never" : value);
  await device.send(["openText", text]);
  if (device.model.notice.isBad) return undefined;
  await device.send(["setTerm", "rule", rule]);
  await device.send(["setTerm", "decimals", decimals]);
  if (agent) {
    await device.send([
      "setAgent",
      device.draft.people.find(({ name }) => name === agent).id,
    ]);
  }
  return device;
}

function assertNoRoomIsOverfull({ heads = {}, beds = {} }, { shares }) {
  for (const [room, takers] of Map.groupBy(shares, ({ room }) => room)) {
    const count = takers.reduce((all, { person }) => all + (heads[person] ?? 1), 0);
    assert.ok(room === "No room" || takers.length === 1 || count <= beds[room], room);
  }
}

Deno.test("the page, its downloaded file through the command, and divideRent agree", async () => {
  const counts = { settled: 0, clash: 0, commands: 0 };
  for (let seed = 1; seed <= 500; seed++) {
    const task = randomTask(seed);
    const { household, options } = task;
    const expected = resultOrRefusal(task);
    const device = await pageWith(task);
    const isClash = expected.code === "limits-clash";
    if (expected instanceof Error && !isClash) {
      assert.equal(device?.bills ?? "none", "none", `seed ${seed}`);
      continue;
    }
    assert.deepEqual(device.bills, isClash ? "clash" : lines(expected), `seed ${seed}`);
    counts[isClash ? "clash" : "settled"]++;

    const splits = isClash
      ? Object.values(closestSplits(household, options)).filter(Boolean)
      : [expected];
    for (const split of splits) assertNoRoomIsOverfull(household, split);
    if (isClash) {
      const shown = clashOf(device.draft).ways.flatMap(({ outcome }) => outcome?.posted ?? []);
      assert.deepEqual(shown.map(lines).sort(), splits.map(lines).sort(), `seed ${seed}`);
      continue;
    }

    const { input, command } = kindOf(device.draft).files(device.draft);
    const file = JSON.stringify(input());
    assert.deepEqual(lines(divideRent(readHousehold(file).household, options)), device.bills);
    if (seed > 60) continue;
    const args = ["-", ...command.slice(1), `--decimals=${options.decimals}`, "--format=json"];
    assert.deepEqual(lines(JSON.parse((await cli(args, file)).out)), device.bills, `seed ${seed}`);
    counts.commands++;
  }
  assert.ok(
    counts.settled > 100 && counts.clash > 20 && counts.commands > 10,
    JSON.stringify(counts),
  );
});

Deno.test("the page asks how a room with several beds is let, once, and only where there is a couple", async () => {
  for (
    const [choice, rooms] of [["whole", ["Master", "Garden", "Box"]], ["by the bed", [
      "Garden",
      "Master",
      "Master",
    ]]]
  ) {
    const device = await answeredTogether(SHARED, [[0, 400, 700], [0, 150, 400], [0, 150, 250]]);
    await device.press("Our home");
    await device.fill("Master: Beds", 2);
    assert.doesNotMatch(device.screen.text, /let whole, or by the bed/);
    await device.fill("Us: Heads", 2);
    await device.press("Bills");
    await device.press(`Let Master ${choice}`);
    assert.doesNotMatch(device.screen.text, /let whole, or by the bed/);
    assert.deepEqual(device.bills.map((bill) => bill.split(" ")[1]), rooms);
    assert.equal(/Left empty/.test(device.screen.text), choice !== "whole");
  }
});

Deno.test("answers hold when nights are added, and bills show the nights and the price of one", async () => {
  const device = await answeredTogether(HOUSEHOLD, DISCOUNTS);
  await device.press("Our home");
  await device.fill("Cy: Nights", 3);
  assert.match(device.screen.text, /Say how many nights the whole rent is for/);
  await device.fill("Nights that the rent is for", 2);
  assert.match(device.screen.text, /The rent is for only 2 nights/);
  await device.fill("Nights that the rent is for", 3);
  assert.deepEqual(device.bills, EXAMPLE);
  await device.fill("Nights that the rent is for", 7);
  await device.press("Bills");
  assert.deepEqual(device.bills, ["Ana Attic 1432.01", "Ben Garden 1211.42", "Cy Box 356.57"]);
  assert.match(device.screen.text, /CyBox3 nights, at 118\.86 a night356\.57/);
});

Deno.test("a guest with a short stay answers with their own bill in view, and can check the result", async () => {
  const host = await deviceWith(HOUSEHOLD);
  await host.fill("Nights that the rent is for", 7);
  await host.fill("Cy: Nights", 3);
  await host.press("Each on their own phone");
  await host.press("I am Ana");
  await giveAnswer(host, DISCOUNTS[0]);
  const [invitation] = host.screen.links;
  const cy = new Device();
  await cy.open(invitation);
  await cy.press("I am Cy");
  assert.match(cy.screen.text, /your bill is 529\.41/, "3 of the 17 nights that are paid for");
  await giveAnswer(cy, DISCOUNTS[2]);
  await host.open(cy.screen.links[0]);
  await host.open(await guestReplies(new Device(), invitation, "Ben", DISCOUNTS[1]));
  await cy.open(host.screen.links[0]);
  assert.match(cy.screen.text, /you take Box for 3 nights and pay 356\.57.*Box is your best deal/);
});

Deno.test("a saved couple opens as heads, and is told if its bills may have changed", async () => {
  const saved = (values) =>
    linkOfFormat4({
      people: [["Us", "", "2", ...values], ["Ben", "", "", "900", "800"], [
        "Cy",
        "",
        "0.5",
        "900",
        "900",
      ]],
      rooms: [["Twin", "2", "", ""], ["Solo", "1", "", ""]],
    });
  for (const [values, hasChanged] of [[["1500", "100"], true], [["never", "1500"], false]]) {
    const device = new Device();
    await device.open(saved(values));
    const counted = device.draft.people.map(({ heads, weight }) => [heads, weight]);
    assert.deepEqual(counted, [["2", ""], ["", ""], ["", "0.5"]]);
    assert.match(device.bills[0], /^Us Solo/);
    assert.equal(
      /may not be the same as when they were saved/.test(device.screen.text),
      hasChanged,
    );
  }

  const host = new Device(FORMAT_4.hostStorage);
  assert.equal(host.draft.people[0].heads, "2");
  assert.deepEqual(Object.keys(host.browser.localStorage).filter((key) => key.includes(".4/")), []);
});

Deno.test("kept limits hold for their own clash alone, and have a report", async () => {
  const device = new Device();
  await device.open(linkOfFormat4({
    keepsLimits: true,
    people: [["Ana", "", "", "1800", "1200"], ["Ben", "900", "", "1700", "1300"]],
    rooms: [["Attic", "1", "", ""], ["Box", "1", "", ""]],
  }));
  assert.match(device.screen.text, /You chose to keep the limits/);
  const { report, csv } = kindOf(device.draft).files(device.draft, "withinLimits");
  assert.match(report(), /2,100\.00.*These bills keep the limits.*Ana envies Ben by 600\.00/s);
  assert.match(csv(), /Ben,Box,900\.00/);
  await device.press("Table");
  await device.fill("Ben: Budget", 1000);
  await device.press("Bills");
  assert.match(device.screen.text, /Something has to give/);
});
