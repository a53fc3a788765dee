import { ownedBy, type Workspace } from "../memory/workspace.ts";
import { Margins } from "./margins.ts";

/** The paper's group K, which Algorithms 1 and 2 share. */
export class Group {
  /** The members in the order in which they joined, then the outsiders. */
  readonly agents: Int32Array;
  readonly margins: Margins;
  size = 0;
  /** How many members' bundles the outsiders have been compared with. */
  compared = 0;

  constructor(ws: Workspace) {
    this.agents = new Int32Array(ws.n);
    this.margins = new Margins(ws);
  }

  /** K = {k}. */
  startWith(k: number): void {
    const { agents } = this;
    for (let agent = 0; agent < agents.length; agent++) agents[agent] = agent;
    this.size = this.compared = 0;
    this.margins.restart(k);
    this.admit(k);
  }

  /** Makes a member of the outsider at this place in `agents`. */
  admit(place: number): void {
    const { agents, margins } = this;
    const agent = agents[place];
    agents[place] = agents[this.size];
    agents[this.size++] = agent;
    margins.joinedAt[agent] = margins.transferred;
  }

  /** The place in `agents` of the outsider who is nearest to indifference. */
  nearestOutsider(): number {
    const { agents } = this;
    const { indifferentAt } = this.margins;
    let nearest = this.size;
    let least = indifferentAt[agents[nearest]];
    for (let place = nearest + 1; place < agents.length; place++) {
      if (indifferentAt[agents[place]] < least) least = indifferentAt[agents[nearest = place]];
    }
    return nearest;
  }

  members(): Int32Array {
    return this.agents.slice(0, this.size).sort();
  }
}

export const groupOf: (ws: Workspace) => Group = /* @__PURE__ */ ownedBy((ws) => new Group(ws));
