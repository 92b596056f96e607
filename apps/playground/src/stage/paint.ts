import { bounds, densify } from "@ringwork/geojson";
import type { Position } from "geojson";
import { fitsOf } from "../image/fits.js";
import type { Frame } from "../map/map.js";
import { showsShapes } from "../model/focus.js";
import { pathsOf, polygonOf } from "../model/paths.js";
import { remember } from "../model/remember.js";
import { resultOf } from "../model/result.js";
import { type Item, isArea, type Pixels, type Simple } from "../model/scene.js";
import type { State } from "../model/store.js";
import { gap, LONGEST_STRAIGHT, roundStep, toScreen, type View } from "../model/view.js";
import { colorOf } from "./colors.js";

/** What every layer paints with. */
interface Brush {
  readonly context: CanvasRenderingContext2D;
  readonly view: View;
  /** The value of a CSS variable of the theme. */
  color(name: string): string;
}

const MIN_GRID_PIXELS = 56;
const POINT_RADIUS = 4;
/** Vertices closer together than this many pixels are not told apart. */
const FINEST_DETAIL = 0.4;
/** Among more items than this, colours and dashes are clutter. */
const MAX_COLORED_ITEMS = 12;
/** Dashes are slow on lines that run far off the stage. */
const MAX_DASHED_PIXELS = 20_000;
const MAX_PIECES = 540;

const bitmapOf = remember(({ data, width, height }: Pixels): OffscreenCanvas => {
  const bitmap = new OffscreenCanvas(width, height);
  bitmap.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  return bitmap;
});

const bent = remember((geometry: Simple): Simple => {
  const [west, south, east, north] = bounds(geometry) ?? [0, 0, 0, 0];
  // A link may claim any numbers to be degrees.
  return densify(geometry, Math.max(LONGEST_STRAIGHT, (east - west + north - south) / MAX_PIECES)) as Simple;
});

/** Makes a geometry the current path, and returns its length in pixels. */
function trace({ context, view }: Brush, geometry: Simple): number {
  let length = 0;
  context.beginPath();
  for (const path of pathsOf(view.geographic ? bent(geometry) : geometry)) {
    let last: Position | undefined;
    for (const position of path) {
      // A canvas transform has single precision, too little for a parcel in projected coordinates.
      const [x, y] = toScreen(view, position);
      const step = last ? gap(last, [x, y]) : 0;
      if (geometry.type.endsWith("Point")) {
        context.moveTo(x + POINT_RADIUS, y);
        context.arc(x, y, POINT_RADIUS, 0, 2 * Math.PI);
      } else if (!last || step >= FINEST_DETAIL) {
        context[last ? "lineTo" : "moveTo"](x, y);
        last = [x, y];
        length += step;
      }
    }
    if (isArea(geometry)) context.closePath();
  }
  return length;
}

function stroke({ context, color }: Brush, variable: string, width: number, dashes: number[] = []): void {
  context.strokeStyle = color(variable);
  context.lineWidth = width;
  context.setLineDash(dashes);
  context.stroke();
}

function paintGrid(brush: Brush): void {
  const { context, view, color } = brush;
  const step = roundStep(MIN_GRID_PIXELS / view.scale);
  const [middleX, middleY] = view.center.map((value) => Math.round(value / step));
  const reach = Math.ceil(Math.max(view.width, view.height) / (step * view.scale) / 2);
  const unit = view.geographic ? "°" : "";
  const labels: [text: string, x: number, y: number][] = [];
  context.beginPath();
  for (let i = -reach; i <= reach; i++) {
    const position = [middleX + i, middleY + i].map((count) => Number((count * step).toPrecision(14)));
    const [x, y] = toScreen(view, position).map((value) => Math.round(value) + 0.5);
    context.moveTo(x, 0);
    context.lineTo(x, view.height);
    const isOnMap = !view.geographic || Math.abs(position[1]) <= 90;
    context.moveTo(0, y);
    if (isOnMap) context.lineTo(view.width, y);
    // Every other line leaves room for long numbers.
    if ((middleX + i) % 2 === 0) labels.push([position[0] + unit, x + 4, view.height - 4]);
    if ((middleY + i) % 2 === 0 && isOnMap && y < view.height - 16) labels.push([position[1] + unit, 4, y - 4]);
  }
  stroke(brush, "--grid", 1);
  context.font = "10px system-ui, sans-serif";
  context.fillStyle = color("--muted");
  for (const [text, x, y] of labels) context.fillText(text, x, y);
}

