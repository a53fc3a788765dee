/** How an estate's sheet is read. Its things may be called "Deposit" or "Beds", so few headings count. */
import * as columns from "../table/guess/columns.ts";
import { guessEstateDirection } from "../table/guess/direction.ts";
import * as estate from "../table/guess/estate_rules.ts";
import { NAME_RULES } from "../table/guess/names.ts";
import type { Profile } from "../table/guess/profile.ts";
import * as rows from "../table/guess/rows.ts";
import { BUDGET, CASH, HEIRS_BUDGET, MARKET, SHARE } from "../table/headings.ts";

export const ESTATE: Profile = {
  columns: "item",
  nouns: { person: "heir", room: "thing", rooms: "things", weights: "shares" },
  total: { name: "cash", hint: /cash|money/i, label: CASH },
  roles: {
    people: {
      column: ["person", "room", "weight", "budget", "ignore"],
      row: ["person", "market", "ignore"],
    },
    pairs: {
      column: ["person", "room", "weight", "budget", "market", "ignore"],
      row: ["person", "ignore"],
    },
  },
  headings: { budget: [BUDGET, HEIRS_BUDGET], market: [MARKET], weight: [SHARE] },
  toldRoles: ["weight", "budget", "market"],
  looseRows: [
    { label: SHARE, fewestNumbers: 2 },
    { label: BUDGET, fewestNumbers: 1 },
    { label: HEIRS_BUDGET, fewestNumbers: 1 },
    { label: MARKET, fewestNumbers: 1 },
  ],
  isEmptyZero: true,
  rules: [
    ...NAME_RULES,
    columns.bookkeeping,
    columns.rowNumbers,
    estate.totalRows,
    estate.marketRow,
    estate.wordRows,
    estate.shareColumn,
    estate.budgetColumn,
    estate.totalColumns,
    columns.formQuestions,
    rows.remarkRows,
    rows.rowsAfterTotal,
    estate.wordColumns,
    columns.columnsAfterTotal,
    estate.workedOutLines,
    estate.largeShareColumn,
    estate.unlikeLines,
    columns.remainingRooms,
  ],
  direction: guessEstateDirection,
  doubts: () => [],
};
