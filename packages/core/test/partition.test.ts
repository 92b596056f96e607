import { area, coordinatesOf, polygonsFrom } from "@ringwork/core";
import {
  cleanAreas,
  clipAreas,
  coverageFaults,
  dissolveAreas,
  regroup,
  simplifyAreas,
  topologyOf,
} from "@ringwork/core/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { coverageFault } from "../../../testing/coverage.js";
import { geosArea, geosInvalidity } from "../../../testing/geos.js";
import { wrongPoint } from "../../../testing/oracle.js";
import { anyPair, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { extent, placed, radial, repeat } from "../../../testing/shapes.js";
import { Outputs, SAME_AREAS } from "../src/coverage/outputs.js";
import { settingsOf } from "../src/options/settings.js";
import { mosaicOf } from "../src/partition/mosaic.js";
import { settled } from "../src/partition/settle.js";
import { MOST_PASSES } from "../src/snap/snap-round.js";

const shapes = (areas) => areas.map((polygons) => polygonsFrom(polygons));
const nested = (results) => results.map((shape) => coordinatesOf(shape));
const boxes = (...all) => shapes(all.map((box) => [[rectangle(...box)]]));
const orGiven = (results, given) => results.map((result, i) => result ?? given[i]);
const anyLayer = fc.oneof(
  anyPair,
  fc.tuple(anyPair, anyPair).map((pairs) => pairs.flat()),
);
/** A grid of some tens of cells across the layer, or none. */
const gridFor = (layer, cells) =>
  cells > 0 && extent(layer) > 0 ? Number((extent(layer) / cells).toPrecision(1)) : undefined;
const anyCells = fc.constantFrom(0, 0, 9, 70);

function mosaic(areas, options?) {
  const covers: string[] = [];
  const outputOf = (cover) => (covers.includes(`${cover}`) ? covers.indexOf(`${cover}`) : covers.push(`${cover}`) - 1);
  const faces = regroup(areas, (cover) => [outputOf(cover)], options);
  return { faces, covers: covers.map((key) => key.split(",").map(Number)) };
}

describe("a mosaic", () => {
  test("is a coverage whose faces add up to each source", () => {
    fc.assert(
      fc.property(anyLayer, anyRandom, (layer, random) => {
        const { faces, covers } = mosaic(shapes(layer));
        expect(coverageFault(nested(faces))).toBe("");
        const groups = layer.map((_, i) => ({
          type: "collection",
          parts: faces.filter((_, k) => covers[k].includes(i)),
        }));
        for (const [i, whole] of nested(dissolveAreas(groups)).entries()) {
          expect(geosInvalidity(multi(whole))).toBe("");
          expect(wrongPoint("unionAll", [layer[i]], whole, random, 60, 1e-11 * extent(layer))).toBeUndefined();
        }
      }),
    );
  });

  test("is a coverage on the grid", () => {
    fc.assert(
      fc.property(anyLayer, fc.constantFrom(9, 70, 1e6), (layer, cells) => {
        const grid = gridFor(layer, cells) ?? 1;
        const faces = nested(mosaic(shapes(layer), { grid }).faces);
        expect(coverageFault(faces)).toBe("");
        for (const value of faces.flat(4)) expect(value / grid).toBeCloseTo(Math.round(value / grid), 6);
      }),
    );
  });

  test("is a coverage after the last resort", () => {
    fc.assert(
      fc.property(anyLayer, (layer) => {
        const outputs = new Outputs();
        const exact = outputs.assign(
          mosaicOf(
            shapes(layer).map((shape) => [shape]),
            settingsOf({}),
          ),
          (cover) => SAME_AREAS(cover).slice(0, 1),
        );
        expect(coverageFault(nested(outputs.trace(settled(exact, 0, MOST_PASSES), layer.length)))).toBe("");
      }),
      { numRuns: 40 },
    );
  });

  test("follows the fill rule within each polygon", () => {
    const twice = shapes([[[[...rectangle(0, 0, 2, 2), ...rectangle(0, 0, 1, 1)]], [rectangle(1, 1, 2, 2)]]]);
    expect(dissolveAreas(twice).map(area)).toEqual([7]);
    expect(dissolveAreas(twice, { fillRule: "evenodd" }).map(area)).toEqual([6]);
  });

  test("takes 0 and -0 for one, and a thousand features on one another for one face", () => {
    const { faces, covers } = mosaic(shapes(repeat(1000, (i) => [[ring(i % 2 ? -0 : 0, 0, 2, 0, 0, 2)]])));
    expect([faces.map(area), covers]).toEqual([[2], [repeat(1000, (i) => i)]]);
  });

  test("has no vertex where a border only crosses what is buried", () => {
    const layer = shapes([[[ring(0, 0, 10, 1, 10, 7, 0, 6)]], [[ring(3, -1, 4, 3, 2, 3)]]]);
    const [first] = regroup(layer, (cover) => (cover[0] === 0 ? [0] : []));
    expect(coordinatesOf(first)).toEqual([[ring(0, 0, 10, 1, 10, 7, 0, 6)]]);
  });

  test("has one junction where borders pass through almost one point", () => {
    const spokes = repeat(12, (i) => placed([[rectangle(-1, 0, 3, 0.02)]], i / 4, 1, 0.1, 0.7));
    const nearHub = nested(mosaic(shapes(spokes)).faces)
      .flat(3)
      .filter(([x, y]) => Math.hypot(x - 0.1, y - 0.7) < 1e-9);
    expect(new Set(nearHub.map(String)).size).toBe(1);
  });

  test("is a coverage where a crossing is rounded past a vertex beside it", () => {
    for (let i = 1; i < 150; i++) {
      // The tip lies on the slanted side but for rounding, and the bar's crossings bend that side by as much.
      const x = 5 + i / 151;
      const layer = [ring(0, 0, 9, 3, 9, 9), ring(x, x / 3, 4, -9, 7, -9), ring(1, -2, 2, -2, 2 + i / 997, 1.5)];
      expect(coverageFault(nested(mosaic(shapes(layer.map((shell) => [[shell]]))).faces))).toBe("");
    }
  });

  test("keeps small whole numbers far from the origin apart", () => {
    expect(mosaic(boxes([1e15, 1e15, 2, 2], [1e15 + 1, 1e15 + 1, 2, 2])).faces.map(area)).toEqual([3, 1, 3]);
  });

  test("refuses too many crossings, and names a feature that is no area", () => {
    expect(() => mosaic(boxes([0, 0, 2, 2], [1, 1, 2, 2]), { maxCrossings: 1 })).toThrow(/more than 1 times/);
    const points = { type: "points", xy: Float64Array.of(0, 0) };
    expect(() => mosaic([...boxes([0, 0, 1, 1]), points])).toThrow(expect.objectContaining({ place: { feature: 1 } }));
  });
});

test("a dissolve of many parcels, whose edges cancel batch by batch, leaves the outlines of the groups", () => {
  const cells = repeat(120 * 120, (i) => [rectangle(i % 120, Math.floor(i / 120), 1, 1)]);
  const isIsland = (_, i) => i % 120 >= 50 && i % 120 < 60 && i >= 120 * 40 && i < 120 * 70;
  const doubled = cells.slice(3000, 4000);
  const groups = [cells.filter((cell, i) => !isIsland(cell, i)).concat(doubled), cells.filter(isIsland)];
  const [land, island] = dissolveAreas(shapes(groups));
  expect([area(land), land.ringOffsets.length, land.xy.length / 2]).toEqual([120 * 120 - 300, 3, 481 + 81]);
  expect([area(island), island.xy.length / 2]).toEqual([300, 81]);
});

test("long borders, of which only a sample is matched, give the same bits wherever their rings start", () => {
  fc.assert(
    fc.property(anyRandom, (random) => {
      const [low, middle, high] = [0, 2, 4].map((y) => repeat(100, (x) => [x, y + random()]));
      const bands = [low.concat(middle.toReversed()), middle.concat(high.toReversed())];
      const respelled = (points) => {
        const start = Math.floor(random() * points.length);
        const turned = [...points.slice(start), ...points.slice(0, start + 1)];
        return [random() < 0.5 ? turned : turned.toReversed()];
      };
      const layer = () => shapes([[respelled(bands[0])], [respelled(bands[1])], [respelled(bands[0])]]);
      const faces = () => nested(regroup(layer(), (cover) => [cover[0]]));
      expect(faces()).toEqual(faces());
      expect(faces().map(([[shell]]) => shell.length)).toEqual([201, 201]);
      const [[[outline], ...others]] = nested(dissolveAreas([{ type: "collection", parts: layer() }]));
      expect([outline.slice(0, -1), others]).toEqual([[...low, middle[99], ...high.toReversed(), middle[0]], []]);
    }),
  );
});

describe("heaps of areas that overlap", () => {
  const discs = repeat(300, (i) => [radial(i / 1000, (i % 17) / 100, 12, () => 1, i)]);

  test("dissolve without meeting all their crossings", () => {
    const each = dissolveAreas(shapes(discs.map((disc) => [disc])), { maxCrossings: 20_000 });
    for (const disc of each) expect(area(disc)).toBeCloseTo(3, 12);
    const [all] = dissolveAreas(shapes([discs]), { maxCrossings: 20_000 });
    expect(regroup(shapes([discs]), SAME_AREAS, { maxCrossings: 20_000 }).map(area)).toEqual([area(all)]);
    expect(area(all)).toBeGreaterThan(Math.PI);
  });

  test("are clipped one by one", () => {
    const given = shapes(discs.map((disc) => [disc]));
    const [mask] = boxes([0, -5, 5, 10]);
    const [inside, outside] = [false, true].map((outside) => clipAreas(given, mask, { outside, maxCrossings: 20_000 }));
    for (const [i, part] of inside.entries()) expect(area(part) + area(outside[i])).toBeCloseTo(3, 12);
  });
});

describe("cleaning", () => {
  test("gives a coverage, which has no faults and is left alone", () => {
    const anyRule = fc.constantFrom("longest-border", "largest", "smallest", "first");
    fc.assert(
      fc.property(anyLayer, anyRule, anyCells, anyCells, anyCells, (layer, overlaps, ...cells) => {
        const [grid, snap, gapWidth] = cells.map((count) => gridFor(layer, count));
        const given = shapes(layer);
        const clean = orGiven(cleanAreas(given, { overlaps, grid, snap, gapWidth }).areas, given);
        expect(coverageFault(nested(clean))).toBe("");
        expect(coverageFaults(clean)).toEqual([]);
        expect(cleanAreas(clean).areas).toEqual(clean.map(() => undefined));
      }),
    );
  });

  test("keeps what is covered, and gives no area more than it had", () => {
    fc.assert(
      fc.property(anyPair, anyRandom, (layer, random) => {
        const given = shapes(layer);
        const clean = nested(orGiven(cleanAreas(given).areas, given));
        const reach = 1e-11 * extent(layer);
        expect(wrongPoint("unionAll", layer, clean.flat(), random, 60, reach)).toBeUndefined();
        for (const [i, own] of clean.entries())
          expect(wrongPoint("difference", [own, layer[i]], [], random, 60, reach)).toBeUndefined();
      }),
    );
  });

  test.each([
    ["first", [12, 18]],
    ["largest", [10, 20]],
    ["smallest", [12, 18]],
    ["longest-border", [10, 20]],
  ])("gives an overlap to the %s", (overlaps, expected) => {
    const given = boxes([0, 0, 6, 2], [5, -1, 5, 4]);
    const cleaned = cleanAreas(given, { overlaps });
    expect([orGiven(cleaned.areas, given).map(area), cleaned.overlaps]).toEqual([expected, 1]);
  });

  // A gap from x = 1 to 41, with four parcels on each side, and a bank at each end.
  const banks = (width) =>
    boxes(
      [0, -5, 1, 11],
      [41, -5, 1, 11],
      ...repeat(4, (i) => [1 + 10 * i, -5, 10, 5]),
      ...repeat(4, (i) => [1 + 10 * i, width, 10, 6 - width]),
    );

  test("shares a long gap among its neighbours", () => {
    const given = banks(0.125);
    const cleaned = cleanAreas(given, { gapWidth: 0.2 });
    const clean = orGiven(cleaned.areas, given);
    expect([cleaned.gapsFilled, cleaned.gapsLeft]).toEqual([1, 0]);
    expect(clean.reduce((sum, shape) => sum + area(shape), 0)).toBeCloseTo(42 * 11, 9);
    for (const [i, shape] of clean.entries())
      expect(area(shape) - area(given[i])).toBeLessThanOrEqual(10 * 0.125 + 1e-9);
    expect(coverageFault(nested(clean))).toBe("");
  });

  test("measures a gap by the widest disc in it, on the globe too", () => {
    expect(cleanAreas(banks(0.25), { gapWidth: 0.24 })).toMatchObject({ gapsFilled: 0, gapsLeft: 1 });
    expect(cleanAreas(banks(0.25), { gapWidth: 0.26 })).toMatchObject({ gapsFilled: 1, gapsLeft: 0 });
    const at60 = shapes([[[rectangle(0, 59, 3, 2), rectangle(1, 59.5, 0.1, 1)]]]);
    expect([false, true].map((geographic) => cleanAreas(at60, { gapWidth: 0.06, geographic }).gapsFilled)).toEqual([
      0, 1,
    ]);
  });

  test("snaps borders that were drawn twice", () => {
    const given = shapes([[[rectangle(0, 0, 4, 4)]], [[ring(4.01, 0, 8, 0, 8, 4, 3.99, 4, 4.02, 2)]]]);
    expect(nested(cleanAreas(given, { snap: 0.05 }).areas)).toEqual([
      [[ring(0, 0, 4, 0, 4.02, 2, 4, 4, 0, 4)]],
      [[ring(4, 0, 8, 0, 8, 4, 4, 4, 4.02, 2)]],
    ]);
  });
});

describe("faults", () => {
  test("are found where an independent check finds them", () => {
    fc.assert(
      fc.property(anyPair, (layer) => {
        const valid = shapes(layer).map((shape) => dissolveAreas([shape])[0]);
        if (coverageFault(nested(valid)) !== "") expect(coverageFaults(valid)).not.toEqual([]);
      }),
    );
  });

  test("name their areas and their place", () => {
    const given = shapes([
      [[rectangle(0, 0, 4, 4), rectangle(1, 1, 0.5, 2)]],
      [[rectangle(3, 3, 2, 2)]],
      [[ring(2, 0, 1, -1, 3, -1)]],
    ]);
    expect(coverageFaults(given, { gapWidth: 0.6 })).toMatchObject([
      { kind: "overlap", areas: [0, 1], location: [3.5, 3.5] },
      { kind: "gap", areas: [0], location: [1.25, 2] },
      { kind: "mismatch", areas: [0, 2], location: [2, 0] },
    ]);
  });
});

describe("a coverage", () => {
  const anyCoverage = anyLayer.map((layer) => mosaic(shapes(layer)).faces.filter((face) => face.xy.length > 0));
  const ringCounts = (areas) => areas.map((shape) => shape.ringOffsets.length);

  test("stays one when it is clipped", () => {
    fc.assert(
      fc.property(anyPair, anyPair, fc.boolean(), anyCells, anyRandom, (layer, [mask], outside, cells, random) => {
        const { faces } = mosaic(shapes(layer));
        const grid = gridFor(layer, cells);
        const clipped = nested(orGiven(clipAreas(faces, polygonsFrom(mask), { outside, grid }), faces));
        expect(coverageFault(clipped)).toBe("");
        const reach = (grid ?? 0) + 1e-11 * extent([...layer, mask]);
        for (const [i, face] of nested(faces).entries()) {
          expect(
            wrongPoint(outside ? "difference" : "intersection", [face, mask], clipped[i], random, 60, reach),
          ).toBeUndefined();
        }
      }),
    );
  });

  test("stays one when it is simplified, with all its rings", () => {
    fc.assert(
      fc.property(anyCoverage, fc.constantFrom(0, 0.3, 1), fc.boolean(), (faces, share, byArea) => {
        const simple = simplifyAreas(faces, byArea ? { keep: share } : { tolerance: share * extent(nested(faces)) });
        expect(coverageFault(nested(simple))).toBe("");
        expect(ringCounts(simple)).toEqual(ringCounts(faces));
      }),
    );
  });

  test("comes back from its arcs", () => {
    fc.assert(
      fc.property(anyCoverage, (faces) => {
        const { arcs, areas } = topologyOf(faces);
        const lines = coordinatesOf(arcs);
        const ringOf = (ids) => {
          const parts = ids.map((id) => (id < 0 ? lines[~id].toReversed() : lines[id]));
          for (const [i, part] of parts.entries()) expect(part[0]).toEqual(parts.at(i - 1).at(-1));
          return [parts[0][0], ...parts.flatMap((part) => part.slice(1))];
        };
        const rebuilt = shapes(areas.map((polygons) => polygons.map((rings) => rings.map(ringOf))));
        expect(dissolveAreas(rebuilt)).toEqual(faces);
        expect(new Set(areas.flat(3)).size).toBe(areas.flat(3).length);
      }),
    );
  });
});

describe("simplifying", () => {
  const wavy = radial(0, 0, 203, (i) => 10 + Math.sin(i * i));

  test("keeps the share of removable vertices that is asked for", () => {
    expect([0, 0.25, 1].map((keep) => simplifyAreas(shapes([[[wavy]]]), { keep })[0].xy.length / 2)).toEqual([
      4, 54, 204,
    ]);
  });

  test("drops the least triangle first, and goes round an island", () => {
    const land = [[ring(0, 0, 5, -0.1, 10, 0, 10, 10, 5, 9, 0, 10)]];
    expect(nested(simplifyAreas(shapes([land]), { keep: 0.7 }))).toEqual([[[ring(0, 0, 10, 0, 10, 10, 5, 9, 0, 10)]]]);
    const [kept] = nested(simplifyAreas(shapes([land, [[ring(4.9, 9.5, 5.1, 9.5, 5, 9.6)]]]), { tolerance: 2 }));
    expect(kept).toEqual([[ring(0, 0, 10, 0, 10, 10, 5, 9, 0, 10)]]);
  });

  test("keeps real neighbours apart, and still keeps just its share", () => {
    const { features } = atlas("world-atlas/countries-50m", "countries");
    const fjords = features.filter(({ properties }) =>
      ["Chile", "Argentina", "Norway", "Sweden"].includes(properties.name),
    );
    const given = shapes(fjords.map(({ geometry }) => geometry.coordinates));
    const { arcs } = topologyOf(given);
    const ends = coordinatesOf(arcs).reduce((sum, arc) => sum + (`${arc[0]}` === `${arc.at(-1)}` ? 4 : 2), 0);
    for (const keep of [0.05, 0.4]) {
      const simple = simplifyAreas(given, { keep });
      expect(coverageFault(nested(simple))).toBe("");
      expect(simple.map((shape) => shape.ringOffsets.length)).toEqual(given.map((shape) => shape.ringOffsets.length));
      expect(topologyOf(simple).arcs.xy.length / 2 - ends).toBe(Math.round(keep * (arcs.xy.length / 2 - ends)));
    }
  });

  test("drops islands and holes below minArea", () => {
    const given = shapes([
      [[rectangle(0, 0, 9, 9), rectangle(1, 1, 1, 1)], [rectangle(20, 0, 1, 1)]],
      [[rectangle(30, 0, 1, 1)]],
    ]);
    expect(nested(simplifyAreas(given, { keep: 1, minArea: 2 })).map((polygons) => geosArea(multi(polygons)))).toEqual([
      81, 0,
    ]);
  });

  test.each([{}, { keep: 1, tolerance: 1 }, { keep: 10 }, { tolerance: -1 }])("refuses %j", (options) => {
    expect(() => simplifyAreas([], options)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  });
});
