import type { Place, Shape } from "@ringwork/core";
import type { Feature } from "@ringwork/formats";

/** A feature that knows where it stands in its file. */
export interface Row extends Feature {
  readonly place: Place;
}

/** The shape without any part. */
export const NOTHING: Shape = { type: "collection", parts: [] };

/** The shape of a feature, which is empty where it has none. */
export function shapeOf({ shape }: Feature): Shape {
  return shape ?? NOTHING;
}
