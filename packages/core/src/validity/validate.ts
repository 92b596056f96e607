import { type Place, RingworkError } from "../errors.js";
import { Scratch } from "../scratch.js";
import { leavesOf, rangeOf } from "../shape/check.js";
import { isClosed } from "../shape/paths.js";
import type { Leaf, Lines, Polygons, Shape, XY } from "../shape/shape.js";
import { type Finding, Inspector } from "./inspector.js";
import type { Problem } from "./problem.js";
import { hasDistinctVertices } from "./vertices.js";

/** A scribble crosses itself about as often as the square of its size, so the list has to end somewhere. */
const MOST_PROBLEMS = 100_000;

const scratch = /* @__PURE__ */ new Scratch(() => new Inspector());

function vertexAt(xy: Float64Array, vertex: number): XY {
  return [xy[2 * vertex], xy[2 * vertex + 1]];
}

function lineProblems({ xy, lineOffsets }: Lines): Problem[] {
  const problems: Problem[] = [];
  for (let part = 0; part < lineOffsets.length - 1; part++) {
    const start = lineOffsets[part];
    if (start === lineOffsets[part + 1] || hasDistinctVertices(xy, start, lineOffsets[part + 1], 2)) continue;
    const message = "The line needs two different points";
    problems.push({ reason: "too-few-points", message, location: vertexAt(xy, start), place: { part } });
  }
  return problems;
}

/** Whether a ring has three corners, and so can be swept. */
function hasCorners({ xy, ringOffsets }: Polygons, ring: number): boolean {
  const start = ringOffsets[ring];
  const end = ringOffsets[ring + 1];
  return end > start && hasDistinctVertices(xy, start, end, isClosed(xy, start, end) ? 4 : 3);
}

/** Appends the problems that the rings of a polygon have each on its own. Empty rings are allowed. */
function addRingProblems(shape: Polygons, part: number, problems: Problem[]): void {
  const { xy, ringOffsets, polygonOffsets } = shape;
  const shell = polygonOffsets[part];
  for (let ring = shell; ring < polygonOffsets[part + 1]; ring++) {
    const start = ringOffsets[ring];
    const end = ringOffsets[ring + 1];
    if (start === end) continue;
    const add = (reason: Problem["reason"], message: string): unknown =>
      problems.push({ reason, message, location: vertexAt(xy, start), place: { part, ring: ring - shell } });
    if (!isClosed(xy, start, end)) add("ring-not-closed", "The ring does not end where it starts");
    if (!hasCorners(shape, ring)) add("too-few-points", "The ring needs three corners");
    if (ringOffsets[shell] === ringOffsets[shell + 1]) add("hole-outside-shell", "The hole has an empty shell");
  }
}

/** Sweeps some polygons together, less the rings that are too short and the holes of such shells. */
function inspect(inspector: Inspector, shape: Polygons, parts: readonly number[], limit: number): Finding[] {
  inspector.clear();
  for (const part of parts) {
    const shell = shape.polygonOffsets[part];
    for (let ring = shell; ring < shape.polygonOffsets[part + 1]; ring++) {
      if (hasCorners(shape, ring)) inspector.addRing(shape, ring, shell);
      else if (ring === shell) break;
    }
  }
  return inspector.run(limit);
}

function problemOf({ polygonOffsets }: Polygons, { reason, ring, other, x, y }: Finding): Problem {
  const part = rangeOf(polygonOffsets, ring);
  const otherPart = rangeOf(polygonOffsets, other);
  const otherRing = `ring ${other - polygonOffsets[otherPart]}${otherPart === part ? "" : ` of part ${otherPart}`}`;
  const messages: Partial<Record<Problem["reason"], string>> = {
    "self-intersection": `The ring crosses or runs along ${other === ring ? "itself" : otherRing}`,
    "ring-self-intersection": "The ring meets itself at a vertex",
    "hole-outside-shell": "The hole lies outside its shell",
    "nested-holes": `The hole lies inside ${otherRing}, another hole`,
    "nested-shells": `The polygon lies inside part ${otherPart}`,
    "disconnected-interior": `The ring touches ${otherRing} and so cuts the interior apart`,
  };
  const place = { part, ring: ring - polygonOffsets[part] };
  return { reason, message: messages[reason] ?? reason, location: [x, y], place };
}

function polygonProblems(shape: Polygons, limit: number): Problem[] {
  const problems: Problem[] = [];
  const parts: number[] = [];
  for (let part = 0; part < shape.polygonOffsets.length - 1; part++) {
    addRingProblems(shape, part, problems);
    parts.push(part);
  }
  if (problems.length >= limit) return problems;

  const inspector = scratch.take();
  const report = (some: readonly number[]): boolean => {
    const findings = problems.length < limit ? inspect(inspector, shape, some, limit) : [];
    for (const finding of findings) problems.push(problemOf(shape, finding));
    return findings.length > 0;
  };
  if (limit === 1 || parts.length === 1) report(parts);
  // One sweep clears a valid shape. To name the causes in another, each polygon is looked at alone first.
  else if (inspect(inspector, shape, parts, 1).length > 0) report(parts.filter((part) => !report([part])));
  scratch.giveBack(inspector, Math.max(inspector.sweep.chains.xy.length / 4, shape.ringOffsets.length));
  return problems;
}

function leafProblems(leaf: Leaf, limit: number): Problem[] {
  return leaf.type === "polygons" ? polygonProblems(leaf, limit) : leaf.type === "lines" ? lineProblems(leaf) : [];
}

function problemsOf(shape: Shape, limit: number): Problem[] {
  try {
    leavesOf(shape);
  } catch (error) {
    if (!(error instanceof RingworkError && error.code === "INVALID_COORDINATE")) throw error;
    return [{ reason: "invalid-coordinate", message: error.reason, location: null, place: error.place }];
  }
  const problems: Problem[] = [];
  const descend = (part: Shape, outer: Place): void => {
    if (problems.length >= limit) return;
    if (part.type === "collection") {
      for (let i = 0; i < part.parts.length; i++) descend(part.parts[i], { geometry: i, ...outer });
    } else {
      for (const problem of leafProblems(part, limit))
        problems.push({ ...problem, place: { ...outer, ...problem.place } });
    }
  };
  descend(shape, {});
  return problems.slice(0, limit);
}

/**
 * The ways in which a shape breaks the OGC rules, up to 100,000; none for a valid shape. The members of a collection are
 * judged one by one, and may overlap.
 *
 * Some problems hide others until they are mended: a bad coordinate hides all, rings that cross hide how they nest, and a
 * polygon that crosses itself is not compared with other polygons.
 */
export function validate(shape: Shape): Problem[] {
  return problemsOf(shape, MOST_PROBLEMS);
}

/** Whether a shape keeps all the OGC rules. It stops at the first problem that `validate` would find. */
export function isValid(shape: Shape): boolean {
  return problemsOf(shape, 1).length === 0;
}
