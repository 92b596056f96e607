import { DEGREE } from "../measure/local-scale.js";
import type { XY } from "../shape/shape.js";

/** A point in space. */
export type XYZ = readonly [x: number, y: number, z: number];

/** Some edges on the unit sphere, or a part of one. All of it is within `radius` of the chord from `start` to `end`. */
export interface Capsule {
  readonly start: XYZ;
  readonly end: XYZ;
  readonly radius: number;
  /** Whether it is one edge, and so is also within `radius` of every point of the chord. */
  readonly isEdge: boolean;
  halves(): readonly Capsule[];
}

const minus = (a: XYZ, b: XYZ): XYZ => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: XYZ, b: XYZ): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: XYZ, b: XYZ): XYZ => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const along = (from: XYZ, way: XYZ, share: number): XYZ => [
  from[0] + share * way[0],
  from[1] + share * way[1],
  from[2] + share * way[2],
];

function onSphere([longitude, latitude]: XY): XYZ {
  const width = Math.cos(latitude * DEGREE);
  return [width * Math.cos(longitude * DEGREE), width * Math.sin(longitude * DEGREE), Math.sin(latitude * DEGREE)];
}

function gapToChord(point: XYZ, start: XYZ, end: XYZ): number {
  const [way, offset] = [minus(end, start), minus(point, start)];
  const gap = along(offset, way, -Math.max(0, Math.min(1, dot(offset, way) / dot(way, way) || 0)));
  return Math.sqrt(dot(gap, gap));
}

/** The distance in space between the chords of two capsules. */
export function chordGap(a: Capsule, b: Capsule): number {
  const [wayA, wayB] = [minus(a.end, a.start), minus(b.end, b.start)];
  const normal = cross(wayA, wayB);
  const share = dot(cross(minus(b.start, a.start), wayB), normal) / dot(normal, normal);
  return Math.min(
    share > 0 && share < 1 ? gapToChord(along(a.start, wayA, share), b.start, b.end) : Infinity,
    gapToChord(a.start, b.start, b.end),
    gapToChord(a.end, b.start, b.end),
    gapToChord(b.start, a.start, a.end),
    gapToChord(b.end, a.start, a.end),
  );
}

/** The capsule of an edge that is straight in longitude and latitude. */
export function straightEdge(from: XY, to: XY, start = onSphere(from), end = onSphere(to)): Capsule {
  const span = (Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1])) * DEGREE;
  const halves = (): Capsule[] => {
    const middle: XY = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const point = onSphere(middle);
    return [straightEdge(from, middle, start, point), straightEdge(middle, to, point, end)];
  };
  // A curve strays from its chord by at most an eighth of its acceleration.
  return { start, end, radius: (span * span) / 8, isEdge: true, halves };
}

function arc(start: XYZ, end: XYZ): Capsule {
  const chord = minus(end, start);
  const halves = (): Capsule[] => {
    const sum = along(start, end, 1);
    const middle = along([0, 0, 0], sum, 1 / Math.sqrt(dot(sum, sum)));
    return [arc(start, middle), arc(middle, end)];
  };
  return { start, end, radius: dot(chord, chord) / 4, isEdge: true, halves };
}

/** The capsule of an edge that follows a great circle. Between antipodes, where all do, it is straight instead. */
export function greatCircleEdge(from: XY, to: XY): Capsule {
  const [start, end] = [onSphere(from), onSphere(to)];
  return 1 + dot(start, end) > Number.EPSILON ? arc(start, end) : straightEdge(from, to, start, end);
}

/** A tree over the capsules from `first` up to `end`, which is tight when neighbours in the list lie close together. */
export function capsuleAround(capsules: readonly Capsule[], first: number, end: number): Capsule {
  if (end - first === 1) return capsules[first];
  const middle = (first + end) >> 1;
  const halves = [capsuleAround(capsules, first, middle), capsuleAround(capsules, middle, end)];
  const [from, to] = [halves[0].start, halves[1].end];
  const radius = Math.max(
    gapToChord(halves[0].end, from, to) + halves[0].radius,
    gapToChord(halves[1].start, from, to) + halves[1].radius,
  );
  return { start: from, end: to, radius, isEdge: false, halves: () => halves };
}
