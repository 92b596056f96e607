// Writes PROJJSON, the form that GeoParquet has.
import { wgs84 } from "../system/datums.js";
import { METHODS, PARAMETERS, poleOf, quantityOf } from "../system/methods.js";
import { type Base, type Helmert, type Projection, RADIANS_PER_DEGREE, type System } from "../system/system.js";
import { angleUnitName, axesOf, baseId, DIRECTIONS, isProjOnly, lengthUnitNames } from "./write-wkt.js";

type Json = Record<string, unknown>;

const SCHEMA = "https://proj.org/schemas/v0.5/projjson.schema.json";
const UNITS = { length: "metre", angle: "degree", scale: "unity" };
const ARC_SECOND = { type: "AngularUnit", name: "arc-second", conversion_factor: 4.84813681109536e-6 };
const PPM = { type: "ScaleUnit", name: "parts per million", conversion_factor: 1e-6 };

const epsg = (code: number | undefined): Json => (code ? { id: { authority: "EPSG", code } } : {});

function idMember(id: string | undefined): Json {
  if (!id) return {};
  const code = id.slice(id.indexOf(":") + 1);
  return { id: { authority: id.slice(0, id.indexOf(":")), code: /^\d+$/.test(code) ? Number(code) : code } };
}

function geographicJson(base: Base, axes = "ne", id = baseId(base)): Json {
  const { ellipsoid, meridian, degreesPerUnit } = base;
  const { name, radius, inverseFlattening } = ellipsoid;
  const factor = degreesPerUnit * RADIANS_PER_DEGREE;
  const unit =
    degreesPerUnit === 1
      ? "degree"
      : { type: "AngularUnit", name: angleUnitName(degreesPerUnit), conversion_factor: factor };
  const axis = [...axes].map((initial) => {
    const [word, abbreviation] = /[ns]/.test(initial) ? ["latitude", "Lat"] : ["longitude", "Lon"];
    return { name: `Geodetic ${word}`, abbreviation, direction: DIRECTIONS[initial][0], unit };
  });
  return {
    type: "GeographicCRS",
    name: (base.known ?? base).name,
    datum: {
      type: "GeodeticReferenceFrame",
      name: (base.known ?? base).datum,
      ellipsoid: inverseFlattening
        ? { name, semi_major_axis: radius, inverse_flattening: inverseFlattening }
        : { name, radius },
      ...(meridian.longitude === 0 ? {} : { prime_meridian: { ...meridian } }),
    },
    coordinate_system: { subtype: "ellipsoidal", axis },
    ...idMember(id),
  };
}

function conversionJson(projection: Projection, axes: string): Json {
  const parameter = (name: string, value: number): Json => ({ name, value, unit: UNITS[quantityOf(name)] });
  if (projection.isForeign) {
    const name = `${isProjOnly(projection) ? "PROJ-based operation method: " : ""}${projection.method}`;
    return { method: { name }, parameters: Object.entries(projection.parameters).map((pair) => parameter(...pair)) };
  }
  let { name, code, parameters } = METHODS[projection.method];
  // EPSG has a method for each way in which a Krovak map counts.
  if (axes === "sw" && projection.method === "krovak") [name, code] = ["Krovak", 9819];
  if (axes === "sw" && projection.method === "krovakModified") [name, code] = ["Krovak Modified", 1042];
  return {
    method: { name, ...epsg(code) },
    parameters: parameters.map((each) => ({
      ...parameter(PARAMETERS[each][1], projection.parameters[PARAMETERS[each][0]]),
      ...epsg(each),
    })),
  };
}

function projectedJson(system: System, projection: Projection): Json {
  const { name, id, base, metresPerUnit, axes } = system;
  const unit =
    metresPerUnit === 1
      ? "metre"
      : { type: "LinearUnit", name: lengthUnitNames(metresPerUnit)[0], conversion_factor: metresPerUnit };
  const pole = /^(en|ne)$/.test(axes) ? poleOf(projection) : 0;
  const axis = axesOf(system).map(([direction, word]) => {
    const turn = word === "Easting" ? 90 : pole > 0 ? 180 : 0;
    const longitude = 180 - ((540 - projection.parameters.lon_0 - turn + 360) % 360);
    return { name: word, abbreviation: word[0], direction, ...(pole === 0 ? {} : { meridian: { longitude } }), unit };
  });
  return {
    type: "ProjectedCRS",
    name,
    base_crs: geographicJson(base),
    conversion: { name: "unnamed", ...conversionJson(projection, axes) },
    coordinate_system: { subtype: "Cartesian", axis },
    ...idMember(id),
  };
}

function shiftJson(helmert: Helmert): Json {
  const parameters = helmert.map((value, i) => ({
    name: i === 6 ? "Scale difference" : `${"XYZ"[i % 3]}-axis ${i < 3 ? "translation" : "rotation"}`,
    value,
    unit: i === 6 ? { ...PPM } : i < 3 ? "metre" : { ...ARC_SECOND },
    ...epsg(8605 + i),
  }));
  return {
    name: "To WGS 84",
    method: { name: "Position Vector transformation (geog2D domain)", ...epsg(9606) },
    parameters,
  };
}

function gridJson(value: string): Json {
  const parameters = [{ name: "Latitude and longitude difference file", value, ...epsg(8656) }];
  return { name: "To WGS 84", method: { name: "NTv2", ...epsg(9615) }, parameters };
}

/** The PROJJSON of a system. One with a shift of its own is bound to WGS 84. */
export function writeProjJson(system: System): Json {
  const { base, projection, axes, id = "" } = system;
  const own = projection ? projectedJson(system, projection) : geographicJson(base, axes, id);
  const transformation = base.helmert ? shiftJson(base.helmert) : base.grids && gridJson(base.grids);
  if (!transformation) return { $schema: SCHEMA, ...own };
  return { $schema: SCHEMA, type: "BoundCRS", source_crs: own, target_crs: geographicJson(wgs84()), transformation };
}
