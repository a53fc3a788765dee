/** The report's sections, which the page shows too, and the file around them. */
import { RULES, toFloat } from "../../core/mod.ts";
import { compareRules } from "../../household/compare.ts";
import { explainEach } from "../../household/explain.ts";
import { cornersOfFairSet } from "../../household/fair_set.ts";
import { indifferenceGraphs } from "../../household/graphs.ts";
import { type CheckedHousehold, hasLimits } from "../../household/input/household.ts";
import type { Division } from "../../household/types.ts";
import type { ClosestDescription } from "../../household/words/closest.ts";
import type { Description } from "../../household/words/describe.ts";
import { byTheNightSentence, RULE_DESCRIPTIONS } from "../../household/words/rules.ts";
import { amountText, type MoneyText } from "../../text/amounts.ts";
import { listNames } from "../../text/words.ts";
import {
  billCells,
  comparisonCells,
  comparisonKey,
  NO_STEPS,
  TRACE_KEY,
  traceCells,
} from "../write/tables.ts";
import { graphFigure, rangeChart, swapBars } from "./charts.ts";
import { htmlTable, reportDocument } from "./document.ts";
import { fairSetFigure } from "./fair_set.ts";
import { type Markup, markup } from "./markup.ts";

/** Beyond this many people, charts give way to a summary. */
const MAX_CHARTED = 12;

function billsSection(description: Description): Markup {
  const { household, division, decimals, money, noEnvy, lying, emptyPlaces } = description;
  const sentences = [`${noEnvy} ${lying}`, emptyPlaces, ...division.notes.map(({ text }) => text)];
  return markup`<section class="bills"><h2>Who takes which room</h2>
    ${htmlTable(billCells(division.shares, household, decimals, money), "Bills")}
    ${sentences.map((sentence) => sentence && markup`<p>${sentence}</p>`)}
    <p class="soft">Rule: ${division.rule}. ${RULE_DESCRIPTIONS[division.rule]}.
    ${byTheNightSentence(household)}</p></section>`;
}

/** What follows the bills and the figure for three. It shows what people said the rooms are worth. */
export function detailSections(description: Description): Markup {
  const { household, request, division, money } = description;
  const { results } = compareRules(household, { ...request, onProgress: undefined });
  const cells = comparisonCells(results, money);
  const isCharted = division.shares.length <= MAX_CHARTED;
  const withoutRooms = (row: string[]) => [row[0], ...row.slice(2)];
  const figures = {
    head: ["Figure", ...cells.head.slice(2)],
    body: cells.foot.map(withoutRooms),
    foot: [],
    textColumns: 1,
  };
  const comparison = markup`<section><h2>The rules side by side</h2>
    <p class="soft">${comparisonKey(household)}</p>
    ${htmlTable(isCharted ? cells : figures, "Rules")}</section>`;
  if (!isCharted) return markup`${summarySection(division, money)}${comparison}`;
  return markup`<section id="ranges"><h2>The range of fair rents</h2>
    <p class="soft">Each rent in a room's range is part of some envy-free split${
    leavesLimitsAside(description) && ", if budgets and bounds are left aside"
  }. The rents move together, so they cannot be picked one by one.</p>
    ${rangeChart(division, money)}</section>
    <section id="swaps"><h2>Nobody would swap</h2>
    <p class="soft">What each room is worth to each person, less its rent. No bar reaches further
    right than that of their own room, rounding aside.</p>
    <div class="panels">${
    [...explainEach(household, division)].map((one) => swapBars(one, money))
  }</div></section>
    ${comparison}${RULES[division.rule].isLinked && graphSection(description)}`;
}

/** The ranges of rents heed the limits only if somebody is cornered. */
function leavesLimitsAside({ isAnybodyCornered, household }: Description): boolean {
  return !isAnybodyCornered && hasLimits(household);
}

