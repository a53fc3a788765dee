/** What reaches the page from outside its own controls: a paste, a file, and the history. */
import { readNumber } from "../formats/read/amounts/number.ts";
import type { App } from "./app.ts";
import { cellsIn, pasteCells } from "./model/paste.ts";
import { sentenceOf } from "./model/result.ts";
import { fragmentsIn } from "./saved/link.ts";
import type { Command } from "./state/commands.ts";
import { isQuestion, type Model } from "./state/model.ts";

const MISFIT =
  "Those cells do not fit there: paste one for each person or room, from the first that they belong in.";

/** It gives nothing for a paste that the browser should put into its field. */
function commandFor(model: Model, text: string, target: Element): Command | undefined {
  if (fragmentsIn(text).length > 0) return ["openText", text];
  const { draft, isPrivate } = model.store.state;
  if (target.id === "pasted" || isPrivate || model.guest || isQuestion(model.screen)) {
    return undefined;
  }

  const isField = /^(?:value|person|room)-/.test(target.id);
  const rows = cellsIn(text);
  // "Smith, Jo" is one name, and "Kim, 1000" is a row.
  const isRow = isField && rows[0].slice(1).some((cell) => readNumber(cell));
  if (!isRow && !/[\t\r\n]/.test(text.trim())) return undefined;
  try {
    if (isField && pasteCells(structuredClone(draft), target.id, rows, () => 0)) {
      return ["paste", target.id, rows];
    }
  } catch (error) {
    return ["refuse", sentenceOf(error)];
  }
  const isTable = rows.filter((row) => row.length > 1).length > 1 ||
    /^\s*[[{]|:\s*\S*\d/.test(text);
  return isTable || !(target instanceof HTMLInputElement) ? ["openText", text] : ["refuse", MISFIT];
}

export function listen(app: App): void {
  document.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const command = commandFor(app.model, text, event.target as Element);
    if (!command) return;
    event.preventDefault();
    app.send(command);
  };
  document.ondragover = (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  document.ondrop = (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    app.send(["openFile", file]);
  };
  addEventListener("popstate", () => app.followAddress());
  for (const name of ["storage", "focus", "pageshow"]) addEventListener(name, () => app.catchUp());
}
