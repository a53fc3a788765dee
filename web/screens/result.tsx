/** The result: each person's room and bill, and why nobody would swap. */
import { useMemo } from "npm:preact@11.3.0/hooks";
import { wholeRow } from "../../core/mod.ts";
import type { Markup } from "../../formats/html/markup.ts";
import { detailSections, fairSetSection } from "../../formats/html/report.ts";
import type { Note } from "../../household/types.ts";
import type { Description } from "../../household/words/describe.ts";
import { RULE_DESCRIPTIONS } from "../../household/words/rules.ts";
import { listNames } from "../../text/words.ts";
import { type Bills, reasonsFor } from "../kinds/rent/bills.ts";
import { hasAnswered, isBlank, MAX_EDITED_SIZE, personWith, sizeOf } from "../model/draft.ts";
import { textOfNote } from "../model/notes.ts";
import { resultOf } from "../model/result.ts";
import { wordsOf } from "../model/words.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { NewNames } from "../parts/fields.tsx";
import type { Offer } from "../state/model.ts";
import { isReadyToAsk } from "../state/readiness.ts";
import { Clash } from "./clash.tsx";
import { EstateResult } from "./estate/result.tsx";
import { Keep } from "./keep.tsx";
import { BillsTable, CopyBills, ourBills } from "./rent/bills_table.tsx";
import { DealCard, SwapPicture } from "./rent/deals.tsx";
import { OwnDeal } from "./rent/own_deal.tsx";
import { TrialFold } from "./rent/trial.tsx";

/** With more people, a picture and a card for each would be a wall. */
const MAX_PICTURED = 12;

/** What a note's advice comes to here. */
const REMEDIES: Record<string, Offer> = {
  "small-values": ["Read them as points", [
    "setScale",
    "points",
    "The values are now read as points.",
  ]],
  "uneven-values": ["Read them as points", [
    "setScale",
    "points",
    "The values are now read as points.",
  ]],
  "maybe-transposed": ["Turn the table round", ["transpose"]],
  "negative-rent": ["Set a minimum rent of 0", ["forbidNegativeRents"]],
};

function NoteOnBills({ note }: { note: Note }): View | null {
  const { draft, isPrivate } = useHousehold();
  const text = textOfNote(note, draft, isPrivate);
  const remedy = REMEDIES[note.code];
  if (!text) return null;
  return <p class="note">{text} {remedy && <Button command={remedy[1]}>{remedy[0]}</Button>}</p>;
}

/** The report's own sections, in which every name has been escaped. */
function FromReport(
  { description, draw }: { description: Description; draw: (description: Description) => Markup },
): View | null {
  const html = useMemo(() => draw(description).text, [description]);
  if (!html) return null;
  // deno-lint-ignore react-no-danger
  return <div class="report" dangerouslySetInnerHTML={{ __html: html }} />;
}

function ForExperts({ description }: { description: Description }): View {
  return (
    <>
      <h2>Could anybody gain by lying?</h2>
      <p>{RULE_DESCRIPTIONS[description.division.rule]}. {description.lying}</p>
      <p class="soft">{description.lyingDetails.join(" ")}</p>
      <FromReport description={description} draw={detailSections} />
    </>
  );
}

function Deals({ bills, description }: { bills: Bills; description: Description }): View {
  const { people, scale } = useHousehold().draft;
  const everybody = description.household.values.map((values, row) =>
    reasonsFor(bills, row, wholeRow(values))!
  );
  return (
    <>
      <SwapPicture everybody={everybody} />
      <FromReport description={description} draw={fairSetSection} />
      <div class="deals">
        {everybody.map((reasons, row) => (
          <DealCard
            key={reasons.person}
            bills={bills}
            reasons={reasons}
            said={people[row].said}
            showsWorth={scale === "money"}
          />
        ))}
      </div>
    </>
  );
}

function Split({ description }: { description: Description }): View {
  const state = useHousehold();
  const { draft, isPrivate, host } = state;
  const { division, household } = description;
  const bills = ourBills(state, division.shares, household);
  const isPictured = !isPrivate && draft.people.length > 1 && sizeOf(draft) <= MAX_PICTURED;
  return (
    <>
      <div class="result">
        <Title>The bills</Title>
        <BillsTable bills={bills} />
        <p>{description.noEnvy} {description.emptyPlaces}</p>
        <CopyBills kind="primary" bills={bills} />
      </div>
      {division.notes.map((note) => <NoteOnBills key={note.text} note={note} />)}
      {isPictured && <Deals bills={bills} description={description} />}
      {host && (
        <Fold title={`Why it is ${personWith(draft, host.person)!.name}'s best deal`}>
          {() => <OwnDeal bills={bills} />}
        </Fold>
      )}
      {!isPrivate && sizeOf(draft) <= MAX_EDITED_SIZE && (
        <TrialFold household={household} start={division.shares} />
      )}
      {!isPrivate && (
        <Fold title="Lying, and the other rules">
          {() => <ForExperts description={description} />}
        </Fold>
      )}
    </>
  );
}

function NoBills({ reason }: { reason: string }): View {
  const { draft, isPrivate } = useHousehold();
  const waiting = draft.people.filter((person) => !hasAnswered(person)).map(({ name }) => name);
  const isWaiting = isReadyToAsk(draft) && waiting.length > 0;
  const words = wordsOf(draft);
  const wereAsked = draft.people.every(({ said }) => said);
  let way: Offer = ["Go to the table", ["go", "table"]];
  if (isWaiting || isPrivate || wereAsked) {
    way = [`Go to the ${words.answers.toLowerCase()}`, ["go", "answers"]];
  }
  if (!isReadyToAsk(draft)) way = [`Go to ${words.home.toLowerCase()}`, ["go", "home"]];
  return (
    <>
      <Title>{`No ${words.bills.toLowerCase()} yet`}</Title>
      <p>{isWaiting ? `Still to answer: ${listNames(waiting)}.` : reason}</p>
      <NewNames />
      <div class="ways">
        <Button kind="primary" command={way[1]}>{way[0]}</Button>
      </div>
    </>
  );
}

export function BillsScreen(): View {
  const { isPrivate, draft } = useHousehold();
  const result = resultOf(draft);
  return (
    <>
      {result.kind === "bills" && <Split {...result} />}
      {result.kind === "estate" && <EstateResult {...result} />}
      {result.kind === "clash" && <Clash household={result.household} />}
      {result.kind === "none" && <NoBills {...result} />}
      {!isPrivate && !isBlank(draft) && <Fold title="Keep or share all this">{() => <Keep />}
      </Fold>}
    </>
  );
}
