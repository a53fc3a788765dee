/** When no envy-free split fits the limits: the two closest splits, and the remedy. */
import { useMemo } from "npm:preact@11.3.0/hooks";
import type { CheckedHousehold } from "../../household/input/household.ts";
import type { Request } from "../../household/input/request.ts";
import { remedyText } from "../../household/words/clash.ts";
import { describeClosest } from "../../household/words/closest.ts";
import { app } from "../app.ts";
import { MAX_EDITED_SIZE, sizeOf } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { acceptRemedy } from "../model/result.ts";
import { BillsTable, CopyBills, ourBills } from "../parts/bills_table.tsx";
import { Button, Fold, Title, type View } from "../parts/controls.tsx";
import { Trial } from "./trial.tsx";

export function Clash(
  { household, request }: { household: CheckedHousehold; request: Request },
): View {
  const { draft, isPrivate } = app.state;
  const money = moneyText(draft);
  const words = useMemo(() => describeClosest(household, request, money), [household]);
  const { withinLimits, withoutEnvy } = words.splits;
  const remedy = remedyText(withoutEnvy.overruns, money);
  const lines = (key: keyof typeof words.splits) =>
    isPrivate ? words[key].discreet : words[key].lines.join(" ");
  const accept = () =>
    app.step(({ draft }) => acceptRemedy(draft, withoutEnvy.overruns), [
      isPrivate ? "The limits have moved just far enough." : `There is now ${remedy}.`,
    ]);
  return (
    <>
      <Title>The limits clash</Title>
      <p>{words.opening}</p>
      <div class="options">
        <div>
          <h2>{words.withoutEnvy.title}</h2>
          <BillsTable bills={ourBills(withoutEnvy.shares)} />
          <p>{lines("withoutEnvy")}</p>
          <Button kind="primary" act={accept}>
            {isPrivate || withoutEnvy.overruns.length > 2
              ? "Accept, and move the limits"
              : `Accept ${remedy}`}
          </Button>
        </div>
        <div>
          <h2>{words.withinLimits.title}</h2>
          {withinLimits && <BillsTable bills={ourBills(withinLimits.shares)} />}
          <p>{lines("withinLimits")}</p>
          {withinLimits && <CopyBills bills={ourBills(withinLimits.shares)} />}
        </div>
      </div>
      {sizeOf(draft) <= MAX_EDITED_SIZE && (
        <Fold title="Try our own split">
          {() => (
            <Trial
              key={app.revision}
              household={household}
              start={(withinLimits ?? withoutEnvy).shares}
            />
          )}
        </Fold>
      )}
    </>
  );
}
