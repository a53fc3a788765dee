/** The page's entry point. The same script serves as its own worker. */
import { render } from "npm:preact@11.3.0";
import { App } from "./app.ts";
import { clashInBackground, serveClashes } from "./background.ts";
import { listen } from "./listening.ts";
import { PageContext } from "./parts/context.ts";
import type { Home } from "./saved/home.ts";
import { Page } from "./screens/page.tsx";
import { shownClash } from "./state/disclosure.ts";

function start(): void {
  const root = document.getElementById("page")!;
  const search = clashInBackground(document.querySelector("script")!.textContent!);
  const findClash = async (home: Home) => shownClash(home, await search(home.draft));
  // A local file's address would tell the others its folder, and lead nowhere on their devices.
  const address = /^https?:$/.test(location.protocol) ? location.href.split("#")[0] : "";

  const app: App = new App(() => {
    const { model, trouble } = app.session;
    const shared = { model, trouble, address, findClash, send: app.send.bind(app) };
    render(
      <PageContext.Provider value={shared}>
        <Page />
      </PageContext.Provider>,
      root,
    );
    if (model.focus) document.getElementById(model.focus)?.focus();
  });
  listen(app);
  app.followAddress();
}

if (typeof document === "undefined") serveClashes();
else start();
