/** What most households never need: one fold for sharing and budgets, and one for experts. */
import { useRef } from "npm:preact@11.3.0/hooks";
import { RULE_NAMES } from "../../../core/mod.ts";
import type { Scale } from "../../../household/types.ts";
import { RULE_DESCRIPTIONS } from "../../../household/words/rules.ts";
import { assessmentOf, nameAt } from "../../kinds/kinds.ts";
import { MAX_EDITED_SIZE, sizeOf } from "../../model/draft.ts";
import { useHousehold } from "../../parts/context.ts";
import { Choice, Fold, Tick, type View } from "../../parts/controls.tsx";
import { TermInput } from "../../parts/fields.tsx";
import { Budgets, hasFault, NumberFormat, Rows } from "../../parts/options.tsx";

export function SharingOptions(): View {
  const { draft } = useHousehold();
  const isForced = hasFault(
    draft,
    /^(?:add-room|common|term)$|-(?:beds|heads|weight|nights|budget)$/,
  );
  // Only a file gives weights. The column stays while its last one is typed over.
  const hasWeights = useRef(false);
  hasWeights.current ||= draft.people.some(({ weight }) => weight !== "");
  const fields = () => (
    <>
      <h2>Sharing a room</h2>
      <p class="soft">
        A room with two beds can go to two people. They then split its rent equally.
      </p>
      <Rows list="rooms" fields={["beds"]} />
      <h2>A couple</h2>
      <p class="soft">
        Enter a couple under one name, with 2 heads. They take a room to themselves, and pay twice
        as much of the rent for shared space, such as the kitchen.
      </p>
      <TermInput name="common" />
      <Rows list="people" fields={hasWeights.current ? ["heads", "weight"] : ["heads"]} />
      <h2>Shorter stays</h2>
      <p class="soft">Somebody who stays 3 nights of 7 pays 3/7 of their room's rent.</p>
      <TermInput name="term" />
      <Rows list="people" fields={["nights"]} />
      <h2>Budgets</h2>
      <Budgets />
    </>
  );
  return <Fold title="Shared rooms, couples, stays and budgets" isForced={isForced}>{fields}</Fold>;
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
  const isForced = hasFault(draft, /^rule$|-(?:minRent|maxRent)$/);
  const fields = () => (
    <>
      <Rules />
      {sizeOf(draft) <= MAX_EDITED_SIZE && <Rows list="rooms" fields={["minRent", "maxRent"]} />}
      <NumberFormat />
    </>
  );
  return <Fold title="The rule and the rounding" isForced={isForced}>{fields}</Fold>;
}

const SCALE_NAMES: [Scale, string][] = [
  ["money", "money"],
  ["points", "points, or shares of the rent"],
  ["costs", "costs: lower is better"],
];

export function TableOptions(): View {
  const { scale, unplaced } = useHousehold().draft;
  const choice = () => (
    <Choice
      id="scale"
      label="The values are"
      value={scale}
      options={SCALE_NAMES}
      commandFor={(chosen) => ["setScale", chosen]}
    />
  );
  const tick = () => (
    <Tick isOn={unplaced} command={["setUnplaced", !unplaced]}>
      Some may go without a room. Having none is worth 0 to everybody.
    </Tick>
  );
  return (
    <>
      <Fold title="Points or costs" isForced={scale !== "money"}>{choice}</Fold>
      <Fold title="More people than beds" isForced={unplaced}>{tick}</Fold>
    </>
  );
}
