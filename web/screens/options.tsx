/** What most households never need, in plain words. */
import { RULE_NAMES } from "../../core/mod.ts";
import { RULE_DESCRIPTIONS } from "../../household/words/rules.ts";
import { app } from "../app.ts";
import { DECIMALS, MAX_EDITED_SIZE, sizeOf } from "../model/draft.ts";
import { type List, MarkChoice, nameAt, PersonField, RoomField } from "../parts/fields.tsx";
import { Choice, Field, Fold, type View } from "../parts/controls.tsx";

function Rows(
  { list, headings, cells }: { list: List; headings: string[]; cells(at: number): View[] },
): View {
  return (
    <table class="form">
      <thead>
        <tr>
          <th scope="col">{list === "people" ? "Person" : "Room"}</th>
          {headings.map((text) => <th key={text} scope="col">{text}</th>)}
        </tr>
      </thead>
      <tbody>
        {app.draft[list].map((_, at) => (
          <tr key={at}>
            <th scope="row">{nameAt(list, at)}</th>
            {cells(at).map((cell, k) => <td key={k}>{cell}</td>)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Couples(): View {
  return (
    <>
      <p>
        A couple counts as one person, with one name and one room. To charge by heads, say how much
        of the rent pays for shared space.
      </p>
      <Field
        id="common"
        label="Rent for shared space"
        isLabelled
        placeholder="0"
        value={app.draft.common}
        set={(draft, text) => draft.common = text}
      />
      <Rows
        list="people"
        headings={["Heads"]}
        cells={(i) => [<PersonField key={i} i={i} field="weight" />]}
      />
    </>
  );
}

function Limits(): View {
  return (
    <>
      {app.state.isPrivate ? <p>Each person gives their own budget, in their turn.</p> : (
        <Rows
          list="people"
          headings={["The most they can pay"]}
          cells={(i) => [<PersonField key={i} i={i} field="budget" />]}
        />
      )}
      <Rows
        list="rooms"
        headings={["Lowest rent", "Highest rent"]}
        cells={(j) =>
          (["minRent", "maxRent"] as const).map((field) => (
            <RoomField key={field} j={j} field={field} />
          ))}
      />
    </>
  );
}

function Rules(): View {
  const { rule: chosen, agent, people } = app.draft;
  const fault = app.assessment.faults.get("rule");
  return (
    <>
      <fieldset id="rule" tabIndex={-1}>
        <legend>Many splits are free of envy. Agree first which you want.</legend>
        {RULE_NAMES.map((rule) => (
          <label key={rule} class="tick">
            <input
              type="radio"
              name="rule"
              checked={rule === chosen}
              onChange={() => app.edit(({ state }) => state.draft.rule = rule)}
            />
            <span>
              {RULE_DESCRIPTIONS[rule]} <span class="soft">({rule})</span>
            </span>
          </label>
        ))}
        {fault && <p class="fault">{fault}.</p>}
      </fieldset>
      {chosen === "linked" && (
        <Choice
          id="agent"
          label="The chosen person"
          value={agent}
          options={people.map((_, i) => [i, nameAt("people", i)])}
          set={(i) => app.edit(({ state }) => state.draft.agent = i)}
        />
      )}
    </>
  );
}

function Numbers(): View {
  const options = DECIMALS.map((
    places,
  ): [number, string] => [places, places === 0 ? "whole numbers" : `${places} decimals`]);
  return (
    <div class="lists">
      <MarkChoice />
      <Choice
        id="decimals"
        label="Round bills to"
        value={app.draft.decimals}
        options={options}
        set={(places) => app.edit(({ state }) => state.draft.decimals = places)}
      />
    </div>
  );
}

function Beds(): View {
  return (
    <>
      <p>A room with several beds goes to several people, who each pay the same for it.</p>
      <Rows
        list="rooms"
        headings={["Beds"]}
        cells={(j) => [<RoomField key={j} j={j} field="beds" />]}
      />
    </>
  );
}

/** Each has the ids of its fields, so that it opens by itself on a fault. */
const TOPICS: [title: string, ids: RegExp, Content: () => View, isByName: boolean][] = [
  ["Some of us share a room", /-beds$/, Beds, true],
  ["A couple", /^common$|-weight$/, Couples, true],
  ["Budgets, and limits on a room's rent", /-(?:budget|minRent|maxRent)$/, Limits, true],
  ["Which fair split", /^rule$/, Rules, false],
  ["Numbers and rounding", /^$/, Numbers, false],
];

export function Options(): View {
  const faulty = [...app.assessment.faults.keys()];
  const isFaulty = (ids: RegExp) => faulty.some((id) => ids.test(id));
  const topics = TOPICS.filter(([, , , isByName]) =>
    !isByName || sizeOf(app.draft) <= MAX_EDITED_SIZE
  );
  return (
    <Fold
      title="Shared rooms, couples, budgets and more"
      isForced={topics.some(([, ids]) => isFaulty(ids))}
    >
      {() =>
        topics.map(([title, ids, Content]) => (
          <Fold key={title} title={title} isForced={isFaulty(ids)}>{() => <Content />}</Fold>
        ))}
    </Fold>
  );
}
