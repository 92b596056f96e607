// Takes longitudes and latitudes between a datum and WGS 84.
import proj4 from "proj4";
import { isUnnamed, type Shift, shiftsOf, WGS84_CODE, wgs84 } from "../system/datums.js";
import { type Base, type Ellipsoid, type Helmert, polarRadius } from "../system/system.js";
import type { Xy } from "./projector.js";

/** Works in degrees from Greenwich. */
export type Step = (point: Xy) => Xy;

type Proj = InstanceType<typeof proj4.Proj>;

/** In metres. Within this, an ellipsoid is as good as that of WGS 84, and a shift as good as none. */
const NEGLIGIBLE = 3;
/** On the ground, an arc second of rotation is 31 m, and a part per million 6 m. */
const METRES_PER_PARAMETER = [1, 1, 1, 31, 31, 31, 6];

function geographic(ellipsoid: Ellipsoid, shift: string): Proj {
  return new proj4.Proj(`+proj=longlat +a=${ellipsoid.radius} +b=${polarRadius(ellipsoid)} ${shift}`);
}

function stepBy(own: Proj, toWgs84: boolean): Step {
  const [from, to] = toWgs84 ? [own, proj4.WGS84] : [proj4.WGS84, own];
  return (point) => proj4.transform(from, to, point, false) ?? { x: Number.NaN, y: Number.NaN };
}

function isLikeWgs84(ellipsoid: Ellipsoid): boolean {
  const world = wgs84().ellipsoid;
  return Math.abs(ellipsoid.radius - world.radius) + Math.abs(polarRadius(ellipsoid) - polarRadius(world)) < NEGLIGIBLE;
}

function helmertStep(ellipsoid: Ellipsoid, helmert: Helmert, toWgs84: boolean): Step {
  if (isLikeWgs84(ellipsoid) && helmert.every((value) => value === 0)) return (point) => point;
  return stepBy(geographic(ellipsoid, `+towgs84=${helmert.join()}`), toWgs84);
}

/** A program may have given proj4 the grids. */
function gridStep({ ellipsoid, grids }: Base, toWgs84: boolean): Step | undefined {
  const own = geographic(ellipsoid, `+nadgrids=${grids}`);
  const { datum } = own as Proj & { datum: { grids?: { grid?: unknown }[] } };
  return datum.grids?.some((each) => each?.grid) ? stepBy(own, toWgs84) : undefined;
}

/** In degrees, and 0 within the area. */
function distanceTo([west, south, east, north]: readonly number[], { x, y }: Xy): number {
  const width = east >= west ? east - west : east - west + 360;
  const past = (((x - west) % 360) + 360) % 360;
  const across = past <= width ? 0 : Math.min(past - width, 360 - past);
  return Math.max(across, south - y, y - north, 0);
}

/** Like PROJ, it takes for each position the most accurate shift whose area holds it. */
function publishedStep({ ellipsoid }: Base, shifts: Shift[], toWgs84: boolean, onOutside: () => void): Step {
  const ranked = shifts.sort((a, b) => a.accuracy - b.accuracy);
  const steps: Step[] = [];
  // A datum that is as good as WGS 84 somewhere, such as NAD83, is taken for it wherever no shift applies.
  const isSlight = ({ helmert }: Shift): boolean =>
    helmert.every((value, i) => Math.abs(value) * METRES_PER_PARAMETER[i] <= NEGLIGIBLE);
  const isWorldwide = isLikeWgs84(ellipsoid) && ranked.some(isSlight);
  return (point) => {
    let [best, least] = [0, Infinity];
    for (let i = 0; i < ranked.length && least > 0; i++) {
      const distance = distanceTo(ranked[i].area, point);
      if (distance < least) [best, least] = [i, distance];
    }
    if (least > 0 && isWorldwide) return point;
    if (least > 0) onOutside();
    steps[best] ??= helmertStep(ellipsoid, ranked[best].helmert, toWgs84);
    return steps[best](point);
  };
}

/** The step between a datum and WGS 84, if there is one. `warn` hears of whatever makes it unsure. */
export function datumStep(base: Base, toWgs84: boolean, warn: (doubt: string) => void): Step | undefined {
  const { known, helmert, grids, ellipsoid, datum } = base;
  const byGrid = grids === undefined ? undefined : gridStep(base, toWgs84);
  if (byGrid) return byGrid;
  if (grids !== undefined)
    warn(`Its shift grid ${JSON.stringify(grids.slice(0, 80))} is not included, so it is not applied`);
  if (helmert) return helmertStep(ellipsoid, helmert, toWgs84);
  if (known?.code === WGS84_CODE) return undefined;
  const shifts = known ? shiftsOf(known) : [];
  if (shifts.length > 0) {
    const doubt = "A position lies outside the area of its datum's shifts. The nearest was used, and may be off there";
    return publishedStep(base, shifts, toWgs84, () => warn(doubt));
  }
  // Maps on a sphere take the latitudes of WGS 84 as they are, and so does a bare +ellps=GRS80.
  const isEarthSphere =
    ellipsoid.inverseFlattening === 0 && Math.abs(ellipsoid.radius / wgs84().ellipsoid.radius - 1) < 0.01;
  if (grids === undefined && !isEarthSphere && !(isUnnamed(datum) && isLikeWgs84(ellipsoid))) {
    const which = isUnnamed(datum)
      ? "It names no datum"
      : `No shift is known for its datum ${JSON.stringify(datum.slice(0, 80))}`;
    warn(`${which}, so positions are not shifted and may be off by hundreds of metres. Add TOWGS84 or +towgs84`);
  }
  return undefined;
}
