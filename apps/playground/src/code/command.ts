import { COUNT_FIELD } from "../layers/jobs.js";
import type { Recipe, Step } from "../layers/layer.js";
import { fileNamer } from "./recipe.js";
import { quoted } from "./syntax.js";

/** A file as the command takes it. */
interface Input {
  readonly path: string;
  readonly layer?: string;
}

const flag = (name: string, value: string | undefined): string[] => (value === undefined ? [] : [name, value]);

/** The command and its flags, less those about files. */
function wordsOf({ job, system }: Step): string[] {
  const isDegrees = system.kind === "degrees";
  const size = (value: number): string | undefined => (value === 0 ? undefined : `${value}${isDegrees ? "m" : ""}`);
  // Where a file states no system the command guesses, and the page may have guessed otherwise.
  const ground = system.kind === "plane" ? ["--planar"] : flag("--from-crs", system.crs ? undefined : system.text);
  switch (job.kind) {
    case "dissolve":
      return ["dissolve", ...flag("--by", job.by), "--count", COUNT_FIELD, ...flag("--sum", job.sum)];
    case "overlay":
      return ["overlay", "--how", job.how];
    case "clip":
      return ["clip", ...(job.outside ? ["--outside"] : [])];
    case "count":
      return ["join", "--count", COUNT_FIELD];
    case "clean": {
      const sizes = [...flag("--gap-width", size(job.gapWidth)), ...flag("--snap", size(job.snap))];
      return ["clean", ...sizes, "--overlaps", job.overlaps, ...ground];
    }
    case "simplify":
      return ["simplify", "--keep", `${job.percent}%`, ...ground];
    case "buffer":
      return ["buffer", "--distance", `${job.distance}${system.kind === "plane" ? "" : "m"}`];
    case "repair":
      return ["repair"];
    case "cut":
      return ["convert"];
    case "assign":
      return ["convert", ...flag("--from-crs", job.code === undefined ? undefined : `EPSG:${job.code}`)];
  }
}

function lineOf([command, ...flags]: string[], inputs: readonly Input[], output: string): string {
  const paths = inputs.map(({ path }) => (path.startsWith("-") ? `./${path}` : path));
  const layers = inputs.flatMap(({ layer }) => flag("--layer", layer));
  return ["ringwork", command, ...paths, ...layers, ...flags, "-o", output].map(quoted).join(" ");
}

/** The commands that make a layer from its files, one a line. The last writes the file that its program writes. */
export function layerCommand(whole: Recipe): string {
  const nameOf = fileNamer(whole);
  const result = nameOf(whole);
  const lines: string[] = [];
  const make = (recipe: Recipe): Input => {
    let input: Input = { path: recipe.source.files[0], layer: recipe.source.layer };
    for (const [index, step] of recipe.steps.entries()) {
      // The command cuts what it reads from TopoJSON, and has no flag for that.
      if (step.job.kind === "cut") {
        const path = nameOf({ ...recipe, steps: [] }, "topojson");
        lines.push(lineOf(["convert"], [input], path));
        input = { path };
      }
      const inputs = step.other ? [input, make(step.other)] : [input];
      const isLast = recipe === whole && index === recipe.steps.length - 1;
      input = { path: isLast ? result : nameOf({ ...recipe, steps: [step] }) };
      const moving = flag("--to-crs", step.other?.movedFrom && step.system.text);
      lines.push(lineOf([...wordsOf(step), ...moving], inputs, input.path));
    }
    return input;
  };
  const made = make(whole);
  return `${lines.length > 0 ? lines.join("\n") : lineOf(["convert"], [made], result)}\n`;
}
