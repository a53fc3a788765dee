/** A housemate's own phone: the invitation, and then the sealed reply. */
import { app, linkTo, refuse, visitWith } from "../app.ts";
import { newAnswer, type Valuation } from "../model/answer.ts";
import type { Invitation } from "../saved/link.ts";
import { invitationId, seal } from "../saved/sealed.ts";
import type { Visit } from "../saved/store.ts";
import { AskScreen } from "./ask.tsx";
import { Button, Copy, Fold, PasteBox, Title, type View } from "../parts/controls.tsx";
import { Terms } from "../parts/terms.tsx";

const MAX_VISITS = 20;

export function GuestScreen({ invitation }: { invitation: Invitation }): View {
  const { draft, publicKey } = invitation;
  const { people } = draft;
  const host = people[invitation.host].name;
  const id = invitationId(publicKey);
  const { answer, sent } = visitWith(id) ?? {};
  const keep = (changes: Partial<Visit>) =>
    app.edit((store) =>
      store.visits = [...store.visits.filter((visit) => visit !== visitWith(id)), {
        sent,
        ...changes,
        invitation,
      }].slice(-MAX_VISITS)
    );
  if (answer) {
    const confirm = (person: number, valuation: Valuation) =>
      seal(publicKey, { ...valuation, person }).then(
        (sealed) => keep({ sent: { answer, sealed } }),
        refuse,
      );
    return (
      <>
        <AskScreen
          draft={draft}
          answer={answer}
          change={(answer) => keep({ answer })}
          confirm={confirm}
        />
        <p>
          <Button kind="plain" act={() => keep({})}>
            {sent ? "Keep my first answer" : `I am not ${people[answer.person].name}`}
          </Button>
        </p>
      </>
    );
  }
  if (sent) {
    const { name } = people[sent.answer.person];
    return (
      <>
        <Title>{`Send your sealed reply to ${host}`}</Title>
        <p>
          It is safe to post in the group chat: only{" "}
          {host}'s browser can open it. The page there does not show your answer, though a
          determined host could dig it out.
        </p>
        <Copy
          kind="primary"
          label="Copy my reply"
          text={`${name}'s sealed reply:`}
          link={linkTo({ kind: "reply", sealed: sent.sealed })}
        />
        <p>
          When the bills come, open their link in this browser, to see why your room is your best
          deal.
        </p>
        <Fold title="Paste the link to the bills">{() => <PasteBox label="The link" />}</Fold>
        <p class="buttons">
          <Button kind="plain" act={() => keep({ answer: sent.answer })}>Change my answer</Button>
          <Button kind="plain" act={() => keep({ sent: undefined })}>I am not {name}</Button>
        </p>
      </>
    );
  }
  return (
    <>
      <Title>{`${host} invites you to split the rent`}</Title>
      <Terms draft={draft} />
      <p>
        Answer a question about each room. Everybody then gets a room and a bill that they would not
        swap.
      </p>
      <div class="ways">
        {people.map(({ name }, i) =>
          i !== invitation.host && (
            <Button
              key={i}
              kind="large"
              act={() => keep({ answer: newAnswer(draft, i, false) })}
            >
              I am {name}
            </Button>
          )
        )}
      </div>
    </>
  );
}
