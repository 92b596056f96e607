import { OPTIONS } from "../layers/jobs.js";
import { EARTH_RADIUS, JUMP, type Layer, type Recipe, type Step, WGS84 } from "../layers/layer.js";
import { fileNamer } from "./recipe.js";
import { importsOf, literal } from "./syntax.js";

/** What a program may import. It gets those names that it calls. */
const MODULES: Readonly<Record<string, string>> = {
  "node:fs/promises": "readFile writeFile",
  "ringwork/core": "bounds buffer coordinatesOf cutAntimeridian isValid linesFrom makeValid sphericalBuffer unionAll",
  "ringwork/formats": "openLayer readFeatures sourceOf withShape writeFiles",
  "ringwork/layers/flat": "clean clip dissolve join overlay simplify",
  "ringwork/proj": "createTransform",
  "ringwork/proj/crs": "readCrs",
};

/** The functions that a program may need of its own. It gets those that it calls. */
const HELPERS: Readonly<Record<string, string>> = {
  read: `async function read(names, options) {
  const files = await Promise.all(names.map(async (name) => sourceOf(await readFile(name), name)));
  return readFeatures(await openLayer(files, formats, options));
}`,
  reproject: `function reproject(features, from, to) {
  const move = createTransform(readCrs(from), readCrs(to), { onWarning: console.warn });
  const moved = (shape) => {
    if (shape.parts) return { ...shape, parts: shape.parts.map(moved) };
    const xy = shape.xy.slice();
    for (let i = 0; i < xy.length; i += 2) xy.set(move(xy[i], xy[i + 1]), i);
    return { ...shape, xy };
  };
  return each(features, moved);
}`,
  repaired: `function repaired(shape) {
  if (isValid(shape)) return shape;
  if (shape.parts) return { ...shape, parts: shape.parts.map(repaired) };
  if (shape.type === "polygons") return makeValid(shape);
  return linesFrom(coordinatesOf(shape).filter((line) => isValid(linesFrom([line]))));
}`,
  cutIfWide: `function cutIfWide(shape) {
  const [west, , east] = bounds(shape);
  return east - west > ${JUMP} ? cutAntimeridian(shape) : shape;
}`,
  each: `function each(features, change) {
  return features.map((feature) => {
    if (!feature.shape || !bounds(feature.shape)) return feature;
    const shape = change(feature.shape);
    return withShape(feature, bounds(shape) && shape);
  });
}`,
};

function bufferOf(layer: string, distance: number, { kind, text, metres = 1 }: Step["system"]): string[] {
  if (kind === "plane" || kind === "projected") {
    return [`each(${layer}, (shape) => buffer(shape, ${distance}${metres === 1 ? "" : ` / ${metres}`}))`];
  }
  const grow = `each(${layer}, (shape) => sphericalBuffer(shape, ${distance} / ${EARTH_RADIUS}))`;
  const move = (from: unknown, to: unknown): string => `reproject(${layer}, ${literal(from)}, ${literal(to)})`;
  return kind === "degrees" ? [grow] : [move(text, WGS84), grow, move(WGS84, text)];
}

/** The values that the variable `layer` takes in turn. */
function valuesOf({ job, system }: Step, layer: string, other: string): string[] {
  const call = (name: string, ...values: string[]): string[] => [`${name}(${[layer, ...values].join(", ")}).features`];
  switch (job.kind) {
    case "dissolve":
      return call("dissolve", literal(OPTIONS.dissolve(job)));
    case "overlay":
      return call("overlay", other, literal({ how: job.how }));
    case "clip":
      return call("clip", `unionAll(${other}.flatMap(({ shape }) => shape ?? []))`, literal({ outside: job.outside }));
    case "count":
      return call("join", other, literal(OPTIONS.count()));
    case "clean":
      return call("clean", literal(OPTIONS.clean(job, system)));
    case "simplify":
      return call("simplify", literal(OPTIONS.simplify(job, system)));
    case "buffer":
      return bufferOf(layer, job.distance, system);
    case "repair":
      return [`each(${layer}, repaired)`];
    case "cut":
      return [`each(${layer}, cutIfWide)`];
    case "assign":
      return [];
  }
}

function statementsOf({ source, steps }: Recipe, layer: string, newName: () => string): string[] {
  const options = source.layer === undefined ? "" : `, ${literal({ layer: source.layer })}`;
  const lines = [`let ${layer} = await read(${literal(source.files)}${options});`];
  if (source.isCut) lines.push(`${layer} = each(${layer}, cutIfWide);`);
  for (const step of steps) {
    const { other, system } = step;
    const name = other ? newName() : "";
    if (other) lines.push(...statementsOf(other, name, newName));
    if (other?.movedFrom) {
      lines.push(`${name} = reproject(${name}, ${literal(other.movedFrom.text)}, ${literal(system.text)});`);
      if (system.kind === "degrees" && other.movedFrom.kind === "projected")
        lines.push(`${name} = each(${name}, cutIfWide);`);
    }
    lines.push(...valuesOf(step, layer, name).map((value) => `${layer} = ${value};`));
  }
  return lines;
}

/** The program for Node that makes a layer from its files, and writes it as GeoJSON. */
export function layerProgram(layer: Layer): string {
  let others = 0;
  const statements = statementsOf(layer, "layer", () => (others++ === 0 ? "other" : `other${others}`));
  const { crs } = layer.system;
  const stated = crs && crs.code !== 4326 ? `crs: ${literal(crs.code ? { code: crs.code } : crs)}, ` : "";
  const parts = [
    statements.join("\n"),
    `const files = await writeFiles(geojson, { ${stated}batches: [layer] });
await writeFile(${literal(fileNamer(layer)(layer))}, files.get(".geojson"));`,
  ];
  const uses = (name: string): boolean => parts.some((part) => new RegExp(`\\b${name}[()]`).test(part));
  for (const [name, helper] of Object.entries(HELPERS)) if (uses(name)) parts.push(helper);
  const called = Object.entries(MODULES).flatMap(([module, names]) =>
    names.split(" ").flatMap((name) => (uses(name) ? [[module, name] as const] : [])),
  );
  const imports = importsOf([...called, ["ringwork/formats/all", "formats"], ["ringwork/formats/geojson", "geojson"]]);
  return `${[imports, ...parts].join("\n\n")}\n`;
}
