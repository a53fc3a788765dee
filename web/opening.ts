/** The ways in: a file, a paste and a link. */
import { MARKS } from "../formats/read/amounts/convention.ts";
import { readNumber } from "../formats/read/amounts/number.ts";
import { checkFileSize } from "../formats/read/limits.ts";
import type { ReadOptions } from "../formats/read/options.ts";
import { type Note, remedyOf } from "../text/remedy.ts";
import { counted, listNames } from "../text/words.ts";
import { app, linkTo, type Offer, refuse, type Screen } from "./app.ts";
import { EXAMPLES } from "./model/cells.ts";
import { type Draft, exampleDraft, isBlank } from "./model/draft.ts";
import { importTable } from "./model/import_table.ts";
import { cellsIn, pasteCells } from "./model/paste.ts";
import { sentenceOf } from "./model/result.ts";
import { packDraft } from "./saved/draft.ts";
import { fragmentsIn, type Message, readFragment } from "./saved/link.ts";
import { takeReplies, wayOutOfPrivate } from "./turns.ts";

/** Offered where a file is not UTF-8. */
const ENCODINGS = {
  "Central European": "windows-1250",
  Cyrillic: "windows-1251",
  Greek: "windows-1253",
  Turkish: "windows-1254",
  Japanese: "shift_jis",
  Chinese: "gb18030",
};

function open(draft: Draft, origin: string, screen: Screen, notes: string[] = []): void {
  const { people, rooms } = draft;
  const earlier = isBlank(app.draft)
    ? []
    : app.draft.people.map(({ name }) => name).filter(Boolean);
  const isSame = !app.state.isPrivate &&
    JSON.stringify(packDraft(draft)) === JSON.stringify(packDraft(app.draft));
  if (isSame && notes.length === 0) return app.go(screen);
  const size = `${counted(people.length, "person", "people")} and ${counted(rooms.length, "room")}`;
  const replaced = isBlank(app.draft)
    ? ""
    : ` That replaces the household that was here${
      earlier.length > 0 ? ` (${listNames(earlier, "and", 3)})` : ""
    }.`;
  app.step((state) => Object.assign(state, { draft, isPrivate: false, host: undefined }), [
    `Read ${size} from ${origin}.${replaced}`,
    ...notes,
  ], screen);
}

export function openExample(): void {
  open(exampleDraft(app.draft), "the example", "bills");
}

async function openLinks(fragments: string[]): Promise<void> {
  const messages: Message[] = [];
  const faults: string[] = [];
  for (const fragment of fragments) {
    try {
      messages.push(readFragment(fragment));
    } catch (error) {
      faults.push(sentenceOf(error));
    }
  }
  const replies = messages.flatMap((message) => message.kind === "reply" ? [message.sealed] : []);
  const other = messages.findLast((message) => message.kind !== "reply");
  const { host } = app.state;
  if (replies.length > 0 && (host || !other)) {
    return await takeReplies(replies, faults, faults.length > 0);
  }
  if (!other) return refuse(new Error(faults[0]));
  if (other.kind === "household") return open(other.draft, "the link", "bills");
  if (other.kind === "invitation" && other.invitation.publicKey === host?.publicKey) {
    app.go("answers");
    return app.notify({ lines: ["That is your own invitation. Send it to the others."] });
  }
  // In the address, it outlasts a reload.
  history.replaceState(null, "", linkTo(other));
  app.guest = other;
  app.notify();
}

async function openTable(
  source: Uint8Array | string,
  origin: string,
  settings: Partial<ReadOptions> = {},
): Promise<void> {
  const retry = (more: Partial<ReadOptions>) => () =>
    openTable(source, origin, { ...settings, ...more });
  const notes: string[] = [];
  const offers: Offer[] = [];
  const note: Note = (text, setting) => {
    notes.push(text);
    if (setting !== "encoding") return;
    offers.push(
      ...Object.entries(ENCODINGS).map((
        [name, encoding],
      ): Offer => [`Read as ${name}`, retry({ encoding })]),
    );
  };
  try {
    open(await importTable(source, app.draft, { ...settings, note }), origin, "table", notes);
    app.notify(app.notice && { ...app.notice, offers: [...app.notice.offers ?? [], ...offers] });
  } catch (error) {
    const { setting, choices = [] } = remedyOf(error) ?? {};
    refuse(
      error,
      setting === "decimalMark"
        ? MARKS.map((
          decimalMark,
        ) => [`Numbers are like ${EXAMPLES[decimalMark]}`, retry({ decimalMark })])
        : choices.map((sheet) => [`Read the sheet ${sheet}`, retry({ sheet })]),
    );
  }
}

export function openText(text: string): Promise<void> | void {
  const fragments = fragmentsIn(text);
  if (fragments.length > 0) return openLinks(fragments);
  if (!app.state.isPrivate && !/#\d\.[a-z]\./.test(text)) {
    return openTable(text, "the pasted table");
  }
  refuse(new Error("That holds no whole link: copy all of the message, and paste it again"));
}

export async function openFile(file: File): Promise<void> {
  try {
    const way = app.guest
      ? "“Split a rent of your own”"
      : app.state.isPrivate && `“${wayOutOfPrivate()}”, under Answers,`;
    if (way) throw new Error(`Choose ${way} before you open a file`);
    checkFileSize(file.size);
    await openTable(new Uint8Array(await file.arrayBuffer()), file.name);
  } catch (error) {
    refuse(error);
  }
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const { id } = event.target as Element;
  const isField = /^(?:value|person|room)-/.test(id);
  const rows = cellsIn(text);
  const isLink = fragmentsIn(text).length > 0;
  // "Smith, Jo" is one name, and "Kim, 1000" is a row.
  const isMany = /[\t\r\n]/.test(text.trim()) ||
    (isField && rows[0].slice(1).some((cell) => readNumber(cell)));
  if (
    !isLink &&
    (id === "pasted" || !isMany || app.state.isPrivate || app.guest || app.screen === "ask")
  ) return;
  event.preventDefault();
  try {
    const draft = structuredClone(app.draft);
    const isTable = rows.filter((row) => row.length > 1).length > 1 || /^\s*[[{]/.test(text);
    if (!isLink && isField && pasteCells(draft, id, rows)) {
      app.step((state) => state.draft = draft, [`Pasted ${counted(rows.flat().length, "cell")}.`]);
    } else if (isLink || isTable || !(event.target instanceof HTMLInputElement)) openText(text);
    else {throw new Error(
        "Those cells do not fit there: paste one for each person or room, from the first that they belong in",
      );}
  } catch (error) {
    refuse(error);
  }
}

export function followAddress(): void {
  const { hash } = location;
  app.guest = undefined;
  app.arrive();
  if (hash.length > 1) openLinks([hash]);
}

export function listenForInput(): void {
  document.onpaste = paste;
  document.ondragover = (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  document.ondrop = (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(file);
  };
  addEventListener("popstate", followAddress);
  for (const name of ["storage", "focus", "pageshow"]) addEventListener(name, () => app.catchUp());
}
