/** What is said of a file that cannot be read. */
import { notANumber as unusableNumber } from "../../core/mod.ts";
import { adviceFor, gap, missingValue, named } from "../../household/input/faults.ts";
import type { Scale } from "../../household/types.ts";
import { amountText } from "../../text/amounts.ts";
import type { ErrorCode } from "../../text/codes.ts";
import { type Place, rangeFault, typeFault } from "../../text/fault.ts";
import { printable, show } from "../../text/quote.ts";
import { counted, listNames } from "../../text/words.ts";
import { type Nouns, withArticle } from "./notes.ts";

/** The first cell that showed something. */
export interface Witness {
  text: string;
  place: Place;
}

export function otherDecimalMark({ text, place }: Witness, named: string): Error {
  return rangeFault(
    "other-decimal-mark",
    place,
    `${place.name} is ${show(text)}, which has no decimal ${named}: ` +
      "correct it, or name the other mark",
  );
}

export function mixed(a: Witness, b: Witness, what: string, remedy = "use one"): Error {
  return rangeFault(
    "mixed-units",
    b.place,
    `${a.place.name} is ${show(a.text)} and ${b.place.name} is ${
      show(b.text)
    }, with different ${what}: ` +
      `${remedy} throughout`,
  );
}

export function percentAndMoney(money: Witness, percent: Witness): Error {
  return mixed(money, percent, "units", "use money, or percentages,");
}

export function twoAmounts({ text, place }: Witness): Error {
  return typeFault(
    "not-a-number",
    place,
    `${place.name} is ${show(text)}, which looks like two amounts: write one of them`,
  );
}

export function notAValue({ text, place }: Witness, kind: string): Error {
  const code = kind === "room" && /^\p{L}[\p{L} ]*$/u.test(text) ? "unknown-word" : "not-a-number";
  return typeFault(code, place, `${place.name} is ${show(text)}: ${adviceFor(kind)}`);
}

/** PowerShell takes 3,000 for a list of two numbers, and hands it over as "3 0". */
export function cutAtComma(text: string, place: Place): Error {
  const remedy =
    "write a number. PowerShell cuts an amount at its comma, so leave the comma out, " +
    "or put the amount in quotation marks";
  return unusableNumber(text, place, remedy);
}

export function notABudget({ text, place }: Witness): Error {
  return typeFault(
    "not-a-number",
    place,
    `${place.name} is ${show(text)}: write an amount of money, or leave it empty`,
  );
}

export function notANumber({ text, place }: Witness): Error {
  return typeFault("not-a-number", place, `${place.name} is ${show(text)}: write a number`);
}

export function ambiguous({ text, place }: Witness, asPoint: number, asComma: number): Error {
  return rangeFault(
    "ambiguous-number",
    place,
    `${show(text)} (${place.name}) could be ${asPoint} or ${asComma}: write it without a ` +
      "thousands mark, or name the decimal mark",
  );
}

/** `fault` follows the cell's place. */
export function flawedCell(place: Place, fault: string): Error {
  return typeFault("flawed-cell", place, `${place.name} ${fault}`);
}

export function twoRents(total: "rent" | "cash", first: string, second: string): Error {
  return rangeFault(
    total === "rent" ? "two-rents" : "duplicate",
    [total],
    `The ${total} is ${first} and ${second}: say which`,
  );
}

export function rentNotInScale(scale: Scale): Error {
  const example = scale === "costs" ? ", or 0 if no money comes in or goes out" : "";
  return typeFault(
    "no-rent",
    ["rent"],
    `No rent is given, and ${scale} do not tell it: give the rent${example}`,
  );
}

/** Each of the two is a person, and what their values add up to. */
export function sumsDiffer(two: [string, number][], looksTransposed: boolean): Error {
  const sums = two.map(([person, sum]) => `${show(person)} ${amountText(sum, 2)}`).join(", ");
  const opening = `No rent is given, and the people's values add up to different amounts (${sums})`;
  return looksTransposed
    ? typeFault(
      "no-rent-or-transposed",
      ["rent"],
      `${opening}: give the rent, or if the rows are rooms, turn the table round`,
    )
    : typeFault("no-rent", ["rent"], `${opening}: give the rent`);
}

export function unknownSheet(wanted: string, choices: string[]): Error {
  const message = `The workbook has no sheet ${show(wanted)}: choose ${
    listNames(choices.map(show), "or")
  }`;
  return Object.assign(rangeFault("unknown-sheet", ["sheet"], message), { choices });
}

export function severalSheets(choices: string[]): Error {
  const message = `The sheets ${
    listNames(choices.map(show))
  } each hold a table that could be meant: choose one`;
  return Object.assign(rangeFault("several-sheets", ["sheet"], message), { choices });
}

