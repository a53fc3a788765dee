/** Results as rows of cells, which the terminal, CSV and HTML each lay out in their own way. */
import { type Amount, EXACT, fractionText, replacedAt, toFloat } from "../../core/mod.ts";
import type { Comparison } from "../../household/compare.ts";
import type { CheckedHousehold } from "../../household/input/household.ts";
import { Stays } from "../../household/input/parties/stays.ts";
import type { ClosestShare, Share } from "../../household/types.ts";
import type { Description } from "../../household/words/describe.ts";
import { byTheNightSentence } from "../../household/words/rules.ts";
import { amountText, type MoneyText, plainMoney } from "../../text/amounts.ts";

export interface Cells {
  head: string[];
  body: string[][];
  foot: string[][];
  /** How many columns on the left hold words. */
  textColumns: number;
}

interface Column<Line> {
  head: string;
  cell(line: Line): string;
  foot?: string;
}

export function billCells(
  shares: (ClosestShare & Pick<Share, "exactPays">)[],
  { rooms, rent, common }: CheckedHousehold,
  decimals: number,
  money: MoneyText = plainMoney(decimals),
): Cells {
  const groups = listedByRoom(shares, rooms.list);
  const isShared = groups.length < shares.length;
  const text = (amount: Amount) => money(toFloat(amount));
  type Line = typeof shares[0];
  const person: Column<Line> = { head: "Person", cell: (line) => line.person };
  const room: Column<Line> = { head: "Room", cell: (line) => line.room };
  const columns = isShared ? [room, person] : [person, room];
  const hasNights = shares[0].nights !== undefined;
  if (hasNights) {
    columns.push({ head: "Nights", cell: ({ nights }) => `${nights}` });
    columns.push({ head: "A night", cell: (line) => money(priceOfNight(line)) });
  }
  columns.push({ head: "Pays", cell: ({ bill }) => money(bill), foot: text(rent) });
  if (common !== undefined) {
    columns.push({
      head: "Of that, common",
      cell: (line) => text(line.common!),
      foot: text(common),
    });
  }
  if (shares[0].exactPays !== undefined) {
    columns.push({ head: "Exactly", cell: ({ exactPays }) => exactPays! });
  }
  return {
    head: columns.map(({ head }) => head),
    body: groups.flat().map((line) => columns.map(({ cell }) => cell(line))),
    foot: [replacedAt(columns.map(({ foot = "" }) => foot), 0, "Total")],
    textColumns: 2,
  };
}

/** What one night of a bill comes to, shared space included. */
export function priceOfNight({ bill, nights = 1 }: Pick<Share, "bill" | "nights">): number {
  return Number(bill) / nights;
}

/** The shares of each taken room: in the order of `rooms` where people share, and else by person. */
export function listedByRoom<Item extends { room: string }>(
  shares: Item[],
  rooms: readonly string[],
): Item[][] {
  const occupants = new Map(rooms.map((room) => [room, [] as Item[]]));
  for (const share of shares) occupants.get(share.room)!.push(share);
  const groups = [...occupants.values()].filter((list) => list.length > 0);
  return groups.length < shares.length ? groups : shares.map((share) => [share]);
}

export function comparisonCells(results: Comparison[], money: MoneyText): Cells {
  const { shares, gainsAreUpperBounds } = results[0];
  const bound = gainsAreUpperBounds ? " (at most)" : "";
  const figure = (
    label: string,
    read: (result: Comparison) => string,
  ) => [label, "", ...results.map(read)];
  const text = (amount: number | null) => amount === null ? "" : money(amount);
  return {
    head: ["Person", "Room", ...results.map(({ rule }) => rule)],
    body: shares.map(({ person, room }, i) => [
      person,
      room,
      ...results.map(({ shares: { [i]: share } }) =>
        share.room === room
          ? share.exactPays ?? money(share.bill)
          : `${money(share.bill)} (${share.room})`
      ),
    ]),
    foot: [
      figure(`Largest gain from lying${bound}`, ({ maxGain }) => text(maxGain)),
      figure(`People who could gain${bound}`, ({ manipulators }) => `${manipulators.length}`),
      figure("Worst-off person's utility", ({ leastUtility }) => text(leastUtility)),
      figure("Least slack", ({ leastSlack }) => text(leastSlack)),
    ],
    textColumns: 2,
  };
}

export function comparisonKey(household: CheckedHousehold): string {
  const key = "Every one of these splits is envy-free. Utility is a room's worth less its rent. " +
    "Slack is by how much somebody prefers their own room to another.";
  return [key, byTheNightSentence(household)].filter(Boolean).join(" ");
}

/** The payments at the start of Algorithm 2 and after each step. There must be a step. */
export function traceCells(
  { household, division: { shares, steps = [] }, decimals }: Description,
): Cells {
  const people = shares.map(({ person }) => person);
  const [first] = steps;
  const text = (amount: number, exact?: string) => exact ?? amountText(amount, decimals);
  const lambda = EXACT.from(first.exactLambda ?? first.lambda);
  const insiders = new Set(first.group);
  const stays = new Stays(household);
  const all = stays.lengths.reduce((a, b) => a + b);
  const inside = stays.lengths.reduce(
    (sum, stay, i) => insiders.has(people[i]) ? sum + stay : sum,
    0,
  );
  const start = people.map((person, i) => {
    const each = stays.forStay(EXACT, i, EXACT.divide(lambda, all));
    const fall = insiders.has(person)
      ? EXACT.times(each, all - inside)
      : EXACT.negate(EXACT.times(each, inside));
    const before = EXACT.add(EXACT.from(first.exactPays?.[i] ?? first.pays[i]), fall);
    return text(EXACT.toNumber(before), first.exactPays && fractionText(before));
  });
  return {
    head: ["Step", "Isolated group", "λ", ...people],
    body: [
      ["start", "", "", ...start],
      ...steps.map((step, k) => [
        `${k + 1}`,
        step.group.join(", "),
        text(step.lambda, step.exactLambda),
        ...step.pays.map((pays, i) => text(pays, step.exactPays?.[i])),
      ]),
    ],
    foot: [],
    textColumns: 2,
  };
}

export const TRACE_KEY = "Nobody outside the group is indifferent to a room inside it. Each step " +
  "moves rent from the group to the others, until an outsider who preferred their own room by λ " +
  "is indifferent.";
export const NO_STEPS = "Algorithm 2 took no step: everybody was already linked at the start.";
