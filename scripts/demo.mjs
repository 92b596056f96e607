// Dissolves the counties of the United States into its states with the built command, and draws them.
// The boundaries are the US Census Bureau's, by way of us-atlas.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const require = createRequire(import.meta.url);

const FILLS = ["#8fbcd4", "#f2c48d", "#a9cf9f", "#e8a3a0", "#bfb0d9", "#eadf94", "#8fd0c5"];

function ringwork(args, input) {
  const options = { cwd: root, input, encoding: "utf8", maxBuffer: Infinity, stdio: ["pipe", "pipe", "inherit"] };
  return execFileSync(process.execPath, ["apps/cli/dist/main.js", ...args], options);
}

const toLines = (features) => features.map((feature) => `${JSON.stringify(feature)}\n`).join("");

/** The counties of a file of us-atlas, each with its state, which the first two digits of its id give. */
function countiesOf(file) {
  const names = new Map(require(file).objects.states.geometries.map(({ id, properties }) => [id, properties.name]));
  const { features } = JSON.parse(ringwork(["convert", require.resolve(file), "--layer", "counties"]));
  return features.map((county) => {
    const state = county.id.slice(0, 2);
    return { ...county, properties: { state, name: names.get(state) } };
  });
}

/** Gives each state the least used colour that none of its neighbours has. Neighbours share a vertex. */
function colour(states) {
  const fillsAt = new Map();
  const uses = new Map(FILLS.map((fill) => [fill, 0]));
  for (const { geometry, properties } of states) {
    const vertices = geometry.coordinates.flat(2).map(String);
    const taken = new Set(vertices.flatMap((vertex) => fillsAt.get(vertex) ?? []));
    const cost = (fill) => uses.get(fill) + (taken.has(fill) ? states.length : 0);
    properties.fill = FILLS.reduce((best, fill) => (cost(fill) < cost(best) ? fill : best));
    uses.set(properties.fill, uses.get(properties.fill) + 1);
    for (const vertex of vertices) fillsAt.set(vertex, [...(fillsAt.get(vertex) ?? []), properties.fill]);
  }
}

const dissolve = ["dissolve", "--by", "state", "--by", "name"];
mkdirSync(`${root}out`, { recursive: true });

const counties = toLines(countiesOf("us-atlas/counties-10m.json"));
const start = performance.now();
ringwork([...dissolve, "-o", "out/states.geojson"], counties);
const seconds = (performance.now() - start) / 1000;

// For the picture, the atlas has the same counties in Albers' projection, with Alaska and Hawaii inset and y down.
const projected = toLines(countiesOf("us-atlas/counties-albers-10m.json"));
const states = JSON.parse(ringwork([...dissolve, "--format", "geojson"], projected)).features;
for (const { geometry } of states) for (const position of geometry.coordinates.flat(2)) position[1] *= -1;
colour(states);
ringwork(["render", "-o", "out/states.svg"], toLines(states));

const count = (number) => number.toLocaleString("en-US");
const before = JSON.parse(ringwork(["info", "--json"], counties));
const after = JSON.parse(ringwork(["info", "--json", "out/states.geojson"]));
console.log(`Dissolved ${count(before.features)} counties (${count(before.vertices)} vertices)`);
console.log(`into ${after.features} states and territories (${count(after.vertices)} vertices)`);
console.log(`in ${seconds.toFixed(2)} s, with starting, reading and writing.`);
console.log("Wrote out/states.geojson and out/states.svg.");