export function openQuote(line: number): Error {
  return typeFault(
    "bad-syntax",
    [],
    `Row ${line} has a quotation mark that is not closed: close it, or write "" for a " in a name`,
  );
}

export function notValidText(encoding: string): Error {
  return notText(`not valid ${encoding.toUpperCase()} text`);
}

export function rareCharacters(encoding: string): Error {
  return notText(`${encoding.toUpperCase()} text with rare characters that cannot be read here`);
}

export function badTypedAmount(text: string, place: Place): Error {
  return unusableNumber(text, place, "write a number");
}

export function otherPeriod(text: string, place: Place, period: string): Error {
  return rangeFault(
    "mixed-units",
    place,
    `Cannot use ${
      show(text)
    } as ${place.name}: the values are by the ${period}, so give it by the ${period}`,
  );
}

export function transposedJson(): Error {
  return typeFault(
    "does-not-apply",
    ["transpose"],
    "A household in JSON has a row for each person: do not turn it round",
  );
}

export function rolesInJson(): Error {
  return typeFault(
    "does-not-apply",
    ["role"],
    "Roles are for sheets, and this is JSON: name the keys in the file instead",
  );
}

export function fileTooLarge(megabytes: number): Error {
  return rangeFault(
    "too-large",
    [],
    `The file is larger than ${megabytes} MB: shorten its numbers, or pass the ` +
      `values to the library as a Float64Array`,
  );
}

export function noSheets(sheet: string): Error {
  return typeFault(
    "does-not-apply",
    ["sheet"],
    `Cannot find the sheet ${show(sheet)}: only an .xlsx workbook has sheets`,
  );
}

export function noShares(): Error {
  return typeFault(
    "incomplete-split",
    ["shares"],
    `The split has no "shares": list { "person", "room", "pays" } for each person`,
  );
}

export function incompleteShare(i: number): Error {
  return typeFault(
    "incomplete-split",
    ["shares", i],
    `shares[${i}] in the split is incomplete: give "person", "room" and "pays"`,
  );
}

export function noSplitHeader(): Error {
  return typeFault(
    "incomplete-split",
    [],
    `The split needs the columns "person", "room" and "pays": add that header`,
  );
}

export function nestedTooDeep(most: number): Error {
  return rangeFault(
    "too-large",
    [],
    `The JSON is nested more than ${most} deep: a household needs 3`,
  );
}

export function keyTwice(name: string, where: string): Error {
  return rangeFault("duplicate", [], `The key ${show(name)} is there twice (${where}): keep one`);
}

export function moreJson(where: string): Error {
  return typeFault(
    "several-households",
    [],
    `More JSON follows the first household, at ${where}: keep one, or put each on a line of its own and divide them as a batch`,
  );
}

export function badJson(where: string, fault: string, found: string): Error {
  return typeFault(
    "bad-syntax",
    [],
    `The JSON is not valid at ${where} (${fault}, at ${found}): correct it there`,
  );
}

export function notAHousehold(value: unknown): Error {
  return typeFault(
    "wrong-type",
    [],
    `Cannot use ${show(value)} as a household: write { "rent": …, "values": … }`,
  );
}

export function bothKeys(theirs: string, ours: string): Error {
  return typeFault("duplicate", [theirs], `There are both "${theirs}" and "${ours}": keep one`);
}

export function keyAndRecords(key: string): Error {
  return typeFault(
    "duplicate",
    [key],
    `Both "${key}" and the records in "values" give the ${key}: keep one`,
  );
}

export function unknownEncoding(label: string): Error {
  return rangeFault(
    "unknown-choice",
    ["encoding"],
    `Cannot use ${
      show(label)
    } as an encoding: give a label such as windows-1251, iso-8859-2 or shift_jis`,
  );
}

export function notText(what: string): Error {
  return typeFault(
    "unreadable-file",
    [],
    `The file is ${what}: save it as CSV in UTF-8, or as .xlsx`,
  );
}

export function messageTooLong(line: number): Error {
  return rangeFault(
    "too-large",
    [],
    `Row ${line} is too long for a message: save the values as a sheet`,
  );
}

export function noSpeaker(place: string): Error {
  return typeFault("unclear-line", [], `Cannot tell who speaks in ${place}: start it with a name`);
}

export function strayWords(words: string, place: string): Error {
  return typeFault(
    "unclear-line",
    [],
    `Cannot tell what ${show(words)} means in ${place}: leave only the amounts and ` +
      "what they are for",
  );
}

