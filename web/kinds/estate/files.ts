/** An estate from a file, and the files that it can be kept in. */

import { type Amount, wholeRow } from "../../../core/mod.ts";
import { estateReport } from "../../../formats/html/estate_report.ts";
import { type LoadedEstate, readEstateFile } from "../../../formats/read/estate_file.ts";
import type { ReadOptions } from "../../../formats/read/options.ts";
import { estateCsv } from "../../../formats/write/estate.ts";
import { cellText } from "../../model/cells.ts";
import {
  checkPageSize,
  type Draft,
  emptyDraft,
  hasBegun,
  newPerson,
  newRoom,
  plainName,
} from "../../model/draft.ts";
import type { Files, FromFile } from "../../model/kind.ts";
import { currencyOf, moneyText, withCurrency } from "../../model/money.ts";
import type { WayName } from "../../model/result.ts";
import { assess } from "./assess.ts";
import { dividedOf, solve } from "./solve.ts";

export function read(content: Uint8Array | string, options: ReadOptions, current: Draft): FromFile {
  const loaded = readEstateFile(content, options);
  return { draft: draftOf(loaded, current), guessed: loaded.guessed };
}

function draftOf({ estate, convention, hasCash }: LoadedEstate, current: Draft): Draft {
  const { people, items, values, weights, budgets, market, cash } = estate;
  checkPageSize(Math.max(people.list.length, items.list.length));
  const text = (amount?: Amount) => amount === undefined ? "" : cellText(amount, current.mark);
  const hasShares = weights.some((weight) => weight !== undefined);
  // Cash that stands beside bids belongs to that other estate.
  const typedCash = current.people.some(hasBegun) ? "" : current.total;
  return {
    ...emptyDraft(withCurrency(current, currencyOf(convention.currency, current.currency))),
    kind: "estate",
    total: hasCash ? text(cash) : typedCash,
    people: people.list.map((name, id) => ({
      ...newPerson(id, plainName(name), []),
      values: Array.from(wholeRow(values[id]), text),
      share: hasShares ? text(weights[id] ?? 1) : "",
      budget: text(budgets[id]),
    })),
    rooms: items.list.map((name, id) => ({
      ...newRoom(id, plainName(name)),
      market: text(market[id]),
    })),
  };
}

export function files(draft: Draft, chosen?: WayName): Files {
  const { input } = assess(draft);
  const apart = { command: ["estate", "estate.json"], leftOut: [] };
  if (!input || solve(draft).status === "none") return apart;
  const { estate, division } = dividedOf(draft);
  const style = { decimals: draft.decimals, money: moneyText(draft) };
  const keepsBudgets = chosen === "withinLimits";
  const way = chosen && (keepsBudgets ? "withinBudgets" : "owing");
  return {
    ...apart,
    leftOut: chosen ? ["the choice of a way out"] : [],
    input: () => ({ ...input, cash: input.cash ?? 0 }),
    csv: () => estateCsv(keepsBudgets ? division.withinBudgets! : division),
    report: () => estateReport(estate, division, style, way),
  };
}
