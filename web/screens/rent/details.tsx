/** Why nobody would swap, and what experts ask. All of it gives values away. */

import { useMemo } from "npm:preact@11.3.0/hooks";
import { RULE_NAMES, wholeRow } from "../../../core/mod.ts";
import type { Markup } from "../../../formats/html/markup.ts";
import { detailSections, fairSetSection } from "../../../formats/html/report.ts";
import type { Description } from "../../../household/words/describe.ts";
import { RULE_DESCRIPTIONS } from "../../../household/words/rules.ts";
import { type Bills, reasonsFor } from "../../kinds/rent/bills.ts";
import { descriptionOf } from "../../kinds/rent/solve.ts";
import { sizeOf } from "../../model/draft.ts";
import { useHousehold } from "../../parts/context.ts";
import { Fold, type View } from "../../parts/controls.tsx";
import { DealCard, SwapPicture } from "./deals.tsx";
import { TrialFold } from "./trial.tsx";

/** With more people, a picture and a card for each would be a wall. */
const MAX_PICTURED = 12;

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
      <h2>What each rule aims at</h2>
      <ul class="soft">
        {RULE_NAMES.map((rule) => (
          <li key={rule}>
            <b>{rule}</b>: {RULE_DESCRIPTIONS[rule]}.
          </li>
        ))}
      </ul>
      <FromReport description={description} draw={fairSetSection} />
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

export function Details({ posted }: { posted: Bills }): View {
  const { draft } = useHousehold();
  const description = descriptionOf(draft);
  if (!description) return <TrialFold posted={posted} />;
  const isPictured = draft.people.length > 1 && sizeOf(draft) <= MAX_PICTURED;
  return (
    <>
      {isPictured && <Deals bills={posted} description={description} />}
      <TrialFold posted={posted} />
      <Fold title="For experts: lying, and the other rules">
        {() => <ForExperts description={description} />}
      </Fold>
    </>
  );
}
