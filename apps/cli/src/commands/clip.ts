import { counted } from "../errors.js";
import type { Input } from "../inputs.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { type StreamFlags, transform, verticesIn } from "./features.js";
import { regionOf } from "./regions.js";

/** The formats with a feature on each line, which are streamed. */
const STREAMED = ["ndjson", "wkt", "wkb", "csv"];

/** A file of lines is held whole up to this weight, which is some tens of megabytes. */
const SMALL_FILE = 1_000_000;
/** A feature takes about as much memory as this many vertices. */
const FEATURE_WEIGHT = 40;
/** Each batch pays for a pass over the mask. Up to this many vertices that is not worth waiting for more features. */
const SMALL_MASK = 1000;

/**
 * An input in larger batches: as one if it weighs less than `whole`, and else in batches that weigh at least `least`.
 *
 * @param split - Is told if there is more than one.
 */
function gathered({ layer, reading }: Input, whole: number, least: number, split: () => void): Input {
  async function* batches(): AsyncGenerator<readonly Row[]> {
    let held: (readonly Row[])[] = [];
    let weight = 0;
    let count = 0;
    for await (const batch of layer.batches) {
      if (count === 1 && held.length === 0) split();
      held.push(batch);
      weight += verticesIn(batch) + FEATURE_WEIGHT * batch.length;
      if (weight < Math.max(least, count === 0 ? whole : 0)) continue;
      yield held.flat();
      [held, weight, count] = [[], 0, count + 1];
    }
    if (held.length > 0) yield held.flat();
  }
  return { layer: { ...layer, batches: batches() }, reading };
}

/** Cuts the features by the region of a mask: all together, unless they are a stream. */
export async function clip(
  session: Session,
  paths: readonly [input: string, mask: string],
  flags: StreamFlags & { readonly outside?: boolean; readonly sharedBorders?: boolean },
): Promise<void> {
  const { outside = false, sharedBorders } = flags;
  let dropped = 0;
  await transform(session, paths, flags, async ({ list: [input, masks], options }) => {
    const mask = await regionOf(session, masks, options);
    if (mask.xy.length === 0) session.status.note(`${masks.layer.name}: The mask has no area`);
    const isFile = input.layer.share() !== undefined;
    const whole = sharedBorders || !STREAMED.includes(input.layer.format) ? Infinity : isFile ? SMALL_FILE : 0;
    const maskSize = mask.xy.length / 2;
    const split = (): void => {
      if (options.grid)
        session.status.note(
          "A stream is rounded in batches, between which neighbours may part. --shared-borders holds it whole",
        );
    };
    return {
      list: [gathered(input, whole, maskSize > SMALL_MASK ? maskSize : 0, split)],
      task: { name: "clip", mask, options: { ...options, outside } },
      watch: ({ read, rows }) => {
        dropped += read - rows.length;
      },
    };
  });
  if (dropped > 0)
    session.status.note(
      `Left out ${counted(dropped, "feature")} with nothing ${outside ? "outside" : "inside"} the mask`,
    );
}
