// Reads WKT 1 in the dialects of OGC, GDAL and Esri, and WKT 2.
import { RingworkError } from "@ringwork/core";
import { helmertFrom, recognise, wgs84 } from "../system/datums.js";
import { quantityOf } from "../system/methods.js";
import { projectionFrom } from "../system/projection.js";
import { type Base, degreesIn, GREENWICH, type Meridian, type System, tidy } from "../system/system.js";
import { definitionError, finite, shown } from "./checks.js";
import { readProjString } from "./read-proj-string.js";
import type { WktNode } from "./wkt-tree.js";

const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEO(GRAPHIC|DETIC)CRS)$/;
const PROJECTED = /^(PROJCS|PROJCRS|PROJECTEDCRS)$/;
const VERTICAL = /^VERT(_?CS|CRS|ICALCRS)$/;
const UNIT = /UNIT$/;

/** The Krovak systems that count south and west. GDAL's WKT 1 for them has no axes. */
const SOUTH_WEST = /^EPSG:(2065|5224|5513|5515|8352)$/;
/** The meridian of Paris in degrees. */
const PARIS = 2.337229;
const SHIFT_PARAMETERS = ["x-axis t", "y-axis t", "z-axis t", "x-axis r", "y-axis r", "z-axis r", "scale d"];

const all = (node: WktNode, keyword: RegExp): WktNode[] => node.children.filter((each) => keyword.test(each.keyword));
const child = (node: WktNode, keyword: RegExp): WktNode | undefined => all(node, keyword)[0];
const nameOf = (node: WktNode): string => String(node.values[0] ?? "");

function required(node: WktNode, keyword: RegExp, what: string): WktNode {
  const found = child(node, keyword);
  if (!found) throw definitionError(`${shown(node.keyword)} has no ${what}`);
  return found;
}

function numberOf(node: WktNode, index = 1): number {
  const value = node.values[index];
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return finite(number, `a value of ${shown(`${node.keyword} ${nameOf(node)}`)}`);
}

function claimOf(node: WktNode): string | undefined {
  const [authority, code] = child(node, /^(AUTHORITY|ID)$/)?.values ?? [];
  return code === undefined ? undefined : `${authority}:${code}`.toUpperCase();
}

/** The size of a node's own unit in metres or radians, or else of its first axis. */
function unitOf(node: WktNode): number | undefined {
  const unit = child(node, UNIT) ?? child(child(node, /^AXIS$/) ?? node, UNIT);
  return unit && numberOf(unit);
}

function degreesOf(node: WktNode, fallback: number): number {
  const radians = unitOf(node);
  return radians === undefined ? fallback : degreesIn(radians);
}

function axesOf(node: WktNode): string | undefined {
  const axes = all(node, /^AXIS$/).map(({ values }) => String(values[1]).toLowerCase());
  // At a pole both axes run along meridians, and OTHER and UNKNOWN say nothing.
  if (axes.length < 2 || /^(north,north|south,south)|other|unknown|unspecified/.test(axes.join())) return undefined;
  return axes
    .slice(0, 2)
    .reduce((initials, word) => initials + (/^(east|west|north|south)$/.test(word) ? word[0] : "?"), "");
}

function meridianOf(node: WktNode, degreesPerUnit: number): Meridian {
  const meridian = child(node, /^PRIMEM(ERIDIAN)?$/);
  if (!meridian) return GREENWICH;
  const value = numberOf(meridian);
  // By the standard it is in the system's unit, but in WKT 1 GDAL and Esri give degrees. Paris is met both ways.
  const isDegrees = node.keyword === "GEOGCS" && Math.abs(value * degreesPerUnit - PARIS) > 1e-5;
  return { name: nameOf(meridian), longitude: tidy(value * degreesOf(meridian, isDegrees ? 1 : degreesPerUnit)) };
}

function baseOf(node: WktNode, unit = 1): Base {
  if (/cartesian|spherical/i.test(nameOf(child(node, /^CS$/) ?? { ...node, values: [] }))) throw wrongKind(node);
  if (child(node, /^DERIVINGCONVERSION$/)) throw wrongKind(node);
  const datum = required(node, /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/, "datum");
  const ellipsoid = required(datum, /^(SPHEROID|ELLIPSOID)$/, "ellipsoid");
  const shift = child(datum, /^TOWGS84$/);
  const degreesPerUnit = degreesOf(node, unit);
  const stated = {
    name: nameOf(node),
    datum: nameOf(datum),
    ellipsoid: {
      name: nameOf(ellipsoid),
      radius: numberOf(ellipsoid) * (unitOf(ellipsoid) ?? 1),
      inverseFlattening: numberOf(ellipsoid, 2),
    },
    meridian: meridianOf(node, degreesPerUnit),
    degreesPerUnit,
    helmert: shift && helmertFrom(shift.values.map((_, i) => numberOf(shift, i))),
  };
  const base = recognise(stated, Number(claimOf(node)?.split(":")[1]));
  // A datum that is known has its published shifts in place of a grid.
  return base.known ? base : { ...base, grids: extensionOf(datum, "PROJ4_GRIDS") };
}

function extensionOf(node: WktNode, name: string): string | undefined {
  return all(node, /^EXTENSION$/)
    .find((each) => nameOf(each) === name)
    ?.values[1]?.toString();
}

