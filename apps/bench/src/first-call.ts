// Nothing here may import the kernel, or a module that does: loading it is part of what is timed.
import { readFileSync } from "node:fs";
import type { OperationName } from "../../../testing/oracle.js";
import type { Area } from "../../../testing/shapes.js";
import { overlayEngines } from "./engines.js";

/** The calls of a workload, with their inputs as indexes into `areas`. */
export interface Recording {
  readonly areas: Area[];
  readonly calls: [OperationName, number[]][];
}

/** Loads the engine and makes the calls in a file once, as a script or a page would. Reading the file is not counted. */
export async function timeFirstCall(
  file: string,
  engine: string,
  bits: number,
): Promise<{ ms: number; digest: number }> {
  const { areas, calls }: Recording = JSON.parse(readFileSync(file, "utf8"));
  const jobs = calls.map(([operation, inputs]) => ({ operation, inputs: inputs.map((i) => areas[i]) }));
  const start = performance.now();
  const overlay = await overlayEngines[engine](bits);
  const results = jobs.map(({ operation, inputs }) => overlay(operation, inputs));
  const ms = performance.now() - start;
  const { area } = await import("@ringwork/geojson");
  return { ms, digest: area({ type: "MultiPolygon", coordinates: results.flat() }) };
}
