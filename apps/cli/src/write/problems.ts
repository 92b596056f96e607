import { validate } from "@ringwork/core";
import { oneLine } from "../errors.js";
import type { Row } from "../row.js";
import { lineWriter, listWriter, type Writer } from "./format.js";
import type { Sink } from "./sink.js";

/** One validity problem, written out both ways. */
export interface Finding {
  readonly text: string;
  readonly json: string;
}

/** The validity problems of a feature. */
export function findingsOf({ shape, id, place: { feature, line } }: Row): Finding[] {
  const known = [id && `id ${id}`, line && `line ${line}`].filter(Boolean).join(", ");
  return validate(shape).map(({ reason, message, location, place }) => {
    const within = Object.entries(place).map(([name, index]) => `, ${name} ${index}`);
    const at = location ? ` at ${location[0]} ${location[1]}` : "";
    const rest = JSON.stringify({ line, reason, message, location, place }).slice(1);
    return {
      text: oneLine(`feature ${feature}${known && ` (${known})`}${within.join("")}: ${reason}${at}: ${message}`),
      json: `{"feature":${feature},${id ? `"id":${id},` : ""}${rest}`,
    };
  });
}

/** A writer of problems, as lines or as a JSON array. */
export function findingWriter(sink: Sink, asJson: boolean): Writer<Finding> {
  const writer = asJson ? listWriter(sink, "[", "]") : lineWriter(sink);
  return {
    write: (findings) => writer.write(findings.map(({ text, json }) => (asJson ? json : text))),
    end: writer.end,
  };
}
