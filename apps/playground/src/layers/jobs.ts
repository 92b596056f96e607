import type { CleanOptions, How } from "@ringwork/layers/flat";
import type { Recipe, System } from "./layer.js";

/** Something to do to a layer, as plain data. Distances are in the unit that {@link unitOf} names. */
export type Job =
  | { readonly kind: "dissolve"; readonly by?: string; readonly sum?: string }
  | { readonly kind: "overlay"; readonly how: How }
  | { readonly kind: "clip"; readonly outside: boolean }
  | { readonly kind: "count" }
  | { readonly kind: "clean"; readonly gapWidth: number; readonly snap: number; readonly overlaps: Overlaps }
  | { readonly kind: "simplify"; readonly percent: number }
  | { readonly kind: "buffer"; readonly distance: number }
  | { readonly kind: "repair" }
  /** Cuts the features that jump the antimeridian. */
  | { readonly kind: "cut" }
  /** Says what the coordinates are. No code means a plane. */
  | { readonly kind: "assign"; readonly code?: number };

/** Who gets an overlap. */
export type Overlaps = NonNullable<CleanOptions["overlaps"]>;

/** For each job, what the page says while it runs, and what the name of its result ends in. */
export const WORDS: Readonly<Record<Job["kind"], readonly [running: string, done: string]>> = {
  dissolve: ["Dissolving", "dissolved"],
  overlay: ["Overlaying", "overlaid"],
  clip: ["Clipping", "clipped"],
  count: ["Counting in", "counted"],
  clean: ["Cleaning", "cleaned"],
  simplify: ["Simplifying", "simplified"],
  buffer: ["Buffering", "buffered"],
  repair: ["Repairing", "repaired"],
  cut: ["Cutting", "cut"],
  assign: ["Placing", "placed"],
};

/** The column that counting adds. */
export const COUNT_FIELD = "count";

/** The unit of a job's distances. A buffer is measured on the ground wherever the layer has a place. */
export function unitOf({ kind, metres = 1 }: System, job: Job["kind"]): string {
  if (kind === "plane" || (kind === "stretched" && job !== "buffer")) return "units";
  if (job === "buffer" || metres === 1) return "m";
  return Math.abs(metres - 0.3048) < 1e-5 ? "ft" : "units";
}

/** What the functions of `@ringwork/layers` are given. The worker runs these, and the Code tab prints the very same. */
export const OPTIONS = {
  dissolve: ({ by, sum }: Job & { kind: "dissolve" }) => ({
    by,
    aggregate: {
      [COUNT_FIELD]: "count" as const,
      ...(sum !== undefined && { [sum === by || sum === COUNT_FIELD ? `${sum}_sum` : sum]: { sum } }),
    },
  }),
  count: () => ({ aggregate: { [COUNT_FIELD]: "count" as const } }),
  clean: ({ gapWidth, snap, overlaps }: Job & { kind: "clean" }, system: System) => ({
    gapWidth: gapWidth || undefined,
    snap: snap || undefined,
    overlaps,
    geographic: system.kind === "degrees" || undefined,
  }),
  simplify: ({ percent }: Job & { kind: "simplify" }, system: System) => ({
    keep: percent / 100,
    geographic: system.kind === "degrees" || undefined,
  }),
};

/** The name of a layer's file, without an extension. It says what was last done. */
export function fileStem({ name, steps }: Recipe): string {
  const last = steps.at(-1);
  const safe = name.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "layer";
  return last ? `${safe}-${WORDS[last.job.kind][1]}` : safe;
}
