import { concatenate } from "@ringwork/core/kit";
import { argumentError, checkIndex, mapAt } from "../check.js";
import { CoordinateReferenceSystem, checkCrs, requireSameCrs } from "../crs/crs.js";
import type { Position } from "../position/position.js";
import { PositionSequence } from "../position/sequence.js";
import { Geometry, REBUILD, type SequenceMap } from "./geometry.js";
import { type Branch, pathsOf, stepInto, TREE, type Tree } from "./tree.js";

/** A geometry class, for `instanceof`. */
export type GeometryClass<G extends Geometry = Geometry> = { readonly prototype: G } & CallableOnlyByNew;
type CallableOnlyByNew = Pick<NewableFunction, "name" | typeof Symbol.hasInstance>;

/** A CRS alone for an empty geometry; or the components, one by one or as an array with an optional CRS. */
export type ComplexArguments<P extends Position, G> =
  | [crs: CoordinateReferenceSystem<P>]
  | [components: readonly (G & Geometry<P>)[], crs?: CoordinateReferenceSystem<P>]
  | (G & Geometry<P>)[];

/** A geometry made of others: a polygon of its rings, or a collection of its members. */
export abstract class Complex<P extends Position = Position, G extends Geometry<P> = Geometry<P>>
  extends Geometry<P>
  implements Iterable<G>
{
  protected readonly parts: readonly G[];
  // Private to the language, so that comparing or printing a geometry does not show whether it was asked for.
  // Hidden at run time too, so that filling this cache changes no comparison or JSON.
  #positions: PositionSequence<P> | undefined;

  protected constructor(kind: Branch["kind"], type: GeometryClass, args: readonly unknown[]) {
    const alone = args.length === 1 && args[0] instanceof CoordinateReferenceSystem;
    const listed = Array.isArray(args[0]) && args.length <= 2;
    const parts = mapAt(alone ? [] : listed ? (args[0] as unknown[]) : args, stepInto(kind), (part) => {
      if (part instanceof type) return part as G;
      throw argumentError(`a component of a ${kind}`, part);
    });
    const stated = (alone ? args[0] : listed ? args[1] : undefined) as CoordinateReferenceSystem<P> | undefined;
    const crs = stated === undefined ? Geometry.getCrs<P>(parts) : checkCrs(stated);
    super(crs);
    this.parts = mapAt(parts, stepInto(kind), (part) => {
      if (crs.equals(part.getCoordinateReferenceSystem())) return part;
      if (!part.isEmpty()) requireSameCrs(crs, part.getCoordinateReferenceSystem());
      return Geometry.forceToCrs(part, crs) as Geometry as G;
    });
  }

  /** The class of which every component is an instance. */
  abstract getComponentType(): GeometryClass;

  /** The number of components. The exterior ring of a polygon counts. */
  getNumGeometries(): number {
    return this.parts.length;
  }

  /** The component at `index`, counted from 0. */
  getGeometryN(index: number): G {
    return this.parts[checkIndex(index, this.parts.length, "component")];
  }

  /** The components in a new array. */
  components(): G[] {
    return this.parts.slice();
  }

  /** The components in order. The exterior ring of a polygon comes first. */
  [Symbol.iterator](): IterableIterator<G> {
    return this.parts.values();
  }

  /** The components in order, as `for…of` gives them. */
  iterator(): IterableIterator<G> {
    return this.parts.values();
  }

  /** The same as {@link iterator}, for code ported from Java streams. */
  spliterator(): IterableIterator<G> {
    return this.parts.values();
  }

  /** Calls `action` with each component and its index. */
  forEach(action: (component: G, index: number) => void): void {
    for (const [index, part] of this.parts.entries()) action(part, index);
  }

  override getPositions(): PositionSequence<P> {
    this.#positions ??= new PositionSequence(this.getPositionClass(), concatenate(pathsOf(this[TREE]())));
    return this.#positions;
  }

  override isEmpty(): boolean {
    return this.parts.every((part) => part.isEmpty());
  }

  override [TREE](): Tree {
    const kind = this.getGeometryType().getCamelCased() as Branch["kind"];
    return { kind, parts: this.parts.map((part) => part[TREE]()) };
  }

  override [REBUILD]<Q extends Position>(map: SequenceMap<Q>, crs: CoordinateReferenceSystem<Q>): Geometry<Q> {
    const step = stepInto(this.getGeometryType().getCamelCased() as Branch["kind"]);
    const parts = mapAt(this.parts, step, (part) => part[REBUILD](map, crs));
    return new (this.constructor as new (...args: unknown[]) => Geometry<Q>)(parts, crs);
  }
}
