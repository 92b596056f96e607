import { Command } from "commander";
import { version } from "../package.json";
import { usageError } from "./errors.js";
import { FLAGS, INPUT_FLAGS } from "./flags.js";
import type { Session } from "./session.js";

type FlagName = keyof typeof FLAGS;

const WRITING: FlagName[] = ["output", "format", "precision"];
const FIGURES: FlagName[] = ["count", "sum", "mean", "min", "max", "first"];
const OVERLAY: FlagName[] = [...WRITING, "grid", "maxCrossings"];

const OVERVIEW = `
Reads and writes GeoJSON, line-delimited GeoJSON, TopoJSON, Shapefiles (.shp or
.zip), GeoPackage, FlatGeobuf, GeoParquet, CSV, WKT and hex WKB. Reads KML and
KMZ too, and writes SVG.
"-" is standard input or output, and so is leaving the file out.

Examples:
  ringwork dissolve counties.geojson --by state -o states.geojson
  ringwork clip parcels.zip city.geojson --to-crs EPSG:4326 -o inside.csv
  ringwork clean parcels.gpkg --gap-width 1m -o clean.gpkg
  ringwork simplify counties.shp --keep 10% -o light.topojson
  ringwork join counties.shp wells.csv --count wells -o counted.geojson
  ringwork render counted.geojson --fill wells -o map.svg
  ringwork buffer roads.geojson --distance 50m -o corridors.svg
  cat buildings.ndjson | ringwork repair --jobs 4 > valid.ndjson
  ringwork clip --help

Exit code: 0 when done, 1 when validate finds a problem, 2 on an error.`;

const BINARY = [
  ["intersect", "the area that all the inputs cover"],
  ["difference", "the area of the first input that no other covers"],
  ["xor", "the area that just one of two inputs covers"],
] as const;

/** Each command loads its code when it runs, so that none pays for the others. */
const load = {
  clip: () => import("./commands/clip.js"),
  coverage: () => import("./commands/coverage.js"),
  dissolve: () => import("./commands/dissolve.js"),
  faults: () => import("./commands/faults.js"),
  features: () => import("./commands/features.js"),
  info: () => import("./commands/info.js"),
  measures: () => import("./commands/measures.js"),
  regions: () => import("./commands/regions.js"),
  render: () => import("./commands/render.js"),
  twoLayers: () => import("./commands/two-layers.js"),
};

/** Refuses flags that would have no effect. */
function refuse(flags: Readonly<Record<string, unknown>>, names: readonly FlagName[], reason: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given) throw usageError(`${FLAGS[given].long} ${reason}`);
}

