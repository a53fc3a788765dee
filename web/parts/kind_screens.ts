/** What a rent and an estate each draw in their own way. It is the part of a Kind that needs Preact. */
import type { Answer } from "../model/answer.ts";
import type { Draft } from "../model/draft.ts";
import type { Posted } from "../model/result.ts";
import type { Command } from "../state/commands.ts";
import type { Offer } from "../state/model.ts";
import type { OwnAnswer } from "../state/own_answer.ts";
import type { View } from "./controls.tsx";

export interface KindScreens<Shown extends Posted = Posted> {
  /** On the first screen: the folds for what most people never need. */
  Options(): View;
  /** The fold with the rounding. */
  ExpertOptions(): View;
  /** Beneath the table. */
  TableOptions?(): View;
  /** What only the whole group can settle. It stands beneath the names, and above a result. */
  OpenQuestions?(): View;
  /** What a guest should know before they answer. */
  Terms(props: { draft: Draft }): View;
  Question(props: { draft: Draft; answer: Answer; confirm: Command }): View;
  Table(props: { posted: Shown }): View;
  /** From the result and one person's own answer, which speaks of all its rooms. */
  OwnReasons(props: { posted: Shown; own: OwnAnswer }): View;
  /** Everybody's reasons. They give values away, so they are never drawn in private. */
  Details(props: { posted: Shown }): View | null;
  /** The same for a result that is only one of the ways out of a clash. */
  ClashDetails?(props: { posted: Shown }): View | null;
  /** By the code of a note: what its advice comes to here. */
  remedies: Record<string, Offer>;
}
