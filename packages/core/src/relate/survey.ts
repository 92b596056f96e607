import { coincide, forEachPath, LINE } from "../shape/paths.js";
import type { Leaf } from "../shape/shape.js";
import { boxHolds, emptyBox, enclose } from "../spatial/boxes.js";
import { BE, dimensionIn, EXTERIOR, entry, IE, INTERIOR } from "./matrix.js";
import { FIRST_OUTSIDE } from "./questions.js";
import { giveBackRelater, IN_AREA, LINE_END, ON_POINT, takeRelater } from "./relater.js";

/** The marks of the nodes that witness a shape's points, its areas and the ends of its lines. */
const WITNESSES = [ON_POINT, IN_AREA, LINE_END];

/** What one sweep of a shape alone tells of its relation to any shape that it reaches well beyond. */
export class Survey {
  /** The entries of the shape against nothing. */
  private readonly entries: number;
  /** Boxes that the parts of the highest dimension, of the interior and of the boundary, are known to fill out. */
  private readonly reaches: Float64Array[] = [];

  constructor(leaves: readonly Leaf[]) {
    const boxes = WITNESSES.map(() => emptyBox(new Float64Array(4), 0));
    const [points, areas, lineEnds] = boxes;
    const lines = emptyBox(new Float64Array(4), 0);
    const relater = takeRelater();
    const { sweep } = relater;
    // Lines may cross each other very often, and no crossing tells anything, so only their ends are swept.
    forEachPath(leaves, (xy, start, end, path, role) => {
      if (role !== LINE) return relater.add(xy, start, end, path, role);
      relater.addEnd(xy, start);
      relater.addEnd(xy, end - 1);
      let other = start;
      while (other < end && coincide(xy, start, other)) other++;
      if (other < end) enclose(lines, 0, xy, start, end);
    });
    relater.beginSecond();
    let entries = lines[0] < Infinity ? entry(INTERIOR, EXTERIOR, 1) : 0;
    for (relater.start(); sweep.next(); ) {
      entries |= relater.visitNode();
      // The position of a crossing is only an estimate.
      if (sweep.isCrossing) continue;
      for (let i = 0; i < boxes.length; i++) if (relater.marks & WITNESSES[i]) enclose(boxes[i], 0, sweep.point, 0, 1);
    }
    giveBackRelater(relater);

    this.entries = entries & FIRST_OUTSIDE;
    const dimension = dimensionIn(entries, IE);
    if (dimension >= 0) this.reaches.push([points, lines, areas][dimension]);
    if (dimension < 2 && entries & BE) this.reaches.push(lineEnds);
  }

  /** The entries of the shape in the exterior of any shape within `box`, or `undefined` if they depend on that shape. */
  entriesOutside(box: Float64Array): number | undefined {
    return this.reaches.some((reach) => boxHolds(box, reach)) ? undefined : this.entries;
  }
}
