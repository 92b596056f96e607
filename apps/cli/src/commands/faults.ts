import * as layers from "@ringwork/layers/flat";
import { counted, oneLine, usageError } from "../errors.js";
import type { Distance } from "../geo/distance.js";
import { formatOfName, withReport } from "../output.js";
import { checkApart } from "../read/overwrite.js";
import type { Session } from "../session.js";
import { type Finding, findingsOf, findingWriter } from "../write/problems.js";
import { typed } from "./columns.js";
import { INVALID } from "./features.js";
import { type GroundFlags, groundOf } from "./ground.js";
import type { JobFlags } from "./job.js";
import { nameOf, type Table } from "./notes.js";
import { asInFile, readWhole } from "./whole.js";

interface FaultFlags extends JobFlags, GroundFlags {
  readonly gapWidth?: Distance;
  readonly json?: boolean;
}

const FAULT_COLUMNS = [
  ...typed("string", "kind"),
  ...typed("json", "features", "location"),
  ...typed("number", "area"),
  ...typed("string", "message"),
];

/** Whether the faults are wanted as a layer, to be looked at on a map. */
function wantsLayer({ json, format, output }: FaultFlags): boolean {
  if (json && format) throw usageError("Give --json or --format, not both");
  return !json && (format ?? formatOfName(output)) !== undefined;
}

function faultOf({ properties }: layers.FlatFeature): layers.Fault {
  const members = Array.from(properties ?? [], ([name, json]) => [name, JSON.parse(json)]);
  return Object.fromEntries(members);
}

function findingOf({ kind, features, location, area, message }: layers.Fault, { rows }: Table, unit: string): Finding {
  const names = features.map((index) => nameOf(rows[index])).join(", ");
  const size = area > 0 ? `, by ${Number(area.toPrecision(3))} ${unit === "m" ? "m²" : "square units"}` : "";
  const rest = JSON.stringify({ reason: kind, message, location, area }).slice(1);
  const ids = features.map((index) => rows[index].id ?? "null");
  return {
    text: oneLine(`features ${names}: ${kind} at ${location?.join(" ")}: ${message}${size}`),
    json: `{"features":[${features}],"ids":[${ids}],${rest}`,
  };
}

/** Lists what keeps a layer from being a coverage. */
export async function validateCoverage(session: Session, path: string, flags: FaultFlags): Promise<void> {
  const asLayer = wantsLayer(flags);
  await checkApart(path, flags.output);
  const job = await readWhole(session, [path], asLayer ? flags : { ...flags, output: undefined });
  const table = asInFile(job.tables[0]);
  const { geographic, size, unit } = await groundOf(session, job, job.tables, flags, flags.gapWidth);
  const options = { gapWidth: size(flags.gapWidth), geographic, maxCrossings: flags.maxCrossings };
  const { features } = job.run(() => layers.validateCoverage(table.rows, options));
  const faults = features.map(faultOf);
  const invalid = new Set(faults.flatMap(({ kind, features }) => (kind === "invalid" ? features : [])));
  // Set before writing: the verdict stands even if the reader of a pipe has seen enough.
  if (faults.length > 0) session.exitCode = INVALID;

  if (asLayer) await job.write(features, FAULT_COLUMNS);
  else {
    const misfits = faults.filter(({ kind }) => kind !== "invalid").map((fault) => findingOf(fault, table, unit));
    const findings = [...invalid].flatMap((index) => findingsOf(table.rows[index])).concat(misfits);
    await withReport(session, flags, async (sink) => {
      const writer = findingWriter(sink, flags.json ?? false);
      if (findings.length > 0) await writer.write(findings);
      await writer.end();
    });
  }
  if (flags.json) return;
  const count = (wanted: string, noun: string): string =>
    counted(faults.filter(({ kind }) => kind === wanted).length, noun);
  const gaps = options.gapWidth ? [count("gap", "narrow gap")] : [];
  const counts = [
    `${invalid.size || "none"} invalid`,
    count("overlap", "overlap"),
    ...gaps,
    count("mismatch", "mismatched corner"),
  ];
  session.status.note(`${table.name}: ${counted(job.tables[0].rows.length, "feature")}, ${counts.join(", ")}`);
}
