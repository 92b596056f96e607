import { at, RingworkError } from "../errors.js";
import { difference, intersection, unionAll } from "../overlay/operations.js";
import { placeOf } from "../shape/check.js";
import { linesFrom, polygonsFrom } from "../shape/coordinates.js";
import { mapLeaves } from "../shape/map-leaves.js";
import { pathOffsets } from "../shape/paths.js";
import type { Leaf, Lines, Points, Polygons, Shape, XY } from "../shape/shape.js";
import { rewind } from "../transform/rewind.js";
import { isValid } from "../validity/validate.js";
import {
  closedOverPole,
  lapsOf,
  lonOn,
  meanHeight,
  NOISE,
  POLE,
  SEAM,
  type Stop,
  sheetOf,
  stopsOf,
  TURN,
  unwrap,
  withSeamStops,
} from "./unwrap.js";

/** How many turns from Greenwich a longitude may lie, and how many a ring may span. Each costs an overlay. */
const MAX_TURNS = 100;

/** Refuses coordinates that cannot be degrees of longitude and latitude. */
export function checkDegrees(leaf: Leaf): void {
  leaf.xy.forEach((value, i) => {
    if (Math.abs(value) <= (i & 1 ? POLE + NOISE : MAX_TURNS * TURN)) return;
    const range = i & 1 ? `latitude must be within ±${POLE}` : `longitude must be within ±${MAX_TURNS * TURN}`;
    throw new RingworkError("INVALID_COORDINATE", `A ${range} degrees, not ${value}`, placeOf(leaf, i >> 1));
  });
}

function pathsOf(leaf: Lines | Polygons): Stop[][] {
  const offsets = pathOffsets(leaf);
  const isRing = leaf.type === "polygons";
  return Array.from(offsets.subarray(1), (end, i) => unwrap(stopsOf(leaf.xy, offsets[i], end, isRing), isRing));
}

function isOnMap(leaf: Leaf, paths: readonly Stop[][]): boolean {
  return (
    leaf.xy.every((value, i) => Math.abs(value) <= (i & 1 ? POLE : SEAM)) &&
    paths.every((stops) => stops.every(({ turns }) => turns === 0))
  );
}

/** The positions of some stops on one sheet, with no edge so wide that it would be read as crossing the antimeridian. */
function drawn(stops: readonly Stop[], sheet: number): XY[] {
  const path: XY[] = [];
  for (const stop of stops) {
    const [lon, lat] = [lonOn(stop, sheet), stop.lat];
    const [lastLon, lastLat] = path.at(-1) ?? [lon, lat];
    if (Math.abs(lon - lastLon) > SEAM) path.push([(lastLon + lon) / 2, (lastLat + lat) / 2]);
    path.push([lon, lat]);
  }
  return path;
}

function wrapPoints(points: Points): Points {
  const xy = points.xy.slice();
  for (let i = 0; i < xy.length >> 1; i++) {
    const stops = stopsOf(xy, i, i + 1, false);
    xy.set(drawn(stops, sheetOf(stops[0]))[0], 2 * i);
  }
  return { type: "points", xy };
}

/** Cuts a line that has a stop at each crossing. An edge along the antimeridian stays with the piece before it. */
function piecesOf(stops: readonly Stop[]): XY[][] {
  if (stops.length === 0) return [];
  const inland = stops.find((stop) => Math.abs(lonOn(stop, sheetOf(stop))) !== SEAM);
  const pieces: XY[][] = [];
  let sheet = sheetOf(inland ?? stops[0]);
  let piece: Stop[] = [];
  const endPiece = (): void => {
    if (piece.length > 1) pieces.push(drawn(piece, sheet));
  };
  for (const stop of stops) {
    const last = piece.at(-1);
    if (last && lonOn(last, sheet) === lonOn(stop, sheet) && last.lat === stop.lat) continue;
    if (!liesOn(stop, sheet)) {
      endPiece();
      piece = last ? [last] : [];
      sheet = last ? sheet + Math.sign(lonOn(stop, sheet)) : sheetOf(stop);
    }
    piece.push(stop);
  }
  endPiece();
  return pieces.length > 0 ? pieces : [drawn([stops[0], stops[0]], sheet)];
}

