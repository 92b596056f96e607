import type { ColumnMetaData, SchemaElement, SchemaTree } from "hyparquet";
import { assembleLists, assembleNested } from "hyparquet/src/assemble.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { isMapLike } from "hyparquet/src/schema.js";
import { damage } from "../io/damage.js";
import { checkAmount, pagesOf, type Raw } from "./pages.js";

/** What one leaf of the schema has in one row group. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly metadata: ColumnMetaData;
}

/** A value of a column whose leaves are `T`. */
export type Nested<T> = T | null | undefined | Nested<T>[] | { [name: string]: Nested<T> };

/** The paths from a node of the schema to each leaf below it. */
export function leafPaths(node: SchemaTree): SchemaTree[][] {
  if (node.children.length === 0) return [[node]];
  return node.children.flatMap(leafPaths).map((path) => [node, ...path]);
}

/** Whether a column has one plain value in each row. */
export function isFlat({ children, element }: SchemaTree): boolean {
  return children.length === 0 && element.repetition_type !== "REPEATED";
}

/**
 * A column whose names are JSON strings. hyparquet keys objects by them and joins them with dots, which would lose
 * `__proto__` and move numbers to the front. It also knows lists and maps only by their older marks.
 */
function quoted(node: SchemaTree, above: readonly string[], name = JSON.stringify(node.element.name)): SchemaTree {
  const kind = node.element.logical_type?.type;
  const converted_type = kind === "LIST" || kind === "MAP" ? kind : node.element.converted_type;
  const element = { ...node.element, name, converted_type, logical_type: undefined };
  const path = [...above, name];
  if (!isMapLike({ ...node, element })) {
    return { ...node, element, path, children: node.children.map((child) => quoted(child, path)) };
  }
  const [pair] = node.children;
  const within = [...path, pair.element.name];
  const children = pair.children.map((child, index) => quoted(child, within, index === 0 ? "key" : "value"));
  return { ...node, element, path, children: [{ ...pair, path: within, children }] };
}

/** The values of a column in one row group. A flat one is decoded a page at a time, and any other whole. */
export function* columnValues<T>(
  root: SchemaTree,
  column: SchemaTree,
  chunks: readonly Chunk[],
  converterOf: (leaf: SchemaElement) => (raw: Raw) => T,
): Generator<Nested<T>, void> {
  if (isFlat(column)) {
    const [{ bytes, metadata }] = chunks;
    for (const { count, definitions, values } of pagesOf(
      bytes,
      metadata,
      [root, column],
      converterOf(column.element),
    )) {
      for (let row = 0, next = 0; row < count; row++) yield definitions[row] === 0 ? null : values[next++];
    }
    return;
  }
  const tree = quoted(column, []);
  const originals = leafPaths(column).map((path) => path[path.length - 1].element);
  const leaves = new Map<string, unknown[]>();
  let total = 0;
  leafPaths(tree).forEach((below, index) => {
    const { bytes, metadata } = chunks[index];
    const path = [{ ...root, element: { name: "" } }, ...below];
    const rows: unknown[] = [];
    for (const page of pagesOf(bytes, metadata, path, converterOf(originals[index]))) {
      total += page.count;
      checkAmount(total, 0);
      if (page.definitions.length === 0) for (const value of page.values) rows.push(value);
      else assembleLists(rows, page.definitions, page.repetitions, page.values, path);
    }
    leaves.set(below[below.length - 1].path.join("."), rows);
  });
  assembleNested(leaves, tree, DEFAULT_PARSERS);
  const rows = leaves.get(tree.element.name);
  if (!rows) throw damage("the parts of a nested column do not fit together");
  yield* rows as Nested<T>[];
}

/** A value whose leaves are JSON, as JSON. */
export function nestedJson(value: Nested<string>): string {
  if (typeof value === "string") return value;
  if (!value) return "null";
  if (Array.isArray(value)) return `[${value.map(nestedJson).join()}]`;
  const members = Object.entries(value).map(
    ([key, member]) => `${key[0] === '"' ? key : JSON.stringify(key)}:${nestedJson(member)}`,
  );
  return `{${members.join()}}`;
}
