// Says which region a result must cover, by brute force and with no code of the kernel.
import { orient2d } from "robust-predicates";
import { type Area, extent, type Random, type Ring } from "./shapes.js";

/** `unionAll` takes any number of inputs, and the others take two. */
export type OperationName = "union" | "intersection" | "difference" | "xor" | "unionAll";

export const BINARY_OPERATIONS = ["union", "intersection", "difference", "xor"] as const;

/** Probes keep this share of the largest coordinate away from every input edge. */
const CLEARANCE = 2e-12;

export function windingNumber(ring: Ring, x: number, y: number): number {
  let winding = 0;
  for (let i = 0; i < ring.length; i++) {
    const [p, q] = [ring[i], ring[(i + 1) % ring.length]];
    if (p[1] <= y && y < q[1] && orient2d(p[0], p[1], q[0], q[1], x, y) < 0) winding++;
    if (q[1] <= y && y < p[1] && orient2d(p[0], p[1], q[0], q[1], x, y) > 0) winding--;
  }
  return winding;
}

export function holds(area: Area, x: number, y: number): boolean {
  const encloses = (ring: Ring): boolean => windingNumber(ring, x, y) !== 0;
  return area.some(([shell, ...holes]) => shell !== undefined && encloses(shell) && !holes.some(encloses));
}

/** The distance from a point to the nearest edge of some paths. */
export function distanceToPaths(paths: readonly Ring[], x: number, y: number): number {
  let least = Infinity;
  for (const path of paths) {
    for (let i = 0; i < path.length; i++) {
      const [p, q] = [path[i], path[Math.min(i + 1, path.length - 1)]];
      const [alongX, alongY] = [q[0] - p[0], q[1] - p[1]];
      const share = ((x - p[0]) * alongX + (y - p[1]) * alongY) / (alongX ** 2 + alongY ** 2);
      const clamped = Math.min(1, Math.max(0, share || 0));
      least = Math.min(least, (x - p[0] - clamped * alongX) ** 2 + (y - p[1] - clamped * alongY) ** 2);
    }
  }
  return Math.sqrt(least);
}

function isExpected(operation: OperationName, inside: boolean[]): boolean {
  if (operation === "intersection") return inside[0] && inside[1];
  if (operation === "difference") return inside[0] && !inside[1];
  return operation === "xor" ? inside[0] !== inside[1] : inside.includes(true);
}

/** A point beside a random edge of `rings`: either just beyond `clearance`, or up to the edge's length away. */
export function probeBeside(rings: readonly Ring[], clearance: number, random: Random): number[] {
  const ring = rings[Math.floor(random() * rings.length)];
  const i = Math.floor(random() * ring.length);
  const [p, q] = [ring[i], ring[(i + 1) % ring.length]];
  const away = random() < 0.6 ? 3 * clearance : random() * Math.hypot(q[0] - p[0], q[1] - p[1]);
  const [share, angle] = [random(), 2 * Math.PI * random()];
  return [p[0] + share * (q[0] - p[0]) + away * Math.cos(angle), p[1] + share * (q[1] - p[1]) + away * Math.sin(angle)];
}

/**
 * A probe point on which `result` is wrong, or `undefined`. Rings must be closed.
 *
 * @param slack - How far edges may move beyond the rounding of doubles, as they do on a grid.
 */
export function wrongPoint(
  operation: OperationName,
  inputs: readonly Area[],
  result: Area,
  random: Random,
  probes: number,
  slack = 0,
): number[] | undefined {
  const inputRings = inputs.flat(2);
  const rings = inputRings.concat(result.flat()).filter((ring) => ring.length > 0);
  const clearance = slack + CLEARANCE * extent(inputs);
  for (let i = 0; i < probes && rings.length > 0; i++) {
    const [x, y] = probeBeside(rings, clearance, random);
    const inside = inputs.map((input) => holds(input, x, y));
    if (holds(result, x, y) !== isExpected(operation, inside) && distanceToPaths(inputRings, x, y) > clearance)
      return [x, y];
  }
  return undefined;
}
