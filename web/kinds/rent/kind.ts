import { BUDGET, says } from "../../../formats/read/table/headings.ts";
import type { Kind } from "../../model/kind.ts";
import { assess, sparePlaces } from "./assess.ts";
import { type Bills, chatText } from "./bills.ts";
import { files, read } from "./files.ts";
import { QUESTIONS } from "./questions.ts";
import { solve, waysOut } from "./solve.ts";
import { fieldOfWeight, newsSinceFormat4 } from "./upgrade.ts";
import { WORDS } from "./words.ts";

export const RENT: Kind<Bills> = {
  words: WORDS,
  example: {
    total: "3000",
    rooms: ["Attic", "Garden", "Box"],
    rows: { Ana: [1400, 1000, 600], Ben: [1200, 1150, 650], Cy: [1150, 950, 900] },
  },
  questions: QUESTIONS,
  tableFields: { people: ["budget"], rooms: ["beds"] },
  fieldHeaded: (heading) => says(BUDGET, heading) ? "budget" : undefined,
  fieldOfWeight,
  newsSinceFormat4,
  sparePlaces,
  assess,
  solve,
  waysOut,
  chatText,
  read,
  files,
};
