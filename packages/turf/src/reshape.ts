import * as geojson from "@ringwork/geojson";
import type { AllGeoJSON } from "@turf/helpers";
import type { Feature, FeatureCollection, Geometry, Position } from "geojson";
import {
  argumentError,
  checkUnits,
  geometriesOf,
  mapFeatures,
  optionsOf,
  pathsOf,
  type Simple,
  shapeOf,
} from "./input.js";
import { clone, setCoordinates } from "./output.js";

/** Replaces the coordinates of each geometry, in a copy or in place. Nothing changes unless all can. */
export function reshaped<T extends AllGeoJSON>(input: T, mutate: boolean, change: (geometry: Simple) => Simple): T {
  shapeOf(input);
  const geometries = geometriesOf(input);
  const changed = geometries.map(change);
  const output = mutate ? input : clone(input, new Set(geometries));
  for (const [i, geometry] of geometriesOf(output).entries()) setCoordinates(geometry, changed[i].coordinates);
  if (!mutate) {
    // Turf's copies always have properties.
    mapFeatures(output, (member) => {
      member.properties ??= {};
    });
  }
  return output;
}

/**
 * Drops vertices that lie within `tolerance`, by default 1, of the simplified path. A valid geometry stays valid.
 * A line that meets itself is thinned with no regard to its crossings. Everything else is kept, Z included.
 * The result is always of `highQuality`.
 */
export function simplify<T extends AllGeoJSON>(
  input: T,
  options?: { tolerance?: number; highQuality?: boolean; mutate?: boolean },
): T {
  const { tolerance, mutate } = optionsOf(options);
  checkUnits(options, ["degrees"], "the tolerance is in degrees");
  return reshaped(input, mutate === true, (geometry) =>
    geojson.simplify(geometry, tolerance ?? 1, { thinTangles: true }),
  );
}

/** Turf's notion for an open line: the area between it and the x axis is positive. */
function runsClockwise(line: readonly Position[]): boolean {
  let sum = 0;
  for (let i = 1; i < line.length; i++) sum += (line[i][0] - line[i - 1][0]) * (line[i][1] + line[i - 1][1]);
  return sum > 0;
}

/** Makes shells counter-clockwise, and holes and lines clockwise, or with `reverse` the other way round. */
export function rewind<T extends AllGeoJSON>(
  input: T,
  options?: { reverse?: boolean; mutate?: boolean },
): Geometry | Feature | FeatureCollection {
  const given = optionsOf(options);
  const [reverse, mutate] = [given.reverse ?? false, given.mutate ?? false];
  if (typeof reverse !== "boolean") throw argumentError("reverse", "true or false");
  if (typeof mutate !== "boolean") throw argumentError("mutate", "true or false");
  return reshaped(input, mutate, (geometry) => {
    // What is not an area comes back as a copy.
    const copy = geojson.rewind(geometry, { clockwise: reverse });
    if (copy.type !== "LineString" && copy.type !== "MultiLineString") return copy;
    for (const line of pathsOf(copy)) if (runsClockwise(line) === reverse) line.reverse();
    return copy;
  });
}
