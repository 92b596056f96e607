import type { Place, Shape } from "@ringwork/core";
import type { Geometry } from "geojson";

/**
 * The members of a JSON object, each value as JSON text. An object would round long numbers, move names such as "2020"
 * to the front and trip over "__proto__".
 */
export type Members = ReadonlyMap<string, string>;

/** What a feature holds besides its geometry. */
export interface Attributes {
  /** As JSON text. */
  readonly id?: string;
  readonly properties: Members | null;
  /** The members that GeoJSON does not define. */
  readonly foreign?: Members;
}

/** A feature as cut from its file. Parsing is most of the work, so it is left to the thread that takes the entry. */
export type Entry = { readonly place: Place } & (
  | { readonly kind: "json"; readonly text: string; readonly column: number }
  | { readonly kind: "lines"; readonly text: string }
  | { readonly kind: "cell"; readonly text: string; readonly properties: Members }
  | ({ readonly kind: "parsed"; readonly geometry: Geometry | null } & Attributes)
);

/** A feature, parsed and checked. */
export interface Row extends Attributes {
  readonly geometry: Geometry | null;
  /** The x and y of `geometry`. */
  readonly shape: Shape;
  /** The geometry as plain WKT, if it has M values, which GeoJSON cannot hold. */
  readonly measured?: string;
  /** The name of the CRS, where the feature states its own. */
  readonly crs?: string;
  /** Whether it does so as EWKT or EWKB. */
  readonly hasSrid?: boolean;
  readonly place: Place;
}

/** The formats that can be read. */
export type InputFormat = "geojson" | "ndjson" | "topojson" | "wkt" | "wkb" | "csv" | "shapefile";

/** What the reader of a format makes of a file. */
export interface Content {
  readonly format: InputFormat;
  /** The name or the definition of the CRS, where the file states one for all features. */
  readonly crs?: string;
  /** The members of a FeatureCollection that GeoJSON does not define. */
  readonly foreign?: Members;
  /** What the user should know of how the file is read. */
  readonly doubt?: string;
  /** The features in order, a few at a time. */
  readonly batches: AsyncIterable<Entry[]> | Iterable<Entry[]>;
  /** The share of the features handed out so far, for formats that are read whole. */
  readonly share?: () => number;
}

/** A value as a person would write it: a string without its quotes, and nothing for null. */
export function plainText(json: string): string {
  if (json[0] === '"') return JSON.parse(json);
  return json === "null" ? "" : json;
}

/** The one of `names` that `wanted` stands for: itself, or else the same in another letter case. */
export function matchName(names: Iterable<string>, wanted: string): string | undefined {
  const all = [...names];
  const folded = (name: string): string => name.trim().normalize().toLowerCase();
  return all.includes(wanted) ? wanted : all.find((name) => folded(name) === folded(wanted));
}
