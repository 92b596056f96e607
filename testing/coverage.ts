// Judges whether areas are a coverage, with no code of the kernel.
import { orient2d } from "robust-predicates";
import { geosInvalidity } from "./geos.js";
import { type Area, asGeometry } from "./shapes.js";

const same = (p: number[], q: number[]) => p[0] === q[0] && p[1] === q[1];
const side = (p: number[], q: number[], r: number[]) => Math.sign(orient2d(p[0], p[1], q[0], q[1], r[0], r[1]));

/** The edges of a valid area, each with the interior on the same hand. */
function edgesOf(area: Area, owner: number) {
  return area.flatMap((rings) =>
    rings.flatMap((closed, index) => {
      const ring = closed.filter((p, i) => i > 0 && !same(p, closed[i - 1]));
      const least = ring.reduce((best, p, i) => ((p[0] - ring[best][0] || p[1] - ring[best][1]) < 0 ? i : best), 0);
      if (side(ring[(least || ring.length) - 1], ring[least], ring[(least + 1) % ring.length]) > 0 === index > 0)
        ring.reverse();
      return ring.map((p, i) => {
        const q = ring[(i + 1) % ring.length];
        const [left, right] = [Math.min(p[0], q[0]), Math.max(p[0], q[0])];
        return { p, q, owner, left, right, low: Math.min(p[1], q[1]), high: Math.max(p[1], q[1]) };
      });
    }),
  );
}

/**
 * Why some areas are no coverage, or "" if they are one: each is valid in GEOS, and edges of different areas meet only
 * at their ends or are one edge with an area on each side. It does not see an area that lies wholly inside another.
 */
export function coverageFault(areas: Area[]): string {
  for (const [i, area] of areas.entries()) {
    const reason = geosInvalidity(asGeometry(area));
    if (reason) return `area ${i} is invalid: ${reason}`;
  }
  const edges = areas.flatMap(edgesOf).sort((a, b) => a.left - b.left);
  const holds = (e: (typeof edges)[0], r: number[]) =>
    r[0] >= e.left &&
    r[0] <= e.right &&
    r[1] >= e.low &&
    r[1] <= e.high &&
    !same(r, e.p) &&
    !same(r, e.q) &&
    side(e.p, e.q, r) === 0;
  for (const [i, a] of edges.entries()) {
    for (let j = i + 1; j < edges.length && edges[j].left <= a.right; j++) {
      const b = edges[j];
      if (b.low > a.high || b.high < a.low || a.owner === b.owner) continue;
      const crosses = side(a.p, a.q, b.p) * side(a.p, a.q, b.q) < 0 && side(b.p, b.q, a.p) * side(b.p, b.q, a.q) < 0;
      if (crosses || (same(a.p, b.p) && same(a.q, b.q))) return `areas ${a.owner} and ${b.owner} overlap near ${a.p}`;
      if (holds(a, b.p) || holds(b, a.p)) return `areas ${a.owner} and ${b.owner} differ in a vertex near ${a.p}`;
    }
  }
  return "";
}
