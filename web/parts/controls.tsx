/** The pieces that several screens are made of. */
import type { ComponentChildren, JSX } from "npm:preact@11.3.0";
import { useLayoutEffect, useRef, useState } from "npm:preact@11.3.0/hooks";
import { app } from "../app.ts";
import { NEEDED } from "../model/assess.ts";
import type { Draft } from "../model/draft.ts";
import { openText } from "../opening.ts";
import { MAX_CHAT_LENGTH, MAX_LINK_LENGTH } from "../saved/link.ts";

export type View = JSX.Element;

let hasTitled = false;

/** A new screen starts at its top, and a screen reader at its title. */
export function Title({ children }: { children: string }): View {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (hasTitled) heading.current!.focus({ preventScroll: true });
    hasTitled = true;
    scrollTo(0, 0);
  }, [children]);
  return <h1 ref={heading} tabIndex={-1}>{children}</h1>;
}

export function Button(
  { act, kind, children, ...rest }: {
    act(): unknown;
    kind?: string;
    children: ComponentChildren;
    id?: string;
    "aria-label"?: string;
    disabled?: boolean;
  },
): View {
  return <button type="button" class={kind} onClick={() => act()} {...rest}>{children}</button>;
}

interface FieldProps {
  id: string;
  label: string;
  /** Whether the label is drawn. Otherwise a heading nearby says the same. */
  isLabelled?: boolean;
  value: string;
  set(text: string): unknown;
  fault?: string;
  isText?: boolean;
  placeholder?: string;
}

let pressed: EventTarget | null = null;

export function Input(
  { id, label, isLabelled, value, set, fault, isText, placeholder }: FieldProps,
): View {
  // A cell that is merely still empty is no mistake.
  const shown = fault === NEEDED ? undefined : fault;
  return (
    <div class="field">
      {isLabelled && <label for={id}>{label}</label>}
      <input
        id={id}
        value={value}
        placeholder={placeholder}
        inputMode={isText ? "text" : "decimal"}
        autocomplete="off"
        spellcheck={false}
        aria-label={isLabelled ? undefined : label}
        aria-invalid={shown !== undefined}
        aria-describedby={shown && `${id}-fault`}
        onInput={({ currentTarget }) => set(currentTarget.value)}
        onFocus={({ currentTarget }) => currentTarget.select()}
        // The tap that gives the focus would put a caret in place of the selection.
        onPointerDown={({ currentTarget }) =>
          pressed = document.activeElement === currentTarget ? null : currentTarget}
        onClick={({ currentTarget }) => pressed === currentTarget && currentTarget.select()}
      />
      {shown && <span id={`${id}-fault`} class="fault">{shown}</span>}
    </div>
  );
}

/** An input for a part of the draft. */
export function Field(
  { set, ...rest }: Omit<FieldProps, "set" | "fault"> & {
    set(draft: Draft, text: string): unknown;
  },
): View {
  return (
    <Input
      {...rest}
      fault={app.assessment.faults.get(rest.id)}
      set={(text) => app.edit(({ state }) => set(state.draft, text))}
    />
  );
}

export function Choice<Value extends string | number>(
  { id, label, value, options, set }: {
    id: string;
    label: string;
    value: Value;
    options: [Value, string][];
    set(value: Value): unknown;
  },
): View {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => set(options[currentTarget.selectedIndex][0])}
      >
        {options.map(([option, text]) => <option key={option} value={option}>{text}</option>)}
      </select>
    </div>
  );
}

/** What is folded away is not worked out, and is not in the document. */
export function Fold(
  { title, isForced = false, children }: {
    title: string;
    isForced?: boolean;
    children(): ComponentChildren;
  },
): View {
  const [isOpen, setOpen] = useState(isForced);
  useLayoutEffect(() => void (isForced && setOpen(true)), [isForced]);
  return (
    <details
      open={isOpen || isForced}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{title}</summary>
      {(isOpen || isForced) && children()}
    </details>
  );
}

/** A button that copies text. The text is shown too if it holds a link, or could not be copied. */
export function Copy(
  { label, text, link, kind }: { label: string; text?: string; link?: string; kind?: string },
): View {
  const whole = [text, link].filter(Boolean).join("\n");
  const [done, setDone] = useState<{ whole: string; isCopied: boolean }>();
  if (link && link.length > MAX_LINK_LENGTH) {
    return (
      <p class="note">
        This household is too large for a link that browsers can open. Use a downloaded file
        instead.
      </p>
    );
  }
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(whole);
      setDone({ whole, isCopied: true });
    } catch {
      setDone({ whole, isCopied: false });
    }
  };
  const isCurrent = done?.whole === whole;
  return (
    <div class="copy">
      <Button act={copy} kind={kind}>{label}</Button>
      <span role="status">
        {isCurrent && (done.isCopied ? "Copied." : "Copy it from the box.")}
      </span>
      {isCurrent && (link || !done.isCopied) && (
        <textarea
          readOnly
          rows={3}
          aria-label="The text to send"
          value={whole}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      {isCurrent && link && whole.length > MAX_CHAT_LENGTH && (
        <p class="soft">A chat may cut a link this long. Mail is safer.</p>
      )}
      {isCurrent && link?.startsWith("file:") && (
        <p class="soft">
          This page is a file on your device. The others need the file too, and paste the link into
          it.
        </p>
      )}
    </div>
  );
}

export function PasteBox({ label }: { label: string }): View {
  const box = useRef<HTMLTextAreaElement>(null);
  const use = async () => {
    await openText(box.current!.value);
    if (box.current && !app.notice?.isBad) box.current.value = "";
  };
  return (
    <div class="field">
      <label for="pasted">{label}</label>
      <textarea id="pasted" ref={box} rows={2} spellcheck={false} />
      <p>
        <Button act={use}>Use this</Button>
      </p>
    </div>
  );
}
