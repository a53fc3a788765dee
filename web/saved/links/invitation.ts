import { assessmentOf } from "../../kinds/kinds.ts";
import { faultInTerms } from "../../model/form.ts";
import type { Invitation } from "./link.ts";
import { checkPublicKey, subtle } from "./sealed.ts";

export const MAX_NAME_LENGTH = 200;

/** Throws unless it can be answered, so that nobody answers everything only to be turned away. */
export async function checkInvitation({ draft, publicKey }: Invitation): Promise<void> {
  // A browser that cannot seal at all says so in its own words.
  subtle();
  const hasKey = await checkPublicKey(publicKey).then(() => true, () => false);
  const hasShortNames = [...draft.people, ...draft.rooms].every(({ name }) =>
    name.length <= MAX_NAME_LENGTH
  );
  const hasSoundTerms = draft.scale === "money" &&
    faultInTerms(assessmentOf(draft)) === undefined;
  if (hasKey && hasShortNames && hasSoundTerms) return;
  throw new RangeError("This invitation is damaged: ask for a new one");
}
