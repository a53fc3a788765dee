/** What the folds of options are made of. */

import { MARKS } from "../../formats/read/amounts/convention.ts";
import { assessmentOf, nameAt, wordsOf } from "../kinds/kinds.ts";
import { EXAMPLES } from "../model/cells.ts";
import type { Draft } from "../model/draft.ts";
import { DECIMALS, fieldOf, type LineField, type List } from "../model/fields.ts";
import { useHousehold } from "./context.ts";
import { Choice, type View } from "./controls.tsx";
import { LineInput } from "./fields.tsx";

/** A fold opens by itself on a fault in one of its fields. */
export function hasFault(draft: Draft, ids: RegExp): boolean {
  return [...assessmentOf(draft).faults.keys()].some((id) => ids.test(id));
}

/** A row for each line, with an input for each of these fields. */
export function Rows({ list, fields }: { list: List; fields: LineField[] }): View {
  const { draft } = useHousehold();
  return (
    <table class="form inputs">
      <thead>
        <tr>
          <th scope="col">{wordsOf(draft)[list].title}</th>
          {fields.map((field) => <th key={field} scope="col">{fieldOf(list, field).label}</th>)}
        </tr>
      </thead>
      <tbody>
        {draft[list].map(({ id }, at) => (
          <tr key={id}>
            <th scope="row">{nameAt(draft, list, at)}</th>
            {fields.map((field) => (
              <td key={field}>
                <LineInput list={list} at={at} field={field} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Budgets(): View {
  if (useHousehold().isPrivate) {
    return <p class="soft">Each of you gives your own, when you answer.</p>;
  }
  return <Rows list="people" fields={["budget"]} />;
}

export function NumberFormat(): View {
  const { draft } = useHousehold();
  const roundingTo = (places: number) => places === 0 ? "whole numbers" : `${places} decimals`;
  return (
    <div class="lists choices">
      <Choice
        id="mark"
        label="We write numbers like"
        value={draft.mark}
        options={MARKS.map((mark) => [mark, EXAMPLES[mark]])}
        commandFor={(mark) => ["setMark", mark]}
      />
      <Choice
        id="decimals"
        label="Round amounts to"
        value={draft.decimals}
        options={DECIMALS.map((places) => [places, roundingTo(places)])}
        commandFor={(decimals) => ["setTerm", "decimals", decimals]}
      />
    </div>
  );
}
