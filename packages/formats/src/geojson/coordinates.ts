import type { Shape } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import type { Leaf } from "../geometry/kind.js";
import { Slab } from "../geometry/slab.js";
import { CLOSE_ARRAY, COMMA, OPEN_ARRAY, SPACE } from "../json/codes.js";
import { FAILED, readNumber } from "../json/number.js";
import type { Window } from "../json/window.js";

/** A type of geometry that has coordinates. */
export interface GeometryKind {
  /** How deep the numbers lie in its coordinates. */
  readonly depth: number;
  readonly leaf: Leaf["type"];
  readonly multi: boolean;
}

/** Those types by their names. */
export const GEOMETRY_KINDS: ReadonlyMap<string, GeometryKind> = /* @__PURE__ */ new Map<string, GeometryKind>([
  ["Point", { depth: 1, leaf: "points", multi: false }],
  ["MultiPoint", { depth: 2, leaf: "points", multi: true }],
  ["LineString", { depth: 2, leaf: "lines", multi: false }],
  ["MultiLineString", { depth: 3, leaf: "lines", multi: true }],
  ["Polygon", { depth: 3, leaf: "polygons", multi: false }],
  ["MultiPolygon", { depth: 4, leaf: "polygons", multi: true }],
]);

/** Reads the `coordinates` of a geometry straight into flat arrays. Its type may come later. */
export class CoordinateReader {
  /** The heights that were read last, if any position had one. */
  z: Float64Array | undefined = undefined;
  private readonly slab = new Slab();
  private depth = 0;
  private vertices = 0;
  private paths = 0;
  private groups = 0;
  /** Where each ring or line ends among the vertices, and each polygon among the rings. */
  private readonly pathEnds: number[] = [0];
  private readonly groupEnds: number[] = [0];
  private heights: number[] = [];
  private readonly height = new Float64Array(1);

  constructor(private readonly window: Window) {}

  /** Reads positions of two or three numbers, nested evenly and with no empty array. Gives the index after them. */
  read(start: number): number {
    const { window, slab } = this;
    const { bytes } = window;
    if (start > window.lastBrace) return FAILED;
    let at = start;
    let depth = 0;
    for (; bytes[at] === OPEN_ARRAY; depth++) at = window.afterSpace(at + 1);
    this.depth = depth;
    this.paths = this.groups = 0;
    if (this.heights.length > 0) this.heights = [];
    for (let vertices = 1; depth > 0; vertices++) {
      if (slab.start + 2 * vertices > slab.floats.length) slab.room(2 * vertices, 2 * vertices - 2);
      const { floats } = slab;
      const x = slab.start + 2 * vertices - 2;
      at = readNumber(window, at, floats, x);
      if (at === FAILED) return FAILED;
      if (bytes[at] <= SPACE) at = window.afterSpace(at);
      if (bytes[at] !== COMMA) return FAILED;
      if (bytes[++at] <= SPACE) at = window.afterSpace(at);
      at = readNumber(window, at, floats, x + 1);
      if (at === FAILED || !isCoordinate(floats[x]) || !isCoordinate(floats[x + 1])) return FAILED;
      if (bytes[at] <= SPACE) at = window.afterSpace(at);
      if (bytes[at] === COMMA) at = this.third(window.afterSpace(at + 1), vertices - 1);
      if (at === FAILED) return FAILED;
      let closed = 0;
      while (bytes[at] === CLOSE_ARRAY) {
        at++;
        if (++closed === 2) this.pathEnds[this.paths++] = vertices;
        else if (closed === 3) this.groupEnds[this.groups++] = this.paths;
        if (closed === depth) {
          this.vertices = vertices;
          return at;
        }
        if (bytes[at] <= SPACE) at = window.afterSpace(at);
      }
      if (closed === 0 || bytes[at++] !== COMMA) return FAILED;
      for (; closed > 0; closed--) {
        if (bytes[at] <= SPACE) at = window.afterSpace(at);
        if (bytes[at++] !== OPEN_ARRAY) return FAILED;
      }
      if (bytes[at] <= SPACE) at = window.afterSpace(at);
    }
    return FAILED;
  }

  /** What was read last as a shape, if it suits the type. */
  shape({ depth, leaf }: GeometryKind): Shape | undefined {
    if (depth !== this.depth) return undefined;
    const { slab, heights } = this;
    const xy = slab.take(2 * this.vertices);
    this.z = undefined;
    if (heights.length > 0) {
      this.z = slab.take(this.vertices).fill(Number.NaN);
      this.z.set(heights);
    }
    if (leaf === "points") return { type: "points", xy };
    const offsets = slab.offsets(this.pathEnds, this.paths);
    if (leaf === "lines") return { type: "lines", xy, lineOffsets: offsets };
    return { type: "polygons", xy, ringOffsets: offsets, polygonOffsets: slab.offsets(this.groupEnds, this.groups) };
  }

  private third(start: number, vertex: number): number {
    const at = readNumber(this.window, start, this.height, 0);
    if (at === FAILED || !Number.isFinite(this.height[0])) return FAILED;
    while (this.heights.length < vertex) this.heights.push(Number.NaN);
    this.heights.push(this.height[0]);
    return this.window.afterSpace(at);
  }
}
