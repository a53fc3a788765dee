/** The draft's fields, which the start and the table both show. */
import { counted } from "../../text/words.ts";
import { assessmentOf, nameAt, wordsOf } from "../kinds/kinds.ts";
import { numberIn } from "../model/cells.ts";
import { MAX_EDITED_SIZE, textIn } from "../model/draft.ts";
import { fieldOf, type LineField, type List, TERMS } from "../model/fields.ts";
import { cellId } from "../model/form.ts";
import { useHousehold } from "./context.ts";
import { Button, Choice, type View } from "./controls.tsx";
import { Input, type InputProps } from "./input.tsx";

/** An input for a part of the draft, with its fault. */
export function Field(props: Omit<InputProps, "fault">): View {
  const { faults } = assessmentOf(useHousehold().draft);
  const fault = faults.get(props.id);
  return <Input {...props} fault={fault?.code === "wrong" ? fault.text : undefined} />;
}

export function LineInput({ list, at, field }: { list: List; at: number; field: LineField }): View {
  const { draft } = useHousehold();
  const line = draft[list][at];
  const { label, holds, placeholder } = fieldOf(list, field);
  // Where money is shared out, a budget may ask to receive some.
  const isSigned = field === "budget" && numberIn(draft.total, draft) < 0;
  return (
    <Field
      id={cellId.line(list, at, field)}
      label={`${nameAt(draft, list, at)}: ${label}`}
      value={textIn(line, field)}
      holds={isSigned ? "signed amount" : holds}
      placeholder={placeholder}
      commandFor={(text) => ["setField", list, line.id, field, text]}
    />
  );
}

export function TermInput({ name }: { name: "common" | "term" }): View {
  const { label, holds, placeholder } = TERMS[name];
  return (
    <Field
      id={name}
      label={label}
      isLabelled
      holds={holds}
      placeholder={placeholder}
      value={useHousehold().draft[name]}
      commandFor={(text) => ["setTerm", name, text]}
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
        id={cellId.line(list, at, "name")}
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
  return (
    <Button
      id={list === "people" ? "add-person" : "add-room"}
      kind="plain"
      command={["add", list, name]}
      disabled={draft[list].length >= MAX_EDITED_SIZE}
    >
      {`+ Add ${wordsOf(draft)[list].any}`}
    </Button>
  );
}

let currencies: [string, string][] | undefined;

export function TotalFields(): View {
  const { draft } = useHousehold();
  currencies ??= Intl.supportedValuesOf("currency").map((code) => [code, code]);
  return (
    <>
      <div class="rent">
        <Field
          id="rent"
          label={wordsOf(draft).total}
          placeholder={wordsOf(draft).emptyTotal}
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
          With a minus, this is {wordsOf(draft).negativeTotal}.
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
