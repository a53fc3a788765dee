/** Markdown's emphasis and emoji, which decorate a heading or a number and say nothing. */

const EMPHASIS = /^(\*{1,3}|`)(?=\S)([^*`]*[^*`\s])\1$/;
/** Names such as `__init__` are written so too, so these are kept in names. */
const UNDERSCORES = /^(_{1,3})(?=\S)([^_]*[^_\s])\1$/;
/** Signs for plus, minus and "no" do say something. */
const EMOJI = /(?![➕➖❌✖🚫⛔])\p{Extended_Pictographic}|[\u{1f3fb}-\u{1f3ff}]|\ufe0f|\u200d/gu;

export function withoutEmphasis(text: string): string {
  return text.replace(EMPHASIS, "$2");
}

export function plainText(text: string): string {
  if (!/[^ -~]|[*_`]/.test(text)) return text;
  const bare = text.replace(EMOJI, "").trim();
  return withoutEmphasis(bare).replace(UNDERSCORES, "$2").trim();
}
