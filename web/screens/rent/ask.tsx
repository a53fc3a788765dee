/** One person's turn: a favourite, and then a slider for each other room. */
import { RULES } from "../../../core/mod.ts";
import { QUESTIONS } from "../../kinds/rent/questions.ts";
import { scaleOf } from "../../kinds/rent/slider.ts";
import { equalShare, stayOf } from "../../kinds/rent/stays.ts";
import type { Review } from "../../model/answer.ts";
import { cellText, numberIn } from "../../model/cells.ts";
import { bedsOf, type Draft, personWith } from "../../model/draft.ts";
import { billText, moneyText } from "../../model/money.ts";
import { usePage } from "../../parts/context.ts";
import { Button, Tick, Title, type View } from "../../parts/controls.tsx";
import { Input } from "../../parts/input.tsx";
import { OwnBudget } from "../../parts/own_budget.tsx";
import type { Command } from "../../state/commands.ts";
import type { Turn as WholeTurn } from "../../state/turns.ts";

type Turn = Pick<WholeTurn, "draft" | "answer">;

interface Reviewed extends Turn {
  seen: Review;
  /** By room: the whole bill at which it is as good as any other, in words. */
  bills: string[];
}

function placeName(draft: Draft, room: number): string {
  return draft.rooms[room].name + (bedsOf(draft)[room] > 1 ? " (one bed)" : "");
}

function nameOf({ draft, answer }: Turn): string {
  return personWith(draft, answer.person)!.name;
}

function FavouriteScreen(turn: Turn): View {
  const { draft, answer } = turn;
  const money = moneyText(draft, true);
  const { common, billAt } = stayOf(draft, answer.person);
  const bill = billAt(equalShare(draft));
  let terms = `Say that your bill is ${money(bill)}, whichever you take.`;
  if (bill === 0) terms = "Say that no money changes hands.";
  if (bill < 0) terms = `Say that you also receive ${money(-bill)}, whichever you take.`;
  return (
    <>
      <Title>{`${nameOf(turn)}, which room would you pick?`}</Title>
      <p>{terms} {common > 0 && `That includes your ${money(common)} for shared space.`}</p>
      <div class="ways">
        {draft.rooms.map(({ id }, room) => (
          <Button key={id} kind="large" command={["pickFavourite", id]}>
            {placeName(draft, room)}
          </Button>
        ))}
      </div>
    </>
  );
}

function Slider({ draft, answer, seen, bills, room }: Reviewed & { room: number }): View {
  const { send } = usePage();
  const name = placeName(draft, room);
  const favourite = answer.favourite!;
  const text = answer.discounts[room];
  const isNever = text === "never";
  const scale = scaleOf(draft);
  const setTo = (typed: string): Command => ["setDiscount", draft.rooms[room].id, typed];
  // A room that has been added since may be better than the favourite.
  const isBetter = text.startsWith("-");
  const size = isBetter ? text.slice(1) : text;
  const commandFor = (typed: string) => setTo(isBetter ? `-${typed}` : typed);
  const direction = isBetter === equalShare(draft) > 0 ? "more" : "less";
  const slide = (position: string) =>
    send(commandFor(cellText(scale.amountAt(Number(position)), draft.mark)));
  const here = `${name}: ${bills[room]}`;
  const there = `${placeName(draft, favourite)}: ${bills[favourite]}`;
  return (
    <section class="card tight">
      <div class="spread">
        <h2>
          <bdi>{name}</bdi>
        </h2>
        <Tick
          isOn={isNever}
          aria-label={`I cannot take it: ${name}`}
          command={setTo(isNever ? "0" : "never")}
        >
          I cannot take it
        </Tick>
      </div>
      {!isNever && (
        <>
          <div class="slider">
            <input
              type="range"
              min={0}
              max={scale.max}
              step={scale.step}
              value={scale.positionOf(Math.max(0, numberIn(size, draft)))}
              aria-label={`${name}: how much ${isBetter ? "dearer" : "cheaper"}`}
              aria-valuetext={`${here}, or ${there}`}
              onInput={({ currentTarget }) => slide(currentTarget.value)}
            />
            <Input
              id={`discount-${room}`}
              label={`${name}: ${isBetter ? "dearer" : "cheaper"} by`}
              value={size}
              commandFor={commandFor}
              fault={seen.faults.get(`discount-${room}`)}
            />
            <span aria-hidden="true">{direction}</span>
          </div>
          {(text === "" || isBetter) && (
            <Tick
              isOn={isBetter}
              aria-label={`I like it best: ${name}`}
              command={setTo(isBetter ? size : "-")}
            >
              I like it better than <bdi>{placeName(draft, favourite)}</bdi>
            </Tick>
          )}
          <p class="pair soft">
            <span>
              <bdi>{name}:</bdi> {bills[room]}
            </span>
            <span>
              <bdi>{placeName(draft, favourite)}:</bdi> {bills[favourite]}
            </span>
          </p>
        </>
      )}
    </section>
  );
}

