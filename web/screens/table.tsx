/** Every value at once, for those who have a spreadsheet. */
import type { Scale } from "../../household/input/scales.ts";
import { counted } from "../../text/words.ts";
import { app } from "../app.ts";
import { cellId } from "../model/assess.ts";
import { eraseValues, MAX_EDITED_SIZE, sizeOf, transpose } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import {
  AddButton,
  MarkChoice,
  nameAt,
  NameField,
  Openers,
  PersonField,
  RentFields,
  RoomField,
  TooLarge,
} from "../parts/fields.tsx";
import { Button, Choice, Field, Fold, Title, type View } from "../parts/controls.tsx";

/** More bills than this do not fit in the bar at the foot of the screen. */
const MAX_SUMMARISED = 4;

const SCALE_NAMES: [Scale, string][] = [["money", "money"], [
  "points",
  "points, or shares of the rent",
], ["costs", "costs: lower is better"]];

function summary(): string {
  const { result, draft } = app;
  const money = moneyText(draft);
  if (result.kind !== "bills") {
    return result.kind === "clash" ? "The limits clash. See the ways out." : result.reason;
  }
  const { shares } = result.description.division;
  const notes = result.notes.length > 0 ? ` · ${counted(result.notes.length, "note")}` : "";
  if (shares.length > MAX_SUMMARISED) return `All ${shares.length} bills are ready${notes}`;
  return shares.map(({ person, room, bill }) => `${person}: ${room}, ${money(bill)}`).join(" · ") +
    notes;
}

function Values(): View {
  const { people, rooms, scale } = app.draft;
  const { sums } = app.assessment;
  const money = moneyText(app.draft, true);
  return (
    <div class="sheet" role="group" aria-label="Values" tabIndex={0}>
      <table class="form">
        <thead>
          <tr>
            <th scope="col">Person</th>
            {rooms.map((_, j) => (
              <td key={j}>
                <NameField list="rooms" at={j} />
              </td>
            ))}
            <th scope="col">Budget</th>
            <th scope="col" class="amount">Sum</th>
          </tr>
        </thead>
        <tbody>
          {people.map(({ values }, i) => (
            <tr key={i}>
              <td>
                <NameField list="people" at={i} />
              </td>
              {values.map((text, j) => (
                <td key={j}>
                  <Field
                    id={cellId.value(i, j)}
                    label={`${nameAt("people", i)}: ${nameAt("rooms", j)}`}
                    isText
                    value={text}
                    set={(draft, text) => draft.people[i].values[j] = text}
                  />
                </td>
              ))}
              <td>
                <PersonField i={i} field="budget" />
              </td>
              <td class="amount soft">
                {sums[i] !== undefined &&
                  (scale === "points" ? Number(sums[i].toPrecision(12)) : money(sums[i]))}
              </td>
            </tr>
          ))}
          <tr>
            <th scope="row">Beds</th>
            {rooms.map((_, j) => (
              <td key={j}>
                <RoomField j={j} field="beds" />
              </td>
            ))}
            <td colSpan={2} />
          </tr>
        </tbody>
      </table>
    </div>
  );
}

export function TableScreen(): View {
  const { draft } = app;
  const isEditable = sizeOf(draft) <= MAX_EDITED_SIZE;
  return (
    <>
      <Title>What each room is worth to each of you</Title>
      <RentFields />
      <p class="soft">
        A good way: each of you shares out the rent so that you would be equally happy in any room.
        Write “never” for a room that you cannot take. You can paste cells.
      </p>
      {isEditable ? <Values /> : <TooLarge />}
      <p class="buttons">
        {isEditable && <AddButton list="people" />}
        {isEditable && <AddButton list="rooms" />}
        <Button
          kind="plain"
          act={() =>
            app.step(({ draft }) => eraseValues(draft), ["The values and budgets are cleared."])}
        >
          Clear the values
        </Button>
        <Button
          kind="plain"
          act={() =>
            app.step(({ draft }) => transpose(draft), ["People and rooms have changed places."])}
        >
          Transpose
        </Button>
      </p>
      <div class="lists">
        <Choice
          id="scale"
          label="The values are"
          value={draft.scale}
          options={SCALE_NAMES}
          set={(scale) => app.edit(({ state }) => state.draft.scale = scale)}
        />
        <MarkChoice />
      </div>
      <Fold title="Open a file, a table or a link">{() => <Openers />}</Fold>
      <Button
        id="summary"
        kind={app.result.kind === "bills" ? "primary" : undefined}
        act={() => app.go("bills")}
      >
        <span role="status">{summary()}</span>
      </Button>
    </>
  );
}
