import * as core from "@ringwork/core";
import type { MultiPoint } from "geojson";
import { toShape } from "./read.js";
import { type Input, type Simple, walk } from "./walk.js";
import { toMultiPoint } from "./write.js";

/** Judges one geometry. A bad coordinate is an answer here, though it is an error everywhere else. */
function judge<T>(geometry: Simple, check: (shape: core.Shape) => T, refuse: (error: core.RingworkError) => T): T {
  try {
    return check(toShape(geometry));
  } catch (error) {
    if (error instanceof core.RingworkError && error.code === "INVALID_COORDINATE") return refuse(error);
    throw error;
  }
}

/** The problems of a geometry, or a list with those of each member of a collection. */
type Report = { readonly problems: core.Problem[] } | Report[];

function reportOn(geometry: Simple): Report {
  const refuse = ({ reason: message, place }: core.RingworkError): core.Problem[] => [
    { reason: "invalid-coordinate", message, location: null, place },
  ];
  return { problems: judge(geometry, core.validate, refuse) };
}

/** Flattens the report on `input`. As in errors, a place names the outermost feature and geometry. */
function listProblems(input: Input, report: Report, outer: core.Place, all: core.Problem[]): core.Problem[] {
  if (!Array.isArray(report)) {
    for (const problem of report.problems) all.push({ ...problem, place: { ...outer, ...problem.place } });
  } else if (input?.type === "Feature") {
    listProblems(input.geometry, report, outer, all);
  } else if (input?.type === "FeatureCollection") {
    for (const [feature, member] of input.features.entries())
      listProblems(member, report[feature], { ...outer, feature, ...outer }, all);
  } else if (input?.type === "GeometryCollection") {
    for (const [geometry, member] of input.geometries.entries())
      listProblems(member, report[geometry], { ...outer, geometry, ...outer }, all);
  }
  return all;
}

/**
 * The ways in which the input breaks the OGC rules, each with its reason, location and place; none for valid input.
 * Features and members of collections are judged one by one. Mending a problem may uncover another.
 */
export function validate(input: Input): core.Problem[] {
  return listProblems(
    input,
    walk(input, reportOn, (members) => members),
    {},
    [],
  );
}

/** Whether the input keeps all the OGC rules. The direction of rings does not matter. */
export function isValid(input: Input): boolean {
  return walk(
    input,
    (geometry) => judge(geometry, core.isValid, () => false),
    (members) => !members.includes(false),
  );
}

/** Whether no point repeats, lines meet only at their ends, and no ring meets itself. Members are judged one by one. */
export function isSimple(input: Input): boolean {
  return core.isSimple(toShape(input));
}

/** Each point at which lines and rings cross or touch themselves or each other, once. A shared stretch gives its ends. */
export function selfIntersections(input: Input, options?: Pick<core.OverlayOptions, "maxCrossings">): MultiPoint {
  return toMultiPoint(core.selfIntersections(toShape(input), options));
}
