/** What a rent and an estate each call their parts. */
import type { Role } from "../../formats/read/table/reading.ts";
import type { List } from "./fields.ts";

interface Noun {
  one: string;
  many: string;
  /** With its article. */
  any: string;
  /** Before the number of a line that has no name. */
  label: string;
  /** As a heading. */
  title: string;
}

export interface Words extends Record<List, Noun> {
  /** The first screen. */
  home: string;
  answers: string;
  bills: string;
  total: string;
  /** The first screen's title, and what stands beneath it. */
  headline: string;
  promise: string;
  /** Above the table. */
  question: string;
  hint: string;
  /** What the invitation is to, to follow "Let's". */
  task: string;
  /** On the button that chooses this kind. */
  choice: string;
  /** The whole of what is divided, and who takes part. */
  whole: string;
  /** What a total with a minus is, to follow "this is". */
  negativeTotal: string;
  /** What an empty total comes to. */
  emptyTotal?: string;
  /** Above the result. */
  result: string;
  /** To a guest whose browser has no answer. */
  noOwnAnswer: string;
  /** Above the reasons that the host alone sees. */
  ownReasons(name: string): string;
  /** What a sheet's column may be. */
  roles: Partial<Record<Role, string>>;
}
