import { fileURLToPath } from "node:url";
import { Path2D } from "@napi-rs/canvas";
import { AffineTransform, drawShape, fillShape, Polygon, Rectangle, toSvgPath } from "@ringwork/awt";
import ts from "typescript";
import { expect, test } from "vitest";
import { sheet } from "./canvas.js";
import { codeOf, combined, polygon, square } from "./support.js";

const picture = (name) => new URL(`../pictures/${name}.png`, import.meta.url);

test("a filled pentagon covers the pixels that it contains", () => {
  const pentagon = new Polygon();
  for (let i = 0; i < 5; i++) {
    pentagon.addPoint(60 + 50 * Math.cos((i * 2 * Math.PI) / 5), 60 + 50 * Math.sin((i * 2 * Math.PI) / 5));
  }
  const { context, color, save } = sheet(120, 120);
  context.fillStyle = "#2F6FB0";
  fillShape(context, pentagon);
  save(picture("pentagon"));
  let inside = 0;
  for (let y = 0; y < 120; y++) {
    for (let x = 0; x < 120; x++) {
      if (pentagon.contains(x - 0.25, y - 0.25, 1.5, 1.5)) {
        expect(color(x, y)).toBe("#2F6FB0");
        inside++;
      } else if (!pentagon.intersects(x - 0.25, y - 0.25, 1.5, 1.5)) expect(color(x, y)).toBe("#FFFFFF");
    }
  }
  // A regular pentagon of radius 50 has an area of 5944, and the pixels on its edges are not counted.
  expect(inside).toBeGreaterThan(5500);
  expect(inside).toBeLessThan(5944);
});

test("a spiral is stroked through every vertex, and closed by a line to its centre", () => {
  const spiral = new Polygon();
  for (let i = 0; i < 360; i++) {
    const t = i / 360;
    spiral.addPoint(60 + 50 * t * Math.cos(8 * t * Math.PI), 60 + 50 * t * Math.sin(8 * t * Math.PI));
  }
  const { context, pixel, color, save } = sheet(120, 120);
  context.translate(0.5, 0.5);
  drawShape(context, spiral);
  save(picture("spiral"));
  for (let i = 0; i < 360; i++) expect(pixel(spiral.xpoints[i], spiral.ypoints[i])[0]).toBeLessThan(160);
  // Leftward from the centre the turns are at 6.25, 18.75, 31.25 and 43.75.
  for (const gap of [12.5, 25, 37.5, 50]) expect(color(60 - gap, 60)).toBe("#FFFFFF");
  // The closing edge runs from (109, 56) to (60, 60), across the gap between the third turn and the fourth.
  expect(Math.min(pixel(103, 56)[0], pixel(103, 57)[0])).toBeLessThan(160);
});

test("a pentagram is filled by the even-odd rule, and an area keeps its hole", () => {
  const star = sheet(100, 100);
  fillShape(star.context, polygon(50, 0, 80, 95, 0, 35, 100, 35, 20, 95));
  expect([star.color(50, 50), star.color(50, 20)]).toEqual(["#FFFFFF", "#000000"]);
  const frame = combined(square(0, 0, 30), "subtract", square(10, 10, 10));
  for (const paint of [
    (context) => fillShape(context, frame),
    (context) => context.fill(new Path2D(toSvgPath(frame))),
  ]) {
    const { context, color } = sheet(30, 30);
    paint(context);
    expect([color(15, 15), color(5, 15)]).toEqual(["#FFFFFF", "#000000"]);
  }
});

test("SVG paths", () => {
  expect(toSvgPath(polygon(0, 0, 10, -2, 5, 8))).toBe("M0 0L10 -2L5 8Z");
  expect(toSvgPath(new Polygon())).toBe("");
  expect(toSvgPath(new Rectangle(1, 2, 3, 4))).toBe("M1 2L4 2L4 6L1 6L1 2Z");
  const endless = AffineTransform.getScaleInstance(Infinity, 1).createTransformedShape(square(1, 1, 1));
  expect(codeOf(() => toSvgPath(endless))).toBe("INVALID_COORDINATE");
  expect(codeOf(() => toSvgPath([[0, 0]]))).toBe("WRONG_TYPE");
});

test("the compiler takes the DOM's contexts as drawing contexts, and refuses others", () => {
  const file = fileURLToPath(new URL("./dom-check.ts", import.meta.url));
  const lines = [
    'import type { DrawingContext } from "../src/drawing.js";',
    "export const onScreen = (context: CanvasRenderingContext2D): DrawingContext => context;",
    "export const offScreen = (context: OffscreenCanvasRenderingContext2D): DrawingContext => context;",
    "export const wrong = (context: WebGLRenderingContext): DrawingContext => context;",
  ];
  const options = {
    strict: true,
    lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { "@ringwork/core": [fileURLToPath(new URL("../../core/src/index.ts", import.meta.url))] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name.endsWith("/dom-check.ts") ? lines.join("\n") : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const faults = program.getSemanticDiagnostics(source);
  expect(faults.map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line])).toEqual([lines[3]]);
});
