import type { Shape } from "@ringwork/core";
import type { Cells } from "./cells.js";

const TOTAL = /^((grand|sub)[ -]?)?(totals?|totale|totaal|sum|suma|summe|somme|gesamt|insgesamt|average|mean)\s*:?$/i;

/** How near to a sum a cell must be, as a share of it. A spreadsheet rounds what it shows. */
const NEARNESS = 1e-6;
/** With fewer points above it, a row is their sum by chance too often. */
const FEWEST_TERMS = 3;

/** Tells whether a table of points ends in a row of totals, whose cells would pass for one more point. */
export class Totals {
  /** The line of the latest row, if that looks like totals. */
  line?: number;
  private readonly sums = [0, 0];
  private terms = 0;

  add({ cells, line }: Cells, shape: Shape | null): void {
    if (shape?.type !== "points") return;
    const { sums } = this;
    const isSum = (sum: number, axis: number): boolean => Math.abs(shape.xy[axis] - sum) < NEARNESS * Math.abs(sum);
    const isLabelled = TOTAL.test(cells.find((cell) => cell !== "") ?? "");
    this.line = isLabelled || (this.terms >= FEWEST_TERMS && sums.every(isSum)) ? line : undefined;
    sums[0] += shape.xy[0];
    sums[1] += shape.xy[1];
    this.terms++;
  }
}
