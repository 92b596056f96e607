import type { Position } from "geojson";
import { samplePixels } from "../image/sample.js";
import { sceneOfImage } from "../image/trace.js";
import { polygonOf } from "./paths.js";
import { EMPTY_SCENE, type Item, type Mode, type Scene } from "./scene.js";

/** Positions from a text such as "0 0, 4 0, 0 3". */
function path(text: string): Position[] {
  return text.split(",").map((pair) => pair.trim().split(" ").map(Number));
}

/** Corners at equal angles around a point, at the given distances in turn. */
function around([x, y]: Position, count: number, radii: readonly number[], step = 1): Position[] {
  return Array.from({ length: count }, (_, index) => {
    const [angle, radius] = [(2 * Math.PI * step * index) / count, radii[index % radii.length]];
    return [Math.round(x - radius * Math.sin(angle)), Math.round(y + radius * Math.cos(angle))];
  });
}

function item(name: string, rings: readonly Position[][], mode: Mode = "free"): Item {
  return {
    name,
    mode,
    geometry: { type: "Polygon", coordinates: rings.flatMap((ring) => polygonOf(ring).coordinates) },
  };
}

function line(name: string, text: string): Item {
  return { name, mode: "free", geometry: { type: "LineString", coordinates: path(text) } };
}

/** The title of the example that the page opens with. */
export const FIRST_EXAMPLE = "Three shapes";

/** The ready scenes, by title. */
export const EXAMPLES: Readonly<Record<string, () => Partial<Scene>>> = {
  [FIRST_EXAMPLE]: () => ({
    buffer: 12,
    items: [
      item("A", [around([190, 290], 6, [170]), around([190, 290], 6, [100])]),
      item("B", [around([430, 300], 10, [175, 80])]),
      item("C", [path("200 20, 580 20, 580 200, 500 200, 500 90, 280 90, 280 190, 200 190")], "rectilinear"),
    ],
  }),
  "Overlapping gears": () => ({
    operation: "xor",
    items: [
      item("A", [around([200, 200], 48, [200, 200, 165, 165]), around([200, 200], 8, [70])]),
      item("B", [around([390, 230], 40, [170, 170, 135, 135]), around([390, 230], 8, [50])]),
    ],
  }),
  "Floor plan": () => ({
    operation: "difference",
    buffer: -10,
    join: "mitre",
    items: [
      item("Floor", [path("0 0, 380 0, 380 80, 600 80, 600 400, 160 400, 160 280, 0 280")], "rectilinear"),
      item("Stairs", [path("250 160, 400 160, 400 220, 320 220, 320 300, 250 300")], "rectilinear"),
      item("Pillar", [around([490, 290], 8, [34])], "convex"),
    ],
  }),
  "Convex windows": () => ({
    operation: "intersection",
    items: [
      item("A", [path("40 120, 230 10, 420 110, 400 330, 130 360")], "convex"),
      item("B", [path("190 160, 370 50, 590 130, 570 340, 390 430, 220 330")], "convex"),
    ],
  }),
  "Roads and a pond": () => ({
    buffer: 22,
    items: [
      line("High road", "0 250, 130 330, 290 290, 420 380, 600 330"),
      line("Low road", "130 330, 110 150, 240 40, 430 70, 480 220, 420 380"),
      item("Pond", [path("230 150, 300 125, 360 160, 330 205, 260 200")]),
      { name: "Well", mode: "free", geometry: { type: "Point", coordinates: [570, 110] } },
    ],
  }),
  "Broken polygons": () => ({
    items: [
      item("Bow tie", [path("0 250, 240 420, 240 250, 0 420")]),
      item("Pentagram", [around([450, 310], 5, [135], 2)]),
      item("Stray hole", [path("20 0, 230 0, 230 180, 20 180"), path("150 50, 150 130, 290 90")]),
      item("Spike", [path("360 0, 520 0, 520 70, 600 70, 520 70, 520 140, 360 140")]),
    ],
  }),
  "Traced seeds": () => sceneOfImage(samplePixels()),
  "Empty page": () => ({}),
};

/** The example with this title. */
export function exampleScene(title: string): Scene {
  return { ...EMPTY_SCENE, ...EXAMPLES[title](), example: title };
}
