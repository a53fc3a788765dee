/** The frame around every screen. */
import { useLayoutEffect, useRef } from "npm:preact@11.3.0/hooks";
import { wordsOf } from "../kinds/kinds.ts";
import { useHousehold, usePage } from "../parts/context.ts";
import { Button, type View } from "../parts/controls.tsx";
import type { StorageTrouble } from "../saved/storage.ts";
import { isQuestion, type Model, type Screen, visitOf } from "../state/model.ts";
import { AnswersScreen } from "./answers.tsx";
import { Footer } from "./footer.tsx";
import { GuestScreen, StrayReply } from "./guest.tsx";
import { HomeScreen } from "./home.tsx";
import { Received } from "./outcome.tsx";
import { ReadingScreen } from "./reading.tsx";
import { ResultScreen } from "./result.tsx";
import { TableScreen } from "./table.tsx";
import { TurnScreen } from "./turn.tsx";

const UNSAVED: Record<StorageTrouble, string> = {
  full:
    "This browser's storage is full, so a reload would lose your latest changes. To make room, " +
    "forget something at the foot of the page.",
  forbidden: "This browser does not let the page save. A reload would lose your work.",
};

function screenOf(model: Model): View {
  const { screen, guest, imported } = model;
  if (guest?.kind === "result") return <Received posted={guest.posted} />;
  if (guest?.kind === "reply") return <StrayReply reply={guest} />;
  if (guest) return <GuestScreen invitation={visitOf(model)!.invitation} />;
  switch (screen) {
    case "answers":
      return <AnswersScreen />;
    case "favourite":
    case "sliders":
      return (
        <>
          <TurnScreen confirm={["confirmAnswer"]} />
          <p>
            <Button kind="plain" command={["cancelAnswer"]}>Cancel</Button>
          </p>
        </>
      );
    case "table":
      return <TableScreen />;
    case "reading":
      return <ReadingScreen imported={imported!} />;
    case "bills":
      return <ResultScreen />;
    default:
      return <HomeScreen />;
  }
}

function Tabs(): View {
  const { screen } = usePage().model;
  const { draft, isPrivate } = useHousehold();
  const { home, answers, bills } = wordsOf(draft);
  const tabs = Object.entries({ home, answers, table: "Table", bills }) as [Screen, string][];
  const current = isQuestion(screen) ? "answers" : screen;
  return (
    <nav aria-label="Steps">
      {tabs.filter(([tab]) => tab !== "table" || !isPrivate).map(([tab, label]) => (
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
      {lines.map((line, at) => (
        <p key={at} class={at < lines.length - 1 ? "whole-line" : undefined}>{line}</p>
      ))}
      {lines.length > 0 && (
        <p class="buttons">
          {offers.map(([label, command]) => <Button key={label} command={command}>{label}</Button>)}
          <Button kind="plain" command={["notify"]}>Close</Button>
        </p>
      )}
    </div>
  );
}

export function Page(): View {
  const { model, trouble } = usePage();
  const isWide = model.screen === "table" || model.screen === "reading";
  return (
    <>
      <header class={isWide ? "wide" : undefined}>
        <b class={model.guest ? undefined : "beside-tabs"}>envyfree</b>
        {!model.guest && <Tabs />}
      </header>
      <main class={isWide ? "wide" : undefined}>
        <NoticeBar />
        {trouble && <p id="unsaved" class="note">{UNSAVED[trouble]}</p>}
        {screenOf(model)}
      </main>
      <Footer />
    </>
  );
}
