import type { DrawingContext } from "@ringwork/awt";
import { checkLength } from "./checks.js";

/** The switches that `Fig` and `GPolygon` have in common. */
export abstract class Figure {
  private lineWidth = 1;
  private visible = true;

  /** @param filled - Whether the inside is painted. */
  constructor(protected filled: boolean) {}

  /** Paints the figure, unless it is invisible. The context's styles are left as they were. */
  abstract paint(context: DrawingContext): void;

  /** Turns filling on or off. */
  setFilled(filled: boolean): void {
    this.filled = Boolean(filled);
  }

  /** The width of the line; 1 at first. */
  getLineWidth(): number {
    return this.lineWidth;
  }

  /** Sets the width of the line. 0 paints none. */
  setLineWidth(width: number): void {
    this.lineWidth = checkLength(width, "The line width");
  }

  /** Whether the figure is painted; true at first. */
  isVisible(): boolean {
    return this.visible;
  }

  /** Shows or hides the figure. */
  setVisible(visible: boolean): void {
    this.visible = Boolean(visible);
  }
}