/** Whether a stop is on a sheet or on its edge. Asked from the stop's own sheet, where its longitude is not rounded. */
function liesOn(stop: Stop, sheet: number): boolean {
  const own = sheetOf(stop);
  return own === sheet || lonOn(stop, own) === SEAM * (2 * (sheet - own) - Math.sign(sheet - own));
}

function cutLines(lines: Lines): Lines {
  const paths = pathsOf(lines);
  return isOnMap(lines, paths) ? lines : linesFrom(paths.flatMap((stops) => piecesOf(withSeamStops(stops))));
}

/** An upright rectangle about longitude and latitude 0. */
export function centredBox(halfWidth: number, halfHeight: number): Polygons {
  const corners = [-1, 1, 1, -1].map((right, i) => [right * halfWidth, i < 2 ? -halfHeight : halfHeight]);
  return polygonsFrom([[corners]]);
}

/** The area in a closed ring, with the part on each sheet moved to the map. */
function regionOf(ring: readonly Stop[]): Polygons {
  let [first, last] = [Infinity, -Infinity];
  for (const stop of ring) {
    first = Math.min(first, sheetOf(stop));
    last = Math.max(last, sheetOf(stop));
  }
  if (last - first > MAX_TURNS) {
    throw new RingworkError("LIMIT_EXCEEDED", `A ring may go round the globe at most ${MAX_TURNS} times`);
  }
  const stops = withSeamStops(ring);
  if (first === last) return polygonsFrom([[drawn(stops, first)]]);
  // Taller than the globe, so that it adds no edge along a pole.
  const map = centredBox(SEAM, SEAM);
  const pieces: Polygons[] = [];
  for (let sheet = first; sheet <= last; sheet++) pieces.push(intersection(polygonsFrom([[drawn(stops, sheet)]]), map));
  return unionAll(pieces);
}

function cutPolygon(rings: readonly Stop[][]): Polygons {
  const heights = rings.map((ring) => (lapsOf(ring) === 0 ? null : meanHeight(ring)));
  // A shell and a hole that both go round bound a band: both are closed over the pole on the hole's side.
  const holeHeight = heights.slice(1).find((height) => height !== null) ?? null;
  const side = heights[0] === null || holeHeight === null ? null : holeHeight - heights[0];
  const [shell, ...holes] = rings.map((ring, i) => {
    const height = heights[i];
    return regionOf(height === null ? ring : closedOverPole(ring, (side ?? height) < 0 ? -POLE : POLE));
  });
  return holes.length === 0 ? shell : difference(shell, { type: "collection", parts: holes });
}

function cutPolygons(polygons: Polygons): Polygons {
  const rings = pathsOf(polygons);
  if (isOnMap(polygons, rings) && isValid(polygons)) return rewind(polygons);
  const { polygonOffsets } = polygons;
  const pieces: Polygons[] = [];
  for (let part = 0; part < polygonOffsets.length - 1; part++) {
    const own = rings.slice(polygonOffsets[part], polygonOffsets[part + 1]);
    if (own.length > 0) pieces.push(at({ part }, () => cutPolygon(own)));
  }
  return unionAll(pieces);
}

/**
 * Cuts a shape in degrees of longitude and latitude at the antimeridian, as RFC 7946 asks. Longitudes come back from
 * -180 to 180, and polygons valid, with shells counter-clockwise. Edges are straight on the map, not great circles.
 *
 * - Where longitudes are wrapped, an edge more than 180° wide goes the short way: from 170 to -170 is 20° east.
 * - A line or ring with a longitude past ±180 is taken as it is drawn: from 100 to 300 is 200° east.
 * - A ring that goes round the globe encloses the pole on its smaller side, whatever its direction. With a hole that goes
 *   round too, it encloses the band between them.
 * - What is cut already stays: a ring closed along a pole, boxes and bands from -180 to 180, and boxes up to 300° wide with a side
 *   on the antimeridian. Any other edge that is meant to be wider than 180° needs a vertex on the way.
 *
 * @throws {@link RingworkError} `INVALID_COORDINATE` for a latitude past ±90 or a longitude past ±36,000, and
 * `LIMIT_EXCEEDED` for a ring that spans more than 100 turns.
 */
export function cutAntimeridian(shape: Shape): Shape {
  return mapLeaves(shape, (leaf) => {
    checkDegrees(leaf);
    if (leaf.type === "points") return wrapPoints(leaf);
    return leaf.type === "lines" ? cutLines(leaf) : cutPolygons(leaf);
  });
}
