import type { Bounds } from "@ringwork/core";
import type { Column, Crs, Members } from "@ringwork/formats";
import type { Position } from "geojson";
import type { Job } from "./jobs.js";

/** What the coordinates of a layer mean. */
export interface System {
  /** A `stretched` one, such as Web Mercator, has units that are not true on the ground. A `plane` has no place. */
  readonly kind: "degrees" | "projected" | "stretched" | "plane";
  /** For people. */
  readonly name: string;
  /** What a download states. */
  readonly crs?: Crs;
  /** What `readCrs` and the command's flags take for it. A plane has none. */
  readonly text?: string;
  /** The metres in a unit, where it is projected. */
  readonly metres?: number;
  /** Whether the file names it. Otherwise the user may say what it is. */
  readonly isStated: boolean;
}

/** The files that a layer was read from. */
export interface Source {
  /** The main one first. */
  readonly files: readonly string[];
  /** Its name in a file that has several. */
  readonly layer?: string;
  /** The file itself, where the page made it and so the user has no copy. */
  readonly made?: Blob;
  /** Whether features were cut where they jump the antimeridian. */
  readonly isCut?: boolean;
}

/** How a layer came about, from which its program and its command are written. */
export interface Recipe {
  readonly name: string;
  readonly source: Source;
  readonly steps: readonly Step[];
}

/** A job that was done. */
export interface Step {
  readonly job: Job;
  /** That of the layer before the job. */
  readonly system: System;
  /** The second layer, and the system that it was moved from, if that is another. */
  readonly other?: Recipe & { readonly movedFrom?: System };
}

/** A place on the map where something is wrong. */
export interface Spot {
  readonly title: string;
  readonly message: string;
  readonly location: Position | null;
  /** Gaps have a colour of their own. */
  readonly isGap?: boolean;
}

/** The first few of some faults, and how many there are. */
export interface Spots {
  readonly count: number;
  readonly first: readonly Spot[];
}

/** Features as the workers pass them around. The page never opens one, so its size costs the page nothing. */
export interface Packed {
  readonly id: string;
  /** From `packBatch`. */
  readonly blob: Blob;
}

/** A property that the features have. */
export interface Field {
  readonly name: string;
  readonly isNumeric: boolean;
}

/** What the page shows of the features. Places are in longitude and latitude, unless the system is a plane. */
export interface Summary {
  readonly count: number;
  readonly vertices: number;
  /** What the features are; `mixed` for several kinds. */
  readonly kind: "polygons" | "lines" | "points" | "mixed";
  readonly box: Bounds | null;
  /** The sum over the features, in square metres unless the system is a plane. */
  readonly area: number;
  /** The width of a usual feature, in the units that jobs take. */
  readonly grain: number;
  readonly fields: readonly Field[];
  /** The invalid features. */
  readonly problems: Spots;
  /** How many features have an edge that runs round the globe, where the short way was most likely meant. */
  readonly jumping: number;
}

/** All that a file or a job gives. */
export interface Table {
  readonly data: Packed;
  readonly system: System;
  readonly columns?: readonly Column[];
  readonly foreign?: Members;
  readonly summary: Summary;
  /** What the reader or the last job has to tell. */
  readonly notes: readonly string[];
}

/** The gaps and overlaps of a layer. */
export interface Faults extends Spots {
  readonly overlaps: Packed;
  readonly gaps: Packed;
  /** Such as "3 overlaps and 1 gap". */
  readonly tally: string;
}

/** The features of a file, after any jobs. Like the scene that holds it, it is never changed. */
export interface Layer extends Table, Recipe {
  /** It stays through jobs. */
  readonly id: string;
  /** Its place in the palette. */
  readonly hue: number;
  readonly isHidden?: boolean;
  readonly colorBy?: string;
  /** Whether its invalid features are marked on the map. */
  readonly isMarked?: boolean;
  readonly faults?: Faults;
  /** Where the last job simplified it: the layer that the slider starts from, and the bytes of both as GeoJSON. */
  readonly thinning?: { readonly from: Layer; readonly bytes: readonly [before: number, after: number] };
  /** Whose data it is. */
  readonly credit?: string;
}

/** The mean radius, in metres. */
export const EARTH_RADIUS = 6_371_008.8;
/** Along a meridian. */
export const METRES_PER_DEGREE = (EARTH_RADIUS * Math.PI) / 180;

/** A feature over this many degrees of longitude may be a narrow one across the antimeridian. */
export const JUMP = 270;

/** Longitude and latitude on WGS 84, as a {@link System.text}. */
export const WGS84 = "EPSG:4326";

/** Whether a layer has a place on the globe. */
export function isOnGlobe({ system }: Pick<Table, "system">): boolean {
  return system.kind !== "plane";
}

/** Whether a box could be longitude and latitude. Some data runs from 0 to 360, or a hair past a pole. */
export function fitsDegrees(box: Bounds | null): boolean {
  return box !== null && box[0] >= -180.01 && box[2] <= 360.01 && box[1] >= -90.01 && box[3] <= 90.01;
}

/** Whether a box of unknown coordinates is likely longitude and latitude. Sketches have round numbers; places do not. */
export function looksLikeDegrees(box: Bounds | null): boolean {
  return box !== null && fitsDegrees(box) && !box.every((value) => Number.isInteger(2 * value));
}

/** A name that nothing else has. `randomUUID` would do, but is missing over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}