export function amountWithoutRoom(amount: string, place: string): Error {
  return typeFault(
    "unclear-line",
    [],
    `Cannot tell what ${show(amount)} is for in ${place}: say that beside ` +
      "every amount, or beside none",
  );
}

export function givenAgain(person: string, room: string, line: number): Error {
  return rangeFault(
    "duplicate",
    [],
    `${printable(person)}'s amount for ${printable(room)} is given again in row ${line}: keep one`,
    { people: [person], rooms: [room] },
  );
}

export function tooManyColumns(line: number, length: number, most: number): Error {
  return rangeFault("too-large", [], `Row ${line} has ${length} columns: give at most ${most}`);
}

export function otherArchive(whatAndRemedy: string): Error {
  return typeFault("unreadable-file", [], `The file is ${whatAndRemedy}`);
}

export function damagedWorkbook(reason: string): Error {
  return typeFault(
    "unreadable-file",
    [],
    `Cannot read the file as .xlsx (${reason}): save it again, as .xlsx or CSV`,
  );
}

export function unpacksTooLarge(megabytes: number): Error {
  return rangeFault(
    "too-large",
    [],
    `The workbook unpacks to more than ${megabytes} MB: save it as CSV`,
  );
}

export function tooManyCells(most: number): Error {
  return rangeFault(
    "too-large",
    [],
    `The workbook spans more than ${most} cells: clear stray cells, or save it as CSV`,
  );
}

export function noTable(opening: string): Error {
  return typeFault(
    "no-table",
    [],
    `Found no table of numbers (${opening}): give a row for each person, with their values`,
  );
}

export function mostlyEmpty(opening: string): Error {
  const advice = `If each empty cell is a room that cannot be taken, ${ALL_GAPS}`;
  return typeFault("gap", [], `${noTable(opening).message}. ${advice}`);
}

export function longList(most: number): Error {
  return rangeFault(
    "too-large",
    [],
    `A list has more than ${most} entries, which is more than there may be of anything: divide them in parts`,
  );
}

export function tooLittleMemory(megabytes: number): Error {
  return rangeFault(
    "too-large",
    [],
    "This JSON is too large for the memory that the command may use: " +
      `put --max-old-space-size=${megabytes} in NODE_OPTIONS, or in Deno's --v8-flags`,
  );
}

export function manyEmptyLines(most: number): Error {
  return rangeFault("too-large", [], `The file has more than ${most} empty lines: delete them`);
}

export function emptyFile(): Error {
  return rangeFault("empty", [], "The file is empty: add a row for each person");
}

export function raggedRows(): Error {
  return rangeFault(
    "no-table",
    [],
    "The rows differ wildly in length: give every row the same columns",
  );
}

export function onlyHeader(): Error {
  return rangeFault("empty", [], "The file has only a header: add a row for each person");
}

export function roleNotAllowed(what: string, role: string, allowed: string[]): Error {
  return rangeFault(
    "does-not-apply",
    ["role"],
    `With the table this way round, ${what} cannot be "${role}": choose ${
      listNames(allowed, "or")
    }`,
  );
}

export function twoRoles(heading: string, earlier: string, role: string): Error {
  return rangeFault(
    "duplicate",
    ["role", heading],
    `${show(heading)} is given as both ${earlier} and ${role}: keep one`,
  );
}

export function unknownHeading(heading: string, headings: string[]): Error {
  const advice = headings.length > 0
    ? `choose from ${listNames(headings.map(show), "or", 30)}`
    : `it has none, so write a place such as "column 2"`;
  return rangeFault(
    "unknown-name",
    ["role", heading],
    `Cannot find the heading ${show(heading)} in the sheet: ${advice}`,
  );
}

/** A person's row of a sheet, and how many values it has and needs. */
export interface OddRow {
  person: string;
  index: number;
  /** Such as "row 3". */
  place: string;
  given: number;
  needed: number;
}

function oddRow(
  { person, index, place }: OddRow,
  fault: string,
  code: ErrorCode = "wrong-length",
): Error {
  return rangeFault(
    code,
    ["values", index],
    `${printable(person)}'s row (${place}) has ${fault}`,
    { people: [person] },
  );
}

const ALL_GAPS = 'say that what is missing is "never"';

export function shortRow(row: OddRow, lacking: string[], kind: string): Error {
  const count = `${counted(row.given, "value")} and needs ${row.needed}`;
  const fault = `${count}. It has nothing for ${listNames(lacking)}: ${adviceFor(kind)}`;
  if (kind === "item") return oddRow(row, fault);
  const orAllGaps = `${fault}. If every gap means that, ${ALL_GAPS}`;
  if (row.given > 1 || row.needed < 3) return oddRow(row, orAllGaps, "gap");
  const orRent =
    "If that row states the rent, give the rent, and say that the row is to be ignored";
  return oddRow(row, `${orAllGaps}. ${orRent}`, "lone-amount");
}

