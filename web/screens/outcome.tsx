/** A result that stands: as those who made it see it, and as it arrives by a link. */
import type { ComponentChildren } from "npm:preact@11.3.0";
import { kindOf, wordsOf } from "../kinds/kinds.ts";
import { personWith } from "../model/draft.ts";
import type { Outcome, Posted } from "../model/result.ts";
import { useHousehold, useLink, usePage } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { Copy } from "../parts/sending.tsx";
import { ownAnswer } from "../state/own_answer.ts";
import { screensOf } from "./kinds.ts";

/** From the answer that was given in this browser. */
function OwnReasons({ posted }: { posted: Posted }): View {
  const own = ownAnswer(usePage().model, posted);
  const words = wordsOf(posted);
  if (!own) return <p class="note">{words.noOwnAnswer}</p>;
  if (own.isChangedSince) {
    return (
      <p class="note">
        This result is older than your answer, so it does not count your change. Send your newest
        reply, and ask for the result again.
      </p>
    );
  }
  if (own.said.discounts.includes(null)) {
    return (
      <p class="note">This result has {words.rooms.any} that you were not asked about here.</p>
    );
  }
  const { OwnReasons: Reasons } = screensOf(posted);
  return <Reasons posted={posted} own={own} />;
}

/** A host's message ends with a link, which each guest's device can explain. */
export function Settled(
  { outcome, children }: { outcome: Outcome<string>; children?: ComponentChildren },
): View {
  const { posted, claims, notes } = outcome;
  const { draft, host, isPrivate } = useHousehold();
  const { words, chatText } = kindOf(draft);
  const { Table, Details, remedies } = screensOf(draft);
  const link = useLink({ kind: "result", posted });
  return (
    <>
      <div class="result">
        <Title>{words.result}</Title>
        <Table posted={posted} />
        <p>{claims.join(" ")}</p>
        <Copy
          kind="primary"
          label="Copy for the chat"
          text={chatText(posted)}
          link={host && link}
        />
        {children}
      </div>
      {notes.map(({ code, text }) => {
        const [label, command] = remedies[code] ?? [];
        return (
          <p key={text} class="note">
            {text} {label && <Button command={command}>{label}</Button>}
          </p>
        );
      })}
      {host && (
        <Fold title={words.ownReasons(personWith(draft, host.person)!.name)}>
          {() => <OwnReasons posted={posted} />}
        </Fold>
      )}
      {!isPrivate && <Details posted={posted} />}
    </>
  );
}

export function Received({ posted }: { posted: Posted }): View {
  const { Table } = screensOf(posted);
  return (
    <>
      <Title>{wordsOf(posted).result}</Title>
      <Table posted={posted} />
      {posted.notes?.map((text) => <p key={text} class="note">{text}</p>)}
      <OwnReasons posted={posted} />
    </>
  );
}
