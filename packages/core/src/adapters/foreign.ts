/**
 * What a value is and how to get GeoJSON from it, for the things that are often passed in place of GeoJSON: its text, a
 * Promise of it, and the objects of map libraries. It completes "Expected GeoJSON, found". Other values give `undefined`.
 */
export function describeForeign(value: unknown): string | undefined {
  const has = (method: string): boolean => typeof (value as Record<string, unknown> | null)?.[method] === "function";
  if (typeof value === "string") return "a string. If it is JSON, call JSON.parse on it";
  if (has("then")) return "a Promise. Use await";
  if (has("json")) return "a Response. Use await on its json()";
  if (has("toGeoJSON")) return "a Leaflet layer or the like. Call its toGeoJSON()";
  const kind = has("getGeometry") ? "Feature" : (has("getType") || has("getCoordinates")) && "Geometry";
  return kind
    ? `an OpenLayers ${kind.toLowerCase()} or the like. Use new GeoJSON().write${kind}Object of ol/format`
    : undefined;
}
