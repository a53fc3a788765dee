/** A split of the household's own making, checked as it is typed. */
import { replacedAt, toFloat } from "../../../core/mod.ts";
import { auditOf } from "../../../household/check.ts";
import type { CheckedHousehold } from "../../../household/input/household.ts";
import { unitsText } from "../../../text/amounts.ts";
import { listNames } from "../../../text/words.ts";
import { type Bills, billsOf, chatText } from "../../kinds/rent/bills.ts";
import { taskOf } from "../../kinds/rent/solve.ts";
import { type CellReading, cellText, readCell } from "../../model/cells.ts";
import { MAX_EDITED_SIZE, sizeOf } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import { useHousehold, usePage } from "../../parts/context.ts";
import { Button, Fold, type View } from "../../parts/controls.tsx";
import { Input } from "../../parts/input.tsx";
import { Copy } from "../../parts/sending.tsx";
import type { Trial } from "../../saved/tab.ts";

const MAX_FINDINGS = 12;

type Line = Trial["lines"][0];

function Findings(
  { household, shares }: { household: CheckedHousehold; shares: Bills["shares"] },
): View {
  const { draft } = useHousehold();
  const split = shares.map(({ person, room, bill }) => ({ person, room, pays: bill }));
  const { problems, enviesEmptyRoom } = auditOf(household, split, {
    decimals: draft.decimals,
    money: moneyText(draft),
  });
  const lines = problems.filter(({ kind }) => kind !== "balance").map(({ message }) =>
    `${message}.`
  );
  return (
    <>
      {!problems.some(({ kind }) => kind === "envy" || kind === "never") && (
        <p class="done">Nobody envies anybody, rounding aside.</p>
      )}
      {lines.slice(0, MAX_FINDINGS).map((line) => <p key={line} class="fault">{line}</p>)}
      {lines.length > MAX_FINDINGS && <p class="fault">And {lines.length - MAX_FINDINGS} more.</p>}
      {enviesEmptyRoom && (
        <p>
          {listNames(enviesEmptyRoom)} would rather have an empty place at the lowest rent paid.
        </p>
      )}
    </>
  );
}

interface TrialProps {
  household: CheckedHousehold;
  start: Bills["shares"];
}

/** Not for private mode: by trying rent after rent, anybody could work out the answers. */
export function TrialFold({ posted }: { posted: Bills }): View | null {
  const { model } = usePage();
  const { draft } = useHousehold();
  if (sizeOf(draft) > MAX_EDITED_SIZE) return null;
  const props = { household: taskOf(draft).household, start: posted.shares };
  const isBegun = model.tab.trial?.start === startOf(props);
  return <Fold title="Try our own split" isForced={isBegun}>{() => <TrialForm {...props} />}</Fold>;
}

/** A trial is about the bills that it started from, and is left behind when those change. */
function startOf({ household, start }: TrialProps): string {
  return JSON.stringify([
    start.map(({ person, room, bill }) => [person, room, bill]),
    household.rooms.list,
  ]);
}

function TrialForm(props: TrialProps): View {
  const { household, start } = props;
  const { model: { tab: { trial } }, send } = usePage();
  const { draft } = useHousehold();
  const { decimals, mark } = draft;
  const money = moneyText(draft);
  const unit = 10 ** decimals;
  const inCell = (units: number) => cellText(unitsText(units, decimals), mark);
  const first = start.map(({ room, bill }): Line => ({ room, pays: cellText(bill, mark) }));
  const lines = trial?.start === startOf(props) ? trial.lines : first;
  const setLines = (changed: Line[]) =>
    send(["setTrial", { start: startOf(props), lines: changed }]);
  const readings = lines.map(({ pays }): CellReading => {
    const reading = readCell(pays, draft);
    const amount = toFloat(reading.amount ?? 0);
    if (Math.abs(amount) * unit >= 1e15) return { fault: "This number is out of range" };
    const isRound = Number(amount.toFixed(decimals)) === amount;
    return isRound
      ? reading
      : { fault: `Round this, such as to ${inCell(Math.round(amount * unit))}` };
  });
  const units = readings.map(({ amount = 0 }) => Math.round(toFloat(amount) * unit));
  const isRead = readings.every(({ fault }) => !fault);
  const commons = start.map(({ common = 0 }) => Math.round(common * unit));
  const short = units.reduce((a, b) => a - b, Math.round(toFloat(household.rent) * unit));
  const shares = lines.map(({ room }, i) => ({
    ...start[i],
    room,
    bill: unitsText(units[i], decimals),
  }));

  // A room's rent stays with the room, and the part for shared space with the person.
  const move = (i: number, room: string) => {
    const holders = [...lines.keys()].filter((k) => lines[k].room === room);
    const taking = (taker: number, from: number): Line => {
      const rent = (units[from] - commons[from]) * (start[taker].nights ?? 1) /
        (start[from].nights ?? 1);
      return { room: lines[from].room, pays: inCell(Math.round(rent) + commons[taker]) };
    };
    const hasBed = holders.length < household.beds[household.rooms.indexOf(room)];
    setLines(
      hasBed ? replacedAt(lines, i, { ...lines[i], room }) : replacedAt(
        replacedAt(lines, i, taking(i, holders[0])),
        holders[0],
        taking(holders[0], i),
      ),
    );
  };
  const evenOut = () =>
    setLines(
      lines.map((line, i) => ({
        ...line,
        pays: inCell(units[i] + Math.floor((short + lines.length - 1 - i) / lines.length)),
      })),
    );
  return (
    <div class="trial">
      <p>Change a bill, or pick another room to swap with whoever has it.</p>
      <table class="form inputs">
        <thead>
          <tr>
            {["Person", "Room", "Pays"].map((text) => <th key={text} scope="col">{text}</th>)}
          </tr>
        </thead>
        <tbody>
          {start.map(({ person }, i) => (
            <tr key={person}>
              <th scope="row">{person}</th>
              <td>
                <select
                  aria-label={`${person} takes`}
                  value={lines[i].room}
                  onChange={({ currentTarget }) => move(i, currentTarget.value)}
                >
                  {household.rooms.list.map((room) => (
                    <option key={room} value={room}>{room}</option>
                  ))}
                </select>
              </td>
              <td>
                <Input
                  id={`pays-${i}`}
                  label={`${person} pays`}
                  value={lines[i].pays}
                  holds="signed amount"
                  fault={readings[i].fault}
                  set={(pays) => setLines(replacedAt(lines, i, { ...lines[i], pays }))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div role="status">
        {isRead && <Findings household={household} shares={shares} />}
        {isRead && short !== 0 && (
          <p class="note">
            That is {money(Math.abs(short) / unit)} {short > 0 ? "less" : "more"} than the rent.
            {" "}
            <Button act={evenOut}>Share out the difference</Button>
          </p>
        )}
      </div>
      {isRead && short === 0 && (
        <Copy label="Copy this split" text={chatText(billsOf(draft, household, shares))} />
      )}
      {JSON.stringify(lines) !== JSON.stringify(first) && (
        <p>
          <Button kind="plain" command={["setTrial", undefined]}>Back to the bills above</Button>
        </p>
      )}
    </div>
  );
}
