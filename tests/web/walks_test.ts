/** Seeded random walks over all that the screens offer, for rents and estates, in a host's two tabs and on two guests' devices. */
import assert from "node:assert/strict";
import { kindOf } from "../../web/kinds/kinds.ts";
import { hasAnswered, personWith } from "../../web/model/draft.ts";
import { writeFragment } from "../../web/saved/links/link.ts";
import { draftOf, homeOf, isQuestion } from "../../web/state/model.ts";
import { turnOf, whoAnswers } from "../../web/state/turns.ts";
import { update } from "../../web/state/update.ts";
import { Device, deviceWith } from "../support/device.ts";
import { HOUSEHOLD } from "../support/expect.ts";
import { dice } from "../support/random.ts";

const WALKS = 36;
const STEPS = 220;
const WAYS = ["Answer together", "In private", "Each on their own phone"];
/** These are pressed more often than the rest, so that a walk gets as far as the bills. */
const ONWARD = /^(?:Yes|I am (?!not)|Go |See the|Answer:|A new|The same|Replace|Accept|Answers)/;
const CONFIRMS = ["confirmAnswer", "sealAnswer"];
const ARE_NO_STEP = ["undo", "redo"];

const plain = (value) => JSON.parse(JSON.stringify(value));

/** Who said what, kept by the names on the screen and apart from the page's own ids for people. */
class Witness {
  answers = [];
  corrections = [];

  see(model, [name, list, id]) {
    if (name === "keepLine" && list === "people") {
      const { formerName, name } = personWith(homeOf(model).draft, id);
      this.corrections.push([formerName, name]);
    }
    if (!CONFIRMS.includes(name)) return;
    const { draft, answer } = turnOf(model);
    const { said, budget } = kindOf(draft).questions.review(draft, answer);
    const discounts = new Map(draft.rooms.map(({ id }, room) => [id, said.discounts[room]]));
    const secret = model.guest || homeOf(model).isPrivate ? budget : undefined;
    this.answers.push({ name: personWith(draft, answer.person).name, discounts, budget: secret });
  }

  /** The name, and all that were said to be the same person's. */
  namesOf(name) {
    const names = new Set([name]);
    for (const known of names) {
      for (const pair of this.corrections.filter((pair) => pair.includes(known))) {
        pair.forEach((other) => names.add(other));
      }
    }
    return names;
  }
}

function assertAnswersKeepTheirOwners({ people, rooms }, witness) {
  for (const { name, formerName, said } of people.filter(({ said }) => said)) {
    const names = witness.namesOf(formerName ?? name);
    const isSource = (answer) =>
      names.has(answer.name) &&
      said.discounts.every((discount, room) =>
        discount === null || discount === answer.discounts.get(rooms[room].id)
      );
    assert.ok(witness.answers.some(isSource), `${name} never said ${said.discounts}`);
  }
}

/** A command may have tidied the lines first, and typing may have joined an earlier step. */
function assertUndoRestores(before, after) {
  const draftIn = (model) => plain(homeOf(model).draft);
  let undone = after;
  const added = after.tab.undo.filter(({ id }) => !before.tab.undo.some((step) => step.id === id));
  for (const _ of added) undone = update(undone, ["undo"]);
  if (added.length > 0 && homeOf(before).id === homeOf(after).id) {
    assert.deepEqual(draftIn(undone), draftIn(before));
  }
  for (const _ of added) undone = update(undone, ["redo"]);
  assert.deepEqual(draftIn(undone), draftIn(after));
}

/** A bill may equal a budget that binds, so budgets are looked for on the other screens. */
function assertPrivateAnswersAreHidden({ model, draft, screen: { html } }, witness) {
  const { host } = homeOf(model);
  const asked = isQuestion(model.screen) && whoAnswers(model);
  // A host adds a new room to their own answer, on their own phone.
  if (asked && asked.id === host?.person && !hasAnswered(asked)) return;
  const isSecret = (amount) => /\.\d\d$/.test(amount);
  const answered = draft.people.filter(({ said }) => said);
  const discounts = answered.flatMap(({ said }) => said.discounts);
  const budgets = model.screen === "bills" ? [] : witness.answers.map(({ budget }) => budget);
  const shown = new Set(html.replaceAll(",", "").match(/\d+\.\d\d/g));
  assert.deepEqual(
    [...discounts, ...budgets].map(String).filter(isSecret).filter((x) => shown.has(x)),
    [],
  );
}

function assertEstatesWords({ screen: { html } }) {
  const [own] = html.split("Also in this browser");
  const text = own.replace(/<[^>]*>/g, " ").replace("Split a rent", "");
  assert.doesNotMatch(text, /\b(?:households?|rooms?|rents?)\b/i);
}

/** A change that was left behind, here or in another tab, is not shown as somebody's answer. */
function assertStartsAfresh(before, after) {
  const turn = turnOf(after);
  if (isQuestion(before.screen) || !isQuestion(after.screen) || turn.open.basis === "") return;
  const untouched = turnOf({ ...after, tab: { ...after.tab, answers: {} } });
  assert.deepEqual(turn.answer, untouched.answer);
}

async function assertBillsAreThoseOfAFreshHousehold({ draft, bills }) {
  const fresh = new Device();
  await fresh.open(writeFragment({ kind: "household", draft }));
  assert.deepEqual(bills, fresh.bills);
}