function Budget({ draft, answer, seen }: Reviewed): View {
  const hasNever = answer.discounts.includes("never");
  const hint =
    "A budget is the most that you will be asked to pay. One that is too high to matter " +
    "changes no bill.";
  return (
    <OwnBudget
      answer={answer}
      fault={seen.faults.get("budget")}
      hint={hasNever ? hint : undefined}
      isSigned={equalShare(draft) < 0}
      isUrged={hasNever}
    />
  );
}

function SlidersScreen(turn: Turn & { confirm: Command }): View {
  const { draft, answer, confirm } = turn;
  const favourite = answer.favourite!;
  const money = moneyText(draft, true);
  const seen = QUESTIONS.review(draft, answer);
  const { common, billAt, nights, term } = stayOf(draft, answer.person);
  const inWords = (bill: number) => {
    const isPaid = bill >= 0 && equalShare(draft) <= 0;
    return isPaid ? `you pay ${money(bill)}` : billText(money, bill, "you receive");
  };
  const bills = QUESTIONS.valuesOf(draft, seen.said).map((value) =>
    Number.isFinite(value) ? inWords(billAt(value!)) : ""
  );
  const reviewed = { draft, answer, seen, bills };
  const rooms = [...draft.rooms.keys()];
  const [firstFault] = seen.faults.keys();
  const question = equalShare(draft) > 0
    ? "how much cheaper must the others be?"
    : "how much more money would you want with the others?";
  return (
    <>
      <Title>{`${nameOf(turn)}, ${question}`}</Title>
      <p>
        Move each slider until you would be just as happy there as in{" "}
        <b>
          <bdi>{placeName(draft, favourite)}</bdi>
        </b>.
      </p>
      {nights < term && (
        <p class="soft">
          The sliders are for all {term} nights. You stay{" "}
          {nights}, and the bills below are for your own stay.
        </p>
      )}
      {rooms.filter((room) => room !== favourite).map((room) => (
        <Slider key={draft.rooms[room].id} {...reviewed} room={room} />
      ))}
      {RULES[draft.rule].takesLimits && <Budget {...reviewed} />}
      <section class="card sum">
        <h2>You would be equally happy with any of these.</h2>
        <ul>
          {rooms.filter((room) => bills[room] !== "").map((room) => (
            <li key={room} class="spread">
              <bdi>{placeName(draft, room)}</bdi> <b>{bills[room]}</b>
            </li>
          ))}
        </ul>
        {common > 0 && (
          <p class="soft">These are whole bills, with your {money(common)} for shared space.</p>
        )}
        <p class="buttons">
          <Button kind="primary" command={firstFault ? ["focus", firstFault] : confirm}>
            {seen.warnings.length > 0 ? "Yes, I mean that" : "Yes, that is right"}
          </Button>
          <Button kind="plain" command={["pickAgain"]}>Pick another favourite</Button>
        </p>
        <div role="status">
          {seen.warnings.map((text) => <p key={text} class="note">{text}</p>)}
        </div>
      </section>
    </>
  );
}

/** The question that the model is at. */
export function Question({ draft, answer, confirm }: Turn & { confirm: Command }): View {
  if (usePage().model.screen === "favourite") {
    return <FavouriteScreen draft={draft} answer={answer} />;
  }
  return <SlidersScreen draft={draft} answer={answer} confirm={confirm} />;
}
