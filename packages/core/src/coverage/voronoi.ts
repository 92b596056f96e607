import { at, RingworkError } from "../errors.js";
import { optionError, refuseOptions } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { makeValid } from "../overlay/operations.js";
import { starDirection } from "../overlay/star.js";
import { mosaicOf } from "../partition/mosaic.js";
import { neighbourhoodOf } from "../relate/neighbourhood.js";
import { prepare } from "../relate/prepare.js";
import { leavesOf } from "../shape/check.js";
import { coordinatesOf, polygonsFrom, writePath } from "../shape/coordinates.js";
import { verticesOf } from "../shape/edges.js";
import { boxAround } from "../shape/paths.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Polygons, Shape, XY } from "../shape/shape.js";
import { emptyBox, enclose, largestIn } from "../spatial/boxes.js";
import { voronoiRings } from "../triangulate/cells.js";
import type { OutputsOf } from "./outputs.js";
import { regrouped } from "./regroup.js";

/** Options of `voronoi`, with an area of the given type. */
export interface VoronoiOptions<Area = Shape> {
  /** The area to share out. The default is the box around the points, grown on each side by its longer side. */
  readonly within?: Area;
}

/** Cutting moves nothing by this much of the largest coordinate, so a cell that far from the outline is not affected. */
const CLEARANCE = 1e-10;

function refuseOtherKinds(leaf: Leaf): void {
  if (leaf.type !== "points" && leaf.xy.length > 0) {
    throw new RingworkError("WRONG_TYPE", `Expected points, found ${leaf.type}`);
  }
}

function frameAround(leaves: readonly Leaf[]): Polygons {
  const [minX, minY, maxX, maxY] = boxAround(leaves, new Float64Array(4));
  if (minX > maxX) return polygonsFrom([]);
  const gap = Math.max(maxX - minX, maxY - minY) || Math.max(1, Math.abs(minX) * CLEARANCE, Math.abs(minY) * CLEARANCE);
  const [left, bottom, right, top] = [minX - gap, minY - gap, maxX + gap, maxY + gap];
  return {
    type: "polygons",
    xy: Float64Array.of(left, bottom, right, bottom, right, top, left, top, left, bottom),
    ringOffsets: Uint32Array.of(0, 5),
    polygonOffsets: Uint32Array.of(0, 1),
  };
}

/** Whether rounding has left each ring simple. As they share their edges, they are then a coverage. */
function areUntwisted({ xy, ringOffsets, ringCount }: PolygonBuffer): boolean {
  for (let ring = 0; ring < ringCount; ring++) {
    const [start, end] = [ringOffsets[ring], ringOffsets[ring + 1]];
    if (end > start && starDirection(xy, start, end) <= 0) return false;
  }
  return true;
}

/** How cells are handed out. */
interface Form<Cell> {
  /** A cell that is one whole ring. */
  ofRing(xy: Float64Array, start: number, end: number): Cell;
  ofShape(shape: Polygons): Cell;
}

const AS_SHAPES: Form<Polygons> = {
  ofRing: (xy, start, end) => ({
    type: "polygons",
    xy: xy.slice(2 * start, 2 * end),
    ringOffsets: Uint32Array.of(0, end - start),
    polygonOffsets: Uint32Array.of(0, 1),
  }),
  ofShape: (shape) => shape,
};

const AS_COORDINATES: Form<XY[][][]> = {
  ofRing: (xy, start, end) => [[writePath(xy, start, end)]],
  ofShape: (shape) => coordinatesOf(shape),
};

/** What each ring has of a region. Only those at its outline go through the partition, unless some are twisted. */
function cutTo<Cell>(region: Polygons, rings: PolygonBuffer, form: Form<Cell>): Cell[] {
  const { xy, ringOffsets, ringCount } = rings;
  const meetsOutline = neighbourhoodOf([{ type: "lines", xy: region.xy, lineOffsets: region.ringOffsets }]);
  const { locate } = prepare(region);
  const isCoverage = areUntwisted(rings);
  const margin = CLEARANCE * largestIn(xy, 2 * rings.vertexCount);
  const box = new Float64Array(4);
  const cells = new Array<Cell | undefined>(ringCount).fill(undefined);
  const atStake: number[] = [];
  for (let ring = 0; ring < ringCount; ring++) {
    const [start, end] = [ringOffsets[ring], ringOffsets[ring + 1]];
    if (start === end) continue;
    enclose(emptyBox(box, 0), 0, xy, start, end);
    const isClear = !meetsOutline(box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin);
    if (isClear && locate(box[0], box[1]) !== "interior") continue;
    if (isClear && isCoverage) cells[ring] = form.ofRing(xy, start, end);
    else atStake.push(ring);
  }

  const areas = [region, ...atStake.map((ring) => AS_SHAPES.ofRing(xy, ringOffsets[ring], ringOffsets[ring + 1]))];
  const settings = settingsOf(undefined);
  const mosaic = mosaicOf(
    areas.map((area) => [area]),
    settings,
  );
  const ownerOf: OutputsOf = (cover) => (cover[0] === 0 && cover.length > 1 ? [cover[1] - 1] : []);
  // Not `regroup`, which would also weld the corners that these cells share with the others.
  const cut = regrouped(mosaic, ownerOf, settings, atStake.length);
  for (const [i, shape] of cut.entries()) cells[atStake[i]] = form.ofShape(shape);
  return cells.map((cell) => cell ?? form.ofShape(polygonsFrom([])));
}

function cellsOf<Cell>(points: Shape, options: VoronoiOptions | undefined, form: Form<Cell>): Cell[] {
  const leaves = leavesOf(points, refuseOtherKinds);
  // An area passed in the place of the options must not be ignored in silence.
  if (
    options !== undefined &&
    options !== null &&
    (typeof options !== "object" || Array.isArray(options) || "type" in options)
  ) {
    throw optionError("The options", "an object such as { within: area }", options);
  }
  refuseOptions(options, { bbox: "Give the box as a polygon in within, or use @ringwork/turf" });
  const within = options?.within;
  const region = within === undefined ? frameAround(leaves) : at({ operand: 1 }, () => makeValid(within));
  const xy = verticesOf(leaves);
  if (xy.length === 0) return [];
  return cutTo(region, voronoiRings(xy, boxAround([...leaves, region], new Float64Array(4))), form);
}

/**
 * For each point, in order, the part of an area that is nearer to it than to any other, as valid polygons. Together they
 * are an exact coverage of the area. A point that repeats an earlier one gets nothing.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when the shape holds lines or polygons.
 */
export function voronoi(points: Shape, options?: VoronoiOptions): Polygons[] {
  return cellsOf(points, options, AS_SHAPES);
}

/** `voronoi` with the coordinates of a MultiPolygon for each cell. A shape for each would cost more than finding them. */
export function voronoiCoordinates(points: Shape, options?: VoronoiOptions): XY[][][][] {
  return cellsOf(points, options, AS_COORDINATES);
}
