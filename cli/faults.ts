/** What is said of a command line that cannot be run. */
import { rangeFault, typeFault } from "../text/fault.ts";
import { show } from "../text/quote.ts";
import { listNames, nearest } from "../text/words.ts";

export function unknownCommand(word: string, commands: string[]): Error {
  return typeFault(
    "usage",
    [],
    `Unknown command ${show(word)}: did you mean ${nearest(word, commands)}?`,
  );
}

export function unexpectedArgument(word: string, usage: string): Error {
  return typeFault(
    "usage",
    [],
    `Unexpected argument ${show(word)}: run ${usage}, and put names with ` +
      "spaces in quotation marks",
  );
}

export function lineIsNotText(encoding = "utf-8"): Error {
  return typeFault(
    "other-encoding",
    [],
    `The line is not valid ${encoding.toUpperCase()}: save it as UTF-8, or name its encoding`,
  );
}

export function cannotRead(place: string, reason: string): Error {
  return rangeFault("input-output", [], `Cannot read ${place}: ${reason}`);
}

export function cannotWrite(reason: string): Error {
  return rangeFault("input-output", [], `Cannot write the result: ${reason}`);
}

export function missingFile(file: string, usage: string): Error {
  return typeFault("usage", [], `${file} is missing: run ${usage}, or see --help`);
}

export function idleFlag(idle: string, command: string): Error {
  return typeFault("usage", [], `--${idle} does not apply to ${command}: leave it out`);
}

export function unknownChoice(word: string, name: string, words: string[]): Error {
  return rangeFault(
    "usage",
    [],
    `Cannot use ${show(word)} as --${name}: choose ${listNames(words, "or")}`,
  );
}

export function noLiar(): Error {
  return typeFault("usage", [], "misreport needs a liar: add --agent NAME");
}

export function twoStandardInputs(): Error {
  return typeFault("usage", [], `Only one file can be standard input ("-"): name the other`);
}

export function unknownFlag(rawName: string, guess: string): Error {
  return typeFault(
    "usage",
    [],
    `Unknown option ${show(rawName)}: did you mean --${guess}? See --help`,
  );
}

export function noValue(name: string): Error {
  return typeFault("usage", [], `--${name} needs a value: see --help`);
}

export function valueForSwitch(name: string): Error {
  return typeFault("usage", [], `--${name} takes no value: leave it out`);
}

export function flagTwice(name: string): Error {
  return typeFault("usage", [], `--${name} is given twice: keep one`);
}

export function lineTooLong(megabytes: number): Error {
  return rangeFault(
    "too-large",
    [],
    `The line is longer than ${megabytes} MB: give that household as a file`,
  );
}

export function startWithoutSteps(): Error {
  return typeFault(
    "usage",
    [],
    `--start is for Algorithm 2, which the rules linked and count run: add --rule count or --agent NAME`,
  );
}

export function notInCsv(flag: string): Error {
  return typeFault("usage", [], `CSV has no place for --${flag}: choose another --format`);
}

export function badEntry(entry: string, flag: string, form: string): Error {
  return typeFault("usage", [], `Cannot use ${show(entry)} after ${flag}: write ${form}`);
}

export const NO_STEPS_TO_TRACE =
  "Only the rules linked and count have steps to trace: add --rule count or --agent NAME.";
export const ONLY_RULES_WITH_LIMITS = "Only the rules that take limits on rents are shown.";

export function sharesLeftOut(heirs: string[]): Error {
  return typeFault(
    "missing-value",
    ["weights", heirs[0]],
    `No share is given for ${
      listNames(heirs)
    }: beside a fraction or a percentage, give every heir a --weight`,
  );
}

export function badJobs(text: string, most: number): Error {
  return typeFault(
    "usage",
    [],
    `Cannot use ${show(text)} after --jobs: write a whole number from 1 to ${most}`,
  );
}

export function threadFailed(reason: string): Error {
  return typeFault("usage", [], `A thread stopped (${reason}): run it again without --jobs`);
}

export function totalWithoutArray(): Error {
  return typeFault(
    "usage",
    [],
    "--total is for an array of economies in a .npy file: for households, use --rent",
  );
}

export function notForArrays(flag: string, usable: string[]): Error {
  const listed = listNames(usable.map((name) => `--${name}`));
  return typeFault(
    "usage",
    [],
    `--${flag} means nothing to an array of economies: leave it out. An array takes ${listed}`,
  );
}

export function archiveToTerminal(): Error {
  return typeFault(
    "usage",
    [],
    "The result is an .npz file: send it to one, as with > results.npz",
  );
}

export function notAPlainNumber(text: string, flag: string): Error {
  return typeFault(
    "usage",
    [],
    `Cannot use ${show(text)} after --${flag}: for an array, write a plain number such as 0`,
  );
}

export function archiveInBatch(): Error {
  return typeFault(
    "unreadable-file",
    [],
    "The file is an archive, such as an .npz or a workbook. For batch, save one array with " +
      "numpy.save, or write a household in JSON on each line",
  );
}
