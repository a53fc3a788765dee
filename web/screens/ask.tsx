/** One person's turn: a favourite, and then a slider for each other room. */
import { RULES } from "../../core/mod.ts";
import { NEVER, saysNever } from "../../household/input/values.ts";
import { listNames } from "../../text/words.ts";
import {
  type Answer,
  equalShare,
  type Review,
  review,
  sliderOf,
  type Valuation,
} from "../model/answer.ts";
import { cellText, numberIn } from "../model/cells.ts";
import { bedsOf, type Draft, hasSpareBeds } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { Button, Fold, Input, Title, type View } from "../parts/controls.tsx";

interface Props {
  draft: Draft;
  answer: Answer;
  change(answer: Answer): unknown;
  confirm(person: number, valuation: Valuation): unknown;
}

function placeName(draft: Draft, room: number): string {
  return draft.rooms[room].name + (bedsOf(draft)[room] > 1 ? " (one bed)" : "");
}

function Favourite({ draft, answer, change }: Props): View {
  const money = moneyText(draft, true);
  const pick = (favourite: number) =>
    change({
      ...answer,
      favourite,
      discounts: answer.discounts.map((text, j) =>
        text === "never" && j !== favourite ? text : "0"
      ),
    });
  return (
    <>
      <Title>{`${draft.people[answer.person].name}, which room would you pick?`}</Title>
      <p>
        Suppose that they all cost the same, {money(equalShare(draft))}
        {draft.common.trim() && ", besides the rent for shared space"}.
      </p>
      <div class="ways">
        {draft.rooms.map((_, j) => (
          <Button
            key={j}
            kind="large"
            act={() => pick(j)}
          >
            {placeName(draft, j)}
          </Button>
        ))}
      </div>
    </>
  );
}

function Slider(
  { draft, answer, change, room, seen }: Props & { room: number; seen: Review },
): View {
  const money = moneyText(draft, true);
  const name = placeName(draft, room);
  const best = placeName(draft, answer.favourite!);
  const text = answer.discounts[room];
  const isNever = text === "never";
  const { max, step } = sliderOf(draft);
  const set = (text: string) => change({ ...answer, discounts: answer.discounts.with(room, text) });
  const discount = Math.max(0, numberIn(text, draft));
  const rents = isNever
    ? ""
    : `${name} at ${money(seen.values[room])}, or ${best} at ${
      money(seen.values[answer.favourite!])
    }`;
  return (
    <section class="card">
      <div class="spread">
        <h2>{name}</h2>
        <label class="tick soft">
          <input
            type="checkbox"
            checked={isNever}
            aria-label={`I cannot take it: ${name}`}
            onChange={() => set(isNever ? "0" : "never")}
          />
          I cannot take it
        </label>
      </div>
      {!isNever && (
        <>
          <div class="slider">
            <input
              type="range"
              min={0}
              max={max}
              step={step}
              value={Math.min(discount, max)}
              aria-label={`${name}: how much cheaper`}
              aria-valuetext={rents}
              onInput={({ currentTarget }) =>
                set(cellText(Number(currentTarget.value), draft.mark))}
            />
            <Input
              id={`discount-${room}`}
              label={`${name}: cheaper by`}
              value={text}
              set={(typed) => set(saysNever(typed) ? "never" : typed)}
              fault={seen.faults[room]}
            />
            <span aria-hidden="true">less</span>
          </div>
          <p class="soft">{rents}</p>
        </>
      )}
    </section>
  );
}

function Sum({ draft, seen }: { draft: Draft; seen: Review }): View {
  const money = moneyText(draft, true);
  const beds = bedsOf(draft);
  const share = equalShare(draft);
  const isShared = beds.some((count) => count > 1);
  if (hasSpareBeds(draft)) {
    return (
      <p class="soft">
        Some beds will stay empty, so these average an equal share, {money(share)}
        {isShared && ", with every bed counted"}.
      </p>
    );
  }
  const parts = [
    isShared && "every bed counted",
    seen.values.includes(NEVER) && `${money(share)} for each place that you cannot take`,
  ].filter((part) => part !== false);
  return (
    <p class="soft">
      {parts.length > 0 ? `With ${listNames(parts)}, they` : "They"} add up to {money(seen.total)}
      {draft.common.trim() && ", besides the rent for shared space"}.
    </p>
  );
}

export function AskScreen(props: Props): View {
  const { draft, answer, change, confirm } = props;
  const { favourite, person } = answer;
  if (favourite === undefined) return <Favourite {...props} />;
  const seen = review(draft, answer);
  const money = moneyText(draft, true);
  const rooms = [...draft.rooms.keys()];
  const hasNever = seen.values.includes(NEVER);
  const budgetFault = seen.faults[rooms.length];
  const finish = () => {
    const at = seen.faults.findIndex(Boolean);
    if (at < 0) confirm(person, seen);
    else document.getElementById(at < rooms.length ? `discount-${at}` : "budget")!.focus();
  };
  return (
    <>
      <Title>{`${draft.people[person].name}, how much cheaper must the others be?`}</Title>
      <p>
        Move each slider until you would be as happy there as in{" "}
        <b>{placeName(draft, favourite)}</b>.
      </p>
      {rooms.filter((j) => j !== favourite).map((j) => (
        <Slider key={j} {...props} room={j} seen={seen} />
      ))}
      {RULES[draft.rule].takesLimits && (
        <Fold title="There is a most that I can pay" isForced={hasNever || answer.budget !== ""}>
          {() => (
            <>
              {hasNever && (
                <p class="soft">
                  With few rooms open to you, envy may put no cap on your rent. Your budget then
                  does, or else the rent below.
                </p>
              )}
              <Input
                id="budget"
                label="My budget"
                isLabelled
                placeholder="none"
                value={answer.budget}
                fault={budgetFault}
                set={(budget) => change({ ...answer, budget })}
              />
            </>
          )}
        </Fold>
      )}
      <section class="card sum">
        <h2>You would be equally happy with any of these.</h2>
        <ul>
          {rooms.filter((j) => seen.values[j] !== NEVER).map((j) => (
            <li key={j} class="spread">
              <bdi>{placeName(draft, j)}</bdi> <b>{money(seen.values[j])}</b>
            </li>
          ))}
        </ul>
        <Sum draft={draft} seen={seen} />
        <div role="status">
          {seen.warnings.map((text) => <p key={text} class="note">{text}</p>)}
        </div>
        <p class="buttons">
          <Button kind="primary" act={finish}>
            {seen.warnings.length > 0 ? "Yes, I mean that" : "Yes, that is right"}
          </Button>
          <Button kind="plain" act={() => change({ ...answer, favourite: undefined })}>
            Pick another favourite
          </Button>
        </p>
      </section>
    </>
  );
}
