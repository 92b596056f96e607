/** The kinds of geometry. No concrete geometry reports `CURVE` or `SURFACE`. */
export class GeometryType {
  /** A `Point`. */
  static readonly POINT: GeometryType = /* @__PURE__ */ new GeometryType("Point");
  /** Any geometry of dimension 1. */
  static readonly CURVE: GeometryType = /* @__PURE__ */ new GeometryType("Curve");
  /** Any geometry of dimension 2. */
  static readonly SURFACE: GeometryType = /* @__PURE__ */ new GeometryType("Surface");
  /** A `GeometryCollection`. */
  static readonly GEOMETRYCOLLECTION: GeometryType = /* @__PURE__ */ new GeometryType("GeometryCollection");
  /** A `LineString`. */
  static readonly LINESTRING: GeometryType = /* @__PURE__ */ new GeometryType("LineString");
  /** A `LinearRing`. */
  static readonly LINEARRING: GeometryType = /* @__PURE__ */ new GeometryType("LinearRing");
  /** A `Polygon`. */
  static readonly POLYGON: GeometryType = /* @__PURE__ */ new GeometryType("Polygon");
  /** A `MultiPoint`. */
  static readonly MULTIPOINT: GeometryType = /* @__PURE__ */ new GeometryType("MultiPoint");
  /** A `MultiPolygon`. */
  static readonly MULTIPOLYGON: GeometryType = /* @__PURE__ */ new GeometryType("MultiPolygon");
  /** A `MultiLineString`. */
  static readonly MULTILINESTRING: GeometryType = /* @__PURE__ */ new GeometryType("MultiLineString");

  private readonly camelCased: string;

  private constructor(camelCased: string) {
    this.camelCased = camelCased;
  }

  /** The name as GeoJSON spells it, such as `MultiPolygon`. */
  getCamelCased(): string {
    return this.camelCased;
  }

  /** The name in capitals. */
  toString(): string {
    return this.camelCased.toUpperCase();
  }
}
