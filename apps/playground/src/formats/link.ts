import { RingworkError } from "@ringwork/geojson";
import { EMPTY_SCENE, type Scene, withItems } from "../model/scene.js";
import { readItems, readSettings, writeScene } from "./features.js";

const PREFIX = "#geojson=";

/** The longest fragment that the page writes. Firefox refuses addresses past a mebibyte. */
export const MAX_FRAGMENT_LENGTH = 1_000_000;

/** The URL fragment that holds a scene. */
export function toFragment(scene: Scene): string {
  // Commas and colons are legal in a fragment. Brackets, stars and quotes would end the link in Markdown or a chat.
  const escaped = encodeURIComponent(JSON.stringify(writeScene(scene)))
    .replaceAll("%2C", ",")
    .replaceAll("%3A", ":")
    .replace(/[()*']/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
  return PREFIX + escaped;
}

/** The scene in an untrusted URL fragment, or `null` for a fragment that is about something else. */
export function fromFragment(fragment: string): Scene | null {
  if (!fragment.startsWith(PREFIX)) return null;
  let json: unknown;
  try {
    // Later releases may add parameters after an ampersand.
    json = JSON.parse(decodeURIComponent(fragment.slice(PREFIX.length).split("&")[0]));
  } catch {
    throw new RingworkError("SYNTAX_ERROR", "Its GeoJSON is damaged; the link may have been cut short");
  }
  return withItems({ ...EMPTY_SCENE, ...readSettings(json) }, readItems(json));
}
