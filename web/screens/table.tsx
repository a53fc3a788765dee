/** Every value at once, for those who have a spreadsheet. */
import { counted } from "../../text/words.ts";
import { assessmentOf, cellsOf, kindOf, nameAt, wordsOf } from "../kinds/kinds.ts";
import { hasBegun, MAX_EDITED_SIZE, sizeOf } from "../model/draft.ts";
import { fieldOf } from "../model/fields.ts";
import { cellId } from "../model/form.ts";
import { moneyText } from "../model/money.ts";
import type { Result } from "../model/result.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import {
  AddButton,
  Field,
  LineInput,
  NameField,
  NewNames,
  TooLarge,
  TotalFields,
} from "../parts/fields.tsx";
import { Openers } from "../parts/sending.tsx";
import { shownResult } from "../state/disclosure.ts";
import { screensOf } from "./kinds.ts";

/** A name longer than this does not widen its column any further. */
const MAX_NAME_WIDTH = 40;

function summary(result: Result<string>): string {
  if (result.status === "none") return result.reason;
  if (result.status === "clash") return "Not every limit can be kept. See the ways out.";
  const { brief, notes } = result.outcome;
  return notes.length > 0 ? `${brief} · ${counted(notes.length, "note")}` : brief;
}

function SummaryBar(): View {
  const result = shownResult(useHousehold());
  const kind = result.status === "settled" ? "primary" : undefined;
  return (
    <Button id="summary" kind={kind} command={["go", "bills"]}>
      <span role="status">{summary(result)}</span>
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
      <td class="name" style={widthFor(person.name)}>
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
      {kindOf(draft).tableFields.people.map((field) => (
        <td key={field}>
          <LineInput list="people" at={at} field={field} />
        </td>
      ))}
      <td class="amount soft">{sum !== undefined && sumText(sum)}</td>
    </tr>
  );
}

function Values(): View {
  const { draft } = useHousehold();
  const { people, rooms } = draft;
  const { words, tableFields } = kindOf(draft);
  return (
    <div class="sheet" role="group" aria-label="Values" tabIndex={0}>
      <table class="form">
        <thead>
          <tr>
            <th scope="col">{words.people.label}</th>
            {rooms.map(({ id, name }, at) => (
              <td key={id} class="name" style={widthFor(name)}>
                <NameField list="rooms" at={at} />
              </td>
            ))}
            {tableFields.people.map((field) => (
              <th key={field} scope="col">{fieldOf("people", field).label}</th>
            ))}
            <th scope="col" class="amount">Sum</th>
          </tr>
        </thead>
        <tbody>
          {people.map(({ id }, at) => <PersonRow key={id} at={at} />)}
          {tableFields.rooms.map((field) => (
            <tr key={field}>
              <th scope="row">{fieldOf("rooms", field).label}</th>
              {rooms.map(({ id }, at) => (
                <td key={id}>
                  <LineInput list="rooms" at={at} field={field} />
                </td>
              ))}
              <td colSpan={tableFields.people.length + 1} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function TableScreen(): View {
  const { draft } = useHousehold();
  const isEditable = sizeOf(draft) <= MAX_EDITED_SIZE;
  const hasValues = draft.people.some((person) => hasBegun(person) || person.budget);
  const { TableOptions } = screensOf(draft);
  return (
    <>
      <Title>{wordsOf(draft).question}</Title>
      <TotalFields />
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
      {TableOptions && <TableOptions />}
      {/* The bar would cover the question about a name. */}
      {[...draft.people, ...draft.rooms].every(({ formerName }) => formerName === undefined) && (
        <SummaryBar />
      )}
    </>
  );
}
