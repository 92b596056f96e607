import { refuseOptions } from "../options/check.js";
import { crossingLimitError, type OverlayOptions, type Settings, settingsOf } from "../options/settings.js";
import { arcsOf } from "../partition/arcs.js";
import { Arranger } from "../partition/arrange.js";
import { type Arrangement, OUTER_FACE, VERTEX } from "../partition/arrangement.js";
import { NO_REGION } from "../partition/partition.js";
import { readyForPass, settle, settled } from "../partition/settle.js";
import { discard } from "../partition/store.js";
import { FaceTracer } from "../partition/trace.js";
import { LineBuffer } from "../shape/line-buffer.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Lines, Polygons, Shape } from "../shape/shape.js";
import { snapLeaves } from "../snap/snap.js";
import { groupBy } from "../spatial/int-list.js";
import { indexes } from "../spatial/point-tree.js";
import { lineworkOf, RINGS_AS_LINES } from "./paths.js";

/** Options of {@link node} and {@link polygonize}. */
export type LineworkOptions = Pick<OverlayOptions, "grid" | "maxCrossings" | "tolerance">;

/** The arrangement of some lines, and the nodes at which they end. */
interface Network {
  readonly arrangement: Arrangement;
  readonly ends: readonly number[];
}

/** Line `i` gets the tag `~i`, as a blade would. None may be empty. */
function arrange({ xy, lineOffsets }: Lines, maxCrossings: number, reach = 0): Arrangement {
  const arranger = new Arranger(xy.length >> 1);
  for (let i = 0; i + 1 < lineOffsets.length; i++) arranger.add(xy, lineOffsets[i], lineOffsets[i + 1] - 1, ~i);
  const arrangement = arranger.run(maxCrossings, reach);
  if (!arrangement) throw crossingLimitError(maxCrossings);
  return arrangement;
}

function networkOf(lines: Lines, maxCrossings: number, reach = 0): Network {
  const arrangement = arrange(lines, maxCrossings, reach);
  const { nodes, kinds } = arrangement;
  // These are in sweep order. Crossings may have been rounded out of it.
  const vertices = indexes(kinds.length).filter((node) => kinds[node] === VERTEX);
  const { xy, lineOffsets } = lines;
  const ends: number[] = [];
  const addEnd = (vertex: number): void => {
    const order = (node: number): number =>
      nodes[2 * node] - xy[2 * vertex] || nodes[2 * node + 1] - xy[2 * vertex + 1];
    let low = 0;
    for (let high = vertices.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (order(vertices[middle]) < 0) low = middle + 1;
      else high = middle;
    }
    if (order(vertices[low]) === 0) ends.push(vertices[low]);
  };
  for (let line = 1; line < lineOffsets.length; line++) {
    addEnd(lineOffsets[line - 1]);
    addEnd(lineOffsets[line] - 1);
  }
  return { arrangement, ends };
}

/** 1 if the first of the blades along a piece runs against it, and else 0. */
function againstPiece({ sources, sourceOffsets }: Arrangement, piece: number): number {
  let first = -Infinity;
  for (let i = sourceOffsets[piece]; i < sourceOffsets[piece + 1]; i++) {
    if (sources[i] < 0 && sources[i] > first) first = sources[i];
  }
  return first & 1;
}

/**
 * The arcs of the flagged pieces, in the order and the direction of the first blade along each.
 *
 * @param collapsed - Gets the x and y of each arc that rounding has left no length.
 */
export function directedArcs(
  arrangement: Arrangement,
  kept: Uint8Array,
  stops: readonly number[],
  collapsed: number[] = [],
): Lines {
  const { paths, firstEdges } = arcsOf(arrangement, kept, stops);
  const { xy, ringOffsets } = paths;
  const against = firstEdges.map((edge) => againstPiece(arrangement, edge >> 1));
  // Chains are numbered along the paths, and the pieces of one chain in sweep order.
  const chains = firstEdges.map((edge) => arrangement.carrier[edge >> 1]);
  const places = firstEdges.map((edge, arc) => (against[arc] ? -edge : edge));
  const out = new LineBuffer();
  out.reserve(paths.vertexCount);
  for (const arc of indexes(firstEdges.length).sort((a, b) => chains[a] - chains[b] || places[a] - places[b])) {
    const start = ringOffsets[arc];
    out.addRange(xy, start, ringOffsets[arc + 1], against[arc] !== (firstEdges[arc] & 1));
    if (!out.endLine()) collapsed.push(xy[2 * start], xy[2 * start + 1]);
  }
  return out.toLines();
}

function allPieces({ arrangement }: Network): Uint8Array {
  return new Uint8Array(arrangement.pieceCount).fill(1);
}

function sweepAgain({ arrangement, ends }: Network, pieces: Uint8Array, pass: number, grid: number): Network {
  const arcs = directedArcs(arrangement, pieces, ends);
  const polygonOffsets = Uint32Array.of(0, arcs.lineOffsets.length - 1);
  const paths = new PolygonBuffer({ type: "polygons", xy: arcs.xy, ringOffsets: arcs.lineOffsets, polygonOffsets });
  const { xy, ringOffsets } = readyForPass(paths.copy(), arrangement, pass, grid).toShape();
  discard(arrangement);
  return networkOf({ type: "lines", xy, lineOffsets: ringOffsets }, Infinity, 2 ** pass);
}

/** Checks the arguments, and snaps the lines if asked. */
function read(shape: Shape, options: LineworkOptions | undefined): [Lines, Settings] {
  const lines = lineworkOf(shape);
  const settings = settingsOf(options);
  refuseOptions(options, RINGS_AS_LINES);
  return [settings.tolerance > 0 ? snapLeaves([lines], settings)[0] : lines, settings];
}

/**
 * Cuts lines wherever they meet, so that the parts touch only at their ends, also after the crossings are rounded.
 * A stretch that several share comes once. Parts keep the order and direction of their lines, and rings count as lines.
 */
export function node(lines: Shape, options?: LineworkOptions): Lines {
  const [given, { grid, maxCrossings }] = read(lines, options);
  const network = settle(networkOf(given, maxCrossings), allPieces, sweepAgain, grid);
  const arcs = directedArcs(network.arrangement, allPieces(network), network.ends);
  discard(network.arrangement);
  return arcs;
}

/**
 * A valid polygon for each face that lines enclose. The lines need not be noded, loose ends are left out, and rings count
 * as lines. A hole is a face too. Neighbours share edges, so together the faces are not one valid multi-polygon.
 */
export function polygonize(lines: Shape, options?: LineworkOptions): Polygons {
  const [given, { grid, maxCrossings }] = read(lines, options);
  const exact = arrange(given, maxCrossings);
  const faces = indexes(exact.faceCount);
  faces[OUTER_FACE] = NO_REGION;
  const { arrangement, regions } = settled({ arrangement: exact, regions: faces }, grid);
  const polygons = new FaceTracer(arrangement).piecesOf(groupBy(regions, exact.faceCount));
  discard(arrangement);
  return polygons;
}
