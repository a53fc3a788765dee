/** The draft's fields, which the start and the table both show. */
import { MARKS } from "../../formats/read/amounts/convention.ts";
import { counted } from "../../text/words.ts";
import { app } from "../app.ts";
import { cellId } from "../model/assess.ts";
import { changeMark, EXAMPLES } from "../model/cells.ts";
import { addPerson, addRoom, MAX_EDITED_SIZE, removePerson, removeRoom } from "../model/draft.ts";
import { decimalsOf } from "../model/money.ts";
import { openFile } from "../opening.ts";
import { Button, Choice, Field, PasteBox, type View } from "./controls.tsx";

const PERSON_LABELS = { budget: "Budget", weight: "Heads" };
const ROOM_LABELS = { beds: "Beds", minRent: "Lowest rent", maxRent: "Highest rent" };

export function PersonField({ i, field }: { i: number; field: keyof typeof PERSON_LABELS }): View {
  const person = app.draft.people[i];
  return (
    <Field
      id={cellId.person(i, field)}
      label={`${nameAt("people", i)}: ${PERSON_LABELS[field]}`}
      value={person[field]}
      placeholder={field === "weight" ? "1" : "none"}
      set={(draft, text) => draft.people[i][field] = text}
    />
  );
}

export function RoomField({ j, field }: { j: number; field: keyof typeof ROOM_LABELS }): View {
  const room = app.draft.rooms[j];
  return (
    <Field
      id={cellId.room(j, field)}
      label={`${nameAt("rooms", j)}: ${ROOM_LABELS[field]}`}
      value={room[field]}
      placeholder={field === "beds" ? "1" : "none"}
      set={(draft, text) => draft.rooms[j][field] = text}
    />
  );
}

export type List = "people" | "rooms";

export function nameAt(list: List, at: number): string {
  return app.draft[list][at].name.trim() || `${list === "people" ? "Person" : "Room"} ${at + 1}`;
}

function nameId(list: List, at: number): string {
  return list === "people" ? cellId.person(at, "name") : cellId.room(at, "name");
}

export function NameField({ list, at }: { list: List; at: number }): View {
  const kind = list === "people" ? "person" : "room";
  const name = nameAt(list, at);
  const remove = () =>
    app.step(({ draft }) => (list === "people" ? removePerson : removeRoom)(draft, at), [
      `Removed ${name}.`,
    ]);
  return (
    <div class="named">
      <Field
        id={nameId(list, at)}
        label={`Name of ${kind} ${at + 1}`}
        isText
        value={app.draft[list][at].name}
        placeholder={list === "people" ? "Name" : name}
        set={(draft, text) => draft[list][at].name = text}
      />
      {app.draft[list].length > 1 && (
        <Button kind="remove" aria-label={`Remove ${name}`} act={remove}>×</Button>
      )}
    </div>
  );
}

export function AddButton({ list, name }: { list: List; name?: string }): View {
  const add = () => {
    app.step(({ draft }) => (list === "people" ? addPerson : addRoom)(draft, name));
    document.getElementById(nameId(list, app.draft[list].length - 1))?.focus();
  };
  return (
    <Button
      id={list === "people" ? "add-person" : "add-room"}
      kind="plain"
      act={add}
      disabled={app.draft[list].length >= MAX_EDITED_SIZE}
    >
      {list === "people" ? "+ Add a person" : "+ Add a room"}
    </Button>
  );
}

let currencies: [string, string][] | undefined;

export function RentFields(): View {
  const { rent, currency } = app.draft;
  currencies ??= Intl.supportedValuesOf("currency").map((code) => [code, code]);
  const setCurrency = (code: string) =>
    app.edit(({ state }) =>
      Object.assign(state.draft, { currency: code, decimals: decimalsOf(code) })
    );
  return (
    <div class="rent">
      <Field
        id="rent"
        label="Total rent"
        isLabelled
        value={rent}
        set={(draft, text) => draft.rent = text}
      />
      <Choice
        id="currency"
        label="Currency"
        value={currency}
        options={[["", "None"], ...currencies]}
        set={setCurrency}
      />
    </div>
  );
}

export function MarkChoice(): View {
  return (
    <Choice
      id="mark"
      label="We write numbers like"
      value={app.draft.mark}
      options={MARKS.map((mark) => [mark, EXAMPLES[mark]])}
      set={(mark) => app.step(({ draft }) => changeMark(draft, mark))}
    />
  );
}

export function TooLarge(): View {
  const { people, rooms } = app.draft;
  return (
    <p class="note">
      With {counted(people.length, "person", "people")} and{" "}
      {counted(rooms.length, "room")}, this household is too large to edit here. Change the file,
      and open it again.
    </p>
  );
}

export function Openers(): View {
  const pick = async (input: HTMLInputElement) => {
    if (input.files?.[0]) await openFile(input.files[0]);
    input.value = "";
  };
  return (
    <>
      <div class="field">
        <label for="file">A CSV, Excel or JSON file, with a row for each person</label>
        <input id="file" type="file" onChange={({ currentTarget }) => pick(currentTarget)} />
      </div>
      <PasteBox label="Or paste cells from a spreadsheet, or a link" />
    </>
  );
}
