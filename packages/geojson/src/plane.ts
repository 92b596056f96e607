import { refuseOptions, refuseUnits } from "@ringwork/core/kit";

/** Refuses the options by which other packages measure on the globe. Passing over them would take metres for degrees. */
export function refuseGlobe(options: unknown): void {
  refuseUnits(options);
  refuseOptions(options as object | undefined, {
    geographic: "For metres on longitude and latitude, use @ringwork/turf or @ringwork/layers",
  });
}
