/** An estate's result as one printable file. */
import { type Reasons, reasonsOfEach, type Style } from "../../estate/explain.ts";
import type { CheckedEstate } from "../../estate/input.ts";
import type { EstateDivision } from "../../estate/types.ts";
import * as words from "../../estate/words.ts";
import { type Way, waysOf } from "../write/estate.ts";
import { htmlTable, reportDocument } from "./document.ts";
import { type Markup, markup } from "./markup.ts";

/** Beyond so many bids, each heir's reasons would make a book. */
const MAX_SHOWN_BIDS = 20_000;

/** `chosen` is the way out that the heirs have taken, if they have. The reasons are for that one. */
export function estateReport(
  estate: CheckedEstate,
  division: EstateDivision,
  style: Style,
  chosen?: "owing" | "withinBudgets",
): string {
  const all = waysOf(estate, division, style);
  const keepsBudgets = chosen === "withinBudgets" && !!division.withinBudgets;
  const ways = chosen ? [{ ...all[keepsBudgets ? 1 : 0], title: undefined }] : all;
  const settlement = keepsBudgets ? division.withinBudgets! : division;
  const isShort = estate.items.list.length * estate.people.list.length <= MAX_SHOWN_BIDS;
  const reasons = isShort ? [...reasonsOfEach(estate, settlement, style)] : [];
  const parts = [
    markup`${ways.length > 1 && markup`<p>${words.WAYS_OUT.opening}</p>`}`,
    ...ways.map(waySection),
    markup`${!keepsBudgets && division.notes.map(({ text }) => markup`<p>${text}</p>`)}`,
    ...reasons.map((one) => reasonsSection(one, style)),
  ];
  return reportDocument("An estate, divided by sealed bids", parts, "each heir's bids");
}

function waySection({ title = "Who takes what", things, heirs, payments, promises }: Way): Markup {
  return markup`<section><h2>${title}</h2>${htmlTable(things, `${title}: things`)}
    <h3>Who pays, and who receives</h3>${htmlTable(heirs, `${title}: heirs`)}
    <ul>${payments.map((payment) => markup`<li>${payment}</li>`)}</ul>
    <p>${promises.join(" ")}</p></section>`;
}

function reasonsSection({ explanation, opening, sum, verdict }: Reasons, { money }: Style): Markup {
  const body = explanation.items.map((
    { item, taker, bid, price },
  ) => [item, taker ?? "(sold)", money(bid), money(price)]);
  const cells = { head: ["Thing", "Goes to", "Your bid", "Price"], body, foot: [], textColumns: 2 };
  return markup`<section><h2>${opening}</h2>
    ${htmlTable(cells, `${explanation.person}'s bids`)}
    <p>${sum.join(" ")}</p><p>${verdict.join(" ")}</p></section>`;
}
