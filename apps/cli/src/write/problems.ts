import { validate } from "@ringwork/core";
import { oneLine } from "../errors.js";
import type { Row } from "../row.js";
import type { Sink } from "./sink.js";

/** One validity problem, written out both ways. */
export interface Finding {
  readonly text: string;
  readonly json: string;
}

/** The validity problems of a feature. */
export function findingsOf({ shape, id, place: { feature, line } }: Row): Finding[] {
  const known = [id && `id ${id}`, line && `line ${line}`].filter(Boolean).join(", ");
  return (shape ? validate(shape) : []).map(({ reason, message, location, place }) => {
    const within = Object.entries(place).map(([name, index]) => `, ${name} ${index}`);
    const at = location ? ` at ${location[0]} ${location[1]}` : "";
    const rest = JSON.stringify({ line, reason, message, location, place }).slice(1);
    return {
      text: oneLine(`feature ${feature}${known && ` (${known})`}${within.join("")}: ${reason}${at}: ${message}`),
      json: `{"feature":${feature},${id ? `"id":${id},` : ""}${rest}`,
    };
  });
}

/** A writer of problems, as lines or as a JSON array. It writes nothing before the first, in case that fails. */
export function findingWriter(
  sink: Sink,
  asJson: boolean,
): { write(findings: readonly Finding[]): Promise<void>; end(): Promise<void> } {
  let started = false;
  return {
    write: (findings) => {
      if (!asJson) return sink.write(findings.map(({ text }) => `${text}\n`).join(""));
      const before = started ? "," : "[";
      started = true;
      return sink.write(`${before}\n${findings.map(({ json }) => json).join(",\n")}`);
    },
    end: async () => (asJson ? sink.write(started ? "\n]\n" : "[]\n") : undefined),
  };
}
