import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { NO_PIECE, type Pieces } from "./pieces.js";

const UNSEEN = -1;
const SEEN = -2;

/**
 * Makes the loops of a boundary simple by cutting each wherever it meets itself. A loop hugs one connected interior,
 * so it falls into one shell and the holes that touch it. This is what makes the result valid.
 */
function cutLoops({ count, junctionCount, next, junction }: Pieces, state: Int32Array, path: Int32Array): void {
  const depthAt = new Int32Array(junctionCount).fill(UNSEEN);
  state.fill(UNSEEN, 0, count);
  for (let start = 0; start < count; start++) {
    if (state[start] === SEEN || junction[start] === NO_PIECE) continue;
    let depth = 0;
    for (let piece = start; ; ) {
      const following = next[piece];
      const since = junction[piece] === NO_PIECE ? UNSEEN : depthAt[junction[piece]];
      if (since !== UNSEEN) {
        next[path[depth - 1]] = path[since];
        for (; depth > since; depth--) {
          if (junction[path[depth - 1]] !== NO_PIECE) depthAt[junction[path[depth - 1]]] = UNSEEN;
        }
        if (state[piece] === SEEN) break;
        if (depth > 0) next[path[depth - 1]] = piece;
      }
      if (junction[piece] !== NO_PIECE) depthAt[junction[piece]] = depth;
      state[piece] = SEEN;
      path[depth++] = piece;
      piece = following;
    }
  }
}

/** Appends the closed ring that starts with the piece `start`. */
function writeRing(pieces: Pieces, start: number, source: Float64Array, out: PolygonBuffer): void {
  const { originXy, forward, from, to, next } = pieces;
  let piece = start;
  do {
    const between = (to[piece] - from[piece]) >> 1;
    const xy = out.reserve(between + 1);
    let at = 2 * out.vertexCount;
    xy[at++] = originXy[2 * piece];
    xy[at++] = originXy[2 * piece + 1];
    const step = forward[piece] === 1 ? 2 : -2;
    for (let i = 0, vertex = step > 0 ? from[piece] : to[piece] - 2; i < between; i++, vertex += step) {
      xy[at++] = source[vertex];
      xy[at++] = source[vertex + 1];
    }
    out.vertexCount += between + 1;
    piece = next[piece];
  } while (piece !== start);
  out.addVertex(originXy[2 * start], originXy[2 * start + 1]);
  out.endRing();
}

/** Turns linked pieces into polygons. Every ring starts at its least vertex, and polygons come in the order of those. */
export class Tracer {
  /** For each piece, the first piece of the shell of its polygon. */
  private shellOf = new Int32Array(INITIAL_LENGTH);
  /** Links the first piece of a shell to those of its holes, the last found first. */
  private sibling = new Int32Array(INITIAL_LENGTH);

  /** @param source - The vertices of the chains. */
  run(pieces: Pieces, source: Float64Array, out: PolygonBuffer): void {
    const { count, forward, next, neighbour } = pieces;
    if (count > this.shellOf.length) {
      this.shellOf = grown(this.shellOf, count);
      this.sibling = new Int32Array(this.shellOf.length);
    }
    const { shellOf, sibling } = this;
    if (pieces.junctionCount > 0) cutLoops(pieces, shellOf, sibling);

    // A ring's lowest-numbered piece is the lower one at its least vertex, so its direction tells shell from hole.
    for (let piece = 0; piece < count; piece++) shellOf[piece] = UNSEEN;
    for (let first = 0; first < count; first++) {
      if (shellOf[first] !== UNSEEN) continue;
      const shell = forward[first] === 1 ? first : shellOf[neighbour[first]];
      for (let piece = first; shellOf[piece] === UNSEEN; piece = next[piece]) shellOf[piece] = shell;
      sibling[first] = shell === first ? NO_PIECE : sibling[shell];
      if (shell !== first) sibling[shell] = first;
    }

    out.clear(true);
    for (let shell = 0; shell < count; shell++) {
      if (shellOf[shell] !== shell) continue;
      writeRing(pieces, shell, source, out);
      for (let hole = reversed(sibling, sibling[shell]); hole !== NO_PIECE; hole = sibling[hole]) {
        writeRing(pieces, next[hole], source, out);
      }
      out.endPolygon();
    }
  }
}

/** Reverses a linked list in place, and returns its new head. */
function reversed(links: Int32Array, head: number): number {
  let done = NO_PIECE;
  for (let item = head; item !== NO_PIECE; ) {
    const rest = links[item];
    links[item] = done;
    done = item;
    item = rest;
  }
  return done;
}
