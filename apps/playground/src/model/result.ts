import { coordinatesOf, sphericalArea, sphericalBuffer } from "@ringwork/core";
import { area, buffer, difference, geojsonAdapter, intersection, makeValid, unionAll, xor } from "@ringwork/geojson";
import type { MultiPolygon } from "geojson";
import { EARTH_RADIUS } from "../layers/layer.js";
import { explain } from "./explain.js";
import { remember } from "./remember.js";
import { type Area, isArea, type Scene } from "./scene.js";

/** What a scene comes to. */
export interface Result {
  /** Valid, and empty when there is an error. */
  readonly geometry: MultiPolygon;
  /** In square metres on the globe. */
  readonly area: number;
  readonly milliseconds: number;
  readonly error?: string;
}

/** Far below the library's own limit, because the page computes between frames and a link can hold anything. */
export const LIMITS = { maxCrossings: 200_000 };

const NOTHING: MultiPolygon = { type: "MultiPolygon", coordinates: [] };

/** Combines by halves, so that the growing result is not gone through once for every area. */
function byHalves(areas: readonly Area[], operation: typeof xor): MultiPolygon {
  if (areas.length === 1) return makeValid(areas[0], LIMITS);
  const half = (part: readonly Area[]): Area => (part.length === 1 ? part[0] : byHalves(part, operation));
  const middle = areas.length >> 1;
  return operation(half(areas.slice(0, middle)), half(areas.slice(middle)), LIMITS);
}

function combine(areas: readonly Area[], operation: Scene["operation"]): MultiPolygon {
  if (areas.length === 0) return NOTHING;
  switch (operation) {
    case "union":
      return unionAll(areas, LIMITS);
    case "difference":
      return difference(areas[0], { type: "GeometryCollection", geometries: areas.slice(1) }, LIMITS);
    case "intersection":
      return byHalves(areas, intersection);
    case "xor":
      return byHalves(areas, xor);
  }
}

function compute(scene: Scene): MultiPolygon {
  const geometries = scene.items.map((item) => item.geometry);
  const combined = combine(geometries.filter(isArea), scene.operation);
  if (scene.buffer === 0) return combined;
  const all = [combined, ...geometries.filter((geometry) => !isArea(geometry))];
  const [whole, options] = [
    { type: "GeometryCollection" as const, geometries: all },
    { ...LIMITS, join: scene.join },
  ];
  if (!scene.geographic) return buffer(whole, scene.buffer, options);
  const grown = sphericalBuffer(geojsonAdapter.toShape(whole), scene.buffer / EARTH_RADIUS, options);
  return { type: "MultiPolygon", coordinates: coordinatesOf(grown) };
}

/** The areas of a scene combined, then buffered together with its lines and points. */
export const resultOf = remember((scene: Scene): Result => {
  const start = performance.now();
  try {
    const geometry = compute(scene);
    const milliseconds = performance.now() - start;
    const size = scene.geographic
      ? sphericalArea(geojsonAdapter.toShape(geometry)) * EARTH_RADIUS ** 2
      : area(geometry);
    return { geometry, area: size, milliseconds };
  } catch (error) {
    return { geometry: NOTHING, area: 0, milliseconds: 0, error: explain(error) };
  }
});