/** The command line: its commands, their flags and their help. Only a command that `args` name gets its flags. */
export function programFor(session: Session, args: readonly string[]): Command {
  const { stdout } = session.host;
  const program = new Command("ringwork")
    .description("Overlay, clean, simplify, dissolve, join, convert and draw layers of polygons.")
    .version(version)
    .addHelpText("after", OVERVIEW)
    .exitOverride()
    // Errors are thrown as well, and are reported like all others.
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: () => {} })
    .configureHelp({ subcommandTerm: (command) => command.name() });

  const add = (usage: string, summary: string, flags: readonly FlagName[], examples: readonly string[]): Command => {
    const command = program
      .command(usage)
      .summary(summary)
      .description(`${summary[0].toUpperCase()}${summary.slice(1)}.`);
    if (!args.includes(command.name())) return command;
    for (const option of [...flags.map((name) => FLAGS[name]), FLAGS.where, ...INPUT_FLAGS]) command.addOption(option);
    const lines = examples.map((example) => `  ringwork ${command.name()} ${example}`);
    return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
  };

  add(
    "dissolve [inputs...]",
    "merge areas: all of them, or those that share a value",
    ["by", ...FIGURES, ...OVERLAY],
    [
      "counties.geojson --by state --sum people --count -o states.geojson",
      "counties.json --layer counties -o outline.svg",
    ],
  ).action(async (paths, flags) => (await load.dissolve()).dissolve(session, paths, flags));

  add("union [inputs...]", "the area that any of the inputs covers", OVERLAY, [
    "a.geojson b.geojson -o both.geojson",
  ]).action(async (paths, flags) => (await load.dissolve()).dissolve(session, paths, flags));

  for (const [name, summary] of BINARY) {
    add(
      `${name} <first> <others...>`,
      summary,
      [...OVERLAY, "secondWhere"],
      ["a.geojson b.geojson -o result.geojson", "a.shp b.wkt --from-crs EPSG:4326 --to-crs EPSG:32633 --grid 0.01"],
    ).action(async (first, others, flags) => (await load.regions()).combine(session, name, [first, ...others], flags));
  }

  add(
    "clip <input> <mask>",
    "cut each feature by a mask, and keep its properties",
    ["outside", "sharedBorders", ...OVERLAY, "jobs", "secondWhere"],
    ["parcels.geojson city.geojson -o inside.geojson", "- lakes.shp --outside < roads.ndjson > on-land.ndjson"],
  ).action(async (path, mask, flags) => (await load.clip()).clip(session, [path, mask], flags));

  add(
    "overlay <first> <second>",
    "cut two layers by each other, and keep the properties of both",
    ["how", ...OVERLAY, "secondWhere"],
    ["parcels.geojson zones.geojson -o pieces.geojson", "counties.shp basins.shp --how union --grid 1m -o all.geojson"],
  ).action(async (first, second, flags) => (await load.twoLayers()).overlay(session, [first, second], flags));

  add("mosaic [input]", "cut overlapping areas into faces that list the features over them", OVERLAY, [
    "ranges.geojson -o faces.geojson",
  ]).action(async (path = "-", flags) => (await load.coverage()).mosaic(session, path, flags));

  add(
    "join <target> <source>",
    "add values from the features of another layer that meet each one",
    ["predicate", ...FIGURES, "planar", ...WRITING, "maxCrossings", "secondWhere", "jobs"],
    [
      "counties.geojson wells.csv --count wells --mean depth -o counted.geojson",
      "parcels.shp zones.shp --predicate largest-overlap -o zoned.geojson",
    ],
  ).action(async (target, source, flags) => (await load.twoLayers()).join(session, [target, source], flags));

  add(
    "apportion <target> <source>",
    "share the values of another layer out by area",
    ["amounts", "rates", "planar", ...WRITING, "maxCrossings", "secondWhere"],
    ["districts.geojson tracts.shp --sum people,homes --mean income -o estimated.geojson"],
  ).action(async (target, source, flags) => (await load.twoLayers()).apportion(session, [target, source], flags));

  add(
    "measure [input]",
    "add the area and the perimeter of each feature",
    ["unit", "planar", ...WRITING, "maxCrossings"],
    ["counties.geojson --unit km -o measured.csv"],
  ).action(async (path = "-", flags) => (await load.measures()).measure(session, path, flags));

  add(
    "label [input]",
    "a point for each feature, where its label has most room",
    ["planar", ...WRITING, "jobs"],
    ["states.geojson -o labels.geojson"],
  ).action(async (path = "-", flags) => (await load.measures()).label(session, path, flags));

  add(
    "borders [input]",
    "each border once as a line, with its two sides and its length",
    ["key", "inner", "planar", ...OVERLAY],
    ["states.geojson --inner --key name -o neighbours.csv"],
  ).action(async (path = "-", flags) => (await load.measures()).borders(session, path, flags));

  add(
    "buffer [input]",
    "grow or shrink each feature by a distance",
    ["distance", "join", "cap", "wideEdges", ...WRITING, "maxCrossings", "jobs"],
    ["wells.geojson --distance 500m -o zones.geojson", "parcels.shp --distance -10ft --join mitre -o setbacks.geojson"],
  ).action(async (path = "-", flags) => (await load.features()).buffer(session, path, flags));

  add(
    "simplify [input]",
    "drop vertices: from each feature alone, or once from each shared border",
    ["keep", "tolerance", "sharedBorders", "minArea", "planar", ...OVERLAY, "jobs"],
    [
      "counties.geojson --keep 10% -o light.geojson",
      "districts.shp --tolerance 50m --shared-borders -o light.geojson",
      "coast.geojson --tolerance 100m -o light.geojson",
    ],
  ).action(async (path = "-", flags) => {
    if ((flags.keep === undefined) === (flags.tolerance === undefined))
      throw usageError("Give either --keep or --tolerance. See --help");
    if (flags.keep === undefined && !flags.sharedBorders) {
      refuse(flags, ["minArea", "planar", "grid", "maxCrossings"], "needs --shared-borders or --keep");
      return (await load.features()).simplifyEach(session, path, flags.tolerance, flags);
    }
    refuse(flags, ["jobs"], "is for features that are simplified alone, and not for shared borders");
    return (await load.coverage()).simplifyTogether(session, path, flags);
  });

  add(
    "validate [input]",
    "list each validity problem, and exit with 1 if there is any",
    ["coverage", "gapWidth", "planar", "json", "output", "format", "maxCrossings", "jobs"],
    [
      "parcels.shp",
      "parcels.ndjson --json -o problems.json",
      "parcels.shp --coverage --gap-width 1m -o faults.geojson",
    ],
  ).action(async (path = "-", flags) => {
    if (!flags.coverage) {
      refuse(flags, ["gapWidth", "planar", "format", "maxCrossings"], "needs --coverage");
      return (await load.features()).validate(session, path, flags);
    }
    refuse(flags, ["jobs"], "is for features that are checked alone, and not for --coverage");
    return (await load.faults()).validateCoverage(session, path, flags);
  });

  add(
    "repair [input]",
    "make each feature valid, and leave valid ones as they are",
    [...OVERLAY, "jobs"],
    ["parcels.geojson -o valid.geojson", "--jobs 4 < buildings.ndjson > valid.ndjson"],
  )
    .addHelpText(
      "after",
      "\n--grid rounds each feature alone, which can open gaps between neighbours.\nclean --grid rounds them together.",
    )
    .action(async (path = "-", flags) => (await load.features()).repair(session, path, flags));

  add(
    "clean [input]",
    "make neighbours fit: no overlaps, no narrow gaps, the same borders",
    ["snap", "gapWidth", "overlaps", "planar", ...OVERLAY],
    ["parcels.shp --snap 0.1m --gap-width 0.5m -o clean.geojson", "districts.geojson --grid 1m -o short.geojson"],
  ).action(async (path = "-", flags) => (await load.coverage()).clean(session, path, flags));

  add(
    "info [input]",
    "show the format, CRS, counts, extent and properties",
    ["json", "output"],
    ["parcels.zip", "parcels.csv --json"],
  ).action(async (path = "-", flags) => (await load.info()).info(session, path, flags));

  add(
    "convert [inputs...]",
    "write the features in another format or CRS",
    [...WRITING, "jobs"],
    ["parcels.zip --to-crs EPSG:4326 -o parcels.geojson", "export.csv --encoding windows-1252 --format ndjson"],
  ).action(async (paths, flags) => (await load.features()).convert(session, paths, flags));

  add(
    "render [inputs...]",
    "draw the features as SVG, later inputs on top",
    ["fill", "classify", "classes", "label", "width", "output"],
    [
      "states.geojson --label name -o states.svg",
      "counties.geojson states.geojson --fill people -o people.svg",
      "land.shp roads.geojson --to-crs EPSG:3857 --width 1600 -o map.svg",
    ],
  ).action(async (paths, flags) => (await load.render()).render(session, paths, flags));

  return program;
}
