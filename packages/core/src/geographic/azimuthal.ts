import { DEGREE } from "../measure/local-scale.js";
import { distanceToSegment, norm } from "../measure/segment.js";
import type { XY } from "../shape/shape.js";

/** An edge that spans more longitude than this passes so near a pole that its way round is in doubt. */
const WIDEST_EDGE = 45;

/** `longitude` moved by whole turns to within half a turn of `near`. */
export function turnedNear(longitude: number, near: number): number {
  return Math.abs(longitude - near) <= 180 ? longitude : longitude - 360 * Math.round((longitude - near) / 360);
}

/** The point that lies a share of the way from `a` to `b`. */
export function between(a: XY, b: XY, share: number): XY {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/**
 * The azimuthal equidistant map of the unit sphere: distances and directions from its centre are true. Positions on
 * the sphere are longitude and latitude in degrees, and those on the map are in radians.
 *
 * An edge is straight on either side, so paths gain vertices on the way until the two agree.
 */
export class AzimuthalMap {
  private readonly longitude: number;
  private readonly sin: number;
  private readonly cos: number;

  constructor([longitude, latitude]: XY) {
    this.longitude = longitude;
    this.sin = Math.sin(latitude * DEGREE);
    this.cos = Math.cos(latitude * DEGREE);
  }

  /** A path on the map, within `tolerance` of the one on the sphere. */
  projectPath(path: readonly XY[], tolerance: number): XY[] {
    const mapped = path.slice(0, 1).map((position) => this.project(position));
    const addEdge = (from: XY, to: XY, end: XY): void => {
      if (this.strays(from, to, mapped[mapped.length - 1], end, tolerance)) {
        const middle = between(from, to, 0.5);
        addEdge(from, middle, this.project(middle));
        addEdge(middle, to, end);
      } else {
        mapped.push(end);
      }
    };
    for (let i = 1; i < path.length; i++) addEdge(path[i - 1], path[i], this.project(path[i]));
    return mapped;
  }

  /** A path on the sphere, within `tolerance` of the one on the map. Its edges are meant to go the short way round. */
  unprojectPath(path: readonly XY[], tolerance: number): XY[] {
    const positions = path.slice(0, 1).map((point) => this.unproject(point));
    const addEdge = (start: XY, end: XY, to: XY): void => {
      const from = positions[positions.length - 1];
      const turned: XY = [turnedNear(to[0], from[0]), to[1]];
      const isLong = norm(end[0] - start[0], end[1] - start[1]) > tolerance / 2;
      if (isLong && (Math.abs(turned[0] - from[0]) > WIDEST_EDGE || this.strays(from, turned, start, end, tolerance))) {
        const middle = between(start, end, 0.5);
        addEdge(start, middle, this.unproject(middle));
        addEdge(middle, end, to);
      } else {
        positions.push(to);
      }
    };
    for (let i = 1; i < path.length; i++) addEdge(path[i - 1], path[i], this.unproject(path[i]));
    return positions;
  }

  /** Whether the edge `from` `to` on the sphere strays from the edge `start` `end` on the map. */
  private strays(from: XY, to: XY, start: XY, end: XY, tolerance: number): boolean {
    // An edge across the equator bends both ways, and its middle alone would not show that.
    for (let quarter = 1; quarter < 4; quarter++) {
      const [x, y] = this.project(between(from, to, quarter / 4));
      if (distanceToSegment(x, y, start[0], start[1], end[0], end[1]) > tolerance) return true;
    }
    return false;
  }

  private project([longitude, latitude]: XY): XY {
    const turn = (longitude - this.longitude) * DEGREE;
    const height = Math.sin(latitude * DEGREE);
    const width = Math.cos(latitude * DEGREE);
    const ahead = width * Math.cos(turn);
    const east = width * Math.sin(turn);
    const north = this.cos * height - this.sin * ahead;
    const sine = norm(east, north);
    const scale = sine === 0 ? 0 : Math.atan2(sine, this.sin * height + this.cos * ahead) / sine;
    return [scale * east, scale * north];
  }

  private unproject([x, y]: XY): XY {
    const angle = norm(x, y);
    const scale = angle === 0 ? 0 : Math.sin(angle) / angle;
    const up = Math.cos(angle);
    const east = scale * x;
    const ahead = this.cos * up - this.sin * scale * y;
    const height = this.sin * up + this.cos * scale * y;
    const longitude = this.longitude + Math.atan2(east, ahead) / DEGREE;
    return [turnedNear(longitude, 0), Math.atan2(height, norm(east, ahead)) / DEGREE];
  }
}
