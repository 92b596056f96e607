import { RingworkError } from "@ringwork/core";
import { SaxesParser } from "saxes";
import { askedEncoding, encodingError, markedEncoding } from "../io/encoding.js";
import { CHUNK_SIZE } from "../io/source.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";

/** An element, by its name without a prefix. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly children: Element[];
  /** Its own text. That of a description includes the text of any HTML in it. */
  text: string;
}

export const MAX_DEPTH = 200;
const DECLARATION_BYTES = 200;

/** The children of an element that have a name. */
export function childrenOf(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

/** The text of a child, without the space around it. */
export function textOf(element: Element | undefined, name: string): string | undefined {
  return childrenOf(element, name)[0]?.text.trim();
}

/** The encoding that a document marks, or else the user names, or else it declares. */
function encodingLabel(bytes: Uint8Array, asked: string | undefined): string {
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return markedEncoding(bytes) ?? (asked || (declared && !/^utf-?16/i.test(declared) ? declared : "utf-8"));
}

/**
 * Parses a document, in which no entity is expanded and nothing is fetched. `take` gets each element as it ends, with
 * those around it, and says whether it has used it up. Then it is not kept, so that the whole tree is never in memory.
 */
export async function parseXml(
  bytes: Uint8Array,
  asked: string | undefined,
  take: (element: Element, around: readonly Element[]) => boolean,
): Promise<void> {
  const encoding = await askedEncoding(encodingLabel(bytes, asked));
  const decode = encoding.decoder(true);
  const parser = new SaxesParser();
  const open: Element[] = [];
  const addText = (text: string): void => {
    const element = open.find(({ name }) => name === "description") ?? open.at(-1);
    if (element) element.text += text;
    if (element && element.text.length > MAX_RECORD) throw recordSizeError({ line: element.line });
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    const { line } = parser;
    if (open.length === MAX_DEPTH)
      throw new RingworkError("LIMIT_EXCEEDED", `KML may nest ${MAX_DEPTH} deep`, { line });
    open.push({ name: name.slice(name.indexOf(":") + 1), attributes, line, children: [], text: "" });
  });
  parser.on("closetag", () => {
    const element = open.pop();
    if (element && !take(element, open)) open.at(-1)?.children.push(element);
  });
  parser.on("error", ({ message }) => {
    const reason = `This KML is cut short or is not well-formed XML: ${message.replace(/^[\d:]+ |\.$/g, "")}`;
    throw new RingworkError("SYNTAX_ERROR", reason, { line: parser.line, column: Math.max(1, parser.column) });
  });
  const textOf = (piece?: Uint8Array): string => {
    try {
      return decode(piece);
    } catch {
      const sound = encoding.decoder(false)(piece).split("\uFFFD")[0];
      throw encodingError(encoding.name, { line: parser.line + sound.split("\n").length - 1 });
    }
  };
  // XML forbids space before the declaration, and scripts that write KML often leave some.
  const declarationLast = (text: string): string => text.replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1");
  parser.write(declarationLast(textOf(bytes.subarray(0, CHUNK_SIZE))));
  for (let at = CHUNK_SIZE; at < bytes.length; at += CHUNK_SIZE)
    parser.write(textOf(bytes.subarray(at, at + CHUNK_SIZE)));
  parser.write(textOf()).close();
}
