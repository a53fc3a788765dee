import assert from "node:assert/strict";
import { readDelimited } from "../../formats/read/cells/delimited.ts";
import { HOUSEHOLD } from "../../formats/read/profiles/household.ts";
import { Verdicts } from "../../formats/read/table/guess/given.ts";
import { knownFrom } from "../../formats/read/table/guess/row_per_person.ts";
import { survey } from "../../formats/read/table/guess/survey.ts";
import { Sheet } from "../../formats/read/table/view.ts";

/** By rule: a table, with " / " for a line end, and what that rule is the first to decide in it. */
const CASES = {
  weights: ["Name,Weight,A,B / Al,2,5,6 / Bo,1,7,9", "column 2 weight"],
  heads: ["Name,People,A,B / Al,2,5,6 / Bo,1,7,9", "column 2 heads"],
  nights: ["Name,A,B,Nights / Al,5,6,7 / Bo,7,9,3", "column 4 nights"],
  namesByHeading: ["Team,Name,A,B / Red,Al,5,6 / Red,Bo,7,9", "column 2 person"],
  namesUnderTurnedCorner: ["Room,101,102 / A,5,6 / B,7,9", "column 1 person", "turned"],
  surnames: ["First name,Surname,A,B / Al,Low,5,6 / Bo,High,7,9", "column 2 person"],
  firstWords: ["Wer,A,B / Al,5,6 / Bo,7,9", "column 1 person"],
  emailsAsNames: ["Email,A,B / a@example.com,5,6 / b@example.com,7,9", "column 1 person"],
  numbersUnderEmptyCorner: [",A,B / 17,5,6 / 23,7,9", "column 1 person"],
  budgets: ["Name,A,B,Limit,Budget / Al,5,6,8,8 / Bo,7,9,9,9", "column 5 budget, column 4 ignore"],
  bookkeeping: ["When,Name,A,B / 2026-01-02,Al,5,6 / 2026-01-03,Bo,7,9", "column 1 ignore"],
  rowNumbers: ["Pos,Name,A,B / 1,Al,5,6 / 2,Bo,7,9", "column 1 ignore"],
  resultColumns: ["Name,A,B,Pays / Al,5,6,4 / Bo,7,9,8", "column 4 ignore"],
  formQuestions: [
    "Name,Floor,Q [A],Q [B] / Al,3,5,6 / Bo,1,7,9",
    "column 3 room, column 4 room, column 2 ignore",
  ],
  factColumns: ["Name,A,Salary / Al,5,60 / Bo,7,90", "column 3 ignore"],
  bedsRow: ["Name,A,B / Beds,2,1 / Al,5,6 / Bo,7,9", "row 2 beds"],
  resultRows: ["Name,A,B / Al,5,6 / Bo,7,9 / Average,1,1", "row 4 ignore"],
  factRows: ["Name,A,B / Example,1,2 / Al,5,6 / Max,7,9", "row 2 ignore"],
  remarkRows: ["Name,A,B / ,EUR,EUR / Al,5,6 / Bo,7,9", "row 2 ignore"],
  rowsAfterTotal: ["Name,A,B / Al,5,6 / Bo,7,9 / Total,12,15 / Half,6,8", "row 5 ignore"],
  remarkColumns: ["Name,A,B,Why / Al,5,6,light / Bo,7,9,quiet", "column 4 ignore"],
  columnsAfterTotal: ["Name,A,B,Total,Rest / Al,5,6,11,3 / Bo,7,9,16,1", "column 5 ignore"],
  likelyResults: ["Name,A,B,Deposit / Al,5,6,3 / Bo,7,9,4", "column 4 ignore"],
  workedOutRows: ["Name,A,B / Al,50,60 / Bo,70,90 / Both,120,150", "row 4 ignore"],
  workedOutColumns: ["Name,A,B,Both / Al,50,60,110 / Bo,70,90,160", "column 4 ignore"],
  maximumAsBudget: ["Name,A,B,Max / Al,50,60,80 / Bo,70,90,75", "column 4 budget"],
  remainingRooms: ["Name,A,B / Al,5,6 / Bo,7,9", "column 2 room, column 3 room"],
};

const RULES = HOUSEHOLD.rules;

for (const [at, rule] of RULES.entries()) {
  Deno.test(`the guess ${rule.name} decides what the ones before it leave open`, () => {
    const [table, expected, direction] = CASES[rule.name];
    const sheet = new Sheet(readDelimited(table.replaceAll(" / ", "\n")));
    const hints = { profile: HOUSEHOLD, hasBeds: false, rent: undefined };
    const layout = survey(direction === "turned" ? sheet.transposed() : sheet, hints);
    const verdicts = new Verdicts(layout);
    for (const earlier of RULES.slice(0, at)) {
      verdicts.add(earlier(knownFrom(layout, verdicts, hints)));
    }

    const isOpen = ({ axis, index }) =>
      !(axis === "row" ? verdicts.rows : verdicts.columns).has(index);
    const decided = rule(knownFrom(layout, verdicts, hints)).filter(isOpen);
    const said = new Set(decided.map(({ axis, index, role }) => `${axis} ${index + 1} ${role}`));
    assert.equal([...said].join(", "), expected);
  });
}
