/** The frame around every screen. */
import { useLayoutEffect, useRef } from "npm:preact@11.3.0/hooks";
import { app, isQuestion, type Screen } from "../app.ts";
import type { Answer } from "../model/answer.ts";
import { isBlank } from "../model/draft.ts";
import { confirmAnswer, showScreen } from "../turns.ts";
import { AnswersScreen } from "./answers.tsx";
import { AskScreen } from "./ask.tsx";
import { BillsScreen } from "./bills.tsx";
import { GuestScreen } from "./guest.tsx";
import { HomeScreen } from "./home.tsx";
import { Button, type View } from "../parts/controls.tsx";
import { ReceivedBills } from "./reasons.tsx";
import { TableScreen } from "./table.tsx";

const TABS: [Screen, string][] = [
  ["home", "Our home"],
  ["answers", "Answers"],
  ["table", "Table"],
  ["bills", "Bills"],
];

function currentScreen(): Screen {
  const { screen, state: { answer, isPrivate } } = app;
  return (screen === "ask" && !answer) || (screen === "table" && isPrivate) ? "answers" : screen;
}

function Own({ screen }: { screen: Screen }): View {
  if (screen === "home") return <HomeScreen />;
  if (screen === "answers") return <AnswersScreen />;
  if (screen === "table") return <TableScreen />;
  if (screen === "bills") return <BillsScreen />;
  const change = (answer: Answer) => app.edit(({ state }) => state.answer = answer);
  return (
    <AskScreen
      key={app.state.answer!.person}
      draft={app.draft}
      answer={app.state.answer!}
      change={change}
      confirm={confirmAnswer}
    />
  );
}

function NoticeBar(): View {
  const { lines = [], offers = [], isBad } = app.notice ?? {};
  const bar = useRef<HTMLDivElement>(null);
  // A question takes the keyboard to its answers. A mere offer to undo does not.
  useLayoutEffect(() => void (isQuestion(app.notice) && bar.current!.focus()), [
    app.notice,
  ]);
  return (
    <div
      id="notice"
      ref={bar}
      role="status"
      tabIndex={lines.length > 0 ? 0 : -1}
      class={isBad ? "bad" : undefined}
    >
      {lines.map((line) => <p key={line}>{line}</p>)}
      {lines.length > 0 && (
        <p class="buttons">
          {offers.map(([label, act]) => <Button key={label} act={act}>{label}</Button>)}
          <Button kind="plain" act={() => app.notify()}>Close</Button>
        </p>
      )}
    </div>
  );
}

export function Page(): View {
  const { guest, store: { undo, redo, visits }, state: { isPrivate } } = app;
  const screen = currentScreen();
  const forget = () =>
    app.notify({
      lines: ["Forget everything that this browser holds? Undo will not bring it back."],
      offers: [["Forget it", () => app.forget()]],
      isBad: true,
    });
  return (
    <>
      <header>
        <b>envyfree</b>
        {!guest && (
          <nav aria-label="Steps">
            {TABS.filter(([tab]) => tab !== "table" || !isPrivate).map(([tab, label]) => (
              <button
                key={tab}
                type="button"
                aria-current={tab === (screen === "ask" ? "answers" : screen) && "page"}
                onClick={() => showScreen(tab)}
              >
                {label}
              </button>
            ))}
          </nav>
        )}
      </header>
      <main class={!guest && screen === "table" ? "wide" : undefined}>
        <NoticeBar />
        {!app.isSaved && (
          <p id="unsaved" class="note">
            This browser does not let the page save. A reload would lose your work.
          </p>
        )}
        {!guest
          ? <Own screen={screen} />
          : guest.kind === "bills"
          ? <ReceivedBills bills={guest.bills} />
          : <GuestScreen invitation={guest.invitation} />}
      </main>
      <footer>
        <p class="buttons">
          {!guest && undo.length > 0 && (
            <Button kind="plain" act={() => app.travel("undo")}>Undo the last step</Button>
          )}
          {!guest && redo.length > 0 && (
            <Button kind="plain" act={() => app.travel("redo")}>Redo</Button>
          )}
          {guest && (
            <Button kind="plain" act={() => app.go("home")}>Split a rent of your own</Button>
          )}
          {(!isBlank(app.draft) || undo.length + visits.length > 0) && (
            <Button kind="plain" act={forget}>Forget everything…</Button>
          )}
        </p>
        <p class="soft">
          This page sends nothing anywhere. The method is that of Andersson and Ehlers (2014).
        </p>
      </footer>
    </>
  );
}
