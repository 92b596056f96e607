import * as layers from "@ringwork/layers";
import type { FeatureCollection, Point, Polygon } from "geojson";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
type Of<Result extends { features: { properties: unknown }[] }> = Result["features"][number]["properties"];
const has =
  <Expected>() =>
  <Result extends { features: { properties: unknown }[] }>(_: Result, __: Same<Of<Result>, Expected>) => {};

interface County {
  name: string;
  state: string;
  people: number;
  note?: string;
}
declare const counties: FeatureCollection<Polygon, County>;
declare const zones: FeatureCollection<Polygon, { name: number; risk: "low" | "high" }>;
declare const wells: FeatureCollection<Point, { depth: number }>;
declare const bare: FeatureCollection<Polygon, null>;
declare const untyped: FeatureCollection;

has<County>()(layers.clean(counties), true);
has<County>()(layers.simplify(counties, { keep: 0.1 }), true);
has<County>()(layers.clip(counties, zones), true);
has<County>()(layers.label(counties), true);
has<{ sources: number[] }>()(layers.mosaic(counties), true);
has<County & { area: number; perimeter: number }>()(layers.measure(counties), true);
has<{ area: number; perimeter: number }>()(layers.measure(bare), true);
has<{ left: string; right: string | null; length: number }>()(layers.borders(counties, { key: "name" }), true);
has<{ left: number; right: number | null; length: number }>()(layers.borders(counties), true);

has<County & { name_2: number; risk: "low" | "high" }>()(layers.overlay(counties, zones), true);
has<County & { name_2: number | null; risk: "low" | "high" | null }>()(
  layers.overlay(counties, zones, { how: "identity" }),
  true,
);
has<County>()(layers.overlay(counties, zones, { how: "difference" }), true);
// @ts-expect-error A piece of a union may have no county.
export const state: string = layers.overlay(counties, zones, { how: "union" }).features[0].properties.state;

has<{ state: string; note: string | null; people: number; n: number; most: number | null; seat: string | null }>()(
  layers.dissolve(counties, {
    by: ["state", "note"],
    aggregate: { people: "sum", n: "count", most: { max: "people" }, seat: { first: "name" } },
  }),
  true,
);
has<County & { wells: number; depth: number | null }>()(
  layers.join(counties, wells, { aggregate: { wells: "count", depth: "mean" } }),
  true,
);
has<{ depth: number; name: number | null; risk: "low" | "high" | null }>()(
  layers.join(wells, zones, { predicate: "within" }),
  true,
);
has<{ name: number; risk: "low" | "high"; people: number }>()(
  layers.apportion(zones, counties, { sum: "people" }),
  true,
);

export const points: FeatureCollection<Point, { depth: number }> = layers.join(wells, zones);
export const outside: number = layers.apportion(zones, counties, { sum: ["people"] }).report.outside.people;
export const anything: FeatureCollection = layers.overlay(untyped, layers.clean(untyped), { how: "union" });
export const total: number = layers.dissolve(untyped, { by: "x", aggregate: { y: "sum" } }).features[0].properties.y;

// @ts-expect-error No such field.
layers.dissolve(counties, { by: "stat" });
// @ts-expect-error No such field.
layers.dissolve(counties, { aggregate: { peeple: "sum" } });
// @ts-expect-error No such field.
layers.join(counties, wells, { aggregate: { total: { sum: "people" } } });
// @ts-expect-error No such field.
layers.apportion(counties, zones, { sum: "people" });
// @ts-expect-error A dissolved area has only what was asked for.
layers.dissolve(counties, { by: "state" }).features[0].properties.name;
