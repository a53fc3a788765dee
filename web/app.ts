/** Holds the model, and keeps the browser's storage, history and screen in step with it. */
import { guessLocale } from "./model/money.ts";
import { writeFragment } from "./saved/link.ts";
import { SharedStorage } from "./saved/storage.ts";
import { storedText } from "./saved/store.ts";
import { type Action, type Command, isTask, perform } from "./state/commands.ts";
import { freshStore, type Model, routeOf } from "./state/model.ts";
import { update } from "./state/update.ts";

const OVERTAKEN = "Another tab has changed the household. This is how it stands: please try again.";

export class App {
  model: Model = { store: freshStore(guessLocale()), screen: "home" };
  isSaved = true;
  readonly #storage = new SharedStorage();

  constructor(readonly draw: () => void) {}

  /** Opens what is stored. If earlier formats left more households, Undo leads to those. */
  load(): void {
    const stored = this.#storage.news();
    const leftovers = this.#storage.leftovers();
    const all = stored ? [...leftovers, stored] : leftovers;
    const latest = all.pop();
    if (!latest) return;
    const undo = [...latest.undo, ...all.map(({ state }) => state)];
    const visits = [...all.flatMap((store) => store.visits), ...latest.visits];
    const lines = ["This browser also held another household. Undo brings it back."];
    const notice = all.length > 0 ? { lines } : undefined;
    this.model = { ...this.model, store: { ...latest, undo, visits }, notice };
    if (leftovers.length === 0) return;
    this.isSaved = this.#storage.save(this.model.store);
    if (this.isSaved) this.#storage.dropLeftovers();
  }

  /** Takes in what another tab has saved. Returns whether there was anything. */
  catchUp(): boolean {
    const news = this.#storage.news();
    if (news === undefined) return false;
    this.model = update(this.model, ["catchUp", news]);
    this.draw();
    return true;
  }

  async send(command: Command, entry: "new" | "same" = "new"): Promise<void> {
    this.#apply(isTask(command) ? await perform(this.model, command) : [command], entry);
  }

  followAddress(): Promise<void> {
    this.catchUp();
    const route = history.state ?? undefined;
    const { hash } = location;
    return this.send(hash.length > 1 ? ["openAddress", hash, route] : ["arrive", route], "same");
  }

  #apply(actions: Action[], entry: "new" | "same"): void {
    const before = this.model;
    if (this.catchUp()) {
      this.model = update(this.model, ["notify", { lines: [OVERTAKEN], isBad: true }]);
      return this.draw();
    }
    this.model = actions.reduce(update, before);
    if (actions.some(([name]) => name === "forget")) this.#storage.erase();
    else if (storedText(this.model.store) !== storedText(before.store)) {
      this.isSaved = this.#storage.save(this.model.store);
    }
    this.#record(before, entry);
    this.draw();
  }

  /** A guest's link stays in the address, to outlast a reload. Any other would undo later edits. */
  #record(before: Model, entry: "new" | "same"): void {
    const { guest } = this.model;
    const route = routeOf(this.model);
    const isSamePlace = JSON.stringify(route) === JSON.stringify(routeOf(before)) &&
      guest === before.guest;
    if (isSamePlace && entry === "new") return;
    const bare = location.href.split("#")[0];
    let address = guest ? bare + writeFragment(guest) : bare;
    if (!guest && !before.guest && !this.isSaved) address = location.href;
    if (entry === "same") history.replaceState(route, "", address);
    else history.pushState(route, "", address);
  }
}