/** Names are never used twice, and amounts have odd cents, so that each can be told on sight. */
function textFor({ id }, roll, step) {
  const amount = (low, high) => `${roll.int(low, high)}.${roll.int(1, 9)}${roll.int(1, 9)}`;
  if (roll.random() < 0.04) return roll.pick(["", "lots"]);
  if (id.endsWith("name")) return `Name${step}`;
  if (id === "rent") return `${roll.pick([2400, 2700, 3000, -6000])}`;
  if (id === "term") return "2";
  if (id.endsWith("market")) return roll.pick(["", "200"]);
  if (id === "common") return roll.pick(["", "600"]);
  if (/beds|heads|nights|share/.test(id)) return roll.pick(["1", "2"]);
  if (id.endsWith("Rent")) return id.endsWith("minRent") ? "0" : "2000";
  return id.startsWith("discount") ? amount(10, 400) : amount(700, 1500);
}

function chooseCommand(device, { buttons, fields }, roll, step) {
  const isAnswering = isQuestion(device.model.screen);
  // A blank form has nothing to find out, so a walk seldom starts one.
  if (roll.random() < 0.9) {
    buttons = buttons.filter(({ label }) => !/^(?:Start another|Forget|Divide an)/.test(label));
  }
  const onward = buttons.filter(({ label, command }) =>
    ONWARD.test(label) && !(isAnswering && label === "Answers") || command[0] === "pickFavourite"
  );
  if (fields.length > 0 && roll.random() < (isAnswering ? 0.5 : 0.3)) {
    const field = roll.pick(fields);
    return {
      label: field.label,
      command: field.commandFor(textFor(field, roll, step)),
      isTyped: true,
    };
  }
  const haste = device.model.guest || device.bills === "none" ? 0.8 : 0.3;
  return roll.pick(onward.length > 0 && roll.random() < haste ? onward : buttons);
}

async function useControl(device, control, witness) {
  const { model: before, screen } = device;
  const { command } = control;
  witness.see(before, command);
  await device.send(command);
  const { model: after } = device;

  // A refusal that is on the screen already is not shown twice.
  const isAnswered = device.screen.html !== screen.html || after.focus ||
    (after.notice && after.notice !== before.notice);
  assert.ok(control.isTyped || isAnswered, "the control did nothing");
  assertStartsAfresh(before, after);
  if (!ARE_NO_STEP.includes(command[0])) assertUndoRestores(before, after);
}

async function walk(seed, reached, trail) {
  const roll = dice(seed);
  const isEstate = seed % 4 === 0;
  const host = await deviceWith(HOUSEHOLD, isEstate ? "estate" : "rent");
  const tabs = [host, host.newTab()];
  const guests = [new Device(), new Device()];
  const witness = new Witness();
  const chat = [];
  await host.press(WAYS[seed % WAYS.length]);

  for (let step = 0; step < STEPS; step++) {
    const isHosting = host.home.host && chat.length > 0;
    const tab = tabs[roll.random() < 0.2 ? 1 : 0];
    const device = isHosting ? roll.pick([tab, ...guests]) : tab;
    const { screen } = device;
    chat.push(...screen.links.filter((link) => !link.includes(".h.") && !chat.includes(link)));
    const mail = chat.filter((link) => link.includes(".r.") === (device === tab)).slice(-3);
    const isIdle = device !== tab && !device.model.guest;
    const chance = roll.random();
    const note = (text) =>
      trail.push(
        `${device === tab ? `tab ${tabs.indexOf(tab)}` : guests.indexOf(device)}: ${text}`,
      );
    if (mail.length > 0 && (isIdle || chance < 0.15)) {
      note("opens a link");
      await device.open(roll.pick(mail));
    } else if (chance > 0.95) {
      note(chance > 0.97 ? "Back" : "Reload");
      await (chance > 0.97 ? device.back() : device.reload());
    } else {
      const control = chooseCommand(device, screen, roll, step);
      note(`${control.label} ${JSON.stringify(control.command).slice(0, 60)}`);
      await useControl(device, control, witness);
      reached.add(control.command[0]);
    }

    const { facts, screen: shown, guest } = device.model;
    reached.add(shown);
    assert.deepEqual(plain([...device.newTab().model.facts].sort()), plain([...facts].sort()));
    assertAnswersKeepTheirOwners(device.draft, witness);
    if (device.home.isPrivate && !guest) assertPrivateAnswersAreHidden(device, witness);
    if (isEstate && draftOf(device.model).kind === "estate" && guest?.kind !== "result") {
      assertEstatesWords(device);
      reached.add(`an estate's ${shown}`);
    }
    if (shown === "bills" && device.bills !== "none") {
      await assertBillsAreThoseOfAFreshHousehold(device);
      reached.add(device.home.host ? "a host's bills" : "shared bills");
    }
  }
}

Deno.test("on any walk, controls work, answers keep their owners, Undo restores, and secrets hold", async () => {
  const reached = new Set();
  for (let seed = 1; seed <= WALKS; seed++) {
    const trail = [];
    try {
      await walk(seed, reached, trail);
    } catch (error) {
      throw new Error(`Seed ${seed}:\n${trail.slice(-15).join("\n")}`, { cause: error });
    }
  }
  const landmarks = [
    ["shared bills", "a host's bills", "sent", "received", "table"],
    ["replaceLine", "keepLine", "remove", "add", "undo", "redo", "changeSentAnswer"],
    ["cancelAnswer", "an estate's sliders", "an estate's sent", "an estate's bills"],
  ];
  assert.deepEqual(landmarks.flat().filter((landmark) => !reached.has(landmark)), []);
});
