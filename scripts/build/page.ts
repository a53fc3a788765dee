/** Puts the page's markup, style and script in one file. */
import { createHash } from "node:crypto";
import { join } from "node:path";
import { STYLE } from "../../formats/html/style.ts";
import { bundle, minifyCss, ROOT } from "./bundle.ts";
import { checkCssSupport } from "./css_support.ts";

/** docs/page.md states these. Each is the first with every built-in that the page needs. */
const OLDEST_BROWSERS = ["safari15.4", "chrome99", "firefox104"];

export async function buildPage(): Promise<string> {
  const read = (name: string) => Deno.readTextFileSync(join(ROOT, "web", name));
  const { files, notices } = await bundle("web/main.tsx", {
    jsx: "automatic",
    jsxImportSource: "npm:preact",
    platform: "browser",
    target: OLDEST_BROWSERS,
    format: "iife",
    minify: true,
  });
  // A comment's opening in a script would change where the HTML parser thinks that it ends.
  const script = [...files.values()][0].replaceAll("<!--", "\\x3c!--");
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval'; ` +
    `worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  const css = await minifyCss(STYLE + read("page.css"), OLDEST_BROWSERS);
  checkCssSupport(css);
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="icon" href="data:,">
    <style>${css}</style>`;
  const tail = `<script>${script}</script>
<!-- The licences of this page, and of the packages in its script.\n\n${
    notices.replace(/-{2,}/g, "-")
  }-->`;
  return read("page.html").replace("<!-- head -->", () => head).replace(
    "<!-- script -->",
    () => tail,
  );
}
