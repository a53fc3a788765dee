/** What reaches the page from outside its own controls: a paste, a file, and the history. */
import { readNumber } from "../formats/read/amounts/number.ts";
import type { App } from "./app.ts";
import { cellsIn, pastingOf } from "./kinds/paste.ts";
import { sentenceOf } from "./model/refusals.ts";
import { fragmentsIn } from "./saved/links/link.ts";
import type { Command } from "./state/commands.ts";
import { homeOf, isQuestion, type Model } from "./state/model.ts";

const MISFIT =
  "Those cells do not fit there: paste one for each line, from the first that they belong in.";

/** It gives nothing for a paste that the browser should put into its field. */
function commandFor(model: Model, text: string, target: Element): Command | undefined {
  if (fragmentsIn(text).length > 0) return ["openText", text];
  const { draft, isPrivate } = homeOf(model);
  if (target.id === "pasted" || isPrivate || model.guest || isQuestion(model.screen)) {
    return undefined;
  }

  const isField = /^(?:value|person|room)-/.test(target.id);
  const rows = cellsIn(text);
  // "Smith, Jo" is one name, and "Kim, 1000" is a row.
  const isRow = isField && rows[0].slice(1).some((cell) => readNumber(cell));
  if (!isRow && !/[\t\r\n]/.test(text.trim())) return undefined;
  try {
    if (isField && pastingOf(draft, target.id, rows)) return ["paste", target.id, rows];
  } catch (error) {
    return ["refuse", sentenceOf(error)];
  }
  const isTable = rows.filter((row) => row.length > 1).length > 1 ||
    /^\s*[[{]|:\s*\S*\d/.test(text);
  return isTable || !(target instanceof HTMLInputElement) ? ["openText", text] : ["refuse", MISFIT];
}

/** Each stored key fires an event of its own. So many milliseconds without one end a write. */
const STORAGE_LULL = 50;

/** Two taps within so many milliseconds and pixels are one double tap. */
const DOUBLE_TAP = { time: 400, distance: 40 };

/** The second tap of two would press whatever has come into that place: on the next screen or row. */
function ignoreSecondTaps(): void {
  let first:
    | { event: MouseEvent; title: string | null | undefined; button: Element | null }
    | undefined;
  let isTouch = false;
  const title = () => document.querySelector("h1")?.textContent;
  addEventListener("pointerdown", ({ pointerType }) => isTouch = pointerType !== "mouse", true);
  addEventListener("click", (event) => {
    // A key has no count of clicks, and a finger's count stays at 1 on an iPhone.
    const mayBeSecond = event.detail > 1 || (isTouch && event.detail > 0);
    const isSecond = first && mayBeSecond &&
      event.timeStamp - first.event.timeStamp < DOUBLE_TAP.time &&
      Math.hypot(event.clientX - first.event.clientX, event.clientY - first.event.clientY) <
        DOUBLE_TAP.distance;
    const button = (event.target as Element).closest("button");
    if (isSecond && (title() !== first!.title || first!.button?.isConnected === false)) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      first = { event, title: title(), button };
    }
  }, true);
}

export function listen(app: App): void {
  ignoreSecondTaps();
  document.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const command = commandFor(app.session.model, text, event.target as Element);
    if (!command) return;
    // The box keeps its text, so that pressing its button afterwards does the same again.
    if ((event.target as Element).id !== "pasted") event.preventDefault();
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
  for (const name of ["focus", "pageshow"]) addEventListener(name, () => app.catchUp());
  let timer: ReturnType<typeof setTimeout> | undefined;
  addEventListener("storage", () => {
    clearTimeout(timer);
    timer = setTimeout(() => app.catchUp(), STORAGE_LULL);
  });
}
