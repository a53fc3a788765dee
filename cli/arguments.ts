import { totalmem } from "node:os";
import process from "node:process";
import { parseArgs } from "node:util";
import { getHeapStatistics } from "node:v8";
import { chooseRule, type Rule } from "../core/mod.ts";
import { checkEncoding } from "../formats/read/bytes/decode.ts";
import type { DecimalMark } from "../formats/read/options.ts";
import { readRole, type RoleEntry } from "../formats/read/table/given_roles.ts";
import { checkDecimals } from "../household/input/request.ts";
import { type Scale, SCALES } from "../household/input/scales.ts";
import { nearest } from "../text/words.ts";
import * as faults from "./faults.ts";
import { STANDARD_INPUT } from "./input.ts";

export type Command = "divide" | "compare" | "check" | "closest" | "misreport" | "estate" | "batch";
export type Format = "table" | "json" | "csv" | "html";

export interface Arguments {
  command: Command;
  files: string[];
  /** The names of the flags that were given. */
  given: string[];
  rule?: Rule;
  agent?: string;
  start?: string;
  sheet?: string;
  encoding?: string;
  /** Amounts, as they were typed. */
  rent?: string;
  cash?: string;
  total?: string;
  common?: string;
  budget?: string[];
  minRent?: string[];
  maxRent?: string[];
  beds?: string[];
  weight?: string[];
  heads?: string[];
  market?: string[];
  nights?: string[];
  term?: string;
  unplaced: boolean;
  scale?: Scale;
  exact: boolean;
  trace: boolean;
  /** It is also set by `--explain-for`, which names the one person to explain to. */
  explain: boolean;
  explainFor?: string;
  transpose?: true;
  roles?: RoleEntry[];
  never?: string[];
  missing?: "never";
  decimalMark?: DecimalMark;
  decimals: number;
  jobs: number;
  format: Format;
  /** The most that the engine may use, in bytes. Every thread goes by that of the main one. */
  memory: number;
}

const [SWITCH, VALUE] = [{ type: "boolean" }, { type: "string" }] as const;
const REPEATABLE = [
  "budget",
  "min-rent",
  "max-rent",
  "beds",
  "weight",
  "heads",
  "nights",
  "market",
  "role",
  "never",
];
const OPTIONS = {
  ...Object.fromEntries(
    [
      ...REPEATABLE,
      "rent",
      "term",
      "cash",
      "total",
      "jobs",
      "missing",
      "common",
      "values",
      "rule",
      "agent",
      "start",
      "explain-for",
      "sheet",
      "encoding",
      "decimals",
      "decimal-mark",
      "format",
    ]
      .map((name) => [name, VALUE]),
  ),
  ...Object.fromEntries(
    ["exact", "trace", "explain", "transpose", "unplaced"].map((name) => [name, SWITCH]),
  ),
  help: { ...SWITCH, short: "h" },
  version: { ...SWITCH, short: "v" },
};

const EXPLAINING = ["explain", "explain-for"];

/** What each command takes: its files, its formats, and the options that mean nothing to it. */
const COMMANDS: Record<Command, { files: string[]; formats: Format[]; unused: string[] }> = {
  divide: { files: ["FILE"], formats: ["table", "json", "csv", "html"], unused: [] },
  compare: {
    files: ["FILE"],
    formats: ["table", "json", "csv"],
    unused: ["rule", "trace", "start", ...EXPLAINING],
  },
  check: {
    files: ["FILE", "SPLIT"],
    formats: ["table", "json"],
    unused: ["rule", "agent", "trace", "start", ...EXPLAINING],
  },
  closest: {
    files: ["FILE"],
    formats: ["table", "json"],
    unused: ["agent", "trace", "start", ...EXPLAINING],
  },
  misreport: {
    files: ["FILE"],
    formats: ["table", "json"],
    unused: ["trace", "start", ...EXPLAINING],
  },
  estate: {
    files: ["FILE"],
    formats: ["table", "json", "csv", "html"],
    unused: [
      "rent",
      "rule",
      "agent",
      "trace",
      "start",
      "min-rent",
      "max-rent",
      "beds",
      "common",
      "heads",
      "nights",
      "term",
      "unplaced",
      "values",
      "never",
      "missing",
    ],
  },
  batch: {
    files: ["FILE"],
    formats: ["json"],
    unused: ["start", "transpose", "sheet", "role", "never"],
  },
};

/** The options that only one command has. */
const OWNERS: Record<string, Command> = {
  cash: "estate",
  market: "estate",
  total: "batch",
  jobs: "batch",
};
const MAX_JOBS = 256;

const SUBCOMMANDS: string[] = Object.keys(COMMANDS).slice(1);

