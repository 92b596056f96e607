import { loadImage } from "@napi-rs/canvas";
import {
  FConvexPoly,
  fConvexPolyAdapter,
  figPolyAdapter,
  GContainer,
  GPolygon,
  gPolygonAdapter,
  SvgContext,
} from "@ringwork/figures";
import { expect, test } from "vitest";
import { sheet } from "../../awt/test/canvas.js";
import { codeOf, figure, pairs } from "./support.js";

const [WHITE, BLACK, GOLD, BLUE] = ["#FFFFFF", "#000000", "#FFD700", "#87CEEB"];
const picture = (name) => new URL(`../pictures/${name}.png`, import.meta.url);

function star() {
  const made = new GPolygon();
  made.addVertex(-50, -16);
  for (let angle = 0; angle > -360; angle -= 72) {
    made.addPolarEdge(38.2, angle);
    made.addPolarEdge(38.2, angle + 72);
  }
  made.setLocation(60, 64);
  made.setFillColor("gold");
  made.setFilled(true);
  made.setLineWidth(2);
  return made;
}

function rounded() {
  const made = new GPolygon();
  made.addVertex(30, 25);
  for (const [side, angle] of pairs(60, 0, 30, -90, 60, -180, 30, -270)) {
    made.addPolarEdge(side, angle);
    made.addArc(40, 40, angle + 90, -90);
  }
  made.setFillColor("sky blue");
  made.setFilled(true);
  made.setLineWidth(2);
  return made;
}

function dashedRoute() {
  const made = figure(pairs(10, 20, 60, 20, 60, 100, 110, 100), { rectilinear: true, filled: false });
  made.setDashed(true);
  made.setLineWidth(2);
  return made;
}

function painted(...figures) {
  const page = sheet(120, 120);
  for (const made of figures) made.paint(page.context);
  return page;
}

test("a star of polar edges has five points and five notches", () => {
  const { color, save } = painted(star());
  save(picture("star"));
  const at = (r, degrees) =>
    color(60 + r * Math.cos((degrees * Math.PI) / 180), 64 - r * Math.sin((degrees * Math.PI) / 180));
  for (let angle = 90; angle < 450; angle += 72) expect([at(38, angle), at(28, angle + 36)]).toEqual([GOLD, WHITE]);
  expect([color(60, 64), color(30, 47), color(30, 46)]).toEqual([GOLD, BLACK, WHITE]);
});

test("a shape of arcs has straight sides and round corners", () => {
  const { color, pixel, save } = painted(rounded());
  save(picture("rounded"));
  for (const [x, y] of pairs(60, 25, 110, 60, 60, 95, 10, 60)) expect(Math.max(...pixel(x, y))).toBeLessThan(8);
  for (const [x, y, dx, dy] of [30, 90].flatMap((x) =>
    [45, 75].map((y) => [x, y, Math.sign(x - 60), Math.sign(y - 60)]),
  )) {
    const out = (r) => [x + (dx * r) / Math.SQRT2, y + (dy * r) / Math.SQRT2];
    expect([color(...out(17)), color(...out(23))]).toEqual([BLUE, WHITE]);
    expect(pixel(...out(20))[2]).toBeLessThan(100);
  }
});

test("a dashed route is five on and five off, and stays open", () => {
  const { color, save } = painted(dashedRoute());
  save(picture("route"));
  for (let step = 1; step < 48; step++) {
    const ink = step % 10 < 5 ? BLACK : WHITE;
    expect([color(10 + step, 20), color(60, 20 + step), color(60 + step, 100)]).toEqual([ink, ink, ink]);
  }
  for (let step = 5; step < 20; step++) expect(color(10 + 1.25 * step, 20 + step)).toBe(WHITE);
});

test("an open FigPoly is filled as if closed; no width means no line, and invisible means nothing", () => {
  const made = figure(pairs(10, 10, 100, 10, 100, 100));
  made.setFillColor(GOLD);
  made.setLineWidth(2);
  const probe = () => pairs(50, 9, 52, 50, 48, 50).map(([x, y]) => painted(made).color(x, y));
  expect(probe()).toEqual([BLACK, GOLD, WHITE]);
  made.setLineColor(null);
  expect(probe()).toEqual([WHITE, GOLD, WHITE]);
  made.setVisible(false);
  expect(probe()).toEqual([WHITE, WHITE, WHITE]);
});

test("a container paints from back to front, and leaves the styles of the context alone", () => {
  const [window, back, front] = [new GContainer(), rounded(), star()];
  window.add(back);
  window.add(front);
  const { color, context } = painted(window, dashedRoute());
  expect([color(65, 64), context.lineWidth, context.getLineDash()]).toEqual([GOLD, 1, []]);
  front.sendToBack();
  expect(painted(window).color(65, 64)).toBe(BLUE);
  back.setVisible(false);
  expect(painted(window).color(65, 64)).toBe(GOLD);
});

test("an FConvexPoly gets its closing edge only once closed, and is filled either way", () => {
  const made = new FConvexPoly(GOLD);
  for (const [x, y] of pairs(10, 10, 50, 50, 90, 10)) made.addPoint({ x, y });
  const probe = (method) => {
    const { context, color } = sheet(100, 60);
    context.lineWidth = 2;
    made[method](context);
    return [color(50, 9), color(50, 30)];
  };
  expect([probe("draw"), probe("fill")].flat()).toEqual([WHITE, WHITE, WHITE, GOLD]);
  made.addPoint({ x: 10, y: 10 });
  expect(probe("draw")).toEqual([GOLD, WHITE]);
});

test("the SVG writer's document looks the same as the canvas", async () => {
  const [figures, svg, page] = [[rounded(), star(), dashedRoute()], new SvgContext(120, 120), sheet(120, 120)];
  for (const made of figures) made.paint(svg);
  page.context.drawImage(await loadImage(Buffer.from(svg.toString())), 0, 0);
  const [got, want] = [page, painted(...figures)].map(({ context }) => context.getImageData(0, 0, 120, 120).data);
  expect(got.filter((value, i) => Math.abs(value - want[i]) > 64)).toHaveLength(0);
});

test("a colour stays text in the SVG, and other bad input is refused", () => {
  const [svg, made] = [new SvgContext(10, 10), figure(pairs(0, 0, 5, 5))];
  made.setLineColor('"/><b>&\0');
  made.paint(svg);
  expect(svg.toString().split("\n")[1]).toBe(
    '<path d="M0 0L5 5" fill="none" stroke="&#34;/&#62;&#60;b&#62;&#38; " stroke-width="1"/>',
  );
  for (const call of [() => new SvgContext('1"', 1), () => svg.lineTo("1", 1), () => svg.setLineDash(['"'])]) {
    expect(codeOf(call)).toBe("INVALID_ARGUMENT");
  }
});

test("a context or a figure of the wrong kind is refused", () => {
  const convex = fConvexPolyAdapter.fromShape(figPolyAdapter.toShape(figure(pairs(0, 0, 9, 0, 0, 9, 0, 0))));
  for (const wrong of [null, { getContext() {} }]) {
    const calls = [
      () => star().paint(wrong),
      () => figure(pairs(0, 0, 9, 9)).paint(wrong),
      () => convex.draw(wrong),
      () => convex.fill(wrong),
      () => figPolyAdapter.toShape(wrong),
      () => gPolygonAdapter.toShape(wrong),
      () => fConvexPolyAdapter.toShape(wrong),
    ];
    for (const call of calls) expect(codeOf(call)).toBe("WRONG_TYPE");
  }
});
