/** Questions for the host about a reply. They follow from the facts, so a reload loses none. */
import type { Draft, Person } from "../model/draft.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Fold, type View } from "../parts/controls.tsx";
import { agreeOnRooms, codeOfReply, type Entry, HERE, type Standing } from "../saved/records.ts";

/** What tells an answer from another in the same name, and gives nothing of it away. */
function nameOf(entry: Entry, { rooms }: Draft): string {
  if (entry.at === undefined) return `the reply from an older page (${entry.id.slice(-4)})`;
  const time = new Date(entry.at).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const origin = entry.sender === HERE ? "the answer given here" : `reply ${codeOfReply(entry)}`;
  const isWhole = rooms.every(({ id }) => entry.roomIds.includes(id));
  return `${origin}, of ${time}${isWhole ? "" : ", from before the list changed"}`;
}

function UseButtons({ person, entries }: { person: Person; entries: Entry[] }): View {
  const { draft } = useHousehold();
  return (
    <p class="buttons">
      {entries.map((entry) => (
        <Button key={entry.id} command={["chooseAnswer", person.id, entry.id]}>
          {`Use ${nameOf(entry, draft)}`}
        </Button>
      ))}
    </p>
  );
}

/** Replies are not signed, so a second browser may be somebody else's. */
function Rivals(
  { person, standing: { live, rivals } }: { person: Person; standing: Standing },
): View {
  const rooms = useHousehold().draft.rooms.map(({ id }) => id);
  const differInBudget = rivals.every((rival) => agreeOnRooms(live[0], rival, rooms));
  return (
    <div class="note">
      <p>
        There are answers in <bdi>{person.name}</bdi>'s name from different browsers.{" "}
        {differInBudget && "They differ only in the budget. "}
        Ask them which is theirs: their own screen shows the code of their reply.
      </p>
      <UseButtons person={person} entries={[live[0], ...rivals]} />
    </div>
  );
}

/** The host may change their mind. */
export function SetAside(): View | null {
  const { draft, standings, host } = useHousehold();
  const people = draft.people.filter(({ id }) => standings.get(id)!.setAside.length > 0);
  if (!host || people.length === 0) return null;
  const choices = () =>
    people.map((person) => (
      <div key={person.id}>
        <h2>
          <bdi>{person.name}</bdi>
        </h2>
        <UseButtons person={person} entries={standings.get(person.id)!.setAside} />
      </div>
    ));
  return <Fold title="Answers that were set aside">{choices}</Fold>;
}

function OtherCurrency({ person, standing }: { person: Person; standing: Standing }): View {
  const currency = standing.live[0].currency!;
  return (
    <div class="note">
      <p>
        <bdi>{person.name}</bdi> answered in {currency}, and the amounts are now in{" "}
        {useHousehold().draft.currency}.
      </p>
      <p class="buttons">
        <Button command={["keepAmounts", currency]}>The numbers stay the same</Button>
        <Button command={["chooseAnswer", person.id]}>Ask {person.name} again</Button>
      </p>
    </div>
  );
}

export function Doubts(): View {
  const { draft, standings } = useHousehold();
  return (
    <div role="status">
      {draft.people.filter(({ doubt }) => doubt).map((person) => {
        const Doubt = person.doubt === "rivals" ? Rivals : OtherCurrency;
        return <Doubt key={person.id} person={person} standing={standings.get(person.id)!} />;
      })}
    </div>
  );
}
