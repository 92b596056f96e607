import { bounds, geojsonAdapter, type Input } from "@ringwork/geojson";
import type { FeatureCollection, GeoJsonProperties } from "geojson";
import { fitsMode } from "../editing/modes.js";
import { mapPaths } from "../model/paths.js";
import { EMPTY_SCENE, type Item, JOINS, MODES, OPERATIONS, type Scene, type Settings } from "../model/scene.js";

const MAX_NAME_LENGTH = 80;

function oneOf<Word extends string>(words: readonly Word[], value: unknown, otherwise: Word): Word {
  return words.find((word) => word === value) ?? otherwise;
}

function nameIn(properties: GeoJsonProperties): string {
  const name: unknown = properties?.name ?? properties?.Name ?? properties?.NAME;
  return typeof name === "string" || typeof name === "number" ? String(name).trim().slice(0, MAX_NAME_LENGTH) : "";
}

function itemsIn(input: Input, properties: GeoJsonProperties): Item[] {
  if (!input) return [];
  if (input.type === "FeatureCollection") return input.features.flatMap((feature) => itemsIn(feature, null));
  if (input.type === "Feature") return itemsIn(input.geometry, input.properties);
  if (input.type === "GeometryCollection") return input.geometries.flatMap((member) => itemsIn(member, properties));
  if (bounds(input) === null) return [];
  // The copy leaves heights and foreign members behind, and keeps every fault for the validity check to find.
  const geometry = mapPaths(input, (path) => path.map(([x, y]) => [x, y]));
  const mode = oneOf(MODES, properties?.editing, "free");
  return [{ name: nameIn(properties), mode: fitsMode(geometry, mode) ? mode : "free", geometry }];
}

/** The geometries of untrusted GeoJSON, less the empty ones. Those that have no name get an empty one. */
export function readItems(json: unknown): Item[] {
  // The adapter refuses bad structure and bad numbers, and names the place.
  geojsonAdapter.toShape(json as Input);
  return itemsIn(json as Input, null);
}

/** The settings in untrusted GeoJSON. What is missing or not understood has its default. */
export function readSettings(json: unknown): Settings {
  const given = (json as { ringwork?: Record<string, unknown> } | null)?.ringwork;
  return {
    operation: oneOf(OPERATIONS, given?.operation, EMPTY_SCENE.operation),
    buffer: typeof given?.buffer === "number" && Number.isFinite(given.buffer) ? given.buffer : EMPTY_SCENE.buffer,
    join: oneOf(JOINS, given?.join, EMPTY_SCENE.join),
    fits: given?.fits === true,
    yAxis: oneOf(["up", "down"], given?.yAxis, EMPTY_SCENE.yAxis),
    geographic: given?.geographic === true,
  };
}

/** A scene as GeoJSON, with its settings as a foreign member. The picture and the layers are left out. */
export function writeScene(scene: Scene): FeatureCollection & { ringwork: Partial<Settings> } {
  const { operation, buffer, join, fits, yAxis, geographic } = scene;
  return {
    type: "FeatureCollection",
    ringwork: { operation, buffer, join, fits, yAxis, ...(geographic && { geographic }) },
    features: scene.items.map(({ name, mode, geometry }) => ({
      type: "Feature",
      properties: mode === "free" ? { name } : { name, editing: mode },
      geometry,
    })),
  };
}
