/** The ways out: a link, the household and the report. */
import { reportFile } from "../formats/html/report.ts";
import { jsonText } from "../formats/write/data.ts";
import type { App } from "./app.ts";
import { byId, element } from "./dom.ts";

/** Long enough for any browser to have started the download. */
const DOWNLOAD_MS = 60_000;

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

export function listenForSharing(app: App): void {
  const link = byId<HTMLInputElement>("link");
  byId("file-link-advice").hidden = location.protocol !== "file:";
  byId("make-link").onclick = async () => {
    byId("link-box").hidden = false;
    app.showLink();
    link.focus();
    link.select();
    try {
      await navigator.clipboard.writeText(link.value);
      byId("copied").textContent = "Copied.";
    } catch {
      byId("copied").textContent = "Copy it from the box.";
    }
  };
  byId("download-json").onclick = () =>
    download("household.json", "application/json", `${jsonText(app.household, 2)}\n`);
  byId("download-report").onclick = () => {
    const { home, request, division } = app.result!;
    download("report.html", "text/html", reportFile(home, request, division));
  };
}
