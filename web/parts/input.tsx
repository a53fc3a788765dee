import { cellText, readCell, withOtherSign } from "../model/cells.ts";
import type { Locale } from "../model/draft.ts";
import type { Field } from "../model/fields.ts";
import type { Command } from "../state/commands.ts";
import { draftOf } from "../state/model.ts";
import { usePage } from "./context.ts";
import { Button, type View } from "./controls.tsx";

export interface InputProps {
  id: string;
  label: string;
  /** Whether the label is drawn. Otherwise a heading nearby says the same. */
  isLabelled?: boolean;
  value: string;
  /** What typing asks of the model. An input that leaves the model alone has `set` instead. */
  commandFor?(text: string): Command;
  set?(text: string): unknown;
  fault?: string;
  /** It decides a phone's keyboard. A signed amount gets a button for its sign. */
  holds?: Field<string>["holds"];
  placeholder?: string;
}

/** A phone's number pad may have only the other decimal mark. */
function howItWasRead(text: string, locale: Locale): string | undefined {
  const { amount, isForeign } = readCell(text, locale, 0);
  if (!isForeign) return undefined;
  return `Read as ${cellText(amount, locale.mark)}`;
}

/** A field grows with its amount up to so many characters, so that none of them is hidden. */
const MAX_WIDTH = 16;

let pressed: EventTarget | null = null;

export function Input(props: InputProps): View {
  const { id, label, isLabelled, value, commandFor, set, fault, placeholder, holds = "amount" } =
    props;
  const { send, model } = usePage();
  const draft = draftOf(model);
  const hint = fault ?? (holds === "name" ? undefined : howItWasRead(value, draft));
  const enter = (input: HTMLInputElement) => {
    if (input.value !== "-") input.select();
    if (model.tab.undo.at(-1)?.field) send(["endTyping"]);
  };
  return (
    <div class="field">
      {isLabelled && <label for={id}>{label}</label>}
      <div class="entry">
        <input
          id={id}
          value={value}
          style={holds === "name"
            ? undefined
            : { minWidth: `calc(${Math.min(value.length, MAX_WIDTH)}ch + 1.2rem)` }}
          placeholder={placeholder}
          inputMode={holds === "name" || holds === "amount or words" ? "text" : "decimal"}
          autocomplete="off"
          spellcheck={false}
          aria-label={isLabelled ? undefined : label}
          aria-invalid={fault !== undefined}
          aria-describedby={hint && `${id}-hint`}
          onInput={({ currentTarget }) =>
            commandFor ? send(commandFor(currentTarget.value)) : set!(currentTarget.value)}
          onFocus={({ currentTarget }) => enter(currentTarget)}
          // The tap that gives the focus would put a caret in place of the selection.
          onPointerDown={({ currentTarget }) =>
            pressed = document.activeElement === currentTarget ? null : currentTarget}
          onClick={({ currentTarget }) =>
            pressed === currentTarget && currentTarget.value !== "-" && currentTarget.select()}
        />
        {holds === "signed amount" && (
          <Button
            kind="sign"
            aria-label={`Plus or minus: ${label}`}
            command={commandFor?.(withOtherSign(value))}
            act={() => set!(withOtherSign(value))}
          >
            ±
          </Button>
        )}
      </div>
      {hint && <span id={`${id}-hint`} class={fault ? "fault" : "soft"}>{hint}</span>}
    </div>
  );
}
