// PROJJSON is WKT 2 in other syntax, so it is turned into the same tree.
import { ellipsoidFrom, RADIANS_PER_DEGREE } from "../system/system.js";
import { definitionError, finite } from "./checks.js";
import type { WktNode } from "./wkt-tree.js";

type Json = Readonly<Record<string, unknown>>;

/** A compound system of bound ones is the deepest there is. */
const MAX_DEPTH = 4;
const NAMED_UNITS: Readonly<Json> = { metre: 1, unity: 1, degree: RADIANS_PER_DEGREE };

const objectOf = (value: unknown): Json => (typeof value === "object" && value !== null ? (value as Json) : {});
const listOf = (value: unknown): Json[] => (Array.isArray(value) ? value.map(objectOf) : []);
const textOf = (value: unknown): string => (typeof value === "string" || typeof value === "number" ? `${value}` : "");

function node(keyword: string, values: (string | number)[], ...children: (WktNode | WktNode[])[]): WktNode {
  return { keyword, values, children: children.flat() };
}

function factorOf(unit: unknown): number {
  return finite(typeof unit === "string" ? NAMED_UNITS[unit] : objectOf(unit).conversion_factor, "the size of a unit");
}

function unitNodes(unit: unknown): WktNode[] {
  return unit === undefined ? [] : [node("UNIT", ["", factorOf(unit)])];
}

function idNodes(json: Json): WktNode[] {
  const { authority, code } = objectOf(json.id ?? listOf(json.ids)[0]);
  return code === undefined ? [] : [node("ID", [textOf(authority), textOf(code)])];
}

/** A bare number is in metres or degrees. */
function measure(given: unknown, unit: string, what: string): number {
  const full = typeof given === "number" ? { value: given, unit } : objectOf(given);
  return finite(full.value, what) * factorOf(full.unit);
}

function datumNodes(json: Json): WktNode[] {
  const datum = objectOf(json.datum ?? json.datum_ensemble);
  const {
    name,
    radius,
    semi_major_axis: major = radius,
    semi_minor_axis: minor = radius,
    inverse_flattening: flattening,
  } = objectOf(datum.ellipsoid);
  const a = measure(major, "metre", "the radius of the ellipsoid");
  const inverse =
    minor === undefined
      ? finite(flattening, "the flattening")
      : ellipsoidFrom("", a, measure(minor, "metre", "the polar radius")).inverseFlattening;
  const meridian = objectOf(datum.prime_meridian);
  const longitude = measure(meridian.longitude ?? 0, "degree", "the prime meridian") / RADIANS_PER_DEGREE;
  return [
    node("DATUM", [textOf(datum.name)], node("ELLIPSOID", [textOf(name), a, inverse])),
    node("PRIMEM", [textOf(meridian.name) || "Greenwich", longitude], unitNodes("degree")),
  ];
}

function axisNodes(json: Json): WktNode[] {
  const { subtype, axis } = objectOf(json.coordinate_system);
  const axes = listOf(axis).map(({ direction, unit }) => node("AXIS", ["", textOf(direction)], unitNodes(unit)));
  return [node("CS", [textOf(subtype)]), ...axes];
}

function operationNode(keyword: string, given: unknown): WktNode {
  const { method, parameters } = objectOf(given);
  const values = listOf(parameters).map(({ name, value, unit }) =>
    typeof value === "string"
      ? node("PARAMETERFILE", [textOf(name), value])
      : node("PARAMETER", [textOf(name), finite(value, "a parameter")], unitNodes(unit)),
  );
  return node(keyword, [], node("METHOD", [textOf(objectOf(method).name)]), values);
}

function geographicNode(json: Json): WktNode {
  return node("GEOGCRS", [textOf(json.name)], datumNodes(json), axisNodes(json), idNodes(json));
}

/** The tree of WKT 2 that says the same as a PROJJSON object. */
export function treeOfProjJson(given: unknown, depth = 0): WktNode {
  const json = objectOf(given);
  if (typeof json.type !== "string" || depth > MAX_DEPTH)
    throw definitionError("the JSON is not the PROJJSON of a CRS");
  const name = [textOf(json.name)];
  const inner = (part: unknown): WktNode => treeOfProjJson(part, depth + 1);
  switch (json.type) {
    case "GeographicCRS":
    case "GeodeticCRS":
      return geographicNode(json);
    case "ProjectedCRS": {
      const conversion = operationNode("CONVERSION", json.conversion);
      return node("PROJCRS", name, geographicNode(objectOf(json.base_crs)), conversion, axisNodes(json), idNodes(json));
    }
    case "CompoundCRS":
      return node("COMPOUNDCRS", name, listOf(json.components).map(inner));
    case "BoundCRS": {
      const ends = [node("SOURCECRS", [], inner(json.source_crs)), node("TARGETCRS", [], inner(json.target_crs))];
      return node("BOUNDCRS", [], ends, operationNode("ABRIDGEDTRANSFORMATION", json.transformation));
    }
    default:
      return node(json.type === "VerticalCRS" ? "VERTCRS" : "ENGCRS", name);
  }
}
