/** What a rent and an estate each call their parts. */
import type { Draft } from "./draft.ts";
import type { List } from "./fields.ts";

interface Noun {
  one: string;
  many: string;
  /** With its article. */
  any: string;
  /** As a heading. */
  title: string;
}

export interface Words extends Record<List, Noun> {
  /** The first screen. */
  home: string;
  answers: string;
  bills: string;
  total: string;
  /** The first screen's title, and what stands beneath it. */
  headline: string;
  promise: string;
  /** Above the table. */
  question: string;
  hint: string;
  /** What the invitation is to, to follow "Let's". */
  task: string;
}

const RENT: Words = {
  people: { one: "person", many: "people", any: "a person", title: "People" },
  rooms: { one: "room", many: "rooms", any: "a room", title: "Rooms" },
  home: "Our home",
  answers: "Answers",
  bills: "Bills",
  total: "Total rent",
  headline: "Split the rent so that nobody would swap",
  promise:
    "Say what each room is worth to you. Everybody gets a room, at a rent that makes it their best deal.",
  question: "What each room is worth to each of you",
  hint:
    "A good way: each of you shares out the rent so that you would be equally happy in any room. " +
    "Write “never” for a room that you cannot take. You can paste cells.",
  task: "split the rent",
};

const ESTATE: Words = {
  people: { one: "heir", many: "heirs", any: "an heir", title: "Heirs" },
  rooms: { one: "thing", many: "things", any: "a thing", title: "Things" },
  home: "The estate",
  answers: "Bids",
  bills: "Result",
  total: "Cash in the estate",
  headline: "Divide an estate by sealed bids",
  promise:
    "Say what each thing is worth to you. It goes to the highest bid, at a fair price, and the money is shared out.",
  question: "What each heir bids for each thing",
  hint: "Bid the most that you would pay for it, or 0 if you do not want it. You can paste cells.",
  task: "divide the estate",
};

export function wordsOf({ kind }: Pick<Draft, "kind">): Words {
  return kind === "estate" ? ESTATE : RENT;
}
