/** The draft's fields, which the start and the table both show. */
import { counted } from "../../text/words.ts";
import { equalShare } from "../model/answer.ts";
import { cellId } from "../model/assess.ts";
import { numberIn } from "../model/cells.ts";
import { MAX_EDITED_SIZE, nameAt } from "../model/draft.ts";
import type { List } from "../model/fields.ts";
import { assessmentOf } from "../model/result.ts";
import { wordsOf } from "../model/words.ts";
import { useHousehold } from "./context.ts";
import { Button, Choice, type View } from "./controls.tsx";
import { Input, type InputProps } from "./input.tsx";

const PERSON_LABELS = { budget: "Budget", weight: "Heads" };
const ROOM_LABELS = { beds: "Beds", minRent: "Lowest rent", maxRent: "Highest rent" };

/** An input for a part of the draft, with its fault. */
export function Field(props: Omit<InputProps, "fault">): View {
  const { faults } = assessmentOf(useHousehold().draft);
  const fault = faults.get(props.id);
  return <Input {...props} fault={fault?.code === "wrong" ? fault.text : undefined} />;
}

export function PersonField(
  { at, field }: { at: number; field: keyof typeof PERSON_LABELS },
): View {
  const { draft } = useHousehold();
  const isShare = draft.kind === "estate";
  const digits = field === "budget" && equalShare(draft) < 0 ? "signed amount" : "amount";
  const usual = field === "weight" ? "1" : "none";
  return (
    <Field
      id={cellId.person(at, field)}
      label={`${nameAt(draft, "people", at)}: ${isShare ? "Share" : PERSON_LABELS[field]}`}
      value={draft.people[at][field]}
      holds={isShare ? "amount or words" : digits}
      placeholder={isShare ? "equal" : usual}
      commandFor={(text) => ["setField", "people", draft.people[at].id, field, text]}
    />
  );
}

export function RoomField({ at, field }: { at: number; field: keyof typeof ROOM_LABELS }): View {
  const { draft } = useHousehold();
  return (
    <Field
      id={cellId.room(at, field)}
      label={`${nameAt(draft, "rooms", at)}: ${ROOM_LABELS[field]}`}
      value={draft.rooms[at][field]}
      holds={field === "beds" ? "amount" : "signed amount"}
      placeholder={field === "beds" ? "1" : "none"}
      commandFor={(text) => ["setField", "rooms", draft.rooms[at].id, field, text]}
    />
  );
}

export function NameField({ list, at }: { list: List; at: number }): View {
  const { draft, host } = useHousehold();
  const isPerson = list === "people";
  const name = nameAt(draft, list, at);
  const { id } = draft[list][at];
  const isHost = isPerson && id === host?.person;
  return (
    <div class="named">
      <Field
        id={isPerson ? cellId.person(at, "name") : cellId.room(at, "name")}
        label={`Name of ${wordsOf(draft)[list].one} ${at + 1}`}
        holds="name"
        value={draft[list][at].name}
        placeholder={isPerson ? "Name" : name}
        commandFor={(text) => ["setField", list, id, "name", text]}
      />
      {draft[list].length > 1 && !isHost && (
        <Button kind="remove" aria-label={`Remove ${name}`} command={["remove", list, id]}>
          ×
        </Button>
      )}
    </div>
  );
}

/** A name that was typed over must not inherit an answer unasked. */
export function NewNames(): View {
  const { draft } = useHousehold();
  const questionsOn = (list: List) => {
    const { one } = wordsOf(draft)[list];
    const renamed = draft[list].filter(({ name, formerName }) =>
      formerName !== undefined && name.trim()
    );
    return renamed.map(({ id, name, formerName }) => (
      <div key={`${list}-${id}`} class="note">
        <p>
          Is <bdi>{name}</bdi> a new {one}, or are you correcting the name <bdi>{formerName}</bdi>?
        </p>
        <p class="buttons">
          <Button command={["replaceLine", list, id]}>A new {one}</Button>
          <Button command={["keepLine", list, id]}>The same {one}</Button>
        </p>
      </div>
    ));
  };
  return <div role="status">{questionsOn("people")}{questionsOn("rooms")}</div>;
}

export function AddButton({ list, name }: { list: List; name?: string }): View {
  const { draft } = useHousehold();
  const { one } = wordsOf(draft)[list];
  return (
    <Button
      id={list === "people" ? "add-person" : "add-room"}
      kind="plain"
      command={["add", list, name]}
      disabled={draft[list].length >= MAX_EDITED_SIZE}
    >
      {`+ Add ${one === "heir" ? "an" : "a"} ${one}`}
    </Button>
  );
}

let currencies: [string, string][] | undefined;

export function RentFields(): View {
  const { draft } = useHousehold();
  currencies ??= Intl.supportedValuesOf("currency").map((code) => [code, code]);
  return (
    <>
      <div class="rent">
        <Field
          id="rent"
          label={wordsOf(draft).total}
          placeholder={draft.kind === "estate" ? "0" : undefined}
          isLabelled
          holds="signed amount"
          value={draft.total}
          commandFor={(rent) => ["setTerm", "total", rent]}
        />
        <Choice
          id="currency"
          label="Currency"
          value={draft.currency}
          options={[["", "None"], ...currencies]}
          commandFor={(code) => ["setCurrency", code]}
        />
      </div>
      {numberIn(draft.total, draft) < 0 && (
        <p class="soft">
          With a minus, this is {draft.kind === "estate"
            ? "a debt, which the heirs pay by their shares"
            : "money to share out"}.
        </p>
      )}
    </>
  );
}

export function TooLarge(): View {
  const { draft } = useHousehold();
  const count = (list: List) =>
    counted(draft[list].length, wordsOf(draft)[list].one, wordsOf(draft)[list].many);
  const size = `${count("people")} and ${count("rooms")}`;
  return (
    <p class="note">
      With {size}, this is too large to edit here. Change the file, and open it again.
    </p>
  );
}
