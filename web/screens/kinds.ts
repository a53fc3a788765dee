import type { Draft } from "../model/draft.ts";
import type { KindScreens } from "../parts/kind_screens.ts";
import { ESTATE_SCREENS } from "./estate/screens.ts";
import { RENT_SCREENS } from "./rent/screens.ts";

const SCREENS: Record<Draft["kind"], KindScreens> = { rent: RENT_SCREENS, estate: ESTATE_SCREENS };

export function screensOf({ kind }: Pick<Draft, "kind">): KindScreens {
  return SCREENS[kind];
}
