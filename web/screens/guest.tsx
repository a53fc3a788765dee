/** A housemate's own phone: the invitation, and then the sealed reply. */
import { wordsOf } from "../kinds/kinds.ts";
import { personWith } from "../model/draft.ts";
import { useLink, usePage } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { Copy, PasteBox } from "../parts/sending.tsx";
import type { Invitation, Message } from "../saved/links/link.ts";
import { codeOfReply } from "../saved/records.ts";
import type { Sent } from "../saved/visit.ts";
import { sentThatHolds, whoAnswers } from "../state/turns.ts";
import { screensOf } from "./kinds.ts";
import { TurnScreen } from "./turn.tsx";

function Invited({ invitation: { draft, host } }: { invitation: Invitation }): View {
  const { Terms } = screensOf(draft);
  return (
    <>
      <Title>{`${draft.people[host].name} invites you to ${wordsOf(draft).task}`}</Title>
      <p>{wordsOf(draft).promise}</p>
      <Terms draft={draft} />
      <div class="ways">
        {draft.people.filter((_, at) => at !== host).map(({ id, name }) => (
          <Button key={id} kind="large" command={["answerAs", id]}>I am {name}</Button>
        ))}
      </div>
    </>
  );
}

function SentReply(
  { invitation: { draft, host: at }, sent }: { invitation: Invitation; sent: Sent },
): View {
  const host = draft.people[at].name;
  const { name } = personWith(draft, sent.person)!;
  const link = useLink({ kind: "reply", ...sent.reply });
  return (
    <>
      <Title>{`Send your sealed reply to ${host}`}</Title>
      <p>
        It is safe to post in the group chat: only{" "}
        {host}'s browser can open it. The page there does not show your answer, though a determined
        host could dig it out.
      </p>
      <Copy kind="primary" label="Copy my reply" text={`${name}'s sealed reply:`} link={link} />
      {sent.reply.format >= 4 && <p class="soft">This reply's code is {codeOfReply(sent)}.</p>}
      <p>
        When the result comes, open its link in this browser, to see why it is fair to you.
      </p>
      <Fold title="Paste the link to the result">{() => <PasteBox label="The link" />}</Fold>
      <p class="buttons">
        <Button kind="plain" command={["changeSentAnswer"]}>Change my answer</Button>
        <Button kind="plain" command={["beSomebodyElse"]}>I am not {name}</Button>
      </p>
    </>
  );
}

export function GuestScreen({ invitation }: { invitation: Invitation }): View {
  const { model } = usePage();
  if (model.screen === "invited") return <Invited invitation={invitation} />;
  const sent = sentThatHolds(model);
  if (model.screen === "sent") return <SentReply invitation={invitation} sent={sent!} />;
  return (
    <>
      <TurnScreen confirm={["sealAnswer"]} />
      <p>
        {sent
          ? (
            <Button kind="plain" command={["dropUnsentAnswer"]}>
              Cancel, and keep my last answer
            </Button>
          )
          : (
            <Button kind="plain" command={["beSomebodyElse"]}>
              I am not {whoAnswers(model)!.name}
            </Button>
          )}
      </p>
    </>
  );
}

/** A chat's built-in browser has storage of its own, and so lacks the host's key. */
export function StrayReply({ reply }: { reply: Message }): View {
  return (
    <>
      <Title>This reply is sealed for another browser</Title>
      <p>
        Only the browser that made the invitation can open it. If that was you, a chat may have
        opened the link in a browser of its own. Copy the reply, and paste it into the page where
        you made the invitation.
      </p>
      <Copy kind="primary" label="Copy the reply" link={useLink(reply)} />
      <p class="soft">
        If you have started again since, it answers the old invitation: ask for a new reply.
      </p>
    </>
  );
}
