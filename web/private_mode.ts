/** One device goes round. Nobody's values are in the document but during their own turn. */
import { assess, cellId } from "./assess.ts";
import { button, byId, element, fill, textCell } from "./dom.ts";
import type { Draft } from "./draft.ts";

export interface PrivateActions {
  onType(): void;
  nextTurn(): void;
  leave(values: "reveal" | "erase"): void;
}

function screen(title: string, ...parts: Parameters<typeof fill>[1][]): void {
  fill(byId("private"), element("h2", { id: "private-title", tabIndex: -1 }, title), parts);
  byId("private-title").focus();
}

const paragraph = (text: string) => element("p", {}, text);
const buttons = (...list: HTMLElement[]) => element("p", { className: "buttons" }, list);

export function drawPrivateMode(draft: Draft, turn: number, actions: PrivateActions): void {
  const stop = button("Leave private mode…", () => confirmLeaving(draft, turn, actions));
  if (turn === draft.people.length) {
    return screen(
      "Everybody has had their turn",
      paragraph("The bills are below. The values and budgets stay hidden."),
      buttons(stop),
    );
  }
  const { name } = draft.people[turn];
  screen(
    `Pass the device to ${name}`,
    paragraph(`Turn ${turn + 1} of ${draft.people.length}. Nobody else should see the screen.`),
    buttons(
      button(`I am ${name}`, () => drawTurn(draft, turn, actions), { className: "primary" }),
      stop,
    ),
  );
}

function drawTurn(draft: Draft, turn: number, { onType, nextTurn }: PrivateActions): void {
  const person = draft.people[turn], ids: string[] = [];
  const field = (label: string, id: string, value: string, set: (text: string) => void) => {
    ids.push(id);
    const cell = textCell(id, value, (text) => {
      set(text);
      onType();
    }, { inputMode: "decimal" });
    return element("div", {}, element("label", { htmlFor: id }, label), cell);
  };
  const fields = [
    draft.rooms.map(({ name }, j) =>
      field(name, cellId.value(turn, j), person.values[j], (text) => person.values[j] = text)
    ),
    field(
      "Your budget, if any",
      cellId.person(turn, "budget"),
      person.budget,
      (text) => person.budget = text,
    ),
  ];
  const onsubmit = (event: Event) => {
    event.preventDefault();
    const { faults } = assess(draft), faulty = ids.find((id) => faults.has(id));
    if (faulty === undefined) nextTurn();
    else byId(faulty).focus();
  };
  screen(
    `${person.name}, what is each room worth to you?`,
    element(
      "form",
      { onsubmit },
      paragraph(`The total rent is ${draft.rent}. For a shared room, give the worth of one bed.`),
      element("div", { className: "fields" }, fields),
      element("p", { className: "soft" }, "Sum: ", element("span", { id: `sum-${turn}` })),
      buttons(element("button", { className: "primary" }, "Done: hide my values")),
    ),
  );
  onType();
}

function confirmLeaving(draft: Draft, turn: number, actions: PrivateActions): void {
  screen(
    "Leave private mode?",
    paragraph("Show the values only if everybody agrees. They explain why nobody would swap."),
    buttons(
      button("Stay private", () => drawPrivateMode(draft, turn, actions), { className: "primary" }),
      button("Show everybody's values", () => actions.leave("reveal")),
      button("Erase the values", () => actions.leave("erase")),
    ),
  );
}
