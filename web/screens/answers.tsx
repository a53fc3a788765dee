/** Who has answered, and who is missing. It shows nobody's values. */
import { listNames } from "../../text/words.ts";
import { app, linkTo } from "../app.ts";
import { hasAnswered } from "../model/draft.ts";
import type { State } from "../saved/store.ts";
import { ask, leavePrivate, nextToAnswer, wayOutOfPrivate } from "../turns.ts";
import { Button, Copy, PasteBox, Title, type View } from "../parts/controls.tsx";

function Roster(): View {
  const { draft: { people }, host, isPrivate } = app.state;
  return (
    <ul class="card roster" aria-label="Answers">
      {people.map((person, i) => {
        const isIn = hasAnswered(person);
        const action = isIn
          ? isPrivate ? "Redo" : "Change"
          : host && i !== host.person
          ? "Answer here"
          : "Answer";
        return (
          <li key={i} class="spread">
            <span>
              <b>
                <bdi>{person.name}</bdi>
              </b>{" "}
              <span class={isIn ? "done" : "soft"}>{isIn ? "has answered" : "is missing"}</span>
            </span>
            {!(host && isIn && i !== host.person) && (
              <Button
                kind="plain"
                aria-label={`${action}: ${person.name}`}
                act={() => ask(i)}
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

function Invite({ host }: { host: NonNullable<State["host"]> }): View {
  const { draft } = app;
  const link = linkTo({
    kind: "invitation",
    invitation: { publicKey: host.publicKey, host: host.person, draft },
  });
  return (
    <>
      <section class="card">
        <h2>1. Send the invitation</h2>
        <p class="soft">It holds the rent, the rooms and the names, and nobody's answer.</p>
        <Copy
          kind="primary"
          label="Copy the invitation"
          text="Let's split the rent. Answer here, and send back the sealed reply:"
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

export function AnswersScreen(): View {
  const { draft: { people, scale }, host, isPrivate } = app.state;
  const next = nextToAnswer();
  const mayInvite = host && hasAnswered(people[host.person]);
  const turn = host ? host.person : next;
  if (scale !== "money") {
    return (
      <>
        <Title>Answers</Title>
        <p>The values are {scale}, so they are changed in the table.</p>
        <Button kind="primary" act={() => app.go("table")}>Go to the table</Button>
      </>
    );
  }
  const missing = people.filter((person) => !hasAnswered(person)).map(({ name }) => name);
  return (
    <>
      <Title>
        {next < 0
          ? "Everybody has answered"
          : mayInvite
          ? `Waiting for ${listNames(missing, "and", 4)}`
          : isPrivate && !host
          ? `Pass this to ${people[turn].name}`
          : `${people[turn].name} is next`}
      </Title>
      {isPrivate && !host && <p>The answers stay off the screen. Only the bills are shown.</p>}
      {next < 0 && (
        <div class="ways">
          <Button kind="primary" act={() => app.go("bills")}>See the bills</Button>
        </div>
      )}
      {next >= 0 && !mayInvite && (
        <div class="ways">
          <Button kind="primary" act={() => ask(turn)}>I am {people[turn].name}</Button>
        </div>
      )}
      {mayInvite && <Invite host={host} />}
      <Roster />
      {isPrivate && (
        <p>
          <Button kind="plain" act={leavePrivate}>
            {wayOutOfPrivate()}…
          </Button>
        </p>
      )}
    </>
  );
}
