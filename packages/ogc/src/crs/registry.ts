import { RingworkError } from "@ringwork/core";
import { argumentError } from "../check.js";
import { C2D, G2D, type Position, type PositionClass } from "../position/position.js";
import { CoordinateReferenceSystem, checkCrs } from "./crs.js";
import { CrsId } from "./crs-id.js";
import { epsgKind } from "./epsg.js";
import { PROJECTED_2D_METER, WEB_MERCATOR, WGS84 } from "./systems.js";

/** The systems that were registered, and those of EPSG that have been asked for. */
const systems = /* @__PURE__ */ new Map<number, CoordinateReferenceSystem>([
  [4326, WGS84],
  [3857, WEB_MERCATOR],
]);

function bareSystem(code: number, type: PositionClass): CoordinateReferenceSystem {
  const id = CrsId.valueOf(code);
  return new CoordinateReferenceSystem(id, `${id}`, type, ["unknown", "unknown"]);
}

function find(code: number): CoordinateReferenceSystem | null {
  const kind = systems.has(code) ? null : epsgKind(code);
  if (kind) systems.set(code, bareSystem(code, kind === "geographic" ? G2D : C2D));
  return systems.get(code) ?? null;
}

function findOfKind<P extends Position>(code: number, geographic: boolean): CoordinateReferenceSystem<P> | null {
  const crs = find(code);
  if (crs && crs.isGeographic() !== geographic) {
    throw new RingworkError("WRONG_TYPE", `${crs} is not a ${geographic ? "geographic" : "projected"} system`);
  }
  return crs as CoordinateReferenceSystem<P> | null;
}

/** The system for an SRID that was read. A code that nobody registered is kept, with projected positions. */
export function crsForSrid(srid: number): CoordinateReferenceSystem {
  return srid <= 0 ? PROJECTED_2D_METER : (find(srid) ?? bareSystem(srid, C2D));
}

/**
 * The systems by EPSG code, shared by the whole program. It knows from the start which codes of EPSG are geographic and
 * which projected. It holds no projection parameters: those are registered with `@ringwork/proj`.
 */
export const CrsRegistry = {
  /** The system for a code, or `fallback` when there is none. */
  getCoordinateReferenceSystemForEPSG<Fallback = null>(
    code: number,
    fallback: Fallback = null as Fallback,
  ): CoordinateReferenceSystem | Fallback {
    return find(code) ?? fallback;
  },

  /** The geographic system for a code, or `null` when there is none. A projected one is a `WRONG_TYPE` error. */
  getGeographicCoordinateReferenceSystemForEPSG(code: number): CoordinateReferenceSystem<G2D> | null {
    return findOfKind(code, true);
  },

  /** The projected system for a code, or `null` when there is none. A geographic one is a `WRONG_TYPE` error. */
  getProjectedCoordinateReferenceSystemForEPSG(code: number): CoordinateReferenceSystem<C2D> | null {
    return findOfKind(code, false);
  },

  /** Whether there is a system for a code. */
  hasCoordinateReferenceSystemForEPSG(code: number): boolean {
    return find(code) !== null;
  },

  /** Adds a system under its code, or replaces the one that is there. */
  registerCoordinateReferenceSystem(crs: CoordinateReferenceSystem): void {
    const id = checkCrs(crs).getCrsId();
    if (id.getAuthority() !== "EPSG" || id.getCode() <= 0) throw argumentError("a system with an EPSG code", `${crs}`);
    systems.set(id.getCode(), crs);
  },
};
