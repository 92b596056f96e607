import { RingworkError } from "../errors.js";
import { circumcenter } from "../exact/circumcenter.js";
import { inCircle } from "../exact/in-circle.js";
import { concatenate } from "../shape/concatenate.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { largestIn } from "../spatial/boxes.js";
import { Delaunay } from "./delaunay.js";
import { type Mesh, NO_EDGE } from "./mesh.js";

/** Cells reach a few times as far as the box, and must stay within the range of coordinates. */
const LARGEST_BOX = 1e98;

/** Four more points, which close the outer cells. They are too far off to be nearest to any place in the box. */
function fenceAround(box: Float64Array): Float64Array {
  const largest = largestIn(box);
  if (largest > LARGEST_BOX) throw new RingworkError("LIMIT_EXCEEDED", "Voronoi cells need coordinates within ±1e98");
  const gap = 2 * Math.max(box[2] - box[0], box[3] - box[1], largest * 2 ** -40) || 1;
  const [left, bottom, right, top] = [box[0] - gap, box[1] - gap, box[2] + gap, box[3] + gap];
  return Float64Array.of(left, bottom, right, bottom, right, top, left, top);
}

/** For each half-edge, the centre of the circle round its triangle. Triangles on one circle get the very same. */
function centersOf(mesh: Mesh, outside: number): Float64Array {
  const { xy, origin, next, previous } = mesh;
  const centers = new Float64Array(2 * mesh.end);
  const pending: number[] = [];
  mesh.see(outside);
  for (let first = 0; first < mesh.end; first++) {
    if (!mesh.isUnseen(first)) continue;
    const [a, b, c] = [origin[first], origin[next[first]], origin[previous[first]]];
    const center = circumcenter(xy, a, b, c);
    for (pending.push(first); pending.length > 0; ) {
      let edge = pending.pop() as number;
      mesh.see(edge);
      for (let side = 0; side < 3; side++, edge = next[edge]) {
        centers[2 * edge] = center[0];
        centers[2 * edge + 1] = center[1];
        if (mesh.isUnseen(edge ^ 1) && inCircle(xy, a, b, c, origin[previous[edge ^ 1]]) === 0) pending.push(edge ^ 1);
      }
    }
  }
  return centers;
}

/**
 * A closed ring for each point, counter-clockwise, that is its Voronoi cell as far as a box reaches. A point that repeats
 * an earlier one has an empty ring. Neighbours share their corners, but rounding may twist an edge that is very short.
 *
 * @param box - It must hold the points.
 */
export function voronoiRings(points: Float64Array, box: Float64Array): PolygonBuffer {
  const delaunay = new Delaunay();
  const { mesh } = delaunay;
  const centers = centersOf(mesh, delaunay.run(concatenate([points, fenceAround(box)])));
  const leaving = new Int32Array(mesh.vertexCount);
  mesh.listLeaving(leaving);

  const rings = new PolygonBuffer();
  rings.reserve(mesh.end + mesh.vertexCount);
  for (const vertex of delaunay.vertexOf.subarray(0, points.length >> 1)) {
    const first = leaving[vertex];
    leaving[vertex] = NO_EDGE;
    if (first !== NO_EDGE) {
      rings.addVertex(centers[2 * first], centers[2 * first + 1]);
      let edge = first;
      do {
        const before = edge;
        edge = mesh.previous[edge] ^ 1;
        const [x, y] = [centers[2 * edge], centers[2 * edge + 1]];
        if (x !== centers[2 * before] || y !== centers[2 * before + 1]) rings.addVertex(x, y);
      } while (edge !== first);
    }
    rings.endRing();
  }
  return rings;
}
