import type * as Json from "geojson";
import type { MultiLineString, MultiPoint, MultiPolygon } from "../geometry/collections.js";
import type { AnyGeometry, MixedCollection } from "../geometry/geometry.js";
import type { LineString } from "../geometry/line-string.js";
import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";
import type { Position } from "../position/position.js";

/** The class for each GeoJSON type but the collections. */
interface Classes<P extends Position> {
  Point: Point<P>;
  LineString: LineString<P>;
  Polygon: Polygon<P>;
  MultiPoint: MultiPoint<P>;
  MultiLineString: MultiLineString<P>;
  MultiPolygon: MultiPolygon<P>;
}

type Label = keyof Classes<Position>;

type ClassOf<G, P extends Position> = G extends { type: infer Type extends Label }
  ? Classes<P>[Type]
  : MixedCollection<P>;

/** The class that GeoJSON of the type `G` is read as. Untyped input, such as that of `JSON.parse`, may be any. */
export type FromGeoJson<G, P extends Position> = unknown extends G
  ? AnyGeometry<P>
  : G extends { type: "Feature"; geometry: infer Inner }
    ? unknown extends Inner
      ? AnyGeometry<P>
      : ClassOf<Inner, P>
    : ClassOf<G, P>;

type LabelOf<G> = { [Type in Label]: G extends Classes<Position>[Type] ? Type : never }[Label];

/** The GeoJSON type that a geometry of the class `G` is written as. */
export type ToGeoJson<G> = unknown extends G
  ? Json.Geometry
  : G extends unknown
    ? [LabelOf<G>] extends [never]
      ? Json.Geometry
      : Extract<Json.Geometry, { type: LabelOf<G> }>
    : never;
