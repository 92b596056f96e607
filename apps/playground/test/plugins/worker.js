import { fromGeoJson, openLayer, toGeoJson, writeFiles } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";

/** Takes a text through each of the named formats in turn, and gives what is left of it. */
self.onmessage = async ({ data: { text, names } }) => {
  try {
    let collection = await toGeoJson(await openLayer(new File([text], "given"), formats));
    for (const name of names) {
      const format = formats.find((format) => format.name === name);
      const [bytes] = (await writeFiles(format, fromGeoJson(collection))).values();
      collection = await toGeoJson(await openLayer(new Blob([bytes]), formats));
    }
    self.postMessage(collection);
  } catch (error) {
    self.postMessage({ features: String(error.stack) });
  }
};
