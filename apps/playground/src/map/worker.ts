// Draws the layers and finds the feature under a click, so that the page only ever moves a finished picture.

import { serve } from "@ringwork/core/worker";
import { type Feature, plainText } from "@ringwork/formats";
import { geojsonAdapter } from "@ringwork/geojson";
import type { Position } from "geojson";
import type { Packed, System } from "../layers/layer.js";
import type { Simple } from "../model/scene.js";
import { toMap, type View } from "../model/view.js";
import { leavesOf, titleOf } from "../work/features.js";
import { areaOf } from "../work/summary.js";
import { placerOf } from "../work/systems.js";
import { type Coloring, coloringOf } from "./colors.js";
import { Pen } from "./draw.js";
import { type Figure, featureAt, figureOf } from "./figure.js";

/** A layer, and how it looks. */
export interface Sheet {
  readonly data: Packed;
  readonly system: System;
  readonly color: string;
  readonly colorBy?: string;
  readonly outline: string;
  readonly opacity: number;
  readonly width: number;
}

/** A picture to make. */
export interface Order {
  /** From the bottom up. */
  readonly sheets: readonly Sheet[];
  readonly view: View;
  /** Device pixels to a pixel of the view. */
  readonly ratio: number;
  readonly picked: { readonly data: string; readonly index: number; readonly color: string } | null;
}

/** A feature that was clicked on. */
export interface Picked {
  /** The id of its layer's data. */
  readonly data: string;
  readonly index: number;
  readonly title: string;
  /** As in a layer's summary. */
  readonly area: number;
  readonly properties: readonly (readonly [name: string, text: string])[];
  /** Its points, lines and polygons as the stage has them, unless they are too many to edit. */
  readonly geometries?: readonly Simple[];
}

/** Figures that are kept beyond those on show, for undo and for layers that are shown again. */
const SPARE_FIGURES = 3;
/** Shapes are combined between frames, which more vertices than this would hold up. */
const MAX_EDITED = 20_000;

/** By the id of their data, the one used last at the end. */
const figures = new Map<string, Promise<Figure>>();
const colorings = new WeakMap<Figure, Coloring & { field: string }>();

function figureFor({ data, system }: Sheet): Promise<Figure> {
  const figure = figures.get(data.id) ?? figureOf(data, system);
  figures.delete(data.id);
  figures.set(data.id, figure);
  return figure;
}

function coloringFor(figure: Figure, field: string): Coloring | undefined {
  if (colorings.get(figure)?.field !== field) colorings.set(figure, { ...coloringOf(figure.features, field), field });
  return colorings.get(figure);
}

async function paint({ sheets, view, ratio, picked }: Order) {
  const canvas = new OffscreenCanvas(Math.ceil(view.width * ratio), Math.ceil(view.height * ratio));
  // This asks for a canvas in memory. Thousands of paths on the GPU would hold up the page's own frames.
  const context = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.scale(ratio, ratio);
  const pen = new Pen(context, view);
  const legends: Record<string, Coloring["legend"] | undefined> = {};
  for (const sheet of sheets) {
    const figure = await figureFor(sheet);
    const coloring = sheet.colorBy === undefined ? undefined : coloringFor(figure, sheet.colorBy);
    legends[sheet.data.id] = coloring?.legend;
    pen.draw(figure, { ...sheet, color: (feature) => coloring?.fills[feature] ?? sheet.color });
  }
  const chosen = sheets.find(({ data }) => data.id === picked?.data);
  if (chosen && picked) {
    const ink = { color: () => picked.color, outline: picked.color, opacity: 0.15, width: 2 };
    pen.draw(await figureFor(chosen), ink, picked.index);
  }
  for (const id of [...figures.keys()].slice(0, -(sheets.length + SPARE_FIGURES))) figures.delete(id);
  const bitmap = canvas.transferToImageBitmap();
  // The page gets a copy, and the garbage collector does not know how large this one is.
  setTimeout(() => bitmap.close());
  return { bitmap, legends };
}

function propertiesOf({ id, properties }: Feature): Picked["properties"] {
  const all = id === undefined || properties?.has("id") ? [] : [["id", id]];
  return [...all, ...(properties ?? [])].map(([name, json]) => [name, plainText(json)]);
}

async function describe(feature: Feature, index: number, { data, system }: Sheet): Promise<Picked> {
  const shape = feature.shape ?? { type: "collection", parts: [] };
  const placed = (await placerOf(system))(shape);
  const leaves = leavesOf(placed);
  const isSmall = leaves.reduce((sum, { xy }) => sum + xy.length / 2, 0) <= MAX_EDITED;
  return {
    data: data.id,
    index,
    title: titleOf(feature, index),
    area: areaOf(shape, placed, system),
    properties: propertiesOf(feature),
    geometries: isSmall ? leaves.map((leaf) => geojsonAdapter.fromShape(leaf) as Simple) : undefined,
  };
}

async function pick(query: Pick<Order, "sheets" | "view"> & { at: Position; reach: number }): Promise<Picked | null> {
  const { sheets, view, at, reach } = query;
  for (const sheet of sheets.toReversed()) {
    const figure = await figureFor(sheet);
    const index = featureAt(figure, toMap(view, at), reach / view.scale);
    if (index === undefined) continue;
    return describe(figure.features[index], index, sheet);
  }
  return null;
}

const mapping = { paint, pick };

/** The functions that the page may call. */
export type Mapping = typeof mapping;

serve(mapping, self);
