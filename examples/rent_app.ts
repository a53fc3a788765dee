/** A whole small rent app, in German: a pasted sheet and a form go in, and bills or faults come out. */
import {
  checkSplit,
  divideRent,
  type ErrorCode,
  InfeasibleError,
  type Note,
  type NoteCode,
  problemsIn,
  type Tenancy,
} from "../mod.ts";
import { readHousehold } from "../read.ts";

type Wording = (facts: Pick<Note, "people" | "rooms" | "amount">) => string;

const GERMAN: Partial<Record<ErrorCode | NoteCode, Wording>> = {
  "unknown-name": ({ people, rooms }) => `${people ?? rooms} steht nicht in der Tabelle.`,
  "not-a-number": ({ people }) => `Für ${people} fehlt hier eine Zahl.`,
  "limits-clash": ({ people, amount }) => `Den Budgets von ${people} fehlen ${amount} €.`,
  "rent-from-values": ({ amount }) => `Als Miete gelten ${amount} €.`,
};

function inGerman(fact: Parameters<Wording>[0] & { code: ErrorCode | NoteCode }): string {
  return GERMAN[fact.code]?.(fact) ?? `Bitte prüfen (${fact.code}).`;
}

function show(sheet: string, budgets: Record<string, string>, proposal: Tenancy[]): void {
  const read = readHousehold(sheet);
  const household = { ...read.household, budgets };

  const problems = problemsIn(household);
  for (const problem of problems) console.log(`${problem.path.join(".")}: ${inGerman(problem)}`);
  if (problems.length > 0) return;

  try {
    const { shares, notes } = divideRent(household);
    for (const { person, room, bill } of shares) console.log(`${person}: ${room}, ${bill} €`);
    for (const note of [...read.notes, ...notes]) console.log(inGerman(note));
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    console.log(inGerman(error));
    return;
  }

  for (const { kind, people, amount } of checkSplit(household, proposal).problems) {
    if (kind !== "envy") continue;
    console.log(`Bei halber Miete beneidet ${people[0]} ${people[1]} um ${amount} €.`);
  }
}

const sheet = `Name;Attic;Box
Ana;700 €;300 €
Ben;600 €;400 €`;
const halves = [
  { person: "Ana", room: "Attic", pays: 500 },
  { person: "Ben", room: "Box", pays: 500 },
];
show(sheet, { Ana: "viel", Bem: "500" }, halves);
show(sheet, { Ana: "500" }, halves);
show(sheet, { Ana: "680" }, halves);