/** Before Web Mercator had a method of its own, only a name or a code told it from the true Mercator. */
function asWebMercator(system: System): System {
  const { name, id, base, projection } = system;
  if (projection?.method !== "merc" || base.ellipsoid.radius !== wgs84().ellipsoid.radius) return system;
  const { k, ...parameters } = projection.parameters;
  const isWeb = /(pseudo|web).mercator|google|popular.visual|major.auxiliary/i.test(`${name} ${base.datum}`);
  if (k !== 1 || !(isWeb || /:(3857|3785|900913)$/.test(id ?? ""))) return system;
  return { ...system, base: wgs84(), projection: { method: "webmerc", parameters } };
}

function projectedOf(node: WktNode, source?: string): System {
  const [name, id] = [nameOf(node), claimOf(node)];
  const baseNode = required(node, GEOGRAPHIC, "geographic system");
  const base = baseOf(baseNode);
  const conversion = child(node, /^CONVERSION$/) ?? node;
  const method = nameOf(required(conversion, /^(PROJECTION|METHOD)$/, "projection"));
  const metresPerUnit = unitOf(node) ?? 1;

  // GDAL and PROJ put a PROJ string where WKT has no words for a projection.
  const projString = extensionOf(node, "PROJ4") ?? /^PROJ-based operation method: (.*)/.exec(method)?.[1];
  if (projString?.includes("+proj=")) {
    const system = readProjString(projString);
    return { ...system, name, id, base: system.base.known || system.base.helmert ? system.base : base };
  }

  const parameters = all(conversion, /^PARAMETER$/).map((parameter) => {
    const factors = {
      length: unitOf(parameter) ?? metresPerUnit,
      scale: unitOf(parameter) ?? 1,
      angle: degreesOf(parameter, base.degreesPerUnit),
    };
    return [nameOf(parameter), tidy(numberOf(parameter) * factors[quantityOf(nameOf(parameter))])] as const;
  });
  const isEsri = /^D_/.test(base.datum) || /^GCS_/.test(base.name);
  const { projection, axes } = projectionFrom({ method, parameters, ellipsoid: base.ellipsoid, isEsri, source });
  const stated = axesOf(node);
  // Esri's WKT 2 says east and north even where its parameters turn the plane.
  const chosen = axes && (!stated || /^(en|ne)$/.test(stated)) ? axes : stated;
  const fallback = SOUTH_WEST.test(id ?? "") ? "sw" : "en";
  return asWebMercator({ name, id, base, projection, metresPerUnit, axes: chosen ?? fallback });
}

/** A system with the shift that is bound to it, if that is one of three or seven parameters to WGS 84 or its like. */
function boundOf(node: WktNode): System {
  const system = systemOf(required(required(node, /^SOURCECRS$/, "source"), /CR?S$/, "source"));
  const target = systemOf(required(required(node, /^TARGETCRS$/, "target"), /CR?S$/, "target"));
  const shift = required(node, /^ABRIDGEDTRANSFORMATION$/, "transformation");
  const method = nameOf(required(shift, /^METHOD$/, "method"));
  if (!/^(geocentric trans|position vector|coordinate frame)/i.test(method) || !isWorldFrame(target.base)) {
    const grids = child(shift, /^PARAMETERFILE$/)?.values[1]?.toString() ?? method;
    return system.base.known ? system : { ...system, base: { ...system.base, grids } };
  }
  const turn = /^coordinate frame/i.test(method) ? -1 : 1;
  const helmert = SHIFT_PARAMETERS.map((start, i) => {
    const parameter = all(shift, /^PARAMETER$/).find((each) => nameOf(each).toLowerCase().startsWith(start));
    if (!parameter) return 0;
    const [value, unit] = [numberOf(parameter), unitOf(parameter)];
    if (i < 3) return value * (unit ?? 1);
    if (i < 6) return tidy(turn * value * (unit === undefined ? 1 : degreesIn(unit) * 3600));
    // Without a unit it is the ratio itself.
    return unit === undefined ? Number(((value - 1) * 1e6).toFixed(8)) : tidy(value * unit * 1e6);
  });
  const base = { ...system.base, helmert };
  return { ...system, base: base.known ? base : recognise(base) };
}

function isWorldFrame({ known }: Base): boolean {
  return /^(WGS 84|ETRS89)/.test(known?.name ?? "");
}

function wrongKind(node: WktNode): RingworkError {
  const reason = `The CRS ${shown(nameOf(node))} is neither projected nor in longitude and latitude`;
  return new RingworkError("UNKNOWN_CRS", reason);
}

function systemOf(node: WktNode, source?: string): System {
  if (PROJECTED.test(node.keyword)) return projectedOf(node, source);
  if (node.keyword === "BOUNDCRS") return boundOf(node);
  if (/^(COMPD_CS|COMPOUNDCRS)$/.test(node.keyword)) return readWkt(node.children);
  if (!GEOGRAPHIC.test(node.keyword)) throw wrongKind(node);
  const base = baseOf(node);
  return { name: base.name, id: claimOf(node), base, metresPerUnit: 1, axes: axesOf(node) ?? "en" };
}

/** The system of the first of `nodes`, with the height system that may follow it. */
export function readWkt(nodes: readonly WktNode[], source?: string): System {
  if (nodes.length === 0) throw definitionError("it holds no system");
  const system = systemOf(nodes[0], source);
  const vertical = nodes.slice(1).find(({ keyword }) => VERTICAL.test(keyword) || keyword === "BOUNDCRS");
  return vertical ? { ...system, vertical: nameOf(vertical) || "heights" } : system;
}
