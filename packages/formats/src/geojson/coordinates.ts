import type { Shape } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import { Slab } from "../geometry/slab.js";
import { CLOSE_ARRAY, COMMA, OPEN_ARRAY, SPACE } from "../json/codes.js";
import { FAILED, readNumber } from "../json/number.js";
import type { Window } from "../json/window.js";

/** How deep the numbers of each type lie in its coordinates. */
const DEPTHS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["Point", 1],
  ["MultiPoint", 2],
  ["LineString", 2],
  ["MultiLineString", 3],
  ["Polygon", 3],
  ["MultiPolygon", 4],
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
    let at = start;
    let depth = 0;
    for (; bytes[at] === OPEN_ARRAY; depth++) at = window.afterSpace(at + 1);
    this.depth = depth;
    this.paths = this.groups = 0;
    if (this.heights.length > 0) this.heights = [];
    for (let vertices = 1; depth > 0; vertices++) {
      slab.room(2 * vertices, 2 * vertices - 2);
      at = this.position(at, vertices - 1);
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
  shape(type: string): Shape | undefined {
    if (DEPTHS.get(type) !== this.depth) return undefined;
    const { slab, heights } = this;
    const xy = slab.take(2 * this.vertices);
    this.z = undefined;
    if (heights.length > 0) {
      this.z = slab.take(this.vertices).fill(Number.NaN);
      this.z.set(heights);
    }
    if (type === "Point" || type === "MultiPoint") return { type: "points", xy };
    const offsets = slab.offsets(this.pathEnds, this.paths);
    if (type === "LineString" || type === "MultiLineString") return { type: "lines", xy, lineOffsets: offsets };
    return { type: "polygons", xy, ringOffsets: offsets, polygonOffsets: slab.offsets(this.groupEnds, this.groups) };
  }

  /** Reads the numbers of a position, and gives the index of what follows them. */
  private position(start: number, vertex: number): number {
    const { window } = this;
    const { bytes } = window;
    const { floats } = this.slab;
    const index = this.slab.start + 2 * vertex;
    let at = start;
    for (let axis = 0; ; axis++) {
      at = readNumber(bytes, at, floats, index + axis);
      if (at === FAILED || !isCoordinate(floats[index + axis])) return FAILED;
      if (bytes[at] <= SPACE) at = window.afterSpace(at);
      if (bytes[at] !== COMMA) return axis === 1 ? at : FAILED;
      if (bytes[++at] <= SPACE) at = window.afterSpace(at);
      if (axis === 1) return this.third(at, vertex);
    }
  }

  private third(start: number, vertex: number): number {
    const at = readNumber(this.window.bytes, start, this.height, 0);
    if (at === FAILED || !Number.isFinite(this.height[0])) return FAILED;
    while (this.heights.length < vertex) this.heights.push(Number.NaN);
    this.heights.push(this.height[0]);
    return this.window.afterSpace(at);
  }
}
