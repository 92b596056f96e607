import { difference, intersection, xor } from "@ringwork/core";
import { Command } from "commander";
import { version } from "../package.json";
import { buffer, clip, convert, repair, simplify, validate } from "./commands/features.js";
import { info } from "./commands/info.js";
import { dissolve, type Operation, overlay } from "./commands/overlay.js";
import { usageError } from "./errors.js";
import { FLAGS, INPUT_FLAGS } from "./flags.js";
import type { Session } from "./session.js";

type FlagName = keyof typeof FLAGS;

const WRITING: FlagName[] = ["output", "format", "precision"];
const OVERLAY: FlagName[] = [...WRITING, "grid", "maxCrossings"];

const OVERVIEW = `
Reads GeoJSON, line-delimited GeoJSON, TopoJSON, WKT, hex WKB, CSV and
Shapefiles (.shp or .zip). Writes geojson, ndjson, wkt, wkb, csv and svg.
"-" is standard input or output, and so is leaving the file out.

Examples:
  ringwork dissolve counties.geojson --by state -o states.geojson
  ringwork clip parcels.zip city.geojson --to-crs EPSG:4326 -o inside.csv
  ringwork buffer roads.geojson --distance 50m -o corridors.svg
  cat buildings.ndjson | ringwork repair --jobs 4 > valid.ndjson
  ringwork clip --help

Exit code: 0 when done, 1 when validate finds a problem, 2 on an error.`;

const BINARY: readonly [name: string, operation: Operation, summary: string][] = [
  ["intersect", intersection, "the area that all the inputs cover"],
  ["difference", difference, "the area of the first input that no other covers"],
  ["xor", xor, "the area that just one of two inputs covers"],
];

/** The command line: its commands, their flags and their help. */
export function programFor(session: Session): Command {
  const { stdout } = session.host;
  const program = new Command("ringwork")
    .description("Everyday polygon jobs on GeoJSON, WKT, CSV and Shapefiles.")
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
    for (const option of [...flags.map((name) => FLAGS[name]), ...INPUT_FLAGS]) command.addOption(option);
    const lines = examples.map((example) => `  ringwork ${command.name()} ${example}`);
    return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
  };

  add(
    "dissolve [inputs...]",
    "merge areas: all of them, or those that share a value",
    ["by", ...OVERLAY],
    ["counties.geojson --by state -o states.geojson", "counties.json --layer counties -o outline.svg"],
  ).action((paths, flags) => dissolve(session, paths, flags));

  add("union [inputs...]", "the area that any of the inputs covers", OVERLAY, [
    "a.geojson b.geojson -o both.geojson",
  ]).action((paths, flags) => dissolve(session, paths, flags));

  for (const [name, operation, summary] of BINARY) {
    add(`${name} <first> <others...>`, summary, OVERLAY, [
      "a.geojson b.geojson -o result.geojson",
      "a.shp b.wkt --from-crs EPSG:4326 --to-crs EPSG:32633 --grid 0.01",
    ]).action((first, others, flags) => overlay(session, operation, [first, ...others], flags));
  }

  add(
    "clip <input> <mask>",
    "cut each feature by a mask, and keep its properties",
    ["outside", ...OVERLAY, "jobs"],
    ["parcels.geojson city.geojson -o inside.geojson", "- lakes.shp --outside < roads.ndjson > on-land.ndjson"],
  ).action((path, mask, flags) => clip(session, [path, mask], flags));

  add(
    "buffer [input]",
    "grow or shrink each feature by a distance",
    ["distance", "join", "cap", "wideEdges", ...WRITING, "maxCrossings", "jobs"],
    ["wells.geojson --distance 500m -o zones.geojson", "parcels.shp --distance -10ft --join mitre -o setbacks.geojson"],
  ).action((path = "-", flags) => buffer(session, path, flags));

  add(
    "simplify [input]",
    "drop vertices from each feature, and keep valid ones valid",
    ["tolerance", ...WRITING, "jobs"],
    ["coast.geojson --tolerance 100m -o light.geojson"],
  ).action((path = "-", flags) => simplify(session, path, flags));

  add(
    "validate [input]",
    "list each validity problem, and exit with 1 if there is any",
    ["json", "output", "jobs"],
    ["parcels.shp", "parcels.ndjson --json -o problems.json"],
  ).action((path = "-", flags) => validate(session, path, flags));

  add(
    "repair [input]",
    "make each feature valid, and leave valid ones as they are",
    [...OVERLAY, "jobs"],
    ["parcels.geojson -o valid.geojson", "--jobs 4 < buildings.ndjson > valid.ndjson"],
  ).action((path = "-", flags) => repair(session, path, flags));

  add(
    "info [input]",
    "show the format, CRS, counts, extent and properties",
    ["json", "output"],
    ["parcels.zip", "parcels.csv --json"],
  ).action((path = "-", flags) => info(session, path, flags));

  add(
    "convert [inputs...]",
    "write the features in another format or CRS",
    [...WRITING, "jobs"],
    ["parcels.zip --to-crs EPSG:4326 -o parcels.geojson", "export.csv --encoding windows-1252 --format ndjson"],
  ).action((paths, flags) => convert(session, paths, flags));

  add(
    "render [inputs...]",
    "draw the features as SVG, later inputs on top",
    ["width", "output"],
    ["states.geojson -o states.svg", "land.shp roads.geojson --to-crs EPSG:3857 --width 1600 -o map.svg"],
  ).action((paths, flags) => {
    if (/\.(?!svg$)\w+$/i.test(flags.output ?? "")) throw usageError("render writes SVG. End the file's name in .svg");
    return convert(session, paths, { ...flags, format: "svg" });
  });

  return program;
}
