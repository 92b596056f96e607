import { area, type Bounds, bounds, cutAntimeridian, RingworkError, sphericalArea } from "@ringwork/core";
import { geometryType } from "@ringwork/formats";
import { oneLine } from "../errors.js";
import { type Crs, EARTH_RADIUS, fitsDegrees, isGeographic } from "../geo/crs.js";
import { vertexCount } from "../geo/geometry.js";
import { eachRow } from "../inputs.js";
import { withReport } from "../output.js";
import { checkApart } from "../read/overwrite.js";
import { type Row, shapeOf } from "../row.js";
import type { Session } from "../session.js";
import { type JobFlags, openJob } from "./job.js";

/** The JSON types by the first character of a value. Any other starts a number. */
const VALUE_TYPES: Readonly<Record<string, string>> = {
  '"': "string",
  "{": "object",
  "[": "array",
  t: "boolean",
  f: "boolean",
  n: "null",
};

/** What is told of a layer. */
interface Facts {
  readonly format: string;
  readonly crs: string | null;
  readonly features: number;
  readonly geometries: Readonly<Record<string, number>>;
  readonly vertices: number;
  readonly bounds: Bounds | null;
  /** Planar, in the units of the coordinates. */
  readonly area: number;
  /** On the sphere, for longitude and latitude. */
  readonly squareKilometres: number | null;
  readonly properties: Readonly<Record<string, readonly string[]>>;
}

/** Running totals over the rows of a layer. */
class Summary {
  private features = 0;
  private vertices = 0;
  private area = 0;
  private solidAngle = 0;
  private bounds: Bounds | null = null;
  private readonly geometries: Record<string, number> = {};
  private readonly properties = new Map<string, Set<string>>();

  /** @param isDegrees - Whether the layer is longitude and latitude, as long as its coordinates fit. */
  constructor(private isDegrees: boolean) {}

  add(row: Row): void {
    const shape = shapeOf(row);
    const type = geometryType(row) ?? "null";
    this.features++;
    this.geometries[type] = (this.geometries[type] ?? 0) + 1;
    for (const [name, value] of row.properties ?? []) {
      const types = this.properties.get(name) ?? new Set();
      this.properties.set(name, types.add(VALUE_TYPES[value[0]] ?? "number"));
    }
    const box = bounds(shape);
    if (!box) return;
    this.bounds = box.map((value, side) =>
      (side < 2 ? Math.min : Math.max)(value, this.bounds?.[side] ?? value),
    ) as Bounds;
    this.vertices += vertexCount(shape);
    this.area += area(shape);
    this.isDegrees &&= fitsDegrees(box);
    try {
      if (this.isDegrees) this.solidAngle += sphericalArea(cutAntimeridian(shape));
    } catch (error) {
      if (!(error instanceof RingworkError)) throw error;
      // It has no place on the globe after all, and the other facts still hold.
      this.isDegrees = false;
    }
  }

  facts(format: string, crs: Crs | undefined): Facts {
    const { features, geometries, vertices, bounds, area } = this;
    const squareKilometres = this.isDegrees ? this.solidAngle * (EARTH_RADIUS / 1000) ** 2 : null;
    const properties = Object.fromEntries(Array.from(this.properties, ([name, types]) => [name, [...types]]));
    return {
      format,
      crs: crs?.name ?? null,
      features,
      geometries,
      vertices,
      bounds,
      area,
      squareKilometres,
      properties,
    };
  }
}

function asText(facts: Facts): string {
  const number = (value: number, digits = 15): string =>
    value.toLocaleString("en-US", { maximumSignificantDigits: digits });
  const { crs, squareKilometres } = facts;
  const onSphere = `; about ${number(squareKilometres ?? 0, 3)} km²${crs ? "" : " as longitude and latitude"}`;
  const lines = {
    format: facts.format,
    crs: crs ?? "not stated",
    features: number(facts.features),
    geometries: Object.entries(facts.geometries)
      .map(([type, count]) => `${number(count)} ${type}`)
      .join(", "),
    vertices: number(facts.vertices),
    bounds: facts.bounds?.join(" "),
    area: `${number(facts.area, 10)} in the units of the coordinates${squareKilometres ? onSphere : ""}`,
    properties: Object.entries(facts.properties)
      .map(([name, types]) => `${name} (${types.join(" or ")})`)
      .join(", "),
  };
  return Object.entries(lines)
    .map(([label, value]) => `${label.padEnd(12)}${oneLine(value || "none")}\n`)
    .join("");
}

/** Describes a layer. */
export async function info(
  session: Session,
  path: string,
  flags: JobFlags & { readonly json?: boolean },
): Promise<void> {
  await checkApart(path, flags.output);
  const {
    list: [input],
    crs,
  } = await openJob(session, [path], flags);
  const summary = new Summary(crs ? isGeographic(crs) : input.layer.format.endsWith("json"));
  await eachRow(session, input, (row) => summary.add(row));
  const facts = summary.facts(input.layer.format, crs);
  const text = flags.json ? `${JSON.stringify(facts, null, 2)}\n` : asText(facts);
  await withReport(session, flags, (sink) => sink.write(text));
}
