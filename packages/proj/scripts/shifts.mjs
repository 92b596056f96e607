// Asks projinfo how PROJ takes a geographic system to WGS 84 when it has no grids.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const FLAGS =
  "-t EPSG:4326 --spatial-test intersects --grid-check discard_missing --hide-ballpark -o PROJ,WKT2_2019 --single-line";
const UNKNOWN_ACCURACY = 999;
const RADIANS_PER_SECOND = Math.PI / 648000;

/** The seven parameters of a step, by the position vector convention. A turn about another point becomes a translation. */
function helmertOf(step) {
  const value = (name) => Number(new RegExp(`\\+${name}=(\\S+)`).exec(step)?.[1] ?? 0);
  const sign = step.includes("coordinate_frame") ? -1 : 1;
  const rotation = ["rx", "ry", "rz"].map((name) => sign * value(name));
  const [rx, ry, rz] = rotation.map((angle) => angle * RADIANS_PER_SECOND);
  const [px, py, pz] = ["px", "py", "pz"].map(value);
  const turned = [px - rz * py + ry * pz, rz * px + py - rx * pz, -ry * px + rx * py + pz];
  const translation = ["x", "y", "z"].map(
    (name, i) => value(name) + [px, py, pz][i] - (1 + value("s") / 1e6) * turned[i],
  );
  return [...translation, ...rotation, value("s")].map((each) => (step.includes("+inv") ? -each : each));
}

/** Each as its accuracy, its area and its parameters. The answers are kept in `folder`, which has only proj.db beside them. */
export function shiftsOf(id, folder) {
  const file = `${folder}/${id}`;
  if (!existsSync(file)) {
    const env = { ...process.env, PROJ_DATA: folder, PROJ_NETWORK: "OFF" };
    writeFileSync(file, spawnSync("projinfo", ["-s", id, ...FLAGS.split(" ")], { env, maxBuffer: 1e8 }).stdout);
  }
  return readFileSync(file, "utf8")
    .split("Operation No.")
    .slice(1)
    .flatMap((text) => {
      const steps = /PROJ string:\n(.*)/.exec(text)?.[1].split("+step") ?? [];
      const [, south, west, north, east] = [...text.matchAll(/BBOX\[(.*?),(.*?),(.*?),(.*?)\]/g)].at(-1) ?? [];
      const isPlain = (step) =>
        /proj=(pipeline|noop|axisswap|unitconvert|push|pop|cart|longlat|helmert|molobadekas)\b/.test(step);
      if (steps.length === 0 || !steps.every(isPlain) || south === undefined) return [];
      // The shifts are so small that one after another is their sum.
      const helmerts = steps.filter((step) => /helmert|molobadekas/.test(step)).map(helmertOf);
      const sum = [0, 1, 2, 3, 4, 5, 6].map((i) => +helmerts.reduce((total, each) => total + each[i], 0).toFixed(5));
      while (sum.at(-1) === 0) sum.pop();
      const accuracy = Number(/, ([\d.]+) m, /.exec(text.split("PROJ string")[0])?.[1] ?? UNKNOWN_ACCURACY);
      return [[accuracy, west, south, east, north, ...sum].join()];
    });
}
