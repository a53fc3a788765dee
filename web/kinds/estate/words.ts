import type { Words } from "../../model/words.ts";

export const WORDS: Words = {
  people: { one: "heir", many: "heirs", any: "an heir", label: "Heir", title: "Heirs" },
  rooms: { one: "thing", many: "things", any: "a thing", label: "Thing", title: "Things" },
  home: "The estate",
  answers: "Bids",
  bills: "Result",
  total: "Cash in the estate",
  headline: "Divide an estate by sealed bids",
  promise:
    "Say what each thing is worth to you. It goes to the highest bid, at a fair price, and the money is shared out.",
  question: "What each heir bids for each thing",
  hint: "Bid what it is worth to you, or 0 if you do not want it. You can paste cells.",
  task: "divide the estate",
  choice: "Divide an estate",
  whole: "estate",
  negativeTotal: "a debt, which the heirs pay by their shares",
  emptyTotal: "0",
  result: "Who takes what",
  noOwnAnswer: "This browser holds no bids of yours. Open the link where you gave them.",
  ownReasons: (name) => `Why it is fair to ${name}`,
  roles: {
    room: "A thing",
    person: "The names",
    weight: "Shares",
    budget: "Budgets",
    market: "Market values",
    ignore: "Leave out",
  },
};
