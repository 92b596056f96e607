import type { Geometry, GeometryCollection, MultiPolygon, Polygon } from "geojson";
import type { Layer } from "../layers/layer.js";

/** The ways to combine the areas of a scene. Links store these words. */
export const OPERATIONS = ["union", "intersection", "difference", "xor"] as const;
/** The corner styles of a buffer. Links store these words. */
export const JOINS = ["round", "mitre", "bevel"] as const;
/** The rules that a shape may keep to while it is drawn and edited. Links store these words. */
export const MODES = ["free", "rectilinear", "convex"] as const;

/** One of {@link MODES}. */
export type Mode = (typeof MODES)[number];
/** A geometry that has coordinates. */
export type Simple = Exclude<Geometry, GeometryCollection>;
/** A geometry that encloses something. */
export type Area = Polygon | MultiPolygon;

/** One input of the scene. */
export interface Item {
  readonly name: string;
  readonly mode: Mode;
  readonly geometry: Simple;
  /** Came from the scene's picture and was not edited since, so that tracing again replaces it. */
  readonly traced?: boolean;
}

/** What to compute from the items, and how to show them. */
export interface Settings {
  readonly operation: (typeof OPERATIONS)[number];
  /** The distance to grow the result by; negative to shrink it. */
  readonly buffer: number;
  readonly join: (typeof JOINS)[number];
  /** Whether each area shows its ellipse and its smallest rectangle. */
  readonly fits: boolean;
  /** Maps have y up, and images have y down. */
  readonly yAxis: "up" | "down";
  /** Whether the items are in longitude and latitude. The buffer is then in metres. */
  readonly geographic: boolean;
}

/** RGBA pixels, as in an `ImageData`. */
export interface Pixels {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
}

/** An image under the items, and how it is traced. */
export interface Picture {
  readonly pixels: Pixels;
  /** The brightness, from 1 to 255, at which light begins. */
  readonly threshold: number;
  /** Whether the shapes are the dark pixels. */
  readonly dark: boolean;
}

/** Everything that undo brings back. A scene is never changed, so what is derived from one can be kept. */
export interface Scene extends Settings {
  readonly items: readonly Item[];
  /** From the top down. The settings have no say over them. */
  readonly layers: readonly Layer[];
  readonly picture?: Picture;
  /** The title of the example, as long as it holds none of the user's work. */
  readonly example?: string;
}

/** A scene with nothing in it. Its settings are also those of a link that names none, so they must not change. */
export const EMPTY_SCENE: Scene = {
  items: [],
  layers: [],
  operation: "union",
  buffer: 0,
  join: "round",
  fits: false,
  yAxis: "up",
  geographic: false,
};

/** Whether a geometry takes part in boolean operations. */
export function isArea(geometry: Simple): geometry is Area {
  return geometry.type === "Polygon" || geometry.type === "MultiPolygon";
}

/** The scene with other geometry for one item. */
export function withGeometry(scene: Scene, index: number, geometry: Simple): Scene {
  const { name, mode } = scene.items[index];
  return { ...scene, example: undefined, items: scene.items.with(index, { name, mode, geometry }) };
}

/** The scene with more items. One without a name gets the first free one of A, B, … Z, A2, B2, … */
export function withItems(scene: Scene, added: readonly Item[]): Scene {
  const items = [...scene.items, ...added];
  const taken = new Set(items.map((item) => item.name));
  let count = 0;
  const freeName = (): string => {
    for (;;) {
      const round = Math.floor(count / 26);
      const name = String.fromCharCode(65 + (count++ % 26)) + (round > 0 ? round + 1 : "");
      if (!taken.has(name)) return name;
    }
  };
  const named = items.map((item) => (item.name ? item : { ...item, name: freeName() }));
  return { ...scene, example: undefined, items: named };
}
