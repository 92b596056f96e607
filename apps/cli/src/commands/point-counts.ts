import { indexPolygons, type PolygonIndex } from "@ringwork/core";
import type { JoinOptions, JoinReport, Result } from "@ringwork/layers/flat";
import { leavesOf } from "../geo/geometry.js";
import { type Row, shapeOf } from "../row.js";
import { Some } from "./notes.js";

/** What an index of areas is asked of a point, for the predicates that it can answer. */
const QUESTIONS: Partial<Record<NonNullable<JoinOptions["predicate"]>, keyof PolygonIndex>> = {
  intersects: "covering",
  covers: "covering",
  contains: "containing",
};

/** Counts the points in each area while they are read, so that any number of them takes no memory. */
export class PointCounts {
  /** The points that count for no target, and those that count for several. */
  readonly unused = new Some();
  readonly repeated = new Some();
  private counts = new Float64Array(0);
  /** Made for the first point. It is `null` if the targets or the predicate need a whole join. */
  private holding: PolygonIndex["covering"] | null | undefined = undefined;

  constructor(private readonly predicate: JoinOptions["predicate"]) {}

  /** Counts a source if it can, and says whether it did. */
  take(source: Row, targets: readonly Row[]): boolean {
    const { shape } = source;
    if (shape?.type !== "points" || shape.xy.length !== 2) return false;
    if (this.holding === undefined) this.holding = this.questionFor(targets);
    if (this.holding === null) return false;
    const areas = this.holding(shape.xy[0], shape.xy[1]);
    for (let i = 0; i < areas.length; i++) this.counts[areas[i]]++;
    if (areas.length === 0) this.unused.add(source);
    if (areas.length > 1) this.repeated.add(source);
    return true;
  }

  /** The join of all sources, from that of those which were not taken. Its count is in the column `name`. */
  addTo({ features, report }: Result<Row, JoinReport>, name: string): Result<Row, JoinReport> {
    const { counts } = this;
    const column = report.renamed.find(({ from }) => from === name)?.to ?? name;
    counts.forEach((count, target) => {
      // The join has made these anew.
      const properties = features[target].properties as Map<string, string>;
      properties.set(column, String(Number(properties.get(column)) + count));
    });
    return { features, report: { ...report, unmatched: report.unmatched.filter((target) => !counts[target]) } };
  }

  private questionFor(targets: readonly Row[]): PolygonIndex["covering"] | null {
    const question = QUESTIONS[this.predicate ?? "intersects"];
    const shapes = targets.map(shapeOf);
    if (!question || !shapes.every((shape) => leavesOf(shape).every(({ type }) => type === "polygons"))) return null;
    this.counts = new Float64Array(targets.length);
    return indexPolygons(shapes)[question];
  }
}
