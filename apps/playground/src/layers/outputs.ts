import type { Format } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";

/** How the formats spell themselves. One that is missing here goes by its name. */
const TITLES: Readonly<Record<string, string>> = {
  geojson: "GeoJSON",
  ndjson: "GeoJSON lines",
  topojson: "TopoJSON",
  shapefile: "Shapefile",
  geopackage: "GeoPackage",
  flatgeobuf: "FlatGeobuf",
  geoparquet: "GeoParquet",
};

/** The formats that hold only geometry. */
const BARE = ["wkt", "wkb"];

/** The formats that are written, by name. Of several forms of one, the last is the one that is a single file. */
export const OUTPUTS: Readonly<Record<string, Format>> = Object.fromEntries(
  formats.filter(({ write }) => write).map((format) => [format.name, format]),
);

/** The name of a format, for people. */
export function formatTitle(name: string): string {
  return TITLES[name] ?? name.toUpperCase();
}

/** A format as an entry of the menu for downloads. */
export function outputLabel(name: string): string {
  return `${formatTitle(name)} (${BARE.includes(name) ? "no properties" : OUTPUTS[name].extensions[0]})`;
}

/** Every format that is read, for people. */
export const READABLE: readonly string[] = [...new Set(formats.map(({ name }) => formatTitle(name)))];
