/** The page's entry point: it connects the buttons to the state. */
import { App } from "./app.ts";
import { assess, cellId } from "./assess.ts";
import { byId } from "./dom.ts";
import { addPerson, addRoom, eraseValues, exampleDraft, transpose } from "./draft.ts";
import { notify } from "./notice.ts";
import { listenForInput } from "./opening.ts";
import { listenForSharing } from "./sharing.ts";

const app = new App();

function selectCell(id: string): void {
  const cell = document.getElementById(id) as HTMLInputElement | null;
  cell?.focus();
  cell?.select();
}

function goPrivate(): void {
  // Names and rooms cannot be corrected once the tables are hidden.
  const [faulty] = [...assess(app.draft).faults.keys()]
    .filter((id) => !/^value|budget$|^rule$/.test(id));
  if (faulty !== undefined) {
    notify(["Before going private, finish the rent, the rooms and the names."], [], true);
    return byId(faulty).focus();
  }
  const draft = structuredClone(app.draft);
  eraseValues(draft);
  app.replace({ draft, turn: 0 });
}

const BUTTONS: Record<string, () => void> = {
  "add-person"(): void {
    app.change(addPerson);
    selectCell(cellId.person(app.draft.people.length - 1, "name"));
  },
  "add-room"(): void {
    app.change(addRoom);
    selectCell(cellId.room(app.draft.rooms.length - 1, "name"));
  },
  transpose: () => app.change(transpose, "People and rooms have changed places."),
  "clear-values": () => app.change(eraseValues, "The values and budgets are cleared."),
  example: () => app.replace({ draft: exampleDraft(app.draft.mark) }, ["This is the example."]),
  undo: () => app.step("undo"),
  redo: () => app.step("redo"),
  forget: () =>
    notify(["Forget the household for good? Undo will not bring it back."], [
      ["Forget it", () => app.forget()],
      ["Keep it", () => notify([])],
    ], true),
  "go-private": goPrivate,
};

for (const [id, onclick] of Object.entries(BUTTONS)) byId(id).onclick = onclick;
app.draw();
listenForSharing(app);
listenForInput(app);
