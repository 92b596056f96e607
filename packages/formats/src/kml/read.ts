import { at } from "@ringwork/core/kit";
import { WGS84 } from "../crs.js";
import type { Batch, Column, ColumnType, Feature, FlatGeometry } from "../feature.js";
import type { Content, Input } from "../format.js";
import { fromNested } from "../geometry/nested.js";
import { isZip, openZip } from "../io/zip.js";
import { MAX_FILE } from "../limits.js";
import { Names } from "../table/rows.js";
import { batchSize, once, type Warn } from "../table/values.js";
import { quote } from "../words.js";
import { placemarkGeometry } from "./geometry.js";
import { type Entry, entriesOf, fieldsOf, jsonOf } from "./properties.js";
import { type Element, parseXml, textOf } from "./xml.js";

interface Placemark {
  readonly id?: string;
  readonly geometry: FlatGeometry;
  readonly entries: Entry[];
  /** The folders and documents around it, from the outermost on. */
  readonly folders: readonly Element[];
  readonly line: number;
}

/** The elements in which a geometry is expected. */
const PLACED = /^(Placemark|PhotoOverlay)$/;

/** All that the documents of a file hold. */
class Contents {
  readonly placemarks: Placemark[] = [];
  readonly schemas = new Map<string, Map<string, ColumnType>>();
  /** The names of the folders and documents. */
  readonly names = new Map<Element, string>();

  /** @param packed - The documents of the archive, all of which are read whether or not a link leads to them. */
  constructor(
    private readonly warn: Warn,
    private readonly packed: readonly string[],
  ) {}

  take(element: Element, around: readonly Element[]): boolean {
    const { name, attributes, line } = element;
    if (name === "Placemark") {
      const nested = placemarkGeometry(element, this.warn);
      const geometry = at({ line }, () => fromNested(nested));
      const folders = around.filter(({ name }) => name === "Folder" || name === "Document");
      this.placemarks.push({ id: attributes.id, geometry, entries: entriesOf(element, this.warn), folders, line });
    } else if (name === "Schema") {
      for (const key of [attributes.name, attributes.id]) this.schemas.set(key ?? "", fieldsOf(element));
    } else if (name === "Folder" || name === "Document") {
      this.names.set(element, textOf(element, "name") ?? "");
    } else if (name === "NetworkLink") {
      const target = element.children.map((child) => textOf(child, "href")).find(Boolean) ?? "";
      const isPacked = this.packed.some((path) => `/${path}`.endsWith(`/${target.replace(/^[./]+/, "")}`));
      if (!isPacked) this.warn(`The link to ${quote(target)} is not followed`);
    } else if (/^(Ground|Photo)Overlay$/.test(name)) {
      this.warn("Overlays are pictures, and are left out");
    } else if (/^(Point|LineString|Polygon)$/.test(name) && !around.some(({ name }) => PLACED.test(name))) {
      this.warn(`The geometry in ${quote(around.at(-1)?.name ?? "")} is in no Placemark, and is left out`);
    } else return name === "Style" || name === "StyleMap";
    return true;
  }

  /** The names of the folders around a placemark. */
  pathOf({ folders }: Placemark): string[] {
    return folders.map((folder) => this.names.get(folder) ?? "").filter(Boolean);
  }
}

async function contentsOf(input: Input, warn: Warn): Promise<Contents> {
  const archive = (await isZip(input)) ? await openZip(input) : undefined;
  const packed = archive?.names.filter((name) => /\.kml$/i.test(name)) ?? [];
  const contents = new Contents(warn, packed);
  const parse = (bytes: Uint8Array): Promise<void> =>
    parseXml(bytes, input.options.encoding, (element, around) => contents.take(element, around));
  if (!archive) await parse(await input.bytes("KML", MAX_FILE));
  else for (const name of packed) await parse(archive.extract(name));
  return contents;
}

function featureOf(placemark: Placemark, feature: number, contents: Contents, columns: Map<string, Column>): Feature {
  const { id, geometry, entries, line } = placemark;
  const properties = new Map<string, string>();
  let names: Names | undefined;
  for (const { name: wanted, text, schema } of entries) {
    const type = (schema === undefined ? undefined : contents.schemas.get(schema)?.get(wanted)) ?? "string";
    const json = jsonOf(text, type);
    let name = wanted;
    if ((properties.get(wanted) ?? json) !== json) {
      names ??= new Names(entries);
      name = names.claim(wanted);
    }
    properties.set(name, json);
    if (!columns.has(name)) columns.set(name, { name, type });
  }
  return { id: id ? JSON.stringify(id) : undefined, properties, ...geometry, place: { feature, line } };
}

/** Reads all the placemarks of KML or KMZ, or those of the folder that the `layer` option names. */
export async function readKml(input: Input): Promise<Content> {
  const contents = await contentsOf(
    input,
    once((message) => input.warn(message)),
  );
  const chosen = input.pickLayer([...new Set(contents.names.values())].filter(Boolean), "");
  const placemarks = contents.placemarks.filter((placemark) => !chosen || contents.pathOf(placemark).includes(chosen));
  const folders = placemarks.map((placemark) => contents.pathOf(placemark).at(-1));
  const isSorted = new Set(folders).size > 1;
  const name = chosen || (isSorted ? undefined : folders[0]);
  // Folders are often all that tells one kind of placemark from another.
  if (isSorted) {
    folders.forEach((text, index) => {
      if (text) placemarks[index].entries.push({ name: "folder", text });
    });
  }
  const columns = new Map<string, Column>();
  const features = placemarks.map((placemark, feature) => featureOf(placemark, feature, contents, columns));
  const batches: Batch[] = [];
  const size = batchSize(0);
  for (let first = 0; first < features.length; first += size) batches.push(features.slice(first, first + size));
  return { name, crs: { code: WGS84 }, columns: [...columns.values()], count: features.length, batches };
}
