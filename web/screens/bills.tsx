/** The bills come first. All else is folded away beneath them. */
import { useMemo } from "npm:preact@11.3.0/hooks";
import { RULES } from "../../core/mod.ts";
import { detailSections, reportFile } from "../../formats/html/report.ts";
import { jsonText } from "../../formats/write/data.ts";
import { NEVER } from "../../household/input/values.ts";
import type { Description } from "../../household/words/describe.ts";
import type { Remark } from "../../household/words/remarks/mod.ts";
import { RULE_DESCRIPTIONS } from "../../household/words/rules.ts";
import type { Setting } from "../../text/remedy.ts";
import { listNames } from "../../text/words.ts";
import { app, linkTo, type Screen } from "../app.ts";
import { isSetting } from "../model/assess.ts";
import { numberIn } from "../model/cells.ts";
import {
  type Draft,
  hasAnswered,
  isBlank,
  MAX_EDITED_SIZE,
  sizeOf,
  transpose,
} from "../model/draft.ts";
import { BillsTable, CopyBills, ourBills } from "../parts/bills_table.tsx";
import { Clash } from "./clash.tsx";
import { Button, Copy, Fold, Title, type View } from "../parts/controls.tsx";
import { OwnReasons } from "./reasons.tsx";
import { Trial } from "./trial.tsx";

/** Long enough for any browser to have started the download. */
const DOWNLOAD_MS = 60_000;

/** What a note's advice comes to here. */
const REMEDIES: Partial<Record<Setting, [label: string, change: (draft: Draft) => unknown]>> = {
  points: ["Read them as points", (draft) => draft.scale = "points"],
  transpose: ["Transpose the table", transpose],
  minRent: ["Set a minimum rent of 0", (draft) => {
    for (const room of draft.rooms) {
      if (numberIn(room.minRent, draft) <= 0) room.minRent = "0";
    }
    if (!RULES[draft.rule].takesLimits) draft.rule = "gains";
  }],
};

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

function Notes({ notes }: { notes: Remark[] }): View {
  const { isPrivate } = app.state;
  return (
    <>
      {notes.map(({ text, setting, discreet = text }) => {
        const [label, change] =
          setting && (!isPrivate || setting === "minRent") && REMEDIES[setting] || [];
        const shown = isPrivate ? discreet : text;
        return shown && (
          <p key={text} class="note">
            {shown}{" "}
            {change && (
              <Button act={() => app.step(({ draft }) => change(draft), ["Done."])}>{label}</Button>
            )}
          </p>
        );
      })}
    </>
  );
}

function Details({ description }: { description: Description }): View {
  const html = useMemo(() => detailSections(description).text, [description]);
  // The report's own sections, in which every name has been escaped.
  // deno-lint-ignore react-no-danger
  return <div class="report" dangerouslySetInnerHTML={{ __html: html }} />;
}

function Keep({ description }: { description?: Description }): View {
  const { draft, assessment: { household: given } } = app;
  const inMoney = () =>
    draft.scale === "money" || !description ? given : {
      ...given,
      values: description.household.values.map((row) =>
        Array.from(row, (value) => value === NEVER ? "never" : value)
      ),
    };
  return (
    <>
      <p>The link and the files reveal everybody's values to whoever gets them.</p>
      <Copy label="Copy a link to the household" link={linkTo({ kind: "household", draft })} />
      <p class="buttons">
        {given && (
          <Button
            act={() =>
              download("household.json", "application/json", `${jsonText(inMoney(), 2)}\n`)}
          >
            Download the household
          </Button>
        )}
        {description && (
          <Button act={() => download("report.html", "text/html", reportFile(description))}>
            Download the report
          </Button>
        )}
      </p>
    </>
  );
}

function Split({ description, notes }: { description: Description; notes: Remark[] }): View {
  const { isPrivate, host } = app.state;
  const { division, household } = description;
  const bills = ourBills(division.shares);
  return (
    <>
      <Title>The bills</Title>
      <BillsTable bills={bills} />
      <p>{description.noEnvy} {description.emptyPlaces}</p>
      <Notes notes={notes} />
      <CopyBills kind="primary" bills={bills} />
      {host && (
        <Fold title={`Why it is ${app.draft.people[host.person].name}'s best deal`}>
          {() => <OwnReasons bills={bills} />}
        </Fold>
      )}
      {sizeOf(app.draft) <= MAX_EDITED_SIZE && (
        <Fold title="Try our own split">
          {() => <Trial key={app.revision} household={household} start={division.shares} />}
        </Fold>
      )}
      <Fold title="Could anybody gain by lying?">
        {() => (
          <p>
            {RULE_DESCRIPTIONS[division.rule]}. {isPrivate
              ? "The amount is not shown, because it could give answers away."
              : description.lying}
          </p>
        )}
      </Fold>
      {!isPrivate && (
        <Fold title="Charts, and the other rules">
          {() => <Details description={description} />}
        </Fold>
      )}
    </>
  );
}

export function BillsScreen(): View {
  const { result, state: { isPrivate, draft } } = app;
  const missing = draft.people.filter((person) => !hasAnswered(person));
  const isSettled = ![...app.assessment.faults.keys()].some(isSetting);
  const isWaiting = isSettled && missing.length > 0;
  const mend: [Screen, string] = !isSettled
    ? ["home", "Go to our home"]
    : isWaiting || isPrivate
    ? ["answers", "Go to the answers"]
    : ["table", "Go to the table"];
  return (
    <>
      {result.kind === "bills" && <Split {...result} />}
      {result.kind === "clash" && <Clash {...result} />}
      {result.kind === "none" && (
        <>
          <Title>No bills yet</Title>
          <p>
            {isWaiting
              ? `Still to answer: ${listNames(missing.map(({ name }) => name))}.`
              : result.reason}
          </p>
          <div class="ways">
            <Button kind="primary" act={() => app.go(mend[0])}>{mend[1]}</Button>
          </div>
        </>
      )}
      {!isPrivate && !isBlank(draft) && (
        <Fold title="Keep or share the household">
          {() => <Keep description={result.kind === "bills" ? result.description : undefined} />}
        </Fold>
      )}
    </>
  );
}
