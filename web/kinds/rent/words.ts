import type { Words } from "../../model/words.ts";

export const WORDS: Words = {
  people: { one: "person", many: "people", any: "a person", label: "Person", title: "People" },
  rooms: { one: "room", many: "rooms", any: "a room", label: "Room", title: "Rooms" },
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
  choice: "Split a rent",
  whole: "household",
  negativeTotal: "money to share out",
  result: "The bills",
  noOwnAnswer: "This browser holds no answer of yours. Open the link where you answered, to see " +
    "why your room is your best deal.",
  ownReasons: (name) => `Why it is ${name}'s best deal`,
  roles: {
    room: "A room",
    person: "The names",
    budget: "Budgets",
    heads: "Heads",
    nights: "Nights",
    weight: "Weights for shared space",
    beds: "Beds",
    ignore: "Leave out",
  },
};