function paintPicture({ context, view }: Brush, pixels: Pixels): void {
  const [x, y] = toScreen(view, [0, 0]);
  context.imageSmoothingEnabled = view.scale < 3;
  // Faded, so that outlines show on any image.
  context.globalAlpha = 0.55;
  context.drawImage(bitmapOf(pixels), x, y, pixels.width * view.scale, pixels.height * view.scale);
  context.globalAlpha = 1;
}

/** Shows the last picture of the layers where it belongs in this view, until the next one is ready. */
function paintFrame({ context, view }: Brush, { bitmap, view: drawn, ratio }: Frame): void {
  if (drawn.geographic !== view.geographic || drawn.ySign !== view.ySign) return;
  const zoom = view.scale / drawn.scale;
  const [x, y] = toScreen(view, drawn.center);
  const [left, top] = [x - (zoom * drawn.width) / 2, y - (zoom * drawn.height) / 2];
  context.imageSmoothingEnabled = zoom !== 1;
  context.drawImage(bitmap, left, top, (zoom * bitmap.width) / ratio, (zoom * bitmap.height) / ratio);
}

function paintResult(brush: Brush, geometry: Simple, lineWidth: number): void {
  const { context, view, color } = brush;
  const wash = context.createLinearGradient(view.width * 0.2, 0, view.width * 0.8, view.height);
  wash.addColorStop(0, color("--result"));
  wash.addColorStop(1, color("--result-end"));
  trace(brush, geometry);
  context.fillStyle = wash;
  context.globalAlpha = 0.4;
  context.fill();
  context.globalAlpha = 1;
  stroke(brush, "--result", lineWidth);
}

function paintItem(brush: Brush, item: Item, isCrowded: boolean): void {
  const length = trace(brush, item.geometry);
  if (isCrowded || item.traced) stroke(brush, "--result", 0.6);
  else stroke(brush, colorOf(item), 1.25, isArea(item.geometry) && length <= MAX_DASHED_PIXELS ? [5, 4] : []);
}

function paintFits(brush: Brush, geometry: Simple): void {
  const fits = fitsOf(geometry);
  if (!fits) return;
  const { context, view } = brush;
  trace(brush, polygonOf(fits.rectangle.asPolygon().points.map(({ x, y }) => [x, y])));
  stroke(brush, "--rectangle", 1.5);
  const { ellipse } = fits;
  const [x, y] = toScreen(view, [ellipse.x, ellipse.y]);
  context.beginPath();
  context.ellipse(
    x,
    y,
    ellipse.major * view.scale,
    ellipse.minor * view.scale,
    ellipse.rotation * view.ySign,
    0,
    2 * Math.PI,
  );
  stroke(brush, "--ellipse", 1.5);
}

/** Paints the grid, the picture, the layers, the result, the items and their fits, in that order. */
export function paint(canvas: HTMLCanvasElement, state: State): void {
  const { scene, view, selected, frame } = state;
  const context = canvas.getContext("2d");
  if (!context) return;
  const [width, height] = [view.width, view.height].map((size) => Math.round(size * devicePixelRatio));
  // Setting the size allocates the canvas anew, even if it is the same.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, view.width + 1, view.height + 1);
  context.lineJoin = "round";
  const theme = getComputedStyle(canvas);
  const brush: Brush = { context, view, color: (name) => theme.getPropertyValue(name) };

  paintGrid(brush);
  if (scene.picture && !view.geographic) paintPicture(brush, scene.picture.pixels);
  if (frame) paintFrame(brush, frame);
  if (!showsShapes(state)) return;
  const isCrowded = scene.items.length > MAX_COLORED_ITEMS;
  paintResult(brush, resultOf(scene).geometry, isCrowded ? 1.5 : 2.5);
  for (const [index, item] of scene.items.entries()) {
    if (index !== selected) paintItem(brush, item, isCrowded);
  }
  if (selected !== null) {
    trace(brush, scene.items[selected].geometry);
    stroke(brush, colorOf(scene.items[selected]), 2);
  }
  if (scene.fits && !scene.geographic) for (const item of scene.items) paintFits(brush, item.geometry);
}
