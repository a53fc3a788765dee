/** Results for a terminal. */
import type { Audit } from "../../household/check.ts";
import type { Comparisons } from "../../household/compare.ts";
import type { CheckedHousehold } from "../../household/input/household.ts";
import type { Scale } from "../../household/input/scales.ts";
import type { Lie } from "../../household/lie.ts";
import type { ClosestShare, Explanation } from "../../household/types.ts";
import type { ClosestDescription } from "../../household/words/closest.ts";
import type { Description } from "../../household/words/describe.ts";
import { amountText, plainMoney, visibleText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { listNames } from "../../text/words.ts";
import { align } from "./align.ts";
import {
  billCells,
  type Cells,
  comparisonCells,
  comparisonKey,
  NO_STEPS,
  TRACE_KEY,
  traceCells,
} from "./tables.ts";

export function table({ head, body, foot, textColumns }: Cells): string {
  return align(
    [head, "rule", ...body, ...foot.length > 0 ? ["rule" as const] : [], ...foot],
    textColumns,
  );
}

export function paragraphs(...parts: (string | undefined | false)[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** Breaks our own fixed prose at 80 columns. */
function wrap(text: string): string {
  return text.replace(/(.{1,80})(?: |$)/g, "$1\n").trimEnd();
}

export function* divisionText(
  description: Description,
  explanations?: Iterable<Explanation>,
): Generator<string> {
  const { household, division, decimals } = description;
  const { steps } = division;
  yield paragraphs(
    steps?.length === 0 && NO_STEPS,
    steps && steps.length > 0 &&
      `${wrap(`Algorithm 2, with what each person pays. ${TRACE_KEY}`)}\n\n${
        table(traceCells(description))
      }`,
    table(billCells(division.shares, household, decimals)),
    description.emptyPlaces,
    `${description.noEnvy}\n${description.lying}`,
    explanations && description.lyingDetails.join("\n"),
  );
  for (const { text } of explanations ?? []) yield `\n${text}\n`;
}

export function closestText(
  household: CheckedHousehold,
  words: ClosestDescription,
  decimals: number,
): string {
  const { withinLimits, withoutEnvy } = words.splits;
  const bills = ({ shares }: { shares: ClosestShare[] }) =>
    table(billCells(shares, household, decimals));
  if (withoutEnvy.overrun === 0) return paragraphs(words.opening, bills(withoutEnvy));
  return paragraphs(
    words.opening,
    `1. ${words.withinLimits.title}`,
    withinLimits !== null && bills(withinLimits),
    words.withinLimits.lines.join("\n"),
    `2. ${words.withoutEnvy.title}`,
    bills(withoutEnvy),
    words.withoutEnvy.lines.join("\n"),
  );
}

export function comparisonText(
  household: CheckedHousehold,
  { results, emptyPlaces }: Comparisons,
  decimals: number,
): string {
  return paragraphs(
    table(comparisonCells(results, plainMoney(decimals))),
    emptyPlaces.join("\n"),
    wrap(comparisonKey(household)),
  );
}

export function auditText(audit: Audit, decimals: number): string {
  const { problems, shares, forgiven, betterAssignment: better } = audit;
  const text = (amount: number) => amountText(amount, decimals);
  const has = (kind: string) => problems.some((problem) => problem.kind === kind);
  const moves = shares.flatMap(({ person, room }, i) =>
    better && better.rooms[i] !== room ? [`${person} in ${better.rooms[i]}`] : []
  );
  const findings = [
    audit.ok ? "This split is envy-free." : "This split does not pass:",
    ...problems.map(({ message }) => `  ${message}.`),
    !audit.ok && !has("envy") && !has("never") && "Nobody envies anybody.",
    !has("balance") &&
    (audit.paid === audit.rent
      ? `The payments add up to the rent, ${text(audit.rent)}.`
      : `The payments add up to ${audit.paid}, within rounding of the rent, ${text(audit.rent)}.`),
    audit.gainsAreUpperBounds && !has("limit") && !has("never") && "It keeps to the limits.",
    audit.enviesEmptyRoom &&
    `${
      listNames(audit.enviesEmptyRoom)
    } would rather have an empty place at the lowest rent paid. That is no fault.`,
    better
      ? `With ${listNames(moves)}, the rooms would be worth ` +
        `${visibleText(better.extraValue, decimals)} more in total.`
      : !has("never") && "No other assignment of rooms is worth more in total.",
    forgiven > 0
      ? `Differences of up to ${text(forgiven)} were forgiven as rounding (--exact forgives none).`
      : "No rounding was forgiven.",
  ];
  return paragraphs(
    findings.filter(Boolean).join("\n"),
    table({
      head: [
        "Person",
        "Room",
        "Pays",
        `Could gain by lying${audit.gainsAreUpperBounds ? " (at most)" : ""}`,
      ],
      body: shares.map(({ person, room, pays, gain }) => [person, room, text(pays), text(gain)]),
      foot: [],
      textColumns: 2,
    }),
  );
}

export function lieText(result: Lie, decimals: number, scale?: Scale): string {
  const { rooms, truth, lie, honest, dishonest } = result;
  const agent = printable(result.agent);
  const text = (amount: number) => amountText(amount, decimals);
  return paragraphs(
    table({
      head: ["Room", `${scale === "costs" ? "Cost" : "Worth"} to ${agent}`, "The lie"],
      body: rooms.map((
        room,
        j,
      ) => [room, truth[j] === "never" ? truth[j] : text(truth[j]), lie[j]]),
      foot: [],
      textColumns: 1,
    }),
    table({
      head: ["Person", "Room", "Honest", "With the lie"],
      body: honest.shares.map(({ person, room, bill }, i) => {
        const after = dishonest.shares[i];
        return [
          person,
          room,
          bill,
          after.room === room ? after.bill : `${after.bill} (${after.room})`,
        ];
      }),
      foot: [],
      textColumns: 2,
    }),
    lieVerdict(result, text),
  );
}

function lieVerdict({ honest, agent, gain }: Lie, text: (amount: number) => string): string {
  const promised = honest.shares.find(({ person }) => person === agent)!.gain;
  const opening = `Under the rule ${honest.rule}, ${printable(agent)}`;
  let proviso = "";
  if (honest.emptyRooms && honest.gainsAreUpperBounds) {
    proviso = ", unless it makes the limits force envy of an empty place";
  }
  if (honest.enviesEmptyRoom) proviso = ", if the same places stay taken";
  if (honest.shares[0].nights !== undefined) proviso += ", as long as they keep their room";
  if (promised === 0) return `${opening} cannot gain by lying${proviso}.`;

  const found = gain > 0
    ? `${opening} gains ${text(gain)} by this lie.`
    : `${opening} gains nothing by any lie that was tried.`;
  const mayBeBeaten = text(gain) !== text(promised);
  const limit = `gains more than ${text(promised)}${proviso}.`;
  const ceiling = mayBeBeaten ? `Another may gain more, but no lie ${limit}` : `No lie ${limit}`;
  return `${found} ${ceiling}\nIt takes knowing everybody else's values.`;
}
