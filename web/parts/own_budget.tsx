import type { Answer } from "../model/answer.ts";
import { Fold, Tick, type View } from "./controls.tsx";
import { Input } from "./input.tsx";

interface OwnBudgetProps {
  answer: Answer;
  fault: string | undefined;
  hint?: string;
  isSigned?: boolean;
  /** Whether the fold is open even without a budget. */
  isUrged?: boolean;
}

/** The budget of whoever is answering. */
export function OwnBudget({ answer, fault, hint, isSigned, isUrged }: OwnBudgetProps): View {
  const { keepsBudget } = answer;
  const fields = () => (
    <>
      {hint && <p class="soft">{hint}</p>}
      {keepsBudget !== undefined && (
        <Tick isOn={keepsBudget} command={["keepBudget", !keepsBudget]}>
          Keep my earlier budget, if I gave one
        </Tick>
      )}
      {!keepsBudget && (
        <Input
          id="budget"
          label="My budget"
          isLabelled
          holds={isSigned ? "signed amount" : "amount"}
          placeholder="none"
          value={answer.budget}
          fault={fault}
          commandFor={(budget) => ["setBudget", budget]}
        />
      )}
    </>
  );
  const isForced = isUrged || answer.budget !== "" || keepsBudget !== undefined;
  return <Fold title="I have a budget" isForced={isForced}>{fields}</Fold>;
}
