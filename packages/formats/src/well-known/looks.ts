/** Curves count too, so that they are refused as what they are. */
const KEYWORD = "(multi|compound)?(point|linestring|polygon|curve|surface|geometrycollection|circularstring)";
const WKT_START = new RegExp(
  String.raw`^(srid=-?\d+;\s*)?${KEYWORD}\w*\s*(zm?|m)?\s*(\(\s*([-+.\d(]|${KEYWORD}|nan|empty|$)|empty\b)`,
  "i",
);
/** A byte order and a type code, with the prefix of PostgreSQL's bytea or of SQL Server's binary. */
const HEX_START = /^(\\x|0x)?(01[\da-f]{4}00[\da-f]0|00[\da-f]000[\da-f]{4})[\da-f]{8}[\da-f]*$/i;
const JSON_START = /^\{.*"(coordinates|geometries)"/is;

/** Whether a cell is how databases and statistics programs export a missing value. */
export function isMissing(cell: string): boolean {
  return /^(|null|none|na|\\N)$/i.test(cell);
}

/** Whether a line is hex WKB. */
export function isHex(text: string): boolean {
  return HEX_START.test(text);
}

/** Whether a line or a cell starts as WKT, hex WKB or a GeoJSON geometry does. */
export function looksLikeGeometry(text: string): boolean {
  return WKT_START.test(text) || isHex(text) || JSON_START.test(text);
}
