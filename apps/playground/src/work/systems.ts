// The index of coordinate systems and proj4 are large, so they are loaded only for a layer that needs them.

import type { Shape } from "@ringwork/core";
import type { Crs } from "@ringwork/formats";
import type { Transform } from "@ringwork/proj";
import type { CrsDefinition } from "@ringwork/proj/crs";
import { type System, WGS84 } from "../layers/layer.js";
import { explain } from "../model/explain.js";
import { cutIfWide, movedShape } from "./features.js";

type Warn = (message: string) => void;

/** Longitude and latitude, where a file names no system. */
export const DEGREES: System = { kind: "degrees", name: "Longitude and latitude", text: WGS84, isStated: false };
/** Coordinates with no place on the globe. */
export const PLANE: System = { kind: "plane", name: "Plain x and y", isStated: false };

/** All about the system that a text names or defines. */
export async function definitionOf(text: string): Promise<CrsDefinition> {
  return (await import("@ringwork/proj/crs")).readCrs(text);
}

/** The text that says best what a file states. Its definition counts beside its code only if the index lacks that. */
export async function textOf({ code, definition, name = "" }: Crs): Promise<string> {
  if (code === undefined) return definition ?? name;
  const isKnown = definition === undefined || (await definitionOf(`EPSG:${code}`).catch(() => false));
  return isKnown ? `EPSG:${code}` : (definition as string);
}

/** What takes positions from one system to another, or `null` if they are the same. */
export async function transformOf(from: string, to: string, onWarning: Warn = () => {}): Promise<Transform | null> {
  if (from === to) return null;
  const [source, target] = [await definitionOf(from), await definitionOf(to)];
  if (source.equals(target)) return null;
  return (await import("@ringwork/proj")).createTransform(source, target, { onWarning });
}

/** What takes a shape to the map: to longitude and latitude on WGS 84, unless it lies on a plane. */
export async function placerOf({ text, kind }: System): Promise<(shape: Shape) => Shape> {
  const move = text === undefined ? null : await transformOf(text, WGS84);
  if (!move) return (shape) => shape;
  // An edge of a map of the world may really be that long.
  return (shape) => (kind === "projected" ? cutIfWide(movedShape(shape, move)) : movedShape(shape, move));
}

/** The system that a CRS stands for. It throws if that cannot be placed on the globe. */
export async function systemOf(crs: Crs, warn: Warn): Promise<System> {
  if (crs.code === 4326) return { ...DEGREES, name: "WGS 84 (EPSG:4326)", crs, isStated: true };
  const given = await textOf(crs);
  const { id, name, kind, unitSize, isMercator } = await definitionOf(given);
  const code = crs.code ?? (id?.startsWith("EPSG:") ? Number(id.slice("EPSG:".length)) : undefined);
  await transformOf(given, WGS84, (message) => warn(`On the map only: ${message}`));
  const known = { name: id ? `${name} (${id})` : name, crs: { ...crs, code }, text: id ?? given, isStated: true };
  if (kind === "geographic") return { ...known, kind: unitSize === 1 ? "degrees" : "stretched" };
  return isMercator ? { ...known, kind: "stretched" } : { ...known, kind: "projected", metres: unitSize };
}

/** A plane that carries a CRS along which could not be used, for the reason given. */
export function unplaced(crs: Crs, error: unknown, warn: Warn): System {
  warn(`It is drawn as plain x and y, and a download keeps its CRS. ${explain(error)}`);
  return { ...PLANE, crs, isStated: true };
}
