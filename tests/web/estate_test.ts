import assert from "node:assert/strict";
import { divideEstate } from "../../mod.ts";
import { kindOf } from "../../web/kinds/kinds.ts";
import { Device, giveBids } from "../support/device.ts";
import { cli } from "../support/process.ts";
import { fragmentOf } from "../support/saved.ts";

const ESTATE = {
  cash: 30_000,
  people: ["Ana", "Ben", "Cy"],
  items: ["House", "Boat", "Piano", "Clock"],
  values: [[240_000, 9000, 3000, 600], [210_000, 15_000, 1500, 900], [225_000, 6000, 6000, 300]],
  market: { House: 200_000, Boat: 16_000, Piano: 2000, Clock: 100 },
};

async function opened(estate) {
  const device = new Device();
  await device.send(["openText", JSON.stringify(estate)]);
  await device.send(["go", "bills"]);
  return device;
}

/** Ana hosts, and cannot pay for the house. */
async function round() {
  const host = await opened(ESTATE);
  await host.press("The estate");
  await host.press("Each on their own phone");
  await host.press("I am Ana");
  await giveBids(host, ESTATE.values[0], 50_321);
  const [invitation] = host.screen.links;
  const guests = [new Device(), new Device()];
  for (const [at, guest] of guests.entries()) {
    await guest.open(invitation);
    assert.match(guest.screen.text, /House \(market value: 200,000\)/);
    await guest.press(`I am ${ESTATE.people[at + 1]}`);
    await giveBids(guest, ESTATE.values[at + 1]);
    await host.open(guest.screen.links[0]);
  }
  return { host, guests };
}

Deno.test("an estate's file opens on a fresh page, and each heir can follow their sum", async () => {
  const { screen: { text } } = await opened(ESTATE);
  assert.match(text, /Boat is sold for 16,000\.00\./);
  assert.match(
    text,
    /The pot is 280,700\.00: the prices, which come to 250,700\.00, and 30,000\.00 in cash/,
  );
  assert.match(
    text,
    /your share of 1\/3 is 93,566\.67\. The things that you take come to 230,000\.00, so you pay 136,433\.33/,
  );
  assert.match(text, /If everything were sold, your share would be 82,700\.00/);
});

Deno.test("an heir who cannot pay gets both ways out, and one tap chooses either", async () => {
  const estate = { ...ESTATE, budgets: { Ana: 50_000 } };
  const ways = [
    ["Keep this division", /Ana pays in their budget, and owes 86,433\.33 more/, /AnaHouse/],
    ["Keep the budgets", /promises nothing about false bids/, /CyHouse, for 225,000/],
  ];
  for (const [button, claim, taker] of ways) {
    const device = await opened(estate);
    assert.match(device.screen.text, /Something has to give/);
    await device.press(button);
    await device.reload();
    assert.doesNotMatch(device.screen.text, /Something has to give/);
    assert.match(device.screen.text, claim);
    assert.match(device.screen.text, taker);
  }
  const unsaleable = await opened({ ...ESTATE, market: {}, budgets: { Ana: 0, Ben: 0, Cy: 0 } });
  assert.match(unsaleable.screen.text, /Give a market value for House/);
});

Deno.test("an heir's budget stays private, and guests get the notes and their own sum", async () => {
  const { host, guests } = await round();
  assert.match(host.screen.text, /Something has to give.*Somebody must pay in more/);
  assert.doesNotMatch(host.screen.text, /50,321|86,112|Ana pays in their budget/);
  await host.press("Keep this division");
  await guests[1].open(host.screen.links[0]);
  assert.match(guests[1].screen.text, /Cy, you take Piano.*The pot is 280,700\.00, and your share/);

  await host.press("The estate");
  await host.fill("Clock: Market value", "");
  await host.fill("Ana: Share", "50%");
  await host.fill("Ben: Share", "25%");
  await host.fill("Cy: Share", "20%");
  await host.press("Result");
  await host.press("Keep the budgets");
  await guests[0].open(host.screen.links[0]);
  assert.match(guests[0].screen.text, /The shares add up to 95%/);
});

Deno.test("the downloaded estate gives the same bills on the command, even without cash", async () => {
  const device = await opened({ ...ESTATE, cash: undefined, weights: { Ana: 2, Ben: 1, Cy: 1 } });
  const file = JSON.stringify(kindOf(device.draft).files(device.draft).input());
  const { shares } = JSON.parse((await cli("estate - --format json", file)).out);
  assert.deepEqual(shares.map(({ person, bill }) => `${person} ${bill}`), device.bills);
  assert.deepEqual((await opened(JSON.parse(file))).bills, device.bills);
});

Deno.test("another file keeps neither the last estate's cash, nor a rent as its cash", async () => {
  const bids = { people: ["Di", "Ed"], items: ["Car"], values: [[900], [700]] };
  const household = { rent: 1000, values: [[700, 300], [500, 500]] };
  for (const first of [ESTATE, household]) {
    const device = await opened(first);
    await device.send(["openText", JSON.stringify(bids)]);
    assert.deepEqual([device.draft.kind, device.draft.total], ["estate", ""]);
  }
});

Deno.test("a result of format 4 shows the pot and the shares too", async () => {
  const { shares, prices, transfers } = divideEstate({
    ...ESTATE,
    market: {},
    weights: { Ana: 2 },
  });
  const takerOf = (item) => shares.findIndex(({ items }) => items.includes(item));
  const device = new Device();
  await device.open(fragmentOf(4, "s", {
    ...{ mark: "point", currency: "", decimals: 2, areSharesEqual: false, transfers },
    items: ESTATE.items.map((name) => ({ name, price: prices[name], taker: takerOf(name) })),
    heirs: shares.map(({ person, bill }) => ({ name: person, bill })),
    roomIds: [0, 1, 2, 3],
    personIds: [0, 1, 2],
  }));
  assert.match(
    device.screen.text,
    /Ana.*1\/2 of the pot.*Ben.*1\/4 of the pot.*and 30,000\.00 in cash/,
  );
});

Deno.test("an estate's sheet is always shown before it is divided, with a choice of its roles", async () => {
  const device = new Device();
  await device.press("Divide an estate");
  const sheet = "Heir,House,Car\nAna,2500,90\nBen,2200,105\nWhat it fetches,2300,120";
  await device.send(["openFile", new File([sheet], "bids.csv")]);
  assert.match(
    device.screen.text,
    /Is this how your table is meant.*as the heirs, and found 2 things/,
  );
  await device.send(
    device.screen.buttons.findLast(({ label }) => label === "Market values").command,
  );
  await device.press("Yes, use it");
  assert.deepEqual(device.draft.rooms.map(({ market }) => market), ["2300", "120"]);
});
