import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { NOTHING } from "../overlay/combine.js";
import { perform, unite } from "../overlay/overlay.js";
import { giveBackWorkspace, takeWorkspace, type Workspace } from "../overlay/workspace.js";
import { Scratch } from "../scratch.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import { readPolygons } from "../shape/coordinates.js";
import { coincide } from "../shape/paths.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { PolygonCoordinates, Shape } from "../shape/shape.js";
import { isClearRing, VERTEX_ROOM } from "./clear-ring.js";
import { Constrainer } from "./constrain.js";
import { Delaunay } from "./delaunay.js";
import { FIXED, SEEN } from "./mesh.js";

/** Triangles as flat arrays, ready for a GPU. */
export interface Triangulation {
  /** Interleaved coordinates: x0, y0, x1, y1, … */
  readonly xy: Float64Array;
  /** Three indexes of vertices for each triangle, counter-clockwise with y up. */
  readonly triangles: Uint32Array;
}

/** Triangulates valid polygons one by one, into arrays of its own. */
class Triangulator {
  xy = new Float64Array(0);
  private triangles = new Uint32Array(0);
  private room = new Int32Array(0);
  private vertexCount = 0;
  private cornerCount = 0;
  private readonly delaunay = new Delaunay();
  private readonly mesh = this.delaunay.mesh;
  private readonly constrainer = new Constrainer(this.mesh);

  private begin(vertexCount: number): void {
    if (2 * vertexCount > this.xy.length) {
      this.xy = new Float64Array(Math.max(2 * vertexCount, 2 * this.xy.length));
      // A mesh has fewer than two triangles for each vertex.
      this.triangles = new Uint32Array(3 * this.xy.length);
      this.room = new Int32Array((VERTEX_ROOM * this.xy.length) / 2);
    }
    this.vertexCount = this.cornerCount = 0;
  }

  private finish(): Triangulation {
    return { xy: this.xy.slice(0, 2 * this.vertexCount), triangles: this.triangles.slice(0, this.cornerCount) };
  }

  /** Triangulates polygons as they are, if they are one ring that an overlay is sure to leave as it is. */
  tryUnrepaired(polygons: PolygonBuffer): Triangulation | undefined {
    const { xy, vertexCount, ringCount, polygonCount } = polygons;
    if (polygonCount !== 1 || ringCount !== 1 || vertexCount < 4) return undefined;
    const count = coincide(xy, 0, vertexCount - 1) ? vertexCount - 1 : vertexCount;
    const { mesh, delaunay } = this;
    this.begin(count);
    delaunay.takeVertices(xy, 0, count);
    const isClear = mesh.vertexCount === count && isClearRing(mesh, delaunay.vertexOf, this.room);
    return isClear && this.addRing() ? this.finish() : undefined;
  }

  /** @param region - The result of an overlay, in which rings that touch both have a vertex there. */
  run(region: PolygonBuffer): Triangulation {
    const { xy, ringOffsets, polygonOffsets } = region;
    this.begin(region.vertexCount);
    for (let polygon = 0; polygon < region.polygonCount; polygon++) {
      const [shell, endRing] = [polygonOffsets[polygon], polygonOffsets[polygon + 1]];
      // Cutting off ears is the quicker way for most rings.
      const isRing = endRing === shell + 1;
      if (isRing) this.delaunay.takeVertices(xy, ringOffsets[shell], ringOffsets[endRing] - 1);
      if (!isRing || !this.addRing()) this.collect(this.meshPolygon(region, shell, endRing));
    }
    return this.finish();
  }

  /** Adds the simple ring whose vertices the mesh has taken, unless the filler gives up. Returns whether it did. */
  private addRing(): boolean {
    const { filler } = this.constrainer;
    if (!filler.fillRing(this.delaunay.vertexOf)) return false;
    this.cornerCount = filler.write(this.triangles, this.cornerCount, this.collectVertices());
    return true;
  }

  /** Returns a half-edge on the inside. */
  private meshPolygon({ xy, ringOffsets }: PolygonBuffer, shell: number, endRing: number): number {
    const start = ringOffsets[shell];
    this.delaunay.run(xy.subarray(2 * start, 2 * ringOffsets[endRing]));
    const { vertexOf } = this.delaunay;
    const ends: number[] = [];
    for (let ring = shell; ring < endRing; ring++) {
      for (let i = ringOffsets[ring] - start + 1; i < ringOffsets[ring + 1] - start; i++) {
        ends.push(vertexOf[i - 1], vertexOf[i]);
      }
    }
    return this.constrainer.run(ends)[0];
  }

  /** Adds the vertices of the mesh, and returns the index of the first. */
  private collectVertices(): number {
    const { xy, mesh, vertexCount } = this;
    const source = mesh.xy;
    for (let i = 0, end = 2 * mesh.vertexCount; i < end; i++) xy[2 * vertexCount + i] = source[i];
    this.vertexCount += mesh.vertexCount;
    return vertexCount;
  }

  /** Adds the vertices of the mesh, and the triangles that no fixed edge parts from a half-edge. */
  private collect(inside: number): void {
    const { triangles } = this;
    const { origin, next, flags } = this.mesh;
    const first = this.collectVertices();
    const pending = [inside];
    while (pending.length > 0) {
      for (let edge = pending.pop() as number; (flags[edge] & SEEN) === 0; edge = next[edge]) {
        flags[edge] |= SEEN;
        triangles[this.cornerCount++] = first + origin[edge];
        if ((flags[edge ^ 1] & (FIXED | SEEN)) === 0) pending.push(edge ^ 1);
      }
    }
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new Triangulator());

function triangulateIn(space: Workspace, polygons: PolygonBuffer): Triangulation {
  const triangulator = scratch.take();
  const isExact = space.settings.grid === 0 && space.settings.tolerance === 0;
  const unrepaired = isExact ? triangulator.tryUnrepaired(polygons) : undefined;
  const triangulation = unrepaired ?? triangulator.run(perform(unite, space, polygons, NOTHING));
  scratch.giveBack(triangulator, triangulator.xy.length / 2);
  giveBackWorkspace(space);
  return triangulation;
}

/**
 * The constrained Delaunay triangulation of the region of an area, valid or not. The triangles cover exactly what
 * `makeValid` gives, with its vertices and no others. None is flat, and no vertex lies inside another triangle's edge.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when the shape holds points or lines.
 */
export function triangulate(area: Shape, options?: OverlayOptions): Triangulation {
  const polygons = joinAreas(areasOf(area));
  return triangulateIn(takeWorkspace(settingsOf(options)), polygons);
}

/** `triangulate` on the coordinates of a MultiPolygon. For a small one, a shape would cost as much as the triangles. */
export function triangulateCoordinates(polygons: PolygonCoordinates, options?: OverlayOptions): Triangulation {
  const space = takeWorkspace(settingsOf(options));
  return triangulateIn(space, readPolygons(polygons, space.first));
}
