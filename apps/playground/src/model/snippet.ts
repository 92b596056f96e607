import { isArea, type Scene } from "./scene.js";

function combination(operation: Scene["operation"], count: number): { uses: string; call: string } {
  if (count === 1) return { uses: "makeValid", call: "makeValid(a)" };
  if (count === 2) return { uses: operation, call: `${operation}(a, b)` };
  if (operation === "union" || count === 0) return { uses: "unionAll", call: "unionAll(areas)" };
  if (operation === "difference") return { uses: "difference, unionAll", call: "difference(a, unionAll(others))" };
  return { uses: operation, call: `areas.reduce((a, b) => ${operation}(a, b))` };
}

/** The program that gives a scene's result. */
export function snippetOf(scene: Scene): string {
  const count = scene.items.filter((item) => isArea(item.geometry)).length;
  const { uses, call } = combination(scene.operation, count);
  const imports = (names: string): string => `import { ${names} }\n  from "@ringwork/geojson";\n\n`;
  if (scene.buffer === 0) return `${imports(uses)}const result = ${call};`;
  const input =
    count === scene.items.length ? call : `{\n  type: "GeometryCollection",\n  geometries: [${call}, ...lines],\n}`;
  const options = scene.join === "round" ? "" : `, { join: "${scene.join}" }`;
  return `${imports(`buffer, ${uses}`)}const shape = ${input};\nconst result = buffer(shape, ${scene.buffer}${options});`;
}
