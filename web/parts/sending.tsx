/** Text that leaves the page by the clipboard, and text that comes in by it. */
import { useRef, useState } from "npm:preact@11.3.0/hooks";
import { MAX_CHAT_LENGTH, MAX_LINK_LENGTH } from "../saved/links/link.ts";
import { usePage } from "./context.ts";
import { Button, type View } from "./controls.tsx";

interface CopyProps {
  label: string;
  text?: string;
  link?: string;
  kind?: string;
}

/** A button that copies text. The text is shown too if it holds a link, or could not be copied. */
export function Copy({ label, text, link, kind }: CopyProps): View {
  const whole = [text, link].filter(Boolean).join("\n");
  const [done, setDone] = useState<{ whole: string; isCopied: boolean }>();
  if (link && link.length > MAX_LINK_LENGTH) {
    return <p class="note">This is too large for a link. Use a downloaded file instead.</p>;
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
      {isCurrent && link?.startsWith("#") && (
        <p class="soft">
          This page is a file on your device. The others need the file too, and paste your message
          into it. An iPhone or an iPad cannot run such a file: for those, the page needs a web
          address.
        </p>
      )}
    </div>
  );
}

export function PasteBox({ label }: { label: string }): View {
  const { send } = usePage();
  const box = useRef<HTMLTextAreaElement>(null);
  return (
    <div class="field">
      <label for="pasted">{label}</label>
      <textarea id="pasted" ref={box} rows={2} spellcheck={false} />
      <p>
        <Button act={() => send(["openText", box.current!.value])}>Use this</Button>
      </p>
    </div>
  );
}

export function Openers(): View {
  const { send } = usePage();
  const pick = async (input: HTMLInputElement) => {
    if (input.files?.[0]) await send(["openFile", input.files[0]]);
    input.value = "";
  };
  return (
    <>
      <div class="field">
        <label for="file">A CSV, Excel or JSON file, with a row for each of you</label>
        <input id="file" type="file" onChange={({ currentTarget }) => pick(currentTarget)} />
      </div>
      <PasteBox label="Or paste cells, lines from a chat, or a link" />
    </>
  );
}
