import { RULE_NAMES } from "../core/mod.ts";
import { RULE_DESCRIPTIONS } from "../household/words/rules.ts";

const rules = RULE_NAMES.map((rule) => `  ${rule.padEnd(16)}${RULE_DESCRIPTIONS[rule]}`).join("\n");

export const HELP = `envyfree gives each person a room and a rent so that nobody would swap, in the
way that rewards lying least.

Usage:
  envyfree FILE [options]               who takes which room, and what they pay
  envyfree compare FILE                 every rule side by side
  envyfree check FILE SPLIT             is this split envy-free, and who could gain?
  envyfree closest FILE                 the two nearest splits when limits clash
  envyfree misreport FILE --agent NAME  what a well-informed lie gains that person
  envyfree estate FILE                  heirs who may each take several things
  envyfree batch [FILE]                 JSON Lines: a household in, a division out
  envyfree batch FILE.npy > OUT.npz     a NumPy array of economies in, arrays out

FILE is a sheet (CSV or .xlsx) of what each room is worth to each person, or a
household in JSON. "-" is standard input. SPLIT has the columns person, room, pays.
Write "never" for a room that somebody cannot take.

  Name,Attic,Garden,Box
  Ana,1400,1000,600
  Ben,1200,1150,650
  Cy,1150,950,900

Options:
  --rent R                   the total; negative to share money out. If everybody's
                             values add up to the same amount, that is the default
  --rule RULE                see below; the default is gains
  --agent NAME               whom the rule linked favours; implies that rule
  --budget NAME=AMOUNT       the most that a person can pay (repeatable)
  --min-rent [ROOM=]AMOUNT   the least rent for a place (repeatable)
  --max-rent [ROOM=]AMOUNT   the greatest rent for a place (repeatable)
  --beds ROOM=N              the places in a shared room (repeatable)
  --unplaced                 with too few places, some people get "No room"
  --heads NAME=N             the size of a party, such as 2 for a couple (repeatable)
  --nights NAME=N            how long somebody stays (repeatable)
  --term N                   the nights that the rent and the values are for
  --common AMOUNT            the part of the rent that pays for shared space
  --weight NAME=N            a share of that part, in place of heads times nights,
                             or an heir's share of an estate (repeatable)
  --cash AMOUNT              the money in an estate; negative for a debt
  --market THING=AMOUNT      what selling a thing would bring in (repeatable)
  --values money|points|costs
                             points are scaled to add up to the rent; with costs,
                             lower is better
  --explain                  tell each person why their room is their best deal
  --explain-for NAME         the same for one person
  --exact                    work in exact fractions
  --trace                    show each step of Algorithm 2 (linked and count)
  --start SPLIT              the envy-free split that Algorithm 2 starts from
  --role HEADING=ROLE        what a column or row of a sheet is: person, room,
                             budget, weight, beds or ignore (repeatable)
  --never WORD               the sheet's own word for "never" (repeatable)
  --missing never            an empty cell, or a pair that is left out, is "never"
  --transpose                rows are rooms, and columns are people
  --sheet NAME               the sheet of a workbook, if several hold a table
  --encoding LABEL           the code page of a text file, such as windows-1251
  --decimal-mark point|comma settles whether 1.200 is 1.2 or 1200
  --decimals D               the decimal places of a bill; the default is 2
  --jobs N                   for batch: the number of threads
  --total T                  for batch FILE.npy: the money in each economy
  --format table|json|csv|html
  -h, --help    -v, --version

Rules:
${rules}

Examples:
  envyfree flat.csv --rent 3000
  envyfree flat.csv --rent 3000 --budget Cy=700 --explain
  envyfree flat.csv --rent 3000 --agent Cy --trace
  envyfree flat.csv --rent 3000 --format html > report.html
  envyfree check flat.csv agreed.csv --rent 3000

Exit status: 0 done; 1 the split fails the check, or none fits the limits;
2 bad usage or input.
`;
