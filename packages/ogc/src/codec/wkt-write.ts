import { choiceOf } from "../check.js";
import { layoutIn } from "../crs/crs.js";
import type { Geometry } from "../geometry/geometry.js";
import { isPath, type Tree, treeOf } from "../geometry/tree.js";
import { type Layout, XY, XYM } from "../position/layout.js";
import { TextBuilder } from "./text-builder.js";

/** Options of {@link toWkt}. */
export interface WktOptions {
  /** `"iso"`, the default, is standard WKT and has no SRID. `"ewkt"` is the dialect of PostGIS, which keeps it. */
  readonly dialect?: "iso" | "ewkt";
}

/** `"display"` is the EWKT of `toString`, which has no tag for Z and puts the points of a multipoint in parentheses. */
type Style = "iso" | "ewkt" | "display";

class WktWriter {
  readonly text = new TextBuilder();
  private readonly style: Style;
  private readonly layout: Layout;

  constructor(style: Style, layout: Layout) {
    this.style = style;
    this.layout = layout;
  }

  geometry(tree: Tree): void {
    const head = tree.kind.toUpperCase() + this.tagOf(tree);
    this.text.addText(isBare(tree) || head.includes(" ") ? `${head} ` : head);
    this.body(tree);
  }

  private tagOf(tree: Tree): string {
    if (this.layout === XY) return "";
    if (this.style === "iso") return ` ${this.layout.tag}`;
    if (this.layout === XYM) return "M";
    // EWKT leaves Z to be inferred from the positions. What is empty has none, and PostGIS would take it for XY.
    return this.style === "ewkt" && holdsEmpty(tree) ? ` ${this.layout.tag}` : "";
  }

  private body(tree: Tree): void {
    if (isBare(tree)) {
      this.text.addText("EMPTY");
      return;
    }
    this.text.addText("(");
    if (isPath(tree)) this.text.addPositions(tree.ordinates, this.layout.stride);
    else {
      const barePoints = tree.kind === "MultiPoint" && this.style === "ewkt";
      for (const [index, part] of tree.parts.entries()) {
        if (index > 0) this.text.addText(",");
        if (tree.kind === "GeometryCollection") this.geometry(part);
        else if (barePoints && isPath(part) && !isBare(part))
          this.text.addPositions(part.ordinates, this.layout.stride);
        else this.body(part);
      }
    }
    this.text.addText(")");
  }
}

/** Whether a geometry is written as `EMPTY`. A collection of empty members is not. */
function isBare(tree: Tree): boolean {
  return (isPath(tree) ? tree.ordinates : tree.parts).length === 0;
}

function holdsEmpty(tree: Tree): boolean {
  return isBare(tree) || (!isPath(tree) && tree.parts.some(holdsEmpty));
}

/** Plain data as text. An `srid` of 0 is none. */
export function writeTree(tree: Tree, layout: Layout, style: Style, srid: number): string {
  const writer = new WktWriter(style, layout);
  if (style !== "iso" && srid > 0) writer.text.addText(`SRID=${srid};`);
  writer.geometry(tree);
  return writer.text.toString();
}

export function writeWkt(geometry: Geometry, style: Style): string {
  return writeTree(treeOf(geometry), layoutIn(geometry.getCoordinateReferenceSystem()), style, geometry.getSRID());
}

/** A geometry as WKT or EWKT. Each number has the fewest digits that read back as the same double. */
export function toWkt(geometry: Geometry, options?: WktOptions): string {
  return writeWkt(geometry, choiceOf(options, "dialect", ["iso", "ewkt"]));
}
