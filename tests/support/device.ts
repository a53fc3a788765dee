/** The page on somebody's device, without a browser: its model, its screen and its history. */
import { h, options } from "npm:preact@11.3.0";
import { render } from "npm:preact-render-to-string@6.8.4";
import { resultOf } from "../../web/model/result.ts";
import { PageContext } from "../../web/parts/context.ts";
import { Button, Choice, Fold, Tick } from "../../web/parts/controls.tsx";
import { Input } from "../../web/parts/input.tsx";
import { Copy } from "../../web/parts/sending.tsx";
import { writeFragment } from "../../web/saved/link.ts";
import { readStore, storedText } from "../../web/saved/store.ts";
import { Page } from "../../web/screens/page.tsx";
import { isTask, perform } from "../../web/state/commands.ts";
import { freshStore, routeOf } from "../../web/state/model.ts";
import { update } from "../../web/state/update.ts";

const LOCALE = { mark: "point", currency: "", decimals: 2 };
/** These folds take long to draw, and hold no control that changes the model. */
const SLOW_FOLDS = /^Try our own split|best deal$/;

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
      const isReport = model.screen === "bills" && props.title === "For experts";
      props.isForced = !isReport && !SLOW_FOLDS.test(props.title);
    }
  };
  const value = { model, isSaved: true, address: "" };
  const html = render(h(PageContext.Provider, { value }, h(Page)));
  options.vnode = undefined;
  const text = html.replace(/<select.*?<\/select>/g, "").replace(/<[^>]*>/g, "");
  return { ...screen, html, text };
}

const screens = new WeakMap();

export class Device {
  model = { store: freshStore(LOCALE), screen: "home" };
  #history = [];

  get draft() {
    return this.model.store.state.draft;
  }

  get screen() {
    if (!screens.has(this.model)) screens.set(this.model, look(this.model));
    return screens.get(this.model);
  }

  /** Such as ["Ana Attic 1250.00", …], or else the kind of result that there is. */
  get bills() {
    const { kind, description } = resultOf(this.draft);
    if (kind !== "bills") return kind;
    return description.division.shares.map((share) =>
      `${share.person} ${share.room} ${share.bill}`
    );
  }

  get #place() {
    const { guest } = this.model;
    return { route: routeOf(this.model), fragment: guest && writeFragment(guest) };
  }

  async #apply(command) {
    const actions = isTask(command) ? await perform(this.model, command) : [command];
    this.model = actions.reduce(update, this.model);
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
    this.model = { store: readStore(storedText(this.model.store)), screen: "home" };
    return this.#arrive(place);
  }
}

export async function deviceWith({ rent, people, rooms }) {
  const device = new Device();
  await device.send(["setTerms", { rent: `${rent}` }]);
  for (const [list, names] of Object.entries({ people, rooms })) {
    while (device.draft[list].length < names.length) await device.send(["add", list, ""]);
    while (device.draft[list].length > names.length) await device.send(["remove", list, 0]);
    for (const [at, name] of names.entries()) {
      await device.send([list === "people" ? "setPerson" : "setRoom", at, "name", name]);
    }
  }
  return device;
}

/** Answers both questions for whoever is asked. The favourite is the first room with a discount of 0. */
export async function giveAnswer(device, discounts, budget) {
  await device.send(["pickFavourite", discounts.indexOf(0)]);
  for (const [room, discount] of discounts.entries()) {
    await device.send(["setDiscount", room, `${discount}`]);
  }
  if (budget !== undefined) await device.send(["setBudget", { budget: `${budget}` }]);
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
