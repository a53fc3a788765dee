/** What most households never need: one fold for sharing and budgets, and one for experts. */
import { RULE_NAMES } from "../../core/mod.ts";
import { MARKS } from "../../formats/read/amounts/convention.ts";
import { RULE_DESCRIPTIONS } from "../../household/words/rules.ts";
import { EXAMPLES } from "../model/cells.ts";
import { type Draft, MAX_EDITED_SIZE, nameAt, sizeOf } from "../model/draft.ts";
import { DECIMALS, type List } from "../model/fields.ts";
import { assessmentOf } from "../model/result.ts";
import { wordsOf } from "../model/words.ts";
import { useHousehold } from "../parts/context.ts";
import { Choice, Fold, Tick, type View } from "../parts/controls.tsx";
import { Field, PersonField, RoomField } from "../parts/fields.tsx";

/** A fold opens by itself on a fault in one of its fields. */
function hasFault(draft: Draft, ids: RegExp): boolean {
  return [...assessmentOf(draft).faults.keys()].some((id) => ids.test(id));
}

function Rows(
  { list, columns }: { list: List; columns: Record<string, (at: number) => View> },
): View {
  const { draft } = useHousehold();
  return (
    <table class="form">
      <thead>
        <tr>
          <th scope="col">{wordsOf(draft)[list].title}</th>
          {Object.keys(columns).map((heading) => <th key={heading} scope="col">{heading}</th>)}
        </tr>
      </thead>
      <tbody>
        {draft[list].map(({ id }, at) => (
          <tr key={id}>
            <th scope="row">{nameAt(draft, list, at)}</th>
            {Object.entries(columns).map(([heading, cell]) => <td key={heading}>{cell(at)}</td>)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SharingOptions(): View {
  const { draft, isPrivate } = useHousehold();
  const isForced = hasFault(draft, /^add-room$|^common$|-(?:beds|weight|budget)$/);
  const fields = () => (
    <>
      <h2>Sharing a room</h2>
      <p class="soft">
        A room with two beds can go to two people. They then split its rent equally.
      </p>
      <Rows list="rooms" columns={{ Beds: (at) => <RoomField at={at} field="beds" /> }} />
      <h2>A couple</h2>
      <p class="soft">
        Enter a couple under one name, with 2 heads. They then pay twice as much of the rent for
        shared space, such as the kitchen, and share a room only if it has a bed for everybody.
      </p>
      <Field
        id="common"
        label="Rent for shared space"
        isLabelled
        placeholder="0"
        value={draft.common}
        commandFor={(common) => ["setTerm", "common", common]}
      />
      <Rows list="people" columns={{ Heads: (at) => <PersonField at={at} field="weight" /> }} />
      <h2>Budgets</h2>
      {isPrivate ? <p class="soft">Each of you gives your own, when you answer.</p> : (
        <Rows
          list="people"
          columns={{ Budget: (at) => <PersonField at={at} field="budget" /> }}
        />
      )}
    </>
  );
  return <Fold title="Shared rooms, couples and budgets" isForced={isForced}>{fields}</Fold>;
}

export function ShareOptions(): View {
  const { draft } = useHousehold();
  const fields = () => (
    <>
      <p class="soft">
        Leave these empty for equal shares. Or give every heir one, such as 1/2, 25% or 3.
      </p>
      <Rows list="people" columns={{ Share: (at) => <PersonField at={at} field="weight" /> }} />
    </>
  );
  return <Fold title="Unequal shares" isForced={hasFault(draft, /-weight$/)}>{fields}</Fold>;
}

function Rules(): View {
  const { draft } = useHousehold();
  const fault = assessmentOf(draft).faults.get("rule");
  return (
    <>
      <fieldset id="rule" tabIndex={-1}>
        <legend>
          There are many splits in which nobody would swap. Agree first which you want.
        </legend>
        {RULE_NAMES.map((rule) => (
          <Tick
            key={rule}
            type="radio"
            name="rule"
            isOn={rule === draft.rule}
            command={["setTerm", "rule", rule]}
          >
            {RULE_DESCRIPTIONS[rule]} <span class="soft">({rule})</span>
          </Tick>
        ))}
        {fault && <p class="fault">{fault.text}.</p>}
      </fieldset>
      {draft.rule === "linked" && (
        <Choice
          id="agent"
          label="The chosen person"
          value={draft.agent}
          options={draft.people.map((_, at) => [at, nameAt(draft, "people", at)])}
          commandFor={(agent) => ["setAgent", draft.people[agent].id]}
        />
      )}
    </>
  );
}

export function ExpertOptions(): View {
  const { draft } = useHousehold();
  const isRent = draft.kind === "rent";
  const bounds = {
    "Lowest rent": (at: number) => <RoomField at={at} field="minRent" />,
    "Highest rent": (at: number) => <RoomField at={at} field="maxRent" />,
  };
  const fields = () => (
    <>
      {isRent && <Rules />}
      {isRent && sizeOf(draft) <= MAX_EDITED_SIZE && <Rows list="rooms" columns={bounds} />}
      <div class="lists">
        <Choice
          id="mark"
          label="We write numbers like"
          value={draft.mark}
          options={MARKS.map((mark) => [mark, EXAMPLES[mark]])}
          commandFor={(mark) => ["setMark", mark]}
        />
        <Choice
          id="decimals"
          label="Round amounts to"
          value={draft.decimals}
          options={DECIMALS.map((
            places,
          ) => [places, places === 0 ? "whole numbers" : `${places} decimals`])}
          commandFor={(decimals) => ["setTerm", "decimals", decimals]}
        />
      </div>
    </>
  );
  return (
    <Fold
      title={isRent ? "The rule and the rounding" : "The rounding"}
      isForced={hasFault(draft, /^rule$|-(?:minRent|maxRent)$/)}
    >
      {fields}
    </Fold>
  );
}
