/**
 * All that a control can ask for. An action changes the model at once. A task first waits for
 * something, such as a file or a key, and then gives the actions that follow from it.
 */
import { sentenceOf } from "../model/refusals.ts";
import * as answering from "./actions/answering.ts";
import * as editing from "./actions/editing.ts";
import * as hosting from "./actions/hosting.ts";
import * as navigation from "./actions/navigation.ts";
import * as opening from "./actions/opening.ts";
import * as tableEditing from "./actions/table_editing.ts";
import * as undoing from "./actions/undoing.ts";
import * as visiting from "./actions/visiting.ts";
import type { Model } from "./model.ts";
import * as tasks from "./tasks.ts";

export const ACTIONS = {
  ...navigation,
  ...editing,
  ...tableEditing,
  ...undoing,
  ...answering,
  ...hosting,
  ...visiting,
  ...opening,
};
const TASKS = { ...tasks };

/** The name of a function, and its arguments after the model. */
type Call<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (model: Model, ...args: infer Args) => unknown
    ? [Name, ...Args]
    : never;
}[keyof Functions];

export type Action = Call<typeof ACTIONS>;
export type Task = Call<typeof TASKS>;
export type Command = Action | Task;

export function isTask(command: Command): command is Task {
  return command[0] in TASKS;
}

/** Whatever goes wrong becomes a notice. */
export async function perform(model: Model, [name, ...args]: Task): Promise<Action[]> {
  try {
    return await (TASKS[name] as (model: Model, ...args: unknown[]) => Promise<Action[]>)(
      model,
      ...args,
    );
  } catch (error) {
    return [["refuse", sentenceOf(error)]];
  }
}
