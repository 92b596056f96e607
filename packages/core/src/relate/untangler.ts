import { segmentsMeet } from "../exact/segments.js";
import { nearSegment } from "../locate/near-segment.js";
import { POINT } from "../shape/paths.js";
import { type BoxTest, BoxTree } from "../spatial/box-tree.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { tangleBudget } from "../sweep/tangle.js";
import { BE, EB, II, withLowerDimensions } from "./matrix.js";
import { Parts } from "./parts.js";
import type { Question } from "./questions.js";
import { giveBackRelater, type Relater, takeRelater } from "./relater.js";
import { type Stretch, type Stroke, stretchesAlong, stretchesOf } from "./stretches.js";

const EVERYWHERE: BoxTest = () => true;

/**
 * Relates two shapes without visiting the places where the lines of one meet each other. No such place has an entry of
 * its own, so the matrix is put together from sweeps that each leave out most of the lines:
 *
 * 1. All areas, points and line ends, with only the lines that run along an area's edge.
 * 2. Each straight stretch of line, with the areas near it.
 * 3. If the interiors have not met by then, each pair of segments that touch, until they do.
 *
 * A line that is left out can only make a single point seem to be outside its shape. The edge next to that point really
 * is outside, so the matrix is the same.
 */
class Untangler<Answer> {
  private readonly probe = takeRelater();
  private readonly xy: Float64Array;
  private readonly parts: Parts[];
  private readonly stretches: Stretch[];

  /** @param cells - The cells that may be added to `matrix`. */
  constructor(
    source: Relater,
    private readonly question: Question<Answer>,
    private readonly cells: number,
    private matrix: number,
  ) {
    const { xy, first, count } = source.sweep.chains;
    const { secondChain } = source;
    this.xy = xy;
    this.parts = [new Parts(source, 0, secondChain, this.probe), new Parts(source, secondChain, count, this.probe)];
    const segments = this.parts[0].segments.concat(this.parts[1].segments);
    this.stretches = stretchesOf(xy, segments, secondChain < count ? first[secondChain] : Infinity);
  }

  answer(): Answer {
    if (!this.sweepAllButLines() && !this.stretches.some((stretch) => this.sweepStretch(stretch))) this.sweepContacts();
    giveBackRelater(this.probe);
    return this.question.answer(this.matrix);
  }

  /** Adds entries, and returns whether they settle the question. */
  private note(entries: number): boolean {
    this.matrix = withLowerDimensions(this.matrix | entries);
    return this.question.isSettled(this.matrix);
  }

  /** Fills the probe with some strokes, and with whatever `addMore` adds to each shape. */
  private load(strokes: readonly Stroke[], addMore: (parts: Parts, operand: number) => void): void {
    const { probe, xy } = this;
    probe.beginFirst();
    for (let operand = 0; operand < 2; operand++) {
      if (operand === 1) probe.beginSecond();
      for (const stroke of strokes) if (stroke.operand === operand) probe.addStroke(xy, stroke.from, stroke.to);
      addMore(this.parts[operand], operand);
    }
  }

  private sweepAllButLines(): boolean {
    const { probe, parts, xy } = this;
    const along = stretchesAlong(xy, this.stretches, parts[0].edges.concat(parts[1].edges));
    this.load(
      along.flatMap(({ strokes }) => strokes),
      (own, operand) => {
        own.addAreas(EVERYWHERE);
        own.addDots(EVERYWHERE);
        this.addEchoes(operand);
      },
    );
    probe.gather(this.question, this.cells, this.matrix, Infinity);
    return this.note(probe.matrix);
  }

  /** Gives a shape a point wherever a dot of the other lies on its lines, to stand in for them there. */
  private addEchoes(operand: number): void {
    const { dots, dotTree } = this.parts[1 - operand];
    const isEchoed = new Uint8Array(dots.length >> 1);
    const echo = (dot: number): void => {
      if (isEchoed[dot] === 0) this.probe.add(dots, dot, dot + 1, 0, POINT);
      isEchoed[dot] = 1;
    };
    if (dots.length === 0) return;
    for (const { strokes } of this.stretches) {
      for (const stroke of strokes) {
        if (stroke.operand === operand) dotTree.search(nearSegment(this.xy, stroke.from, stroke.to), echo);
      }
    }
  }

  private sweepStretch({ from, to, strokes }: Stretch): boolean {
    // Lines that are left out may cover an area's edge where it leaves the stretch. The first sweep had those.
    const entries = this.entriesOn(strokes, nearSegment(this.xy, from, to), this.cells & ~(BE | EB));
    return entries !== 0 && this.note(entries);
  }

  /** The new entries in some cells at the nodes of some strokes. `isNear` must pass every box that meets them. */
  private entriesOn(strokes: readonly Stroke[], isNear: BoxTest, cells: number): number {
    const sweep = (withDots: boolean): number => {
      this.load(strokes, (parts) => {
        parts.addAreas(isNear);
        if (withDots) parts.addDots(isNear);
      });
      return this.probe.entriesOnLines() & cells & ~this.matrix;
    };
    // What seems new may be at the end of some other line, which is boundary. That is too rare to look for every time.
    return sweep(false) && sweep(true);
  }

  /** Looks for a point at which the interiors of two lines meet. */
  private sweepContacts(): void {
    if (this.matrix & II || (this.cells & II) === 0) return;
    const { xy } = this;
    const all = this.stretches.flatMap(({ strokes }) => strokes);
    const [few, many] = [0, 1]
      .map((operand) => all.filter((stroke) => stroke.operand === operand))
      .sort((a, b) => a.length - b.length);
    const boxes = new Float64Array(4 * few.length);
    few.forEach(({ from, to }, i) => {
      enclose(emptyBox(boxes, 4 * i), 4 * i, xy, from >> 1, (from >> 1) + 1);
      enclose(boxes, 4 * i, xy, to >> 1, (to >> 1) + 1);
    });
    const tree = new BoxTree(boxes);
    for (const stroke of many) {
      const isNear = nearSegment(xy, stroke.from, stroke.to);
      const meetsInside = (i: number): boolean => {
        const other = few[i];
        if (!segmentsMeet(xy, stroke.from, stroke.to, other.from, other.to)) return false;
        const isNearOther = nearSegment(xy, other.from, other.to);
        this.note(this.entriesOn([stroke, other], (...box) => isNear(...box) || isNearOther(...box), II));
        return (this.matrix & II) !== 0;
      };
      if (tree.search(isNear, meetsInside)) return;
    }
  }
}

/**
 * Answers a question on the two shapes in a relater: in one sweep, unless their lines prove to be tangled.
 *
 * @param known - Entries that are known already.
 * @param ignored - Cells that the shapes cannot be trusted with, because one was cut down.
 */
export function answer<Answer>(relater: Relater, question: Question<Answer>, known = 0, ignored = 0): Answer {
  const cells = question.cells & ~ignored;
  if (relater.gather(question, cells, known, tangleBudget(relater.sweep.chains)))
    return question.answer(relater.matrix);
  return new Untangler(relater, question, cells, relater.matrix).answer();
}
