import { at, type OperationName, overlayMany } from "@ringwork/core/kit";
import type { Input } from "@ringwork/geojson";
import { featureCollection } from "@turf/helpers";
import type { Feature, FeatureCollection, GeoJsonProperties, Polygon, Position } from "geojson";
import {
  type AreaOptions,
  areaShapeOf,
  isMeantAsGeoJson,
  mapFeatures,
  optionsOf,
  overlayOptionsOf,
  polygonsOf,
} from "./input.js";
import { type Area, areaFeature, polygonFeatures } from "./output.js";

/** An argument of Turf 6's calls. */
type Operand = Feature<Area> | Area;

/** Runs `work` on coordinates taken unchecked from `inputs`, and on a fault finds its place among the features. */
export function placingFaults<T>(inputs: readonly Input[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    for (const [operand, input] of inputs.entries()) {
      at(inputs.length > 1 ? { operand } : {}, () => mapFeatures(input, areaShapeOf));
    }
    throw error;
  }
}

/** The operands in a lone argument: its features or, as in Turf, the members of a GeometryCollection. */
function operandsIn(input: Input): Position[][][][] {
  const geometry = input?.type === "Feature" ? input.geometry : input;
  const hasMembers = geometry?.type === "GeometryCollection" && Array.isArray(geometry.geometries);
  return hasMembers ? Array.from(geometry.geometries, polygonsOf) : mapFeatures(input, polygonsOf);
}

/** Sorts out the two ways to call: a collection, or several areas, and then the options. */
function overlay(operation: OperationName, args: unknown[]): Feature<Area> | null {
  const isCollection = (args[0] as Input)?.type === "FeatureCollection";
  // Beside a lone area, the null of an overlay or the undefined of a buffer is an empty area. After a collection it
  // is no options.
  const isOperand = (index: number): boolean =>
    index < args.length &&
    (isMeantAsGeoJson(args[index]) || (index === 1 && !isCollection && (args[index] ?? null) === null));
  let count = 1;
  while (isOperand(count)) count++;
  const inputs = args.slice(0, count).map((input, index) => (index > 0 ? (input ?? null) : input)) as Input[];
  // Turf's `difference` has no options, so `map` may be given it as it is, and passes an index.
  const isIndex = operation === "difference" && typeof args[count] === "number" && Array.isArray(args[count + 1]);
  const options = optionsOf(isIndex ? undefined : (args[count] as AreaOptions & { properties?: GeoJsonProperties }));
  const settings = overlayOptionsOf(options);

  const polygons = placingFaults(inputs, () =>
    overlayMany(operation, count === 1 ? operandsIn(inputs[0]) : inputs.map(polygonsOf), settings),
  );
  if (operation !== "difference" || options.properties) return areaFeature(polygons, options.properties);
  const [subject] = mapFeatures(inputs[0], (member) => member);
  return areaFeature(polygons, subject?.properties);
}

/** The area in either polygon, called as in Turf 6. */
export function union<P extends GeoJsonProperties = GeoJsonProperties>(
  first: Operand,
  second: Operand,
  options?: AreaOptions & { properties?: P },
): Feature<Area, P> | null;
/** The area in any of the features, or `null` when there is none. */
export function union<P extends GeoJsonProperties = GeoJsonProperties>(
  features: FeatureCollection<Area> | Operand,
  options?: AreaOptions & { properties?: P },
): Feature<Area, P> | null;
export function union(...args: unknown[]): Feature<Area> | null {
  return overlay("union", args);
}

/** The area in both polygons, called as in Turf 6. */
export function intersect<P extends GeoJsonProperties = GeoJsonProperties>(
  first: Operand,
  second: Operand,
  options?: AreaOptions & { properties?: P },
): Feature<Area, P> | null;
/** The area in all of the features, or `null` when there is none. */
export function intersect<P extends GeoJsonProperties = GeoJsonProperties>(
  features: FeatureCollection<Area>,
  options?: AreaOptions & { properties?: P },
): Feature<Area, P> | null;
export function intersect(...args: unknown[]): Feature<Area> | null {
  return overlay("intersection", args);
}

/** The area in the first polygon and not in the second, with options. `properties` replace those of the first. */
export function difference(
  first: Operand,
  second: Operand,
  options: (AreaOptions & { properties?: GeoJsonProperties }) | undefined,
): Feature<Area> | null;
/** The area in the first feature and in no other, with options. `properties` replace those of that feature. */
export function difference(
  features: FeatureCollection<Area>,
  options: (AreaOptions & { properties?: GeoJsonProperties }) | undefined,
): Feature<Area> | null;
/** The area in the first polygon and not in the second, called as in Turf 6. */
export function difference(first: Operand, second: Operand): Feature<Area> | null;
/** The area in the first feature and in no other, with that feature's properties, or `null` when there is none. */
export function difference(features: FeatureCollection<Area>): Feature<Area> | null;
export function difference(...args: unknown[]): Feature<Area> | null {
  return overlay("difference", args);
}

/** The area in exactly one of two polygons. */
export function xor<P extends GeoJsonProperties = GeoJsonProperties>(
  first: Operand,
  second: Operand,
  options?: AreaOptions & { properties?: P },
): Feature<Area, P> | null;
/** The area in an odd number of the features, or `null` when there is none. */
export function xor<P extends GeoJsonProperties = GeoJsonProperties>(
  features: FeatureCollection<Area>,
  options?: AreaOptions & { properties?: P },
): Feature<Area, P> | null;
export function xor(...args: unknown[]): Feature<Area> | null {
  return overlay("xor", args);
}

/**
 * Merges all features, or those that share a value of `propertyName`, and returns a Feature for each connected piece.
 * As in Turf, a piece has that one property, and its value has become a string.
 */
export function dissolve(
  fc: FeatureCollection<Area>,
  options?: AreaOptions & { propertyName?: string },
): FeatureCollection<Polygon> {
  const { propertyName } = optionsOf(options);
  const settings = overlayOptionsOf(options);
  return placingFaults([fc], () => {
    // An object and not a Map, for Turf's order: whole numbers ascending, then the rest as first seen.
    const groups: Record<string, Position[][][][]> = Object.create(null);
    mapFeatures(fc, (member) => {
      const value = propertyName ? String(member.properties?.[propertyName]) : "";
      groups[value] ??= [];
      groups[value].push(polygonsOf(member));
    });
    const pieces = Object.entries(groups).flatMap(([value, members]) =>
      polygonFeatures(overlayMany("union", members, settings), propertyName ? { [propertyName]: value } : {}),
    );
    return featureCollection(pieces);
  });
}
