import type { Place, Shape } from "@ringwork/core";

/**
 * The members of a JSON object, each value as JSON text: `'"Bern"'`, `"12"`, `"null"`. An object would round long
 * numbers, move names such as "2020" to the front and trip over "__proto__".
 */
export type Members = ReadonlyMap<string, string>;

/** A coordinate reference system as a file states it. It is carried, and never interpreted. */
export interface Crs {
  /** Its number in the EPSG register. */
  readonly code?: number;
  /** WKT, PROJJSON or a PROJ string. */
  readonly definition?: string;
  /** Any other way to call it, such as a URN or `ESRI:102003`. */
  readonly name?: string;
}

/** A shape, and what files say of a geometry that a shape does not hold. */
export interface FlatGeometry {
  /** `null` for a feature without a geometry. Its arrays may be views on memory that other features share. */
  readonly shape: Shape | null;
  /** Whether it is a multi-geometry. A shape with several parts is one in any case. */
  readonly multi?: boolean;
  /** The height of each vertex, or NaN where it has none. */
  readonly z?: Float64Array;
  /** The measure of each vertex, or NaN where it has none. */
  readonly m?: Float64Array;
  /** For GeoJSON whose positions hold more than three numbers: the text of each after its y, such as `",7,0.5"`. */
  readonly tails?: readonly string[];
  /** Which members of a multipoint are empty, as rising indexes among all its members. The shape has only the others. */
  readonly emptyPoints?: readonly number[];
  /** Where the shape is a collection, each of its parts with the members above. */
  readonly parts?: readonly FlatGeometry[];
}

/** A feature as plain data. Give it another shape with {@link withShape}. */
export interface Feature extends FlatGeometry {
  /** As JSON text. */
  readonly id?: string;
  readonly properties: Members | null;
  /** The members that GeoJSON does not define. */
  readonly foreign?: Members;
  /** Where the feature states a CRS of its own. */
  readonly crs?: Crs;
  /** Whether it does so as EWKT or EWKB. */
  readonly hasSrid?: boolean;
  /** Where it stands in its file. Every reader gives `feature`, and those of text give `line`. */
  readonly place?: Place;
}

/** Features in order, as many as are handy to read or write at once. */
export type Batch = readonly Feature[];

/** What the values of a column are. Any may be null. */
export type ColumnType =
  | "boolean"
  /** A whole number that fits 32 bits. */
  | "integer"
  /** A whole number that fits 64 bits. */
  | "long"
  /** A double. */
  | "number"
  | "string"
  /** A string such as "2024-03-31". */
  | "date"
  /** A string such as "13:05:00". */
  | "time"
  /** A string such as "2024-03-31T13:05:00.250Z", with or without a fraction and a zone. */
  | "datetime"
  /** A string of base64. */
  | "binary"
  /** Any JSON value. */
  | "json";

/** A property that the features of a layer have. */
export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  /** The characters that the file sets aside for a value. */
  readonly width?: number;
  /** How many of those follow the decimal point. */
  readonly decimals?: number;
}

/** What a layer holds besides its features. */
export interface Heading {
  readonly name?: string;
  /** Absent where the file states none for the whole layer. */
  readonly crs?: Crs;
  /** Absent where the format has no types. A feature may lack a column, or have a property that is none. */
  readonly columns?: readonly Column[];
  /** The members of a FeatureCollection that GeoJSON does not define. */
  readonly foreign?: Members;
}

/**
 * A feature with another shape. The very same shape leaves it as it is, with its Z and M. Any other drops those, and a
 * multi-geometry stays one.
 */
export function withShape<F extends Feature>(feature: F, shape: Shape | null): F {
  if (shape === feature.shape) return feature;
  const { z, m, tails, emptyPoints, parts } = feature;
  if (!z && !m && !tails && !emptyPoints && !parts) return { ...feature, shape };
  return { ...feature, shape, z: undefined, m: undefined, tails: undefined, emptyPoints: undefined, parts: undefined };
}
