/** From cells to a Reading. All the guessing about a sheet is done by the time that this returns. */
import type { Note } from "../../../../household/types.ts";
import { readNumber } from "../../amounts/number.ts";
import type { Grid } from "../../cells/grid.ts";
import * as faults from "../../faults.ts";
import type { ReadOptions } from "../../options.ts";
import { GivenRoles } from "../given_roles.ts";
import { ROOM, says } from "../headings.ts";
import type { Reading } from "../reading.ts";
import { range, Sheet } from "../view.ts";
import { givenDirection } from "./direction.ts";
import { findTable } from "./locate/find_table.ts";
import type { LoneAmount } from "./locate/stated_total.ts";
import type { Profile } from "./profile.ts";
import { guessRowPerPair, looksLikePairs } from "./row_per_pair.ts";
import { guessRowPerPerson } from "./row_per_person.ts";
import { labelOf } from "./rule.ts";
import { type Hints, type Layout, survey } from "./survey.ts";

export interface Guessed {
  /** The table, with the people down the side. The reading counts its rows and columns. */
  sheet: Sheet;
  reading: Reading;
  profile: Profile;
  /** As it stands in the sheet. */
  rent: string | undefined;
  loneAmounts: LoneAmount[];
  /** The words above the table, and in its header. */
  captions: string[];
}

export function guessReading(grid: Grid, options: ReadOptions, profile: Profile): Guessed {
  const given = new GivenRoles(options.roles);
  const whole = new Sheet(grid);
  const table = findTable(grid, given, options, profile);
  const rent = Number(readNumber(options.rent ?? table.rent ?? "")?.point);
  const hints: Hints = {
    profile,
    beds: options.beds ?? "single",
    rent: Number.isNaN(rent) ? undefined : rent,
  };
  const upright = survey(table.sheet, hints);
  given.checkFound(whole, headingsOf(upright, given));

  const { layout, reading, assumptions } = chooseReading(upright, given, hints, options.transpose);
  grid.gaps = undefined;
  const all = [
    ...grid.remarks,
    ...table.assumptions,
    ...layout.assumptions,
    ...assumptions,
    ...reading.assumptions,
  ];
  return {
    sheet: layout.sheet,
    reading: { ...reading, assumptions: all },
    profile,
    rent: table.rent,
    loneAmounts: table.loneAmounts,
    captions: table.captions,
  };
}

function headingsOf({ sheet, columns, rows }: Layout, given: GivenRoles): string[] {
  if (given.isEmpty) return [];
  const names = columns.filter(({ content }) => content === "words");
  const labels = names.length > 0 ? rows.map((row) => labelOf({ sheet, names }, row)) : [];
  return [...columns.map(({ heading }) => heading), ...labels];
}

function chooseReading(
  upright: Layout,
  given: GivenRoles,
  hints: Hints,
  transpose: boolean | undefined,
): { layout: Layout; reading: Reading; assumptions: Note[] } {
  // Pairs are told by their columns, whichever way round the user says that they are.
  const pairs = guessRowPerPair(upright, given, {
    profile: hints.profile,
    isTransposed: transpose ?? false,
  });
  if (pairs) return { layout: upright, reading: pairs, assumptions: [] };

  if (given.isEmpty && !transpose && looksLikePairs(upright)) {
    throw faults.likePairs(hints.profile.nouns);
  }
  const said = transpose ?? givenDirection(upright, given);
  const read = (layout: Layout) => ({ layout, reading: guessRowPerPerson(layout, given, hints) });
  const turned = () => read(survey(withRoomsFirst(upright).transposed(), hints));
  if (said) return { ...turned(), assumptions: [] };
  const asItStands = read(upright);
  if (said === false) return { ...asItStands, assumptions: [] };
  const { isTurned, assumptions } = hints.profile.direction(
    upright.sheet,
    asItStands.reading,
    hints,
  );
  return { ...isTurned ? turned() : asItStands, assumptions };
}

/** Once the table is turned, its first column is the header, so that must be the one of rooms. */
function withRoomsFirst({ sheet, columns }: Layout): Sheet {
  const rooms = columns.find(({ heading, content }) => content === "words" && says(ROOM, heading));
  if (!rooms) return sheet;
  const others = range(0, sheet.width).filter((column) => column !== rooms.index);
  return sheet.part(range(0, sheet.height), [rooms.index, ...others]);
}
