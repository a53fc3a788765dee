/** When the limits cannot all be kept: the two ways out, and one tap for each. */
import { useEffect, useState } from "npm:preact@11.3.0/hooks";
import { chosenWay } from "../kinds/way_out.ts";
import { type Draft, sizeOf } from "../model/draft.ts";
import type { Clash, WayOut } from "../model/result.ts";
import { useHousehold, usePage } from "../parts/context.ts";
import { Button, Title, type View } from "../parts/controls.tsx";
import type { Command } from "../state/commands.ts";
import { shownClash } from "../state/disclosure.ts";
import { screensOf } from "./kinds.ts";
import { Settled } from "./outcome.tsx";

/** Up to this many people or rooms, the search is over before anybody could notice. */
const MAX_INSTANT_SIZE = 6;
const TITLE = "Something has to give";

function useClash(): Clash<string> | undefined {
  const { findClash } = usePage();
  const home = useHousehold();
  const { draft, isPrivate } = home;
  const isInstant = sizeOf(draft) <= MAX_INSTANT_SIZE;
  const [found, setFound] = useState<{ draft: Draft; isPrivate: boolean; clash: Clash<string> }>();
  useEffect(() => {
    let isWanted = !isInstant;
    if (isWanted) {
      findClash(home).then((clash) => isWanted && setFound({ draft, isPrivate, clash }));
    }
    return () => isWanted = false;
  }, [draft, isPrivate]);
  if (isInstant) return shownClash(home);
  return found?.draft === draft && found.isPrivate === isPrivate ? found.clash : undefined;
}

function Way({ way, number }: { way: WayOut<string>; number: number }): View {
  const { title, text, outcome, accept, moves } = way;
  const { Table } = screensOf(useHousehold().draft);
  const command: Command = moves
    ? ["moveLimits", moves.overruns, moves.report]
    : ["chooseWayOut", way.name];
  return (
    <div>
      <h2>{number}. {title}</h2>
      {outcome && <Table posted={outcome.posted} />}
      <p>{text}</p>
      {outcome && <Button command={command}>{accept}</Button>}
    </div>
  );
}

function Chosen({ way: { title, text, outcome } }: { way: WayOut<string> }): View {
  const claims = [`You chose to ${title.toLowerCase()}.`, text, ...outcome!.claims];
  return (
    <Settled outcome={{ ...outcome!, claims }}>
      <Button kind="plain" command={["chooseWayOut"]}>Choose again</Button>
    </Settled>
  );
}

export function ClashScreen(): View {
  const { draft, isPrivate } = useHousehold();
  const clash = useClash();
  if (!clash) {
    return (
      <>
        <Title>{TITLE}</Title>
        <p role="status">Looking for the ways out…</p>
      </>
    );
  }
  const open = clash.ways.filter(({ outcome }) => outcome);
  const chosen = open.find(({ name }) => name === chosenWay(draft));
  if (chosen) return <Chosen way={chosen} />;
  const { ClashDetails } = screensOf(draft);
  return (
    <>
      <Title>{TITLE}</Title>
      <p>{clash.opening}</p>
      <div class="options">
        {clash.ways.map((way, at) => <Way key={way.name} way={way} number={at + 1} />)}
      </div>
      {!isPrivate && ClashDetails && <ClashDetails posted={open[0].outcome!.posted} />}
    </>
  );
}
