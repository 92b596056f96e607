// Calls that compile against the first release, and so must compile against every later one.
import { areaAdapter, awtAdapter, Rectangle } from "@ringwork/awt";
import { type Adapter, convert, covers, type Operations, RingworkError, type Shape, withAdapter } from "@ringwork/core";
import { area, geojsonAdapter, type Input, intersects, length } from "@ringwork/geojson";
import { imagingAdapter, type Polygon as Outline } from "@ringwork/imaging";
import * as ogc from "@ringwork/ogc";
import * as turf from "@ringwork/turf";
import type { Feature, FeatureCollection, Geometry, MultiPolygon, Point, Polygon } from "geojson";

declare const polygon: Polygon;
declare const geometry: Geometry;
declare const input: Input;
declare const lots: FeatureCollection<Polygon>;
declare const outline: Outline;
declare const shape: Shape;
declare const solid: ogc.Geometry<ogc.G2D>;

export const explicit: Feature = convert<Geometry, Feature>(polygon, geojsonAdapter, turf.turfAdapter);
export const generic = <A, B>(value: A, from: Adapter<A>, to: Adapter<B>): B => convert(value, from, to);
export const toJson = <A>(value: A, from: Adapter<A>): Geometry => convert(value, from, geojsonAdapter);
export const bounded = <G extends Geometry>(value: G): Feature => convert(value, geojsonAdapter, turf.turfAdapter);
export const operationsOf = <T>(adapter: Adapter<T>): Operations<T> => withAdapter(adapter);
export const operations: Operations<Geometry> = withAdapter(geojsonAdapter);
export const named: Operations<Geometry> = withAdapter<Geometry>(geojsonAdapter);
export const merged: Geometry = [geometry].reduce((a, b) => withAdapter(geojsonAdapter).union(a, b));
export const adapters: [Adapter<Geometry>, Adapter<Feature>, Adapter<Outline>] = [
  geojsonAdapter,
  turf.turfAdapter,
  imagingAdapter,
];
export const cast = convert(outline, imagingAdapter, geojsonAdapter) as MultiPolygon;
export const open = convert(geometry, geojsonAdapter, geojsonAdapter).type === "GeometryCollection";
export const untyped = convert(JSON.parse(""), geojsonAdapter, turf.turfAdapter).geometry.type === "GeometryCollection";
export const fromFeatures: Outline = convert(lots, geojsonAdapter, imagingAdapter);
export const fromInput: Outline = convert(input, geojsonAdapter, imagingAdapter);
export const fromLiteral: Outline = convert({ type: "Polygon", coordinates: [] }, geojsonAdapter, imagingAdapter);
export const fromRectangle: number = convert(new Rectangle(), awtAdapter, areaAdapter).getBounds().width;
export const written: Geometry[] = [shape].map(geojsonAdapter.fromShape);
export const untypedShape = geojsonAdapter.fromShape(JSON.parse("")).type === "Point";
export const own: ogc.OgcAdapter<ogc.G2D> = { toShape: () => shape, fromShape: () => ogc.fromWkt("", ogc.WGS84) };

export const typed: ogc.AnyGeometry<ogc.G2D> = ogc.fromGeoJson<ogc.G2D>(polygon, ogc.WGS84);
export const read = <G extends Geometry>(value: G): ogc.AnyGeometry => ogc.fromGeoJson(value);
export const readIn = <G extends Geometry, P extends ogc.Position>(
  value: G,
  crs: ogc.CoordinateReferenceSystem<P>,
): ogc.AnyGeometry<P> => ogc.fromGeoJson(value, crs);
export const write = <G extends ogc.Geometry>(value: G): Geometry => ogc.toGeoJson(value);
export const parsed = ogc.fromGeoJson(JSON.parse("")) as ogc.Point;
export const castPolygon = ogc.fromGeoJson(polygon) as ogc.Polygon;
export const castPoint = ogc.toGeoJson(solid) as Point;
export const all: Geometry[] = [solid].map(ogc.toGeoJson);

export const sizes: number[] = [
  ...lots.features.map(area),
  ...lots.features.map(length),
  ...lots.features.map(turf.area),
];
export const repaired: (Feature<Polygon | MultiPolygon> | null)[] = lots.features.map(turf.makeValid);
export const pieces: FeatureCollection<Polygon>[] = lots.features.map(turf.unkinkPolygon);
export const knots: FeatureCollection<Point>[] = lots.features.map(turf.kinks);
export const rests: (Feature<Polygon | MultiPolygon> | null)[] = [lots].map(turf.difference);

export class OwnError extends RingworkError {
  readonly file = "a";
}
export const fileOf = (error: unknown): string => (error instanceof OwnError ? error.file : "");
export const codeOf = (error: unknown): string => (error instanceof RingworkError ? error.code : "");

const tools = withAdapter(geojsonAdapter);
export let changing = tools.buffer(polygon, 1);
changing = tools.simplify(changing, 1);
export const mixed = [tools.union(polygon, polygon)];
mixed.push(tools.convexHull(polygon));
export const isLine = tools.xor(polygon, polygon).type === "LineString";
export const asPoint = tools.makeValid(polygon) as Point;
export const folded = [geometry].reduce((a, b) => tools.convexHull(tools.union(a, b)), tools.unionAll([]));
export const wrapped: Operations<Geometry> = { ...tools, union: (a: Geometry, _b: Geometry): Geometry => a };
export const merge: (a: Geometry, b: Geometry) => Geometry = tools.union;
export const result: ReturnType<typeof tools.union> = geometry;
export const meeting: Geometry[] = [geometry].filter(intersects.bind(null, polygon));
export const held: Feature[] = lots.features.filter(turf.booleanContains.bind(null, polygon));
export const covered: Shape[] = [shape].filter(covers.bind(null, shape));
