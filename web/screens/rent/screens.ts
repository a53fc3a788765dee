import type { Bills } from "../../kinds/rent/bills.ts";
import type { KindScreens } from "../../parts/kind_screens.ts";
import type { Offer } from "../../state/model.ts";
import { Question } from "./ask.tsx";
import { BillsTable } from "./bills_table.tsx";
import { Details } from "./details.tsx";
import { Lettings } from "./lettings.tsx";
import { ExpertOptions, SharingOptions, TableOptions } from "./options.tsx";
import { OwnDeal } from "./own_deal.tsx";
import { Terms } from "./terms.tsx";
import { TrialFold } from "./trial.tsx";

const AS_POINTS: Offer = ["Read them as points", [
  "setScale",
  "points",
  "The values are now read as points.",
]];

export const RENT_SCREENS: KindScreens<Bills> = {
  Options: SharingOptions,
  ExpertOptions,
  TableOptions,
  OpenQuestions: Lettings,
  Terms,
  Question,
  Table: BillsTable,
  OwnReasons: OwnDeal,
  Details,
  ClashDetails: TrialFold,
  remedies: {
    "small-values": AS_POINTS,
    "uneven-values": AS_POINTS,
    "maybe-transposed": ["Turn the table round", ["transpose"]],
    "negative-rent": ["Set a minimum rent of 0", ["forbidNegativeRents"]],
  },
};
