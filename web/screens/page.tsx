/** The frame around every screen. */
import { useLayoutEffect, useRef } from "npm:preact@11.3.0/hooks";
import { isBlank } from "../model/draft.ts";
import { usePage } from "../parts/context.ts";
import { Button, type View } from "../parts/controls.tsx";
import { isQuestion, type Model, type Screen } from "../state/model.ts";
import { AnswersScreen } from "./answers.tsx";
import { FavouriteScreen, SlidersScreen } from "./ask.tsx";
import { BillsScreen } from "./bills.tsx";
import { GuestScreen } from "./guest.tsx";
import { HomeScreen } from "./home.tsx";
import { ReceivedBills } from "./own_deal.tsx";
import { ReadingScreen } from "./reading.tsx";
import { TableScreen } from "./table.tsx";

const TABS: [Screen, string][] = [
  ["home", "Our home"],
  ["answers", "Answers"],
  ["table", "Table"],
  ["bills", "Bills"],
];

function screenOf({ screen, guest, imported, store: { state: { draft, answer } } }: Model): View {
  if (guest?.kind === "bills") return <ReceivedBills bills={guest.bills} />;
  if (guest) return <GuestScreen invitation={guest.invitation} />;
  switch (screen) {
    case "answers":
      return <AnswersScreen />;
    case "favourite":
      return <FavouriteScreen draft={draft} answer={answer!} />;
    case "sliders":
      return (
        <SlidersScreen
          key={answer!.person}
          draft={draft}
          answer={answer!}
          confirm={["confirmAnswer"]}
        />
      );
    case "table":
      return <TableScreen />;
    case "reading":
      return <ReadingScreen imported={imported!} />;
    case "bills":
      return <BillsScreen />;
    default:
      return <HomeScreen />;
  }
}

function Tabs(): View {
  const { screen, store: { state } } = usePage().model;
  const current = isQuestion(screen) ? "answers" : screen;
  return (
    <nav aria-label="Steps">
      {TABS.filter(([tab]) => tab !== "table" || !state.isPrivate).map(([tab, label]) => (
        <Button key={tab} aria-current={tab === current ? "page" : undefined} command={["go", tab]}>
          {label}
        </Button>
      ))}
    </nav>
  );
}

function NoticeBar(): View {
  const { notice } = usePage().model;
  const { lines = [], offers = [], isBad } = notice ?? {};
  const bar = useRef<HTMLDivElement>(null);
  // A question takes the keyboard to its answers. A mere offer to undo does not.
  useLayoutEffect(() => {
    if (notice?.isQuestion) bar.current!.focus();
  }, [notice]);
  return (
    <div
      id="notice"
      ref={bar}
      role="status"
      tabIndex={lines.length > 0 ? 0 : -1}
      class={isBad ? "bad" : undefined}
    >
      {lines.map((line, at) => <p key={at}>{line}</p>)}
      {lines.length > 0 && (
        <p class="buttons">
          {offers.map(([label, command]) => <Button key={label} command={command}>{label}</Button>)}
          <Button kind="plain" command={["notify"]}>Close</Button>
        </p>
      )}
    </div>
  );
}

function Footer(): View {
  const { guest, store: { state, undo, redo, visits } } = usePage().model;
  const holdsAnything = !isBlank(state.draft) || undo.length + redo.length + visits.length > 0;
  return (
    <footer>
      <p class="buttons">
        {!guest && undo.length > 0 && (
          <Button kind="plain" command={["undo"]}>Undo the last step</Button>
        )}
        {!guest && redo.length > 0 && <Button kind="plain" command={["redo"]}>Redo</Button>}
        {guest && <Button kind="plain" command={["go", "home"]}>Split a rent of your own</Button>}
        {holdsAnything && (
          <Button kind="plain" command={["askToForget"]}>
            Forget everything…
          </Button>
        )}
      </p>
      <p class="soft">
        This page sends nothing anywhere. The method is that of Andersson and Ehlers (2014).
      </p>
    </footer>
  );
}

export function Page(): View {
  const { model, isSaved } = usePage();
  const isWide = model.screen === "table" || model.screen === "reading";
  return (
    <>
      <header>
        <b>envyfree</b>
        {!model.guest && <Tabs />}
      </header>
      <main class={isWide ? "wide" : undefined}>
        <NoticeBar />
        {!isSaved && (
          <p id="unsaved" class="note">
            This browser does not let the page save. A reload would lose your work.
          </p>
        )}
        {screenOf(model)}
      </main>
      <Footer />
    </>
  );
}
