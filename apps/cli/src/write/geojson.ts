import { type Crs, isWgs84 } from "../geo/crs.js";
import { membersText } from "../json/members.js";
import type { Row } from "../row.js";
import { type Format, lineWriter, listWriter } from "./format.js";

/** RFC 7946 has no way to name another CRS than WGS 84. Its forerunner's member does, and GDAL and QGIS read it. */
function crsMember(crs: Crs | undefined): string {
  if (!crs || isWgs84(crs)) return "";
  const name = crs.code === undefined ? (crs.definition ?? crs.name) : `urn:ogc:def:crs:EPSG::${crs.code}`;
  return `,"crs":${JSON.stringify({ type: "name", properties: { name } })}`;
}

function featureText({ id, foreign, properties, geometry }: Row, crs: string): string {
  const before = `${id === undefined ? "" : `,"id":${id}`}${crs}${membersText(foreign)}`;
  const values = properties ? `{${membersText(properties).slice(1)}}` : "null";
  return `{"type":"Feature"${before},"properties":${values},"geometry":${JSON.stringify(geometry)}}`;
}

/** A FeatureCollection, with a line for each feature. */
export const geojson: Format<string> = {
  encode: (row) => featureText(row, ""),
  writer: (sink, { crs, foreign }) =>
    listWriter(sink, `{"type":"FeatureCollection"${membersText(foreign)}${crsMember(crs)},"features":[`, "]}"),
};

/** A Feature on each line. Each names the CRS, since lines get split and shuffled. */
export const ndjson: Format<string> = {
  encode: (row, { crs }) => featureText(row, crsMember(crs)),
  writer: lineWriter,
};
