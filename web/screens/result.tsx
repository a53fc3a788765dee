/** The result, a clash, or what is still needed for either. */

import { listNames } from "../../text/words.ts";
import { wordsOf } from "../kinds/kinds.ts";
import { hasAnswered, isBlank } from "../model/draft.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { NewNames } from "../parts/fields.tsx";
import { shownResult } from "../state/disclosure.ts";
import type { Offer } from "../state/model.ts";
import { isReadyToAsk } from "../state/readiness.ts";
import { ClashScreen } from "./clash.tsx";
import { Keep } from "./keep.tsx";
import { screensOf } from "./kinds.ts";
import { Settled } from "./outcome.tsx";

function NoResult({ reason }: { reason: string }): View {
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

export function ResultScreen(): View {
  const home = useHousehold();
  const result = shownResult(home);
  const { OpenQuestions } = screensOf(home.draft);
  const hasFiles = !home.isPrivate && !isBlank(home.draft);
  return (
    <>
      {OpenQuestions && <OpenQuestions />}
      {result.status === "settled" && <Settled outcome={result.outcome} />}
      {result.status === "clash" && <ClashScreen />}
      {result.status === "none" && <NoResult reason={result.reason} />}
      {hasFiles && <Fold title="Keep or share all this">{() => <Keep />}</Fold>}
    </>
  );
}
