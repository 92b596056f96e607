import { InvalidArgumentError, Option } from "commander";
import { type Condition, parseCondition } from "./commands/condition.js";
import { usageError } from "./errors.js";
import { type Distance, parseArea, parseDistance } from "./geo/distance.js";
import { DEFAULT_WIDTH, FORMAT_NAMES, WRITABLE } from "./write/formats.js";

const MOST_JOBS = 256;
const MOST_PLACES = 15;
/** As many as there are colours for categories. */
const MOST_CLASSES = 20;
const WIDEST = 100_000;
const UNITS = "with m, km, ft, mi, nmi or deg, or bare in the units of the coordinates";

function numberWhere(expected: string, isGood: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && isGood(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

function wholeNumber(most: number, least = 1): (text: string) => number {
  return numberWhere(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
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

function size(flags: string, description: string): Option {
  return new Option(flags, `${description}: ${UNITS}`).argParser((text) => {
    const distance = parseDistance(text);
    if (distance.value < 0) throw usageError(`${/--[\w-]+/.exec(flags)} cannot be negative`);
    return distance;
  });
}

function cellSize(text: string): Distance {
  const grid = Number.isNaN(Number(text)) ? parseDistance(text) : { value: Number(text) };
  if (grid.value >= 1e-50 && grid.value <= 1e100) return grid;
  throw new InvalidArgumentError("It must be a number from 1e-50 to 1e100.");
}

function share(text: string): number {
  const number = text.replace(/%\s*$/, "");
  const value = number === text ? Number(text) : Number(number) / 100;
  if (number.trim() !== "" && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("It must be a share, such as 10% or 0.1.");
}

function conditions(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text, before: Condition[] = []) => [
    ...before,
    parseCondition(text),
  ]);
}

function columnName(text: string): string {
  const isFile = WRITABLE.some(({ extensions }) =>
    extensions.some((extension) => text.toLowerCase().endsWith(extension)),
  );
  if (text !== "" && !isFile) return text;
  throw new InvalidArgumentError("It must be the name of a column. Put the files before --count.");
}

/** Every flag that is not about reading. */
export const FLAGS = {
  by: repeatable("--by <property>", "merge only features with the same value; repeat for several"),
  outside: new Option("--outside", "keep what is outside the mask instead"),
  distance: new Option("-d, --distance <distance>", `how far to grow, or to shrink if negative: ${UNITS}`)
    .argParser(parseDistance)
    .makeOptionMandatory(),
  tolerance: size(
    "-t, --tolerance <distance>",
    "how far a line may move. Without --shared-borders it can open gaps between neighbours. A distance",
  ),
  keep: new Option("--keep <share>", "the share of the vertices that stay, such as 10%; borders stay shared").argParser(
    share,
  ),
  sharedBorders: new Option("--shared-borders", "hold the whole layer, so that neighbours stay neighbours"),
  minArea: new Option(
    "--min-area <area>",
    "drop smaller islands and holes: with m2, km2, ha, ft2, mi2, acres or deg2, or bare",
  ).argParser(parseArea),
  snap: size("--snap <distance>", "make what is this close touch"),
  gapWidth: size("--gap-width <distance>", "the width below which an enclosed gap is a fault"),
  overlaps: oneOf("--overlaps <rule>", "who gets an overlap; longest-border by default", [
    "longest-border",
    "largest",
    "smallest",
    "first",
  ]),
  coverage: new Option("--coverage", "also find overlaps, mismatched borders and, with --gap-width, gaps"),
  how: oneOf("--how <kind>", "which pieces to keep; intersection by default", [
    "intersection",
    "union",
    "identity",
    "difference",
    "xor",
  ]),
  predicate: oneOf(
    "--predicate <name>",
    "what must hold of the target and the source; intersects by default",
    [
      "intersects",
      "contains",
      "within",
      "covers",
      "coveredBy",
      "touches",
      "overlaps",
      "crosses",
      "equals",
      "largest-overlap",
    ],
    { coveredby: "coveredBy", "covered-by": "coveredBy" },
  ),
  count: new Option("--count [name]", 'add the number of features, as "count" or under this name').argParser(
    columnName,
  ),
  sum: repeatable("--sum <fields>", "add the sum of a field, or of NAME=FIELD; repeat, or list several with commas"),
  mean: repeatable("--mean <fields>", "add the mean of a field"),
  min: repeatable("--min <fields>", "add the least value of a field"),
  max: repeatable("--max <fields>", "add the greatest value of a field"),
  first: repeatable("--first <fields>", "add the first value of a field"),
  amounts: repeatable("--sum <fields>", "an amount to share out, such as people; repeat, or list several with commas"),
  rates: repeatable("--mean <fields>", "a rate to average by area, such as a density"),
  key: new Option("--key <field>", "name the two sides by this field, and not by their indexes"),
  inner: new Option("--inner", "only the borders between two features"),
  unit: oneOf("--unit <unit>", "count lengths in this, and areas in its square", ["m", "km", "ft", "mi", "nmi"]),
  planar: new Option("--planar", "measure in the units of the coordinates, even if they could be degrees"),
  where: conditions(
    "--where <comparison>",
    "take only such features: FIELD=VALUE, or with != < <= > >=; repeat for several",
  ),
  secondWhere: conditions("--second-where <comparison>", "the same for the second input"),
  fill: new Option("--fill <field>", "colour the features by a field, and add a legend"),
  classify: oneOf("--classify <method>", "how values fall into classes; quantile by default for numbers", [
    "quantile",
    "equal",
    "categories",
  ]),
  classes: new Option("--classes <count>", "the most classes; 7 by default, or 20 for categories").argParser(
    wholeNumber(MOST_CLASSES, 2),
  ),
  label: new Option("--label <field>", "write a field's text on the features of the last input that has it"),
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
  grid: new Option("--grid <size>", `round areas to multiples of this: ${UNITS}`).argParser(cellSize),
  maxCrossings: new Option(
    "--max-crossings <count>",
    "refuse above this many edge crossings; 5000000 by default",
  ).argParser(numberWhere("a number, 0 or more", (value) => value >= 0)),
  jobs: new Option(
    "-j, --jobs <count>",
    "the most threads to use; 1 by default, and for label and join one a core",
  ).argParser(wholeNumber(MOST_JOBS)),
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
