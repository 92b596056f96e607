import type { Geometry as GeoJson } from "geojson";
import Locator from "jsts/org/locationtech/jts/algorithm/locate/IndexedPointInAreaLocator.js";
import Coordinate from "jsts/org/locationtech/jts/geom/Coordinate.js";
import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import GeoJSONReader from "jsts/org/locationtech/jts/io/GeoJSONReader.js";
import GeoJSONWriter from "jsts/org/locationtech/jts/io/GeoJSONWriter.js";
import "jsts/org/locationtech/jts/monkey.js";
import { type Area, asGeometry } from "../../../../testing/shapes.js";
import type { Overlay, Queries } from "../engines.js";

const INTERIOR = 0;

/** The methods that the monkey module adds, which the package's types leave out. */
interface Geometry {
  union(other?: Geometry): Geometry;
  intersection(other: Geometry): Geometry;
  difference(other: Geometry): Geometry;
  symDifference(other: Geometry): Geometry;
  buffer(distance: number): Geometry;
  touches(other: Geometry): boolean;
  isValid(): boolean;
  isEmpty(): boolean;
}

const reader = new GeoJSONReader(new GeometryFactory());
const writer = new GeoJSONWriter();

const read = (area: Area): Geometry => reader.read(asGeometry(area)) as Geometry;

function polygonsIn(json: GeoJson): Area {
  if (json.type === "GeometryCollection") return json.geometries.flatMap(polygonsIn);
  if (json.type === "Polygon") return [json.coordinates];
  return json.type === "MultiPolygon" ? json.coordinates : [];
}

function write(geometry: Geometry): Area {
  return geometry.isEmpty() ? [] : polygonsIn(writer.write(geometry as never) as GeoJson);
}

export const overlay: Overlay = (operation, inputs) => {
  if (operation === "unionAll") return write(read(inputs.flat()).union());
  const [a, b] = inputs.map(read);
  return write(operation === "xor" ? a.symDifference(b) : a[operation](b));
};

export const queries: Queries = {
  locator(area) {
    const locator = new Locator(read(area));
    return { isInside: (x, y) => locator.locate(new Coordinate(x, y)) === INTERIOR };
  },
  isValid: (area) => read(area).isValid(),
  touches: (a, b) => read(a).touches(read(b)),
  buffer: (area, distance) => write(read(area).buffer(distance)),
};
