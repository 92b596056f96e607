import { area, bounds } from "@ringwork/geojson";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitsOf } from "../src/image/fits.js";
import { retraced, sceneOfImage } from "../src/image/trace.js";
import { addScene, openScene } from "../src/model/actions.js";
import { EXAMPLES, exampleScene, FIRST_EXAMPLE } from "../src/model/examples.js";
import { problemsOf, repaired } from "../src/model/problems.js";
import { resultOf } from "../src/model/result.js";
import { EMPTY_SCENE, withGeometry, withItems } from "../src/model/scene.js";
import { Store } from "../src/model/store.js";
import { fitted, toRounded, toScreen, toWorld, zoomed } from "../src/model/view.js";
import { square } from "./samples.js";

const sceneOf = (geometries, settings = {}) =>
  withItems(
    { ...EMPTY_SCENE, ...settings },
    geometries.map((geometry) => ({ name: "", mode: "free", geometry })),
  );

describe("the result", () => {
  // Strips of width 1 across the first three squares are covered 1, 2, 3, 3, 2 and 1 times.
  const squares = [square(0, 0, 4), square(1, 0, 4), square(2, 0, 4)];

  test.each([
    ["union", 24],
    ["intersection", 8],
    ["difference", 4],
    ["xor", 16],
  ])("of %s has the area %d", (operation, expected) => {
    const scene = sceneOf(squares, { operation });
    expect(area(resultOf(scene).geometry)).toBe(expected);
  });

  test("takes in lines and points only through the buffer", () => {
    const shapes = [square(0, 0, 4), { type: "Point", coordinates: [20, 20] }];
    expect(area(resultOf(sceneOf(shapes)).geometry)).toBe(16);
    expect(area(resultOf(sceneOf(shapes, { buffer: 1, join: "mitre" })).geometry)).toBeCloseTo(36 + Math.PI, 1);
  });

  test("past the crossing limit is an error in words", () => {
    const zigzag = (turn) => Array.from({ length: 600 }, (_, i) => turn([i, i % 2 ? 700 : -100]));
    const combs = [zigzag((p) => p), zigzag((p) => p.reverse())].map((ring) => ({
      type: "Polygon",
      coordinates: [ring],
    }));
    expect(resultOf(sceneOf(combs, { operation: "xor" })).error).toMatch(/cross too often/);
  });
});

test.each(Object.keys(EXAMPLES))("the example %s computes, and is valid unless meant not to be", (title) => {
  const scene = exampleScene(title);
  expect(resultOf(scene).error).toBeUndefined();
  expect(problemsOf(scene.items).length > 0).toBe(title === "Broken polygons");
  expect(problemsOf(repaired(scene).items)).toEqual([]);
  expect(area(resultOf(repaired(scene)).geometry)).toBeCloseTo(area(resultOf(scene).geometry), 6);
});

describe("history", () => {
  test("a gesture is one step, and a new edit ends redo", () => {
    const store = new Store();
    const setBuffer = (buffer, gesture) => store.edit({ scene: { ...store.state.scene, buffer } }, gesture);
    for (const buffer of [1, 2, 3]) setBuffer(buffer, "slide");
    store.endGesture();
    setBuffer(4, "slide");
    const seen = ["undo", "undo", "undo", "redo"].map((step) => {
      store[step]();
      return store.state.scene.buffer;
    });
    expect(seen).toEqual([3, 0, 0, 3]);
    setBuffer(9);
    expect(store.canRedo).toBe(false);
  });

  test("pasted text replaces an example, joins the user's work, and is undone with its view", () => {
    const store = new Store();
    openScene(store, exampleScene(FIRST_EXAMPLE));
    addScene(store, sceneOf([square(0, 0, 1)]));
    const before = store.state;
    expect(before.scene.items).toHaveLength(1);
    addScene(store, sceneOf([square(500, 500, 9)]));
    expect(store.state.scene.items).toHaveLength(2);
    expect(store.state.view.center).toEqual([504.5, 504.5]);
    store.undo();
    expect(store.state).toEqual(before);
  });
});

describe("the view", () => {
  const view = fitted(new Store().state.view, [13.4, 52.5, 13.41, 52.51]);

  test("zooms about the pointer", () => {
    const pixel = fc.tuple(fc.integer({ min: 0, max: 800 }), fc.integer({ min: 0, max: 600 }));
    fc.assert(
      fc.property(pixel, fc.double({ min: 0.1, max: 10, noNaN: true }), (about, factor) => {
        const after = toScreen(zoomed(view, factor, about), toWorld(view, about));
        expect(after).toEqual(about.map((value) => expect.closeTo(value, 4)));
      }),
    );
  });

  test("on the globe is true to shape, and finds its way back from a pixel", () => {
    const map = fitted({ ...view, geographic: true }, [-180, -90, 180, 90]);
    fc.assert(
      fc.property(fc.integer({ min: -179, max: 179 }), fc.integer({ min: -79, max: 79 }), (x, y) => {
        // On the ground these two steps are equally long.
        const step = 1e-4;
        const here = toScreen(map, [x, y]);
        const east = toScreen(map, [x + step / Math.cos((y * Math.PI) / 180), y])[0] - here[0];
        expect((here[1] - toScreen(map, [x, y + step])[1]) / east).toBeCloseTo(1, 4);
      }),
    );
    for (const y of [-90, -85, 0, 52.5, 90]) expect(toWorld(map, toScreen(map, [7, y]))[1]).toBeCloseTo(y, 9);
  });

  test("has north up, and rounds to short decimals", () => {
    expect(toRounded(view, [400, 300])).toEqual([13.405, 52.505]);
    expect(toRounded(view, [401, 299])).toEqual([13.40502, 52.50502]);
  });
});

describe("images", () => {
  /** 20 by 10 pixels, with a block of 12 by 4 whose corner is at (3, 2). */
  const image = (ground, block) => {
    const at = (i) => (i % 20 >= 3 && i % 20 < 15 && i >= 40 && i < 120 ? block : ground);
    return { data: new Uint8ClampedArray(Array.from({ length: 200 }, (_, i) => at(i)).flat()), width: 20, height: 10 };
  };
  const grey = (level) => [level, level, level, 255];

  test.each([
    ["dark on light", grey(230), grey(40)],
    ["light on dark", grey(0), grey(255)],
    ["a mask of 0 and 1", grey(0), grey(1)],
    ["black on transparent", [0, 0, 0, 0], grey(0)],
    ["white on transparent", [0, 0, 0, 0], grey(255)],
  ])("%s gives the block, in pixel coordinates", (_, ground, block) => {
    const { items, yAxis } = sceneOfImage(image(ground, block));
    expect([yAxis, ...items.map((item) => bounds(item.geometry))]).toEqual(["down", [3, 2, 15, 6]]);
  });

  test("a block's fits are itself, and the ellipse of equal moments", () => {
    const { ellipse, rectangle } = fitsOf(sceneOfImage(image(grey(0), grey(255))).items[0].geometry);
    expect([rectangle.width, rectangle.height]).toEqual([12, 4]);
    const expected = [9, 4, 12 / Math.sqrt(3), 4 / Math.sqrt(3)].map((value) => expect.closeTo(value, 9));
    expect([ellipse.x, ellipse.y, ellipse.major, ellipse.minor]).toEqual(expected);
  });

  test("tracing again keeps an edited shape", () => {
    const scene = withGeometry(sceneOfImage(image(grey(0), grey(255))), 0, square(0, 0, 1));
    const { items } = retraced(scene, { ...scene.picture, dark: true });
    expect(items.map((item) => area(item.geometry))).toEqual([1, 200 - 48]);
  });
});
