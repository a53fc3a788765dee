/** Keeps the browser's history and the screen in step with the model. */
import { guessLocale } from "./model/money.ts";
import { areAlike } from "./saved/facts.ts";
import { writeFragment } from "./saved/links/link.ts";
import type { Command } from "./state/commands.ts";
import type { Model } from "./state/model.ts";
import { linkOf, Session } from "./state/session.ts";
import { routeOf } from "./state/turns.ts";

export class App {
  readonly session: Session = new Session(globalThis, guessLocale());

  constructor(readonly draw: () => void) {}

  catchUp(): void {
    if (this.session.catchUp()) this.draw();
  }

  async send(command: Command, entry: "new" | "same" = "new"): Promise<void> {
    // An action is applied at once, so that typing never waits.
    const pending = this.session.actionsFor(command);
    const actions = Array.isArray(pending) ? pending : await pending;
    const before = this.session.model;
    this.session.apply(actions);
    this.#record(before, entry);
    this.draw();
  }

  followAddress(): Promise<void> {
    const route = history.state ?? undefined;
    const { hash } = location;
    return this.send(hash.length > 1 ? ["openAddress", hash, route] : ["arrive", route], "same");
  }

  /** A guest's link stays in the address, to outlast a reload. So does any while nothing can be saved. */
  #record(before: Model, entry: "new" | "same"): void {
    const { model, trouble } = this.session;
    const route = routeOf(model);
    const isSamePlace = areAlike(route, routeOf(before)) && model.guest === before.guest;
    if (isSamePlace && entry === "new") return;
    const link = linkOf(model);
    const bare = location.href.split("#")[0];
    let address = link ? bare + writeFragment(link) : bare;
    if (!link && !before.guest && trouble) address = location.href;
    if (entry === "same") history.replaceState(route, "", address);
    else history.pushState(route, "", address);
  }
}
