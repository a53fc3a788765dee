/** The message at the top of the page, about the last thing that was opened or removed. */
import { button, byId, element, fill } from "./dom.ts";

export type Offer = [label: string, action: () => void];

export function notify(lines: string[], offers: Offer[] = [], isUrgent = false): void {
  const notice = fill(
    byId("notice"),
    lines.map((line) => element("p", {}, line)),
    offers.length > 0 &&
      element(
        "p",
        { className: "buttons" },
        offers.map(([label, action]) => button(label, action)),
      ),
  );
  notice.classList.toggle("bad", isUrgent);
  if (isUrgent) notice.scrollIntoView({ block: "nearest" });
  notice.querySelector("button")?.focus();
}
