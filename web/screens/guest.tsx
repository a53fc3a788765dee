/** A housemate's own phone: the invitation, and then the sealed reply. */
import { personWith } from "../model/draft.ts";
import { useLink, usePage } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { Copy, PasteBox } from "../parts/sending.tsx";
import { Terms } from "../parts/terms.tsx";
import type { Invitation } from "../saved/link.ts";
import type { Visit } from "../saved/store.ts";
import { currentVisit } from "../state/model.ts";
import { FavouriteScreen, SlidersScreen } from "./ask.tsx";

function Invited({ invitation: { draft, host } }: { invitation: Invitation }): View {
  return (
    <>
      <Title>{`${draft.people[host].name} invites you to split the rent`}</Title>
      <p>
        Say what each room is worth to you. Then everybody gets a room and a bill that they would
        not swap.
      </p>
      <Terms draft={draft} />
      <div class="ways">
        {draft.people.filter((_, at) => at !== host).map(({ id, name }) => (
          <Button key={id} kind="large" command={["answerAs", id]}>I am {name}</Button>
        ))}
      </div>
    </>
  );
}

function Sent({ invitation: { draft, host: at }, sent }: Required<Omit<Visit, "answer">>): View {
  const host = draft.people[at].name;
  const { name } = personWith(draft, sent.answer.person)!;
  const link = useLink({ kind: "reply", format: sent.format, sealed: sent.sealed });
  return (
    <>
      <Title>{`Send your sealed reply to ${host}`}</Title>
      <p>
        It is safe to post in the group chat: only{" "}
        {host}'s browser can open it. The page there does not show your answer, though a determined
        host could dig it out.
      </p>
      <Copy kind="primary" label="Copy my reply" text={`${name}'s sealed reply:`} link={link} />
      <p>
        When the bills come, open their link in this browser, to see why your room is your best
        deal.
      </p>
      <Fold title="Paste the link to the bills">{() => <PasteBox label="The link" />}</Fold>
      <p class="buttons">
        <Button kind="plain" command={["changeSentAnswer"]}>Change my answer</Button>
        <Button kind="plain" command={["beSomebodyElse"]}>I am not {name}</Button>
      </p>
    </>
  );
}

export function GuestScreen({ invitation }: { invitation: Invitation }): View {
  const { model } = usePage();
  const { answer, sent } = currentVisit(model) ?? {};
  if (model.screen === "invited") return <Invited invitation={invitation} />;
  if (model.screen === "sent") return <Sent invitation={invitation} sent={sent!} />;
  const turn = { draft: invitation.draft, answer: answer! };
  return (
    <>
      {model.screen === "favourite"
        ? <FavouriteScreen {...turn} />
        : <SlidersScreen {...turn} confirm={["sealAnswer"]} />}
      <p>
        <Button kind="plain" command={["dropUnsentAnswer"]}>
          {sent
            ? "Keep my first answer"
            : `I am not ${personWith(turn.draft, turn.answer.person)!.name}`}
        </Button>
      </p>
    </>
  );
}
