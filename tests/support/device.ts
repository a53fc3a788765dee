/** The page on somebody's device, without a browser: its model, its screen and its history. */
import { render } from "npm:preact-render-to-string@6.8.4";
import { h, options } from "npm:preact@11.3.0";
import { resultOf } from "../../web/kinds/results.ts";
import { PageContext } from "../../web/parts/context.ts";
import { Button, Choice, Fold, Tick } from "../../web/parts/controls.tsx";
import { Input } from "../../web/parts/input.tsx";
import { Copy } from "../../web/parts/sending.tsx";
import { writeFragment } from "../../web/saved/links/link.ts";
import { Page } from "../../web/screens/page.tsx";
import { draftOf, homeOf } from "../../web/state/model.ts";
import { linkOf, Session } from "../../web/state/session.ts";
import { routeOf } from "../../web/state/turns.ts";

const LOCALE = { mark: "point", currency: "", decimals: 2 };
/** These folds take long to draw, and hold no control that changes the model. */
const SLOW_FOLDS = /^Try our own split|best deal$|^For experts/;

function labelOf(props) {
  return props["aria-label"] ?? [props.children].flat().join("");
}

/** Draws the model with its folds open, and lists what the screen offers. */
function look(model) {
  const screen = { buttons: [], fields: [], links: [] };
  options.vnode = ({ type, props }) => {
    const isInert = props.disabled || props["aria-current"] ||
      (props.type === "radio" && props.isOn);
    if ((type === Button || type === Tick) && props.command && !isInert) {
      screen.buttons.push({ label: labelOf(props), command: props.command });
    }
    if (type === Choice && props.id !== "currency" && props.id !== "mark") {
      for (const [value, label] of props.options) {
        if (value !== props.value) screen.buttons.push({ label, command: props.commandFor(value) });
      }
    }
    if (type === Input && props.commandFor) screen.fields.push(props);
    if (type === Copy && props.link) screen.links.push(props.link);
    if (type === Fold) {
      props.isForced = !SLOW_FOLDS.test(props.title);
    }
  };
  const value = { model, address: "" };
  const html = render(h(PageContext.Provider, { value }, h(Page)));
  options.vnode = undefined;
  const text = html.replace(/<select.*?<\/select>/g, "").replace(/<[^>]*>/g, "");
  return { ...screen, html, text };
}

const screens = new WeakMap();

/** As in a browser, its keys are its own properties. */
export class MemoryStorage {
  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }

  setItem(key, text) {
    this[key] = text;
  }

  removeItem(key) {
    delete this[key];
  }
}

/** It holds so many characters. */
export function smallStorage(quota) {
  class SmallStorage extends MemoryStorage {
    setItem(key, text) {
      const size = JSON.stringify({ ...this, [key]: text }).length;
      if (size > quota) throw new DOMException("Full", "QuotaExceededError");
      super.setItem(key, text);
    }
  }
  return new SmallStorage();
}

/** One tab. `stored` is what the browser's storage holds when it opens. */
export class Device {
  #history = [];

  constructor(stored = {}, localStorage = Object.assign(new MemoryStorage(), stored)) {
    this.browser = { localStorage, sessionStorage: new MemoryStorage() };
    this.session = new Session(this.browser, LOCALE);
    this.session.apply([["arrive"]]);
  }

  /** Another tab of the same browser. */
  newTab() {
    return new Device({}, this.browser.localStorage);
  }

  get model() {
    this.session.catchUp();
    return this.session.model;
  }

  get home() {
    return homeOf(this.model);
  }

  get draft() {
    return this.home.draft;
  }

  get screen() {
    if (!screens.has(this.model)) screens.set(this.model, look(this.model));
    return screens.get(this.model);
  }

  /** Such as ["Ana Attic 1250.00", …], or else the kind of result that there is. */
  get bills() {
    const { status, outcome } = resultOf(this.draft);
    if (status !== "settled") return status;
    const { shares, heirs } = outcome.posted;
    return shares?.map(({ person, room, bill }) => `${person} ${room} ${bill}`) ??
      heirs.map(({ name, bill }) => `${name} ${bill}`);
  }

