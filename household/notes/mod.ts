/** Things about a division that the people in it would want to be told. */
import { overrunOf, toFloat } from "../../core/mod.ts";
import type { MoneyText } from "../../text/amounts.ts";
import { hasLimits } from "../input/household.ts";
import { searchForFit } from "../solve/fit.ts";
import type { Solved } from "../solve/solved.ts";
import type { Division, Note } from "../types.ts";
import { negativeRents, overpayment, payingForNoRoom } from "./bills.ts";
import { corneredCeilings, generousBudgets } from "./cornered.ts";
import { notesOnParties } from "./parties.ts";
import { type Subject, survey, type WithoutNegatives } from "./subject.ts";
import { maybeThousands } from "./thousands.ts";
import { doubtfulScale, hugeNegatives, maybeTransposed } from "./values.ts";
import * as words from "./words.ts";

/** What can be told from the values and the bills alone. */
export function notesOnBills(subject: Subject): Note[] {
  const { household, division } = subject;
  const seen = survey(subject);
  // Points and costs have been turned into amounts that nobody typed, and that mean nothing alone.
  const isMoney = household.scale === "money";
  const scale = isMoney ? doubtfulScale(subject, seen) : undefined;
  const notes: Note[] = [];
  const add = (note: Note | undefined) => note && notes.push(note);
  if (isMoney) add(maybeTransposed(household, seen));
  if (isMoney) add(maybeThousands(household, seen));
  notesOnParties(household, division).forEach(add);
  add(hugeNegatives(subject, seen));
  add(scale);
  add(negativeRents(subject));
  add(payingForNoRoom(subject));
  // On a doubtful scale, a value says nothing about what a room is worth.
  if (isMoney && !scale) add(overpayment(subject, seen));
  return notes;
}

export function notesOn<T>(solved: Solved<T>, division: Division, money: MoneyText): Note[] {
  const { seated, arrangement: { places }, ceilings } = solved;
  const { given, numberOf, decimals, seating: { totals } } = seated;
  const ofSolving = [
    solved.isDoubtful && words.doubtfulBills(),
    corneredCeilings(solved),
    generousBudgets(solved, division),
  ];
  const ofBills = notesOnBills({
    household: given,
    division,
    decimals,
    money,
    columnOf: numberOf.map((person) => given.rooms.order[places.roomOf[person]]),
    totals: totals && { ...totals, sums: numberOf.map((person) => totals.sums[person]) },
    isCornered: (row) => ceilings?.cornered[numberOf[row]] ?? false,
    withoutNegatives: () => fitWithoutNegatives(solved),
  });
  return [...ofSolving.filter((note) => note !== undefined), ...ofBills];
}

function fitWithoutNegatives<T>({ seated, arrangement }: Solved<T>): WithoutNegatives {
  const { household, math } = seated;
  const { market, places } = arrangement;
  const mayDependOnTies = hasLimits(household) || places.spare.length > 0 || seated.byStays;
  if (!mayDependOnTies) {
    const caps = market.lower(market.money.map(() => math.zero));
    const floors = caps.map(() => math.minusInfinity);
    return math.compare(overrunOf(market, { floors, caps }), math.zero) <= 0 ? "fits" : "clashes";
  }
  const minRent = household.minRent.map((bound = 0) => toFloat(bound) > 0 ? bound : 0);
  const fit = searchForFit({
    ...seated,
    household: { ...household, minRent },
    onProgress: undefined,
  });
  if (fit.kind === "fits") return "fits";
  return fit.isCutShort || seated.byStays ? "unknown" : "clashes";
}

/** A file's notes come first. One of them may have said already that the table looks turned. */
export function withReadersNotes(ofReader: Note[], ofResult: Note[]): Note[] {
  const isAboutTurning = ({ code }: Note) => code === "maybe-transposed";
  const isSaid = ofReader.some(isAboutTurning);
  return [...ofReader, ...ofResult.filter((note) => !(isSaid && isAboutTurning(note)))];
}
