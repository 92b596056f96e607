// Writes src/tables from @esri/proj-codes and from PROJ's database. It needs Debian's gdal-bin and proj-bin.
//
// Of the indexes on npm, only Esri's is current and has the names that .prj files use. It takes 15 MB, which is why it is
// packed here. It has no datum shifts, compound systems or systems that count west, so EPSG's data in PROJ adds those,
// and has the last word on a code that both define.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { sourceAliases } from "../../../scripts/workspace.mjs";
import { shiftsOf } from "./shifts.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
const require = createRequire(import.meta.url);
const run = (command, ...args) => execFileSync(command, args, { encoding: "utf8", maxBuffer: 1e9 });

const DATABASE = "/usr/share/proj/proj.db";
/** The frames that are WGS 84 to a metre or two by their definition, so that nobody has published a shift. */
const WORLD_FRAMES = /^(ITRF|IG[Sb]\d|ETRF|ETRS89|EUREF|WGS 84|NAD83|China Geodetic Coordinate System 2000)/;
const NO_SHIFT = "2,-180,-90,180,90";
/** Web Mercator before it had its number. */
const WEB_MERCATORS = [3785, 102100, 102113, 900913];

// PROJ takes minutes to answer, so its answers are kept for the next run.
const scratch = `${tmpdir()}/ringwork-tables-${statSync(DATABASE).size}`;
mkdirSync(scratch, { recursive: true });
if (!existsSync(`${scratch}/proj.db`)) symlinkSync(DATABASE, `${scratch}/proj.db`);
if (!existsSync(`${scratch}/db.json`)) {
  writeFileSync(`${scratch}/db.json`, run("/usr/bin/python3", `${here}proj-db.py`, DATABASE));
}
const db = require(`${scratch}/db.json`);

const esriVersion = require("@esri/proj-codes/package.json").version;
const esriGeographic = require("@esri/proj-codes/pe_list_geogcs.json").GeographicCoordinateSystems;
const esriProjected = require("@esri/proj-codes/pe_list_projcs.json").ProjectedCoordinateSystems;

function writeTables(name, tables) {
  const header = `// Written by scripts/tables.mjs from @esri/proj-codes ${esriVersion} (© Esri, Apache-2.0), and from the EPSG Geodetic
// Parameter Dataset ${db.version} (owned by IOGP) as PROJ has it.\n`;
  const constants = tables.map(
    ([id, about, lines]) => `\n/** ${about} */\nexport const ${id}: string = \`\n${lines.join("\n")}\n\`;\n`,
  );
  writeFileSync(`${here}../src/tables/${name}.ts`, header + constants.join(""));
}

/** The package's own code, with the tables as they are by then. */
function load(...files) {
  const contents = files.map((file) => `export * from "../src/${file}.ts";`).join("");
  const alias = { "@ringwork/core": sourceAliases.find(({ find }) => find.test("@ringwork/core")).replacement };
  const outfile = `${scratch}/${files.join("-").replaceAll("/", "-")}.cjs`;
  buildSync({ stdin: { contents, resolveDir: here }, bundle: true, format: "cjs", alias, outfile });
  return require(outfile);
}

/** Numbers distinct lines in the order in which they come. */
function numbering() {
  const lines = new Map();
  return { lines, of: (line) => lines.get(line) ?? lines.set(line, lines.size).size - 1 };
}

/** Each code with what either source has of it: current ones first, then EPSG's before Esri's. */
function merge(own, esri) {
  const entries = new Map(own.filter(({ authority }) => authority === "EPSG").map((epsg) => [+epsg.code, { epsg }]));
  const current = esri.filter(({ wkid, latestWkid }) => wkid === latestWkid || entries.has(wkid));
  for (const row of current) entries.set(row.wkid, { ...entries.get(row.wkid), esri: row });
  for (const row of esri) entries.set(row.latestWkid, { esri: row, ...entries.get(row.latestWkid) });
  for (const code of [...WEB_MERCATORS, ...db.withHeights.map((row) => +row.code)]) entries.delete(code);
  const rank = ({ code, epsg, esri }) => code + (epsg?.deprecated || (!epsg && esri.deprecated === "yes") ? 1e6 : 0);
  return [...entries].map(([code, entry]) => ({ code, ...entry })).sort((a, b) => rank(a) - rank(b));
}

