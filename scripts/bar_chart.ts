/** The manual's charts, as SVG. They have their own background, to suit light and dark pages. */

export interface Bar {
  label: string;
  /** How far it reaches. One below 0 runs to the left. */
  value: number;
  text: string;
  isHighlighted: boolean;
}

const WIDTH = 680;
const MARGIN = 16;
const TITLE_HEIGHT = 44;
const LABEL_WIDTH = 170;
/** The room for a bar's text, beyond the longest bar. */
const TEXT_WIDTH = 70;
const ROW_HEIGHT = 20;
const GROUP_GAP = 10;

export function barChart(title: string, groups: Bar[][]): string {
  const values = groups.flat().map(({ value }) => value);
  const least = Math.min(0, ...values);
  const scale = (WIDTH - LABEL_WIDTH - TEXT_WIDTH) / (Math.max(...values) - least);
  const xOf = (value: number) => Math.round(LABEL_WIDTH + (value - least) * scale);

  const shapes: string[] = [];
  let y = TITLE_HEIGHT;
  for (const group of groups) {
    for (const { label, value, text, isHighlighted } of group) {
      const left = xOf(Math.min(0, value));
      const right = xOf(Math.max(0, value));
      const colour = isHighlighted ? "#0b6b61" : "#c9792b";
      shapes.push(
        `<text x="${LABEL_WIDTH - 10}" y="${y + 13}" text-anchor="end">${label}</text>`,
        `<rect x="${left}" y="${y}" width="${right - left || 1}" height="16" fill="${colour}"/>`,
        `<text x="${right + 6}" y="${y + 13}">${text}</text>`,
      );
      y += ROW_HEIGHT;
    }
    y += GROUP_GAP;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" rx="8" fill="#fff"/>`,
    `<text x="${MARGIN}" y="26" font-weight="bold">${title}</text>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
