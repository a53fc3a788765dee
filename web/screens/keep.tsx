/** Links and files to keep. */
import { estateReport } from "../../formats/html/estate_report.ts";
import { reportFile } from "../../formats/html/report.ts";
import { divisionCsv, jsonText } from "../../formats/write/data.ts";
import { estateCsv } from "../../formats/write/estate.ts";
import { plainHousehold } from "../../household/input/plain.ts";
import { checkTask } from "../../household/input/request.ts";
import { problemsIn } from "../../household/problems.ts";
import { listNames } from "../../text/words.ts";
import type { Draft } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { assessmentOf, resultOf } from "../model/result.ts";
import { useHousehold, useLink } from "../parts/context.ts";
import { Button, type View } from "../parts/controls.tsx";
import { Copy } from "../parts/sending.tsx";

/** Long enough for any browser to have started the download. */
const DOWNLOAD_MS = 60_000;
/** Without it, Excel takes a CSV file for one in the computer's own code page. */
const BYTE_ORDER_MARK = "\ufeff";

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** The command line reads the same file, and takes these from its options. */
function leftOutOfFile({ rule, decimals, currency, scale, keepsLimits }: Draft): string[] {
  const parts = [
    rule !== "gains" && `the rule (${rule})`,
    decimals !== 2 && `the rounding (${decimals} decimals)`,
    currency !== "" && `the currency (${currency})`,
    scale !== "money" && `the ${scale} as they were typed`,
    keepsLimits && "the choice to keep the limits",
  ];
  return parts.filter((part) => part !== false);
}

/** Each gives a file's text. One is left out if there is nothing to put in it yet. */
interface Files {
  input?: () => unknown;
  csv?: () => string;
  report?: () => string;
}

function filesOf(draft: Draft): Files {
  const { household, estate } = assessmentOf(draft);
  const { decimals, scale } = draft;
  const result = resultOf(draft);
  if (result.kind === "estate") {
    return {
      input: () => estate,
      csv: () => estateCsv(result.division),
      report: () =>
        estateReport(result.estate, result.division, { decimals, money: moneyText(draft) }),
    };
  }
  if (!household || problemsIn(household, { values: scale, decimals }).length > 0) return {};
  const input = () => plainHousehold(checkTask(household, { values: scale }).household);
  if (result.kind !== "bills") return { input };
  const { description } = result;
  return {
    input,
    csv: () => divisionCsv(description.division, decimals),
    report: () => reportFile(description),
  };
}

export function Keep(): View {
  const { draft } = useHousehold();
  const link = useLink({ kind: "household", draft });
  const { input, csv, report } = filesOf(draft);
  const what = draft.kind === "estate" ? "estate" : "household";
  const leftOut = leftOutOfFile(draft);
  const saveInput = () =>
    download(`${what}.json`, "application/json", `${jsonText(input!(), 2)}\n`);
  return (
    <>
      <p>Whoever gets the link, the {what} or the report can see what everybody said.</p>
      <Copy label={`Copy a link to the ${what}`} link={link} />
      <p class="buttons">
        {input && <Button act={saveInput}>Download the {what}</Button>}
        {csv && (
          <Button act={() => download("result.csv", "text/csv", BYTE_ORDER_MARK + csv())}>
            Download the result for Excel
          </Button>
        )}
        {report && (
          <Button act={() => download("report.html", "text/html", report())}>
            Download the report
          </Button>
        )}
      </p>
      {input && leftOut.length > 0 && (
        <p class="soft">
          The {what}'s file leaves out {listNames(leftOut)}. The link keeps everything.
        </p>
      )}
    </>
  );
}
