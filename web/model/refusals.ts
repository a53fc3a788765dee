export function sentenceOf(error: unknown): string {
  return (error as Error).message.replace(/\.?$/, ".");
}