/** `last` is the place of the row's last value. */
export function longRow(row: OddRow, last: string): Error {
  const surplus = row.given > row.needed
    ? `${counted(row.given, "value")} and needs ${row.needed}`
    : `a value in ${last}, beyond the last heading`;
  return oddRow(
    row,
    `${surplus}: give every column a heading, and put numbers such as "1,200" ` +
      "in quotation marks",
  );
}

export function onlyTotals(): Error {
  return rangeFault("empty", [], "The file has only totals: add a row for each person");
}

export function noRooms(): Error {
  return rangeFault(
    "empty",
    [],
    "The file has no values: add a column for each thing to be divided",
  );
}

export function wordsBetween(words: string, row: string, place: string): Error {
  return typeFault(
    "unclear-line",
    [],
    `Cannot tell what ${show(words)} means between the amounts ` +
      `(${row}, ${place}): add a header, or write before each amount what it is for`,
  );
}

export function noName(kind: string, place: string, at: number): Error {
  return rangeFault(
    "missing-name",
    [kind === "person" ? "people" : "rooms", at],
    `The ${kind} in ${place} has no name: add one`,
  );
}

export function namedInBoth(
  name: string,
  kind: string,
  [first, second]: string[],
  at: number,
): Error {
  return rangeFault(
    "duplicate",
    [kind === "person" ? "people" : "rooms", at],
    `${show(name)} is named in both ${first} and ${second}: ` +
      `remove one, or give each ${kind} a different name`,
    named(kind, name),
  );
}

export function incompletePairs(): Error {
  return rangeFault(
    "no-table",
    ["role"],
    "A table of pairs needs a column for who, for what and for how much: keep all three",
  );
}

export function pairWithout(missing: string, row: string): Error {
  return rangeFault("missing-name", [], `There is no ${missing} in ${row}: add one`);
}

export function givenInBoth(what: string, places: string): Error {
  return rangeFault("duplicate", [], `${printable(what)} is given in both ${places}: keep one`);
}

export function twoColumns(what: string, first: string, second: string, headings: string): Error {
  return rangeFault(
    "duplicate",
    [what],
    `The ${what} are given in both ${first} and ${second} (${headings}): keep one`,
  );
}

export function ranks(caption: string): Error {
  return rangeFault(
    "ranks",
    ["values"],
    `The values are ranks (${
      show(caption)
    }), which say nothing about money: give a row for each person, and in it what each choice is worth to them`,
  );
}

export function badRole(entry: string, where: string, roles: readonly string[]): Error {
  return rangeFault(
    "unknown-choice",
    ["role"],
    `Cannot use ${show(entry)} ${where}: write HEADING=ROLE, with ${listNames(roles, "or")}`,
  );
}

export function notAFile(source: unknown): Error {
  return typeFault(
    "wrong-type",
    [],
    `Cannot read ${show(source)}: pass the text or the bytes of a file`,
  );
}

export function missingShare(place: Place): Error {
  return typeFault(
    "missing-value",
    place,
    `The cell for ${place.name} is empty: give every heir a share, or none of them`,
  );
}

/** An empty cell, or a pair that has no row. */
export function emptyValue(place: Place, kind: "room" | "item"): Error {
  return kind === "room" ? gap(place, ALL_GAPS) : missingValue(place, kind);
}

export function isAnEstate(): Error {
  return typeFault("is-an-estate", [], "This file holds an estate, and no rent: divide it as one");
}

export function isAHousehold(): Error {
  return typeFault(
    "is-a-household",
    ["rent"],
    `This file has a "rent", and an estate has none: write "cash" for its money, or divide it as a rent`,
  );
}

export function likePairs({ person, room }: Nouns): Error {
  return rangeFault(
    "like-pairs",
    [],
    `This looks like a row for each pair of ${withArticle(person)} and ${
      withArticle(room)
    }. If it is, put the header ` +
      `"${person},${room},value" in the first row, in place of any count. If not, say what a column is`,
  );
}

export function sharesUnlike(place: Place, share: number): Error {
  return rangeFault(
    "mixed-units",
    place,
    `${place.name} is ${share}, and other shares are percentages: write % after each share, or after none`,
  );
}

export function isAnArray(): Error {
  return typeFault(
    "is-an-array",
    [],
    "The file is a NumPy array of economies: solve it as a batch",
  );
}

export function tooManyNames(most: number): Error {
  return rangeFault(
    "too-large",
    [],
    `The JSON names more than ${most} rows or columns: divide them in parts`,
  );
}
