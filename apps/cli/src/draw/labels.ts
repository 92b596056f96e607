import type { XY } from "@ringwork/core";
import { BLACK, escaped, FONT, FONT_SIZE, short, shortened, textWidth } from "./text.js";

/** The side in pixels of the cells by which taken room is kept track of. */
const CELL = 4;
const MOST_LETTERS = 60;
/** How far the baseline lies below the middle of the letters, as a share of their size. */
const BASELINE = 0.35;
const HALO = 'fill="none" stroke="#fff" stroke-width="3" stroke-opacity="0.8" aria-hidden="true"';

/** The lettering of a map. Whatever comes first gets its room, and none covers another. */
export class Labels {
  /** How many texts found no room. */
  leftOut = 0;
  private readonly taken = new Set<string>();
  private readonly elements: string[] = [];

  constructor(private readonly width: number) {}

  /** Centres a text on a pixel, or as near as the edges allow, and says whether there was room. */
  add(given: string, [middle, y]: XY): boolean {
    const text = shortened(given, MOST_LETTERS);
    const half = textWidth(text) / 2;
    const x = Math.max(half, Math.min(middle, this.width - half));
    const cells: string[] = [];
    for (let column = Math.floor((x - half) / CELL); column * CELL < x + half; column++) {
      for (let row = Math.floor((y - FONT_SIZE / 2) / CELL); row * CELL < y + FONT_SIZE / 2; row++) {
        const cell = `${column} ${row}`;
        if (this.taken.has(cell)) {
          this.leftOut++;
          return false;
        }
        cells.push(cell);
      }
    }
    for (const cell of cells) this.taken.add(cell);
    this.elements.push(`<text x="${short(x)}" y="${short(y + BASELINE * FONT_SIZE)}">${escaped(text)}</text>\n`);
    return true;
  }

  /** The halos are a layer of their own, since not every viewer knows `paint-order`. */
  toSvg(): string {
    const texts = this.elements.join("");
    const layers = `<g ${HALO}>\n${texts}</g>\n<g fill="${BLACK}" stroke="none">\n${texts}</g>\n`;
    return texts && `<g class="labels" ${FONT} text-anchor="middle">\n${layers}</g>\n`;
  }
}
