import { type Feature, matchName, plainText, type Writer } from "@ringwork/formats";
import { type Drawing, drawMap } from "../draw/map.js";
import type { Crs } from "../geo/crs.js";
import { loadUnitOf } from "../geo/distance.js";
import { leavesOf } from "../geo/geometry.js";
import { shapeOf } from "../row.js";
import { DEFAULT_WIDTH } from "./formats.js";
import type { Sink } from "./sink.js";

/** How much text is gathered before it is written. */
const WRITE_SIZE = 65_536;

const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

function property({ properties }: Feature, name: string): string {
  return plainText(properties?.get(matchName(properties.keys(), name) ?? name) ?? "null");
}

/** A feature with its name as a tooltip, and in the colour of its `fill`. */
export function drawingOf(row: Feature): Drawing {
  const [firstValue = "null"] = row.properties?.values() ?? [];
  const fill = property(row, "fill");
  return {
    leaves: leavesOf(shapeOf(row)),
    title: property(row, "name") || plainText(row.id ?? firstValue),
    fill: COLOUR.test(fill) ? fill : undefined,
  };
}

/** Writes many small pieces of text as a few large ones. */
export async function writePieces(sink: Sink, pieces: Iterable<string>): Promise<void> {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITE_SIZE) continue;
    await sink.write(text);
    text = "";
  }
  await sink.write(text);
}

/** A picture of the features. It is drawn at the end, when the extent is known. */
export function svgWriter(sink: Sink, crs: Crs | undefined, width: number = DEFAULT_WIDTH): Writer {
  const drawings: Drawing[] = [];
  const write = async (rows: readonly Feature[]): Promise<void> => {
    for (const drawing of rows.map(drawingOf)) if (drawing.leaves.length > 0) drawings.push(drawing);
  };
  const end = async (): Promise<void> => {
    await loadUnitOf(crs);
    await writePieces(sink, drawMap(drawings, { width, crs }));
  };
  return { write, end };
}
