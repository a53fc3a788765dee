import { BUDGET, says, SHARE } from "../../../formats/read/table/headings.ts";
import type { Kind } from "../../model/kind.ts";
import { assess } from "./assess.ts";
import { files, read } from "./files.ts";
import { QUESTIONS } from "./questions.ts";
import { type Settlement, settlementText } from "./settlement.ts";
import { solve, waysOut } from "./solve.ts";
import { WORDS } from "./words.ts";

export const ESTATE: Kind<Settlement> = {
  words: WORDS,
  example: {
    total: "30000",
    rooms: ["House", "Boat", "Piano", "Clock"],
    rows: {
      Ana: [240000, 9000, 3000, 600],
      Ben: [210000, 15000, 1500, 900],
      Cy: [225000, 6000, 6000, 300],
    },
  },
  questions: QUESTIONS,
  tableFields: { people: ["share", "budget"], rooms: ["market"] },
  fieldHeaded: (heading) => {
    if (says(BUDGET, heading)) return "budget";
    return says(SHARE, heading) ? "share" : undefined;
  },
  fieldOfWeight: () => "share",
  newsSinceFormat4: () => undefined,
  sparePlaces: () => Infinity,
  assess,
  solve,
  waysOut,
  chatText: settlementText,
  read,
  files,
};