  get #place() {
    const link = linkOf(this.model);
    return { route: routeOf(this.model), fragment: link && writeFragment(link) };
  }

  async #apply(command) {
    this.session.apply(await this.session.actionsFor(command));
  }

  async send(command) {
    const before = this.#place;
    await this.#apply(command);
    if (JSON.stringify(this.#place) !== JSON.stringify(before)) this.#history.push(before);
  }

  async press(label) {
    const { buttons } = this.screen;
    const button = buttons.find((one) => one.label.startsWith(label));
    if (!button) throw new Error(`No "${label}" among ${buttons.map((one) => one.label)}`);
    await this.send(button.command);
  }

  async fill(label, text) {
    const field = this.screen.fields.find((one) => one.label === label);
    if (!field) throw new Error(`No field "${label}"`);
    await this.send(field.commandFor(`${text}`));
  }

  open(link) {
    return this.send(["openAddress", link]);
  }

  #arrive({ route, fragment }) {
    return this.#apply(fragment ? ["openAddress", fragment, route] : ["arrive", route]);
  }

  async back() {
    if (this.#history.length > 0) await this.#arrive(this.#history.pop());
  }

  reload() {
    const place = this.#place;
    this.session = new Session(this.browser, LOCALE);
    return this.#arrive(place);
  }
}

export async function deviceWith({ rent, people, rooms }, kind = "rent") {
  const device = new Device();
  if (kind !== "rent") await device.send(["startAnother", kind]);
  await device.send(["setTerm", "total", `${rent}`]);
  for (const [list, names] of Object.entries({ people, rooms })) {
    while (device.draft[list].length < names.length) await device.send(["add", list, ""]);
    while (device.draft[list].length > names.length) {
      await device.send(["remove", list, device.draft[list].at(-1).id]);
    }
    for (const [at, name] of names.entries()) {
      await device.send(["setField", list, device.draft[list][at].id, "name", name]);
    }
  }
  return device;
}

/** Answers both questions for whoever is asked. The favourite is the first room with a discount of 0. */
export async function giveAnswer(device, discounts, budget) {
  const { rooms } = draftOf(device.model);
  await device.send(["pickFavourite", rooms[discounts.indexOf(0)].id]);
  for (const [room, discount] of discounts.entries()) {
    await device.send(["setDiscount", rooms[room].id, `${discount}`]);
  }
  if (budget !== undefined) await device.send(["setBudget", `${budget}`]);
  await device.press("Yes, ");
}

export async function giveBids(device, bids, budget) {
  for (const [at, { id }] of draftOf(device.model).rooms.entries()) {
    await device.send(["setDiscount", id, `${bids[at]}`]);
  }
  if (budget !== undefined) await device.send(["setBudget", `${budget}`]);
  await device.press("Yes, ");
}

/** The first person hosts, and gives this answer. */
export async function hostOf(household, discounts) {
  const host = await deviceWith(household);
  await host.press("Each on their own phone");
  await host.press(`I am ${household.people[0]}`);
  await giveAnswer(host, discounts);
  return { host, invitation: host.screen.links[0] };
}

/** Gives the link to the sealed reply. */
export async function guestReplies(guest, invitation, name, discounts, budget) {
  await guest.open(invitation);
  await guest.press(`I am ${name}`);
  await giveAnswer(guest, discounts, budget);
  return guest.screen.links[0];
}

/** The worked example, as answers. */
export const DISCOUNTS = [[0, 400, 800], [0, 50, 550], [0, 200, 250]];
export const EXAMPLE = ["Ana Attic 1250.00", "Ben Garden 1033.33", "Cy Box 716.67"];

export async function answeredTogether(household, discounts) {
  const device = await deviceWith(household);
  await device.press("Answer together");
  for (const row of discounts) await giveAnswer(device, row);
  return device;
}
