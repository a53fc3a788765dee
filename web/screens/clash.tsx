/** When no envy-free split fits the limits: the two closest splits, and the remedy. */
import { useEffect, useState } from "npm:preact@11.3.0/hooks";
import type { CheckedHousehold } from "../../household/input/household.ts";
import { remedyText } from "../../household/words/clash.ts";
import type { ClosestDescription, WayOut } from "../../household/words/closest.ts";
import { type Draft, MAX_EDITED_SIZE, sizeOf } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { closestOf } from "../model/result.ts";
import { useHousehold, usePage } from "../parts/context.ts";
import { Button, Title, type View } from "../parts/controls.tsx";
import { BillsTable, CopyBills, ourBills } from "./rent/bills_table.tsx";
import { TrialFold } from "./rent/trial.tsx";

/** Up to this many people or rooms, the search is over before anybody could notice. */
const MAX_INSTANT_SIZE = 6;

function useClosest(draft: Draft): ClosestDescription | undefined {
  const { findClosest } = usePage();
  const isInstant = sizeOf(draft) <= MAX_INSTANT_SIZE;
  const [found, setFound] = useState<{ draft: Draft; words: ClosestDescription }>();
  useEffect(() => {
    let isWanted = !isInstant;
    if (isWanted) findClosest(draft).then((words) => isWanted && setFound({ draft, words }));
    return () => isWanted = false;
  }, [draft]);
  if (isInstant) return closestOf(draft);
  return found?.draft === draft ? found.words : undefined;
}

function WaysOut(
  { words, household }: { words: ClosestDescription; household: CheckedHousehold },
): View {
  const state = useHousehold();
  const { draft, isPrivate } = state;
  const { withinLimits, withoutEnvy: { shares, overruns } } = words.splits;
  const remedy = remedyText(overruns, moneyText(draft));
  const report = isPrivate ? "The limits have moved just far enough." : `There is now ${remedy}.`;
  const told = ({ discreet, lines }: WayOut) => isPrivate ? discreet : lines.join(" ");
  const kept = withinLimits && ourBills(state, withinLimits.shares, household);
  if (kept && draft.keepsLimits) {
    return (
      <div class="result">
        <Title>The bills</Title>
        <BillsTable bills={kept} />
        <p>You chose to keep the limits. {told(words.withinLimits)}</p>
        <CopyBills kind="primary" bills={kept} />
        <Button kind="plain" command={["setTerm", "keepsLimits", false]}>Choose again</Button>
      </div>
    );
  }
  return (
    <>
      <Title>Something has to give</Title>
      <p>{words.opening}</p>
      <div class="options">
        <div>
          <h2>1. {words.withinLimits.title}</h2>
          {kept && <BillsTable bills={kept} />}
          <p>{told(words.withinLimits)}</p>
          {kept && <Button command={["setTerm", "keepsLimits", true]}>Use these bills</Button>}
        </div>
        <div>
          <h2>2. {words.withoutEnvy.title}</h2>
          <BillsTable bills={ourBills(state, shares, household)} />
          <p>{told(words.withoutEnvy)}</p>
          <Button command={["moveLimits", overruns, report]}>
            {isPrivate || overruns.length > 2
              ? "Move the limits, and divide again"
              : `Accept ${remedy}`}
          </Button>
        </div>
      </div>
      {!isPrivate && sizeOf(draft) <= MAX_EDITED_SIZE && (
        <TrialFold household={household} start={withinLimits?.shares ?? shares} />
      )}
    </>
  );
}

export function Clash({ household }: { household: CheckedHousehold }): View {
  const words = useClosest(useHousehold().draft);
  if (words) return <WaysOut words={words} household={household} />;
  return (
    <>
      <Title>Something has to give</Title>
      <p role="status">Looking for the closest splits…</p>
    </>
  );
}
