/** Undo, the other households that this browser holds, and forgetting. */
import { listNames } from "../../text/words.ts";
import { numberIn } from "../model/cells.ts";
import { isBlank, isNamed, namesIn } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { usePage } from "../parts/context.ts";
import { Button, Fold, type View } from "../parts/controls.tsx";
import { Copy } from "../parts/sending.tsx";
import { under } from "../saved/facts.ts";
import { type Home, homeIds, readHome } from "../saved/home.ts";
import { homeOf, latestStep } from "../state/model.ts";

/** What tells two with the same names apart. */
function detailsOf({ draft, facts }: Home): string {
  const begun = new Date(facts.get("begun") as number).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "medium",
  });
  const total = draft.total.trim() && moneyText(draft, true)(numberIn(draft.total, draft));
  const rooms = listNames(draft.rooms.filter(isNamed).map(({ name }) => name), "and", 3);
  return [total, rooms, `begun ${begun}`].filter(Boolean).join(" · ");
}

function wayOfAnswering({ host, isPrivate }: Home): string {
  if (host) return " (on separate phones)";
  return isPrivate ? " (in private)" : "";
}

function OtherHomes(): View | null {
  const { model } = usePage();
  const { facts, locale, guest } = model;
  const others = homeIds(facts)
    .filter((id) => guest || id !== homeOf(model).id)
    .map((id) => readHome(facts, id, locale))
    .filter(({ draft }) => !isBlank(draft));
  if (others.length === 0) return null;
  return (
    <section>
      <h2>Also in this browser</h2>
      <ul>
        {others.map((home) => (
          <li key={home.id} class="spread">
            <div>
              <Button kind="plain" command={["switchHome", home.id]}>
                {`Open ${namesIn(home.draft)}${wayOfAnswering(home)}`}
              </Button>
              <p class="soft">{detailsOf(home)}</p>
            </div>
            <Button
              kind="remove"
              aria-label={`Forget ${namesIn(home.draft)}`}
              command={["askToForget", home.id]}
            >
              ×
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Footer(): View {
  const { model } = usePage();
  const { guest, facts } = model;
  const { draft } = homeOf(model);
  const undo = !guest && latestStep(model, "undo");
  const redo = !guest && latestStep(model, "redo");
  const damaged = [...under<string>(facts, "damaged/").values()];
  return (
    <footer>
      <p class="buttons">
        {undo && <Button kind="plain" command={["undo"]}>{`Undo ${undo.label}`}</Button>}
        {redo && <Button kind="plain" command={["redo"]}>{`Redo ${redo.label}`}</Button>}
        {guest && (
          <Button kind="plain" command={["go", "home"]}>Divide something of your own</Button>
        )}
        {!guest && !isBlank(draft) && (
          <Button kind="plain" command={["startAnother", draft.kind]}>Start another</Button>
        )}
        {facts.size > 0 && (
          <Button kind="plain" command={["askToForget"]}>Forget everything…</Button>
        )}
      </p>
      <OtherHomes />
      {damaged.length > 0 && (
        <Fold title="Damaged data">
          {() => <Copy label="Copy the damaged text" text={damaged.join("\n")} />}
        </Fold>
      )}
      <p class="soft">
        This page sends nothing anywhere. The method is that of Andersson and Ehlers (2014).
      </p>
    </footer>
  );
}
