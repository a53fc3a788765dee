/** One heir's turn: a bid for each thing. */
import { useState } from "npm:preact@11.3.0/hooks";
import { QUESTIONS } from "../../kinds/estate/questions.ts";
import type { Answer } from "../../model/answer.ts";
import { type Draft, personWith } from "../../model/draft.ts";
import { usePage } from "../../parts/context.ts";
import { Button, Title, type View } from "../../parts/controls.tsx";
import { Input } from "../../parts/input.tsx";
import { OwnBudget } from "../../parts/own_budget.tsx";
import type { Command } from "../../state/commands.ts";
import { thingWithMarket } from "./terms.tsx";

export function BidsScreen(
  { draft, answer, confirm }: { draft: Draft; answer: Answer; confirm: Command },
): View {
  const { faults } = QUESTIONS.review(draft, answer);
  const [firstFault] = faults.keys();
  const [hasTried, setTried] = useState(false);
  const { send } = usePage();
  const showFaults = () => {
    setTried(true);
    send(["focus", firstFault]);
  };
  return (
    <>
      <Title>{`${personWith(draft, answer.person)!.name}, what is each thing worth to you?`}</Title>
      <p>
        Bid what it is worth to you, even if you could not raise that much, or 0 if you do not want
        it. Its price to you is never more than you bid. With a minus, it is a burden that you would
        take for that much money.
      </p>
      <div class="card ways">
        {draft.rooms.map((thing, at) => (
          <Input
            key={thing.id}
            id={`discount-${at}`}
            label={thingWithMarket(draft, thing)}
            isLabelled
            holds="signed amount"
            value={answer.discounts[at]}
            fault={hasTried || answer.discounts[at] !== ""
              ? faults.get(`discount-${at}`)
              : undefined}
            commandFor={(text) => ["setDiscount", thing.id, text]}
          />
        ))}
      </div>
      <OwnBudget
        answer={answer}
        fault={faults.get("budget")}
        hint="The most that you can pay in, after your share. It does not change your bids."
      />
      <p class="buttons">
        <Button kind="primary" command={firstFault ? undefined : confirm} act={showFaults}>
          Yes, these are my bids
        </Button>
      </p>
    </>
  );
}
