import type { Settlement } from "../../kinds/estate/settlement.ts";
import type { KindScreens } from "../../parts/kind_screens.ts";
import { BidsScreen } from "./bids.tsx";
import { ExpertOptions, Options } from "./options.tsx";
import { Cards, Heirs, OwnCard } from "./result.tsx";
import { Terms } from "./terms.tsx";

export const ESTATE_SCREENS: KindScreens<Settlement> = {
  Options,
  ExpertOptions,
  Terms,
  Question: BidsScreen,
  Table: Heirs,
  OwnReasons: OwnCard,
  Details: Cards,
  remedies: {},
};
