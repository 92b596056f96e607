import { nearSegment } from "../locate/near-segment.js";
import type { Settings } from "../options/settings.js";
import type { Arrangement } from "../partition/arrangement.js";
import { forEachCover } from "../partition/cover.js";
import { mosaicOf, uncrowdedMosaicOf } from "../partition/mosaic.js";
import { LineBuffer } from "../shape/line-buffer.js";
import type { Leaf, Lines, Points, Polygons } from "../shape/shape.js";
import { BoxTree } from "../spatial/box-tree.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { forEachEdge, outlinesOf } from "./paths.js";

/** A shape by dimension. Lines without length are among the points. */
export interface Operand {
  readonly areas: Polygons[];
  readonly lines: Lines;
  readonly points: Points;
}

/** A place is in the first operand, in the second, or in both. */
export const BOTH = 3;

/** The exact arrangement of the areas and lines of two operands, and the operands that each of its parts is in. */
export interface Meeting {
  readonly arrangement: Arrangement;
  readonly faces: Uint8Array;
  readonly pieces: Uint8Array;
  readonly nodes: Uint8Array;
}

export function operandOf(leaves: readonly Leaf[]): Operand {
  const [lines, points] = outlinesOf(leaves.filter((leaf) => leaf.type !== "polygons"));
  return { areas: leaves.filter((leaf) => leaf.type === "polygons"), lines, points };
}

/** The edges of `lines` that may meet `other`. A track that runs in laps crosses itself mostly elsewhere. */
function edgesNear(lines: Lines, other: Operand): Lines {
  if (other.areas.length > 0) return lines;
  const edges: number[] = [];
  forEachEdge(lines, (vertex) => edges.push(vertex));
  const boxes = new Float64Array(4 * edges.length);
  for (const [i, vertex] of edges.entries()) enclose(emptyBox(boxes, 4 * i), 4 * i, lines.xy, vertex, vertex + 2);
  const tree = new BoxTree(boxes);
  const isNear = new Uint8Array(lines.xy.length >> 1);
  const keep = (edge: number): void => {
    isNear[edges[edge]] = 1;
  };
  forEachEdge(other.lines, (vertex) => tree.search(nearSegment(other.lines.xy, 2 * vertex, 2 * vertex + 2), keep));
  const out = new LineBuffer();
  for (const vertex of edges) {
    if (isNear[vertex]) out.addRange(lines.xy, vertex, vertex + 2);
    if (!isNear[vertex + 1]) out.endLine();
  }
  return out.toLines();
}

/** How two operands meet, their points aside. It snaps nothing. */
export function meetingOf(a: Operand, b: Operand, given: Settings): Meeting {
  const settings = { ...given, tolerance: 0 };
  const areas = [a.areas, b.areas];
  const mosaic =
    uncrowdedMosaicOf(areas, settings, { blades: [a.lines, b.lines] }) ??
    mosaicOf(areas, settings, { blades: [edgesNear(a.lines, b), edgesNear(b.lines, a)] });
  const { arrangement } = mosaic;
  const { face, origin, sources, sourceOffsets } = arrangement;
  const faces = new Uint8Array(arrangement.faceCount);
  forEachCover(mosaic, (covered, cover) => {
    for (const operand of cover) faces[covered] |= 1 << operand;
  });
  const pieces = new Uint8Array(arrangement.pieceCount);
  const nodes = new Uint8Array(arrangement.kinds.length);
  for (let piece = 0; piece < pieces.length; piece++) {
    pieces[piece] = faces[face[2 * piece]] | faces[face[2 * piece + 1]];
    for (let i = sourceOffsets[piece]; i < sourceOffsets[piece + 1]; i++) {
      if (sources[i] < 0) pieces[piece] |= 1 << ~(sources[i] >> 1);
    }
    nodes[origin[2 * piece]] |= pieces[piece];
    nodes[origin[2 * piece + 1]] |= pieces[piece];
  }
  return { arrangement, faces, pieces, nodes };
}

function sharedNodes({ arrangement, nodes }: Meeting, isWanted: (node: number) => boolean): number[] {
  const found: number[] = [];
  for (let node = 0; node < nodes.length; node++) {
    if (nodes[node] === BOTH && isWanted(node))
      found.push(arrangement.nodes[2 * node], arrangement.nodes[2 * node + 1]);
  }
  return found;
}

/** Flags the nodes at which a piece ends that is in both operands, or one that is not. */
function endsOfPieces({ arrangement, pieces, nodes }: Meeting, shared: boolean): Uint8Array {
  const flags = new Uint8Array(nodes.length);
  for (let edge = 0; edge < 2 * pieces.length; edge++) {
    if ((pieces[edge >> 1] === BOTH) === shared) flags[arrangement.origin[edge]] = 1;
  }
  return flags;
}

/** The x and y of the nodes that are all that the operands share there. */
export function lonePoints(meeting: Meeting): number[] {
  const isOnStretch = endsOfPieces(meeting, true);
  return sharedNodes(meeting, (node) => isOnStretch[node] === 0);
}

/** The x and y of the nodes at which the operands cross, touch, come together or part. */
export function junctions(meeting: Meeting): number[] {
  const isLeftAlone = endsOfPieces(meeting, false);
  return sharedNodes(meeting, (node) => isLeftAlone[node] === 1);
}
