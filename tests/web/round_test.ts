/** Seeded rounds with edits, Undo, reloads, and links that come late, twice or out of order. */
import assert from "node:assert/strict";
import { draftOf, isQuestion } from "../../web/state/model.ts";
import { Device, deviceWith, giveAnswer } from "../support/device.ts";
import { dice } from "../support/random.ts";
import { Ledger, randomAnswer, ROUND } from "../support/round.ts";

const namesOf = (lines) => lines.map(({ name }) => name);
const twoTabs = (device) => [device, device.newTab()];

class Round {
  ledger = new Ledger();
  invitations = [];
  replies = [];
  guests = ROUND.people.slice(1).map((name) => ({ name, tabs: twoTabs(new Device()) }));

  constructor(roll) {
    this.roll = roll;
  }

  async begin() {
    const host = await deviceWith(ROUND);
    await host.press("Each on their own phone");
    await host.press("I am Ana");
    this.hostTabs = twoTabs(host);
    await this.hostAnswers(host);
  }

  async answer(tab, person) {
    const rooms = namesOf(draftOf(tab.model).rooms);
    const given = randomAnswer(this.roll, rooms);
    await tab.send(["keepBudget", false]);
    await giveAnswer(tab, rooms.map((room) => given.discounts[room]), given.budget ?? "");
    return this.ledger.confirm(person, given);
  }

  async hostAnswers(tab) {
    await tab.send(["ask", tab.home.host.person]);
    if (isQuestion(tab.model.screen)) this.ledger.deliver(await this.answer(tab, "Ana"));
  }

  async hostInvites(tab) {
    await tab.send(["go", "answers"]);
    this.invitations.push(...tab.screen.links);
  }

  async hostEdits(tab) {
    const { roll } = this;
    const { people, rooms } = tab.draft;
    const edits = [["setTerm", "total", `${1000 * people.length + roll.int(-200, 200)}`]];
    if (rooms.length < 5) edits.push(["add", "rooms", `Room${roll.int(0, 1e9)}`]);
    if (rooms.length > people.length) edits.push(["remove", "rooms", roll.pick(rooms).id]);
    if (people.length > 3) edits.push(["remove", "people", roll.pick(people.slice(1)).id]);
    await tab.send(roll.pick(edits));
  }

  /** Taking back one's own answer is no loss, and has a test of its own. */
  async hostUndoes(tab) {
    const list = this.roll.pick(["undo", "undo", "redo"]);
    if (!/answer/.test(tab.model.tab[list].at(-1)?.label)) await tab.send([list]);
  }

  async hostReads(tab) {
    const some = this.replies.filter(() => this.roll.random() < 0.4).sort(() =>
      this.roll.random() - 0.5
    );
    const tabs = [tab, ...this.hostTabs];
    await Promise.all(some.slice(0, 3).map(({ link }, at) => tabs[at].open(link)));
    for (const { answer } of some.slice(0, 3)) this.ledger.deliver(answer);
  }

  async guestActs() {
    const { roll } = this;
    const guest = roll.pick(this.guests);
    const tab = roll.pick(guest.tabs);
    if (this.invitations.length === 0) return;
    await tab.open(roll.random() < 0.6 ? this.invitations.at(-1) : roll.pick(this.invitations));
    if (roll.random() < 0.3) await (roll.random() < 0.5 ? tab.reload() : tab.back());
    const person = tab.model.guest &&
      draftOf(tab.model).people.find(({ name }) => name === guest.name);
    if (!person) return;
    await tab.send(["answerAs", person.id]);
    assertShows(tab, guest.last);
    if (roll.random() < 0.3) return;
    guest.last = await this.answer(tab, guest.name);
    this.replies.push({ link: tab.screen.links[0], answer: guest.last });
  }

  step() {
    const tab = this.roll.pick(this.hostTabs);
    const reload = () => tab.reload();
    const { hostAnswers, hostEdits, hostInvites, hostReads, hostUndoes, guestActs } = this;
    const moves = [
      hostAnswers,
      hostEdits,
      hostInvites,
      hostReads,
      hostReads,
      hostUndoes,
      reload,
      guestActs,
      guestActs,
    ];
    return this.roll.pick(moves).call(this, tab);
  }
}

/** A guest always starts from the last answer that they confirmed, in either tab. */
function assertShows(tab, last) {
  if (!last || tab.model.screen !== "sliders") return;
  const rooms = namesOf(draftOf(tab.model).rooms);
  const least = Math.min(...rooms.map((room) => last.discounts[room] ?? Infinity));
  for (const { label, value } of tab.screen.fields) {
    const said = label === "My budget" ? last.budget : last.discounts[label.split(":")[0]] - least;
    assert.equal(value, Number.isFinite(said) ? `${said}` : "", label);
  }
}

function assertHolds(tab, ledger) {
  const { total: rent, people, rooms } = tab.draft;
  for (const { name, said, budget } of people) {
    const answer = ledger.counting.get(name);
    assert.deepEqual(
      said?.discounts,
      answer && rooms.map((room) => answer.discounts[room.name] ?? null),
      name,
    );
    assert.equal(budget, `${answer?.budget ?? ""}`, name);
  }
  const expected = ledger.bills({
    rent: Number(rent),
    people: namesOf(people),
    rooms: namesOf(rooms),
  });
  assert.deepEqual(tab.bills, expected ?? "none");
  if (!Array.isArray(expected)) return false;
  people.forEach(({ budget }, at) =>
    assert.ok(Number(expected[at].split(" ")[2]) <= (budget || Infinity))
  );
  return true;
}

Deno.test("in any round no confirmed answer is lost, budgets hold, and the bills are the library's", async () => {
  let billed = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const round = new Round(dice(seed));
    await round.begin();
    for (let step = 0; step < 120; step++) {
      try {
        await round.step();
        for (const tab of round.hostTabs) billed += assertHolds(tab, round.ledger);
      } catch (error) {
        throw new Error(`Seed ${seed}, step ${step}`, { cause: error });
      }
    }
  }
  assert.ok(billed > 500, `${billed}`);
});
