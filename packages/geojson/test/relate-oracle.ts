// A slow DE-9IM by definition, for integer coordinates. It cuts every edge wherever another meets it, and locates each
// node, the middle of each piece and a point just to either side of it. Points are [x, y, w] in BigInt, with w > 0.

const TINY = 2n ** 600n;
const sign = (value) => (value > 0n ? 1 : value < 0n ? -1 : 0);
const order = (p, q) => sign(p[0] * q[2] - q[0] * p[2]) || sign(p[1] * q[2] - q[1] * p[2]);
const cross = ([a, b], p) => (b[0] - a[0]) * (p[1] - a[1] * p[2]) - (b[1] - a[1]) * (p[0] - a[0] * p[2]);
const isOn = (edge, p) => cross(edge, p) === 0n && order(edge[0], p) * order(edge[1], p) <= 0;
const exact = ([x, y]) => [BigInt(x), BigInt(y), 1n];
const edgesOf = (positions) => positions.slice(1).map((to, i) => [exact(positions[i]), exact(to)]);

function partsOf(geometry, parts = { points: [], lines: [], polygons: [] }) {
  const { type, coordinates, geometries = [] } = geometry;
  const members = type.startsWith("Multi") ? coordinates : [coordinates];
  for (const member of geometries) partsOf(member, parts);
  if (type.endsWith("Point")) parts.points.push(...members.map(exact));
  if (type.endsWith("LineString")) parts.lines.push(...members.map(edgesOf));
  if (type.endsWith("Polygon")) parts.polygons.push(...members.map((rings) => rings.map(edgesOf)));
  return parts;
}

function encloses(edges, p) {
  let winding = 0;
  for (const edge of edges) {
    const rise = Number(edge[1][1] * p[2] > p[1]) - Number(edge[0][1] * p[2] > p[1]);
    if (rise === sign(cross(edge, p))) winding += rise;
  }
  return winding !== 0;
}

/** 0 for interior, 1 for boundary and 2 for exterior, given a point in each face around `p`. */
function locate({ points, lines, polygons }, p, around) {
  const inside = around.filter((q) =>
    polygons.some(([shell, ...holes]) => encloses(shell, q) && !holes.some((hole) => encloses(hole, q))),
  );
  if (inside.length > 0) return inside.length === around.length ? 0 : 1;
  const ends = lines.flatMap((edges) => [edges[0][0], edges.at(-1)[1]]);
  if (ends.filter((end) => order(end, p) === 0).length % 2 === 1) return 1;
  return lines.flat().some((edge) => isOn(edge, p)) || points.some((q) => order(q, p) === 0) ? 0 : 2;
}

function crossingOf(first, second) {
  const [a, b] = first;
  const [from, to] = [cross(second, a), cross(second, b)];
  if (from * to >= 0n) return [];
  const p = [b[0] * from - a[0] * to, b[1] * from - a[1] * to, from - to].map((value) => (from > 0n ? value : -value));
  return isOn(second, p) ? [p] : [];
}

export function relateByDefinition(a, b) {
  const shapes = [partsOf(a), partsOf(b)];
  const edges = shapes.flatMap(({ lines, polygons }) => [...lines.flat(), ...polygons.flat(2)]);
  const crossings = edges.flatMap((edge, i) => edges.slice(i).flatMap((other) => crossingOf(edge, other)));
  const nodes = [...shapes.flatMap(({ points }) => points), ...edges.flat(), ...crossings]
    .sort(order)
    .filter((p, i, all) => i === 0 || order(all[i - 1], p) !== 0);
  const matrix = [-1, -1, -1, -1, -1, -1, -1, -1, 2];
  const record = (p, around, dimension) => {
    const cell = 3 * locate(shapes[0], p, around) + locate(shapes[1], p, around);
    matrix[cell] = Math.max(matrix[cell], dimension);
  };
  const faces = new Map(nodes.map((p) => [p, []]));
  for (const edge of edges) {
    const stops = nodes.filter((p) => isOn(edge, p));
    const [dx, dy] = [edge[1][0] - edge[0][0], edge[1][1] - edge[0][1]];
    for (let i = 1; i < stops.length; i++) {
      const [p, q] = [stops[i - 1], stops[i]];
      const [x, y, w] = [p[0] * q[2] + q[0] * p[2], p[1] * q[2] + q[1] * p[2], 2n * p[2] * q[2]];
      const sides = [w, -w].map((step) => [x * TINY - dy * step, y * TINY + dx * step, w * TINY]);
      record([x, y, w], sides, 1);
      for (const side of sides) record(side, [side], 2);
      for (const end of [p, q]) faces.get(end).push(...sides);
    }
  }
  for (const [p, around] of faces) record(p, around.length > 0 ? around : [p], 0);
  return matrix.map((dimension) => "F012"[dimension + 1]).join("");
}

/** The named predicates as the OGC defines them on a matrix. */
export function predicatesOf(matrix) {
  const is = (...patterns) =>
    patterns.some((pattern) => new RegExp(`^${pattern.replaceAll("T", "[012]")}`).test(matrix));
  const dimension = (cells) => Math.max(...cells.map((cell) => "012".indexOf(matrix[cell])));
  const [first, second] = [dimension([0, 1, 2]), dimension([0, 3, 6])];
  const disjoint = is("FF.FF");
  return {
    intersects: !disjoint,
    disjoint,
    contains: is("T.....FF"),
    within: is("T.F..F"),
    covers: !disjoint && is("......FF"),
    coveredBy: !disjoint && is("..F..F"),
    touches: !disjoint && is("F"),
    overlaps: first === second && is(first === 1 ? "1.T...T" : "T.T...T"),
    crosses: first === second ? first === 1 && is("0") : is(first < second ? "T.T" : "T.....T"),
    equals: is("..F..FFF"),
  };
}
