// Compiled by types.test.ts: what is converted from an area is an area to the compiler, and so fits the real Turf.
import { type Area, type Polygon as AwtPolygon, areaAdapter, awtAdapter } from "@ringwork/awt";
import { convert, type Polygons, polygonsFrom, withAdapter } from "@ringwork/core";
import {
  type FConvexPoly,
  type FigPoly,
  fConvexPolyAdapter,
  figPolyAdapter,
  type GPolygon,
  gPolygonAdapter,
} from "@ringwork/figures";
import { geojsonAdapter } from "@ringwork/geojson";
import { imagingAdapter, type Polygon as Outline } from "@ringwork/imaging";
import * as ogc from "@ringwork/ogc";
import { turfAdapter } from "@ringwork/turf";
import * as turf from "@turf/turf";
import type * as Json from "geojson";
import { exactly } from "../../ogc/test/exactly.js";

type JsonArea = Json.Polygon | Json.MultiPolygon;
declare function some<T>(): T;
const lot = turf.polygon([]);
const parcel = ogc.fromGeoJson(lot, ogc.WGS84);

turf.union(
  turf.featureCollection([
    convert(lot, turfAdapter, turfAdapter),
    convert(lot.geometry, geojsonAdapter, turfAdapter),
    convert(parcel, ogc.ogcAdapter(ogc.WGS84), turfAdapter),
    convert(parcel, ogc.ogcAdapter(), turfAdapter),
    convert(some<ogc.MultiPolygon<ogc.G3D>>(), ogc.ogcAdapter(), turfAdapter),
    convert(some<ogc.MutablePolygon>(), ogc.mutablePolygonAdapter, turfAdapter),
    convert(some<Outline>(), imagingAdapter, turfAdapter),
    convert(some<AwtPolygon>(), awtAdapter, turfAdapter),
    convert(some<Area>(), areaAdapter, turfAdapter),
    convert(some<GPolygon>(), gPolygonAdapter, turfAdapter),
    convert(some<FConvexPoly>(), fConvexPolyAdapter, turfAdapter),
    convert(lot.geometry.coordinates, { toShape: (rings: number[][][]) => polygonsFrom([rings]) }, turfAdapter),
    turf.feature(convert(some<Outline>(), imagingAdapter, geojsonAdapter)),
    turf.feature(ogc.toGeoJson(parcel)),
    turf.feature(ogc.toGeoJson(ogc.union(parcel, parcel))),
    turf.feature(withAdapter(geojsonAdapter).buffer(lot.geometry, 1)),
    withAdapter(turfAdapter).union(lot, lot),
    turfAdapter.fromShape(some<Polygons>()),
  ]),
);
turf.union(turf.featureCollection([lot, convert(some<Outline>(), imagingAdapter, turfAdapter)]));

exactly<JsonArea>()(convert(parcel, ogc.ogcAdapter(), geojsonAdapter));
exactly<JsonArea>()(geojsonAdapter.fromShape(imagingAdapter.toShape(some<Outline>())));
exactly<Json.Point | Json.MultiPoint>()(convert(some<ogc.Point>(), ogc.ogcAdapter(), geojsonAdapter));
exactly<Json.LineString | Json.MultiLineString>()(convert(turf.lineString([]), turfAdapter, geojsonAdapter));
exactly<ogc.Polygon<ogc.G2D> | ogc.MultiPolygon<ogc.G2D>>()(convert(lot, turfAdapter, ogc.ogcAdapter(ogc.WGS84)));

// Where the kind is not known, the type claims none. An open FigPoly is a line.
exactly<Json.Geometry>()(convert(some<FigPoly>(), figPolyAdapter, geojsonAdapter));
exactly<Json.Geometry>()(convert(some<ogc.Geometry>(), ogc.ogcAdapter(), geojsonAdapter));
exactly<Json.Geometry>()(convert(turf.featureCollection([lot]), turfAdapter, geojsonAdapter));
exactly<Json.Geometry>()(convert(some<Json.Feature<Json.Polygon | null>>(), turfAdapter, geojsonAdapter));
exactly<Json.Geometry>()(
  convert(some<ogc.GeometryCollection<ogc.G2D, ogc.Point<ogc.G2D>>>(), ogc.ogcAdapter(), geojsonAdapter),
);
// @ts-expect-error A line is no area.
turf.union(turf.featureCollection([convert(turf.lineString([]), turfAdapter, turfAdapter)]));

exactly<ogc.Polygon<ogc.G2D>>()(parcel);
exactly<ogc.Point>()(ogc.fromGeoJson({ type: "Point", coordinates: [1, 2] }));
exactly<ogc.Polygon | ogc.MultiPolygon>()(ogc.fromGeoJson(some<Json.Feature<JsonArea>>()));
exactly<ogc.AnyGeometry>()(ogc.fromGeoJson(some<Json.Geometry>()));
exactly<ogc.AnyGeometry>()(ogc.fromGeoJson(JSON.parse("")));
exactly<Json.Polygon>()(ogc.toGeoJson(parcel));
exactly<Json.LineString>()(ogc.toGeoJson(parcel.getExteriorRing()));
exactly<Json.MultiPoint>()(ogc.toGeoJson(some<ogc.MultiPoint<ogc.G3D>>()));
exactly<Json.MultiLineString>()(ogc.toGeoJson(some<ogc.MultiLineString>()));
exactly<Json.Geometry>()(ogc.toGeoJson(some<ogc.GeometryCollection<ogc.G2D, ogc.Point<ogc.G2D>>>()));
exactly<Json.Geometry>()(ogc.toGeoJson(some<ogc.AnyGeometry>()));
