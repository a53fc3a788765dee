import { usePage } from "../parts/context.ts";
import type { View } from "../parts/controls.tsx";
import type { Command } from "../state/commands.ts";
import { turnOf } from "../state/turns.ts";
import { screensOf } from "./kinds.ts";

/** The question that the model is at, for whoever's turn it is. */
export function TurnScreen({ confirm }: { confirm: Command }): View {
  const { key, draft, answer } = turnOf(usePage().model)!;
  const { Question } = screensOf(draft);
  return <Question key={key} draft={draft} answer={answer} confirm={confirm} />;
}
