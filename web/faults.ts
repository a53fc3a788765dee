/** Puts each fault beside its cell. */
import { NEEDED } from "./assess.ts";
import { byId } from "./dom.ts";

export function showFaults(faults: Map<string, string>): void {
  for (const place of document.querySelectorAll(".fault")) {
    const id = place.id.replace(/-fault$/, ""), fault = faults.get(id) ?? "", cell = byId(id);
    if (place.textContent === fault) continue;
    place.textContent = fault;
    // A cell that is merely still empty is no mistake.
    place.classList.toggle("soft", fault === NEEDED);
    if (cell instanceof HTMLInputElement) cell.ariaInvalid = `${fault !== "" && fault !== NEEDED}`;
  }
}
