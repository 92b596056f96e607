import type { Format, Input } from "./format.js";
import { isZip, openZip } from "./io/zip.js";

/** Far more than the declaration and the comments that stand before the first element. */
const LONGEST_PROLOG = 1 << 16;

/** The name of the first element without its prefix, if the text is XML and reaches that far. */
function firstElement(head: string): string | undefined {
  const bare = head.replace(/<!--.*?(-->|$)/gs, "");
  return /^\s*</.test(bare) ? /<(?:[\w.-]+:)?([\w.-]+)[\s/>]/.exec(bare)?.[1] : undefined;
}

async function recognise(input: Input): Promise<boolean> {
  if (await isZip(input)) {
    const { names } = await openZip(input);
    const has = (extension: string): boolean => names.some((name) => name.toLowerCase().endsWith(extension));
    // A download of Shapefiles may come with a preview in KML.
    return has(".kml") && (input.extension === ".kmz" || !has(".shp"));
  }
  const head = await input.peekText(
    (head) => /^\s*[^\s<]/.test(head) || head.length > LONGEST_PROLOG || firstElement(head) !== undefined,
  );
  // Google Earth also opens a document that lacks the outermost element.
  return /^(kml|Document|Folder|Placemark)$/.test(firstElement(head) ?? "");
}

/** The placemarks of KML, or of the KMZ archive that holds it. It is not written. */
export const kml: Format = {
  name: "kml",
  extensions: [".kml", ".kmz"],
  recognise,
  read: async (input) => (await import("./kml/read.js")).readKml(input),
};
