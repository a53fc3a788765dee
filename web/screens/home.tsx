/** The start: the rent, the rooms and the names, with all else on request. */
import { assessmentOf, wordsOf } from "../kinds/kinds.ts";
import { MAX_EDITED_SIZE, sizeOf } from "../model/draft.ts";
import { KIND_NAMES, type List } from "../model/fields.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { AddButton, NameField, NewNames, TooLarge, TotalFields } from "../parts/fields.tsx";
import { Openers } from "../parts/sending.tsx";
import { wayOutOfPrivate } from "../state/readiness.ts";
import { screensOf } from "./kinds.ts";

function Names({ list, title }: { list: List; title: string }): View {
  const { draft } = useHousehold();
  return (
    <fieldset>
      <legend>{title}</legend>
      {draft[list].map(({ id }, at) => <NameField key={id} list={list} at={at} />)}
      <AddButton list={list} name="" />
    </fieldset>
  );
}

function Ways(): View {
  const state = useHousehold();
  if (state.isPrivate) {
    return (
      <p class="buttons">
        <Button kind="primary" command={["goOn"]}>Go on</Button>
        <Button kind="plain" command={["askToLeavePrivate"]}>{wayOutOfPrivate(state)}…</Button>
      </p>
    );
  }
  return (
    <div class="ways start" role="group" aria-label="How will you answer?">
      <Button kind="primary" command={["answerTogether"]}>Answer together</Button>
      <Button command={["answerInPrivate"]}>In private, on one phone</Button>
      <Button command={["askWhoHosts"]}>Each on their own phone</Button>
    </div>
  );
}

/** What has been entered for one kind is kept when the other is chosen. */
function Kinds(): View {
  const { kind } = useHousehold().draft;
  return (
    <div class="ways kinds" role="group" aria-label="What will you divide?">
      {KIND_NAMES.map((one) => (
        <Button
          key={one}
          aria-current={one === kind ? "page" : undefined}
          command={one === kind ? ["go", "home"] : ["startAnother", one]}
        >
          {wordsOf({ kind: one }).choice}
        </Button>
      ))}
    </div>
  );
}

export function HomeScreen(): View {
  const { draft, isPrivate } = useHousehold();
  const words = wordsOf(draft);
  const { Options, ExpertOptions, OpenQuestions } = screensOf(draft);
  const crowding = assessmentOf(draft).faults.get("add-room");
  return (
    <>
      {!isPrivate && <Kinds />}
      <div class="hero">
        <Title>{isPrivate ? words.home : words.headline}</Title>
        <p>
          {isPrivate
            ? "Change the amounts or the names at any time. The answers that still hold are kept."
            : words.promise}
        </p>
      </div>
      <TotalFields />
      {sizeOf(draft) > MAX_EDITED_SIZE ? <TooLarge /> : (
        <div class="lists">
          <Names list="rooms" title={words.rooms.title} />
          <Names list="people" title={words.people.title} />
        </div>
      )}
      <NewNames />
      {OpenQuestions && <OpenQuestions />}
      {crowding && <p class="fault">{crowding.text}.</p>}
      <Ways />
      {sizeOf(draft) <= MAX_EDITED_SIZE && <Options />}
      {!isPrivate && <Fold title="Open a file, a table or a link">{() => <Openers />}</Fold>}
      <ExpertOptions />
      {!isPrivate && (
        <p>
          <Button kind="plain" command={["openExample"]}>See an example</Button>
        </p>
      )}
    </>
  );
}
