import { convert } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { ogcAdapter, toWkt } from "@ringwork/ogc";
import { EARTH_RADIUS } from "../layers/layer.js";
import { isArea, type Scene, type Simple } from "../model/scene.js";
import { importsOf, literal, quoted } from "./syntax.js";

const COMMANDS = { union: "union", intersection: "intersect", difference: "difference", xor: "xor" };

/** The areas of a scene, and the points and lines that count in its result. */
function inputsOf({ items, buffer }: Scene): [areas: Simple[], others: Simple[]] {
  const geometries = items.map(({ geometry }) => geometry);
  return [geometries.filter(isArea), buffer === 0 ? [] : geometries.filter((geometry) => !isArea(geometry))];
}

function combination(operation: Scene["operation"], count: number): { uses: string[]; call: string } {
  if (operation === "union" || count < 2) return { uses: ["unionAll"], call: "unionAll(areas)" };
  if (count === 2) return { uses: [operation], call: `${operation}(areas[0], areas[1])` };
  if (operation !== "difference") return { uses: [operation], call: `areas.reduce((a, b) => ${operation}(a, b))` };
  return { uses: ["difference", "unionAll"], call: "difference(areas[0], unionAll(areas.slice(1)))" };
}

/** A geometry as WKT. */
export function wktOf(geometry: Simple): string {
  return toWkt(convert(geometry, geojsonAdapter, ogcAdapter()));
}

/** The program that prints a scene's result. It holds the shapes. */
export function shapesProgram(scene: Scene): string {
  const [areas, others] = inputsOf(scene);
  const { uses, call } = combination(scene.operation, areas.length);
  const imports = uses.map((name): [string, string] => ["ringwork/geojson", name]);
  const list = (name: string, geometries: Simple[]): string =>
    `const ${name} = [\n${geometries.map((geometry) => `  ${literal(geometry)},\n`).join("")}];`;
  const lines = [list("areas", areas), ...(others.length > 0 ? [list("others", others)] : []), ""];
  const input = others.length > 0 ? `{ type: "GeometryCollection", geometries: [${call}, ...others] }` : call;
  const options = scene.join === "round" ? "" : `, ${literal({ join: scene.join })}`;
  if (scene.buffer === 0) {
    lines.push(`const result = ${call};`);
  } else if (scene.geographic) {
    imports.push(["ringwork/geojson", "geojsonAdapter"], ["ringwork/core", "sphericalBuffer"]);
    lines.push(
      `const shape = geojsonAdapter.toShape(${input});`,
      `const result = geojsonAdapter.fromShape(sphericalBuffer(shape, ${scene.buffer} / ${EARTH_RADIUS}${options}));`,
    );
  } else {
    imports.push(["ringwork/geojson", "buffer"]);
    lines.push(`const shape = ${input};`, `const result = buffer(shape, ${scene.buffer}${options});`);
  }
  return [importsOf(imports), "", ...lines, "console.log(JSON.stringify(result));\n"].join("\n");
}

/** The commands that write a scene's result to `result.geojson`. They first write the shapes to files. */
export function shapesCommand(scene: Scene): string {
  const [areas, others] = inputsOf(scene);
  if (areas.length + others.length === 0) return "";
  const files = [...areas, ...others].map((_, index) => `shape-${index + 1}.wkt`);
  const lines = [...areas, ...others].map((geometry, index) => `echo ${quoted(wktOf(geometry))} > ${files[index]}`);
  const [combined, rest] = [files.slice(0, areas.length), files.slice(areas.length)];
  const stages = areas.length > 0 ? [[COMMANDS[areas.length > 1 ? scene.operation : "union"], ...combined]] : [];
  if (rest.length > 0) stages.push(["convert", ...(areas.length > 0 ? ["-"] : []), ...rest]);
  if (scene.buffer !== 0) {
    stages.push(["buffer", "--distance", `${scene.buffer}${scene.geographic ? "m" : ""}`, "--join", scene.join]);
  }
  if (rest.length > 0) stages.push(["union"]);
  return `${[...lines, stages.map((words) => `ringwork ${words.join(" ")}`).join(" | ")].join("\n")} -o result.geojson\n`;
}
