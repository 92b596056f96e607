// The projection methods, and their names in EPSG, in OGC's WKT 1 as GDAL writes it, and in Esri's WKT.
import type { Projection } from "./system.js";

export interface Method {
  /** What follows `+proj=`. */
  readonly proj: string;
  /** EPSG's name, or for a method that it lacks PROJ's. */
  readonly name: string;
  readonly code?: number;
  /** EPSG's codes of the parameters. */
  readonly parameters: readonly number[];
  readonly ogc?: string;
  readonly esri?: string;
  readonly aliases?: readonly string[];
  /** The dialects in which the origin is called the centre. */
  readonly centred?: "ogc" | "esri" | "both";
  /** The sphere on which it projects the latitudes of an ellipsoid. */
  readonly sphere?: "equatorial" | "authalic";
  /** The directions that it counts in, if not east and north. The false origin counts in them too. */
  readonly axes?: string;
}

/** PROJ's name and EPSG's, by EPSG's code. */
export const PARAMETERS: Readonly<Record<number, readonly [key: string, name: string]>> = {
  1036: ["alpha", "Co-latitude of cone axis"],
  1038: ["k", "Ellipsoid scaling factor"],
  1039: ["h_0", "Projection plane origin height"],
  8801: ["lat_0", "Latitude of natural origin"],
  8802: ["lon_0", "Longitude of natural origin"],
  8805: ["k", "Scale factor at natural origin"],
  8806: ["x_0", "False easting"],
  8807: ["y_0", "False northing"],
  8811: ["lat_0", "Latitude of projection centre"],
  8812: ["lon_0", "Longitude of projection centre"],
  8813: ["alpha", "Azimuth of initial line"],
  8814: ["gamma", "Angle from Rectified to Skew Grid"],
  8815: ["k", "Scale factor on initial line"],
  8816: ["x_0", "Easting at projection centre"],
  8817: ["y_0", "Northing at projection centre"],
  8818: ["lat_1", "Latitude of pseudo standard parallel"],
  8819: ["k", "Scale factor on pseudo standard parallel"],
  8821: ["lat_0", "Latitude of false origin"],
  8822: ["lon_0", "Longitude of false origin"],
  8823: ["lat_1", "Latitude of 1st standard parallel"],
  8824: ["lat_2", "Latitude of 2nd standard parallel"],
  8826: ["x_0", "Easting at false origin"],
  8827: ["y_0", "Northing at false origin"],
  8832: ["lat_1", "Latitude of standard parallel"],
  8833: ["lon_0", "Longitude of origin"],
};

const WORLD = [8802, 8806, 8807];
const ORIGIN = [8801, 8802, 8806, 8807];
const SCALED = [8801, 8802, 8805, 8806, 8807];
const PARALLEL = [8823, 8802, 8806, 8807];
const CONIC = [8821, 8822, 8823, 8824, 8826, 8827];
const KROVAK = [8811, 8833, 1036, 8818, 8819, 8806, 8807];

type Row = [proj: string, name: string, code: number | undefined, parameters: number[], ogc?: string, esri?: string];

function method([proj, name, code, parameters, ogc, esri]: Row, more: Partial<Method> = {}): Method {
  return { proj, name, code, parameters, ogc, esri, ...more };
}

