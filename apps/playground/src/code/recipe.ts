import { fileStem } from "../layers/jobs.js";
import type { Recipe, Source } from "../layers/layer.js";

/** The files that a layer was made from, with those of every second layer. */
export function sourcesOf({ source, steps }: Recipe): Source[] {
  return [source, ...steps.flatMap(({ other }) => (other ? sourcesOf(other) : []))];
}

/** Gives names for results, none of which is that of an input or was given before. */
export function fileNamer(whole: Recipe): (recipe: Recipe, extension?: string) => string {
  const taken = new Set(sourcesOf(whole).flatMap(({ files }) => files.map((name) => name.toLowerCase())));
  return (recipe, extension = "geojson") => {
    let name = `${fileStem(recipe)}.${extension}`;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${fileStem(recipe)}-${copy}.${extension}`;
    taken.add(name.toLowerCase());
    return name;
  };
}
