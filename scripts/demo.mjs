// Cleans and measures the counties of the United States with the built command, dissolves them into states, and draws a map.
// The boundaries are the US Census Bureau's, by way of us-atlas.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const require = createRequire(import.meta.url);

function ringwork(args, input) {
  const options = { cwd: root, input, encoding: "utf8", maxBuffer: Infinity, stdio: ["pipe", "pipe", "inherit"] };
  return execFileSync(process.execPath, ["apps/cli/dist/main.js", ...args], options);
}

const toLines = (features) => features.map((feature) => `${JSON.stringify(feature)}\n`).join("");

const fromLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The counties of a file of us-atlas, each with its state, which the first two digits of its id give. */
function countiesOf(file) {
  const names = new Map(require(file).objects.states.geometries.map(({ id, properties }) => [id, properties.name]));
  const { features } = JSON.parse(ringwork(["convert", require.resolve(file), "--layer", "counties"]));
  return features.map((county) => {
    const state = county.id.slice(0, 2);
    return { ...county, properties: { state, name: names.get(state), county: county.properties.name } };
  });
}

mkdirSync(`${root}out`, { recursive: true });

const counties = toLines(countiesOf("us-atlas/counties-10m.json"));
const start = performance.now();
const measured = ringwork(["measure", "--unit", "km"], ringwork(["clean"], counties));
const figures = ["--count", "counties", "--sum", "area"];
ringwork(["dissolve", "--by", "state,name", ...figures, "-o", "out/states.geojson"], measured);
const seconds = (performance.now() - start) / 1000;

// For the map, the atlas has the same counties in Albers' projection, with Alaska and Hawaii inset and y down.
const TITLE = "Area of each county, km²";
const areas = new Map(fromLines(measured).map(({ id, properties }) => [id, Math.round(properties.area)]));
const drawn = countiesOf("us-atlas/counties-albers-10m.json").map(({ id, properties, geometry }) => {
  const depth = geometry.type === "Polygon" ? 1 : 2;
  for (const position of geometry.coordinates.flat(depth)) position[1] *= -1;
  return {
    type: "Feature",
    properties: { name: properties.county, state: properties.name, [TITLE]: areas.get(id) },
    geometry,
  };
});
const outlines = "out/outlines.ndjson";
ringwork(["dissolve", "--by", "state", "-o", outlines], toLines(drawn));
const style = ["--fill", TITLE, "--label", "state", "--width", "1400"];
ringwork(["render", "-", outlines, ...style, "-o", "out/states.svg"], toLines(drawn));
rmSync(root + outlines);

const count = (number) => number.toLocaleString("en-US");
const before = JSON.parse(ringwork(["info", "--json"], counties));
const after = JSON.parse(ringwork(["info", "--json", "out/states.geojson"]));
console.log(`Cleaned, measured and dissolved ${count(before.features)} counties (${count(before.vertices)} vertices)`);
console.log(`into ${after.features} states and territories (${count(after.vertices)} vertices)`);
console.log(`in ${seconds.toFixed(2)} s, with starting, reading and writing.`);
console.log("Wrote out/states.geojson, and a map of the counties by their area to out/states.svg.");
