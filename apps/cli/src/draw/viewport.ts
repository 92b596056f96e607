import { type Bounds, bounds, type XY } from "@ringwork/core";
import { type Crs, EARTH_RADIUS, fitsDegrees, isGeographic, isMercator, metresPerUnit } from "../geo/crs.js";
import { type Leaf, pathOffsets } from "../geo/geometry.js";

/** How coordinates fall on a picture. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** The pixels that are left free at each side. */
  readonly margin: number;
  /** About how many pixels a unit of the coordinates is. */
  readonly scale: number;
  /** Whether some shapes reach beyond the picture. */
  readonly isCropped: boolean;
  /** The pixel of a position. `first` is the x at which its ring or line starts, so that no ring is torn apart. */
  pixel(x: number, y: number, first: number): XY;
}

const TURN = 360;
/** Of the width. */
const MARGIN = 0.02;
/** A picture is at most this many times as high as it is wide. */
const TALLEST = 1.5;
/** Nearer to a pole than this, in degrees of latitude, a map is no longer squeezed any further. */
const HIGHEST_PARALLEL = 80;
/** The least gap in longitude at which a map is cut instead of at the antimeridian. */
const LEAST_GAP = 30;

/** Mercator has no room for the poles. A map that reaches beyond this latitude is cut off there, */
const POLAR = 84;
/** or in the south at this one, where Antarctica begins. */
const SOUTH_END = -72;

/** The south and the north end of a Mercator map, unless it shows only a polar region. */
function mercatorRange([, south, , north]: Bounds, crs: Crs): XY {
  const yOf = (latitude: number): number =>
    (EARTH_RADIUS * Math.asinh(Math.tan((latitude * Math.PI) / 180))) / (metresPerUnit(crs) ?? 1);
  return [
    south < -yOf(POLAR) && north > yOf(SOUTH_END) / 2 ? yOf(SOUTH_END) : south,
    north > yOf(POLAR) && south < yOf(POLAR) / 2 ? yOf(POLAR) : north,
  ];
}

/** The least and the greatest x of each path. */
function rangesOf(leaves: readonly Leaf[]): XY[] {
  return leaves.flatMap((leaf) => {
    const offsets = pathOffsets(leaf);
    return Array.from(offsets.subarray(1), (end, path) =>
      bounds({ type: "points", xy: leaf.xy.subarray(2 * offsets[path], 2 * end) }),
    ).flatMap((box): XY[] => (box ? [[box[0], box[2]]] : []));
  });
}

/** The widest range of longitudes that nothing touches, if a map that is cut there is clearly narrower. */
function widestGap(leaves: readonly Leaf[], [west, , east]: Bounds): XY | undefined {
  let widest: XY | undefined;
  let width = TURN - (east - west) + LEAST_GAP;
  let reached = west;
  for (const [from, to] of rangesOf(leaves).sort((a, b) => a[0] - b[0])) {
    if (from - reached > width) {
      widest = [reached, from];
      width = from - reached;
    }
    reached = Math.max(reached, to);
  }
  return widest;
}

/**
 * Fits shapes into a picture, north up. Longitude and latitude are drawn true to shape at the middle latitude, and in
 * one piece where they lie on both sides of the antimeridian.
 */
export function viewportFor(leaves: readonly Leaf[], crs: Crs | undefined, width: number): Viewport {
  const box = bounds({ type: "collection", parts: leaves }) ?? [0, 0, 0, 0];
  const [south, north] = crs && isMercator(crs) ? mercatorRange(box, crs) : [box[1], box[3]];
  const isDegrees = crs ? isGeographic(crs) : fitsDegrees(box);
  const gap = isDegrees ? widestGap(leaves, box) : undefined;
  const [west, east] = gap ? [gap[1], gap[0] + TURN] : [box[0], box[2]];
  const parallel = isDegrees ? Math.min(Math.abs(south + north) / 2, HIGHEST_PARALLEL) : 0;
  const squeeze = Math.cos((parallel * Math.PI) / 180);

  const margin = MARGIN * width;
  const spanX = (east - west) * squeeze;
  const scale = (width - 2 * margin) / (Math.max(spanX, (north - south) / TALLEST) || 1);
  const left = (width - spanX * scale) / 2;
  return {
    width,
    height: Math.ceil((north - south) * scale + 2 * margin),
    margin,
    scale: scale * Math.sqrt(squeeze),
    isCropped: south > box[1] || north < box[3],
    pixel: (x, y, first) => [
      left + ((first < west ? x + TURN : x) - west) * squeeze * scale,
      margin + (north - y) * scale,
    ],
  };
}
