import { intersects, linesFrom, locate, polygonsFrom, relate } from "@ringwork/core";
import { ringEntersBox, ringFills } from "@ringwork/core/kit";
import fc from "fast-check";
import { expect, test } from "vitest";

const small = fc.nat(6);
const point = fc.tuple(small, small);
const columns = (ring) => [ring.map(([x]) => x), ring.map(([, y]) => y), ring.length];

test("a point is filled when one a hair to its right, and less than a hair below, is in the interior", () => {
  fc.assert(
    fc.property(point, point, point, point, (a, b, c, [x, y]) => {
      const inside = locate(polygonsFrom([[[a, b, c, a]]]), x + 2 ** -10, y + 2 ** -20) === "interior";
      expect(ringFills(...columns([a, b, c]), x, y)).toBe(inside);
    }),
    { numRuns: 1000 },
  );
});

test("an edge enters a box when it meets the box's interior", () => {
  fc.assert(
    fc.property(point, point, point, point, (a, b, [x, y], [width, height]) => {
      fc.pre(`${a}` !== `${b}`);
      const [right, top] = [x + width + 1, y + height + 1];
      const corners = [x, right, right, x, x].map((cornerX, i) => [cornerX, i === 2 || i === 3 ? top : y]);
      const [edge, box] = [linesFrom([[a, b]]), polygonsFrom([[corners]])];
      const enters = intersects(edge, box) && relate(edge, box)[0] !== "F";
      expect(ringEntersBox(...columns([a, b]), [x, y, right, top])).toBe(enters);
    }),
    { numRuns: 1000 },
  );
});
