/** The reader's advice on gaps names an option that the page lacks. */
const ON_ALL_GAPS = /\. If (?:every gap means that|each person lists only)[^.]*/;

export function sentenceOf(error: unknown): string {
  return (error as Error).message.replace(ON_ALL_GAPS, "").replace(/\.?$/, ".");
}