/** It is empty unless there are three people. */
export function fairSetSection(description: Description): Markup {
  const { household, request, division, decimals, money } = description;
  if (division.shares.length !== 3) return markup``;
  const others = compareRules(household, { ...request, onProgress: undefined }).results;
  const corners = cornersOfFairSet(household, request, division);
  const figure = fairSetFigure(
    { corners, division, others, tolerance: 10 ** -decimals / 2 },
    money,
  );
  return markup`<section id="fair"><h2>How much room there is to argue</h2>
    ${
    leavesLimitsAside(description) &&
    markup`<p class="soft">The figure leaves budgets and bounds aside. The numbered splits keep to them.</p>`
  }
    ${figure}</section>`;
}

function graphSection(description: Description): Markup {
  const { household, request, division, decimals } = description;
  const people = [...household.people.list];
  const { steps } = division;
  const figures = indifferenceGraphs(household, request).map((graph, k) =>
    graphFigure(
      people,
      graph,
      graph.lambda === undefined
        ? `In the end everybody is linked to ${request.agent ?? division.components[0][0]}.`
        : `Step ${k + 1} moves rent away from ${listNames(graph.group.map((i) => people[i]))}, ` +
          `with λ = ${amountText(graph.lambda, decimals)}.`,
    )
  );
  return markup`<section><h2>Who is indifferent to whom</h2>
    <p class="soft">An arrow points to somebody whose room, at its rent, is just as good as one's
    own${
    division.emptyRooms && ", or at whose rent an empty place would be"
  }. A person to whom everybody is linked by arrows cannot gain by lying.</p>
    <div class="panels">${figures}</div>
    ${steps && markup`<p class="soft">${steps.length > 0 ? TRACE_KEY : NO_STEPS}</p>`}
    ${steps && steps.length > 0 && htmlTable(traceCells(description), "Steps")}</section>`;
}

function summarySection({ shares, components, steps }: Division, money: MoneyText): Markup {
  const spread = (label: string, field: "pays" | "utility" | "gain") => {
    const sorted = shares.map((share) => share[field]).sort((a, b) => a - b);
    const last = sorted.length - 1;
    const median = (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2;
    return [label, ...[sorted[0], median, sorted[last]].map((a) => money(a))];
  };
  const body = [
    spread("Rent", "pays"),
    spread("Utility", "utility"),
    spread("Gain from lying", "gain"),
  ];
  return markup`<section><h2>Summary</h2>
    <p>With ${shares.length} people, charts would be unreadable. The indifference components number
    ${components.length}, and the largest has ${components[0].length} of the people.
    ${steps && `Algorithm 2 took ${steps.length} steps.`}</p>
    ${
    htmlTable(
      { head: ["Per person", "Least", "Median", "Greatest"], body, foot: [], textColumns: 1 },
      "Summary",
    )
  }
    </section>`;
}

export function reportFile(description: Description): string {
  const { division, money } = description;
  const parts = [
    billsSection(description),
    fairSetSection(description),
    detailSections(description),
  ];
  // The summary of a long list of bills comes before it.
  if (division.shares.length > MAX_CHARTED) parts.reverse();
  const title = `A rent of ${money(division.rent)}, split without envy`;
  return reportDocument(title, parts, "what each person said the rooms are worth");
}

/** For a household that has kept its limits, and put up with some envy. */
export function keptLimitsReport(
  household: CheckedHousehold,
  { splits, opening, withinLimits }: ClosestDescription,
  { decimals, money }: { decimals: number; money: MoneyText },
): string {
  const bills = billCells(splits.withinLimits!.shares, household, decimals, money);
  const section = markup`<section class="bills"><h2>Who takes which room</h2>
    ${htmlTable(bills, "Bills")}
    <p>${opening} These bills keep the limits.</p>
    ${withinLimits.lines.map((line) => markup`<p>${line}</p>`)}</section>`;
  const title = `A rent of ${money(toFloat(household.rent))}, split within the limits`;
  return reportDocument(title, [section], "who envies whom, and by how much");
}
