import { feature, featureCollection } from "@turf/helpers";
import { atlas } from "../../../testing/atlas.js";
import { geosArea } from "../../../testing/geos.js";

/** Positions from text such as "0 0, 4 0, 4 3". */
export const path = (text: string) => text.split(",").map((position) => position.trim().split(" ").map(Number));
const ring = (text: string) => [...path(text), path(text)[0]];

export const point = (...coordinates) => feature({ type: "Point", coordinates });
export const points = (text) => feature({ type: "MultiPoint", coordinates: path(text) });
export const line = (text) => feature({ type: "LineString", coordinates: path(text) });
export const lines = (...texts) => feature({ type: "MultiLineString", coordinates: texts.map(path) });
/** A polygon from the texts of its rings, which are closed here. */
export const polygon = (...texts) => feature({ type: "Polygon", coordinates: texts.map(ring) });
export const box = (w, s, e, n) => polygon(`${w} ${s}, ${e} ${s}, ${e} ${n}, ${w} ${n}`);
export const multi = (...parts) =>
  feature({ type: "MultiPolygon", coordinates: parts.map(({ geometry }) => geometry.coordinates) });
export const collect = (...features) => featureCollection(features);
export const having = (properties, original) => ({ ...original, properties });

export const geometriesOf = (result) => (result.features ?? [result]).map(({ geometry }) => geometry);
export const polygonsOf = (result) =>
  geometriesOf(result).flatMap(({ type, coordinates }) => (type === "Polygon" ? [coordinates] : coordinates));
export const planarArea = (result) => geometriesOf(result).reduce((sum, geometry) => sum + geosArea(geometry), 0);

/** The counties of one state that have a single part, by the state's FIPS code. */
export const counties = (state: string) =>
  atlas("us-atlas/counties-10m", "counties").features.filter(
    ({ id, geometry }) => id.startsWith(state) && geometry.type === "Polygon",
  );

/** Makes any write to `value` throw. */
export function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
