import { escaped, FONT, FONT_SIZE, INK, short, shortened, textWidth } from "./text.js";

/** What the colours of a map mean. */
export interface Legend {
  readonly title: string;
  readonly entries: readonly { readonly label: string; readonly colour: string }[];
}

const LINE = FONT_SIZE + 8;
const SWATCH = FONT_SIZE + 2;
const AFTER_SWATCH = 5;
const AFTER_LABEL = 12;
const MOST_LETTERS = 40;

/** A legend below a map, where it hides nothing. Its entries flow in lines from `left` to `right`. */
export function drawLegend(
  { title, entries }: Legend,
  left: number,
  right: number,
  top: number,
): { text: string; bottom: number } {
  const written = (x: number, y: number, text: string, style = ""): string =>
    `<text x="${short(x)}" y="${y + FONT_SIZE - 1}"${style}>${escaped(text)}</text>`;
  const lines = [written(left, top, shortened(title, MOST_LETTERS), ' font-weight="bold"')];
  let [x, y] = [left, top + LINE];
  for (const { label, colour } of entries) {
    const text = shortened(label, MOST_LETTERS);
    const width = SWATCH + AFTER_SWATCH + textWidth(text);
    if (x > left && x + width > right) [x, y] = [left, y + LINE];
    const swatch = `<rect x="${short(x)}" y="${y}" width="${SWATCH}" height="${SWATCH}" fill="${colour}" stroke="${INK}"/>`;
    lines.push(swatch + written(x + SWATCH + AFTER_SWATCH, y, text));
    x += width + AFTER_LABEL;
  }
  return {
    text: `<g class="legend" ${FONT} fill="${INK}" stroke="none">\n${lines.join("\n")}\n</g>\n`,
    bottom: y + LINE + AFTER_SWATCH,
  };
}
