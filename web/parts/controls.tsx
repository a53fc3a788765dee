/** The pieces that several screens are made of. */
import type { ComponentChildren, JSX } from "npm:preact@11.3.0";
import { useLayoutEffect, useRef, useState } from "npm:preact@11.3.0/hooks";
import type { Command } from "../state/commands.ts";
import { usePage } from "./context.ts";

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

interface ButtonProps {
  /** What it asks of the model. A button that leaves the model alone has `act` instead. */
  command?: Command;
  act?(): unknown;
  kind?: string;
  children: ComponentChildren;
  id?: string;
  "aria-label"?: string;
  "aria-current"?: "page";
  disabled?: boolean;
}

export function Button({ command, act, kind, children, ...rest }: ButtonProps): View {
  const { send } = usePage();
  const press = () => command ? send(command) : act!();
  return <button type="button" class={kind} onClick={press} {...rest}>{children}</button>;
}

interface ChoiceProps<Value> {
  id: string;
  label: string;
  /** Whether a heading nearby says what the label would. */
  isBare?: boolean;
  value: Value;
  options: [Value, string][];
  commandFor(value: Value): Command;
}

export function Choice<Value extends string | number>(props: ChoiceProps<Value>): View {
  const { id, label, isBare, value, options, commandFor } = props;
  const { send } = usePage();
  return (
    <div class="field">
      {!isBare && <label for={id}>{label}</label>}
      <select
        id={id}
        value={value}
        aria-label={isBare ? label : undefined}
        onChange={({ currentTarget }) => send(commandFor(options[currentTarget.selectedIndex][0]))}
      >
        {options.map(([option, text]) => <option key={option} value={option}>{text}</option>)}
      </select>
    </div>
  );
}

interface TickProps {
  type?: "checkbox" | "radio";
  name?: string;
  isOn: boolean;
  command: Command;
  "aria-label"?: string;
  children: ComponentChildren;
}

export function Tick({ type = "checkbox", isOn, command, children, ...rest }: TickProps): View {
  const { send } = usePage();
  return (
    <label class="tick">
      <input type={type as "checkbox"} checked={isOn} onChange={() => send(command)} {...rest} />
      <span>{children}</span>
    </label>
  );
}

interface FoldProps {
  title: string;
  isForced?: boolean;
  children(): ComponentChildren;
}

/** What is folded away is not worked out, and is not in the document. */
export function Fold({ title, isForced = false, children }: FoldProps): View {
  const [isOpen, setOpen] = useState(isForced);
  useLayoutEffect(() => {
    if (isForced) setOpen(true);
  }, [isForced]);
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
