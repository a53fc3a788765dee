/** Who has answered, and who has not yet. It shows nobody's values. */
import { listNames } from "../../text/words.ts";
import { wordsOf } from "../kinds/kinds.ts";
import { hasAnswered, hasBegun, type Person, personWith } from "../model/draft.ts";
import { useHousehold, useLink } from "../parts/context.ts";
import { Button, Title, type View } from "../parts/controls.tsx";
import { NewNames } from "../parts/fields.tsx";
import { Copy, PasteBox } from "../parts/sending.tsx";
import { REPLY_FORMAT } from "../saved/draft.ts";
import type { Home, Host } from "../saved/home.ts";
import { isReadyToAsk, ONLY_IN_THE_TABLE, wayOutOfPrivate } from "../state/readiness.ts";
import { Doubts, SetAside } from "./doubts.tsx";

function statusOf(person: Person): string {
  if (hasAnswered(person)) return "has answered";
  if (person.doubt) return "has an answer that waits for you";
  return person.said ? "has not seen the whole list yet" : "has not answered yet";
}

/** A guest's answer is changed on their own phone. */
function actionFor({ host, isPrivate }: Home, person: Person): string | undefined {
  const isGuest = host !== undefined && person.id !== host.person;
  if (person.doubt) return undefined;
  if (!hasAnswered(person)) return isGuest ? "Answer here" : "Answer";
  if (isGuest) return undefined;
  return isPrivate ? "Redo" : "Change";
}

function Roster(): View {
  const state = useHousehold();
  return (
    <ul class="card roster" aria-label="Answers">
      {state.draft.people.map((person) => {
        const action = actionFor(state, person);
        return (
          <li key={person.id} class="spread">
            <span>
              <b>
                <bdi>{person.name}</bdi>
              </b>{" "}
              <span class={hasAnswered(person) ? "done" : "soft"}>{statusOf(person)}</span>
            </span>
            {action && (
              <Button
                kind="plain"
                aria-label={`${action}: ${person.name}`}
                command={["ask", person.id]}
              >
                {action}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}

function Invite({ host }: { host: Host }): View {
  const { draft, changed } = useHousehold();
  const link = useLink({
    kind: "invitation",
    invitation: {
      publicKey: host.publicKey,
      host: draft.people.findIndex(({ id }) => id === host.person),
      draft,
      replyFormat: REPLY_FORMAT,
      issued: changed,
    },
  });
  const behind = draft.people.filter((person) =>
    hasBegun(person) && !hasAnswered(person) && !person.doubt
  );
  return (
    <>
      <section class="card">
        <h2>1. Send the invitation</h2>
        <p class="soft">It holds all that is on the first screen, and nobody's answer.</p>
        {behind.length > 0 && (
          <p>
            The list has changed, so send it again to{" "}
            {listNames(behind.map(({ name }) => name))}. They start from their last answer.
          </p>
        )}
        <Copy
          kind="primary"
          label="Copy the invitation"
          text={`Let's ${wordsOf(draft).task}. Answer here, and send me your sealed reply:`}
          link={link}
        />
      </section>
      <section class="card">
        <h2>2. Collect the replies</h2>
        <PasteBox label="Open each reply's link in this browser, or paste the replies here" />
      </section>
    </>
  );
}

function Elsewhere({ reason, screen }: { reason: string; screen: "home" | "table" }): View {
  const words = wordsOf(useHousehold().draft);
  return (
    <>
      <Title>{words.answers}</Title>
      <NewNames />
      <p>{reason}</p>
      <Button kind="primary" command={["go", screen]}>
        {screen === "home" ? `Go to ${words.home.toLowerCase()}` : "Go to the table"}
      </Button>
    </>
  );
}

export function AnswersScreen(): View {
  const state = useHousehold();
  const { draft, host, isPrivate } = state;
  if (draft.scale !== "money") {
    return (
      <Elsewhere
        reason={`The values are ${draft.scale}, so they are changed in the table.`}
        screen="table"
      />
    );
  }
  if (draft.unplaced) return <Elsewhere reason={ONLY_IN_THE_TABLE} screen="table" />;
  if (!isReadyToAsk(draft)) {
    return <Elsewhere reason="The amounts and the names come first." screen="home" />;
  }
  const waiting = draft.people.filter((person) => !hasAnswered(person));
  const mayInvite = host !== undefined && hasAnswered(personWith(draft, host.person)!);
  const next = host && !mayInvite ? personWith(draft, host.person) : waiting.at(0);

  let title = "Everybody has answered";
  if (next) title = isPrivate && !host ? `Pass this to ${next.name}` : `${next.name} is next`;
  if (next && mayInvite) {
    title = `Waiting for ${listNames(waiting.map(({ name }) => name), "and", 4)}`;
  }
  return (
    <>
      <Title>{title}</Title>
      {isPrivate && !host && <p>Your answers stay off the screen. Only the result is shown.</p>}
      <div class="ways">
        {!next && (
          <Button kind="primary" command={["go", "bills"]}>
            {`See the ${wordsOf(draft).bills.toLowerCase()}`}
          </Button>
        )}
        {next && !mayInvite && (
          <Button kind="primary" command={["ask", next.id]}>I am {next.name}</Button>
        )}
      </div>
      <Doubts />
      {mayInvite && <Invite host={host} />}
      <Roster />
      <SetAside />
      {isPrivate && (
        <p>
          <Button kind="plain" command={["askToLeavePrivate"]}>{wayOutOfPrivate(state)}…</Button>
        </p>
      )}
    </>
  );
}