/** GDAL knows a .prj file by Esri's names, and only by those that it has met. Esri's later ones are still read. */
const established = (current, known) => (known?.length && !known.includes(current) ? known[0] : current);

function writeGeographic() {
  const { parseWkt, datumKey, degreesIn, tidy } = load("text/wkt-tree", "system/system");
  const find = (node, keyword) =>
    keyword.test(node.keyword) ? node : node.children.map((each) => find(each, keyword)).find(Boolean);
  const isTaken = (name) => esriGeographic.some(({ wkt }) => wkt.includes(`DATUM["${name}"`));
  const [ellipsoids, meridians] = [numbering(), numbering()];
  meridians.of("Greenwich|0");
  const rows = merge(db.geographic, esriGeographic).map(({ code, epsg, esri }) => {
    const [tree] = parseWkt(epsg?.wkt ?? esri.wkt2);
    const [ellipsoid, meridian] = [find(tree, /^ELLIPSOID/), find(tree, /^PRIMEM/)];
    const unit = (node) => find(node, /UNIT$/)?.values[1];
    const name = epsg?.name ?? esri.description;
    const current = esri ? /DATUM\["(.*?)"/.exec(esri.wkt)[1] : `D_${epsg.datum.replace(/\W+/g, "_")}`;
    const earlier = epsg?.aliases?.split(";") ?? [];
    const spellings = [...earlier, current];
    const isOwn = (alias) =>
      alias === current || (alias.startsWith("D_") && !isTaken(alias) && !/Ferro|Chile$/.test(alias));
    const esriDatum = established(current, earlier.filter(isOwn));
    const datum = epsg?.datum.replace(/ ensemble$/, "") ?? esriDatum.replace(/^D_/, "").replaceAll("_", " ");
    const keys = [name, datum, esriDatum].map(datumKey);
    const aliases = new Set(spellings.map(datumKey));
    const longitude = tidy(meridian.values[1] * degreesIn(unit(meridian) ?? Math.PI / 180));
    const axisUnit = tree.children.find(({ keyword }) => keyword === "ANGLEUNIT") ?? find(tree, /^AXIS/);
    const shifts = code === 4326 ? [] : shiftsOf(`${code > 32767 ? "ESRI" : "EPSG"}:${code}`, scratch);
    return {
      code,
      name,
      datum,
      esriDatum,
      shifts,
      isDeprecated: epsg?.deprecated,
      esriName: esri?.name ?? `GCS_${name.replace(/\W+/g, "_")}`,
      aliases: [...aliases].filter((key) => !keys.includes(key)),
      ellipsoid: ellipsoids.of(
        [ellipsoid.values[0], tidy(ellipsoid.values[1] * (unit(ellipsoid) ?? 1)), ellipsoid.values[2]].join("|"),
      ),
      meridian: longitude === 0 ? 0 : meridians.of(`${meridian.values[0]}|${longitude}`),
      unit: degreesIn(unit(axisUnit)),
    };
  });
  const lines = rows.map((row) => {
    // A deprecated code often has a faulty ellipsoid, and so does not get the shifts of its successor.
    const isSibling = (other) => other.esriDatum === row.esriDatum && other.shifts.length > 0;
    const sibling = row.isDeprecated ? undefined : rows.find(isSibling);
    let shifts = row.shifts.length > 0 ? row.shifts : (sibling?.shifts ?? []);
    if (shifts.length === 0 && WORLD_FRAMES.test(row.name)) shifts = [NO_SHIFT];
    const unless = (value, usual) => (value === usual ? "" : value);
    return [
      row.code,
      row.name,
      unless(row.datum, row.name),
      row.esriDatum,
      unless(row.esriName, `GCS_${row.esriDatum.slice(2)}`),
      row.aliases.join(";"),
      row.ellipsoid,
      unless(row.meridian, 0),
      unless(row.unit, 1),
      shifts.join(";"),
    ].join("|");
  });
  const listed = (flag) =>
    run("cs2cs", flag)
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
  const projEllipsoids = listed("-le").map(([name, ...sizes]) => {
    const [a, second] = sizes.slice(0, 2).map((size) => Number(size.split("=")[1]));
    return [name, a, sizes[1].startsWith("rf") ? second : a === second ? 0 : a / (a - second)].join("|");
  });
  writeTables("geographic", [
    ["PROJ_ELLIPSOIDS", "The values of `+ellps`: name, radius and inverse flattening.", projEllipsoids],
    [
      "PROJ_UNITS",
      "The values of `+units`: name and metres.",
      listed("-lu").map(([name, metres]) => `${name}|${metres}`),
    ],
    ["ELLIPSOIDS", "Name, radius and inverse flattening.", [...ellipsoids.lines.keys()]],
    ["MERIDIANS", "Name and longitude.", [...meridians.lines.keys()]],
    [
      "GEOGRAPHIC",
      "Code, name, datum, Esri's datum and name, aliases, line of ellipsoid and of meridian, unit and shifts.",
      lines,
    ],
  ]);
}

function writeProjected() {
  const { readDefinition, sameSystem, baseWithCode, geographicWithCode } = load(
    "text/read",
    "system/compare",
    "system/datums",
  );
  const conversions = numbering();
  const [lines, variants, known] = [[], [], []];
  const lineOf = (code, name, esriName, { base, projection, metresPerUnit, axes }) => {
    const { method, parameters, isForeign } = projection;
    const values = Object.entries(parameters).map(([key, value]) =>
      isForeign ? `${key}=${value}` : +value.toPrecision(14) || "",
    );
    const conversion = [method, values, metresPerUnit === 1 ? "" : metresPerUnit, axes === "en" ? "" : axes].join("|");
    const short = name.replaceAll("~", "°").replace(`${base.name} / `, "~");
    const esriShort = esriName.replace(`${base.known.esriName.replace(/^GCS_/, "")}_`, "~");
    return [code, base.known.code, conversions.of(conversion), short, esriShort].join("|");
  };
  const read = (wkt, code) => {
    const system = readDefinition(wkt);
    return { ...system, base: baseWithCode(Number(code)) ?? baseWithCode(system.base.known.code) };
  };
  for (const { code, epsg, esri } of merge(db.projected, esriProjected)) {
    const ofEsri = esri && read(esri.wkt, esriGeographic.find(({ wkid }) => wkid === esri.gcsWkid)?.latestWkid);
    if (ofEsri?.axes === "en" && /Cartesian,2\],AXIS\["North/.test(esri.wkt2)) ofEsri.axes = "ne";
    const system = epsg ? read(epsg.wkt, epsg.base) : ofEsri;
    const name = epsg?.name ?? esri.description;
    lines.push(lineOf(code, name, established(esri?.name ?? "", epsg?.esriNames?.split(";")), system));
    known.push({ code, system });
    // Esri has a later name for the datum, or another variant of the method. Its .prj file still means this code.
    if (epsg && esri && !epsg.deprecated && !system.projection.isForeign && !sameSystem(system, ofEsri)) {
      variants.push(lineOf(code, name, esri.name, ofEsri));
      console.log(`Esri and EPSG differ on ${code}`);
    }
  }

  for (const { code } of merge(db.geographic, esriGeographic)) known.push({ code, system: geographicWithCode(code) });
  const codes = new Set(known.map(({ code }) => code));
  const synonyms = new Map(WEB_MERCATORS.map((code) => [code, 3857]));
  for (const { wkid, latestWkid } of [...esriGeographic, ...esriProjected]) {
    if (!codes.has(wkid) && codes.has(latestWkid)) synonyms.set(wkid, latestWkid);
  }
  for (const { code, horizontal, vertical } of db.withHeights) {
    if (codes.has(+horizontal)) synonyms.set(+code, vertical ? `${horizontal}|${vertical}` : horizontal);
  }
  for (const { authority, code, wkt } of [...db.geographic, ...db.projected]) {
    const system = authority === "IGNF" && readDefinition(wkt);
    const twin = system && known.find((each) => sameSystem(each.system, system));
    if (twin) synonyms.set(`IGNF:${code}`, twin.code);
  }
  writeTables("projected", [
    ["CONVERSIONS", "Method, values of its parameters, metres in the unit, and axes.", [...conversions.lines.keys()]],
    [
      "PROJECTED",
      "Code, code of the base, line of the conversion, name and Esri's name. `~` is the base's name.",
      [...lines, ...variants],
    ],
    [
      "SYNONYMS",
      "Another code of a system, its own, and the height system that the other adds.",
      [...synonyms].map((pair) => pair.join("|")),
    ],
  ]);
}

writeGeographic();
writeProjected();
