import type { DrawingContext } from "@ringwork/awt";
import { checkDashes, checkFinite, checkLength } from "./checks.js";
import { BLACK, checkColor } from "./colors.js";

/** Where a canvas cuts off a sharp corner. SVG's own default is 4. */
const CANVAS_MITER_LIMIT = 10;

/** Control characters, lone surrogates and the two non-characters have no place in XML, even as references. */
const NOT_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

function colorAttribute(style: string | object): string {
  return checkColor(style)
    .replace(NOT_XML, " ")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Styles = [fillStyle: string | object, strokeStyle: string | object, lineWidth: number, dashes: number[]];

/** A drawing context that writes an SVG document, for where there is no canvas. Read it with `toString`. */
export class SvgContext implements DrawingContext {
  /** The CSS colour of fills. */
  fillStyle: string | object = BLACK;
  /** The CSS colour of strokes. */
  strokeStyle: string | object = BLACK;
  /** The width of strokes. */
  lineWidth = 1;
  /** The width of the picture. */
  readonly width: number;
  /** The height of the picture. */
  readonly height: number;

  private dashes: number[] = [];
  private path = "";
  private readonly saved: Styles[] = [];
  private readonly elements: string[] = [];

  constructor(width: number, height: number) {
    this.width = checkLength(width, "width");
    this.height = checkLength(height, "height");
  }

  /** Sets the lengths of dashes and gaps in turn; none for a solid line. */
  setLineDash(segments: number[]): void {
    this.dashes = checkDashes(segments);
  }

  /** Remembers the styles. */
  save(): void {
    this.saved.push([this.fillStyle, this.strokeStyle, this.lineWidth, this.dashes]);
  }

  /** Returns to the styles of the last `save`, if there is one. */
  restore(): void {
    const styles = this.saved.pop();
    if (styles) [this.fillStyle, this.strokeStyle, this.lineWidth, this.dashes] = styles;
  }

  /** Empties the path. */
  beginPath(): void {
    this.path = "";
  }

  /** Starts a new part of the path. */
  moveTo(x: number, y: number): void {
    this.addStep("M", x, y);
  }

  /** Adds a straight edge. On an empty path it only moves, as on a canvas. */
  lineTo(x: number, y: number): void {
    this.addStep(this.path === "" ? "M" : "L", x, y);
  }

  /** Adds an edge back to the start of the part. */
  closePath(): void {
    if (this.path !== "") this.path += "Z";
  }

  /** Paints the inside of the path. */
  fill(fillRule: "nonzero" | "evenodd" = "nonzero"): void {
    this.addElement(`fill="${colorAttribute(this.fillStyle)}"${fillRule === "evenodd" ? ' fill-rule="evenodd"' : ""}`);
  }

  /** Paints the edges of the path. */
  stroke(): void {
    const width = checkLength(this.lineWidth, "lineWidth");
    const dashes = this.dashes.length > 0 ? ` stroke-dasharray="${this.dashes.join(" ")}"` : "";
    this.addElement(`fill="none" stroke="${colorAttribute(this.strokeStyle)}" stroke-width="${width}"${dashes}`);
  }

  /** The document so far. */
  toString(): string {
    const size = `width="${this.width}" height="${this.height}" viewBox="0 0 ${this.width} ${this.height}"`;
    const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} stroke-miterlimit="${CANVAS_MITER_LIMIT}">`;
    return `${root}\n${this.elements.join("")}</svg>\n`;
  }

  private addStep(command: string, x: number, y: number): void {
    this.path += `${command}${checkFinite(x, "x")} ${checkFinite(y, "y")}`;
  }

  private addElement(attributes: string): void {
    if (this.path !== "") this.elements.push(`<path d="${this.path}" ${attributes}/>\n`);
  }
}
