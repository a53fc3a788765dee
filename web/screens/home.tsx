/** The start: the rent, the rooms and the names, with all else on request. */
import { app } from "../app.ts";
import { MAX_EDITED_SIZE, sizeOf } from "../model/draft.ts";
import { openExample } from "../opening.ts";
import {
  beginInPrivate,
  beginRemotely,
  beginTogether,
  leavePrivate,
  showScreen,
} from "../turns.ts";
import {
  AddButton,
  type List,
  NameField,
  Openers,
  RentFields,
  TooLarge,
} from "../parts/fields.tsx";
import { Options } from "./options.tsx";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { Terms } from "../parts/terms.tsx";

function Names({ list, title }: { list: List; title: string }): View {
  return (
    <fieldset>
      <legend>{title}</legend>
      {app.draft[list].map((_, at) => <NameField key={at} list={list} at={at} />)}
      <AddButton list={list} name="" />
    </fieldset>
  );
}

function Ways(): View {
  if (app.state.isPrivate) {
    return (
      <p class="buttons">
        <Button kind="primary" act={() => showScreen("answers")}>Go on</Button>
        <Button act={leavePrivate}>Leave private mode…</Button>
      </p>
    );
  }
  return (
    <div class="ways" role="group" aria-label="How will you answer?">
      <Button kind="primary" act={beginTogether}>Answer together</Button>
      <Button act={beginInPrivate}>In private, on one phone</Button>
      <Button act={beginRemotely}>Each on their own phone</Button>
    </div>
  );
}

export function HomeScreen(): View {
  const { draft, host, isPrivate } = app.state;
  const crowding = app.assessment.faults.get("add-room");
  if (host) {
    return (
      <>
        <Title>Our home</Title>
        <Terms draft={draft} />
        <p>These are the terms of the invitation, so they are fixed.</p>
        <Button act={leavePrivate}>Start again…</Button>
      </>
    );
  }
  return (
    <>
      <Title>Split the rent so that nobody would swap</Title>
      <RentFields />
      {sizeOf(draft) > MAX_EDITED_SIZE ? <TooLarge /> : (
        <div class="lists">
          <Names list="rooms" title="Rooms" />
          <Names list="people" title="People" />
        </div>
      )}
      {crowding && <p class="fault">{crowding}.</p>}
      <Ways />
      <Options />
      {!isPrivate && <Fold title="Open a file, a table or a link">{() => <Openers />}</Fold>}
      {!isPrivate && (
        <p>
          <Button kind="plain" act={openExample}>See an example</Button>
        </p>
      )}
    </>
  );
}
