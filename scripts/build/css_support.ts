/** esbuild lowers some CSS for old browsers, and passes the rest through without a word. */

/** Each came after Safari 15.4, Chrome 99 or Firefox 104, by MDN's tables of compatibility. */
const TOO_NEW = [
  /:has\(/,
  /:(?:user-valid|user-invalid|popover-open|modal)\b/,
  /\b(?:color-mix|light-dark|oklch|oklab|lch|lab|round|mod)\(/,
  /[{;\s](?:translate|rotate|scale|text-wrap|field-sizing|container(?:-type)?|content-visibility)\s*:/,
  /@(?:container|scope|starting-style|property)\b/,
  /\d[dsl]v[hwib]\b|\dcq[whib]\b|\dr?lh\b/,
  /\bsubgrid\b/,
];

export function checkCssSupport(css: string): void {
  const found = TOO_NEW.flatMap((pattern) => pattern.exec(css)?.[0] ?? []);
  if (found.length === 0) return;
  throw new Error(
    `The oldest browsers that docs/page.md promises lack this CSS: ${found.join(" ")}`,
  );
}
