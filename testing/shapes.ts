/** The tests and benchmarks pass polygons as the coordinates of a GeoJSON MultiPolygon. */
export type Ring = number[][];
export type Area = Ring[][];

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** A repeatable stream of numbers that use all 53 bits, from two steps of a 32-bit xorshift each. */
export function randomFrom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x2c1b3c6d) || 1;
  const step = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.imul(state, 0x297a2d39) >>> 0;
  };
  for (let i = 0; i < 8; i++) step();
  return () => (step() + (step() >>> 11) / 2 ** 21) / 2 ** 32;
}

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

export function close(points: number[][]): Ring {
  return points.concat([points[0]]);
}

/** A ring round a centre, with a radius for each vertex. */
export function radial(x: number, y: number, vertices: number, radius: (index: number) => number, phase = 0): Ring {
  return close(
    repeat(vertices, (i) => {
      const angle = phase + (i / vertices) * 2 * Math.PI;
      const distance = radius(i);
      return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
    }),
  );
}

export function rectangle(x: number, y: number, width: number, height: number): Ring {
  return close(repeat(4, (i) => [i === 1 || i === 2 ? x + width : x, i >= 2 ? y + height : y]));
}

export function moved(area: Area, move: (x: number, y: number) => number[]): Area {
  return area.map((rings) => rings.map((ring) => close(ring.slice(0, -1).map(([x, y]) => move(x, y)))));
}

/** The area turned about the origin, scaled, and then shifted. */
export function placed(area: Area, angle: number, scale = 1, dx = 0, dy = 0): Area {
  const [cosine, sine] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return moved(area, (x, y) => [dx + cosine * x - sine * y, dy + sine * x + cosine * y]);
}

export function vertexCount(area: Area): number {
  return area.reduce((sum, rings) => rings.reduce((total, ring) => total + ring.length, sum), 0);
}

/** The largest magnitude of a coordinate. */
export function extent(areas: readonly Area[]): number {
  let largest = 0;
  for (const area of areas) {
    for (const rings of area) {
      for (const ring of rings) {
        for (const point of ring) largest = Math.max(largest, Math.abs(point[0]), Math.abs(point[1]));
      }
    }
  }
  return largest;
}

/** The area of a closed ring, positive when it runs counter-clockwise. */
export function signedArea(ring: Ring): number {
  let sum = 0;
  for (let i = 1; i < ring.length; i++) sum += (ring[i - 1][0] - ring[i][0]) * (ring[i - 1][1] + ring[i][1]);
  return sum / 2;
}

export function asGeometry(coordinates: Area): { type: "MultiPolygon"; coordinates: Area } {
  return { type: "MultiPolygon", coordinates };
}