export function readArguments(args: string[]): Arguments | "help" | "version" {
  const { flags, positionals } = tokenize(args);
  if (flags.has("help")) return "help";
  if (flags.has("version")) return "version";
  const command = SUBCOMMANDS.includes(positionals[0]) ? positionals.shift() as Command : "divide";
  const { files: wanted, formats, unused } = COMMANDS[command];
  const files = command === "batch" && positionals.length === 0 ? ["-"] : positionals;
  const usage = `envyfree ${command === "divide" ? "" : `${command} `}${wanted.join(" ")}`;
  if (files.length < wanted.length) {
    throw faults.missingFile(wanted[files.length], usage);
  }
  if (files.length > wanted.length) {
    const isWord = command === "divide" && /^[a-z]+$/.test(files[0]);
    if (isWord) throw faults.unknownCommand(files[0], SUBCOMMANDS);
    throw faults.unexpectedArgument(files[wanted.length], usage);
  }
  const ofOthers = Object.keys(OWNERS).filter((name) => OWNERS[name] !== command);
  const idle = [...unused, ...ofOthers].find((name) => flags.has(name));
  if (idle) throw faults.idleFlag(idle, command);

  const value = (name: string) => flags.get(name)?.[0];
  const oneOf = <Word extends string>(name: string, words: Word[]): Word | undefined => {
    const word = value(name)?.toLowerCase() as Word | undefined;
    if (word === undefined || words.includes(word)) return word;
    throw faults.unknownChoice(word, name, words);
  };
  const agent = value("agent");
  const rule = value("rule")?.toLowerCase() as Rule | undefined;
  if (command === "misreport" && agent === undefined) {
    throw faults.noLiar();
  }
  chooseRule({ rule, agent: command === "misreport" && rule !== "linked" ? undefined : agent }, 1);
  if ([...files, value("start") ?? ""].filter((file) => STANDARD_INPUT.includes(file)).length > 1) {
    throw faults.twoStandardInputs();
  }
  const decimals = value("decimals") ?? "2";
  return {
    command,
    files,
    given: [...flags.keys()],
    rule,
    agent,
    rent: value("rent"),
    cash: value("cash"),
    total: value("total"),
    jobs: checkJobs(value("jobs") ?? "1"),
    start: value("start"),
    sheet: value("sheet"),
    encoding: flags.has("encoding") ? checkEncoding(value("encoding")!) : undefined,
    budget: flags.get("budget"),
    minRent: flags.get("min-rent"),
    maxRent: flags.get("max-rent"),
    beds: flags.get("beds"),
    common: value("common"),
    weight: flags.get("weight"),
    heads: flags.get("heads"),
    market: flags.get("market"),
    nights: flags.get("nights"),
    term: value("term"),
    unplaced: flags.has("unplaced"),
    scale: oneOf("values", [...SCALES]),
    exact: flags.has("exact"),
    trace: flags.has("trace"),
    explain: flags.has("explain") || flags.has("explain-for"),
    explainFor: value("explain-for"),
    transpose: flags.has("transpose") || undefined,
    roles: flags.get("role")?.map((entry) => readRole(entry, "after --role")),
    never: flags.get("never"),
    missing: oneOf("missing", ["never"]),
    decimalMark: oneOf("decimal-mark", ["point", "comma"]),
    decimals: checkDecimals(/^\d+$/.test(decimals) ? Number(decimals) : decimals),
    format: oneOf("format", formats) ?? formats[0],
    memory: memoryLimit(),
  };
}

/** Bun's heap has no limit of its own, and the one that it reports is made up. */
function memoryLimit(): number {
  return process.versions.bun ? totalmem() : getHeapStatistics().heap_size_limit;
}

function checkJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_JOBS) return Number(text);
  throw faults.badJobs(text, MAX_JOBS);
}

/** Strict parsing would refuse `--rent -500`, so the tokens are checked here. */
function tokenize(args: string[]): { flags: Map<string, string[]>; positionals: string[] } {
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const flags = new Map<string, string[]>();
  const known = Object.keys(OPTIONS);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!known.includes(name)) {
      const guess = nearest(args[token.index].replace(/^-+|=.*/gs, ""), known);
      throw faults.unknownFlag(rawName, guess);
    }
    const takesValue = (OPTIONS as Record<string, { type: string }>)[name].type === "string";
    if (takesValue && (value === undefined || (!token.inlineValue && value.startsWith("--")))) {
      throw faults.noValue(name);
    }
    if (!takesValue && value !== undefined) {
      throw faults.valueForSwitch(name);
    }
    const earlier = flags.get(name) ?? [];
    if (earlier.length > 0 && earlier[0] !== (value ?? "") && !REPEATABLE.includes(name)) {
      throw faults.flagTwice(name);
    }
    flags.set(name, [...earlier, value ?? ""]);
  }
  return { flags, positionals };
}
