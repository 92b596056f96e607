import { buffer } from "../buffer/buffer.js";
import type { BufferOptions } from "../buffer/style.js";
import { orient } from "../exact/orient.js";
import { DEGREE } from "../measure/local-scale.js";
import { norm } from "../measure/segment.js";
import { unionAll } from "../overlay/operations.js";
import { coordinatesOf, linesFrom, pointsFrom, polygonsFrom } from "../shape/coordinates.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";
import { simplify } from "../simplify/simplify.js";
import { cutAntimeridian } from "./antimeridian.js";
import { AzimuthalMap, between } from "./azimuthal.js";
import { extentOf, stretchesOf } from "./stretches.js";

/** The share of the radius by which an edge may stray on the way to the map. On the way back it may be twice that. */
const STRAY = 0.0005;

/** About half a millimetre on the Earth. Holding long edges closer than this would take too many vertices. */
const FINEST_STRAY = 8e-11;

/** The runs of a path that turn to one `side` only, 1 for the left, each with the edges that lead in and out. */
function runsTurning(path: readonly XY[], side: number): XY[][] {
  const runs: XY[][] = [];
  for (let i = 1, start = 0; i < path.length; i++) {
    if (i + 1 < path.length && orient(...path[i - 1], ...path[i], ...path[i + 1]) === side) continue;
    if (i - start > 1) runs.push(path.slice(start, i + 1));
    start = i;
  }
  return runs;
}

/** The point `distance` beyond `end`, coming from `before`. */
function beyond(before: XY, end: XY, distance: number): XY {
  const length = norm(end[0] - before[0], end[1] - before[1]);
  return length > 0 ? between(end, before, -distance / length) : end;
}

/** Buffers small things on the sphere with the planar buffer, each on a map centred on it. Results need merging. */
export class LocalBuffer {
  private readonly radius: number;
  private readonly tolerance: number;

  /** @param distance - In radians. The buffer must stay within a quarter circle of its source. */
  constructor(
    private readonly distance: number,
    private readonly options: BufferOptions,
  ) {
    this.radius = Math.abs(distance);
    this.tolerance = Math.max(STRAY * this.radius, FINEST_STRAY);
  }

  /** Whether a buffer is the union of those of the stretches of its source, with no regard to their ends. */
  get isRound(): boolean {
    const { join = "round", cap = "round" } = this.options;
    return join === "round" && cap === "round";
  }

  /** The buffer of a polygon, or of a line or a point as one path, that lies within the reach of one map. */
  whole(paths: readonly XY[][], isArea: boolean): Shape {
    return this.onMap(paths, (mapped) =>
      buffer(isArea ? polygonsFrom([mapped]) : linesFrom(mapped), this.distance, this.options),
    );
  }

  /**
   * The buffer of a path of any length, in overlapping parts.
   *
   * @param capped - Whether its two ends get caps.
   * @param mitreSide - For the edge of an area, the turns whose mitres count: 1 for left and -1 for right. 0 for both.
   */
  along(path: readonly XY[], capped: boolean, mitreSide: number): Shape[] {
    const stretches = stretchesOf(path, !this.isRound);
    return stretches.map((stretch, i) =>
      this.onMap([stretch], ([line]) =>
        this.isRound
          ? buffer(linesFrom([line]), this.radius, this.options)
          : this.stroke(line, capped && i === 0, capped && i === stretches.length - 1, mitreSide),
      ),
    );
  }

  /** The buffer of a stretch on the map. An end without a cap is flat, and the next stretch covers it. */
  private stroke(line: XY[], capStart: boolean, capEnd: boolean, mitreSide: number): Polygons {
    const { radius, options } = this;
    const flat: BufferOptions = { ...options, cap: "flat" };
    if (options.join === "mitre" && mitreSide !== 0) {
      // A mitre on the wrong side of an edge could reach right through a narrow part of the area.
      const mitres = buffer(linesFrom(runsTurning(line, mitreSide)), radius, flat);
      return unionAll([mitres, buffer(linesFrom([line]), radius, { ...flat, join: "bevel" })], options);
    }
    const last = line.length - 1;
    const square = options.cap === "square" && last > 0;
    const before = square && capStart ? [beyond(line[1], line[0], radius)] : [];
    const after = square && capEnd ? [beyond(line[last - 1], line[last], radius)] : [];
    const body = buffer(linesFrom([before.concat(line, after)]), radius, flat);
    if ((options.cap ?? "round") !== "round") return body;
    const ends = pointsFrom([...(capStart ? [line[0]] : []), ...(capEnd ? [line[last]] : [])]);
    return unionAll([body, buffer(ends, radius, options)], options);
  }

  /** Takes paths to a map centred on the first, and what `work` makes of them back to the sphere. */
  private onMap(paths: readonly XY[][], work: (mapped: XY[][]) => Polygons): Shape {
    const map = new AzimuthalMap(extentOf(paths[0]).center);
    const mapped = paths.map((path) => map.projectPath(path, this.tolerance));
    const polygons = coordinatesOf(work(mapped)).map((rings) =>
      rings.map((ring) => map.unprojectPath(ring, 2 * this.tolerance)),
    );
    const result = cutAntimeridian(polygonsFrom(polygons));
    if (mapped.every((path, i) => path.length === paths[i].length)) return result;

    // The vertices that bent an edge for the map are straight again, and can go. Those of arcs must stay.
    const sagitta = 1 - Math.cos(Math.PI / 4 / (this.options.quadrantSegments ?? 8));
    return simplify(result, (Math.min(STRAY, sagitta / 2) * this.radius) / DEGREE, { preserveTopology: false });
  }
}
