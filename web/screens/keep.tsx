/** Links and files to keep. */
import { jsonText } from "../../formats/write/data.ts";
import { listNames } from "../../text/words.ts";
import { kindOf, wordsOf } from "../kinds/kinds.ts";
import { chosenWay } from "../kinds/way_out.ts";
import type { Files } from "../model/kind.ts";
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

/** As a POSIX shell takes it. */
function shellWord(word: string): string {
  return /^[\p{L}\d.=_-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** What a file cannot hold, and the command that gives the same result all the same. */
function BesideTheFile({ files }: { files: Files }): View {
  const { draft } = useHousehold();
  const { decimals, currency } = draft;
  const isRounded = decimals !== 2;
  const leftOut = [
    ...files.leftOut,
    ...isRounded ? [`the rounding (${decimals} decimals)`] : [],
    ...currency ? [`the currency (${currency})`] : [],
  ];
  const command = [...files.command, ...isRounded ? ["--decimals", `${decimals}`] : []];
  return (
    <p class="soft">
      {leftOut.length > 0 &&
        `The ${wordsOf(draft).whole}'s file leaves out ${
          listNames(leftOut)
        }. The link keeps everything. `}
      In a terminal, this divides it in the same way:{" "}
      <code>envyfree {command.map(shellWord).join(" ")}</code>
    </p>
  );
}

export function Keep(): View {
  const { draft } = useHousehold();
  const link = useLink({ kind: "household", draft });
  const files = kindOf(draft).files(draft, chosenWay(draft));
  const { input, csv, report } = files;
  const what = wordsOf(draft).whole;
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
      {input && <BesideTheFile files={files} />}
    </>
  );
}
