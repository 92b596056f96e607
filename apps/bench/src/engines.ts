import type { OperationName } from "../../../testing/oracle.js";
import { type Area, asGeometry } from "../../../testing/shapes.js";

/** One overlay, from coordinates to coordinates. */
export type Overlay = (operation: OperationName, inputs: Area[]) => Area;

/** The queries that are timed, each from coordinates. */
export interface Queries {
  /** Prepares `area`, and returns a test for being strictly inside it. `release` frees what that took. */
  locator(area: Area): { isInside(x: number, y: number): boolean; release?(): void };
  isValid(area: Area): boolean;
  touches(a: Area, b: Area): boolean;
  buffer(area: Area, distance: number): Area;
}

type Variadic = Record<Exclude<OperationName, "unionAll">, (first: never, ...rest: never[]) => Area>;

function variadic(library: Variadic): Overlay {
  return (operation, [first, ...rest]) =>
    library[operation === "unionAll" ? "union" : operation](first as never, ...(rest as never[]));
}

/** Each engine is loaded on demand, so that a process holds only the one it measures. */
export const overlayEngines: Record<string, (clipperBits: number) => Promise<Overlay>> = {
  async ringwork() {
    const library = { ...(await import("@ringwork/geojson")) };
    return (operation, inputs) => {
      const geometries = inputs.map(asGeometry);
      if (operation === "unionAll") return library.unionAll(geometries).coordinates;
      return library[operation](geometries[0], geometries[1]).coordinates;
    };
  },
  "geos-wasm": async () => (await import("./peers/geos-engines.js")).overlay,
  "clipper2-wasm": async (bits) => (await import("./peers/clipper.js")).inWebAssembly(bits),
  "clipper2-ts": async (bits) => (await import("./peers/clipper.js")).inJavaScript(bits),
  ioverlay: async () => (await import("./peers/ioverlay.js")).overlay,
  jsts: async () => (await import("./peers/jsts.js")).overlay,
  "polygon-clipping": async () => variadic((await import("polygon-clipping")).default),
  "polyclip-ts": async () => variadic(await import("polyclip-ts")),
};

export const queryEngines: Record<string, () => Promise<Queries>> = {
  async ringwork() {
    const { buffer, isValid, prepare, touches } = await import("@ringwork/geojson");
    return {
      locator(area) {
        const prepared = prepare(asGeometry(area));
        return { isInside: (x, y) => prepared.locate(x, y) === "interior" };
      },
      isValid: (area) => isValid(asGeometry(area)),
      touches: (a, b) => touches(asGeometry(a), asGeometry(b)),
      buffer: (area, distance) => buffer(asGeometry(area), distance).coordinates,
    };
  },
  "geos-wasm": async () => (await import("./peers/geos-engines.js")).queries,
  jsts: async () => (await import("./peers/jsts.js")).queries,
};
