/** One tab's model, kept in step with the browser's storage. It needs no DOM. */
import type { Locale } from "../model/draft.ts";
import type { Message } from "../saved/links/link.ts";
import { type Browser, BrowserStorage, type StorageTrouble } from "../saved/storage.ts";
import { catchUp } from "./actions/navigation.ts";
import { type Action, type Command, isTask, perform } from "./commands.ts";
import { migrate } from "./migration.ts";
import { type Model, visitOf } from "./model.ts";
import { update } from "./update.ts";

export class Session {
  model: Model;
  readonly #storage: BrowserStorage;

  constructor(browser: Browser, locale: Locale) {
    this.#storage = new BrowserStorage(browser);
    this.model = { facts: new Map(), tab: this.#storage.readTab(), locale, screen: "home" };
    catchUp(this.model, this.#storage.read());
    const leftovers = this.#storage.leftovers();
    const oldFacts = this.#storage.factsOfFormat4();
    if (leftovers.length + oldFacts.size === 0) return;
    migrate(this.model, leftovers, oldFacts);
    this.#save();
    if (!this.trouble) this.#storage.dropLeftovers();
  }

  /** Why a reload is not safe, if it is not. */
  get trouble(): StorageTrouble | undefined {
    return this.#storage.trouble;
  }

  /** Takes in what other tabs have saved. Returns whether there was anything. */
  catchUp(): boolean {
    const facts = this.#storage.read();
    if (facts === this.model.facts) return false;
    this.model = update(this.model, ["catchUp", facts]);
    return true;
  }

  /** What a command comes to. A task may take a while, during which other tabs go on. */
  actionsFor(command: Command): Action[] | Promise<Action[]> {
    this.catchUp();
    return isTask(command) ? perform(this.model, command) : [command];
  }

  apply(actions: Action[]): void {
    this.catchUp();
    this.model = actions.reduce(update, this.model);
    this.#save();
    if (actions.some(([name]) => name === "forget")) this.#storage.erase();
  }

  #save(): void {
    this.#storage.write(this.model.facts);
    this.#storage.writeTab(this.model.tab);
  }
}

/** What stays in the address, so that it outlasts a reload. */
export function linkOf(model: Model): Message | undefined {
  const { guest } = model;
  return guest?.kind === "invitation"
    ? { kind: "invitation", invitation: visitOf(model)!.invitation }
    : guest;
}
