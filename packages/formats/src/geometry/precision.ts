import { isValid, makeValid, RingworkError } from "@ringwork/core";
import type { Feature, FlatGeometry } from "../feature.js";
import type { Writer } from "../format.js";
import { atFeature } from "../placing.js";
import { counted } from "../words.js";
import { collectionOf, type Leaf, partsOf } from "./kind.js";

const MOST_DECIMALS = 15;

/** Rounds coordinates to decimal places. Equal vertices stay equal, so neighbours keep the border that they share. */
export class Rounding {
  private readonly scale: number;
  private repaired = 0;
  private collapsed = 0;

  constructor(private readonly decimals: number) {
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_DECIMALS) {
      const reason = `The precision must be a number of decimal places from 0 to ${MOST_DECIMALS}, not ${decimals}`;
      throw new RingworkError("INVALID_ARGUMENT", reason);
    }
    this.scale = Number(`1e${decimals}`);
  }

  /** A writer that rounds what it hands to `writer`, and tells at the end what that did to shapes. */
  before(writer: Writer, warn?: (message: string) => void): Writer {
    const end = async (): Promise<void> => {
      await writer.end();
      const cause = `Rounding to ${counted(this.decimals, "decimal place")}`;
      const risk = "Repairs can change a shared border, and drop Z and M";
      if (this.repaired > 0)
        warn?.(`${cause} made ${counted(this.repaired, "area")} invalid, which got repaired. ${risk}`);
      if (this.collapsed > 0) warn?.(`${cause} left ${counted(this.collapsed, "shape")} without an area or a length`);
    };
    const round = (feature: Feature): Feature => ({
      ...feature,
      ...atFeature(feature.place, () => this.geometry(feature)),
    });
    return { write: (features) => writer.write(features.map(round)), end, close: async () => writer.close?.() };
  }

  private geometry(geometry: FlatGeometry): FlatGeometry {
    const { shape } = geometry;
    if (!shape) return geometry;
    if (shape.type === "collection") return collectionOf(partsOf(geometry).map((part) => this.geometry(part)));
    const rounded = this.leaf(shape);
    if (rounded.type === "points" || isValid(rounded) || !isValid(shape)) return { ...geometry, shape: rounded };
    if (rounded.type === "lines") {
      this.collapsed++;
      return { ...geometry, shape: rounded };
    }
    const mended = this.leaf(makeValid(rounded, { grid: 1 / this.scale }));
    if (mended.xy.length > 0) this.repaired++;
    else this.collapsed++;
    return {
      shape: mended.xy.length > 0 ? mended : null,
      multi: geometry.multi,
      z: undefined,
      m: undefined,
      tails: undefined,
    };
  }

  private leaf(shape: Leaf): Leaf {
    const { scale } = this;
    // A number too large to scale has no such places. Adding 0 turns −0 into 0.
    const round = (value: number): number =>
      Math.abs(value * scale) < Number.MAX_SAFE_INTEGER ? Math.round(value * scale) / scale + 0 : value;
    return { ...shape, xy: shape.xy.map(round) };
  }
}
