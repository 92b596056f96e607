import { InvalidArgumentError, Option } from "commander";
import { parseDistance } from "./geo/distance.js";
import { DEFAULT_WIDTH, FORMAT_NAMES } from "./write/formats.js";

const MOST_JOBS = 256;
const MOST_PLACES = 15;
const WIDEST = 100_000;

function numberWhere(expected: string, isGood: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && isGood(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

function wholeNumber(most: number): (text: string) => number {
  return numberWhere(
    `a whole number from 1 to ${most}`,
    (value) => Number.isInteger(value) && value >= 1 && value <= most,
  );
}

function decimalPlaces(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  const places = Number.isInteger(value) ? value : Math.round(-Math.log10(value));
  if (places >= 0 && places <= MOST_PLACES && (places === value || Number(`1e-${places}`) === value)) return places;
  throw new InvalidArgumentError(`It must be a count of decimal places up to ${MOST_PLACES}, or a step such as 0.001.`);
}

function oneOf(
  flags: string,
  description: string,
  names: readonly string[],
  spellings: Record<string, string> = {},
): Option {
  return new Option(flags, description).choices(names).argParser((text) => {
    const name = text.toLowerCase();
    if (names.includes(spellings[name] ?? name)) return spellings[name] ?? name;
    throw new InvalidArgumentError(`It must be one of ${names.join(", ")}.`);
  });
}

function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, before: string[] = []) => [...before, value]);
}

function distance(flags: string, description: string): Option {
  const units = "with m, km, ft, mi, nmi or deg, or bare in the units of the coordinates";
  return new Option(flags, `${description}: ${units}`).argParser(parseDistance).makeOptionMandatory();
}

/** Every flag that is not about reading. */
export const FLAGS = {
  by: repeatable("--by <property>", "merge only features with the same value; repeat for several"),
  outside: new Option("--outside", "keep what is outside the mask instead"),
  distance: distance("-d, --distance <distance>", "how far to grow, or to shrink if negative"),
  tolerance: distance("-t, --tolerance <distance>", "how far a line may move"),
  join: oneOf("--join <style>", "the shape of corners; round by default", ["round", "mitre", "bevel"], {
    miter: "mitre",
  }),
  cap: oneOf("--cap <style>", "the shape of line ends; round by default", ["round", "flat", "square"]),
  wideEdges: oneOf("--wide-edges <way>", "how an edge more than 180° wide runs on the ground; short by default", [
    "short",
    "drawn",
  ]),
  width: new Option("--width <pixels>", "the width of the picture")
    .argParser(wholeNumber(WIDEST))
    .default(DEFAULT_WIDTH),
  json: new Option("--json", "write JSON, for programs"),
  grid: new Option("--grid <size>", "round areas to multiples of this, in the units of the coordinates").argParser(
    numberWhere("a number from 1e-50 to 1e100", (value) => value >= 1e-50 && value <= 1e100),
  ),
  maxCrossings: new Option(
    "--max-crossings <count>",
    "refuse above this many edge crossings; 5000000 by default",
  ).argParser(numberWhere("a number, 0 or more", (value) => value >= 0)),
  jobs: new Option("-j, --jobs <count>", "threads to spread the features over; 1 by default").argParser(
    wholeNumber(MOST_JOBS),
  ),
  output: new Option("-o, --output <file>", "the file to write; standard output (-) by default"),
  format: oneOf(
    "-f, --format <format>",
    "what to write; by default what -o's extension says, or what was read",
    FORMAT_NAMES,
    { shp: "shapefile", gpkg: "geopackage", fgb: "flatgeobuf", parquet: "geoparquet" },
  ),
  precision: new Option(
    "--precision <places>",
    "round the output to decimal places, given as 6 or as 0.000001",
  ).argParser(decimalPlaces),
};

/** The flags about reading, which every command has. */
export const INPUT_FLAGS: readonly Option[] = [
  repeatable("--layer <name>", "the layer of a file that has several; repeat for each such input"),
  new Option("--geometry-column <name>", "the column of a table with the geometry, or two as x,y"),
  new Option("--encoding <name>", "the encoding of text that is not Unicode, such as windows-1252"),
  new Option("--from-crs <crs>", "the CRS that the input is in: a code, a PROJ string, WKT or a .prj file"),
  new Option("--to-crs <crs>", "reproject every input to this CRS first"),
].map((option) => option.helpGroup("Reading:"));
