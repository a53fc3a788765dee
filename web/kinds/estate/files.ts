/** An estate from a file, and the files that it can be kept in. */

import { type Amount, wholeRow } from "../../../core/mod.ts";
import { estateReport } from "../../../formats/html/estate_report.ts";
import { type LoadedEstate, readEstateFile } from "../../../formats/read/estate_file.ts";
import type { ReadOptions } from "../../../formats/read/options.ts";
import { estateCsv } from "../../../formats/write/estate.ts";
import { cellText } from "../../model/cells.ts";
import { checkPageSize, type Draft, newPerson, newRoom, plainName } from "../../model/draft.ts";
import type { Files, FromFile } from "../../model/kind.ts";
import { currencyOf, moneyText, withCurrency } from "../../model/money.ts";
import { assess } from "./assess.ts";
import { dividedOf, solve } from "./solve.ts";

export function read(content: Uint8Array | string, options: ReadOptions, current: Draft): FromFile {
  const loaded = readEstateFile(content, options);
  return { draft: draftOf(loaded, current), guessed: loaded.guessed };
}

function draftOf({ estate, convention, hasCash }: LoadedEstate, current: Draft): Draft {
  const { people, items, values, weights, cash } = estate;
  checkPageSize(Math.max(people.list.length, items.list.length));
  const text = (amount: Amount) => cellText(amount, current.mark);
  const hasShares = weights.some((weight) => weight !== undefined);
  return {
    ...withCurrency(current, currencyOf(convention.currency, current.currency)),
    agent: 0,
    total: hasCash ? text(cash) : current.total,
    people: people.list.map((name, id) => ({
      ...newPerson(id, plainName(name), []),
      values: Array.from(wholeRow(values[id]), text),
      share: hasShares ? text(weights[id] ?? 1) : "",
    })),
    rooms: items.list.map((name, id) => newRoom(id, plainName(name))),
  };
}

export function files(draft: Draft): Files {
  const { input } = assess(draft);
  const apart = { command: ["estate", "estate.json"], leftOut: [] };
  if (!input || solve(draft).status === "none") return apart;
  const { estate, division } = dividedOf(draft);
  const style = { decimals: draft.decimals, money: moneyText(draft) };
  return {
    ...apart,
    input: () => input,
    csv: () => estateCsv(division),
    report: () => estateReport(estate, division, style),
  };
}