// biome-ignore format: a row for each method
const table = (): Record<string, Method> => ({
  tmerc: method(["tmerc", "Transverse Mercator", 9807, SCALED, "Transverse_Mercator", "Transverse_Mercator"],
    { aliases: ["Gauss_Kruger", "Transverse_Mercator_Complex", "Extended_Transverse_Mercator", "etmerc"] }),
  tmercSouth: method(["tmerc", "Transverse Mercator (South Orientated)", 9808, SCALED, "Transverse_Mercator_South_Orientated"],
    { axes: "ws" }),
  lcc: method(["lcc", "Lambert Conic Conformal (2SP)", 9802, CONIC, "Lambert_Conformal_Conic_2SP", "Lambert_Conformal_Conic"]),
  lccTangent: method(["lcc", "Lambert Conic Conformal (1SP)", 9801, SCALED, "Lambert_Conformal_Conic_1SP", "Lambert_Conformal_Conic"]),
  lccScaled: method(["lcc", "Lambert Conic Conformal (2SP Michigan)", 1051, [...CONIC, 1038], undefined, "Lambert_Conformal_Conic"]),
  lccWest: method(["lcc", "Lambert Conic Conformal (West Orientated)", 9826, SCALED], { axes: "wn" }),
  aea: method(["aea", "Albers Equal Area", 9822, CONIC, "Albers_Conic_Equal_Area", "Albers"], { centred: "ogc" }),
  eqdc: method(["eqdc", "Equidistant Conic", undefined, [8801, 8802, 8823, 8824, 8806, 8807], "Equidistant_Conic", "Equidistant_Conic"],
    { centred: "ogc" }),
  merc: method(["merc", "Mercator (variant A)", 9804, SCALED, "Mercator_1SP", "Mercator"]),
  mercSecant: method(["merc", "Mercator (variant B)", 9805, PARALLEL, "Mercator_2SP", "Mercator"]),
  webmerc: method(["merc", "Popular Visualisation Pseudo Mercator", 1024, ORIGIN, "Mercator_1SP", "Mercator_Auxiliary_Sphere"],
    { sphere: "equatorial", aliases: ["webmerc", "Mercator (1SP) (Spherical)"] }),
  omerc: method(["omerc", "Hotine Oblique Mercator (variant B)", 9815, [8811, 8812, 8813, 8814, 8815, 8816, 8817],
    "Hotine_Oblique_Mercator_Azimuth_Center", "Hotine_Oblique_Mercator_Azimuth_Center"],
    { centred: "both", aliases: ["Rectified_Skew_Orthomorphic_Center", "Oblique_Mercator"] }),
  omercNatural: method(["omerc +no_uoff", "Hotine Oblique Mercator (variant A)", 9812, [8811, 8812, 8813, 8814, 8815, 8806, 8807],
    "Hotine_Oblique_Mercator", "Hotine_Oblique_Mercator_Azimuth_Natural_Origin"],
    { centred: "both", aliases: ["Rectified_Skew_Orthomorphic_Natural_Origin"] }),
  labrd: method(["labrd", "Laborde Oblique Mercator", 9813, [8811, 8812, 8813, 8815, 8806, 8807], "Laborde_Oblique_Mercator", "Laborde_Oblique_Mercator"],
    { centred: "both" }),
  stere: method(["stere", "Stereographic", undefined, SCALED, "Stereographic", "Stereographic"]),
  sterePolar: method(["stere", "Polar Stereographic (variant A)", 9810, SCALED, "Polar_Stereographic", "Stereographic"]),
  stereSecant: method(["stere", "Polar Stereographic (variant B)", 9829, [8832, 8833, 8806, 8807], "Polar_Stereographic", "Stereographic_North_Pole"],
    { aliases: ["Stereographic_South_Pole"] }),
  sterea: method(["sterea", "Oblique Stereographic", 9809, SCALED, "Oblique_Stereographic", "Double_Stereographic"]),
  laea: method(["laea", "Lambert Azimuthal Equal Area", 9820, ORIGIN, "Lambert_Azimuthal_Equal_Area", "Lambert_Azimuthal_Equal_Area"],
    { centred: "ogc" }),
  laeaSphere: method(["laea", "Lambert Azimuthal Equal Area (Spherical)", 1027, ORIGIN], { sphere: "authalic" }),
  aeqd: method(["aeqd", "Modified Azimuthal Equidistant", 9832, ORIGIN, "Azimuthal_Equidistant", "Azimuthal_Equidistant"], { centred: "ogc" }),
  guam: method(["aeqd +guam", "Guam Projection", 9831, ORIGIN]),
  ortho: method(["ortho", "Orthographic", 9840, ORIGIN, "Orthographic", "Local"], { centred: "esri" }),
  orthoSphere: method(["ortho", "Orthographic (Spherical)", undefined, ORIGIN, undefined, "Orthographic"], { centred: "esri", sphere: "equatorial" }),
  gnom: method(["gnom", "Gnomonic", undefined, ORIGIN, "Gnomonic", "Gnomonic"], { centred: "esri" }),
  cass: method(["cass", "Cassini-Soldner", 9806, ORIGIN, "Cassini_Soldner", "Cassini"]),
  cassHyperbolic: method(["cass +hyperbolic", "Hyperbolic Cassini-Soldner", 9833, ORIGIN]),
  poly: method(["poly", "American Polyconic", 9818, ORIGIN, "Polyconic", "Polyconic"]),
  krovak: method(["krovak", "Krovak (North Orientated)", 1041, KROVAK, "Krovak", "Krovak"], { centred: "both" }),
  krovakModified: method(["mod_krovak", "Krovak Modified (North Orientated)", 1043, KROVAK], { aliases: ["Krovak Modified"] }),
  nzmg: method(["nzmg", "New Zealand Map Grid", 9811, ORIGIN, "New_Zealand_Map_Grid", "New_Zealand_Map_Grid"]),
  colUrban: method(["col_urban", "Colombia Urban", 1052, [...ORIGIN, 1039], undefined, "IGAC_Plano_Cartesiano"], { centred: "esri" }),
  cea: method(["cea", "Lambert Cylindrical Equal Area", 9835, PARALLEL, "Cylindrical_Equal_Area", "Cylindrical_Equal_Area"], { aliases: ["Behrmann"] }),
  ceaSphere: method(["cea", "Lambert Cylindrical Equal Area (Spherical)", 9834, PARALLEL], { sphere: "authalic" }),
  eqc: method(["eqc", "Equidistant Cylindrical", 1028, [8801, ...PARALLEL], "Equirectangular", "Equidistant_Cylindrical_Ellipsoidal"]),
  eqcSphere: method(["eqc", "Equidistant Cylindrical (Spherical)", 1029, [8801, ...PARALLEL], undefined, "Equidistant_Cylindrical"],
    { sphere: "equatorial", aliases: ["Plate_Carree"] }),
  bonne: method(["bonne", "Bonne", 9827, ORIGIN, "Bonne", "Bonne"]),
  eqearth: method(["eqearth", "Equal Earth", 1078, WORLD, "Equal_Earth", "Equal_Earth"]),
  sinu: method(["sinu", "Sinusoidal", undefined, WORLD, "Sinusoidal", "Sinusoidal"], { centred: "ogc" }),
  moll: method(["moll", "Mollweide", undefined, WORLD, "Mollweide", "Mollweide"], { sphere: "equatorial" }),
  robin: method(["robin", "Robinson", undefined, WORLD, "Robinson", "Robinson"], { centred: "ogc", sphere: "equatorial" }),
  mill: method(["mill", "Miller Cylindrical", undefined, WORLD, "Miller_Cylindrical", "Miller_Cylindrical"], { centred: "ogc", sphere: "equatorial" }),
  eck6: method(["eck6", "Eckert VI", undefined, WORLD, "Eckert_VI", "Eckert_VI"], { sphere: "equatorial" }),
  vandg: method(["vandg", "Van Der Grinten", undefined, WORLD, "VanDerGrinten", "Van_der_Grinten_I"], { sphere: "equatorial" }),
});

/** Where methods share a name, the first is meant, and its parameters then settle which it is. */
export const METHODS: Readonly<Record<string, Method>> = /* @__PURE__ */ table();

/** PROJ's names of a method's parameters. */
export function keysOf({ parameters }: Method): string[] {
  return parameters.map((code) => PARAMETERS[code][0]);
}

/** The pole that a map is centred on, as 1 for north and -1 for south, or else 0. Its axes run along meridians. */
export function poleOf({ method, parameters: { lat_0, lat_1 } }: Projection): number {
  if (method === "stereSecant") return lat_1 < 0 ? -1 : 1;
  return /^(sterePolar|laea|aeqd)/.test(method) && Math.abs(lat_0) === 90 ? Math.sign(lat_0) : 0;
}

/** What a parameter measures, told from its name in any dialect. */
export function quantityOf(name: string): "length" | "scale" | "angle" {
  if (/^[xyh]_0$|easting|northing|height/i.test(name)) return "length";
  return /^k$|scal(e|ing)|option|type|^c\d/i.test(name) ? "scale" : "angle";
}
