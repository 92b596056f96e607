import type { Leaf } from "../shape/shape.js";
import { boxHolds, emptyBox, enclose } from "../spatial/boxes.js";
import { addWhole } from "./ask.js";
import { BE, dimensionIn, IE } from "./matrix.js";
import { FIRST_OUTSIDE } from "./questions.js";
import { giveBackRelater, IN_AREA, LINE_END, ON_LINE, ON_POINT, takeRelater } from "./relater.js";

/** The marks of the nodes that witness a shape's points, lines and areas, by dimension, and then its line ends. */
const WITNESSES = [ON_POINT, ON_LINE, IN_AREA, LINE_END];
const AREAS = 2;
const LINE_ENDS = 3;

/** What one sweep of a shape alone tells of its relation to any shape that it reaches well beyond. */
export class Survey {
  /** The entries of the shape against nothing. */
  private readonly entries: number;
  /** Boxes that the parts of the highest dimension, of the interior and of the boundary, are known to fill out. */
  private readonly reaches: Float64Array[] = [];

  constructor(leaves: readonly Leaf[]) {
    const boxes = WITNESSES.map(() => emptyBox(new Float64Array(4), 0));
    const relater = takeRelater();
    const { sweep } = relater;
    addWhole(relater, leaves);
    relater.beginSecond();
    let entries = 0;
    for (relater.start(); sweep.next(); ) {
      entries |= relater.visitNode();
      // The position of a crossing is only an estimate.
      if (sweep.isCrossing) continue;
      for (let i = 0; i < boxes.length; i++) if (relater.marks & WITNESSES[i]) enclose(boxes[i], 0, sweep.point, 0, 1);
    }
    giveBackRelater(relater);

    this.entries = entries & FIRST_OUTSIDE;
    const dimension = dimensionIn(entries, IE);
    if (dimension >= 0) this.reaches.push(boxes[dimension]);
    if (dimension < AREAS && entries & BE) this.reaches.push(boxes[LINE_ENDS]);
  }

  /** The entries of the shape in the exterior of any shape within `box`, or `undefined` if they depend on that shape. */
  entriesOutside(box: Float64Array): number | undefined {
    return this.reaches.some((reach) => boxHolds(box, reach)) ? undefined : this.entries;
  }
}
