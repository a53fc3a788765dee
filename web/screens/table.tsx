/** Every value at once, for those who have a spreadsheet. */
import type { Scale } from "../../household/input/scales.ts";
import { counted } from "../../text/words.ts";
import { cellsOf } from "../model/answer.ts";
import { cellId } from "../model/assess.ts";
import { type Draft, hasBegun, MAX_EDITED_SIZE, nameAt, sizeOf } from "../model/draft.ts";
import { billText, moneyText } from "../model/money.ts";
import { assessmentOf, resultOf } from "../model/result.ts";
import { wordsOf } from "../model/words.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Choice, Fold, Title, type View } from "../parts/controls.tsx";
import {
  AddButton,
  Field,
  NameField,
  NewNames,
  PersonField,
  RentFields,
  RoomField,
  TooLarge,
} from "../parts/fields.tsx";
import { Openers } from "../parts/sending.tsx";

/** More bills than this do not fit in the bar at the foot of the screen. */
const MAX_SUMMARISED = 4;
/** A name longer than this does not widen its column any further. */
const MAX_NAME_WIDTH = 40;

const SCALE_NAMES: [Scale, string][] = [
  ["money", "money"],
  ["points", "points, or shares of the rent"],
  ["costs", "costs: lower is better"],
];

function summary(draft: Draft): string {
  const result = resultOf(draft);
  if (result.kind === "none") return result.reason;
  if (result.kind === "estate") return "The result is ready";
  if (result.kind === "clash") return "No envy-free split fits the limits. See the ways out.";
  const { shares, notes: { length } } = result.description.division;
  const notes = length > 0 ? [counted(length, "note")] : [];
  const bills = shares.length > MAX_SUMMARISED
    ? [`All ${shares.length} bills are ready`]
    : shares.map(({ person, room, bill }) =>
      `${person}: ${room}, ${billText(moneyText(draft), bill)}`
    );
  return [...bills, ...notes].join(" · ");
}

function SummaryBar(): View {
  const { draft } = useHousehold();
  const kind = ["bills", "estate"].includes(resultOf(draft).kind) ? "primary" : undefined;
  return (
    <Button id="summary" kind={kind} command={["go", "bills"]}>
      <span role="status">{summary(draft)}</span>
    </Button>
  );
}

/** On a wide screen, a column is as wide as its name. */
function widthFor(name: string): Record<string, string> {
  return { "--letters": `${Math.min(name.length, MAX_NAME_WIDTH)}` };
}

function PersonRow({ at }: { at: number }): View {
  const { draft } = useHousehold();
  const person = draft.people[at];
  const sum = assessmentOf(draft).sums[at];
  const sumText = (all: number) =>
    draft.scale === "points" ? Number(all.toPrecision(12)) : moneyText(draft, true)(all);
  return (
    <tr>
      <td style={widthFor(person.name)}>
        <NameField list="people" at={at} />
      </td>
      {cellsOf(draft, person).map((text, room) => (
        <td key={draft.rooms[room].id}>
          <Field
            id={cellId.value(at, room)}
            label={`${nameAt(draft, "people", at)}: ${nameAt(draft, "rooms", room)}`}
            holds="amount or words"
            value={text}
            commandFor={(typed) => ["setValue", person.id, draft.rooms[room].id, typed]}
          />
        </td>
      ))}
      <td>
        <PersonField at={at} field={draft.kind === "estate" ? "weight" : "budget"} />
      </td>
      <td class="amount soft">{sum !== undefined && sumText(sum)}</td>
    </tr>
  );
}

function Values(): View {
  const { people, rooms, kind } = useHousehold().draft;
  const isRent = kind === "rent";
  return (
    <div class="sheet" role="group" aria-label="Values" tabIndex={0}>
      <table class="form">
        <thead>
          <tr>
            <th scope="col">{isRent ? "Person" : "Heir"}</th>
            {rooms.map(({ id, name }, at) => (
              <td key={id} style={widthFor(name)}>
                <NameField list="rooms" at={at} />
              </td>
            ))}
            <th scope="col">{isRent ? "Budget" : "Share"}</th>
            <th scope="col" class="amount">Sum</th>
          </tr>
        </thead>
        <tbody>
          {people.map(({ id }, at) => <PersonRow key={id} at={at} />)}
          {isRent && (
            <tr>
              <th scope="row">Beds</th>
              {rooms.map(({ id }, at) => (
                <td key={id}>
                  <RoomField at={at} field="beds" />
                </td>
              ))}
              <td colSpan={2} />
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}

export function TableScreen(): View {
  const { draft } = useHousehold();
  const isEditable = sizeOf(draft) <= MAX_EDITED_SIZE;
  const hasValues = draft.people.some((person) => hasBegun(person) || person.budget);
  const scales = () => (
    <Choice
      id="scale"
      label="The values are"
      value={draft.scale}
      options={SCALE_NAMES}
      commandFor={(scale) => ["setScale", scale]}
    />
  );
  return (
    <>
      <Title>{wordsOf(draft).question}</Title>
      <RentFields />
      <p class="soft">
        {wordsOf(draft).hint}
      </p>
      {isEditable ? <Values /> : <TooLarge />}
      <NewNames />
      <p class="buttons">
        {isEditable && <AddButton list="people" />}
        {isEditable && <AddButton list="rooms" />}
        {hasValues && <Button kind="plain" command={["clearValues"]}>Clear the table</Button>}
        <Button kind="plain" command={["transpose"]}>Turn it round</Button>
      </p>
      <Fold title="Open a file, a table or a link">{() => <Openers />}</Fold>
      {draft.kind === "rent" && (
        <Fold title="Points or costs" isForced={draft.scale !== "money"}>{scales}</Fold>
      )}
      {/* The bar would cover the question about a name. */}
      {[...draft.people, ...draft.rooms].every(({ formerName }) => formerName === undefined) && (
        <SummaryBar />
      )}
    </>
  );
}
